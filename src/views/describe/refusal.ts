import type { Language } from "../../base/language.js";
import { clip, tidyName } from "../../base/names.js";
import type { Refusal } from "../../base/refusal.js";
import { catchUpProblems } from "../text/catch-up-problems.js";
import { dateProblems } from "../text/date-problems.js";
import { dayProblems } from "../text/day-problems.js";
import { divisionProblems } from "../text/division-problems.js";
import { fileProblems } from "../text/file-problems.js";
import { textIn } from "../text/index.js";
import { jsonProblems } from "../text/json-problems.js";
import { leagueProblems } from "../text/league-problems.js";
import { plannerProblems } from "../text/planner.js";
import { recordProblems } from "../text/record-problems.js";
import { requestProblems } from "../text/request-problems.js";
import { resultProblems } from "../text/result-problems.js";
import { rosterProblems } from "../text/roster-problems.js";
import { scoreProblems } from "../text/score-problems.js";
import { seasonProblems } from "../text/season-problems.js";
import { swissProblems } from "../text/swiss-problems.js";
import { typedProblems } from "../text/typed-problems.js";
import { venueProblems } from "../text/venue-problems.js";

const MAX_QUOTED = 200;
/** A code stands in one table only, or it would be worded with another code's facts. */
export const PROBLEM_TABLES = [
  leagueProblems,
  dateProblems,
  resultProblems,
  seasonProblems,
  swissProblems,
  venueProblems,
  catchUpProblems,
  dayProblems,
  rosterProblems,
  recordProblems,
  divisionProblems,
  typedProblems,
  scoreProblems,
  fileProblems,
  jsonProblems,
  plannerProblems,
  requestProblems,
];

/** `quote` makes the users' text in it safe for where it is shown. */
export function explain(
  { code, facts, line }: Refusal,
  language: Language,
  quote = (text: string): string => text,
): string {
  const wording: Record<string, (facts: object) => string> = Object.assign(
    {},
    ...PROBLEM_TABLES.map((table) => table[language]),
  );
  const quoted = Object.entries(facts).map(([name, fact]) => [
    name,
    typeof fact === "string" ? quote(clip(tidyName(fact.slice(0, 2 * MAX_QUOTED)), MAX_QUOTED)) : fact,
  ]);
  const sentence = wording[code]?.(Object.fromEntries(quoted)) ?? code;
  return line ? `${textIn(language).common.line(line)}: ${sentence}` : sentence;
}
