// A league's rules, and how they read for today's dates and teams.

import { groupBy } from "../../base/lists.js";
import type { DateRange } from "../../calendar/calendar.js";
import { covers, overlap } from "../../calendar/dates.js";
import { usesAvailability, usesHomeNights } from "../../calendar/kinds.js";
import { daysCovered } from "../../calendar/playing-days.js";
import { mapTeams, type Rule, teamsOf } from "../../solvers/rounds/rules/index.js";
import { hostDateIn, hostWeekdayOf } from "../dates/home-nights.js";
import { countingTeams, gamesOn, tableRoundCountOf, teamById } from "../model/fixtures.js";
import type { Matchday } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { LeagueRule, Season } from "../model/season.js";

/** The rounds of the table that are played on these dates. With home nights, a closed hall matters only on its team's night. */
function roundsOn(season: Season, dates: readonly DateRange[], rule: Rule<number>): number[] {
  const host = usesHomeNights(season) && rule.kind === "venue-unavailable" ? rule.team : undefined;
  const isHit = (matchday: Matchday): boolean =>
    host === undefined
      ? dates.some((range) => overlap(range, daysCovered(season.calendar, matchday.date)))
      : covers(dates, hostDateIn(season, matchday, host));
  return season.matchdays
    .filter(isHit)
    .flatMap((matchday) => matchday.round ?? gamesOn(season, matchday.id).map((game) => game.round))
    .filter((round) => round <= tableRoundCountOf(season));
}

export function requireRoundsOn(season: Season, { rule, dates = [] }: LeagueRule): void {
  const idle = dates.find((range) => roundsOn(season, [range], rule).length === 0);
  if (idle) throw refusal("noRoundOnDate", { date: idle.from === idle.to ? idle.from : `${idle.from} – ${idle.to}` });
}

/** The rule with its dates turned into the rounds that fall on them now. */
export function resolveDates(season: Season, { rule, dates = [] }: LeagueRule): Rule<number> {
  if (!("rounds" in rule) || dates.length === 0) return rule;
  return { ...rule, rounds: [...new Set([...rule.rounds, ...roundsOn(season, dates, rule)])].sort((a, b) => a - b) };
}

/** With home nights, teams that share a hall are only in each other's way if they host on the same night. */
function splitByNight(season: Season, rule: Rule<number>): Rule<number>[] {
  if (rule.kind !== "shared-venue" || !usesHomeNights(season)) return [rule];
  return [...groupBy(rule.teams, (team) => hostWeekdayOf(season, team)).values()].map((teams) => ({ ...rule, teams }));
}

export interface RuleInForce {
  /** Its index among the league's rules. */
  index: number;
  /** Its teams are numbered as the planner sees them. */
  rule: Rule<number>;
}

/** A rule lapses while its dates hold no round, its teams have left, or it asks for a rest where there are none. */
export function rulesInForce(season: Season): RuleInForce[] {
  // In such a season the search for dates keeps shared halls apart, day by day.
  if (usesAvailability(season)) return [];
  const teams = countingTeams(season);
  const numbers = new Map(teams.map((team, number) => [team.id, number]));
  const hasRests = (teamId: TeamId): boolean =>
    teams.filter(({ division }) => division === teamById(season, teamId).division).length % 2 === 1;
  const hasLapsed = (rule: Rule<number>): boolean =>
    ("rounds" in rule && rule.rounds.length === 0) ||
    ("teams" in rule && rule.teams.length < 2) ||
    !teamsOf(rule).every((id) => numbers.has(id)) ||
    (rule.kind === "rest" && !hasRests(rule.team));
  return season.rules.flatMap((stored, index) => {
    const { rule } = stored;
    if ("team" in rule && !numbers.has(rule.team)) return [];
    const present = "teams" in rule ? { ...rule, teams: rule.teams.filter((id) => numbers.has(id)) } : rule;
    return splitByNight(season, resolveDates(season, { ...stored, rule: present }))
      .filter((part) => !hasLapsed(part))
      .map((part) => ({ index, rule: mapTeams(part, (id) => numbers.get(id) ?? -1) }));
  });
}

export function withoutRule({ rules }: Season, position: number): LeagueRule[] {
  if (!rules[position - 1]) throw refusal("unknownRule", { position, rules: rules.length });
  return rules.filter((_, index) => index + 1 !== position);
}
