// JSON as people write it by hand, with comments and trailing commas.
import { refusal } from "../problems.js";

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`;
const COMMENTS = new RegExp(String.raw`${STRING}|(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)`, "g");
const TRAILING_COMMAS = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, "g");
/** Room for a licence above the document. */
const MAX_OPENING_LENGTH = 10_000;

/** Replaces matches outside strings with spaces. Line ends stay, so that a fault is still found on its line. */
const blankOut = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => (found.startsWith('"') ? found : found.replace(/[^\n]+/g, " ")));

/** A team's name may open with a bracket too, as in `[1] Reds`. */
export function looksLikeJson(text: string): boolean {
  const opening = blankOut(text.trimStart().slice(0, MAX_OPENING_LENGTH), COMMENTS);
  return /^\s*(?:\{\s*(?:["'“„}]|\w+\s*:|$)|\[\s*(?:["'“„{[\]]|(?:[\d.-]+|null|true|false)\s*,|$))/.test(opening);
}

/** Node gives the position of most faults, and for the rest quotes the text around them. */
function faultyLine(text: string, { message }: SyntaxError): number {
  const position = /position (\d+)/.exec(message)?.[1];
  const quoted = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(message)?.[1];
  const index = position ? Number(position) : quoted ? text.indexOf(quoted) + Math.min(10, quoted.length) : text.length;
  return text.slice(0, index).split("\n").length;
}

export function parseJson(text: string): object {
  try {
    return JSON.parse(text);
  } catch {
    const plain = blankOut(blankOut(text, COMMENTS), TRAILING_COMMAS);
    try {
      return JSON.parse(plain);
    } catch (error) {
      throw refusal("badJson").onLine(faultyLine(plain, error as SyntaxError));
    }
  }
}
