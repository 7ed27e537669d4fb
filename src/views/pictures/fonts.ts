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

/** The emoji font comes in eleven parts; each joined sequence lies whole in one of them. */
const EMOJI_FAMILIES = range(0, 10).map((part) => `MatchdayEmoji${part}`);
const [REGULAR, BOLD] = ["MatchdayRegular", "MatchdayBold"];

/** Registers the font and returns its characters. */
function load(family: string, path: string): Set<string> {
  const file = readFileSync(path);
  // Fonts belong to the process, so they outlive the worker that registered them.
  if (!GlobalFonts.has(family) && !GlobalFonts.register(file, family)) throw new Error(`Cannot load ${path}`);
  return charactersOf(file);
}

function loadEmoji(): Set<string>[] {
  const folder = join(dirname(resolve("@infolektuell/noto-color-emoji")), "files");
  return EMOJI_FAMILIES.map((family, part) => load(family, join(folder, `${part}.woff2`)));
}

const weights = [
  load(REGULAR, resolve("inter-ui/web/Inter-Medium.woff2")),
  load(BOLD, resolve("inter-ui/web/Inter-Bold.woff2")),
];
let emojiParts: Set<string>[] | undefined;

export function hasLetter(letter: string): boolean {
  return [...letter].every((character) => weights.every((characters) => characters.has(character)));
}

/** Every emoji is checked before it is drawn, so the first check loads the font, which is slow to unpack. */
export function hasEmoji(emoji: string): boolean {
  emojiParts ??= loadEmoji();
  const parts = [...emoji.replaceAll("\ufe0f", "")];
  return emojiParts.some((characters) => parts.every((part) => characters.has(part)));
}

export function useFont(context: SKRSContext2D, font: Font): void {
  // Without these, the host's language would choose some letter forms, and 🏳️‍🌈 would be drawn as two emoji.
  context.lang = "en";
  context.textRendering = "optimizeLegibility";
  context.font = `${font.size}px ${[font.bold ? BOLD : REGULAR, ...(emojiParts ? EMOJI_FAMILIES : [])].join()}`;
  context.fontVariantNumeric = font.tabular ? "tabular-nums" : "normal";
}
