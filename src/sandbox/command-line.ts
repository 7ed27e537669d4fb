// A slash command as one typed line: `/league create name:Spring Cup teams:Ann, Bo`.
import { statSync } from "node:fs";
import { join } from "node:path";
import { distance } from "fastest-levenshtein";
import { nearEnough } from "../base/names.js";
import { refusal } from "../base/request-problems.js";
import type { Command } from "../chat/command.js";
import type { Option, Upload } from "../chat/option.js";
import type { PretendServer } from "./pretend-server.js";

export function commandIn(line: string, commands: readonly Command[]): { command: Command; rest: string } | undefined {
  const typed = line.replace(/^\//, "");
  const command = commands.find(({ name }) => `${typed.toLowerCase()} `.startsWith(`${name} `));
  return command && { command, rest: typed.slice(command.name.length) };
}

/** Text before any option's name belongs to the first option, as in Discord. */
export function optionsIn(rest: string, { options }: Command): Map<string, string> {
  const names = Object.keys(options);
  const values = new Map<string, string>();
  let current = { name: names[0], from: 0 };
  const close = (end: number): void => {
    const value = rest.slice(current.from, end).trim();
    if (current.name && (value || current.from)) values.set(current.name, value);
  };
  for (const { 0: marker, 1: word = "", index } of rest.matchAll(/[ \t]([a-z][a-z\d-]*):(?!\/\/)/g)) {
    if (!names.includes(word)) {
      const misspelt = !rest.slice(0, index).trim() || names.some((name) => distance(word, name) <= 2);
      if (misspelt) throw refusal("unknownOption", { option: word, nearest: nearEnough(word, names) });
      continue;
    }
    close(index);
    current = { name: word, from: index + marker.length };
  }
  close(rest.length);
  return values;
}

const SWITCHES = new Map([
  ...["true", "yes", "on", "ja"].map((word) => [word, true] as const),
  ...["false", "no", "off", "nein"].map((word) => [word, false] as const),
]);

/** A file that the bot has sent can be attached again by its name. */
function uploadOf(typed: string, filesFolder: string): Upload {
  const path = typed.replace(/^(["'])(.*)\1$/, "$2");
  for (const location of [path, join(filesFolder, path)]) {
    const file = statSync(location, { throwIfNoEntry: false });
    if (file?.isFile()) return { location, size: file.size };
  }
  throw refusal("noSuchFile", { path });
}

/** What Discord would send for this option. Anything unreadable goes on as text, for the handler to refuse. */
export function optionValue(
  typed: string,
  { type, choices }: Option,
  server: PretendServer,
  filesFolder: string,
): unknown {
  if (type === "integer" || type === "number") return /^-?\d+(\.\d+)?$/.test(typed) ? Number(typed) : typed;
  if (type === "boolean") return SWITCHES.get(typed.toLowerCase()) ?? typed;
  if (type === "channel" || type === "role") return server.idOf(type, typed.replace(/^[#@&]+/, ""));
  if (type === "user") return server.idOf("member", typed.replace(/^@/, ""));
  if (type === "string") return choices ? typed.toLowerCase() : typed;
  return uploadOf(typed, filesFolder);
}
