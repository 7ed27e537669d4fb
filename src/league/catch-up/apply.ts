// Puts the moves of a preview in force.

import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { indexRedated } from "../dates/conflicts.js";
import { replaceGames, type Stamp, withNotice } from "../model/edit.js";
import { isAnnounced, matchdayById, tableMatchesOf } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import { findPlayed, type Move, type PlannedGame } from "../model/preview.js";
import { refusal } from "../model/problems.js";
import { courtOf, startOf } from "../model/times.js";
import { enterVerdicts } from "../planning/played-rounds.js";
import { wantThreads } from "../posting/thread.js";
import { changeTable } from "../stages/playoffs.js";
import { markAbsent } from "./absence.js";
import { growTo, hasRoundEachEvening, listEveningRounds } from "./evenings.js";
import { basisOfMoves, type CatchUp } from "./offers.js";
import { addToTheirDays } from "./slots.js";

function moveGames(before: League, moves: readonly Move[], now: Instant): League {
  const table = growTo(before, Math.max(0, ...moves.map(({ day }) => day + 1)), now);
  const rounds = hasRoundEachEvening(before) ? listEveningRounds(table) : [];
  const matches = new Map(tableMatchesOf(table).map((match) => [match.id, match]));
  const inPlace: Match[] = [];
  const arrivals: Match[] = [];
  for (const { game, day: index, played } of moves) {
    const [old, day] = [matches.get(game), itemAt(table.matchdays, index)];
    if (!old || (!played && day.endsAt <= now)) throw refusal("stalePreview");
    const match = played && played.home !== old.home ? { ...old, home: old.away, away: old.home } : old;
    if (played && old.matchday === day.id && startOf(table, old) <= Math.max(now, day.endsAt)) inPlace.push(match);
    else
      arrivals.push({
        ...match,
        matchday: day.id,
        round: rounds[index] ?? old.round,
        slot: { kind: "planned" },
        calledFor: undefined,
      });
  }
  const leaving = new Set(arrivals.map(({ id }) => id));
  const rest = replaceGames({ ...table, games: table.games.filter(({ id }) => !leaving.has(id)) }, inPlace);
  return addToTheirDays(rest, arrivals, findPlayed(moves), now);
}

function enterListedVerdicts(league: League, moves: readonly Move[], stamp: Stamp): League {
  const verdicts = new Map(moves.map(({ game, played }) => [game, played?.verdict]));
  const rounds: PlannedGame[][] = [];
  for (const { id, round, home, away } of tableMatchesOf(league)) {
    const verdict = verdicts.get(id);
    if (verdict) rounds[round - 1] = [...(rounds[round - 1] ?? []), { home, away, verdict }];
  }
  return rounds.length ? enterVerdicts(league, rounds, stamp) : league;
}

/** The open games of the table that have another date, time or court than before. Those told of as played do not count. */
export function findRescheduled(before: League, after: League, moves: readonly Move[]): Match[] {
  const [isRedated, played] = [indexRedated(before, after), findPlayed(moves)];
  const courts = new Map(before.games.map((game) => [game.id, courtOf(game)]));
  return tableMatchesOf(after).filter(
    (match) => !match.result && !played.has(match.id) && (isRedated(match) || courts.get(match.id) !== courtOf(match)),
  );
}

/** `choice` counts the preview's offers from 0. */
export function applyCatchUp(league: League, preview: CatchUp, choice: number, stamp: Stamp): League {
  const { absence, offers } = preview;
  const moves = offers[choice];
  const isOver = absence && matchdayById(league, absence.matchday).endsAt <= stamp.at;
  if (!moves || preview.basis !== basisOfMoves(league, offers) || isOver) throw refusal("stalePreview");
  const marked = { ...(absence ? markAbsent(league, absence.matchday, absence.teams) : league), preview: undefined };
  if (moves.length === 0) return marked;
  const moved = changeTable({ ...marked, proof: undefined }, stamp.at, (table) => moveGames(table, moves, stamp.at));
  const changed = enterListedVerdicts(moved, moves, stamp);
  const games = findRescheduled(league, changed, moves);
  if (games.length === 0) return changed;
  const told = withNotice(changed, { kind: "games-changed", games: games.map(({ id }) => id), cause: "plan" });
  const announced = games.filter(({ matchday }) => isAnnounced(league, matchday));
  return wantThreads(told, announced, stamp.at);
}
