// Play-off games that wait for the results of other games.
import { oncePer } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { teamById, tiesOf } from "../model/fixtures.js";
import { feedersOf, type Game, isMatch, type Tie } from "../model/game.js";
import type { Season } from "../model/season.js";
import { endOf, isInWindow, isPostponed, startOf } from "../model/times.js";
import { feeds } from "./seeding.js";

function waitsFor(season: Season, waiting: Tie, game: Game): boolean {
  if (game.tie) return feedersOf(waiting).includes(game.id);
  return isMatch(game) && feeds(season, teamById(season, game.home), waiting.tie.division);
}

const listWaitingTies = oncePer((season: Season) =>
  tiesOf(season)
    .filter((tie) => !isMatch(tie) && !isPostponed(tie))
    .map((tie) => ({ tie, dueAt: isInWindow(season, tie) ? endOf(season, tie) : startOf(season, tie) })),
);

/** Whether the game, played at that time, comes too late for a play-off game that needs its result. */
export const holdsUpPlayoffs = (season: Season, game: Game, startsAt: Instant): boolean =>
  listWaitingTies(season).some(({ tie, dueAt }) => dueAt <= startsAt && waitsFor(season, tie, game));
