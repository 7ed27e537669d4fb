// A league that was planned elsewhere, taken over as it is.

import { MAX_LEGS } from "../base/limits.js";
import { commonest, itemAt } from "../base/lists.js";
import { type LocalDate, type LocalTime, SATURDAY } from "../calendar/calendar.js";
import { addDays, instantOf, weekdayOf } from "../calendar/dates.js";
import { mostMeetings } from "../schedule/measure.js";
import { anchored, dated, roundsFor } from "./dating.js";
import type { Stamp } from "./edit.js";
import { isClosed, isFinished, namesOf } from "./fixtures.js";
import type { League, PlannedGame } from "./league.js";

import { asHistory, backdated, withVerdicts } from "./played-rounds.js";
import { refusal } from "./problems.js";
import type { Match } from "./season.js";

export type DatedGame = PlannedGame & { date?: LocalDate; time?: LocalTime };

export function legsIn(league: League, rounds: readonly (readonly PlannedGame[])[]): number {
  const { count, game } = mostMeetings(rounds.flat());
  if (game && count > MAX_LEGS) throw refusal("tooManyMeetings", { ...namesOf(league, game), limit: MAX_LEGS });
  return count;
}

/** A round falls on the date of most of its games, and the others keep a time of their own. */
export function withFixtures(league: League, plan: readonly (readonly DatedGame[])[], stamp: Stamp): League {
  const { calendar } = league;
  const now = stamp.at;
  let id = 1;
  let lastDated = -1;
  const rounds = roundsFor(league, plan.length, now).map((blank, index) => {
    const games = itemAt(plan, index);
    const dates = games.flatMap((game) => game.date ?? []);
    const saturdays = calendar.days.weekend ? dates.filter((day) => weekdayOf(day) === SATURDAY) : [];
    const date = commonest(saturdays) ?? commonest(dates);
    const time = commonest(games.filter((game) => game.date === date).map((game) => game.time));
    const round = date ? anchored(calendar, blank, date, time) : blank;
    if (date) lastDated = index;
    const matches = games.map(({ home, away, ...when }): Match => {
      const startsAt = when.date && instantOf(when.date, when.time ?? time ?? calendar.time, calendar.timezone);
      return { id: id++, home, away, ...(startsAt && startsAt !== round.startsAt && { startsAt }) };
    });
    return { ...round, matches };
  });
  const scored = withVerdicts({ ...league, rounds }, plan, stamp);
  const crowned = isFinished(scored) || undefined;
  if (lastDated < 0) {
    const played =
      scored.rounds.findLastIndex(
        (round) => 2 * round.matches.filter((match) => match.result).length > round.matches.length,
      ) + 1;
    return { ...backdated(scored, played, now), crowned };
  }
  const start = addDays(itemAt(rounds, lastDated).date, 1);
  const settled = dated({ ...calendar, start }, scored.rounds, lastDated + 1, now).map((round) =>
    round.endsAt <= now || isClosed(round) ? asHistory(round, now) : round,
  );
  return { ...scored, rounds: settled, crowned };
}
