// Keeps the days of a Swiss, and its play-offs, in line with its length and with the rounds that are paired.

import { isSame } from "../../../base/objects.js";
import type { Instant } from "../../../base/time.js";
import { hasTimetable } from "../../../calendar/start-times.js";
import { changesSchedule } from "../../dates/conflicts.js";
import { trimMatchdays } from "../../dates/matchdays.js";
import { labelMatchdays, type UnplacedMatch } from "../../dates/placing.js";
import { gamesOn, tableRoundCountOf, tiesOf } from "../../model/fixtures.js";
import type { League } from "../../model/league.js";
import { hasRoundsToPair, type SwissProgress, swissLengthOf } from "../../model/swiss.js";
import { followWithPlayoffs } from "../../stages/playoff-dates.js";
import { addTies, removeTies, restoreTies } from "../../stages/playoffs.js";
import { findBeginning, withAllRounds } from "./forecast.js";

interface Occasion {
  /** The league before the change that is being followed. */
  before?: League;
  /** The games of the next round, if it has just been paired. */
  paired?: readonly UnplacedMatch[];
  /** Sees the whole season, with stand-ins, and may refuse it. */
  check?: (full: League) => void;
}

export function layOutRounds(league: League, now: Instant, { before = league, paired, check }: Occasion = {}): League {
  const table = removeTies(league);
  const startsOf = ({ matchdays }: League): Instant[] => matchdays.map(({ startsAt }) => startsAt);
  const addPlayoffs = (untrimmed: League): League => {
    const full = trimMatchdays(untrimmed);
    const keepsItsTies =
      tiesOf(league)[0]?.round === tableRoundCountOf(full) + 1 && isSame(startsOf(full), startsOf(table));
    const whole = keepsItsTies ? restoreTies(league, full, now) : addTies(full, now, league);
    check?.(whole);
    const followed = followWithPlayoffs(before, whole, now);
    return hasTimetable(league.calendar) ? labelMatchdays(followed) : followed;
  };
  return withAllRounds(table, now, addPlayoffs, paired);
}

/** A round whose games have all left its matchday now begins where they do. */
function followMovedGames(before: League, league: League, swiss: SwissProgress): League {
  const rounds = swiss.rounds.map((record, index) => {
    const isOnItsDay = (season: League): boolean =>
      gamesOn(season, record.matchday).some(({ round }) => round === index + 1);
    if (!record.pairing || isOnItsDay(league) || !isOnItsDay(before)) return record;
    return { ...findBeginning(league, index + 1), pairing: { ...record.pairing, hasOwnPost: undefined } };
  });
  return isSame(rounds, swiss.rounds) ? league : { ...league, swiss: { ...swiss, rounds } };
}

/** After any change. A mere result moves nothing. */
export function followWithRounds(before: League, changed: League, now: Instant): League {
  const { swiss, status } = changed;
  if (!swiss || status !== "running") return changed;
  const hasOtherLength = swissLengthOf(changed) !== swiss.rounds.length;
  if (!hasOtherLength && !changesSchedule(before, changed)) return changed;
  const league = followMovedGames(before, changed, swiss);
  return hasOtherLength || hasRoundsToPair(league) ? layOutRounds(league, now, { before }) : league;
}
