// A next season that asks who is in again. Its teams are listed and awaited, as at a check-in, and newcomers follow them.

import { range } from "../../base/lists.js";
import { tableOf } from "../../standings/table.js";
import type { League } from "../model/league.js";
import type { Team } from "../model/team.js";
import { divisionsOf, resultsOf } from "../results/standings.js";
import { withSplit } from "./divisions.js";

/** Lists the teams by their divisions and last season's places, which is the order in which they fill free places. */
export function askAgain(last: League, next: League): League {
  const asking = { ...next, isAskingAgain: true as const, awaitedAtCheckIn: next.teams.map(({ id }) => id) };
  if (next.split?.kind !== "divisions") return asking;
  const ranking = divisionsOf(last).flatMap((division) => tableOf(resultsOf(last, division)).map(({ team }) => team));
  const teams = next.teams.toSorted(
    (one, other) => (one.division ?? 0) - (other.division ?? 0) || ranking.indexOf(one.id) - ranking.indexOf(other.id),
  );
  const places = range(0, next.split.names.length - 1).map(
    (division) => last.teams.filter((team) => team.division === division).length,
  );
  return { ...asking, teams, split: { ...next.split, places } };
}

/**
 * Nobody goes down for lack of room. Free places go to the best teams below, and the lowest division takes the
 * newcomers. A division for which too few are left joins the one above it.
 */
export function fillDivisionsFromBelow(league: League): League {
  const { split, promoted = 0 } = league;
  if (!split?.places) return league;
  const lowest = split.names.length - 1;
  const divisionOf = ({ division }: Team): number => division ?? lowest;
  const queue = league.teams.toSorted((one, other) => divisionOf(one) - divisionOf(other));
  const fewest = Math.max(2, promoted);
  const divisions: Team[][] = [];
  while (queue.length) {
    const division = divisions.length;
    const own = queue.filter((team) => divisionOf(team) <= division).length;
    const size = Math.max(own, fewest, Math.min(split.places[division] ?? 0, queue.length - fewest));
    divisions.push(queue.splice(0, queue.length - size < fewest ? queue.length : size));
  }
  if (divisions.length < 2) return { ...withSplit(league, undefined), promoted: undefined };
  const teams = divisions.flatMap((own, division) => own.map((team) => ({ ...team, division })));
  return { ...league, teams, split: { kind: split.kind, names: split.names.slice(0, divisions.length) } };
}
