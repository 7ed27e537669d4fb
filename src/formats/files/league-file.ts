import { distance } from "fastest-levenshtein";
import { z } from "zod";
import { MAX_LEGS, MAX_TEAMS_ON_COMMAND_LINE } from "../../base/limits.js";
import { nameKey, nearest } from "../../base/names.js";
import { checkDistinct, checkedName, checkTeamCount, indexOfTeam } from "../../league/teams.js";
import { mapTeams, RULE_KINDS, type Rule, ruleSchemaOf } from "../../planner/rules/index.js";
import { type Plan, RETURN_ORDERS } from "../../schedule/plan.js";
import { PRESET_NAMES } from "../../standings/scoring.js";
import { refusal } from "../problems.js";
import type { TypedTeam } from "../typed/team-list.js";

const teamName = z.union([z.string(), z.number().transform(String)], { error: "expected a name in quotes" });
const typedText = z.string().max(200).optional();

const leagueFileSchema = z.object({
  name: typedText,
  teams: z.array(teamName),
  legs: z.int().min(1).max(MAX_LEGS).optional(),
  returnOrder: z.enum(RETURN_ORDERS).optional(),
  scoring: z.enum(PRESET_NAMES).optional(),
  days: typedText,
  time: typedText,
  start: typedText,
  timezone: typedText,
  rules: z.array(ruleSchemaOf(teamName)).default([]),
  played: z.array(z.array(z.object({ home: teamName, away: teamName }))).default([]),
});

/** A league still to be planned. Rules and games name teams by their index. */
export interface LeagueFile extends Omit<z.infer<typeof leagueFileSchema>, "teams" | "rules" | "played"> {
  teams: (TypedTeam & { handles?: string[] })[];
  rules: Rule<number>[];
  played: Plan;
}

/** The first thing wrong with a JSON document. Positions in lists count from 1, as rules do. */
export function checkedJson<Value>(schema: z.ZodType<Value>, json: unknown): Value {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = issue?.path ?? [];
  const field = path
    .map((step) => (typeof step === "number" ? ` ${step + 1}` : ` → ${String(step)}`))
    .join("")
    .slice(3);
  const detail =
    path.at(-1) === "kind" && path[0] === "rules" ? `expected one of ${RULE_KINDS.join(", ")}` : issue?.message;
  throw refusal("badField", {
    field: field || "JSON",
    detail: detail?.replace("received undefined", "but it is missing") ?? "",
  });
}

/** Notes of one's own may stand in the file, but a misspelt field must not be passed over. */
function checkSpelling(json: object): void {
  const known = Object.keys(leagueFileSchema.shape);
  for (const field of Object.keys(json)
    .slice(0, 100)
    .filter((key) => !known.includes(key))) {
    const meant = nearest(field, known) ?? "";
    const edits = distance(field.slice(0, 50).toLowerCase().replace(/[-_ ]/g, ""), meant.toLowerCase());
    if (edits <= (meant.length > 5 ? 2 : 1)) throw refusal("unknownField", { field, nearest: meant });
  }
}

export function readLeagueFile(json: object): LeagueFile {
  const given = Array.isArray(json) ? { teams: json } : json;
  checkSpelling(given);
  const { teams, rules, played, ...settings } = checkedJson(leagueFileSchema, given);
  checkTeamCount(teams.length, MAX_TEAMS_ON_COMMAND_LINE);
  const names = teams.map(checkedName);
  checkDistinct(names);
  const indexes = new Map(names.map((name, index) => [nameKey(name), index]));
  const indexOf = (name: string): number => indexes.get(nameKey(name)) ?? indexOfTeam(names, name);
  return {
    ...settings,
    teams: names.map((name) => ({ name, members: [] })),
    rules: rules.map((rule) => mapTeams(rule, indexOf)),
    played: played.map((games) => games.map(({ home, away }) => ({ home: indexOf(home), away: indexOf(away) }))),
  };
}
