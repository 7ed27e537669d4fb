import { range } from "../../base/lists.js";
import { type Plan, roundsPerLeg, type SeasonShape, swapped } from "../../schedule/plan.js";
import type { PlanRequest } from "./request.js";

export type FixedGame = NonNullable<PlanRequest["pinned"]>[number];

/** A completion is a season that is free of the return order, because it began or was published in another shape. */
export function isCompletion(request: PlanRequest): boolean {
  return (request.played?.length ?? 0) > 0 || !isPublishedInOrder(request);
}

/** False if the published games contradict the return order, or take more rounds than a regular season has. */
export function isPublishedInOrder(request: SeasonShape & Pick<PlanRequest, "published">): boolean {
  const { published, teamCount } = request;
  if (!published) return true;
  if (published.length > regularRoundCount(request)) return false;
  const slotOfPair = new Map<number, number>();
  const gameInSlot = new Map<number, number>();
  const agrees = (known: Map<number, number>, key: number, value: number): boolean =>
    known.has(key) ? known.get(key) === value : Boolean(known.set(key, value));
  return gamesOf(published).every((game) => {
    const { home, away, round } = inFirstLeg(game, request);
    return (
      agrees(slotOfPair, pairIndex(home, away, teamCount), round) &&
      [home, away].every((team) => agrees(gameInSlot, round * teamCount + team, home * teamCount + away))
    );
  });
}

export function gamesOf(plan: Plan): FixedGame[] {
  return plan.flatMap((games, index) => games.map(({ home, away }) => ({ home, away, round: index + 1 })));
}

export function regularRoundCount({ teamCount, legs }: SeasonShape): number {
  return roundsPerLeg(teamCount) * legs;
}

/** The round of the first leg that a round of a regular season repeats, and whether it swaps the sides. */
export function sourceOf(round: number, shape: SeasonShape): { slot: number; swaps: boolean } {
  const perLeg = roundsPerLeg(shape.teamCount);
  const leg = Math.floor((round - 1) / perLeg);
  const shift = shape.returnOrder === "rotated" ? leg : 0;
  return { slot: ((round - 1 + shift) % perLeg) + 1, swaps: leg % 2 === 1 };
}

/** The game of the first leg that a game of a regular season repeats. */
export function inFirstLeg(game: FixedGame, shape: SeasonShape): FixedGame {
  const { slot, swaps } = sourceOf(game.round, shape);
  const { home, away } = swaps ? swapped(game) : game;
  return { home, away, round: slot };
}

/** The pinned games that `played` does not already settle. */
export function pinsOf({ played = [], pinned = [] }: PlanRequest): FixedGame[] {
  return pinned.filter(({ round }) => round > played.length);
}

/** One number below `teamCount` squared for two teams, in either order. */
export function pairIndex(one: number, other: number, teamCount: number): number {
  return Math.min(one, other) * teamCount + Math.max(one, other);
}

/** How often two teams have still to meet after the played rounds. */
export function missingMeetings({ teamCount, legs, played = [] }: PlanRequest): (one: number, other: number) => number {
  const met = new Map<number, number>();
  for (const { home, away } of played.flat()) {
    const key = pairIndex(home, away, teamCount);
    met.set(key, (met.get(key) ?? 0) + 1);
  }
  return (one, other) => (one === other ? 0 : legs - (met.get(pairIndex(one, other, teamCount)) ?? 0));
}

/**
 * A lower bound on the rounds: a team plays once a round, and a group of k teams at most ⌊k/2⌋ games among itself. A
 * published season keeps its rounds, since saving one would change many games.
 */
export function fewestRounds(request: PlanRequest): number {
  if (!isCompletion(request)) return regularRoundCount(request);
  const missing = missingMeetings(request);
  const teams = range(0, request.teamCount - 1);
  const gamesLeft = (team: number): number => teams.reduce((sum, other) => sum + missing(team, other), 0);
  const unseen = new Set(teams);
  let further = 0;
  for (const first of unseen) {
    const group = [first];
    unseen.delete(first);
    for (const team of group)
      for (const other of unseen) if (missing(team, other) && unseen.delete(other)) group.push(other);
    const left = group.map(gamesLeft);
    const games = left.reduce((sum, count) => sum + count, 0) / 2;
    if (games > 0) further = Math.max(further, ...left, Math.ceil(games / Math.floor(group.length / 2)));
  }
  const fewest = Math.max((request.played?.length ?? 0) + further, request.published?.length ?? 0);
  return pinsOf(request).reduce((last, { round }) => Math.max(last, round), fewest);
}

/** One more round per leg always fits the missing games (Vizing's theorem). Two more leave room for the rules. */
export function mostRounds(request: PlanRequest): number {
  const mayBeStuck = isCompletion(request) && (Boolean(request.played?.length) || pinsOf(request).length > 0);
  return fewestRounds(request) + (mayBeStuck ? request.legs + 2 : 0);
}
