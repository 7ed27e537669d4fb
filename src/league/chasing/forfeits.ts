// Teams that keep staying away.

import { withNotice, withPosted } from "../model/edit.js";
import { activeTeams, isSettledByHand, matchesOf, verdictOfGame } from "../model/fixtures.js";
import { SIDES } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";

const MANY_FORFEITS = 3;

/** The teams that are still in the league, and have forfeited three games or more. */
export function findFrequentForfeiters(season: Season): { team: Team; count: number }[] {
  const counts = new Map<TeamId, number>();
  for (const match of matchesOf(season)) {
    const verdict = verdictOfGame(match);
    if (!verdict?.forfeit || !isSettledByHand(match)) continue;
    for (const side of SIDES) if (verdict.outcome !== side) counts.set(match[side], (counts.get(match[side]) ?? 0) + 1);
  }
  return activeTeams(season)
    .map((team) => ({ team, count: counts.get(team.id) ?? 0 }))
    .filter(({ count }) => count >= MANY_FORFEITS);
}

/** The organisers hear of each such team once. */
export function tellOfForfeits(before: League, league: League): League {
  const hasNewForfeit = league.history
    .slice(before.history.length)
    .some((entry) => "verdict" in entry && entry.verdict?.forfeit);
  if (!hasNewForfeit || league.status !== "running") return league;
  const { toldOfForfeits = [] } = league.delivery.posted;
  const teams = findFrequentForfeiters(league).flatMap(({ team }) =>
    toldOfForfeits.includes(team.id) ? [] : [team.id],
  );
  if (teams.length === 0) return league;
  return withNotice(withPosted(league, { toldOfForfeits: [...toldOfForfeits, ...teams] }), {
    kind: "many-forfeits",
    teams,
  });
}
