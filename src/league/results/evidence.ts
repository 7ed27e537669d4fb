// What backs a result up, and why a side disputes it. Both are entries of the history.

import { looksBlank, tidyName } from "../../base/names.js";
import { isSame } from "../../base/objects.js";
import type { Side } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, type Stamp } from "../model/edit.js";
import { isDisputed, matchById, namesOf } from "../model/fixtures.js";
import { SIDES } from "../model/game.js";
import {
  type EntryOf,
  entriesAbout,
  entriesSince,
  historyOfGame,
  MAX_REASON_LENGTH,
  type ResultProof,
} from "../model/history.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";

/** One for each game of a series. */
const MAX_PROOFS = 7;
const MAX_REASONS = 3;

export const proofsOf = (season: Season, gameId: GameId): EntryOf<"proved">[] =>
  entriesAbout(season, gameId).filter((entry) => entry.kind === "proved");

/** Organisers and referees have no side. */
export function requireProofsLeft(season: Season, gameId: GameId, side: Side | undefined, count: number): void {
  if (proofsOf(season, gameId).filter((entry) => entry.side === side).length + count > MAX_PROOFS)
    throw refusal("tooManyProofs", { limit: MAX_PROOFS });
}

export function addProof(
  league: League,
  gameId: GameId,
  side: Side | undefined,
  proof: ResultProof,
  stamp: Stamp,
): League {
  if (proofsOf(league, gameId).some((entry) => isSame(entry.proof, proof))) return league;
  return appendHistory(league, { ...stamp, ...aboutMatch(matchById(league, gameId)), kind: "proved", proof, side });
}

/** Those given since the game's result was last settled. */
const reasonsIn = (season: Season, gameId: GameId): EntryOf<"explained">[] =>
  entriesSince(historyOfGame(season, gameId), "cleared", "decided", "confirmed").filter(
    (entry) => entry.kind === "explained",
  );

/** Each side's latest reason in the present dispute. */
export const reasonsOf = (season: Season, gameId: GameId): EntryOf<"explained">[] =>
  SIDES.flatMap((side) => reasonsIn(season, gameId).findLast((entry) => entry.side === side) ?? []);

export function requireDisputed(season: Season, gameId: GameId): void {
  const match = matchById(season, gameId);
  if (!isDisputed(match)) throw refusal("notDisputed", namesOf(season, match));
}

export function addReason(league: League, gameId: GameId, side: Side, typed: string, stamp: Stamp): League {
  requireDisputed(league, gameId);
  const reason = tidyName(typed);
  if (looksBlank(reason)) throw refusal("emptyReason");
  if (reason.length > MAX_REASON_LENGTH) throw refusal("reasonTooLong", { limit: MAX_REASON_LENGTH });
  if (reasonsIn(league, gameId).filter((entry) => entry.side === side).length >= MAX_REASONS)
    throw refusal("tooManyReasons", { limit: MAX_REASONS });
  return appendHistory(league, { ...stamp, ...aboutMatch(matchById(league, gameId)), kind: "explained", reason, side });
}
