// What a side's word does to a result. docs/standings.md has the usual cases as a table.
import { HOUR, type Instant } from "../../base/time.js";
import { agree, mergeVerdicts, otherSide, type Side, type Verdict } from "../../standings/verdict.js";
import type { Result, ResultIn } from "../model/game.js";
import { refusal } from "../model/problems.js";

/** Long enough to notice a slip, and too short to rewrite a loss that everybody has forgotten. */
export const CORRECTION_HOURS = 48;

export type Effect =
  | "recorded"
  /** Too early to count before the other side confirms it. */
  | "held"
  /** The other side has denied a report that was held. */
  | "rejected"
  | "corrected"
  | "confirmed"
  /** Confirmed, with a score or details that the other side has not given. */
  | "detailed"
  | "disputed"
  /** A side has changed what it says in a dispute, which goes on. */
  | "claimed"
  /** A side has accepted the other's claim, which ends the dispute. */
  | "accepted"
  | "unchanged";

export interface Transition {
  result: Result;
  effect: Effect;
}

/** One side's report, home first. `entry` is the number that a new verdict would get. */
export interface Report {
  side: Side;
  verdict: Verdict;
  at: Instant;
  entry: number;
}

type Undisputed = ResultIn<"reported" | "confirmed" | "decided" | "awarded">;

export const isCorrectable = (result: Result | undefined, side: Side, now: Instant): boolean =>
  result?.state === "reported" && result.by === side && now - result.at < CORRECTION_HOURS * HOUR;

/** A side that won by forfeit may call that a win, or give the score that it counts as. */
export function agreesWith(known: Verdict, side: Side, given: Verdict): boolean {
  if (!known.forfeit || given.forfeit) return agree(known, given);
  return known.outcome === given.outcome && (known.outcome === side || !given.score);
}

function addsDetail(known: Verdict, given: Verdict): boolean {
  return (
    !known.forfeit && Object.entries(given).some(([name, value]) => value !== undefined && !Reflect.get(known, name))
  );
}

function confirm(known: Verdict, entry: number, report: Report, effect: Effect): Transition {
  if (!addsDetail(known, report.verdict)) return { result: { state: "confirmed", verdict: known, entry }, effect };
  return {
    result: { state: "confirmed", verdict: mergeVerdicts(known, report.verdict), entry: report.entry },
    effect: "detailed",
  };
}

function openDispute(result: Undisputed, side: Side, claim: Verdict | undefined): Transition {
  const { verdict, entry } = result;
  const givenBy = result.state === "reported" ? result.by : result.state === "confirmed" ? "both" : "organiser";
  const claims = { [otherSide(side)]: verdict, [side]: claim };
  return { result: { state: "disputed", verdict, entry, givenBy, claims }, effect: "disputed" };
}

function reportInDispute(result: ResultIn<"disputed">, report: Report): Transition {
  const { side, verdict } = report;
  const theirs = result.claims[otherSide(side)];
  const ours = result.claims[side];
  const keepsVerdict = theirs !== undefined && agree(theirs, result.verdict);
  if (theirs && agreesWith(theirs, side, verdict)) {
    if (result.givenBy !== "organiser") {
      const known = keepsVerdict ? mergeVerdicts(result.verdict, theirs) : theirs;
      return confirm(known, keepsVerdict ? result.entry : report.entry, report, "accepted");
    }
    // Two sides together can drop their objection to an organiser's decision, but not overturn it.
    if (keepsVerdict)
      return { result: { state: "decided", verdict: result.verdict, entry: result.entry }, effect: "accepted" };
  }
  if (ours && agree(ours, verdict) && !addsDetail(ours, verdict)) return { result, effect: "unchanged" };
  return { result: { ...result, claims: { ...result.claims, [side]: verdict } }, effect: "claimed" };
}

export function afterReport(result: Result | undefined, report: Report): Transition {
  const { side, verdict, at, entry } = report;
  if (!result) return { result: { state: "reported", verdict, entry, by: side, at }, effect: "recorded" };
  if (result.state === "cancelled") throw refusal("gameCancelled");
  if (result.state === "disputed") return reportInDispute(result, report);
  if (result.state === "reported" && isCorrectable(result, side, at)) {
    const isRepeat = agree(result.verdict, verdict) && !addsDetail(result.verdict, verdict);
    return isRepeat ? { result, effect: "unchanged" } : { result: { ...result, verdict, entry }, effect: "corrected" };
  }
  if (!agreesWith(result.verdict, side, verdict)) return openDispute(result, side, verdict);
  const isOtherSide = result.state === "reported" && result.by !== side;
  if (isOtherSide) return confirm(result.verdict, result.entry, report, "confirmed");
  // Tries bring points, so the sides may add them later to a score of their own. The other side can dispute them.
  const addsTries = !!verdict.tries && !result.verdict.tries && addsDetail(result.verdict, verdict);
  if (addsTries && result.state === "confirmed") return confirm(result.verdict, result.entry, report, "confirmed");
  if (addsTries && result.state === "reported")
    return { result: { ...result, verdict: mergeVerdicts(result.verdict, verdict), entry }, effect: "corrected" };
  return { result, effect: "unchanged" };
}

/** A side presses Dispute, and gives no score of its own. */
export function afterObjection(result: Result, side: Side, now: Instant): Transition {
  if (result.state === "cancelled") throw refusal("gameCancelled");
  if (isCorrectable(result, side, now)) throw refusal("ownResult");
  if (result.state !== "disputed") return openDispute(result, side, undefined);
  if (result.givenBy === side) throw refusal("ownResult");
  const ours = result.claims[side];
  if (!ours || !agree(ours, result.verdict)) return { result, effect: "unchanged" };
  return { result: { ...result, claims: { ...result.claims, [side]: undefined } }, effect: "claimed" };
}
