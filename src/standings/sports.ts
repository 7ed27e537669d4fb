// All that differs between the sports. `src/views/text/sports.ts` translates the words that are chosen here.
import type { Preset, Scoring } from "./scoring.js";
import type { Score } from "./verdict.js";

export type Unit = "goals" | "sets" | "games" | "maps" | "points";
export type CourtKind = "pitch" | "table" | "board" | "court" | "rink";
/** What a typed score may have beyond two whole numbers. `tennis` stands for tie-breaks of sets, and retirements. */
export type Notation = "halves" | "sets" | "totals" | "overtime" | "shoot-out" | "tries" | "tennis";

export interface Sport {
  scoring: Omit<Scoring, "preset">;
  /** The score that a forfeit counts as, to nil. */
  forfeitScore: number;
  /** The rallies or games that each set of a forfeit counts as, to nil. */
  forfeitSet?: number;
  notations: readonly Notation[];
  /** A set goes to one of these, and beyond that until one side is two ahead. */
  setTargets?: readonly number[];
  /** The sets count games: a tie-break ends one, and a lone `6-3` is one. */
  hasGames?: true;
  /** Overtime and shoot-outs are won by exactly one goal, which counts in the table. */
  suddenDeath?: true;
  /** What the score counts. */
  unit: Unit;
  entrant: "team" | "player";
  court: CourtKind;
  sides: "home-away" | "white-black" | "first-second";
  /** Scores with a winner, in English notation. `level` is a level game that has one all the same. */
  examples: { score: string; detailed?: string; level?: string };
}

export const SPORTS: Record<Preset, Sport> = {
  football: {
    scoring: {
      points: { win: 3, draw: 1, loss: 0 },
      tiebreaks: ["goal-difference", "goals-for", "h2h-points", "h2h-goal-difference"],
      h2hRestart: false,
    },
    forfeitScore: 3,
    notations: ["overtime", "shoot-out"],
    unit: "goals",
    entrant: "team",
    court: "pitch",
    sides: "home-away",
    examples: { score: "3-1", level: "1-1 (4-3 pens)" },
  },
  "table-tennis": {
    scoring: {
      points: { win: 2, draw: null, loss: 1 },
      tiebreaks: ["h2h-points", "h2h-goal-ratio", "h2h-rally-ratio"],
      h2hRestart: true,
    },
    forfeitScore: 3,
    notations: ["sets", "totals"],
    // The old rules went to 21.
    setTargets: [11, 21],
    unit: "sets",
    entrant: "player",
    court: "table",
    sides: "first-second",
    examples: { score: "3-1", detailed: "11-7 9-11 11-5 11-8" },
  },
  chess: {
    scoring: {
      points: { win: 1, draw: 0.5, loss: 0 },
      tiebreaks: ["h2h-points", "wins", "sonneborn-berger"],
      h2hRestart: false,
    },
    forfeitScore: 1,
    notations: ["halves"],
    unit: "points",
    entrant: "player",
    court: "board",
    sides: "white-black",
    examples: { score: "1-0", level: "½-½ (2-0 tb)" },
  },
  "win-loss": {
    scoring: {
      points: { win: 1, draw: null, loss: 0 },
      tiebreaks: ["h2h-points", "goal-difference", "goals-for"],
      h2hRestart: false,
    },
    forfeitScore: 1,
    notations: ["sets", "totals", "overtime", "shoot-out", "tennis"],
    unit: "points",
    entrant: "team",
    court: "court",
    sides: "first-second",
    examples: { score: "3-1" },
  },
  "ice-hockey": {
    scoring: {
      points: { win: 3, draw: null, loss: 0, narrowWin: 2, narrowLoss: 1 },
      tiebreaks: ["regulation-wins", "goal-difference", "goals-for", "h2h-points"],
      h2hRestart: false,
    },
    forfeitScore: 5,
    notations: ["overtime", "shoot-out"],
    suddenDeath: true,
    unit: "goals",
    entrant: "team",
    court: "rink",
    sides: "home-away",
    examples: { score: "4-1", detailed: "3-2 OT", level: "3-2 SO" },
  },
  volleyball: {
    scoring: {
      points: { win: 3, draw: null, loss: 0, narrowWin: 2, narrowLoss: 1 },
      tiebreaks: ["wins", "goal-ratio", "rally-ratio", "h2h-points"],
      h2hRestart: false,
      bestOf: 5,
    },
    forfeitScore: 3,
    forfeitSet: 25,
    notations: ["sets", "totals"],
    // A deciding set goes to 15, and a set on the beach to 21.
    setTargets: [15, 21, 25],
    unit: "sets",
    entrant: "team",
    court: "court",
    sides: "home-away",
    examples: { score: "3-1", detailed: "25-20 23-25 25-18 25-22" },
  },
  "team-match": {
    scoring: {
      points: { win: 2, draw: 1, loss: 0 },
      tiebreaks: ["goal-difference", "h2h-points"],
      h2hRestart: false,
    },
    forfeitScore: 1,
    notations: ["totals"],
    unit: "games",
    entrant: "team",
    court: "table",
    sides: "home-away",
    examples: { score: "9-7", detailed: "9-7 (33-29)", level: "8-8 (1-0 tb)" },
  },
  rugby: {
    scoring: {
      points: { win: 4, draw: 2, loss: 0 },
      bonus: { tries: 4, margin: 7 },
      tiebreaks: ["goal-difference", "goals-for"],
      h2hRestart: false,
    },
    forfeitScore: 28,
    notations: ["tries", "overtime", "shoot-out"],
    unit: "points",
    entrant: "team",
    court: "pitch",
    sides: "home-away",
    examples: { score: "31-27", detailed: "31-27 (4-3)", level: "20-20 (1-0 tb)" },
  },
  tennis: {
    scoring: {
      points: { win: 1, draw: null, loss: 0 },
      tiebreaks: ["h2h-points", "goal-difference", "rally-difference"],
      h2hRestart: false,
    },
    forfeitScore: 2,
    forfeitSet: 6,
    notations: ["sets", "totals", "tennis"],
    // A short set goes to 4, and a pro set to 8.
    setTargets: [4, 6, 8],
    hasGames: true,
    unit: "sets",
    entrant: "player",
    court: "court",
    sides: "first-second",
    examples: { score: "2-1", detailed: "6-3 7-6(4)" },
  },
};

export const setsToWin = (bestOf: number): number => Math.floor(bestOf / 2) + 1;

/** Winner first. `countsAs` is what a forfeit kept when the length of the series was changed. */
export function forfeitScoreOf({ preset, bestOf, total, forfeitScore }: Scoring, countsAs?: number): Score {
  return forfeitScore ?? [total ?? countsAs ?? (bestOf ? setsToWin(bestOf) : SPORTS[preset].forfeitScore), 0];
}

/** Whether every forfeit counts the same, whatever score comes with it. */
export const fixesForfeits = ({ bestOf, total, forfeitScore }: Scoring): boolean => !!(bestOf ?? total ?? forfeitScore);

export const hasNotation = ({ preset }: Scoring, notation: Notation): boolean =>
  SPORTS[preset].notations.includes(notation);

/** In a best-of series the score counts the parts of the series, whatever is scored within them. */
export function unitOf({ preset, bestOf }: Scoring): Unit {
  const { unit } = SPORTS[preset];
  if (!bestOf || unit === "sets") return unit;
  return preset === "win-loss" ? "maps" : "games";
}
