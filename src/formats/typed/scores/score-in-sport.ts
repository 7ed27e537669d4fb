// Checks a typed score against the way its sport is played.
import type { GameDemands } from "../../../standings/possible.js";
import type { Scoring } from "../../../standings/scoring.js";
import { hasNotation, SPORTS, type Sport, setsToWin } from "../../../standings/sports.js";
import { leadIn, type Score, type Verdict, verdictOf } from "../../../standings/verdict.js";
import { isLevel } from "./score-details.js";
import { refusal } from "./score-problems.js";
import { readAsGames } from "./tennis.js";

function endsSet(set: Score, { setTargets: targets = [], hasGames }: Sport): boolean {
  const high = Math.max(...set);
  if (hasGames && leadIn(set) === 1) return targets.includes(high - 1);
  return targets.includes(high) ? leadIn(set) >= 2 : high > Math.min(...targets) && leadIn(set) === 2;
}

/** A set may have stood so before its end. */
const isUnderWay = (set: Score, { setTargets = [] }: Sport): boolean =>
  Math.max(...set) <= Math.max(...setTargets) || leadIn(set) <= 1;

/** The sets that the sport's rules would not have ended. That of a retirement is none of them. */
export function listUnfinishedSets({ sets = [], setTiebreaks, retired, forfeit }: Verdict, scoring: Scoring): Score[] {
  const sport = SPORTS[scoring.preset];
  if (!sport.setTargets || forfeit) return [];
  const hasTiebreak = (index: number): boolean => !!sport.hasGames && !!setTiebreaks?.[index];
  return sets.slice(0, retired && -1).filter((set, index) => !hasTiebreak(index) && !endsSet(set, sport));
}

function checkSets(verdict: Verdict, scoring: Scoring, typed: string, { takesUnfinishedSets }: GameDemands): void {
  const { sets = [] } = verdict;
  const { preset, bestOf } = scoring;
  if (!hasNotation(scoring, "sets") && !bestOf) throw refusal("setsNotUsed", {});
  const unfinished = listUnfinishedSets(verdict, scoring);
  const impossible = unfinished.find((set) => !isUnderWay(set, SPORTS[preset]));
  if (impossible) throw refusal("impossibleSet", { set: impossible.join("-") });
  if (unfinished[0] && !takesUnfinishedSets) throw refusal("unfinishedSet", { set: unfinished[0].join("-") });
  const earlier = sets.slice(0, -1);
  const won = earlier.filter(([own, other]) => own > other).length;
  if (bestOf && Math.max(won, earlier.length - won) >= setsToWin(bestOf)) throw refusal("setAfterEnd", { typed });
}

function checkNumbers(
  { score, sets = [], rallies, shootOut, tries }: Verdict,
  { notations }: Sport,
  typed: string,
): void {
  const isPossible = notations.includes("halves")
    ? ([one, other]: Score) => Number.isInteger(one + other) && one + other > 0
    : (pair: Score) => pair.every(Number.isInteger);
  if (![score, rallies, shootOut, tries, ...sets].every((pair) => !pair || isPossible(pair)))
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

/** What a sport reads otherwise than the others, whether it was typed or comes from a file. */
export function readInSport(verdict: Verdict, { preset, bestOf, total, forfeitScore }: Scoring): Verdict {
  const { notations, hasGames } = SPORTS[preset];
  const { tries, ...withoutTries } = verdict;
  const { outcome, score, retired, forfeit } = verdict;
  const countedTries = tries && notations.includes("tries") && { tries };
  if (forfeit && (total ?? forfeitScore)) return { outcome, forfeit, ...countedTries };
  if (tries && !countedTries) return withoutTries;
  if (retired && score && bestOf) {
    const raise = (sets: number): number =>
      sets === Math.max(...score) ? Math.max(setsToWin(bestOf), Math.min(...score)) : sets;
    return { ...verdict, score: [raise(score[0]), raise(score[1])] };
  }
  return hasGames ? readAsGames(verdict, bestOf && setsToWin(bestOf)) : verdict;
}

export function fitToSport(read: Verdict, scoring: Scoring, typed: string, demands: GameDemands = {}): Verdict {
  const sport = SPORTS[scoring.preset];
  const verdict = completeForSport(readInSport(read, scoring), scoring);
  if ((verdict.retired || verdict.setTiebreaks) && !sport.notations.includes("tennis"))
    throw refusal("badScore", { typed });
  if (verdict.sets && !verdict.forfeit) checkSets(verdict, scoring, typed, demands);
  if (verdict.rallies && !sport.notations.includes("totals")) throw refusal("setsNotUsed", {});
  checkNumbers(verdict, sport, typed);
  checkDecider(verdict, sport, typed, demands.leg === 2);
  return verdict;
}
