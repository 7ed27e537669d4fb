// The end of a season, and who has won it.
import { tableOf } from "../../standings/table.js";
import { appendHistory, type Stamp } from "../model/edit.js";
import {
  countingTeams,
  isDisputed,
  isFinished,
  matchesOf,
  requireRunning,
  teamById,
  teamIdsOf,
  tiesOf,
} from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { divisionsOf, resultsOf } from "../results/standings.js";
import { winnerOfTie } from "./advancing.js";

export interface Title {
  /** Missing where the title is the whole league's. */
  division?: number;
  /** Several, if nothing parts them. */
  champions: Team[];
}

function leadersOf(season: Season, division: number | undefined): Team[] {
  const rows = tableOf(resultsOf(season, division)).filter((row) => !teamById(season, row.team).withdrawn);
  return rows.filter((row) => row.position === rows[0]?.position).map((row) => teamById(season, row.team));
}

/** The winner of the final, or if that team has left, whoever of the others came furthest. */
export function championOfBracket(season: Season, bracket: number): Team | undefined {
  const ties = tiesOf(season).filter(({ tie }) => tie.bracket === bracket);
  const winner = winnerOfTie(ties.at(-1));
  if (winner === undefined) return undefined;
  const ranking = [winner, ...ties.toReversed().flatMap(teamIdsOf)];
  return ranking.map((id) => teamById(season, id)).find((team) => !team.withdrawn);
}

/** By the final where one was played, else by the table as it stands. A team that has left wins nothing. */
export function titlesOf(season: Season): Title[] {
  const overall = season.split?.kind === "groups" ? championOfBracket(season, 0) : undefined;
  if (overall) return [{ champions: [overall] }];
  return divisionsOf(season)
    .map((division) => {
      const champion = season.split?.kind === "groups" ? undefined : championOfBracket(season, division ?? 0);
      return { division, champions: champion ? [champion] : leadersOf(season, division) };
    })
    .filter(({ champions }) => champions.length);
}

/** The disputes that matter: a game against a team whose results are annulled counts for nobody anyway. */
export function openDisputesOf(season: Season): Match[] {
  const counting = new Set(countingTeams(season).map(({ id }) => id));
  return matchesOf(season).filter(
    (match) => isDisputed(match) && (match.tie || teamIdsOf(match).every((id) => counting.has(id))),
  );
}

export function isDecided(season: Season): boolean {
  if (season.status === "ended") return true;
  return isFinished(season) && !season.seeding?.question && openDisputesOf(season).length === 0;
}

export function endSeason(league: League, stamp: Stamp): League {
  requireRunning(league);
  return appendHistory({ ...league, status: "ended", paused: false, preview: undefined }, { ...stamp, kind: "ended" });
}
