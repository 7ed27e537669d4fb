import { createCanvas } from "@napi-rs/canvas";
import { type Font, useFont } from "./fonts.js";
import { graphemesOf } from "./graphemes.js";

const ruler = createCanvas(1, 1).getContext("2d");

export function widthOf(text: string, font: Font): number {
  useFont(ruler, font);
  return ruler.measureText(text).width;
}

export function widestOf(texts: Iterable<string>, font: Font): number {
  return Math.ceil(Math.max(0, ...Array.from(new Set(texts), (text) => widthOf(text, font))));
}

/** The font, made smaller if need be, in which each of the texts fits. */
export function fontToFit(texts: Iterable<string>, font: Font, width: number): Font {
  const size = Math.floor((font.size * width) / Math.max(width, widestOf(texts, font)));
  return { ...font, size };
}

/** The longest start of the text that fits with `ending` after it. */
function startThatFits(text: string, ending: string, font: Font, width: number): string {
  const graphemes = graphemesOf(text);
  let [fitting, tooMany] = [0, graphemes.length + 1];
  while (tooMany - fitting > 1) {
    const count = (fitting + tooMany) >> 1;
    if (widthOf(graphemes.slice(0, count).join("") + ending, font) <= width) fitting = count;
    else tooMany = count;
  }
  return graphemes.slice(0, fitting).join("");
}

/** Cuts with an ellipsis. A short last word stays, since `II` or `U19` is often all that tells two teams apart. */
export function shorten(text: string, font: Font, width: number): string {
  if (widthOf(text, font) <= width) return text;
  const lastWord = / \S{1,3}$/u.exec(text)?.[0] ?? "";
  const ending = widthOf(`…${lastWord}`, font) <= width / 2 ? `…${lastWord}` : "…";
  return startThatFits(text, ending, font, width).trimEnd() + ending;
}

/** Breaks at a space or hyphen where there is one; the last line is shortened. */
export function wrap(text: string, font: Font, width: number, maxLines: number): string[] {
  if (maxLines === 1 || widthOf(text, font) <= width) return [shorten(text, font, width)];
  const start = startThatFits(text, "", font, width);
  const wholeWords = text[start.length] === " " ? start : /^.+[ -]/.exec(start)?.[0];
  const line = wholeWords ?? start;
  return [line.trimEnd(), ...wrap(text.slice(line.length).trimStart(), font, width, maxLines - 1)];
}
