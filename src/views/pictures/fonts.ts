import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import { range } from "../../base/lists.js";
import { charactersOf } from "./font-coverage.js";

export interface Font {
  size: number;
  bold?: boolean;
  /** Digits of one width, for columns of figures. */
  tabular?: boolean;
}

const { resolve } = createRequire(import.meta.url);

function load(family: string, path: string): { family: string; characters: Set<string> } {
  const file = readFileSync(path);
  // Fonts belong to the process, so they outlive the worker that registered them.
  if (!GlobalFonts.has(family) && !GlobalFonts.register(file, family)) throw new Error(`Cannot load ${path}`);
  return { family, characters: charactersOf(file) };
}

const regular = load("Matchday Regular", resolve("inter-ui/web/Inter-Medium.woff2"));
const bold = load("Matchday Bold", resolve("inter-ui/web/Inter-Bold.woff2"));
const emojiFolder = join(dirname(resolve("@infolektuell/noto-color-emoji")), "files");
// The emoji font comes in eleven parts; each joined sequence lies whole in one of them.
const emojiParts = range(0, 10).map((part) => load(`Matchday Emoji ${part}`, join(emojiFolder, `${part}.woff2`)));
const emojiFamilies = emojiParts.map(({ family }) => `"${family}"`).join();

export function hasLetter(letter: string): boolean {
  return [...letter].every((character) => regular.characters.has(character) && bold.characters.has(character));
}

export function hasEmoji(emoji: string): boolean {
  const parts = [...emoji.replaceAll("\ufe0f", "")];
  return emojiParts.some(({ characters }) => parts.every((part) => characters.has(part)));
}

export function useFont(context: SKRSContext2D, font: Font): void {
  // Left alone, the host's language would choose some letter forms.
  context.lang = "en";
  context.font = `${font.size}px "${(font.bold ? bold : regular).family}",${emojiFamilies}`;
  context.fontVariantNumeric = font.tabular ? "tabular-nums" : "normal";
}
