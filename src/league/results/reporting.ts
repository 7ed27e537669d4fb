// What the sides of a game can do about its result.

import { isSame } from "../../base/objects.js";
import { agree, otherSide, type Side, type Verdict } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, type Stamp, withGame, withNotice } from "../model/edit.js";
import { matchById, namesOf, requireRunning, teamById, teamIdsOf, tiesOf, verdictOfGame } from "../model/fixtures.js";
import type { Match, Result } from "../model/game.js";
import { isMatch } from "../model/game.js";
import { entriesAbout } from "../model/history.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { captainOf } from "../model/team.js";
import { restsOn } from "../stages/feeders.js";
import { checkVerdict } from "./demands.js";
import { type EarlyReport, findEarlyReport, needsConfirmation } from "./early-reports.js";
import { requireNoShowPossible } from "./no-show.js";
import {
  afterObjection,
  afterReport,
  agreesWith,
  CORRECTION_HOURS,
  type Effect,
  isCorrectable,
  type Transition,
} from "./states.js";

/** Enough for typing errors. Each report pings the other side, and fills the history. */
const MAX_REPORTS_PER_GAME = 5;
/** Each dispute pings the organisers. The second is for a side that gave in too soon. */
const MAX_DISPUTES_PER_VERDICT = 2;

type SidesReport = { side: Side; verdict: Verdict };

export interface Reported {
  league: League;
  effect: Effect;
}

/** A referee has no side. */
export function requireReportsLeft(league: League, match: Match, side: Side | undefined, { by }: Stamp): void {
  const reports = entriesAbout(league, match.id).filter((entry) =>
    side
      ? (entry.kind === "reported" ||
          entry.kind === "reported-early" ||
          (entry.kind === "disputed" && entry.verdict)) &&
        (entry.side === side || entry.by === by)
      : entry.kind === "refereed",
  );
  if (reports.length >= MAX_REPORTS_PER_GAME) throw refusal("tooManyCorrections", { limit: MAX_REPORTS_PER_GAME });
}

function requireDisputesLeft(league: League, match: Match, side: Side, against: Verdict): void {
  const disputes = entriesAbout(league, match.id).filter(
    (entry) => entry.kind === "disputed" && entry.side === side && entry.against && agree(entry.against, against),
  );
  if (disputes.length >= MAX_DISPUTES_PER_VERDICT) throw refusal("tooManyDisputes");
}

function applyTransition(
  league: League,
  match: Match,
  { result, effect }: Transition,
  { side, verdict }: { side: Side; verdict?: Verdict },
  stamp: Stamp,
): Reported {
  if (effect === "unchanged" || result.state === "cancelled") return { league, effect };
  const changed = withGame(league, { ...match, result, proposal: undefined });
  const entry = { ...stamp, ...aboutMatch(match), side };
  if (result.state !== "disputed") {
    const kind = result.state === "reported" ? "reported" : "confirmed";
    return { league: appendHistory(changed, { ...entry, kind, verdict: result.verdict }), effect };
  }
  if (effect !== "disputed") return { league: appendHistory(changed, { ...entry, kind: "disputed", verdict }), effect };
  requireDisputesLeft(league, match, side, result.verdict);
  const noticed = withNotice(changed, { kind: "dispute", match: match.id });
  return { league: appendHistory(noticed, { ...entry, kind: "disputed", verdict, against: result.verdict }), effect };
}

/** The captain has to hear that a team-mate has given a game away. */
function tellCaptain(league: League, match: Match, side: Side, verdict: Verdict, { by }: Stamp): League {
  const captain = captainOf(teamById(league, match[side]));
  const concedes = verdict.forfeit && verdict.outcome === otherSide(side);
  return concedes && captain && captain !== by
    ? withNotice(league, { kind: "conceded", match: match.id, team: match[side] })
    : league;
}

function holdReport(league: League, match: Match, report: SidesReport, stamp: Stamp): Reported {
  const held = findEarlyReport(league, match);
  if (held?.side === report.side && isSame(held.verdict, report.verdict)) return { league, effect: "unchanged" };
  requireReportsLeft(league, match, report.side, stamp);
  // A defeat that is corrected to a win is taken back first.
  const open = match.result ? takeBackReport(league, match.id, report.side, stamp) : league;
  const entry = { ...stamp, ...aboutMatch(match), ...report, kind: "reported-early" as const };
  return { league: appendHistory(open, entry), effect: "held" };
}

