// What a league's round is paired from, and whether one is due.

import { itemAt } from "../../../base/lists.js";
import { digestOf } from "../../model/edit.js";
import type { League } from "../../model/league.js";
import type { Season } from "../../model/season.js";
import { swissOf } from "../../model/stage.js";
import { type Hindrance, lastPairedRoundOf, swissLengthOf } from "../../model/swiss.js";
import { countStandingRounds, findAbsentees, findAwaitedGames, listRounds } from "./rounds.js";
import { requestOf, type SwissState } from "./state.js";

export function stateBefore(season: Season, round: number): SwissState {
  const gone = season.teams.filter(({ withdrawn }) => withdrawn);
  return {
    teams: season.teams.map(({ id }) => id),
    rounds: listRounds(season, round - 1),
    absent: [...gone, ...findAbsentees(season, round)].map(({ id }) => id),
    length: swissLengthOf(season),
    firstSide: swissOf(season)?.firstSide,
    scoring: season.scoring,
  };
}

/** Changes whenever the round might be paired otherwise. */
export function basisOfPairing(season: Season, round: number): string {
  const state = stateBefore(season, round);
  return digestOf([state.teams, requestOf(state)]);
}

/** The round after those that stand. */
export const openRoundOf = (league: League): number => countStandingRounds(league) + 1;

export const canBePaired = (season: Season, round: number): boolean =>
  round <= (swissLengthOf(season) ?? 0) && findAwaitedGames(season, round).length === 0;

export const basisOfHindrance = (season: Season, round: number): string =>
  digestOf([basisOfPairing(season, round), season.calendar]);

/** What keeps the next round from being paired, although it has all the results that it needs. */
export function findHindrance(season: Season): Hindrance | undefined {
  const round = lastPairedRoundOf(season) + 1;
  const hindrance = season.status === "running" ? season.swiss?.hindrance : undefined;
  return hindrance && canBePaired(season, round) && hindrance.basis === basisOfHindrance(season, round)
    ? hindrance
    : undefined;
}

/** Whether the open round has to be paired, paired anew, or taken back. */
export function isPairingDue(league: League): boolean {
  if (!league.swiss || league.status !== "running") return false;
  const round = openRoundOf(league);
  const isPaired = round === lastPairedRoundOf(league);
  if (!canBePaired(league, round)) return isPaired;
  return isPaired
    ? itemAt(league.swiss.rounds, round - 1).pairing?.basis !== basisOfPairing(league, round)
    : !findHindrance(league);
}

/** The round whose pairs no longer hold, and which the bot is about to pair anew. */
export function findOutdatedRound(league: League): number | undefined {
  const round = lastPairedRoundOf(league);
  return isPairingDue(league) && openRoundOf(league) === round ? round : undefined;
}
