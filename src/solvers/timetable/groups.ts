import { groupBy, itemAt } from "../../base/lists.js";
import type { Pairing } from "../../schedule/plan.js";

/** Splits the games into groups that share no team. The teams of each list in `links` stay in one group. */
export function splitIntoGroups<Game extends Pairing>(games: Game[], links: number[][] = []): Game[][] {
  const leaders = new Map<number, number>();
  const leaderOf = (team: number): number => {
    const next = leaders.get(team);
    if (next === undefined) return team;
    const leader = leaderOf(next);
    leaders.set(team, leader);
    return leader;
  };
  const join = (one: number, other: number): void => {
    if (leaderOf(one) !== leaderOf(other)) leaders.set(leaderOf(one), leaderOf(other));
  };
  for (const { home, away } of games) join(home, away);
  for (const teams of links) for (const team of teams) join(team, itemAt(teams, 0));
  return [...groupBy(games, ({ home }) => leaderOf(home)).values()];
}

/** Only teams that play are listed. */
export function countGamesByTeam(games: Pairing[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { home, away } of games) for (const team of [home, away]) counts.set(team, (counts.get(team) ?? 0) + 1);
  return counts;
}
