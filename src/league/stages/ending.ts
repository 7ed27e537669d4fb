// The end of a season, and who has won it.

import { appendHistory, type Stamp } from "../model/edit.js";
import { countingMatchesOf, isDisputed, requireRunning, teamById, tiesOfDivision } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Season } from "../model/season.js";
import type { Stage } from "../model/stage.js";
import { isCup, playoffsOf, tableStageOf } from "../model/stage.js";
import type { Team } from "../model/team.js";
import { divisionsOf } from "../results/standings.js";
import { leadsToTitle } from "../systems/brackets/paths.js";
import { SYSTEMS } from "../systems/index.js";
import { isFinished } from "./progress.js";

export interface Title {
  /** Missing where the title is the whole league's. */
  division?: number;
  /** Teams that are level share the title. */
  champions: Team[];
}

function findLeaders(season: Season, { system }: Stage, division: number | undefined): Team[] {
  return SYSTEMS[system].findLeaders(season, division).map((id) => teamById(season, id));
}

/** The winner of a division's final. Games for lower places may still be open. */
export function championOfBracket(season: Season, division: number): Team | undefined {
  const playoffs = playoffsOf(season);
  const isComplete =
    playoffs && SYSTEMS[playoffs.system].isComplete(tiesOfDivision(season, division).filter(leadsToTitle), season);
  return isComplete ? findLeaders(season, playoffs, division)[0] : undefined;
}

export const hasPlayedOff = (season: Season, division: number): boolean =>
  tiesOfDivision(season, division).some((tie) => tie.result && leadsToTitle(tie));

/** The play-offs decide a title once a tie for it has a result. Until then the table decides, and a cup has no title. */
export function titlesOf(season: Season): Title[] {
  const playoffs = playoffsOf(season);
  if (isCup(season) && !hasPlayedOff(season, 0)) return [];
  const decidingStage = (division = 0): Stage =>
    playoffs && hasPlayedOff(season, division) ? playoffs : tableStageOf(season);
  const divisions = season.split?.kind === "groups" && decidingStage() === playoffs ? [undefined] : divisionsOf(season);
  return divisions
    .map((division) => ({ division, champions: findLeaders(season, decidingStage(division), division) }))
    .filter(({ champions }) => champions.length);
}

export const openDisputesOf = (season: Season): Match[] => countingMatchesOf(season).filter(isDisputed);

export function isDecided(season: Season): boolean {
  if (season.status === "ended") return true;
  return isFinished(season) && !season.seeding?.question && openDisputesOf(season).length === 0;
}

export function endSeason(league: League, stamp: Stamp): League {
  requireRunning(league);
  return appendHistory({ ...league, status: "ended", paused: false, preview: undefined }, { ...stamp, kind: "ended" });
}
