// Every change to a league passes here, so that whatever follows from it cannot be forgotten.

import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { followAvailability } from "../dates/availability.js";
import { indexRedated } from "../dates/conflicts.js";
import { resetDisplaced } from "../dates/displacing.js";
import { assignHomeNights } from "../dates/home-nights.js";
import { makeRoomInTable } from "../dates/making-room.js";
import { datePlayedGames } from "../dates/moving-games.js";
import { takeGamesAlong } from "../dates/same-day.js";
import { type Stamp, withDelivery, withNotice } from "../model/edit.js";
import { findMatchday, isAnnounced } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import { isTie } from "../model/game.js";
import type { OrganiserAction } from "../model/history.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import { moveUpWaiting } from "../roster/sign-up.js";
import { advancePlayoffs } from "../stages/advancing.js";
import { followWithPlayoffs } from "../stages/playoff-dates.js";
import { followWithCalendars } from "./calendar-events.js";
import { followWithPosts } from "./posts.js";

/** In these changes the bot chooses the dates. What any other change puts on a date stays there, with a warning if need be. */
const PLACING_ACTIONS: readonly (OrganiserAction | undefined)[] = [
  "holiday",
  "entry",
  "replacement",
  "settings",
  "plan",
];

/** Tells the players of the games that have moved for lack of room. A matchday that was announced has a notice of its own. */
function tellOfNewDates(before: League, asked: League, league: League): League {
  if (league === asked) return league;
  const [differsFromBefore, differsFromAsked] = [indexRedated(before, league), indexRedated(asked, league)];
  const isToldWithItsDay = ({ matchday }: Game): boolean =>
    isAnnounced(before, matchday) &&
    findMatchday(before, matchday)?.startsAt !== findMatchday(league, matchday)?.startsAt;
  const moved = league.games.filter(
    (game) =>
      game.id < before.nextId.game && differsFromAsked(game) && differsFromBefore(game) && !isToldWithItsDay(game),
  );
  const cause = moved.every(isTie) ? "playoff-dates" : "dates";
  return moved.length ? withNotice(league, { kind: "games-changed", games: moved.map(({ id }) => id), cause }) : league;
}

/** Works out what depends on other parts of the league: the waiting list, the play-offs, the hosts' nights, and room for each game. */
export function settleLeague(changed: League, now: Instant, before = changed, action?: OrganiserAction): League {
  const steps = [moveUpWaiting, advancePlayoffs, datePlayedGames, assignHomeNights, followAvailability];
  const asked = steps.reduce((settled, step) => step(settled, now), takeGamesAlong(before, changed, now));
  // A season from the teams' own dates has no playing days on which the bot could find room.
  if (asked.status !== "running" || usesAvailability(asked)) return asked;
  const hasBotPlaced = PLACING_ACTIONS.includes(action);
  const reset = hasBotPlaced && !isSame(before.calendar, asked.calendar) ? resetDisplaced(asked, now) : asked;
  const roomy = makeRoomInTable(before, reset, hasBotPlaced, now);
  return tellOfNewDates(before, asked, followWithPlayoffs(before, roomy, now));
}

export function completeChange(before: League, changed: League, stamp: Stamp, action?: OrganiserAction): League {
  if (changed === before) return before;
  return followWithPosts(before, followWithCalendars(before, settleLeague(changed, stamp.at, before, action)), stamp);
}

/** Lets a change that took a while to work out land on the league as it is now, unless its season has changed meanwhile. */
export function carryOver(snapshot: League, prepared: League, current: League): League {
  const seasonOf = (league: League): object => ({ ...league, delivery: league.delivery.posted.announced });
  if (!isSame(seasonOf(snapshot), seasonOf(current))) throw refusal("changedMeanwhile");
  return prepared === snapshot ? current : { ...prepared, delivery: current.delivery };
}

/** The league as it was before a change, unless more has happened since than an attempt to post. */
export function takeBack(before: League, after: League, current: League): League {
  const { outgoing, outgoingThread, failure } = current.delivery;
  const attempts = { outgoing, outgoingThread, failure };
  return isSame(withDelivery(after, attempts), current) ? withDelivery(before, attempts) : current;
}
