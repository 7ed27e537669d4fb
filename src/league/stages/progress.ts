// How far a season and its play-offs have come.

import type { Instant } from "../../base/time.js";
import { gamesOfStage, isSettledByHand, tiesOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import { isMatch } from "../model/game.js";
import type { Season } from "../model/season.js";
import type { Stage } from "../model/stage.js";
import { tableStageOf } from "../model/stage.js";
import { startOf } from "../model/times.js";
import { SYSTEMS } from "../systems/index.js";
import type { RoundName } from "../systems/system.js";

/** Every stage is complete, or an organiser has ended the season. */
export function isFinished(season: Season): boolean {
  if (season.status !== "running") return season.status === "ended";
  return season.stages.every(({ id, system }) => SYSTEMS[system].isComplete(gamesOfStage(season, id)));
}

export const hasBegun = (season: Season, tie: Game, now: Instant): boolean =>
  isSettledByHand(tie) || (isMatch(tie) && startOf(season, tie) <= now);

export const havePlayoffsBegun = (season: Season, now: Instant): boolean =>
  tiesOf(season).some((tie) => hasBegun(season, tie, now));

export function nameRound(season: Season, round: number): RoundName {
  const hasReached = ({ id }: Stage): boolean => (gamesOfStage(season, id)[0]?.round ?? Infinity) <= round;
  const { id, system } = season.stages.findLast(hasReached) ?? tableStageOf(season);
  return SYSTEMS[system].nameRound(gamesOfStage(season, id), round);
}
