// The rules, read as bit tests on a layout. They only guide the search: `check.ts` judges its plans.
import { type Bits, countBits } from "../../../base/bits.js";
import { range } from "../../../base/lists.js";
import { regularRoundCount, sourceOf } from "../rounds.js";
import type { Rule } from "../rules/kinds.js";
import { openingRoundsFor } from "../rules/meet-first.js";
import type { Layout } from "./layout.js";

/** A rest fits one seat only, and no swap of sides makes up for it. */
const MISSED_REST = 5;

interface Check {
  /** Empty if the check is about all teams alike. */
  teams: number[];
  violations(): number;
}

/** Two teams must meet in one of these slots. The demand holds as long as the patterns allow such a meeting. */
export interface PairDemand extends Check {
  about: "pair";
  teams: [number, number];
  slots: Bits;
  /** Pairs of seats for which the patterns allowed the meeting, but an earlier search found no pairings. */
  doubted: Set<number>;
}

/** A demand about `guesses` reads the guessed slots of its teams' games. */
export type Demand = PairDemand | (Check & { about: "sides" | "guesses" });

export const pairsAmong = (teams: number[]): [number, number][] =>
  teams.flatMap((one, index) => teams.slice(index + 1).map((other): [number, number] => [one, other]));

export function demandsOf(rule: Rule<number>, layout: Layout): Demand[] {
  const { patterns, shape } = layout;
  const roundCount = regularRoundCount(shape);
  const slotsOf = (rounds: number[]): Bits =>
    rounds.reduce((slots, round) => slots | (1 << (sourceOf(round, shape).slot - 1)), 0);
  /** Counts the slots in which the team hosts, or with `flip` set to −1 those in which it does not. */
  const hosting = (team: number, rounds: number[], flip: Bits): Demand[] => {
    const asPlanned = slotsOf(rounds.filter((round) => !sourceOf(round, shape).swaps));
    const swapped = slotsOf(rounds.filter((round) => sourceOf(round, shape).swaps));
    return onSides([team], () => {
      const seat = layout.seatOf(team);
      return (
        countBits(asPlanned & (patterns.homeOf(seat) ^ flip)) + countBits(swapped & (patterns.awayOf(seat) ^ flip))
      );
    });
  };
  switch (rule.kind) {
    case "venue-unavailable":
      return hosting(rule.team, rule.rounds, 0);
    case "must-host":
      return hosting(rule.team, rule.rounds, -1);
    case "rest": {
      const slots = slotsOf(rule.rounds);
      return onSides([rule.team], () => MISSED_REST * countBits(slots & patterns.playsIn(layout.seatOf(rule.team))));
    }
    case "shared-venue":
      return limitHosts(rule.teams, 1, layout);
    case "region":
      return limitHosts(rule.teams, rule.maxHome, layout);
    case "max-run":
      return onSides([], () => patterns.gamesInRunsBeyond(rule.games));
    case "meet-in":
      return meetWithin(rule.teams, slotsOf(rule.rounds), layout);
    case "meet-first":
      return meetWithin(rule.teams, slotsOf(openingRoundsFor(rule.teams)), layout);
    case "keep-apart":
      return meetWithin(rule.teams, ~slotsOf(rule.rounds), layout);
    case "top-games-late": {
      const count = Math.min(roundCount, rule.lastRounds ?? Math.ceil(roundCount / 3));
      return meetWithin(rule.teams, slotsOf(range(roundCount - count + 1, roundCount)), layout);
    }
    case "spread-top-games":
      return [spreadGames(rule.teams, layout)];
  }
}

const onSides = (teams: number[], violations: () => number): Demand[] => [{ about: "sides", teams, violations }];

function limitHosts(teams: number[], limit: number, layout: Layout): Demand[] {
  if (limit >= teams.length) return [];
  const moreThan = new Int32Array(limit + 1);
  const slotsOverLimit = (hosts: Int32Array): number => {
    for (let count = 0; count <= limit; count++) moreThan[count] = 0;
    for (const team of teams) {
      const slots = hosts[layout.seatOf(team)] ?? 0;
      for (let count = limit; count >= 0; count--)
        moreThan[count] = (moreThan[count] ?? 0) | (count ? (moreThan[count - 1] ?? 0) & slots : slots);
    }
    return countBits(moreThan[limit] ?? 0);
  };
  const { home, away } = layout.patterns;
  return onSides(teams, () => slotsOverLimit(home) + (layout.shape.legs > 1 ? slotsOverLimit(away) : 0));
}

function meetWithin(teams: number[], slots: Bits, layout: Layout): PairDemand[] {
  return pairsAmong(teams).map(([one, other]) => {
    const doubted = new Set<number>();
    const violations = (): number => {
      const chances = layout.chances.of(layout.seatOf(one), layout.seatOf(other));
      if (!(chances & slots)) return 1;
      return Number((chances & ~slots) !== 0 && doubted.has(layout.pairOf(layout.seatOf(one), layout.seatOf(other))));
    };
    return { about: "pair", teams: [one, other], slots, doubted, violations };
  });
}

function spreadGames(teams: number[], layout: Layout): Demand {
  const { shape, patterns } = layout;
  const pairs = pairsAmong(teams);
  const slotByRound = range(1, regularRoundCount(shape)).map((round) => sourceOf(round, shape).slot - 1);
  const mostInASlot = Math.ceil(pairs.length / patterns.slotCount);
  const tooLongAWait = Math.ceil((2 * patterns.slotCount) / pairs.length);
  const games = new Int8Array(patterns.slotCount);
  const violations = (): number => {
    games.fill(0);
    for (const [one, other] of pairs) {
      const slot = layout.guessedSlot(layout.seatOf(one), layout.seatOf(other));
      games[slot] = (games[slot] ?? 0) + 1;
    }
    let rounds = 0;
    let wait = 0;
    for (const slot of slotByRound) {
      wait = games[slot] ? 0 : wait + 1;
      if ((games[slot] ?? 0) > mostInASlot || wait >= tooLongAWait) rounds++;
    }
    return rounds;
  };
  return { about: "guesses", teams, violations };
}
