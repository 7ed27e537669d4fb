// Which ties the play-offs have, and their first dates.

import { groupBy, range } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { trimMatchdays } from "../dates/matchdays.js";
import type { UnplacedGame } from "../dates/placing.js";
import { placeGames } from "../dates/placing.js";
import { goesWithItsDay } from "../dates/same-day.js";
import { withGame, withGames, withMatchday } from "../model/edit.js";
import {
  activeTeams,
  gameById,
  hasStarted,
  isAnnounced,
  isPlayoffDay,
  matchdayById,
  requireRunning,
  tableMatchesOf,
  tableRoundCountOf,
  tiesOf,
  tiesOfDivision,
} from "../model/fixtures.js";
import type { Matchday, Tie } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { playoffsOf, withQualifiers } from "../model/stage.js";
import { endOf, hasChosenSlot, isDatedByHand, startOf } from "../model/times.js";
import { SYSTEMS } from "../systems/index.js";
import { hasBegun, havePlayoffsBegun } from "./progress.js";
import { bracketDivisionsOf, qualifierCountOf } from "./seeding.js";

/** How many teams the division's bracket was laid out for. */
export const bracketSizeOf = (season: Season, division: number): number =>
  tiesOfDivision(season, division).flatMap(({ tie }) => tie.sources.filter((source) => "seed" in source)).length;

/** Finds a tie of the season by its position in the division's bracket. */
function indexBracket(season: Season, division: number): (roundsToGo: number, index: number) => Tie | undefined {
  const rounds = [...groupBy(tiesOfDivision(season, division), ({ round }) => round).values()].reverse();
  return (roundsToGo, index) => rounds[roundsToGo]?.[index];
}

/** The league without its ties, and without the last matchdays if only ties were on them and nobody has heard of them. */
export function removeTies(league: League): League {
  if (tiesOf(league).length === 0) return league;
  const isKept = ({ id }: Matchday): boolean => !isPlayoffDay(league, id) || isAnnounced(league, id);
  const matchdays = league.matchdays.slice(0, league.matchdays.findLastIndex(isKept) + 1);
  return { ...league, matchdays, games: tableMatchesOf(league) };
}

/** When the last planned game ends. Games that were moved to another day do not count. */
function endOfPlannedGames(league: League, wholeDay: boolean): Instant {
  return league.games
    .filter((game) => game.slot.kind === "planned" || goesWithItsDay(league, game))
    .reduce(
      (latest, game) => Math.max(latest, wholeDay ? matchdayById(league, game.matchday).endsAt : endOf(league, game)),
      0,
    );
}

/** Gives ties that were laid out again the times, and their matchdays the dates, that people had chosen for them. */
function keepChosenDates(before: Season, league: League): League {
  return tiesOf(before).reduce((kept, old) => {
    const tie = tiesOf(kept).find(({ id }) => id === old.id);
    if (!tie) return kept;
    if (hasChosenSlot(old)) return withGame(kept, { ...tie, slot: old.slot });
    const [oldDay, day] = [matchdayById(before, old.matchday), matchdayById(kept, tie.matchday)];
    const isToBeMoved = isDatedByHand(oldDay) && !isDatedByHand(day) && oldDay.startsAt !== day.startsAt;
    if (!isToBeMoved || !isPlayoffDay(before, oldDay.id) || !isPlayoffDay(kept, day.id)) return kept;
    const { date, startsAt, endsAt } = oldDay;
    return withMatchday(kept, { ...day, date, startsAt, endsAt, movedFrom: day.date });
  }, league);
}

/** Adds the play-offs after the table, with all finals in the last round. A tie that `before` has too keeps its id. */
export function addTies(league: League, now: Instant, before: Season = league): League {
  const playoffs = playoffsOf(league);
  if (!playoffs) return league;
  let nextId = league.nextId.game;
  const brackets = bracketDivisionsOf(league).map((division) => {
    const oldTieAt = indexBracket(before, division);
    return SYSTEMS[playoffs.system].layOut(
      qualifierCountOf(league, division),
      (roundsToGo, index) => oldTieAt(roundsToGo, index)?.id ?? nextId++,
    );
  });
  const roundCount = Math.max(...brackets.map((rounds) => rounds.length));
  const tableRounds = tableRoundCountOf(league);
  const { gamesPerDay = 1 } = league.calendar;
  const laidOut = range(0, roundCount - 1).reduce((season, index) => {
    const ties = brackets.flatMap((rounds, division): UnplacedGame[] =>
      (rounds[index - roundCount + rounds.length] ?? []).map(({ id, sources }) => ({
        id,
        stage: playoffs.id,
        round: tableRounds + index + 1,
        tie: { division, sources },
      })),
    );
    const needsNewDay = gamesPerDay !== "all" && index % gamesPerDay === 0;
    const from = hasTimetable(league.calendar) ? endOfPlannedGames(season, needsNewDay) : 0;
    return placeGames(season, ties, now, () => from);
  }, league);
  return keepChosenDates(before, laidOut);
}

