import type { Pairing, Plan } from "../../schedule/plan.js";

export interface TimetableRequest {
  teamCount: number;
  /** May hold several groups, several legs, uneven rounds, or only the rest of a season. */
  rounds: Plan;
  /** Start times on a day. With one game a day the games spread over them: see `timesForOneRound`. */
  timesPerDay: number;
  /** Missing: as many as needed. */
  courts?: number;
  gamesPerDay: number | "all";
  /** A game also blocks its teams and its court for this many following start times. */
  timesBlocked?: number;
  /** Everything must fit into day 0. `gamesPerDay` must then allow all the games of a team. */
  oneDay?: boolean;
  /** Games already fixed on earlier days. They count for fairness. */
  earlier?: (Pairing & { time: number; court: number })[];
}

/** All count from 0. */
export interface Place {
  day: number;
  time: number;
  court: number;
}

export type TimetableOutcome =
  | {
      status: "placed";
      /** Parallel to the request's rounds. */
      places: Place[][];
      days: number;
      /** How often a team plays again at the first start time that its last game does not block. */
      backToBack: number;
      /** The most start times that a team sits out between two games of a day. */
      longestWait: number;
    }
  | {
      status: "too-small";
      /** With these courts. */
      timesNeeded: number;
      /** With these times, if any number would do. */
      courtsNeeded?: number;
    };

/** Days are whole numbers, such as days since 1970. */
export interface AvailabilityRequest {
  teamCount: number;
  games: Pairing[];
  /** By team. */
  homeDays: number[][];
  /** By team. */
  unavailableDays: number[][];
  returnAfterDays: number;
  /** For one leg: either side may host. */
  swappable?: boolean;
  /** Teams of which at most one hosts on a day. */
  sharedVenues?: number[][];
  /** Games that already have their day. */
  fixed?: (Pairing & { day: number })[];
  timeLimitMs: number;
}

export interface AvailabilityOutcome {
  /** Parallel to the request's games. One without a day is undated. */
  games: (Pairing & { day?: number })[];
  /** Of the whole season, fixed games included. */
  crowding: number;
  /** True only with a proof, such as meeting a lower bound. */
  optimal: boolean;
}
