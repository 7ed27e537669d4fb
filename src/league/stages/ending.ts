// The end of a season, and who has won it.

import { appendHistory, type Stamp } from "../model/edit.js";
import {
  countingTeams,
  isDisputed,
  matchesOf,
  requireRunning,
  teamById,
  teamIdsOf,
  tiesOfDivision,
} from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Season } from "../model/season.js";
import type { Stage } from "../model/stage.js";
import { playoffsOf, tableStageOf } from "../model/stage.js";
import type { Team } from "../model/team.js";
import { divisionsOf } from "../results/standings.js";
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

/** The winner of a division's bracket, once all its ties are played. */
export function championOfBracket(season: Season, division: number): Team | undefined {
  const playoffs = playoffsOf(season);
  const isComplete = playoffs && SYSTEMS[playoffs.system].isComplete(tiesOfDivision(season, division));
  return isComplete ? findLeaders(season, playoffs, division)[0] : undefined;
}

/** The play-offs decide a title once a tie has a result. Until then the table decides. */
export function titlesOf(season: Season): Title[] {
  const playoffs = playoffsOf(season);
  const decidingStage = (division = 0): Stage =>
    playoffs && tiesOfDivision(season, division).some((tie) => tie.result) ? playoffs : tableStageOf(season);
  const divisions = season.split?.kind === "groups" && decidingStage() === playoffs ? [undefined] : divisionsOf(season);
  return divisions
    .map((division) => ({ division, champions: findLeaders(season, decidingStage(division), division) }))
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
