// What a league's venues ask of its plan, without anybody having to add a rule.

import { groupBy } from "../../base/lists.js";
import { minutesOf } from "../../calendar/dates.js";
import { usesHomeNights } from "../../calendar/kinds.js";
import { gameMinutesOf } from "../../calendar/start-times.js";
import { roundsPerLeg } from "../../schedule/plan.js";
import type { LeagueRequest } from "../../solvers/rounds/divisions/index.js";
import type { Rule } from "../../solvers/rounds/rules/index.js";
import { hostTimeOf, hostWeekdayOf } from "../dates/home-nights.js";
import type { TeamId } from "../model/primitives.js";
import type { PlanRule, Season } from "../model/season.js";
import type { Venue } from "../model/venue.js";
import { teamsAt, venueCapacityOf } from "../venues/venues.js";
import { tableSizesOf } from "./numbering.js";

/** A team can stay away for this many rounds without a run of three. Games in a longer closure are moved instead. */
export const MAX_ROUNDS_AWAY = 2;

/** Each largest set of the venue's teams whose home games would be under way at the same time. */
function findRivals(season: Season, venue: Venue): TeamId[][] {
  const teams = teamsAt(season, venue).map(({ id }) => id);
  if (!usesHomeNights(season)) return [teams];
  const length = gameMinutesOf(season.calendar);
  const minuteOf = (team: TeamId): number => minutesOf(hostTimeOf(season, team));
  return [...groupBy(teams, (team) => hostWeekdayOf(season, team)).values()].flatMap((night) => {
    const sets = [...new Set(night.map(minuteOf))].map((start) =>
      night.filter((team) => minuteOf(team) <= start && start < minuteOf(team) + length),
    );
    const isPartOf = (set: TeamId[], other: TeamId[]): boolean =>
      set.length < other.length && set.every((team) => other.includes(team));
    return sets.filter((set) => !sets.some((other) => isPartOf(set, other)));
  });
}

/** The rules that keep a venue within its capacity. A `shared-venue` rule for the same teams says it already. */
export function capacityRulesOf(season: Season, venue: Venue): PlanRule[] {
  const capacity = venueCapacityOf(season, venue);
  const hasRule = (teams: TeamId[]): boolean =>
    season.rules.some(({ rule }) => rule.kind === "shared-venue" && teams.every((team) => rule.teams.includes(team)));
  return findRivals(season, venue)
    .filter((teams) => teams.length > capacity && !hasRule(teams))
    .map((teams) => ({
      rule: capacity === 1 ? { kind: "shared-venue", teams } : { kind: "region", teams, maxHome: capacity },
    }));
}

/** A wish to be away during each closure. Teams that take turns in a hall cannot all be away, and have none. */
export function closureWishesOf(season: Season, venue: Venue): PlanRule[] {
  const { closed } = venue;
  if (!closed || season.calendar.courts) return [];
  const takingTurns = findRivals(season, venue)
    .filter(({ length }) => length > venueCapacityOf(season, venue))
    .flat();
  return teamsAt(season, venue)
    .filter(({ id }) => !takingTurns.includes(id))
    .flatMap(({ id }) =>
      closed.map((range) => ({
        rule: { kind: "venue-unavailable", team: id, rounds: [], wish: true },
        dates: [range],
      })),
    );
}

/** Whether the rule's teams have more home games than the season has room for, which needs no search to tell. */
export function hasTooManyHomeGames(rule: Rule<number>, request: LeagueRequest): boolean {
  const { teamCount, legs, divisions, played = [] } = request;
  if (!("teams" in rule) || played.length > 0 || (request.firstOpenRound ?? 1) > 1 || request.published) return false;
  const sizeOf = (team: number): number => divisions?.find((teams) => teams.includes(team))?.length ?? teamCount;
  const homeGames = rule.teams.reduce((sum, team) => sum + Math.floor(legs / 2) * (sizeOf(team) - 1), 0);
  const rounds = legs * roundsPerLeg(Math.max(...tableSizesOf(request)));
  return homeGames > rounds * ("maxHome" in rule ? rule.maxHome : 1);
}

/** With half of its teams at home in each round, every plan's breaks can stay at their fewest. */
export function capacityNeededFor(season: Season, venue: Venue): number {
  const most = Math.max(...findRivals(season, venue).map(({ length }) => length));
  return Math.max(venueCapacityOf(season, venue) + 1, Math.ceil(most / 2));
}
