// One game gets a time of its own: from an organiser, or by agreement.

import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import type { Side } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, type Stamp, withGame } from "../model/edit.js";
import { gameById, matchById, matchdayById, namesOf, requireRunning } from "../model/fixtures.js";
import { type Game, isMatch, type Slot } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { isInWindow, isPostponed, startOf } from "../model/times.js";
import { findTeamClash, freeCourtsAt } from "./clashes.js";

function requireOpen(league: League, game: Game): void {
  requireRunning(league);
  if (game.result) throw refusal("alreadyPlayed", namesOf(league, game));
}

/** The court that the game would get at that time, where the league counts its courts. */
function requirePlaceAt(league: League, game: Game, startsAt: Instant): number | undefined {
  requireOpen(league, game);
  const clash = findTeamClash(league, game, startsAt);
  // Without a timetable the length of a game is a guess, so games that merely overlap get a warning.
  const isCertain = clash && (hasTimetable(league.calendar) || startOf(league, clash) === startsAt);
  if (isCertain && isMatch(clash)) throw refusal("gameClash", namesOf(league, clash));
  const [court] = freeCourtsAt(league, game, startsAt);
  if (league.calendar.courts && court === undefined) throw refusal("courtsTaken");
  return court;
}

function withSlot(league: League, game: Game, slot: Slot): League {
  return withGame(league, { ...game, slot, proposal: undefined });
}

/** The game stays in its round, and only its time changes. */
export function moveGame(
  league: League,
  gameId: GameId,
  startsAt: Instant,
  how: "moved" | "agreed",
  stamp: Stamp,
): League {
  const game = gameById(league, gameId);
  const court = requirePlaceAt(league, game, startsAt);
  const planned: Slot = { kind: "planned", court };
  const isBackWithItsDay =
    startsAt === matchdayById(league, game.matchday).startsAt && league.calendar.days.kind !== "any-day";
  const moved = withSlot(league, game, isBackWithItsDay ? planned : { kind: how, startsAt, court });
  return isMatch(game) ? appendHistory(moved, { ...stamp, ...aboutMatch(game), kind: "moved", startsAt }) : moved;
}

export function postponeGame(league: League, gameId: GameId, stamp: Stamp): League {
  const game = gameById(league, gameId);
  requireOpen(league, game);
  if (isPostponed(game)) return league;
  const postponed = withSlot(league, game, { kind: "postponed" });
  return isMatch(game) ? appendHistory(postponed, { ...stamp, ...aboutMatch(game), kind: "postponed" }) : postponed;
}

/** A new proposal replaces the last. */
export function propose(league: League, matchId: GameId, side: Side, startsAt: Instant): League {
  const match = matchById(league, matchId);
  requirePlaceAt(league, match, startsAt);
  return withGame(league, { ...match, proposal: { side, startsAt } });
}

export function acceptProposal(
  league: League,
  matchId: GameId,
  side: Side | "organiser",
  startsAt: Instant,
  stamp: Stamp,
): League {
  const match = matchById(league, matchId);
  const { proposal } = match;
  if (startOf(league, match) === startsAt && !isInWindow(league, match)) return league;
  if (proposal?.startsAt !== startsAt) throw refusal("proposalGone");
  if (proposal.side === side) throw refusal("ownProposal");
  if (startsAt < stamp.at) throw refusal("proposalExpired");
  return moveGame(league, matchId, startsAt, "agreed", stamp);
}

/** The opponent turns it down, or the proposer takes it back. */
export function declineProposal(league: League, matchId: GameId, startsAt: Instant): League {
  const match = matchById(league, matchId);
  if (match.proposal?.startsAt !== startsAt) throw refusal("proposalGone");
  return withGame(league, { ...match, proposal: undefined });
}
