// Rules about start times. They stand in one list with the planner's rules, but the timetable keeps them.

import { z } from "zod";
import { localTimeSchema } from "../../calendar/calendar.js";
import { MINUTES_PER_DAY } from "../../calendar/dates.js";
import { mapTeams, RULE_KINDS, type Rule, ruleSchemasOf } from "../../solvers/rounds/rules/index.js";

export const TIME_RULE_KINDS = ["not-at", "not-together"] as const;
export const ANY_RULE_KINDS = [...RULE_KINDS, ...TIME_RULE_KINDS] as const;

export type TimeRule<Team> = { wish?: boolean } & (
  | { kind: "not-at"; team: Team; times: string[] }
  | { kind: "not-together"; teams: Team[] }
);
export type AnyRule<Team> = Rule<Team> | TimeRule<Team>;
export type AnyRuleKind = AnyRule<unknown>["kind"];

export const isTimeRule = <Team>(rule: AnyRule<Team>): rule is TimeRule<Team> =>
  rule.kind === "not-at" || rule.kind === "not-together";

export function mapRuleTeams<From, To>(rule: AnyRule<From>, convert: (team: From) => To): AnyRule<To> {
  if (!isTimeRule(rule)) return mapTeams(rule, convert);
  return "team" in rule
    ? { ...rule, team: convert(rule.team) }
    : { ...rule, teams: rule.teams.map((team) => convert(team)) };
}

export function anyRuleSchemaOf<Team>(team: z.ZodType<Team>): z.ZodType<AnyRule<Team>> {
  const wish = z.boolean().optional();
  const times = z.array(localTimeSchema).min(1).max(MINUTES_PER_DAY);
  return z.discriminatedUnion("kind", [
    ...ruleSchemasOf(team),
    z.strictObject({ kind: z.literal("not-at"), team, times, wish }),
    z.strictObject({ kind: z.literal("not-together"), teams: z.array(team), wish }),
  ]) as unknown as z.ZodType<AnyRule<Team>>;
}
