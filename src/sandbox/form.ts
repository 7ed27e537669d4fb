// A form as questions, one after the other.
import type { Form, FormField } from "../views/chat/parts/message.js";
import type { SandboxWords } from "../views/text/sandbox.js";
import type { PretendServer } from "./pretend-server.js";
import type { Screen } from "./screen.js";

interface Terminal {
  screen: Screen;
  server: PretendServer;
  words: SandboxWords;
  /** Returns undefined once the input has ended. */
  ask(prompt: string): Promise<string | undefined>;
}

async function askFor(
  { kind, label, hint, value }: FormField,
  { screen, server, words, ask }: Terminal,
): Promise<string> {
  const hints = [value ? words.keepOrClear(value) : hint && `(${hint})`, kind === "lines" && words.endWithEmptyLine];
  if (hints.some(Boolean)) screen.hint(hints.filter(Boolean).join("\n"));
  const typed = [await ask(`${label}: `)];
  if (value && typed[0] === "-") return "";
  while (kind === "lines" && typed.at(-1)) typed.push(await ask("… "));
  const answer = typed.join("\n").trim() || (value ?? "");
  return kind === "members" ? server.withMentions(answer) : answer;
}

/** Leaving a required field empty closes the form, after a warning if that would lose answers. */
export async function fillIn({ title, fields }: Form, terminal: Terminal): Promise<Record<string, string> | undefined> {
  const { screen, words } = terminal;
  screen.say(`📝 ${title}`);
  const answers: Record<string, string> = {};
  for (const field of fields) {
    let answer = await askFor(field, terminal);
    if (!answer && !field.optional && Object.values(answers).some(Boolean)) {
      screen.say(words.answerNeeded);
      answer = await askFor(field, terminal);
    }
    if (!answer && !field.optional) {
      screen.say(words.formClosed);
      return undefined;
    }
    answers[field.id] = answer;
  }
  return answers;
}
