// The rounds of a Swiss as they stand: their games and byes, who sits them out, and what they wait for.

import { groupBy, range } from "../../../base/lists.js";
import type { Instant } from "../../../base/time.js";
import type { LocalDate } from "../../../calendar/calendar.js";
import { addClockMinutes, addDays, daysBetween, localOf } from "../../../calendar/dates.js";
import { playsByWeekends, usesAvailability } from "../../../calendar/kinds.js";
import { daysCovered } from "../../../calendar/playing-days.js";
import { hasTimetable } from "../../../calendar/start-times.js";
import type { SwissRound } from "../../../standings/swiss-card.js";
import {
  activeTeams,
  findMatchday,
  gamesOn,
  isAnnounced,
  isDisputed,
  isSettledByHand,
  tableMatchesOf,
  teamById,
  teamIdsOf,
  verdictOfGame,
} from "../../model/fixtures.js";
import type { Game, Match } from "../../model/game.js";
import type { League } from "../../model/league.js";
import type { MatchdayId } from "../../model/primitives.js";
import { refusal } from "../../model/problems.js";
import type { Season } from "../../model/season.js";
import { lastPairedRoundOf, listSwissRoundsOn, swissLengthOf } from "../../model/swiss.js";
import type { Team } from "../../model/team.js";

export const matchesOfRound = (season: Season, round: number): Match[] =>
  tableMatchesOf(season).filter((match) => match.round === round);

/** The first `count` rounds. A cancelled game leaves its two players absent. */
export function listRounds(season: Season, count: number): SwissRound[] {
  const matches = groupBy(
    tableMatchesOf(season).filter(({ result }) => result?.state !== "cancelled"),
    ({ round }) => round,
  );
  return range(1, count).map((round) => ({
    games: (matches.get(round) ?? []).map((match) => ({
      home: match.home,
      away: match.away,
      verdict: verdictOfGame(match),
    })),
    byes: season.swiss?.rounds[round - 1]?.pairing?.byes ?? [],
  }));
}

/** A round counts for the table from its first result on. Until then, its bye would lead the table for nothing. */
export const countBegunRounds = (season: Season): number =>
  tableMatchesOf(season).findLast(({ result }) => result)?.round ?? 0;

export function startOfRound(season: Season, round: number): Instant | undefined {
  const record = season.swiss?.rounds[round - 1];
  const day = record && findMatchday(season, record.matchday);
  return day && addClockMinutes(day.startsAt, record.after ?? 0, season.calendar.timezone);
}

/** The dates on which the round can be played. Where the teams offer dates, it has none of its own. */
function datesOfRound(season: Season, round: number): LocalDate[] {
  const { calendar } = season;
  const day = findMatchday(season, season.swiss?.rounds[round - 1]?.matchday ?? 0);
  if (!day || usesAvailability(season)) return [];
  if (playsByWeekends(calendar) && hasTimetable(calendar))
    return [localOf(startOfRound(season, round) ?? day.startsAt, calendar.timezone).date];
  const { from, to } = daysCovered(calendar, day.date);
  return range(0, daysBetween(from, to)).map((offset) => addDays(from, offset));
}

/** The teams that cannot play on any date of the round, or that a file has excused from it. */
export function findAbsentees(season: Season, round: number): Team[] {
  const dates = datesOfRound(season, round);
  const isExcused = ({ id }: Team): boolean =>
    !!season.swiss?.excused?.some((entry) => entry.round === round && entry.team === id);
  const isAway = ({ unavailable }: Team): boolean =>
    dates.length > 0 && dates.every((date) => unavailable?.includes(date));
  return activeTeams(season).filter((team) => isAway(team) || isExcused(team));
}

/** Those who got the pairing's bye: one, unless a file had more. */
export const findByeTeams = (season: Season, round: number): Team[] =>
  (season.swiss?.rounds[round - 1]?.pairing?.byes ?? []).flatMap(({ team, kind }) =>
    kind === "pairing" ? teamById(season, team) : [],
  );

/** The teams that a paired round gave neither a game nor the bye. */
export function findUnpaired(season: Season, round: number): Team[] {
  const pairing = season.swiss?.rounds[round - 1]?.pairing;
  const paired = new Set([
    ...matchesOfRound(season, round).flatMap(teamIdsOf),
    ...findByeTeams(season, round).map(({ id }) => id),
  ]);
  return pairing ? activeTeams(season).filter(({ id }) => !paired.has(id)) : [];
}

/** The games that keep a round from being paired. A disputed result of the round before may still change it. */
export const findAwaitedGames = (season: Season, round: number): Match[] =>
  tableMatchesOf(season).filter(
    (match) => match.round < round && (!match.result || (match.round === round - 1 && isDisputed(match))),
  );

/** How many rounds stand. The last one that was paired does not, until it is announced or has a result. */
export function countStandingRounds(league: League): number {
  const last = lastPairedRoundOf(league);
  const isKnown = (match: Match): boolean =>
    isSettledByHand(match) || isAnnounced(league, match.matchday) || match.id in league.delivery.posted.called;
  const isOpen = league.swiss?.rounds[last - 1]?.pairing?.basis && !matchesOfRound(league, last).some(isKnown);
  return isOpen ? last - 1 : last;
}

export function requirePaired(season: Season, round: number): void {
  if (round > lastPairedRoundOf(season) && round <= (swissLengthOf(season) ?? 0))
    throw refusal("notPairedYet", { round });
}

/** Takes back the pairing of every round after this one. */
export function unpairAfter(league: League, round: number): League {
  const { swiss } = league;
  if (!swiss || lastPairedRoundOf(league) <= round) return league;
  return {
    ...league,
    games: league.games.filter((game) => game.tie || game.round <= round),
    swiss: {
      ...swiss,
      rounds: swiss.rounds.map((record, index) => (index < round ? record : { ...record, pairing: undefined })),
    },
  };
}

/** A round that is paired after its matchday's announcement gets a post of its own, with these games. */
export function gamesInOwnPost(season: Season, round: number): Match[] {
  const record = season.swiss?.rounds[round - 1];
  return record?.pairing?.hasOwnPost
    ? matchesOfRound(season, round).filter(({ matchday }) => matchday === record.matchday)
    : [];
}

/** The games that a matchday's announcement lists: all but those of rounds with a post of their own. */
export function gamesInAnnouncement(season: Season, matchdayId: MatchdayId): Game[] {
  const apart = listSwissRoundsOn(season, matchdayId).flatMap(({ round, pairing }) =>
    pairing?.hasOwnPost ? round : [],
  );
  return apart.length
    ? gamesOn(season, matchdayId).filter(({ round }) => !apart.includes(round))
    : gamesOn(season, matchdayId);
}