function hasRightSize(season: Season, division: number): boolean {
  const count = qualifierCountOf(season, division);
  return bracketSizeOf(season, division) === (count > 1 ? count : 0);
}

/** A bracket that has lost teams before its own start makes do with some of its ties, where and when they were planned. */
function shrinkBracket(league: League, division: number, now: Instant): League {
  const playoffs = playoffsOf(league);
  const count = qualifierCountOf(league, division);
  const isUnderWay = tiesOfDivision(league, division).some((tie) => hasBegun(league, tie, now));
  if (!playoffs || isUnderWay || count >= bracketSizeOf(league, division)) return league;
  const oldTieAt = indexBracket(league, division);
  const shrunk = SYSTEMS[playoffs.system]
    .layOut(count, (roundsToGo, index) => oldTieAt(roundsToGo, index)?.id ?? 0)
    .flat()
    .map(({ id, sources }) => emptyTie({ ...gameById(league, id), tie: { division, sources } }));
  return withGames(league, [...league.games.filter((game) => game.tie?.division !== division), ...shrunk]);
}

/** The tie without its teams and its result. */
export function emptyTie({ id, stage, round, matchday, slot, venueId, sequence, tie }: Tie): Tie {
  return { id, stage, round, matchday, slot, venueId, sequence, tie };
}

/** Lays the play-offs out anew where they no longer fit the number of teams. */
export function refitTies(league: League, now: Instant): League {
  const divisions = bracketDivisionsOf(league);
  if (!hasStarted(league) || divisions.every((division) => hasRightSize(league, division))) return league;
  if (havePlayoffsBegun(league, now))
    return divisions.reduce((season, division) => shrinkBracket(season, division, now), league);
  const seeding = league.seeding && playoffsOf(league) ? { ...league.seeding, seeds: [] } : undefined;
  return addTies({ ...trimMatchdays(removeTies(league)), seeding }, now, league);
}

/** Changes the games of the table. The play-offs keep their places, unless the table now runs into them. */
export function changeTable(league: League, now: Instant, change: (table: League) => League): League {
  if (havePlayoffsBegun(league, now)) throw refusal("playoffsBegun");
  return restoreTies(league, change(removeTies(league)), now);
}

/** Gives a changed table the play-offs that the league had before. */
export function restoreTies(before: League, table: League, now: Instant): League {
  const ties = tiesOf(before);
  const [first] = ties;
  if (!first) return table;
  const tableEnd = endOfPlannedGames(table, table.calendar.gamesPerDay !== "all");
  const stillFits =
    table.calendar === before.calendar &&
    table.games.every(({ round }) => round < first.round) &&
    table.matchdays.every(({ id }, index) => id === before.matchdays[index]?.id) &&
    (!hasTimetable(table.calendar) || ties.every((tie) => startOf(before, tie) >= tableEnd));
  if (!stillFits) return addTies(trimMatchdays(table), now, before);
  const matchdays = [...table.matchdays, ...before.matchdays.slice(table.matchdays.length)];
  return withGames({ ...table, matchdays }, [...table.games, ...ties]);
}

export function requirePlayoffsPossible(season: Season): void {
  const count = playoffsOf(season)?.qualifiers ?? 0;
  const most = Math.max(...bracketDivisionsOf(season).map((division) => qualifierCountOf(season, division)));
  if (count === 1) throw refusal("playoffsOfOne");
  if (hasStarted(season) && count > most)
    throw refusal("tooManyPlayoffTeams", { count, limit: Math.min(most, activeTeams(season).length) });
}

/** With a count of 0 there are no play-offs. */
export function setPlayoffs(league: League, teamCount: number, now: Instant): League {
  if (hasStarted(league)) requireRunning(league);
  if (havePlayoffsBegun(league, now)) throw refusal("playoffsBegun");
  const changed = withQualifiers(league, teamCount);
  requirePlayoffsPossible(changed);
  return refitTies(changed, now);
}
