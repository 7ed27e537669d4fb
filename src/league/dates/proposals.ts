// The two sides of a game agree on its time.

import { itemAt } from "../../base/lists.js";
import { isSame } from "../../base/objects.js";
import { DAY, type Instant } from "../../base/time.js";
import { addDays, instantOf, mondayOf } from "../../calendar/dates.js";
import { playsByWeeks } from "../../calendar/kinds.js";
import type { Side } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, type Stamp, withGame, withNotice } from "../model/edit.js";
import { matchById, matchdayById } from "../model/fixtures.js";
import { type Game, MAX_PROPOSED_TIMES, type Match, type Proposal } from "../model/game.js";
import { type EntryOf, entriesSince, type GameEntry, historyOfGame } from "../model/history.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { hasPassed, isInWindow, startOf } from "../model/times.js";
import { moveGame, requireSlotAt } from "./moving-games.js";

export const MAX_PINGS_A_DAY = 3;
/** Each proposal is a message in the channel, and a line in the history. */
const MAX_PROPOSALS_A_DAY = 10;
/** A side has at least this long to answer, so that a proposal at the last minute wins no game. */
const TIME_TO_ANSWER = DAY;

export const timesOf = ({ startsAt, laterTimes = [] }: Proposal): Instant[] => [startsAt, ...laterTimes];

/** The proposed times that can still be accepted. */
export const openTimesOf = ({ proposal }: Match, now: Instant): Instant[] =>
  proposal ? timesOf(proposal).filter((time) => !hasPassed(time, now)) : [];

const isProposal = (entry: GameEntry): entry is EntryOf<"proposed"> => entry.kind === "proposed";

/** Whether the other side is pinged, and if not, why. A proposal that is `standing` has changed nothing. */
export type Asking = "pinged" | "standing" | "asked-before" | "pinged-enough";

/** A new proposal replaces the last. */
export function propose(
  league: League,
  matchId: GameId,
  side: Side,
  offered: readonly Instant[],
  stamp: Stamp,
): { league: League; asking: Asking } {
  const match = matchById(league, matchId);
  const times = [...new Set(offered)].sort((one, other) => one - other);
  if (times.length > MAX_PROPOSED_TIMES) throw refusal("tooManyTimes", { limit: MAX_PROPOSED_TIMES });
  for (const time of times) requireSlotAt(league, match, time, "agreed");
  const proposal = { side, startsAt: itemAt(times, 0), laterTimes: times.length > 1 ? times.slice(1) : undefined };
  const earlier = historyOfGame(league, matchId).filter(isProposal);
  const today = earlier.filter(({ at }) => stamp.at - at < DAY);
  const wasAsked = earlier.some((entry) => entry.side === side && !entry.isSilent && isSame(entry.times, times));
  const isPingedEnough = today.filter(({ isSilent }) => !isSilent).length >= MAX_PINGS_A_DAY;
  const asking = wasAsked ? "asked-before" : isPingedEnough ? "pinged-enough" : "pinged";
  if (asking !== "pinged" && isSame(match.proposal, proposal)) return { league, asking: "standing" };
  if (today.filter((entry) => entry.side === side).length >= MAX_PROPOSALS_A_DAY)
    throw refusal("tooManyProposals", { limit: MAX_PROPOSALS_A_DAY });
  const isSilent = asking !== "pinged" || undefined;
  const entry = { ...stamp, ...aboutMatch(match), kind: "proposed" as const, side, times, isSilent };
  return { league: appendHistory(withGame(league, { ...match, proposal }), entry), asking };
}

/** Whether this start lies after the week that follows the game's own. */
export function isPutOffLong(season: Season, game: Game, startsAt: Instant): boolean {
  const { calendar } = season;
  const { date, endsAt } = matchdayById(season, game.matchday);
  if (playsByWeeks(calendar)) return startsAt >= endsAt + 7 * DAY;
  return startsAt >= instantOf(addDays(mondayOf(date), 14), "00:00", calendar.timezone);
}

function requireProposed({ proposal }: Match, startsAt: Instant): Proposal {
  if (!proposal || !timesOf(proposal).includes(startsAt)) throw refusal("proposalGone");
  return proposal;
}

export function acceptProposal(
  league: League,
  matchId: GameId,
  side: Side | "organiser",
  startsAt: Instant,
  stamp: Stamp,
): League {
  const match = matchById(league, matchId);
  const isSetAlready = startOf(league, match) === startsAt && !isInWindow(league, match);
  if (isSetAlready && !openTimesOf(match, stamp.at).includes(startsAt)) return league;
  const proposal = requireProposed(match, startsAt);
  if (proposal.side === side) throw refusal("ownProposal");
  if (hasPassed(startsAt, stamp.at)) throw refusal("proposalExpired");
  // Agreeing to the time that the game has is no move, and must not cost anybody the right to claim a no-show.
  if (isSetAlready) return withGame(league, { ...match, proposal: undefined });
  const moved = moveGame(league, matchId, startsAt, "agreed", stamp);
  return withNotice(moved, { kind: "time-agreed", match: matchId, proposedBy: match[proposal.side] });
}

/** The opponent turns all its times down, or the proposer takes it back. */
export function declineProposal(
  league: League,
  matchId: GameId,
  role: Side | "organiser",
  startsAt: Instant,
  stamp: Stamp,
): League {
  const match = matchById(league, matchId);
  requireProposed(match, startsAt);
  const side = role === "organiser" ? undefined : role;
  const entry = { ...stamp, ...aboutMatch(match), kind: "declined" as const, side };
  return appendHistory(withGame(league, { ...match, proposal: undefined }), entry);
}

/**
 * The side whose proposal has gone unanswered by `now`. Only the latest counts that pinged and left time to answer.
 * An answer is too late once that time is over and the proposed times have passed.
 */
export function findUnansweredSide(season: Season, match: Match, now: Instant): Side | undefined {
  const entries = entriesSince(historyOfGame(season, match.id), "moved", "postponed").filter(
    ({ home, away }) => home === match.home && away === match.away,
  );
  // Format 2 kept proposals out of the history.
  if (!entries.some(isProposal)) return match.proposal?.side;
  const proposal = entries.filter(isProposal).findLast(({ at, isSilent }) => !isSilent && at + TIME_TO_ANSWER <= now);
  if (!proposal) return undefined;
  const later = entries.slice(entries.indexOf(proposal) + 1);
  // A new date for the game's round ends a proposal without a word.
  if (later.length === 0 && !match.proposal) return undefined;
  const answerBy = Math.max(...proposal.times, proposal.at + TIME_TO_ANSWER);
  const endsIt = (entry: GameEntry): boolean => {
    if (entry.kind !== "declined" && entry.kind !== "proposed") return false;
    const isByOpponent = !!entry.side && entry.side !== proposal.side;
    return isByOpponent ? entry.at <= answerBy : entry.kind === "declined";
  };
  return later.some(endsIt) ? undefined : proposal.side;
}
