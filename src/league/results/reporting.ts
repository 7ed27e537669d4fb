// What the sides of a game can do about its result.

import { agree, type Side, type Verdict } from "../../standings/verdict.js";
import { hasStartCome } from "../day/outlook.js";
import { aboutMatch, appendHistory, type Stamp, withGame, withNotice } from "../model/edit.js";
import { matchById, namesOf, requireRunning, teamById, teamIdsOf, tiesOf, verdictOfGame } from "../model/fixtures.js";
import type { Match, Result } from "../model/game.js";
import { isMatch } from "../model/game.js";
import type { HistoryEntry } from "../model/history.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { restsOn } from "../stages/feeders.js";
import { checkVerdict } from "./demands.js";
import {
  afterObjection,
  afterReport,
  CORRECTION_HOURS,
  type Effect,
  isCorrectable,
  type Transition,
} from "./states.js";

/** Enough for typing errors. Each report pings the other side, and fills the history. */
const MAX_REPORTS_PER_GAME = 5;
/** Each dispute pings the organisers. The second is for a side that gave in too soon. */
const MAX_DISPUTES_PER_VERDICT = 2;

export interface Reported {
  league: League;
  effect: Effect;
}

/** The game's history since an organiser last opened it again. */
function entriesAbout({ history }: League, matchId: GameId): HistoryEntry[] {
  const entries = history.filter((entry) => "match" in entry && entry.match === matchId);
  return entries.slice(entries.findLastIndex(({ kind }) => kind === "cleared") + 1);
}

/** A referee has no side. */
export function requireReportsLeft(league: League, match: Match, side: Side | undefined, { by }: Stamp): void {
  const reports = entriesAbout(league, match.id).filter((entry) =>
    side
      ? (entry.kind === "reported" || (entry.kind === "disputed" && entry.verdict)) &&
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

/** The verdict reads home first. */
export function reportResult(
  league: League,
  matchId: GameId,
  report: { side: Side; verdict: Verdict },
  stamp: Stamp,
): Reported {
  requireRunning(league);
  const match = matchById(league, matchId);
  const { side, verdict } = report;
  checkVerdict(league, match, verdict);
  const claimsNoShow = verdict.forfeit && verdict.outcome === side && !verdictOfGame(match)?.forfeit;
  if (claimsNoShow && !hasStartCome(league, match, stamp.at)) throw refusal("noShowTooEarly", namesOf(league, match));
  const transition = afterReport(match.result, { ...report, at: stamp.at, entry: league.history.length });
  // Agreeing is always possible.
  if (!["confirmed", "detailed", "accepted", "unchanged"].includes(transition.effect))
    requireReportsLeft(league, match, side, stamp);
  return applyTransition(league, match, transition, report, stamp);
}

/** The game's result, provided that it is still the one a button was made for. */
export function resultAsOf({ result }: Match, entry: number): Result {
  if (result?.entry !== entry) throw refusal("resultChanged");
  return result;
}

export function disputeResult(league: League, matchId: GameId, entry: number, side: Side, stamp: Stamp): Reported {
  const match = matchById(league, matchId);
  return applyTransition(league, match, afterObjection(resultAsOf(match, entry), side, stamp.at), { side }, stamp);
}

export function takeBackReport(league: League, matchId: GameId, side: Side, stamp: Stamp): League {
  requireRunning(league);
  const match = matchById(league, matchId);
  if (!isCorrectable(match.result, side, stamp.at)) throw refusal("nothingToTakeBack", { hours: CORRECTION_HOURS });
  const gone = teamIdsOf(match)
    .map((id) => teamById(league, id))
    .find(({ withdrawn }) => withdrawn);
  if (gone) throw refusal("cannotBeReplayed", { team: gone.name });
  const dependent = tiesOf(league).find((tie) => isMatch(tie) && restsOn(league, tie, match));
  if (dependent && isMatch(dependent)) throw refusal("resultBuiltOn", namesOf(league, dependent));
  return appendHistory(withGame(league, { ...match, result: undefined }), {
    ...stamp,
    ...aboutMatch(match),
    kind: "taken-back",
  });
}
