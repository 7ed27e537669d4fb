// The games of the play-offs: how many there are, and when they are played.
import { groupBy, itemAt, range } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { trimMatchdays } from "../dates/matchdays.js";
import { placeGames, type UnplacedGame } from "../dates/placing.js";
import { withGames } from "../model/edit.js";
import {
  activeTeams,
  hasStarted,
  isSettledByHand,
  matchdayById,
  requireRunning,
  tableRoundCountOf,
  tiesOf,
} from "../model/fixtures.js";
import { type Game, isMatch, isTie } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { endOf, startOf } from "../model/times.js";
import { bracketRoundsFor, layOutBracket } from "./bracket.js";
import { bracketsOf, qualifierCountOf } from "./seeding.js";

export const hasBegun = (season: Season, tie: Game, now: Instant): boolean =>
  isSettledByHand(tie) || (isMatch(tie) && startOf(season, tie) <= now);

export const havePlayoffsBegun = (season: Season, now: Instant): boolean =>
  tiesOf(season).some((tie) => hasBegun(season, tie, now));

/** A knockout has one game fewer than teams. */
export function bracketSizeOf(season: Season, bracket: number): number {
  const games = tiesOf(season).filter(({ tie }) => tie.bracket === bracket).length;
  return games && games + 1;
}

export function removeTies(league: League): League {
  if (!league.games.some(isTie)) return league;
  return trimMatchdays({ ...league, games: league.games.filter((game) => !isTie(game)) });
}

/** When the games so far are over. Those that were moved away hold nothing up. */
function endOfPlannedGames(league: League, wholeDay: boolean): Instant {
  return league.games
    .filter(({ slot }) => slot.kind === "planned")
    .reduce(
      (latest, game) => Math.max(latest, wholeDay ? matchdayById(league, game.matchday).endsAt : endOf(league, game)),
      0,
    );
}

/** Adds the play-offs after the table, with all finals in the last round. They take these ids first. */
export function addTies(league: League, now: Instant, ids: readonly number[] = []): League {
  const spare = [...ids];
  let nextId = league.nextId.game;
  const brackets = bracketsOf(league).map((bracket) =>
    layOutBracket(qualifierCountOf(league, bracket), () => spare.shift() ?? nextId++),
  );
  const roundCount = Math.max(...brackets.map((rounds) => rounds.length));
  const tableRounds = tableRoundCountOf(league);
  const { gamesPerDay = 1 } = league.calendar;
  return range(0, roundCount - 1).reduce((season, index) => {
    const ties = brackets.flatMap((rounds, bracket): UnplacedGame[] =>
      (rounds[index - roundCount + rounds.length] ?? []).map(({ id, sources }) => ({
        id,
        round: tableRounds + index + 1,
        tie: { bracket, sources },
      })),
    );
    const needsNewDay = gamesPerDay !== "all" && index % gamesPerDay === 0;
    const from = hasTimetable(league.calendar) ? endOfPlannedGames(season, needsNewDay) : 0;
    return placeGames(season, ties, now, () => from);
  }, league);
}

const isShapeRight = (season: Season): boolean =>
  bracketsOf(season).every((bracket) => {
    const count = qualifierCountOf(season, bracket);
    return bracketSizeOf(season, bracket) === (bracketRoundsFor(count) ? count : 0);
  });

/** A bracket that has lost teams before its own start makes do with some of its games, where and when they were planned. */
function shrinkBracket(league: League, bracket: number, now: Instant): League {
  const count = qualifierCountOf(league, bracket);
  const ties = tiesOf(league).filter(({ tie }) => tie.bracket === bracket);
  if (count >= bracketSizeOf(league, bracket) || ties.some((tie) => hasBegun(league, tie, now))) return league;
  const rounds = [...groupBy(ties, ({ round }) => round).values()];
  const kept = layOutBracket(count, () => 0).flatMap(({ length }, index, all) =>
    itemAt(rounds, rounds.length - all.length + index).slice(0, length),
  );
  const ids = kept.map(({ id }) => id);
  const shrunk = layOutBracket(count, () => ids.shift() ?? 0)
    .flat()
    .map(({ sources }, index): Game => {
      const { id, round, matchday, slot, sequence } = itemAt(kept, index);
      return { id, round, matchday, slot, sequence, tie: { bracket, sources } };
    });
  return withGames(league, [...league.games.filter((game) => game.tie?.bracket !== bracket), ...shrunk]);
}

/** Lays the play-offs out anew where they no longer fit the number of teams. */
export function refitTies(league: League, now: Instant): League {
  if (!hasStarted(league) || isShapeRight(league)) return league;
  if (havePlayoffsBegun(league, now))
    return bracketsOf(league).reduce((season, bracket) => shrinkBracket(season, bracket, now), league);
  const seeding = league.seeding && league.playoffTeams ? { ...league.seeding, seeds: [] } : undefined;
  return addTies({ ...removeTies(league), seeding }, now);
}

/** Changes the games of the table. The play-offs keep their places, unless the table now runs into them. */
export function changeTable(league: League, now: Instant, change: (table: League) => League): League {
  const ties = tiesOf(league);
  if (ties.length === 0) return change(league);
  if (havePlayoffsBegun(league, now)) throw refusal("playoffsBegun");
  return restoreTies(league, change({ ...league, games: league.games.filter((game) => !isTie(game)) }), now);
}

/** Gives a changed table the play-offs that the league had before. */
export function restoreTies(before: League, table: League, now: Instant): League {
  const ties = tiesOf(before);
  const [first] = ties;
  if (!first) return table;
  const matchdayIds = new Set(table.matchdays.map(({ id }) => id));
  const tableEnd = endOfPlannedGames(table, table.calendar.gamesPerDay !== "all");
  const stillFits =
    table.calendar === before.calendar &&
    table.games.every(({ round }) => round < first.round) &&
    ties.every(
      (tie) => matchdayIds.has(tie.matchday) && (!hasTimetable(table.calendar) || startOf(table, tie) >= tableEnd),
    );
  if (stillFits) return withGames(table, [...table.games, ...ties]);
  const ids = ties.map(({ id }) => id).sort((one, other) => one - other);
  return addTies(trimMatchdays(table), now, ids);
}

export function requirePlayoffsPossible(season: Season): void {
  const { playoffTeams = 0 } = season;
  const most = Math.max(...bracketsOf(season).map((bracket) => qualifierCountOf(season, bracket)));
  if (playoffTeams === 1) throw refusal("playoffsOfOne");
  if (hasStarted(season) && playoffTeams > most)
    throw refusal("tooManyPlayoffTeams", { count: playoffTeams, limit: Math.min(most, activeTeams(season).length) });
}

/** With a count of 0 there are none. */
export function setPlayoffs(league: League, teamCount: number, now: Instant): League {
  if (hasStarted(league)) requireRunning(league);
  if (havePlayoffsBegun(league, now)) throw refusal("playoffsBegun");
  const changed = { ...league, playoffTeams: teamCount || undefined };
  requirePlayoffsPossible(changed);
  return refitTies(changed, now);
}
