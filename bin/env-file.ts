// The `.env` file, however an editor or a shell has saved it.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { parse } from "dotenv";
import { closest, distance } from "fastest-levenshtein";
import { hasCode, messageOf } from "../src/base/failure.js";

/** Further than this from every setting, a name is taken to be for another program. */
const MAX_TYPOS = 2;
const EMPTY_SETTING = /^[^\S\n]*(export )?[\w.-]+[^\S\n]*=[^\S\n]*(""|'')?[^\S\n]*(#.*)?$/gm;

/** Line by line, so that one that was added in Windows-1252 does not garble the others. */
function decodeBytes(bytes: Buffer): string {
  const lines = bytes
    .toString("latin1")
    .split("\n")
    .map((line) => Buffer.from(line, "latin1"));
  return lines.map((line) => new TextDecoder(isUtf8(line) ? "utf-8" : "windows-1252").decode(line)).join("\n");
}

/**
 * Windows PowerShell writes UTF-16, and its `>>` adds that to a file of any kind. Without a byte order mark, it
 * begins at the first letter that has a zero for its other half.
 */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  const firstZero = bytes.indexOf(0);
  if (mark === "feff" || firstZero === 0) return new TextDecoder("utf-16be").decode(bytes);
  if (firstZero < 0) return decodeBytes(bytes);
  const start = mark === "fffe" ? 0 : firstZero - 1;
  return decodeBytes(bytes.subarray(0, start)) + new TextDecoder("utf-16le").decode(bytes.subarray(start));
}

/** dotenv's own variables, for a file in another place or one that wins over the environment. */
const dotenvOption = (name: string): string =>
  process.env[`DOTENV_${name}`] || process.env[`DOTENV_CONFIG_${name}`] || "";

function readText(): string {
  try {
    return decode(readFileSync(dotenvOption("PATH") || ".env")).replace(/\r\n?/g, "\n");
  } catch (error) {
    if (!hasCode(error, "ENOENT") && !hasCode(error, "EISDIR"))
      console.error(`.env cannot be read, so it is not used (${messageOf(error)}).`);
    return "";
  }
}

/** A warning never quotes a line, since it may hold a secret. */
function warnOfUnused(text: string, values: Record<string, string>, settings: string[]): void {
  for (const name of Object.keys(values).filter((given) => !settings.includes(given))) {
    const nearest = closest(name.toUpperCase(), settings);
    if (distance(name.toUpperCase(), nearest) <= MAX_TYPOS)
      console.error(`${name} in .env is no setting, so it is not used. Did you mean ${nearest}?`);
  }
  const linesOfValues = Object.values(values).flatMap((value) => value.split("\n").slice(1));
  for (const [index, line] of text.split("\n").entries()) {
    const isRead = /^\s*(#|$)/.test(line) || Object.keys(parse(line)).length > 0;
    if (!isRead && !linesOfValues.some((part) => line.startsWith(part)))
      console.error(`Line ${index + 1} of .env is not used: write it as NAME=value, or start it with #.`);
  }
}

/** Fills in the variables that the environment lacks or leaves empty. */
export function loadEnvFile(settings: string[]): void {
  const text = readText().replace(EMPTY_SETTING, "");
  const values = parse(text);
  warnOfUnused(text, values, settings);
  const overrides = !/^(|false|0|no|off)$/i.test(dotenvOption("OVERRIDE"));
  for (const [name, value] of Object.entries(values))
    if (overrides || !process.env[name]?.trim()) process.env[name] = value;
}
