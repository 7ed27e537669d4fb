// Who goes up and down between divisions.

import { isSame } from "../../base/objects.js";
import { mostPointsOf } from "../../standings/points.js";
import type { Row } from "../../standings/table.js";
import { tableOf } from "../../standings/table.js";
import { countingMatchesOf, groupGamesByTeam, isDisputed, teamById } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { divisionsOf, resultsOf } from "../results/standings.js";

export interface Exchange {
  up: TeamId[];
  down: TeamId[];
  /** Teams that were level across one of the two lines, and so were parted by their order of entry. */
  level: TeamId[];
}

/** Who would go up and down from this division, by its table as it stands. A team that has left is one that goes down. */
export function exchangeOf(season: Season, division: number): Exchange {
  const { promoted = 0, split } = season;
  if (!promoted || split?.kind !== "divisions") return { up: [], down: [], level: [] };
  const rows = tableOf(resultsOf(season, division)).filter((row) => !teamById(season, row.team).withdrawn);
  const gone = season.teams.filter((team) => team.division === division && team.withdrawn).length;
  const upCount = division > 0 ? Math.min(promoted, rows.length) : 0;
  const downCount = division < split.names.length - 1 ? Math.max(0, promoted - gone) : 0;
  const firstDown = Math.max(upCount, rows.length - downCount);
  const levelAt = (line: number): Row[] => {
    const position = rows[line]?.position;
    return position !== undefined && rows[line - 1]?.position === position
      ? rows.filter((row) => row.position === position)
      : [];
  };
  const teamsIn = (part: Row[]): number[] => part.map(({ team }) => team);
  return {
    up: teamsIn(rows.slice(0, upCount)),
    down: teamsIn(rows.slice(firstDown)),
    level: teamsIn([...new Set([...levelAt(upCount), ...levelAt(firstDown)])]),
  };
}

export const exchangesOf = (season: Season): Exchange[] =>
  divisionsOf(season).map((division) => exchangeOf(season, division ?? 0));

/** The games without a result, or with a disputed one, that could still take a team across a line. */
export function findDecidingGames(season: Season): Match[] {
  const [loss, best] = [season.scoring.points.loss, mostPointsOf(season.scoring)];
  const unsettled = countingMatchesOf(season).filter(
    (match) => !match.tie && (match.result ? isDisputed(match) : season.status !== "ended"),
  );
  const gamesByTeam = groupGamesByTeam({ ...season, games: unsettled });
  const withoutDisputed = { ...season, games: season.games.filter((game) => !isDisputed(game)) };
  const atStake = exchangesOf(season).flatMap(({ up, down }, division) => {
    const teams = tableOf(resultsOf(withoutDisputed, division))
      .filter(({ team }) => !teamById(season, team).withdrawn)
      .map(({ team, points }) => {
        const left = gamesByTeam.get(team)?.length ?? 0;
        const zone = up.includes(team) ? 0 : down.includes(team) ? 2 : 1;
        return { team, zone, least: points + left * Math.min(0, loss), most: points + left * best };
      });
    return teams.flatMap((above) =>
      teams
        .filter((below) => above.zone < below.zone && below.most >= above.least)
        .flatMap(({ team }) => [above.team, team]),
    );
  });
  const games = new Set([...new Set(atStake)].flatMap((team) => gamesByTeam.get(team) ?? []));
  return unsettled.filter((match) => games.has(match));
}

/** Whether a change has other teams go up or down. */
export function changesExchange(before: Season, after: Season): boolean {
  const moversOf = (season: Season): TeamId[][] =>
    exchangesOf(season).flatMap(({ up, down }) => [up.toSorted(), down.toSorted()]);
  return !isSame(moversOf(before), moversOf(after));
}
