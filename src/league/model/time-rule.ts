// Rules about start times. They stand in one list with the planner's rules, but the timetable keeps them.

import { z } from "zod";
import { localTimeSchema } from "../../calendar/calendar.js";
import { MINUTES_PER_DAY } from "../../calendar/dates.js";
import {
  fieldsOf,
  mapTeams,
  RULE_KINDS,
  type Rule,
  type RuleField,
  ruleSchemasOf,
} from "../../solvers/rounds/rules/index.js";

export const ANY_RULE_KINDS = [...RULE_KINDS, "not-at", "not-together"] as const;

export type TimeRule<Team> = { wish?: boolean } & (
  | { kind: "not-at"; team: Team; times: string[] }
  | { kind: "not-together"; teams: Team[] }
);
export type AnyRule<Team> = Rule<Team> | TimeRule<Team>;
export type AnyRuleKind = AnyRule<unknown>["kind"];

export type AnyRuleField = RuleField | "times";

export const isTimeRuleKind = (kind: AnyRuleKind): kind is TimeRule<unknown>["kind"] =>
  kind === "not-at" || kind === "not-together";
export const isTimeRule = <Team>(rule: AnyRule<Team>): rule is TimeRule<Team> => isTimeRuleKind(rule.kind);

export function fieldsOfAny(kind: AnyRuleKind): { required: AnyRuleField[]; optional: AnyRuleField[] } {
  if (!isTimeRuleKind(kind)) return fieldsOf(kind);
  return { required: kind === "not-at" ? ["team", "times"] : ["teams"], optional: [] };
}

export function mapRuleTeams<From, To>(rule: AnyRule<From>, convert: (team: From) => To): AnyRule<To> {
  if (!isTimeRule(rule)) return mapTeams(rule, convert);
  return "team" in rule
    ? { ...rule, team: convert(rule.team) }
    : { ...rule, teams: rule.teams.map((team) => convert(team)) };
}

export function anyRuleSchemaOf<Team>(
  team: z.ZodType<Team>,
  time: z.ZodType<string> = localTimeSchema,
): z.ZodType<AnyRule<Team>> {
  const wish = z.boolean().optional();
  const times = z.array(time).min(1).max(MINUTES_PER_DAY);
  return z.discriminatedUnion("kind", [
    ...ruleSchemasOf(team),
    z.strictObject({ kind: z.literal("not-at"), team, times, wish }),
    z.strictObject({ kind: z.literal("not-together"), teams: z.array(team), wish }),
  ]) as unknown as z.ZodType<AnyRule<Team>>;
}
