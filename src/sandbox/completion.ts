// What Tab offers: commands, their options, and the same suggestions that Discord would show.
import type { CompleterResult } from "node:readline";
import type { Chat, Origin } from "../chat/chat.js";
import { commandIn, optionsIn } from "./command-line.js";

const startingWith = (candidates: string[], typed: string): CompleterResult => [
  candidates
    .filter((candidate) => candidate.toLowerCase().startsWith(typed.toLowerCase()))
    .map((candidate) => typed + candidate.slice(typed.length)),
  typed,
];

/** `otherLines` are the sandbox's own commands. */
export async function completions(
  line: string,
  chat: Chat,
  origin: Origin,
  otherLines: string[],
): Promise<CompleterResult> {
  const { commands } = chat.catalogue;
  const found = commandIn(line, commands);
  if (!found?.rest) return startingWith([...commands.map(({ name }) => `/${name} `), ...otherLines], line);

  const { command, rest } = found;
  const values = optionsIn(rest, command);
  const unused = Object.keys(command.options).filter((name) => !values.has(name) || !rest.includes(` ${name}:`));
  const word = rest.slice(rest.lastIndexOf(" ") + 1);
  const [focused = "", typed = ""] = [...values].at(-1) ?? [];
  const option = rest.includes(` ${focused}:`) && !rest.endsWith(" ") ? command.options[focused] : undefined;
  const fixed = option?.type === "boolean" ? ["true", "false"] : option?.choices?.map(({ value }) => value);
  const suggested = option?.complete
    ? await chat.complete(command.name, focused, Object.fromEntries(values), origin)
    : [];
  // A game's value is an id such as `#12`, so its label is offered, which can be typed too.
  const offered =
    fixed ??
    suggested.map(({ label, value }) =>
      String(value).startsWith("#") ? label.replace(/^(.*?): (.*?)( \(.*\))?$/, "$2 $1") : String(value),
    );
  const [matches] = startingWith(offered, typed);
  if (matches.length) return [matches, typed];
  const markers = unused.map((name) => `${name}:`);
  return startingWith(markers, word);
}
