// A league's rules, and how they read for today's dates and teams.

import { MAX_TEAMS_WITH_RULES } from "../../base/limits.js";
import { groupBy } from "../../base/lists.js";
import type { DateRange } from "../../calendar/calendar.js";
import { covers, overlap } from "../../calendar/dates.js";
import { usesAvailability, usesHomeNights } from "../../calendar/kinds.js";
import { daysCovered, playingDaysFrom } from "../../calendar/playing-days.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { roundsPerLeg } from "../../schedule/plan.js";
import { refusal as plannerRefusal } from "../../solvers/rounds/problems.js";
import { mapTeams, type Rule, roundsOf, teamsOf } from "../../solvers/rounds/rules/index.js";
import { MAX_PLANNED_TEAMS, MAX_RULES } from "../../solvers/rounds/validate.js";
import { hostDateIn, hostWeekdayOf } from "../dates/home-nights.js";
import { hasEffect } from "../dates/time-rules.js";
import { countingTeams, findMatchdayOfRound, gamesOn, tableRoundCountOf, teamById } from "../model/fixtures.js";
import type { Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { isPlanRule, type LeagueRule, type PlanRule, type Season } from "../model/season.js";
import { isRoundRobin, roundRobinOf } from "../model/stage.js";
import { isTimeRule } from "../model/time-rule.js";
import { hasChosenSlot, hasOwnTime } from "../model/times.js";
import type { Venue } from "../model/venue.js";
import { findClubs, standsForEachClub } from "./clubs.js";
import { capacityRulesOf, closureWishesOf, MAX_ROUNDS_AWAY } from "./venue-rules.js";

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

/** Those of the rule's dates on which none of its rounds is played. */
export const findIdleDates = (season: Season, { rule, dates = [] }: PlanRule): DateRange[] =>
  dates.filter((range) => roundsOn(season, [range], rule).length === 0);

/** A list of blocked dates may include days without play, but a rule that asks for a game needs a round on each. */
export function requireRoundsOn(season: Season, added: PlanRule): void {
  const [idle] = findIdleDates(season, added);
  const rule = resolveDates(season, added);
  const blocks = ["venue-unavailable", "rest", "keep-apart"].includes(rule.kind);
  if (idle && !(blocks && roundsOf(rule).length > 0))
    throw refusal("noRoundOnDate", { date: idle.from === idle.to ? idle.from : `${idle.from} – ${idle.to}` });
}

/** The rule with its dates turned into the rounds that fall on them now. */
export function resolveDates(season: Season, { rule, dates = [] }: PlanRule): Rule<number> {
  if (!("rounds" in rule) || dates.length === 0) return rule;
  return { ...rule, rounds: [...new Set([...rule.rounds, ...roundsOn(season, dates, rule)])].sort((a, b) => a - b) };
}

/** With home nights, teams that share a hall are only in each other's way if they host on the same night. */
function splitByNight(season: Season, rule: Rule<number>): Rule<number>[] {
  if (rule.kind !== "shared-venue" || !usesHomeNights(season)) return [rule];
  return [...groupBy(rule.teams, (team) => hostWeekdayOf(season, team)).values()].map((teams) => ({ ...rule, teams }));
}

export interface RuleInForce {
  /** Its index among the league's rules. The venues that ask for something are counted on from there. */
  index: number;
  /** Its teams are numbered as the planner sees them. */
  rule: Rule<number>;
  /** The venue that implies the rule, which then is none of the league's own. */
  venue?: Venue;
}

/** A game that has left its day is in no closure's way. A draft's game may as well come back with another host. */
function resolveClosure(season: Season & Pick<League, "draft">, wish: PlanRule): PlanRule[] {
  const rule = resolveDates(season, wish);
  if (rule.kind !== "venue-unavailable" || rule.rounds.length > MAX_ROUNDS_AWAY) return [];
  const hasLeft = (round: number): boolean =>
    gamesOn(season, findMatchdayOfRound(season, round)?.id ?? 0).some(
      (game) => game.home === rule.team && (game.venueId || hasChosenSlot(game) || (hasOwnTime(game) && !season.draft)),
    );
  return [{ rule: { ...rule, rounds: rule.rounds.filter((round) => !hasLeft(round)) } }];
}

/** Before its first plan a league has no matchdays, so closures go by the days that its rounds will get. */
function withExpectedMatchdays(season: Season): Season {
  const { calendar, matchdays, venues } = season;
  if (matchdays.length > 0 || hasTimetable(calendar) || !venues.some(({ closed }) => closed)) return season;
  const { legs, shortRounds = Infinity } = roundRobinOf(season);
  const sizes = [...groupBy(season.teams, ({ division }) => division).values()].map(({ length }) => length);
  const days = playingDaysFrom(
    calendar,
    calendar.start,
    Math.min(shortRounds, legs * roundsPerLeg(Math.max(2, ...sizes))),
  );
  return { ...season, matchdays: days.map((day, index) => ({ ...day, id: index + 1, round: index + 1 })) };
}

function venueRulesOf(season: Season): RuleInForce[] {
  return season.venues
    .map((venue) => ({
      venue,
      rules: [
        ...capacityRulesOf(season, venue),
        ...closureWishesOf(season, venue).flatMap((wish) => resolveClosure(season, wish)),
      ],
    }))
    .filter(({ rules }) => rules.length > 0)
    .flatMap(({ venue, rules }, offset) =>
      rules.map((rule) => ({ ...rule, venue, index: season.rules.length + offset })),
    );
}

/** A rule lapses while its dates hold no round, its teams have left, or it asks for a rest where there are none. */
export function rulesInForce(season: Season): RuleInForce[] {
  // In such a season the search for dates keeps shared halls apart, day by day, and in a cup or a Swiss each game finds its own room.
  if (usesAvailability(season) || !isRoundRobin(season)) return [];
  const teams = countingTeams(season);
  const numbers = new Map(teams.map((team, number) => [team.id, number]));
  const sizes = groupBy(teams, ({ division }) => division);
  const hasRests = (teamId: TeamId): boolean => (sizes.get(teamById(season, teamId).division)?.length ?? 0) % 2 === 1;
  const hasLapsed = (rule: Rule<number>): boolean =>
    ("rounds" in rule && rule.rounds.length === 0) ||
    ("teams" in rule && rule.teams.length < 2) ||
    !teamsOf(rule).every((id) => numbers.has(id)) ||
    (rule.kind === "rest" && !hasRests(rule.team));
  const own = season.rules.flatMap((stored, index): RuleInForce[] => {
    if (!isPlanRule(stored)) return [];
    const { rule } = stored;
    if ("team" in rule && !numbers.has(rule.team)) return [];
    const present = "teams" in rule ? { ...rule, teams: rule.teams.filter((id) => numbers.has(id)) } : rule;
    const parts = standsForEachClub(rule)
      ? findClubs(teams).map((club) => ({ ...rule, teams: club }))
      : splitByNight(season, resolveDates(season, { ...stored, rule: present }));
    return parts.map((part) => ({ index, rule: part }));
  });
  const takesRules =
    teams.length <= MAX_TEAMS_WITH_RULES && [...sizes.values()].every(({ length }) => length <= MAX_PLANNED_TEAMS);
  const implied = takesRules ? venueRulesOf(withExpectedMatchdays(season)) : [];
  // Closures come last, since their games can also be moved if there are more rules than the planner takes.
  const demands = [...own, ...implied.filter(({ rule }) => !rule.wish)].filter(({ rule }) => !hasLapsed(rule));
  const wishes = implied.filter(({ rule }) => rule.wish && !hasLapsed(rule));
  return [...demands, ...wishes.slice(0, Math.max(0, MAX_RULES - demands.length))].map((inForce) => ({
    ...inForce,
    rule: mapTeams(inForce.rule, (id) => numbers.get(id) ?? -1),
  }));
}

/** The indexes of the rules that have not lapsed, with those about times. */
export const indexesInForce = (season: Season): Set<number> =>
  new Set([
    ...rulesInForce(season).map(({ index }) => index),
    ...season.rules.flatMap(({ rule }, index) => (isTimeRule(rule) && hasEffect(season, rule) ? [index] : [])),
  ]);

export function checkRuleCount(count: number): void {
  if (count > MAX_RULES) throw plannerRefusal("tooManyRules", { count, limit: MAX_RULES });
}

export function withoutRule({ rules }: Season, position: number): LeagueRule[] {
  if (!rules[position - 1]) throw refusal("unknownRule", { position, rules: rules.length });
  return rules.filter((_, index) => index + 1 !== position);
}
