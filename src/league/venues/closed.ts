// Which games a closed venue or court shuts out.

import { oncePer } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { covers, localOf } from "../../calendar/dates.js";
import type { Game } from "../model/game.js";
import type { Season } from "../model/season.js";
import { awaitsAgreement, endOf, playingDateAt, playingDateOf } from "../model/times.js";
import type { Venue } from "../model/venue.js";
import { findVenue, placesOfGame } from "./venues.js";

const hasClosures = oncePer((venues: Venue[]) => venues.some(({ closed }) => closed));

/** The venue or court that is closed on the game's date. Where the sides agree on a day, it has to be closed all week. */
export function findClosedPlace(season: Season, game: Game): Venue | undefined {
  const first = hasClosures(season.venues) && playingDateOf(season, game);
  if (!first) return undefined;
  const last = awaitsAgreement(season, game) ? localOf(endOf(season, game), season.calendar.timezone).date : first;
  return placesOfGame(season, game).find(({ closed }) => closed?.some(({ from, to }) => from <= first && last <= to));
}

export function isCourtClosed(season: Season, court: number, at: Instant): boolean {
  const closed = hasClosures(season.venues) && findVenue(season, season.calendar.courts?.[court])?.closed;
  return !!closed && covers(closed, playingDateAt(season, at));
}
