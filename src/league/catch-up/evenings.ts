// The matchdays on which a table's open games can still be played. Each is called an evening, also if it is a weekend or a week.

import { range } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { addMatchdays } from "../dates/matchdays.js";
import { type Opening, openingsOn } from "../dates/placing.js";
import { gamesOn, roundCountOf } from "../model/fixtures.js";
import type { Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Season } from "../model/season.js";

/** Whether each matchday of a league without play-offs is one round. A game that changes its matchday then changes its round. */
export function hasRoundEachEvening(table: Season): boolean {
  const { calendar, matchdays } = table;
  const isRound = ({ id, round }: Matchday): boolean => !!round || gamesOn(table, id).length === 0;
  return !hasTimetable(calendar) || ((calendar.gamesPerDay ?? 1) === 1 && matchdays.every(isRound));
}

/** A league without play-offs, with as many further matchdays as it needs to have `count`. */
export function growTo(table: League, count: number, now: Instant): League {
  const [isRound, lastRound] = [hasRoundEachEvening(table), roundCountOf(table)];
  const added = range(1, count - table.matchdays.length).map((offset) => (isRound ? lastRound + offset : undefined));
  return addMatchdays(table, added, now);
}

/** The round of each matchday. One that lost its games, and with them its name, has the round that it left free, if any. */
export function listEveningRounds({ matchdays }: Season): (number | undefined)[] {
  const named = new Set(matchdays.map(({ round }) => round));
  let previous = 0;
  return matchdays.map(({ round }) => {
    const own = round ?? (named.has(previous + 1) ? undefined : previous + 1);
    previous = own ?? previous;
    return own;
  });
}

/** The start times at which a game can still begin. It may be up to half its length late, and the day's last game any later. */
export function findOpeningsLeft(season: Season, day: Matchday, now: Instant): Opening[] {
  const openings = openingsOn(season, day);
  return openings.filter(({ from, to }, index) => now <= (from + to) / 2 || index === openings.length - 1);
}
