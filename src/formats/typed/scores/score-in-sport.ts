// Checks a typed score against the way its sport is played.
import type { GameDemands } from "../../../standings/possible.js";
import type { Scoring } from "../../../standings/scoring.js";
import { SPORTS, type Sport, setsToWin } from "../../../standings/sports.js";
import { type Score, type Verdict, verdictOf } from "../../../standings/verdict.js";
import { isLevel } from "./score-details.js";
import { refusal } from "./score-problems.js";

const leadIn = ([one, other]: Score): number => Math.abs(one - other);

function endsSet(set: Score, targets: readonly number[]): boolean {
  const high = Math.max(...set);
  return targets.includes(high) ? leadIn(set) >= 2 : high > Math.min(...targets) && leadIn(set) === 2;
}

function checkSets(sets: readonly Score[], { preset, bestOf }: Scoring, typed: string): void {
  const { notations, setTargets } = SPORTS[preset];
  if (!notations.includes("sets") && !bestOf) throw refusal("setsNotUsed", {});
  const impossible = setTargets && sets.find((set) => !endsSet(set, setTargets));
  if (impossible) throw refusal("impossibleSet", { set: impossible.join("-") });
  const earlier = sets.slice(0, -1);
  const won = earlier.filter(([own, other]) => own > other).length;
  if (bestOf && Math.max(won, earlier.length - won) >= setsToWin(bestOf)) throw refusal("setAfterEnd", { typed });
}

function checkNumbers({ score, sets = [], rallies, shootOut }: Verdict, { notations }: Sport, typed: string): void {
  const isPossible = notations.includes("halves")
    ? ([one, other]: Score) => Number.isInteger(one + other) && one + other > 0
    : (pair: Score) => pair.every(Number.isInteger);
  if (![score, rallies, shootOut, ...sets].every((pair) => !pair || isPossible(pair)))
    throw refusal("fractionalScore", { typed });
}

/** Any sport can settle a level game by a tie-break, but only some have overtime or penalties. */
function checkDecider(
  { decided, score, shootOut }: Verdict,
  { notations, suddenDeath }: Sport,
  typed: string,
  isSecondLeg: boolean,
): void {
  if (!decided) return;
  if (decided !== "tie-break" && !notations.includes(decided)) throw refusal("overtimeNotUsed", { typed });
  if (suddenDeath && !(isSecondLeg && shootOut) && score && leadIn(score) > 1) throw refusal("notByOneGoal", { typed });
}

/** What a bare bracket after a level score, or a bare `win`, means depends on the sport. */
function completeForSport(verdict: Verdict, { preset, bestOf }: Scoring): Verdict {
  const { notations } = SPORTS[preset];
  const { rallies, ...rest } = verdict;
  const { outcome, score, decided, forfeit } = verdict;
  if (notations.includes("halves") && !score && !decided && !forfeit && !bestOf)
    return verdictOf(outcome === "draw" ? [0.5, 0.5] : outcome === "home" ? [1, 0] : [0, 1]);
  if (rallies && outcome === "draw" && !isLevel(rallies) && !notations.includes("totals"))
    return { ...rest, decided: notations.includes("shoot-out") ? "shoot-out" : "tie-break", shootOut: rallies };
  if (verdict.shootOut && !notations.includes("shoot-out")) return { ...verdict, decided: "tie-break" };
  return verdict;
}

export function fitToSport(read: Verdict, scoring: Scoring, typed: string, { leg }: GameDemands = {}): Verdict {
  const sport = SPORTS[scoring.preset];
  const verdict = completeForSport(read, scoring);
  if (verdict.sets && !verdict.forfeit) checkSets(verdict.sets, scoring, typed);
  if (verdict.rallies && !sport.notations.includes("totals")) throw refusal("setsNotUsed", {});
  checkNumbers(verdict, sport, typed);
  checkDecider(verdict, sport, typed, leg === 2);
  return verdict;
}
