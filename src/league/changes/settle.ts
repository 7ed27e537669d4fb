// What depends on other parts of a league is worked out here after every change.

import { giveWay } from "../../base/give-way.js";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { dateNewPairings, followAvailability } from "../dates/availability.js";
import { indexRedated } from "../dates/conflicts.js";
import { resetDisplaced, takeDisplacedAlong } from "../dates/displacing.js";
import { assignHomeNights } from "../dates/home-nights.js";
import { makeRoomInTable } from "../dates/making-room.js";
import { datePlayedGames } from "../dates/moving-games.js";
import { takeGamesAlong } from "../dates/same-day.js";
import { closeGaps } from "../day/closing-gaps.js";
import { assignReferees, changesDuties } from "../day/duties.js";
import { withNotice } from "../model/edit.js";
import { findMatchday, isAnnounced } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import { isTie } from "../model/game.js";
import type { OrganiserAction } from "../model/history.js";
import type { League } from "../model/league.js";
import { dropStaleTallies } from "../records/tallies.js";
import { moveUpWaiting } from "../roster/sign-up.js";
import { advancePlayoffs } from "../stages/advancing.js";
import { followWithPlayoffs } from "../stages/playoff-dates.js";
import { followWithRounds } from "../systems/swiss/layout.js";
import { relocateShutOut } from "../venues/closing.js";

/** What an organiser does. A player's change has no cause. */
export type Cause = OrganiserAction | "undo";

/** In these changes the bot chooses the dates. What any other change puts on a date stays there, with a warning if need be. */
const PLACING_CAUSES: readonly (Cause | undefined)[] = ["holiday", "entry", "replacement", "settings", "plan"];

/** Tells the players of the games that have moved for lack of room. A matchday that was announced has a notice of its own. */
function tellOfNewDates(before: League, asked: League, league: League): League {
  if (league === asked) return league;
  const [differsFromBefore, differsFromAsked] = [indexRedated(before, league), indexRedated(asked, league)];
  const isToldWithItsDay = ({ matchday }: Game): boolean =>
    isAnnounced(before, matchday) &&
    findMatchday(before, matchday)?.startsAt !== findMatchday(league, matchday)?.startsAt;
  const told = new Set(
    asked.delivery.notices.flatMap((notice) =>
      notice.kind === "games-changed" && !before.delivery.notices.includes(notice) ? notice.games : [],
    ),
  );
  const moved = league.games.filter(
    (game) =>
      game.id < before.nextId.game &&
      differsFromAsked(game) &&
      differsFromBefore(game) &&
      !isToldWithItsDay(game) &&
      !told.has(game.id),
  );
  if (moved.length === 0) return league;
  const games = moved.map(({ id }) => id);
  return withNotice(league, { kind: "games-changed", games, cause: moved.every(isTie) ? "playoff-dates" : "dates" });
}

async function settleGames(changed: League, now: Instant, before: League, cause?: Cause): Promise<League> {
  const steps = [moveUpWaiting, advancePlayoffs, datePlayedGames, assignHomeNights, followAvailability];
  const dated = followWithRounds(before, takeGamesAlong(before, changed, now), now);
  const asked = steps.reduce((settled, step) => step(settled, now), dated);
  // A season from the teams' own dates has no playing days on which the bot could find room.
  if (asked.status !== "running" || usesAvailability(asked))
    return cause === "undo" ? asked : dateNewPairings(before, asked, now);
  const hasBotPlaced = PLACING_CAUSES.includes(cause);
  const isFirstPlan = before === changed || before.status === "sign-up";
  const open = isFirstPlan ? relocateShutOut(asked, "fewest-changes", now) : asked;
  const gathered = cause === "move" ? takeDisplacedAlong(before, open, now) : open;
  const reset = hasBotPlaced && !isSame(before.calendar, asked.calendar) ? resetDisplaced(open, now) : gathered;
  // What undo gives back was placed before, and stays where it was.
  const basis = cause === "undo" ? changed : before;
  await giveWay();
  const roomy = followWithRounds(basis, makeRoomInTable(basis, reset, hasBotPlaced, now), now);
  await giveWay();
  return tellOfNewDates(before, open, closeGaps(basis, followWithPlayoffs(basis, roomy, now), now));
}

/**
 * Works out what depends on other parts of the league: the waiting list, the play-offs, the hosts' nights, room for each game, its tallies and its referee.
 * A new league has no `before`.
 */
export async function settleLeague(changed: League, now: Instant, before = changed, cause?: Cause): Promise<League> {
  const league = dropStaleTallies(before, await settleGames(changed, now, before, cause));
  if (!(before.referees ?? league.referees) || (before !== changed && !changesDuties(before, league))) return league;
  await giveWay();
  return assignReferees(league, now);
}
