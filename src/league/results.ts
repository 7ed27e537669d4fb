import { isDeepStrictEqual } from "node:util";
import type { Scoring } from "../standings/scoring.js";
import { agree, type Side, type Verdict } from "../standings/verdict.js";
import { aboutGame, logged, type Stamp, withMatch, withNotice, withoutNotice } from "./edit.js";
import { type Fixture, fixtureById, fixturesOf, namesOf, teamById } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Result } from "./season.js";
import { settleWithdrawals } from "./withdrawal.js";

/** Enough for typing errors; beyond it the history would only fill up. */
const MAX_REPORTS_PER_GAME = 5;

export type ReportEffect = "recorded" | "corrected" | "confirmed" | "disputed" | "unchanged";

export function checkPossible(verdict: Verdict, { points }: Scoring): void {
  if (verdict.outcome === "draw" && points.draw === null) throw refusal("noDraws");
}

function recorded(league: League, fixture: Fixture, verdict: Verdict, source: Result["source"], stamp: Stamp): League {
  const result = { verdict, source, entry: league.history.length };
  const changed = withMatch(league, fixture, { result, proposal: undefined });
  const kind = source === "organiser" ? "ruled" : "reported";
  const settled = withoutNotice(changed, { kind: "dispute", match: fixture.match.id });
  return logged(settled, { ...stamp, ...aboutGame(fixture), kind, verdict });
}

function disputed(league: League, fixture: Fixture, result: Result, stamp: Stamp, claim?: Verdict): League {
  const flagged = withMatch(league, fixture, { result: { ...result, disputed: true, confirmed: undefined } });
  const noticed = withNotice(flagged, { kind: "dispute", match: fixture.match.id });
  return logged(noticed, { ...stamp, ...aboutGame(fixture), kind: "disputed", verdict: claim });
}

function confirmed(league: League, fixture: Fixture, result: Result, verdict: Verdict, stamp: Stamp): League {
  const fullest = { ...result.verdict, ...verdict };
  const agreed = withMatch(league, fixture, {
    result: { ...result, verdict: fullest, confirmed: true, disputed: undefined },
  });
  const settled = withoutNotice(agreed, { kind: "dispute", match: fixture.match.id });
  return logged(settled, { ...stamp, ...aboutGame(fixture), kind: "confirmed", verdict: fullest });
}

function effectOf(result: Result | undefined, side: Side, verdict: Verdict): ReportEffect {
  if (!result) return "recorded";
  const agrees = agree(result.verdict, verdict);
  if (result.source === side && !result.confirmed) {
    const addsDetail = Object.keys(verdict).some((detail) => !(detail in result.verdict));
    return agrees && !addsDetail ? "unchanged" : "corrected";
  }
  if (!agrees) return result.disputed ? "unchanged" : "disputed";
  return result.confirmed || result.source === "organiser" || result.source === "withdrawal"
    ? "unchanged"
    : "confirmed";
}

/** One side's word on a game, home first. The first report counts; the other side's confirms or disputes it. */
export function report(
  league: League,
  matchId: number,
  { side, verdict }: { side: Side; verdict: Verdict },
  stamp: Stamp,
): { league: League; effect: ReportEffect } {
  checkPossible(verdict, league.scoring);
  const fixture = fixtureById(league, matchId);
  const { result } = fixture.match;
  const effect = effectOf(result, side, verdict);
  if (effect === "unchanged") return { league, effect };
  if (result && effect === "confirmed") return { league: confirmed(league, fixture, result, verdict, stamp), effect };
  const reports = league.history.filter(
    (entry) => "match" in entry && entry.match === matchId && entry.by === stamp.by,
  );
  if (result && reports.length >= MAX_REPORTS_PER_GAME)
    throw refusal("tooManyCorrections", { limit: MAX_REPORTS_PER_GAME });
  if (result && effect === "disputed") return { league: disputed(league, fixture, result, stamp, verdict), effect };
  return { league: recorded(league, fixture, verdict, side, stamp), effect };
}

/** The game's result, provided that it is still the one a button was made for. */
export function resultAsOf({ match }: Fixture, entry: number): Result {
  if (match.result?.entry !== entry) throw refusal("resultChanged");
  return match.result;
}

export function dispute(league: League, matchId: number, entry: number, side: Side, stamp: Stamp): League {
  const fixture = fixtureById(league, matchId);
  const result = resultAsOf(fixture, entry);
  if (result.source === side && !result.confirmed) throw refusal("ownResult");
  return result.disputed ? league : disputed(league, fixture, result, stamp);
}

/** An organiser's word, which also ends a dispute. */
export function rule(league: League, matchId: number, verdict: Verdict, stamp: Stamp): League {
  checkPossible(verdict, league.scoring);
  const fixture = fixtureById(league, matchId);
  const { result } = fixture.match;
  const stands = result?.source === "organiser" && !result.disputed && isDeepStrictEqual(result.verdict, verdict);
  return stands ? league : recorded(league, fixture, verdict, "organiser", stamp);
}

export function clearResult(league: League, matchId: number, stamp: Stamp): League {
  const fixture = fixtureById(league, matchId);
  if (!fixture.match.result) throw refusal("noResult", namesOf(league, fixture.match));
  const cleared = withoutNotice(withMatch(league, fixture, { result: undefined }), { kind: "dispute", match: matchId });
  return settleWithdrawals(logged(cleared, { ...stamp, ...aboutGame(fixture), kind: "cleared" }));
}

/** Negative points give some back. */
export function deduct(league: League, teamId: number, points: number, reason: string, stamp: Stamp): League {
  return logged(league, { ...stamp, kind: "deducted", team: teamById(league, teamId).id, points, reason });
}

export function withScoring(league: League, scoring: Scoring): League {
  const draws = fixturesOf(league, (match) => match.result?.verdict.outcome === "draw");
  if (draws.length && scoring.points.draw === null) throw refusal("drawsRecorded");
  return { ...league, scoring };
}
