// What a league file may hold.

import { z } from "zod";
import { MAX_LEGS, MAX_TEAMS_ON_COMMAND_LINE } from "../../../base/limits.js";
import { tidyName } from "../../../base/names.js";
import { MAX_RETURN_DAYS } from "../../../calendar/calendar.js";
import { SYSTEM_NAMES } from "../../../league/model/stage.js";
import { ANY_RULE_KINDS, anyRuleSchemaOf, fieldsOfAny } from "../../../league/model/time-rule.js";
import { RETURN_ORDERS } from "../../../schedule/plan.js";
import { MAX_BEST_OF, PRESET_NAMES } from "../../../standings/scoring.js";
import { parseTime } from "../../typed/dates/time.js";
import type { Findings } from "../report.js";
import { checkedJson, describePath } from "./checked-json.js";
import { refusal } from "./json-problems.js";
import { isRecord, type Keys, keepKnownKeys } from "./known-keys.js";

/** Room for the names of many courts. */
const MAX_TEXT_LENGTH = 2500;

/** More than the rounds of the longest season. */
const MAX_ENTRIES = 10_000;
/** The deepest list is that of a rule's rounds. */
const MAX_DEPTH = 3;

const fromNumber = (value: unknown): unknown => (typeof value === "number" ? String(value) : value);
const fromDigits = (value: unknown): unknown =>
  typeof value === "string" && /^ *\d+ *$/.test(value) ? Number(value) : value;
const inLowerCase = (value: unknown): unknown =>
  typeof value === "string" ? value.trim().toLowerCase().replace(/[ _]/g, "-") : value;
/** Turns a list into text as it would be typed in a command's option. Quotes keep a comma in a name. */
function fromList(value: unknown): unknown {
  if (!Array.isArray(value) || !value.every((item) => typeof fromNumber(item) === "string")) return fromNumber(value);
  return value.map((item) => (/[,;]/.test(item) ? `"${item}"` : item)).join(", ");
}

const teamName = z.preprocess(fromNumber, z.string({ error: "expected a name in quotes" }));
const text = z.string().max(MAX_TEXT_LENGTH);
const typedText = z.preprocess(fromList, text).optional();
const clockTime = text.transform(parseTime).pipe(z.string({ error: 'expected a time such as "18:00"' }));
const count = (min: number, max: number) => z.preprocess(fromDigits, z.int().min(min).max(max));
const teamCount = count(0, MAX_TEAMS_ON_COMMAND_LINE).optional();
const season = z.array(z.array(z.object({ home: teamName, away: teamName })));
const division = z.object({ name: teamName, teams: z.array(teamName) });
const divisions = z
  .union([z.array(division), count(1, MAX_TEAMS_ON_COMMAND_LINE)], {
    error: 'expected a number, or a list of { "name", "teams" }',
  })
  .optional();
const dates = z.preprocess((value) => (typeof value === "string" ? [value] : (value ?? [])), z.array(text));
const datesByTeam = z.record(z.string(), dates).optional();

const leagueSchema = z.object({
  name: z.preprocess(fromNumber, z.string().max(200).transform(tidyName)).optional(),
  teams: z.array(teamName).optional(),
  system: z.preprocess(inLowerCase, z.enum(SYSTEM_NAMES)).optional(),
  legs: count(1, MAX_LEGS).optional(),
  returnOrder: z.preprocess(inLowerCase, z.enum(RETURN_ORDERS)).optional(),
  scoring: z.preprocess(inLowerCase, z.enum(PRESET_NAMES)).optional(),
  bestOf: count(1, MAX_BEST_OF).optional(),
  days: typedText,
  time: typedText,
  start: text.optional(),
  timezone: text.optional(),
  courts: typedText,
  gamesPerDay: z.preprocess(fromNumber, text).optional(),
  /** A bare number is minutes. */
  duration: z.preprocess((value) => (typeof fromDigits(value) === "number" ? `${value} min` : value), text).optional(),
  divisions,
  groups: divisions,
  promoted: teamCount,
  playoffs: teamCount,
  rounds: count(1, MAX_LEGS * MAX_TEAMS_ON_COMMAND_LINE).optional(),
  maxTeams: teamCount,
  returnAfterDays: count(0, MAX_RETURN_DAYS).optional(),
  homeDates: datesByTeam,
  unavailable: datesByTeam,
  rules: z.array(anyRuleSchemaOf(teamName, clockTime)).default([]),
  referees: z.preprocess(inLowerCase, z.literal("players")).optional(),
  played: season.default([]),
  published: season.optional(),
});

export type LeagueJson = z.infer<typeof leagueSchema>;

const GAME_KEYS: Keys = { known: ["home", "away"], required: ["home", "away"] };
const DIVISION_KEYS: Keys = { known: ["name", "teams"], required: ["name", "teams"] };

/** Undefined for a rule of an unknown kind, which the schema refuses. */
function keysOfRule(rule: unknown): Keys | undefined {
  const kind = ANY_RULE_KINDS.find((known) => isRecord(rule) && rule.kind === known);
  if (!kind) return undefined;
  const { required, optional } = fieldsOfAny(kind);
  return { known: ["kind", "wish", ...required, ...optional], required };
}

/** Changes the list in place, since a copy of millions of entries would fill the heap. */
function tidyItems(list: unknown, path: PropertyKey[], tidy: (item: unknown, path: PropertyKey[]) => unknown): void {
  if (!Array.isArray(list)) return;
  for (const [index, item] of list.entries()) {
    // The schema goes no further than such an entry either.
    if (typeof item !== "object" || item === null || (isRecord(item) && Object.keys(item).length === 0)) return;
    list[index] = tidy(item, [...path, index]);
  }
}

/** Refuses overlong lists before anything else looks at their entries, since millions of entries take seconds. */
function checkLengths(value: unknown, path: PropertyKey[]): void {
  if (typeof value !== "object" || value === null || path.length > MAX_DEPTH) return;
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  if ((keys ?? (value as unknown[])).length > MAX_ENTRIES)
    throw refusal("tooManyEntries", { field: describePath(path), limit: MAX_ENTRIES });
  for (const key of keys ?? (value as unknown[]).keys()) {
    const inner = (value as Record<PropertyKey, unknown>)[key];
    if (typeof inner === "object") checkLengths(inner, [...path, key]);
  }
}

/** Unknown keys go into the findings, at every depth. */
export function checkLeagueJson(json: object, findings: Findings): LeagueJson {
  const keep = (keys?: Keys) => (item: unknown, path: PropertyKey[]) =>
    keys ? keepKnownKeys(item, keys, path, findings) : item;
  const required = "divisions" in json || "groups" in json ? [] : ["teams"];
  const league = keep({ known: Object.keys(leagueSchema.shape), required })(json, []) as Record<string, unknown>;
  checkLengths(league, []);
  tidyItems(league.rules, ["rules"], (rule, path) => keep(keysOfRule(rule))(rule, path));
  for (const key of ["divisions", "groups"]) tidyItems(league[key], [key], keep(DIVISION_KEYS));
  for (const key of ["played", "published"])
    tidyItems(league[key], [key], (round, path) => {
      tidyItems(round, path, keep(GAME_KEYS));
      return round;
    });
  return checkedJson(leagueSchema, league);
}
