import type { Pairing, Plan } from "../../schedule/plan.js";

/** A team starts no game at these times, or no two games of these teams start at once. */
export type TimetableRule = ({ team: number; times: number[] } | { teams: number[] }) & {
  /** Kept wherever that costs no day and no start time. */
  wish?: boolean;
};

export interface TimetableRequest {
  teamCount: number;
  /** May hold several groups, several legs, uneven rounds, or only the rest of a season. */
  rounds: Plan;
  /** Start times on a day. With one game a day the games spread over them. */
  timesPerDay: number;
  /** With one game a day, the games spread only over as many times as the largest round and the rules need. */
  openEnded?: boolean;
  /** If missing, there are as many courts as needed. */
  courts?: number;
  gamesPerDay: number | "all";
  /** A game also blocks its teams and its court for this many following start times. */
  timesBlocked?: number;
  /** Everything must fit into day 0. `gamesPerDay` must then allow all the games of a team. */
  oneDay?: boolean;
  /** Games already fixed on earlier days. They count for fairness. */
  earlier?: (Pairing & { time: number; court: number })[];
  rules?: TimetableRule[];
}

/** Days, times and courts count from 0. */
export interface Place {
  day: number;
  time: number;
  court: number;
}

export type TimetableOutcome =
  | {
      status: "placed";
      /** A place for each game, in the order of the request's rounds. */
      places: Place[][];
      days: number;
      /** How often a team plays again at the first start time that its last game does not block. */
      backToBack: number;
      /** The most start times that a team sits out between two games of a day. */
      longestWait: number;
    }
  | {
      status: "too-small";
      /** The start times that would be enough with the given courts. */
      timesNeeded: number;
      /** The courts that would be enough with the given times, if any number would be. */
      courtsNeeded?: number;
    }
  /** The rules leave this game no start time. */
  | { status: "no-time"; game: Pairing };

/** Days are whole numbers, such as days since 1970. */
export interface AvailabilityRequest {
  teamCount: number;
  games: Pairing[];
  /** For each team, the days on which it can host. */
  homeDays: number[][];
  /** For each team, the days on which it cannot play. */
  unavailableDays: number[][];
  returnAfterDays: number;
  /** Whether either team of a game may host, which suits a season of one leg. */
  swappable?: boolean;
  /** Teams of which at most one hosts on a day. */
  sharedVenues?: number[][];
  /** Games that already have their day. */
  fixed?: (Pairing & { day: number })[];
  timeLimitMs: number;
}

export interface AvailabilityOutcome {
  /** The games in the request's order. A game without a day could not be dated. */
  games: (Pairing & { day?: number })[];
  /** The crowding of the whole season, fixed games included. */
  crowding: number;
  /** True only with a proof, such as meeting a lower bound. */
  optimal: boolean;
}