/** The verdict reads home first. */
export function reportResult(league: League, matchId: GameId, report: SidesReport, stamp: Stamp): Reported {
  requireRunning(league);
  const match = matchById(league, matchId);
  const { side, verdict } = report;
  checkVerdict(league, match, verdict);
  const held = findEarlyReport(league, match);
  const confirmsHeld = held?.side === otherSide(side) && agreesWith(held.verdict, side, verdict);
  const known = verdictOfGame(match);
  if (verdict.forfeit && verdict.outcome === side && !(known?.forfeit && known.outcome === side))
    requireNoShowPossible(league, match, stamp.at);
  if (!confirmsHeld && needsConfirmation(league, match, side, verdict, stamp.at))
    return holdReport(league, match, report, stamp);
  const entry = league.history.length;
  const result: Result | undefined = confirmsHeld
    ? { state: "reported", verdict: held.verdict, entry, by: held.side, at: held.at }
    : match.result;
  const transition = afterReport(result, { ...report, at: stamp.at, entry });
  // Agreeing is always possible.
  if (!["confirmed", "detailed", "accepted", "unchanged"].includes(transition.effect))
    requireReportsLeft(league, match, side, stamp);
  const { league: reported, effect } = applyTransition(league, match, transition, report, stamp);
  return { league: effect === "unchanged" ? reported : tellCaptain(reported, match, side, verdict, stamp), effect };
}

/** The held report that a button was made for, if it still waits. Only the other side can answer it. */
function findHeldAsOf(league: League, match: Match, entry: number, side: Side): EarlyReport | undefined {
  const held = findEarlyReport(league, match);
  if (!held || league.history[entry] !== held) return undefined;
  if (held.side === side) throw refusal("ownResult");
  return held;
}

/** A side presses Confirm, which is to give the same score. */
export function confirmResult(league: League, matchId: GameId, entry: number, side: Side, stamp: Stamp): Reported {
  const match = matchById(league, matchId);
  const held = findHeldAsOf(league, match, entry, side);
  if (held) return reportResult(league, matchId, { side, verdict: held.verdict }, stamp);
  const result = resultAsOf(match, entry);
  if (result.state === "cancelled") throw refusal("gameCancelled");
  if (result.state === "reported" && result.by === side) throw refusal("ownResult");
  return reportResult(league, matchId, { side, verdict: result.verdict }, stamp);
}

/** The game's result, provided that it is still the one a button was made for. */
export function resultAsOf({ result }: Match, entry: number): Result {
  if (result?.entry !== entry) throw refusal("resultChanged");
  return result;
}

export function disputeResult(league: League, matchId: GameId, entry: number, side: Side, stamp: Stamp): Reported {
  const match = matchById(league, matchId);
  if (findHeldAsOf(league, match, entry, side))
    return { league: appendHistory(league, { ...stamp, ...aboutMatch(match), kind: "rejected" }), effect: "rejected" };
  return applyTransition(league, match, afterObjection(resultAsOf(match, entry), side, stamp.at), { side }, stamp);
}

export function takeBackReport(league: League, matchId: GameId, side: Side, stamp: Stamp): League {
  requireRunning(league);
  const match = matchById(league, matchId);
  const entry = { ...stamp, ...aboutMatch(match), kind: "taken-back" as const };
  if (findEarlyReport(league, match)?.side === side) return appendHistory(league, entry);
  if (!isCorrectable(match.result, side, stamp.at)) throw refusal("nothingToTakeBack", { hours: CORRECTION_HOURS });
  const gone = teamIdsOf(match)
    .map((id) => teamById(league, id))
    .find(({ withdrawn }) => withdrawn);
  if (gone) throw refusal("cannotBeReplayed", { team: gone.name });
  const dependent = tiesOf(league).find((tie) => isMatch(tie) && restsOn(league, tie, match));
  if (dependent && isMatch(dependent)) throw refusal("resultBuiltOn", namesOf(league, dependent));
  return appendHistory(withGame(league, { ...match, result: undefined }), entry);
}
