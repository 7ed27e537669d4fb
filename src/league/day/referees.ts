// Who referees which game.

import { teamById } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { Season } from "../model/season.js";

/** The name of the game's referee, if it has one. */
export function refereeNameOf(season: Season, { referee }: Game): string | undefined {
  if (!referee || "team" in referee) return referee && teamById(season, referee.team).name;
  return season.referees === "players"
    ? undefined
    : season.referees?.find(({ member }) => member === referee.member)?.name;
}
