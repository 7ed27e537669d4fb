/** Teams are numbers from 0. */
export interface Pairing {
  home: number;
  away: number;
}

/** The games of each round. A team without a game rests. */
export type Plan = Pairing[][];

export const RETURN_ORDERS = ["mirrored", "rotated"] as const;
export type ReturnOrder = (typeof RETURN_ORDERS)[number];

export interface SeasonShape {
  teamCount: number;
  legs: number;
  returnOrder: ReturnOrder;
}

export function roundsPerLeg(teamCount: number): number {
  return teamCount % 2 === 0 ? teamCount - 1 : teamCount;
}

export function swapped({ home, away }: Pairing): Pairing {
  return { home: away, away: home };
}

export function restingIn(round: readonly Pairing[], teamCount: number): number[] {
  const plays = new Uint8Array(teamCount);
  for (const { home, away } of round) plays[home] = plays[away] = 1;
  const resting: number[] = [];
  for (let team = 0; team < teamCount; team++) if (!plays[team]) resting.push(team);
  return resting;
}

/** The same for both games of a pair. */
export const pairKey = ({ home, away }: Pairing): string => (home < away ? `${home}-${away}` : `${away}-${home}`);

/** In any order. A round that is missing has no games. */
export function sameGames(one: readonly Pairing[], other: readonly Pairing[] = []): boolean {
  const opponents = new Map(other.map(({ home, away }) => [home, away]));
  return one.length === other.length && one.every(({ home, away }) => opponents.get(home) === away);
}
