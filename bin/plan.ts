import { z } from "zod";
import { Failure } from "../src/base/failure.js";
import type { Language } from "../src/base/language.js";
import { MAX_TEAMS_IN_DISCORD } from "../src/base/limits.js";
import { itemAt } from "../src/base/lists.js";
import { Refusal } from "../src/base/refusal.js";
import { refusal } from "../src/base/request-problems.js";
import { NoPlan } from "../src/league/planning/solvers.js";
import { type PrintedPlan, rulePositionsOf } from "../src/views/terminal/printed-plan.js";
import { type Text, textIn } from "../src/views/text/index.js";
import { EXIT, useLanguage } from "./exit.js";
import { print, printPicture } from "./io.js";
import { leagueFileOf, numberFlag, readSource, type SourceFlags } from "./plan-input.js";
import { hasDates, planLeagueFile } from "./plan-league.js";
import type { PictureFlags } from "./plan-pictures.js";
import { findUnused } from "./plan-unused.js";

const MAX_TIME_LIMIT = 86_400;

interface Flags extends SourceFlags, PictureFlags {
  timeLimit?: string;
  format: keyof typeof PRINTERS;
  language?: Language;
}

type Printer = (printed: PrintedPlan, text: Text, flags: PictureFlags) => Promise<void>;

/** Each format loads only the code that it needs. */
const PRINTERS = {
  text: async (printed, text) => print((await import("../src/views/terminal/plan-text.js")).planText(printed, text)),
  json: async (printed, text) => print((await import("../src/views/terminal/plan-json.js")).planJson(printed, text)),
  csv: async (printed, text) => print((await import("../src/views/terminal/plan-files.js")).planCsv(printed, text)),
  ics: async (printed, text) =>
    print((await import("../src/views/terminal/plan-files.js")).planCalendar(printed, text)),
  html: async ({ league }) =>
    print([await (await import("../src/views/page/standalone.js")).standalonePage(league, Date.now())]),
  png: async (printed, text, flags) =>
    printPicture((await import("./plan-pictures.js")).illustratePlan(printed, flags, text), text),
} satisfies Record<string, Printer>;

async function reportNoPlan(noPlan: NoPlan, format: Flags["format"], text: Text): Promise<void> {
  const { league, request, outcome } = noPlan;
  const { noPlanText } = await import("../src/views/chat/no-plan.js");
  const positions = rulePositionsOf(league, request);
  const conflict =
    outcome.status === "impossible" ? [...new Set(outcome.conflict.map((rule) => itemAt(positions, rule)))] : undefined;
  if (format === "json") await print([`${JSON.stringify({ status: outcome.status, conflict })}\n`]);
  console.error(noPlanText(noPlan, positions, String, text));
  process.exitCode = EXIT[outcome.status];
}

/** Some refusals send people to a slash command, which is of no help here. */
function rewordForTerminal(error: unknown, { terminal }: Text): unknown {
  if (!(error instanceof Refusal) || !Object.hasOwn(terminal.refusals, error.code)) return error;
  const say = terminal.refusals[error.code as keyof typeof terminal.refusals];
  return new Failure(say({ ...error.facts }), EXIT.badInput);
}

export async function plan(path: string | undefined, flags: Flags): Promise<void> {
  const text = textIn(useLanguage(flags.language));
  const { terminal } = text;
  const { format, picture, timeLimit } = flags;
  if (flags.day !== undefined && picture !== "timetable") throw refusal("unusedOption", { option: "--day" });
  const timeLimitMs =
    timeLimit === undefined
      ? undefined
      : 1000 * numberFlag("--time-limit", timeLimit, z.number().min(0.001).max(MAX_TIME_LIMIT));
  const source = await readSource(path, flags, text);
  const file = leagueFileOf(source, flags);
  if (format === "ics" && !hasDates(file)) throw new Failure(terminal.datesNeeded, EXIT.badInput);
  if (format === "html" && file.teams.length > MAX_TEAMS_IN_DISCORD)
    throw new Failure(terminal.onlyRounds(file.teams.length, MAX_TEAMS_IN_DISCORD), EXIT.badInput);
  try {
    const printed = await planLeagueFile(file, { isDated: format === "html" || hasDates(file), timeLimitMs }, text);
    for (const part of findUnused(source, file, printed)) console.error(terminal.notUsed(terminal.unused[part]));
    if (picture && format !== "png") console.error(terminal.notUsed(terminal.unused.picture));
    if (printed.isDated && !hasDates(file)) console.error(terminal.assumedDates);
    // The text format has these notes in its summary.
    if (printed.dating && format !== "text") {
      const { undatedLines } = await import("../src/views/terminal/plan-summary.js");
      for (const line of undatedLines(printed, text)) console.error(line);
    }
    await PRINTERS[format](printed, text, flags);
  } catch (error) {
    if (!(error instanceof NoPlan)) throw rewordForTerminal(error, text);
    await reportNoPlan(error, format, text);
  }
}
