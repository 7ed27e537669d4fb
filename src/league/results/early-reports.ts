// A game may be played before its week has opened, but one side's word for that is not enough.

import type { Instant } from "../../base/time.js";
import { sidesAgreeTimes } from "../../calendar/kinds.js";
import { otherSide, type Side, type Verdict, winnerOf } from "../../standings/verdict.js";
import { matchdayById } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import { type EntryOf, type GameEntry, historyOfGame } from "../model/history.js";
import type { Season } from "../model/season.js";
import { isInWindow, startOf } from "../model/times.js";
import { isCorrectable } from "./states.js";

export type EarlyReport = EntryOf<"reported-early">;

/** These say nothing about how the game has ended. */
const ASIDES: GameEntry["kind"][] = ["proved", "tallied", "explained", "proposed", "declined", "moved", "postponed"];

/** The report that waits for the other side's word. Until then the game has no result. */
export function findEarlyReport(season: Season, match: Match): EarlyReport | undefined {
  if (match.result || !sidesAgreeTimes(season.calendar)) return undefined;
  const latest = historyOfGame(season, match.id).findLast(({ kind }) => !ASIDES.includes(kind));
  const isOfTheseSides = latest?.home === match.home && latest.away === match.away;
  return isOfTheseSides && latest.kind === "reported-early" ? latest : undefined;
}

/** Nobody cheats by reporting a defeat, so that counts at once. */
export function needsConfirmation(season: Season, match: Match, side: Side, verdict: Verdict, now: Instant): boolean {
  const isEarly =
    sidesAgreeTimes(season.calendar) &&
    startOf(season, match) > now &&
    (isInWindow(season, match) || matchdayById(season, match.matchday).startsAt > now);
  // Otherwise a side could report a defeat, and correct it to a win.
  const isUnanswered = !match.result || isCorrectable(match.result, side, now);
  return isEarly && isUnanswered && winnerOf(verdict) !== otherSide(side);
}
