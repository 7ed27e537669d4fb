// Finds dates for a table's games, as the moves of a preview.

import { giveWay } from "../../base/give-way.js";
import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { digestOf, newId, replaceGames } from "../model/edit.js";
import { gamesOn, matchdayById, tableMatchesOf, teamIdsOf, verdictOfGame } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Move, PreviewOf } from "../model/preview.js";
import type { Solvers } from "../planning/solvers.js";
import { removeTies, requireTiesUnplayed } from "../stages/playoffs.js";
import { hasRoundEachEvening } from "./evenings.js";
import { refusal } from "./problems.js";
import { needsDate, prepareRequest, type Task } from "./request.js";

export type CatchUp = PreviewOf<"catch-up">;

/** Results come in all evening, and count only for the games that are to move. */
export function basisOfMoves(league: League, offers: readonly Move[][]): string {
  const moving = new Set(offers.flat().map(({ game }) => game));
  return digestOf([
    [league.status, league.calendar, league.rules, league.venues],
    league.teams.map(({ id, withdrawn }) => [id, withdrawn]),
    league.matchdays.map(({ id, startsAt, absent }) => [id, startsAt, absent]),
    tableMatchesOf(league).map(({ id, round, matchday, home, slot, result }) => [
      [id, round, matchday, home, slot],
      moving.has(id) && result?.entry,
    ]),
  ]);
}

export function previewOf(league: League, offers: Move[][], about?: Pick<CatchUp, "absence" | "rescued">): CatchUp {
  return { kind: "catch-up", id: newId(), basis: basisOfMoves(league, offers), offers, ...about };
}

/**
 * A game that was played ahead of its round would keep its teams from playing in that round. So it can go to the evening
 * on which its result came in, if they have no other game there. Returns these games as they would then be.
 */
function findPlayedEarly({ table, released }: Task, now: Instant): Match[] {
  if (!hasRoundEachEvening(table)) return [];
  const found: Match[] = [];
  for (const match of tableMatchesOf(table)) {
    if (match.slot.kind !== "planned" || !verdictOfGame(match) || match.result?.state === "awarded") continue;
    if (matchdayById(table, match.matchday).startsAt <= now) continue;
    const enteredAt = table.history[match.result?.entry ?? -1]?.at ?? 0;
    const { id, round } = table.matchdays.findLast(({ startsAt }) => startsAt <= enteredAt) ?? {};
    if (!id || !round) continue;
    const stays = (game: Match): boolean => game.round === round && !needsDate(game) && !released.has(game.id);
    const busy = [...(gamesOn(table, id) as Match[]), ...found].filter(stays).flatMap(teamIdsOf);
    if (teamIdsOf(match).every((team) => !busy.includes(team))) found.push({ ...match, matchday: id, round });
  }
  return found;
}

export async function findMoves(task: Task, solvers: Solvers, now: Instant): Promise<Move[]> {
  await giveWay();
  const early = findPlayedEarly(task, now);
  const { table, evenings, open, request } = await prepareRequest(
    { ...task, table: replaceGames(task.table, early) },
    now,
  );
  await giveWay();
  const outcome = evenings.length > 0 ? await solvers.catchUp(request) : undefined;
  if (!outcome?.evenings) throw refusal("noRoomToCatchUp");
  const moved = outcome.evenings.flatMap((evening, index) => {
    const { match, planned } = itemAt(open, index);
    return evening === planned ? [] : [{ match, day: itemAt(evenings, evening).day }];
  });
  const makesWay = (played: Match): boolean =>
    moved.some(
      ({ match, day }) =>
        gamesOn(task.table, day.id).some(({ id }) => id === played.id) &&
        (hasTimetable(table.calendar) || teamIdsOf(match).some((team) => teamIdsOf(played).includes(team))),
    );
  const indexOfDay = new Map(table.matchdays.map(({ id }, index) => [id, index]));
  return [
    ...early.filter(makesWay).map(({ id, matchday, home }) => ({
      game: id,
      day: indexOfDay.get(matchday) ?? 0,
      played: { home },
    })),
    ...moved.map(({ match, day }) => ({ game: match.id, day: indexOfDay.get(day.id) ?? 0 })),
  ];
}

/** Gives every postponed game of the table a date, on an evening that has not begun. */
export async function previewCatchUp(league: League, solvers: Solvers, now: Instant): Promise<CatchUp> {
  requireTiesUnplayed(league, now);
  return previewOf(league, [await findMoves({ table: removeTies(league), released: new Set() }, solvers, now)]);
}
