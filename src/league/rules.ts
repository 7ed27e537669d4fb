// A league's rules, and how they read for today's dates and teams.
import type { DateRange } from "../calendar/calendar.js";
import { overlap } from "../calendar/dates.js";
import { daysCovered } from "../calendar/slots.js";
import { mapTeams, type Rule, teamsOf } from "../planner/rules/index.js";
import { countingTeams } from "./fixtures.js";
import { refusal } from "./problems.js";
import type { LeagueRule, Season } from "./season.js";

export function roundsOn(season: Season, dates: readonly DateRange[]): number[] {
  return season.rounds.flatMap((round, index) =>
    dates.some((range) => overlap(range, daysCovered(season.calendar, round.date))) ? [index + 1] : [],
  );
}

export function requireRoundsOn(season: Season, dates: readonly DateRange[]): void {
  const idle = dates.find((range) => roundsOn(season, [range]).length === 0);
  if (idle) throw refusal("noRoundOnDate", { date: idle.from === idle.to ? idle.from : `${idle.from} – ${idle.to}` });
}

/** The rule with its dates turned into the rounds that fall on them now. */
export function resolved(season: Season, { rule, dates = [] }: LeagueRule): Rule<number> {
  if (!("rounds" in rule)) return rule;
  return { ...rule, rounds: [...new Set([...rule.rounds, ...roundsOn(season, dates)])].sort((a, b) => a - b) };
}

export interface RuleInForce {
  /** Its index among the league's rules. */
  index: number;
  /** Its teams are numbered as the planner sees them. */
  rule: Rule<number>;
}

/** A rule lapses while its dates hold no round, its teams have left, or it asks for a rest where there are none. */
export function rulesInForce(season: Season): RuleInForce[] {
  const numbers = new Map(countingTeams(season).map((team, number) => [team.id, number]));
  return season.rules.flatMap((stored, index) => {
    let rule = resolved(season, stored);
    if ("teams" in rule) rule = { ...rule, teams: rule.teams.filter((id) => numbers.has(id)) };
    const lapsed =
      ("rounds" in rule && rule.rounds.length === 0) ||
      ("teams" in rule && rule.teams.length < 2) ||
      (rule.kind === "rest" && numbers.size % 2 === 0) ||
      !teamsOf(rule).every((id) => numbers.has(id));
    return lapsed ? [] : [{ index, rule: mapTeams(rule, (id) => numbers.get(id) ?? -1) }];
  });
}

export function withoutRule({ rules }: Season, position: number): LeagueRule[] {
  if (!rules[position - 1]) throw refusal("unknownRule", { position, rules: rules.length });
  return rules.filter((_, index) => index + 1 !== position);
}
