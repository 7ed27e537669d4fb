import { type Pairing, pairKey } from "../../../schedule/plan.js";
import { countGamesByTeam, splitIntoGroups } from "../groups.js";

export interface Rests {
  backToBack: number;
  longestWait: number;
}

/** Two start times in a row that seat more sides than there are teams force the excess to play back to back. */
function fewestBackToBack(games: Pairing[], times: number, courts: number): number {
  const byTeam = [...countGamesByTeam(games).values()];
  const empty = times * courts - games.length;
  // An empty place spares two sides in each of the two pairs of times that it belongs to.
  const crowded = (times - 1) * (4 * courts - byTeam.length) - 4 * empty;
  const busy = byTeam.reduce((sum, count) => sum + Math.max(0, 2 * count - 1 - times), 0);
  return Math.max(crowded, busy);
}

/** Where all meet all, there is a time at which everybody is there, and the wait for a court follows from that. */
function shortestWait(group: Pairing[], courts: number): number {
  const teams = countGamesByTeam(group).size;
  const allMeet = new Set(group.map(pairKey)).size === (teams * (teams - 1)) / 2;
  return allMeet ? Math.ceil(teams / (2 * Math.min(courts, teams >> 1))) - 1 : 0;
}

/** No order of these games has fewer back to back, nor as few and a shorter longest wait. */
export function boundRests(games: Pairing[], times: number, courts: number): Rests {
  const groups = splitIntoGroups(games);
  const mostAtOnce = groups.reduce((sum, group) => sum + (countGamesByTeam(group).size >> 1), 0);
  const backToBack = fewestBackToBack(games, times, Math.min(courts, mostAtOnce));
  const gaps = 2 * games.length - countGamesByTeam(games).size;
  const waits = groups.map((group) => shortestWait(group, courts));
  return { backToBack, longestWait: Math.max(gaps > backToBack ? 1 : 0, ...waits) };
}
