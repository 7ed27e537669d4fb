// A league that was planned elsewhere, taken over as it is.

import { MAX_LEGS } from "../../base/limits.js";
import { commonest, groupBy, itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { type LocalDate, type LocalTime, SATURDAY } from "../../calendar/calendar.js";
import { addDays, clockMinutesTo, covers, instantOf, weekdayOf } from "../../calendar/dates.js";
import { holdsAllGames, playsByWeekends, playsByWeeks } from "../../calendar/kinds.js";
import { daysCovered } from "../../calendar/playing-days.js";
import { DAWN, hasTimetable } from "../../calendar/start-times.js";
import { mostMeetings } from "../../schedule/measure.js";
import { addMatchdays, assignDates, restartOn } from "../dates/matchdays.js";
import { labelMatchdays } from "../dates/placing.js";
import { type Stamp, withGames, withPosted } from "../model/edit.js";
import { gamesOn, isClosed, matchdayById, namesOf } from "../model/fixtures.js";
import type { Game, Match, Matchday, Slot } from "../model/game.js";
import type { League } from "../model/league.js";
import type { PlannedGame } from "../model/preview.js";
import { refusal } from "../model/problems.js";
import { TABLE_STAGE } from "../model/stage.js";
import { hasOwnTime, startOf } from "../model/times.js";
import { backdateRounds, enterVerdicts, markAsPast } from "./played-rounds.js";

export interface DatedGame extends PlannedGame {
  date?: LocalDate;
  time?: LocalTime;
  court?: string;
  venue?: string;
  postponed?: true;
  cancelled?: true;
}

export type ImportedGame = DatedGame & { id: number; round: number };

export function legsIn(league: League, rounds: readonly (readonly PlannedGame[])[]): number {
  const { count, game } = mostMeetings(rounds.flat());
  if (game && count > MAX_LEGS) throw refusal("tooManyMeetings", { ...namesOf(league, game), limit: MAX_LEGS });
  return count;
}

/** In a timetable whose days begin at `first`, a game in the small hours belongs to the evening before. */
export const playingDateIn = ({ date, time = DAWN }: DatedGame, first: LocalTime): LocalDate | undefined =>
  date && time < DAWN && first >= DAWN ? addDays(date, -1) : date;

/** A timetable has a matchday for each date. Any other league has one for each round, unless one window holds them all. */
function sortIntoMatchdays(league: League, rounds: readonly ImportedGame[][]): ImportedGame[][] {
  if (holdsAllGames(league.calendar)) return [rounds.flat()];
  if (!hasTimetable(league.calendar)) return [...rounds];
  const dateOf = (game: DatedGame): LocalDate | undefined => playingDateIn(game, league.calendar.time);
  const firstDate = rounds.flat().map(dateOf).find(Boolean) ?? "";
  const usualDates = rounds.map((games) => commonest(games.map(dateOf)) ?? firstDate);
  const byDate = groupBy(rounds.flat(), (game) => dateOf(game) ?? itemAt(usualDates, game.round - 1));
  return [...byDate].sort(([one], [other]) => one.localeCompare(other)).map(([, games]) => games);
}

/** A matchday falls on the date of most of its games. */
function dateMatchday({ calendar }: League, blank: Matchday, games: readonly ImportedGame[]): Matchday {
  const played = games.map((game) => (hasTimetable(calendar) ? playingDateIn(game, calendar.time) : game.date));
  const dates = played.flatMap((date) => date ?? []).sort();
  const saturdays = playsByWeekends(calendar) ? dates.filter((day) => weekdayOf(day) === SATURDAY) : [];
  const date = playsByWeeks(calendar) ? dates[0] : (commonest(saturdays) ?? commonest(played));
  if (!date) return blank;
  const usualTime = commonest(games.filter((game) => game.date === date).map((game) => game.time));
  return restartOn(calendar, blank, date, hasTimetable(calendar) ? undefined : usualTime);
}

/** In a timetable a game moves with its day. Elsewhere, one that differs from its matchday keeps a time of its own. */
function slotFor({ calendar }: League, matchday: Matchday, game: ImportedGame, usualTime: LocalTime): Slot {
  if (game.postponed && !game.verdict) return { kind: "postponed" };
  if (!game.date) return { kind: "planned" };
  const time = game.time ?? usualTime;
  const startsAt = instantOf(game.date, time, calendar.timezone);
  const index = calendar.courts?.indexOf(game.court ?? "") ?? -1;
  const court = index < 0 ? undefined : index;
  const after = clockMinutesTo(matchday.startsAt, game.date, time, calendar.timezone);
  const followsItsDay = after === 0 || (after > 0 && hasTimetable(calendar));
  const onItsDay = (!playsByWeeks(calendar) && covers([daysCovered(calendar, matchday.date)], game.date)) || undefined;
  return followsItsDay
    ? { kind: "planned", after: after || undefined, court }
    : { kind: "moved", startsAt, court, onItsDay };
}

/** A game at another hour of its matchday is in that day's post, and needs no call of its own. */
function markCoveredByTheirPosts(league: League): League {
  const covered = league.games.filter((game) => {
    const { startsAt, endsAt } = matchdayById(league, game.matchday);
    return hasOwnTime(game) && !game.result && Math.abs(startOf(league, game) - startsAt) < endsAt - startsAt;
  });
  return withPosted(league, { called: Object.fromEntries(covered.map((game) => [game.id, startOf(league, game)])) });
}

function settleUndatedMatchdays(league: League, lastDated: number, now: Instant): League {
  if (lastDated < 0) {
    const isMostlyPlayed = ({ id }: Matchday): boolean =>
      2 * gamesOn(league, id).filter((game) => game.result).length > gamesOn(league, id).length;
    return backdateRounds(league, league.matchdays.findLast(isMostlyPlayed)?.round ?? 0, now);
  }
  const start = addDays(itemAt(league.matchdays, lastDated).date, 1);
  const matchdays = assignDates({ ...league.calendar, start }, league.matchdays, (_, index) => index <= lastDated, now);
  const dated = { ...league, matchdays };
  const isPast = ({ id, endsAt }: Matchday): boolean =>
    endsAt <= now || (isClosed(dated, id) && gamesOn(dated, id).some((game) => game.result));
  return markAsPast(markCoveredByTheirPosts(dated), matchdays.filter(isPast), now);
}

export type Placed = Pick<Game, "matchday" | "slot">;

/** Gives a league without matchdays these games on their dates. Their results decide which undated rounds are past. */
export function dateImportedGames(
  league: League,
  rounds: readonly ImportedGame[][],
  makeGame: (game: ImportedGame, placed: Placed) => Game,
  addResults: (dated: League) => League,
  now: Instant,
): League {
  const days = sortIntoMatchdays(league, rounds);
  const blank = addMatchdays(
    { ...league, status: "running" },
    days.map((_, index) => (holdsAllGames(league.calendar) ? undefined : index + 1)),
    now,
  );
  const matchdays = blank.matchdays.map((matchday, index) => dateMatchday(league, matchday, itemAt(days, index)));
  const games = days.flatMap((own, index) => {
    const matchday = itemAt(matchdays, index);
    const usualTime = commonest(own.map(({ time }) => time)) ?? league.calendar.time;
    return own.map((game) =>
      makeGame(game, { matchday: matchday.id, slot: slotFor(league, matchday, game, usualTime) }),
    );
  });
  const placed = withGames({ ...blank, matchdays }, games);
  return settleUndatedMatchdays(
    addResults(hasTimetable(league.calendar) ? labelMatchdays(placed) : placed),
    days.findLastIndex((own) => own.some(({ date }) => date)),
    now,
  );
}

export function withFixtures(league: League, plan: readonly (readonly DatedGame[])[], stamp: Stamp): League {
  let id = league.nextId.game;
  return dateImportedGames(
    league,
    plan.map((games, index) => games.map((game) => ({ ...game, id: id++, round: index + 1 }))),
    ({ id, round, home, away }, placed): Match => ({ id, stage: TABLE_STAGE, round, home, away, ...placed }),
    (dated) => enterVerdicts(dated, plan, stamp),
    stamp.at,
  );
}
