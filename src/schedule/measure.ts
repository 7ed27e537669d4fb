import { type Pairing, pairKey, type SeasonShape } from "./plan.js";

export interface Measures {
  /** Two home games, or two away games, in a row for one team. Rests are skipped. */
  breaks: number;
  longestRun: number;
  homeCounts: number[];
}

export function measure(teamCount: number, plan: readonly (readonly Pairing[])[]): Measures {
  // Home games in a row count up from 1, away games down from -1.
  const runs = new Int32Array(teamCount);
  const measures: Measures = { breaks: 0, longestRun: 0, homeCounts: new Array<number>(teamCount).fill(0) };
  const play = (team: number, side: 1 | -1): void => {
    const length = Math.max(0, (runs[team] ?? 0) * side) + 1;
    runs[team] = length * side;
    if (length > 1) measures.breaks++;
    if (length > measures.longestRun) measures.longestRun = length;
  };
  for (const round of plan) {
    for (const { home, away } of round) {
      play(home, 1);
      play(away, -1);
      measures.homeCounts[home] = (measures.homeCounts[home] ?? 0) + 1;
    }
  }
  return measures;
}

/** No season of this shape has fewer breaks. docs/scheduling.md has the proofs. */
export function fewestBreaks({ teamCount, legs, returnOrder }: SeasonShape): number {
  const odd = teamCount % 2 === 1;
  if (returnOrder === "mirrored" || legs === 1 || teamCount === 2) {
    return odd ? (legs - 1) * teamCount : (2 * legs - 1) * (teamCount - 2);
  }
  if (odd) return legs - 1;
  return legs * teamCount + (legs === 4 && teamCount <= 6 ? 2 : 0);
}

/** How often the most frequent pair meets, at least 1, with one of its games. */
export function mostMeetings(games: readonly Pairing[]): { count: number; game?: Pairing } {
  const counts = new Map<string, number>();
  let most = { count: 1, game: games[0] };
  for (const game of games) {
    const count = (counts.get(pairKey(game)) ?? 0) + 1;
    counts.set(pairKey(game), count);
    if (count > most.count) most = { count, game };
  }
  return most;
}

/** Whether some pair meets again while another has not yet met as often. */
export function mixesLegs(plan: readonly (readonly Pairing[])[]): boolean {
  const counts = new Map<string, number>();
  let latestLeg = 1;
  return plan.some((games) => {
    const legs = games.map((game) => (counts.get(pairKey(game)) ?? 0) + 1);
    for (const game of games) counts.set(pairKey(game), (counts.get(pairKey(game)) ?? 0) + 1);
    const isLate = legs.some((leg) => leg < latestLeg);
    latestLeg = Math.max(latestLeg, ...legs);
    return isLate;
  });
}
