import { type Pairing, pairKey } from "../../../schedule/plan.js";
import { countGamesByTeam, splitIntoGroups } from "../groups.js";

export interface Rests {
  backToBack: number;
  longestWait: number;
}

/** If two start times in a row need more teams than there are, the excess must play back to back. */
function fewestBackToBack(games: Pairing[], times: number, courts: number): number {
  const byTeam = [...countGamesByTeam(games).values()];
  const empty = times * courts - games.length;
  // An empty place needs two teams fewer, in each of the two pairs of times that it belongs to.
  const crowded = (times - 1) * (4 * courts - byTeam.length) - 4 * empty;
  const busy = byTeam.reduce((sum, count) => sum + Math.max(0, 2 * count - 1 - times), 0);
  return Math.max(crowded, busy);
}

/** In a full round robin, all teams are present at some time, so the number of courts forces a wait. */
function shortestWait(group: Pairing[], courts: number): number {
  const teams = countGamesByTeam(group).size;
  const allMeet = new Set(group.map(pairKey)).size === (teams * (teams - 1)) / 2;
  return allMeet ? Math.ceil(teams / (2 * Math.min(courts, teams >> 1))) - 1 : 0;
}

/** A lower bound on the games back to back and, among orders with that few, on the longest wait. */
export function boundRests(games: Pairing[], times: number, courts: number): Rests {
  const groups = splitIntoGroups(games);
  const mostAtOnce = groups.reduce((sum, group) => sum + (countGamesByTeam(group).size >> 1), 0);
  const backToBack = fewestBackToBack(games, times, Math.min(courts, mostAtOnce));
  const gaps = 2 * games.length - countGamesByTeam(games).size;
  const waits = groups.map((group) => shortestWait(group, courts));
  return { backToBack, longestWait: Math.max(gaps > backToBack ? 1 : 0, ...waits) };
}
