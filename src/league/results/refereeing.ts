// A referee's word on a game. It counts as an organiser's does, but only for a game that has begun and is not settled.

import { HOUR, type Instant } from "../../base/time.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { agree, type Verdict } from "../../standings/verdict.js";
import { hasStartCome } from "../day/outlook.js";
import { refusal } from "../day/problems.js";
import type { Stamp } from "../model/edit.js";
import {
  isDisputed,
  matchById,
  matchdayById,
  matchesOf,
  namesOf,
  requireRunning,
  verdictOfGame,
} from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { isScheduled, playingDateOf, sortByStart, todayOf } from "../model/times.js";
import { isRefereeOf, type Member } from "../roster/access.js";
import { decideResult } from "./deciding.js";
import { requireReportsLeft } from "./reporting.js";
import { CORRECTION_HOURS } from "./states.js";
import { isFresh } from "./which-game.js";

/** A hall may run ahead of its timetable, so there it is enough that the day has begun. */
function mayHaveBeenPlayed(season: Season, match: Match, now: Instant): boolean {
  const isDayOn =
    hasTimetable(season.calendar) &&
    !playsWhenReady(season.calendar) &&
    matchdayById(season, match.matchday).startsAt <= now &&
    playingDateOf(season, match) === todayOf(season, now);
  return isDayOn || hasStartCome(season, match, now);
}

/** Whether this member entered the result, and may still correct it. */
function isOwnFreshWord({ history }: Season, { result }: Match, memberId: string | undefined, now: Instant): boolean {
  const entry = result?.state === "decided" ? history[result.entry] : undefined;
  return entry?.kind === "refereed" && entry.by === memberId && now - entry.at < CORRECTION_HOURS * HOUR;
}

/** The referee overrules what one side has reported. The sides may dispute the result, as any other. */
export function refereeResult(league: League, matchId: GameId, verdict: Verdict, stamp: Stamp): League {
  requireRunning(league);
  const match = matchById(league, matchId);
  if (!mayHaveBeenPlayed(league, match, stamp.at)) throw refusal("refereeTooEarly", namesOf(league, match));
  const known = verdictOfGame(match);
  if (!match.result || match.result.state === "reported" || isOwnFreshWord(league, match, stamp.by, stamp.at)) {
    requireReportsLeft(league, match, undefined, stamp);
    return decideResult(league, matchId, verdict, stamp, "refereed");
  }
  if (known && agree(known, verdict) && !isDisputed(match)) return league;
  throw refusal("notYoursToDecide", namesOf(league, match));
}

/** The games that a referee's score may be about: those that have begun, or else the one just entered and the next. */
export function findDutiesToReport(season: Season, member: Member, now: Instant): { due: Match[]; near: Match[] } {
  const duties = sortByStart(
    season,
    matchesOf(season).filter((match) => isRefereeOf(season, match, member)),
  );
  const due = duties.filter((match) => !match.result && hasStartCome(season, match, now));
  const isOpenToWord = (match: Match): boolean =>
    isOwnFreshWord(season, match, member.id, now) ||
    (match.result?.state === "reported" && isFresh(season, match, now));
  const next = duties.find((match) => isScheduled(match) && !due.includes(match));
  return { due, near: [...duties.filter(isOpenToWord).slice(-1), ...(next ? [next] : [])] };
}
