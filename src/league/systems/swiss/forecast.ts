// When the rounds of a Swiss are played. Those that are not paired yet are placed too, with stand-ins for their games,
// so that they keep their days and times, and the play-offs come after them.
import { itemAt, minBy, range } from "../../../base/lists.js";
import { type Instant, MINUTE } from "../../../base/time.js";
import { addDays } from "../../../calendar/dates.js";
import { holdsAllGames, kindOfCalendar, usesAvailability } from "../../../calendar/kinds.js";
import { gameMinutesOf, hasTimetable } from "../../../calendar/start-times.js";
import { lacksDate } from "../../dates/listed-dates.js";
import { addMatchdays, addTableMatchdays, assignDates, returnToRhythm } from "../../dates/matchdays.js";
import { placeGames, type UnplacedMatch } from "../../dates/placing.js";
import { activeTeams, gamesOn } from "../../model/fixtures.js";
import type { Game, Matchday } from "../../model/game.js";
import type { League } from "../../model/league.js";
import { TABLE_STAGE } from "../../model/stage.js";
import { lastPairedRoundOf, type RoundRecord, swissLengthOf } from "../../model/swiss.js";
import { endOf, isScheduled, startOf } from "../../model/times.js";
import { endOfPlannedGames } from "../../stages/tie-slots.js";

const isStandIn = ({ id }: Game): boolean => id < 0;

function makeStandIns(league: League, round: number): UnplacedMatch[] {
  const teams = activeTeams(league);
  return range(0, Math.floor(teams.length / 2) - 1).map((board) => ({
    id: -(round * teams.length + board),
    stage: TABLE_STAGE,
    round,
    home: itemAt(teams, 2 * board).id,
    away: itemAt(teams, 2 * board + 1).id,
  }));
}

/** An evening can still begin while its games would be running, and a weekend or week until half of it is gone. */
function isMissed({ calendar }: League, { startsAt, endsAt }: Matchday, readyAt: Instant): boolean {
  const isEvening = kindOfCalendar(calendar).span === "day";
  return readyAt >= (isEvening ? startsAt + gameMinutesOf(calendar) * MINUTE : (startsAt + endsAt) / 2);
}

/** Moves the round's matchday, and those after it, to the first playing day that it has not missed. */
function putBack(league: League, round: number, readyAt: Instant): League {
  const index = league.matchdays.findIndex((day) => day.round === round);
  let { matchdays } = league;
  for (let day = matchdays[index]; day && isMissed(league, day, readyAt); day = matchdays[index]) {
    const freed = matchdays.with(index, returnToRhythm(day));
    matchdays = assignDates(league.calendar, freed, (_, position) => position < index, 0, addDays(day.date, 1));
  }
  return matchdays === league.matchdays ? league : { ...league, matchdays };
}

/** A round follows the whole round before it. `readyAt` is when that has all its results, as far as is known. */
function placeRound(league: League, games: readonly UnplacedMatch[], readyAt: Instant, now: Instant): League {
  const { calendar } = league;
  const { round } = itemAt(games, 0);
  if (!hasTimetable(calendar)) {
    const grown = addTableMatchdays(league, round, now);
    const hasOwnDay = !usesAvailability(league) && !holdsAllGames(calendar);
    return placeGames(hasOwnDay ? putBack(grown, round, readyAt) : grown, games, now, () => 0);
  }
  const { gamesPerDay = 1 } = calendar;
  const earlier = { ...league, games: league.games.filter((game) => game.round < round) };
  const planned = earlier.games.filter(({ slot }) => slot.kind === "planned");
  const matchday = minBy(planned, (game) => -startOf(league, game))?.matchday;
  const roundsThatDay = new Set(gamesOn(earlier, matchday ?? 0).map((game) => game.round)).size;
  const plannedEnd = endOfPlannedGames(earlier, gamesPerDay !== "all" && roundsThatDay >= gamesPerDay);
  // A start time is kept for as long as its games would still be running.
  const from = Math.max(plannedEnd, readyAt - (gameMinutesOf(calendar) - 1) * MINUTE);
  const opened = league.matchdays.length ? league : addMatchdays(league, [undefined], now);
  return placeGames(
    opened,
    games.map((game) => ({ ...game, matchday })),
    from,
    () => from,
  );
}

function placeRounds(table: League, rounds: readonly (readonly UnplacedMatch[])[], now: Instant): League {
  const findReadyAt = (league: League, games: readonly UnplacedMatch[]): Instant =>
    Math.max(
      now,
      ...league.games.flatMap((game) =>
        isScheduled(game) && game.round < itemAt(games, 0).round ? endOf(league, game) : [],
      ),
    );
  const placed = rounds.reduce((league, games) => placeRound(league, games, findReadyAt(league, games), now), table);
  const added = placed.matchdays.length - Math.max(1, table.matchdays.length);
  const runsOut = placed.matchdays.some(lacksDate) || (table.calendar.days.kind === "one-day" && added > 0);
  // Where there is no later day, the rounds keep their places however late they are.
  return runsOut ? rounds.reduce((league, games) => placeRound(league, games, 0, now), table) : placed;
}

/** Where the round's first game is. */
export function findBeginning(league: League, round: number): RoundRecord {
  const games = league.games.filter((game) => game.round === round);
  const { matchday, slot } = minBy(games, (game) => startOf(league, game)) ?? itemAt(games, 0);
  return { matchday, after: slot.kind === "planned" ? slot.after : undefined };
}

/**
 * Lets `change` see a table that has games in all its rounds. `paired` are those of the next round, if it has just
 * been paired. Any other system's table is whole already.
 */
export function withAllRounds(
  table: League,
  now: Instant,
  change: (full: League) => League,
  paired: readonly UnplacedMatch[] = [],
): League {
  const { swiss } = table;
  if (!swiss || table.games.some(isStandIn)) return change(table);
  const first = (paired[0]?.round ?? lastPairedRoundOf(table)) + 1;
  const standIns = range(first, swissLengthOf(table) ?? 0).map((round) => makeStandIns(table, round));
  const full = change(
    placeRounds(
      table,
      [paired, ...standIns].filter(({ length }) => length),
      now,
    ),
  );
  const rounds = range(1, swissLengthOf(table) ?? 0).map((round) => {
    const known = swiss.rounds[round - 1];
    return known?.pairing ? known : findBeginning(full, round);
  });
  return {
    ...full,
    games: full.games.filter((game) => !isStandIn(game)),
    swiss: { ...swiss, rounds },
  };
}
