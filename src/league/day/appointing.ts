// An organiser says who referees.

import type { Instant } from "../../base/time.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { Bookings } from "../dates/bookings.js";
import { leavesNoReferee } from "../dates/time-rules.js";
import type { PlaceGames } from "../dates/timetabling.js";
import type { League } from "../model/league.js";
import type { Referees } from "../model/season.js";
import { isScheduled, startOf } from "../model/times.js";
import { layOutOpenGames } from "../planning/retiming.js";
import { nameReferees } from "./referees.js";

/** Where the players are all busy at once, the timetable is laid out again. */
export async function appointReferees(
  before: League,
  referees: Referees | undefined,
  place: PlaceGames,
  now: Instant,
): Promise<League> {
  const league = nameReferees(before, referees);
  if (referees !== "players" || playsWhenReady(league.calendar)) return league;
  const ahead = league.games.filter((game) => isScheduled(game) && startOf(league, game) > now);
  const bookings = new Bookings(league, ahead);
  return ahead.some((game) => leavesNoReferee(league, game, bookings)) ? layOutOpenGames(league, place, now) : league;
}
