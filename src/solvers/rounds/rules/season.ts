import type { Plan } from "../../../schedule/plan.js";

export const HOME = 1;
export const AWAY = -1;
export const RESTS = 0;
export const NOBODY = -1;

/** A plan as the rules read it. Rounds count from 1, and everybody rests in a round beyond the end. */
export interface Season {
  readonly teamCount: number;
  readonly roundCount: number;
  readonly firstOpenRound: number;
  /** The side on which the team plays in this round: `HOME` or `AWAY`, or else `RESTS`. */
  side(team: number, round: number): number;
  opponent(team: number, round: number): number;
}

export function seasonOf(teamCount: number, plan: Plan, firstOpenRound = 1): Season {
  const sides = new Int8Array(teamCount * plan.length);
  const opponents = new Int32Array(teamCount * plan.length).fill(NOBODY);
  const cell = (team: number, round: number): number => (round - 1) * teamCount + team;
  plan.forEach((games, index) => {
    for (const { home, away } of games) {
      sides[cell(home, index + 1)] = HOME;
      sides[cell(away, index + 1)] = AWAY;
      opponents[cell(home, index + 1)] = away;
      opponents[cell(away, index + 1)] = home;
    }
  });
  return {
    teamCount,
    roundCount: plan.length,
    firstOpenRound,
    side: (team, round) => sides[cell(team, round)] ?? RESTS,
    opponent: (team, round) => opponents[cell(team, round)] ?? NOBODY,
  };
}
