// Puts a plan in force. Fixed games stay as they are, and any other keeps its id wherever it lands.

import { giveWay } from "../../base/give-way.js";
import { groupBy } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { pairKey } from "../../schedule/plan.js";
import { addMatchdays, addTableMatchdays, trimMatchdays } from "../dates/matchdays.js";
import { notBeforeItsRound, placeGames, type UnplacedMatch } from "../dates/placing.js";
import { fillTimetable, type PlaceGames } from "../dates/timetabling.js";
import { withGames } from "../model/edit.js";
import { tableMatchesOf } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { PlannedGame } from "../model/preview.js";
import { playoffsOf, TABLE_STAGE } from "../model/stage.js";
import { settleWithdrawals } from "../roster/withdrawal.js";
import { addTies, changeTable, removeTies } from "../stages/playoffs.js";
import { isFixed } from "./request.js";

export type LeaguePlan = readonly (readonly PlannedGame[])[];

/** The games that stay in their round, at most with the other side as host, and those that need a place. */
function sortOutGames(league: League, plan: LeaguePlan): { kept: Match[]; unplaced: UnplacedMatch[] } {
  const keyOf = (game: PlannedGame, round: number): string => `${round} ${pairKey(game)}`;
  const wanted = new Map(
    plan.flatMap((games, index) =>
      games.map(({ home, away }) => [keyOf({ home, away }, index + 1), { home, away, round: index + 1 }]),
    ),
  );
  const kept: Match[] = [];
  const loose: Match[] = [];
  for (const match of tableMatchesOf(league)) {
    const planned = wanted.get(keyOf(match, match.round));
    wanted.delete(keyOf(match, match.round));
    if (isFixed(league, match) || planned?.home === match.home) kept.push(match);
    else if (planned) kept.push({ ...match, ...planned });
    else loose.push(match);
  }
  const meetings = groupBy(loose, pairKey);
  let id = league.nextId.game;
  const unplaced = [...wanted.values()].map((planned): UnplacedMatch => {
    const candidates = meetings.get(pairKey(planned)) ?? [];
    const [old] = candidates.splice(
      Math.max(
        0,
        candidates.findIndex(({ home }) => home === planned.home),
      ),
      1,
    );
    return { id: old?.id ?? id++, stage: TABLE_STAGE, sequence: old?.sequence, result: old?.result, ...planned };
  });
  return { kept, unplaced };
}

/** Games whose round is unchanged keep their day, time and court. */
export function withPlan(league: League, plan: LeaguePlan, now: Instant): League {
  return changeTable({ ...league, status: "running" }, now, (table) => {
    const { kept, unplaced } = sortOutGames(table, plan);
    const base = hasTimetable(league.calendar) ? table : addTableMatchdays(table, plan.length, now);
    const placed = placeGames({ ...base, games: kept }, unplaced, now, notBeforeItsRound(table));
    const isShorter = placed.matchdays.some(({ round }) => !round || round > plan.length);
    return settleWithdrawals(isShorter && !playoffsOf(league) ? trimMatchdays(placed) : placed);
  });
}

/** For a season that nobody has planned around yet: a timetable is filled afresh, and the play-offs follow it. */
export async function layOutSeason(league: League, plan: LeaguePlan, place: PlaceGames, now: Instant): Promise<League> {
  await giveWay();
  const table = { ...removeTies(league), seeding: undefined };
  if (!hasTimetable(league.calendar)) {
    const planned = withPlan(table, plan, now);
    await giveWay();
    return addTies(playoffsOf(league) ? trimMatchdays(planned) : planned, now);
  }
  const { kept, unplaced } = sortOutGames(table, plan);
  await giveWay();
  const opened = addMatchdays({ ...table, status: "running" }, table.matchdays.length ? [] : [undefined], now);
  const matchday = opened.matchdays.at(-1)?.id ?? 1;
  const all = settleWithdrawals(
    withGames(opened, [
      ...kept,
      ...unplaced.map((match): Match => ({ ...match, matchday, slot: { kind: "planned" } })),
    ]),
  );
  const stays = new Set(kept.filter((match) => isFixed(table, match)));
  const free = tableMatchesOf(all).filter((match) => !stays.has(match));
  return addTies(await fillTimetable(all, free, place, now), now);
}
