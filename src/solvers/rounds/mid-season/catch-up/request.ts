import type { Pairing, Plan } from "../../../../schedule/plan.js";
import type { Rule } from "../../rules/kinds.js";

/** Evenings count from 0. */
interface OpenGame extends Pairing {
  /** The evening that people know. Missing for a game that has none. */
  planned?: number;
  /** How much speaks against bringing it forward to evening 0. */
  drawbacks?: number;
}

/** Something that only so many of these games can have on an evening, such as a hall. */
export interface Limit {
  /** Indexes into the request's games. */
  games: number[];
  /** For each evening. */
  room: number[];
}

/** What it takes to judge the whole season, round by round. */
export interface SeasonAround {
  /** The games that cannot move. */
  settled: Plan;
  /** The round of each evening. Rounds count from 1. */
  rounds: number[];
  /** Rules that no limit expresses, and wishes. As few as possible are to be broken. */
  rules: Rule<number>[];
}

/** The games that are left of a season, some of which have lost their evening. */
export interface CatchUpRequest {
  games: OpenGame[];
  /** For each team and evening, how many of the games it can play. All lists of evenings have the same length. */
  teamRoom: number[][];
  limits: Limit[];
  /** The season takes this many evenings anyway. */
  fewestEvenings: number;
  /** Whether evening 0 is to get as many games as it can. */
  fillsFirstEvening: boolean;
  season?: SeasonAround;
}

/** The evening of each game. Missing if the evenings on offer are too few. */
export interface CatchUpOutcome {
  evenings?: number[];
}
