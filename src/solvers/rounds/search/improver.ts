// The second thread of a table's search. Where nothing is settled, it searches home patterns. Now and then, and always
// where it lacks a plan, may keep more wishes or must respect settled games, it has clingo mend an annealed plan and
// replan windows of rounds with the rest held fixed.
import { itemAt, range } from "../../../base/lists.js";
import { seededRandom } from "../../../base/random.js";
import { measure } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import { planFaults } from "../check.js";
import { aimsProgram, RULES_HOLD, solveSeasons } from "../clingo/cluster-program.js";
import { hintProgram, pairedProgram } from "../clingo/program.js";
import { FOLLOW_HINTS } from "../clingo/solver.js";
import type { Division } from "../divisions/division.js";
import { plansFromPatterns, suitsPatternSearch } from "../patterns/pattern-search.js";
import { fewestRounds, mostRounds } from "../rounds.js";
import { readsSides } from "../rules/kinds.js";
import { narrowTableConflict } from "./conflict.js";
import { compare, type Findings } from "./findings.js";
import { firstPlan } from "./first-plan.js";
import type { SearchRecord } from "./record.js";
import { optimiseWithin, WindowPlanner } from "./windows.js";

const FIRST_PLAN_CONFLICTS = 4000;
/** While there is no plan at all, any valid one comes before a good one. */
const HURRIED_EFFORT = 0.5;
const WINDOWS_PER_FRESH_START = 8;
/** The pattern search takes this many steps per team squared: about a second and a half for the largest league. */
const PATTERN_STEPS = 3500;
/** Where patterns are searched, the solver gets only one attempt in this many, because it seldom does better. */
const ATTEMPTS_PER_SOLVER_TURN = { untilPatternsPay: 3, afterwards: 8 };

/** Secures a plan and improves it until stopped. This is needed because the prover may have no plan until it is done. */
export async function improveTable(record: SearchRecord): Promise<void> {
  const table = itemAt(record.cluster.divisions, 0);
  const windows = new WindowPlanner(record, seededRandom(1));
  const lengths = new Set(range(fewestRounds(table), mostRounds(table)));
  const byPatterns = suitsPatternSearch(table);
  let solverEvery = byPatterns ? ATTEMPTS_PER_SOLVER_TURN.untilPatternsPay : 1;
  for (let attempt = 1; !record.isProven; attempt++) {
    if (byPatterns && searchPatterns(record, table, attempt)) solverEvery = ATTEMPTS_PER_SOLVER_TURN.afterwards;
    if (record.isProven) return;
    // Only the solver weighs wishes against each other, and they come before breaks.
    const isSolversTurn = (): boolean => attempt % solverEvery === 0 || mayKeepMoreWishes(record.findings);
    if (!record.best || isSolversTurn()) await startAfresh(record, table, lengths, attempt);
    if (lengths.size === 0 && !record.best) return narrowTableConflict(record);
    for (let turn = 0; turn < WINDOWS_PER_FRESH_START && isSolversTurn() && record.best && !record.isProven; turn++) {
      await windows.replanWindow();
    }
  }
}

const mayKeepMoreWishes = ({ best, bound }: Findings): boolean => best !== undefined && best.cost.wishes > bound.wishes;

/** Looks for a plan with fewer breaks that keeps the same wishes as the best plan. True if it found one. */
function searchPatterns(record: SearchRecord, table: Division, seed: number): boolean {
  const { best } = record;
  const rules = table.rules.filter((_, index) => !best?.broken.includes(index));
  const steps = PATTERN_STEPS * table.teamCount ** 2;
  for (const plan of plansFromPatterns({ ...table, rules }, { seed, steps, breaksToBeat: best?.cost.breaks })) {
    record.considerGuess(plan);
    if (record.isProven) break;
  }
  return record.best !== best;
}

/**
 * Tries the heuristic with a new seed, then has the solver mend that guess at each length that could beat the best plan.
 * Drops the lengths that turn out impossible.
 */
async function startAfresh(
  record: SearchRecord,
  table: Division,
  lengths: Set<number>,
  attempt: number,
): Promise<void> {
  const guess = firstPlan(table, { seed: attempt, effort: record.best ? 1 : HURRIED_EFFORT });
  record.considerGuess(guess);
  if (table.published) {
    await chooseSides(record, table, guess);
    if (record.best?.cost.slack === 0) return;
  }
  // Mending a guess adds breaks, so it only pays where the best plan has far more.
  const hopedFor = 2 * measure(table.teamCount, guess).breaks + table.teamCount;
  for (const roundCount of lengths) {
    const { best } = record;
    if (best && compare([fewestRounds(table) + best.cost.slack, best.cost.breaks], [roundCount, hopedFor]) <= 0) return;
    const open = [{ division: table, roundCount, programs: [hintProgram(table, guess)] }];
    const { status } = await solveSeasons(record.cluster, open, {
      program: [RULES_HOLD],
      // Hints keep the breaks low, but mislead where the rules call for quite different pairings.
      options: best || attempt % 3 ? [FOLLOW_HINTS] : [],
      firstModelOnly: true,
      conflicts: FIRST_PLAN_CONFLICTS * (best ? 1 : attempt ** 2),
      onSeasons: (seasons) => record.consider(seasons),
    });
    if (status === "impossible") lengths.delete(roundCount);
  }
}

/** Keeps who meets when in the guess, and looks for the hosts that suit the rules best. */
async function chooseSides(record: SearchRecord, table: Division, guess: Plan): Promise<void> {
  const rules = table.rules.filter(({ kind }) => !readsSides(kind));
  if (rules.length === table.rules.length || planFaults({ ...table, rules }, guess).length > 0) return;
  const programs = [pairedProgram(table, guess), aimsProgram(table)];
  await optimiseWithin(record, [{ division: table, roundCount: guess.length, programs }]);
}
