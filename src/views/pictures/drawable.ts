import { clip, tidyName } from "../../base/names.js";
import { hasEmoji, hasLetter } from "./fonts.js";
import { graphemesOf, isEmoji } from "./graphemes.js";
import type { Picture } from "./picture.js";

/** More than any title or note has room for. */
const MAX_TEXT_LENGTH = 1000;
/** As in Vietnamese. A taller stack would reach into the line above. */
const MAX_ACCENTS = 2;

function drawableLetter(grapheme: string): string | undefined {
  const [base = "", ...marks] = grapheme.replace(/[\p{Default_Ignorable_Code_Point}\p{Me}]/gu, "");
  const builtInAccents = [...base.normalize("NFD")].length - 1;
  const letter = base + marks.slice(0, Math.max(0, MAX_ACCENTS - builtInAccents)).join("");
  // Inter keeps its alternate letter forms in the private use area; they are not what the writer meant.
  return hasLetter(letter) && !/\p{Co}/u.test(letter) ? letter : undefined;
}

function drawableEmoji(grapheme: string): string | undefined {
  // The selector for an emoji's plain form would make the canvas fall back to the system's fonts.
  const emoji = grapheme.replace(/\ufe0e|\u200d$/g, "");
  // The selector asks for colour where Inter has a plain form too.
  if (hasEmoji(emoji)) return [...emoji].length === 1 ? `${emoji}\ufe0f` : emoji;
  // Like a phone, show a joined sequence that the font does not know as its parts.
  const parts = emoji.split("\u200d");
  return parts.length > 1 ? joinIfComplete(parts.map(drawableGrapheme)) : undefined;
}

function drawableGrapheme(grapheme: string): string | undefined {
  if (isEmoji(grapheme)) return drawableEmoji(grapheme);
  // Symbols such as ♟ and ⚔ exist only in the emoji font, and are often typed without their selector.
  return drawableLetter(grapheme) ?? (/^\p{ExtPict}/u.test(grapheme) ? drawableEmoji(grapheme) : undefined);
}

function joinIfComplete(parts: (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** The text as our own fonts draw it, or nothing if they lack one of its characters. */
export function drawableText(text: string): string | undefined {
  const line = tidyName(clip(text, MAX_TEXT_LENGTH));
  return /^[ -~]*$/.test(line) ? line : joinIfComplete(graphemesOf(line).map(drawableGrapheme));
}

/** The picture with all its texts made drawable, or nothing if one cannot be. */
export function drawablePicture(picture: Picture): Picture | undefined {
  let complete = true;
  const copy = JSON.stringify(picture, (_key, value: unknown) => {
    if (typeof value !== "string") return value;
    const text = drawableText(value);
    complete &&= text !== undefined;
    return text;
  });
  return complete ? (JSON.parse(copy) as Picture) : undefined;
}
