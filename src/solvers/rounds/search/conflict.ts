// Finds rules that cannot hold together, and narrows them down until each one is needed.
import { itemAt, range } from "../../../base/lists.js";
import { seededRandom } from "../../../base/random.js";
import { annealed } from "../annealing/annealing.js";
import { planFaults } from "../check.js";
import { fitsSolver, rulesProgram, solveSeasons, within } from "../clingo/cluster-program.js";
import { breakProgram, hintProgram, PATTERN_KINDS, patternProgram, symmetryProgram } from "../clingo/program.js";
import { type Ending, FOLLOW_HINTS, solve } from "../clingo/solver.js";
import {
  type Cluster,
  clustersOf,
  keepingRules,
  ruleIdsOf,
  type Seasons,
  seasonsOfPart,
  tableSeason,
  withDivisions,
  withRules,
} from "../divisions/cluster.js";
import { type Division, fewestRoundsOf, isRegular, mostRoundsOf } from "../divisions/division.js";
import { firstPlan } from "./first-plan.js";
import { candidateOf, type SearchRecord } from "./record.js";

const QUICK_CONFLICTS = 2000;
/** For whether a conflict needs one of its rules. More would seldom end within the time limit. */
const THOROUGH_CONFLICTS = 100_000;
/** For guesses at one table and at a cluster. Any valid plan will do here, however many breaks it has. */
const GUESS_EFFORT = 0.1;
const GUESS_STEPS = 20_000;
/** The rules whose meaning depends on the length of the season. */
const KINDS_BY_LENGTH = ["top-games-late", "spread-top-games"];

/** Either the rules that the solver needed to rule out every plan, or plans that keep all rules, or neither if it is open. */
interface Verdict {
  blamed?: number[];
  seasons?: Seasons;
}

/** Names the conflict of a table whose rules are known to allow no plan. */
export async function narrowTableConflict(record: SearchRecord): Promise<void> {
  const hard = ruleIdsOf(record.cluster, "hard");
  record.ruleOut(hard, false);
  const { blamed = hard } = hard.length > 1 ? await judgeTable(record, hard) : {};
  await narrow(record, blamed, judgeTable);
}

/** Names a cluster's conflict if the home patterns alone show it at once, as they mostly do. True if there is one. */
export async function findPlainConflict(record: SearchRecord): Promise<boolean> {
  const hard = ruleIdsOf(record.cluster, "hard");
  const blamed = await blamedByPatterns(withRules(record.cluster, hard), hard, QUICK_CONFLICTS);
  if (blamed) await narrow(record, blamed, judgeParts);
  return blamed !== undefined;
}

/** For a cluster that has no plan yet: finds any valid one, or names a conflict. True if it named a conflict. */
export async function findPlanOrConflict(record: SearchRecord, conflicts: number): Promise<boolean> {
  const hard = ruleIdsOf(record.cluster, "hard");
  const { seasons, blamed } = await judge(withRules(record.cluster, hard), hard, record.closest, conflicts);
  if (seasons) record.consider(seasons);
  if (blamed) await narrow(record, blamed, judgeParts);
  return blamed !== undefined;
}

/** Drops one blamed rule after the other, and keeps only those without which a plan exists. */
async function narrow(
  record: SearchRecord,
  blamed: number[],
  judgeRules: (record: SearchRecord, ruleIds: number[]) => Promise<Verdict>,
): Promise<void> {
  const needed: number[] = [];
  let suspects = [...blamed];
  let minimal = true;
  for (let suspect = suspects.pop(); suspect !== undefined; suspect = suspects.pop()) {
    record.ruleOut([...needed, ...suspects, suspect], false);
    // clingo often blames every rule up to the one it failed on, so the needed ones go first.
    const verdict = await judgeRules(record, [...needed, ...suspects]);
    if (verdict.blamed) suspects = suspects.filter((ruleId) => verdict.blamed?.includes(ruleId));
    else needed.push(suspect);
    if (!verdict.blamed && !verdict.seasons) minimal = false;
  }
  record.ruleOut(needed, minimal);
}

/** Tries every length that the table's season may have, with no limit on the solver. */
async function judgeTable({ cluster }: SearchRecord, ruleIds: number[]): Promise<Verdict> {
  const asked = itemAt(withRules(cluster, ruleIds).divisions, 0);
  // A regular season need not stay close to the published one here, and without it the guess heeds all rules.
  const table = isRegular(asked) ? { ...asked, published: undefined } : asked;
  const guess = firstPlan(table, { effort: GUESS_EFFORT });
  if (planFaults(table, guess).length === 0 && guess.length <= mostRoundsOf(table))
    return { seasons: tableSeason(guess) };
  const blamed: number[] = [];
  for (const roundCount of range(fewestRoundsOf(table), mostRoundsOf(table))) {
    const verdict = await askSolver(withDivisions(cluster, [table]), ruleIds, tableSeason(guess), () => roundCount);
    if (!verdict.blamed) return verdict;
    blamed.push(...verdict.blamed);
  }
  return { blamed };
}

/** Fewer rules link fewer divisions, so each part of the cluster is judged on its own. */
async function judgeParts({ cluster, closest }: SearchRecord, ruleIds: number[]): Promise<Verdict> {
  let isOpen = false;
  for (const part of clustersOf(withRules(cluster, ruleIds))) {
    let guess = seasonsOfPart(part, cluster, closest);
    for (const aim of ["seat", "repair"] as const) {
      guess = annealed(part, guess, { aim, steps: GUESS_STEPS, random: seededRandom(0), anyWillDo: true });
    }
    if (candidateOf(part, guess).cost.rules === 0) continue;
    const verdict = await judge(part, ruleIds, guess, THOROUGH_CONFLICTS);
    if (verdict.blamed) return verdict;
    isOpen ||= !verdict.seasons;
  }
  return isOpen ? {} : { seasons: closest };
}

/** The cheapest test comes first. A cluster too large for the solver can still fail within one of its divisions. */
async function judge(cluster: Cluster, ruleIds: number[], guess: Seasons, conflicts: number): Promise<Verdict> {
  const blamed = await blamedByPatterns(cluster, ruleIds, conflicts);
  if (blamed) return { blamed };
  if (fitsSolver(cluster.divisions, mostRoundsOf)) return judgeWhole(cluster, ruleIds, guess, conflicts);
  for (const division of cluster.divisions) {
    const alone = withDivisions(cluster, [division]);
    const own = seasonsOfPart(alone, cluster, guess);
    if (candidateOf(alone, own).cost.rules === 0 || !fitsSolver([division], mostRoundsOf)) continue;
    const verdict = await judgeWhole(alone, ruleIds, own, conflicts);
    if (verdict.blamed) return verdict;
  }
  return {};
}

async function blamedByPatterns(cluster: Cluster, ruleIds: number[], conflicts: number): Promise<number[] | undefined> {
  const relaxed = keepingRules(cluster, ({ kind }) => PATTERN_KINDS.includes(kind));
  const patterns = relaxed.divisions.map((one) => within(one, patternProgram(one, mostRoundsOf(one))));
  const program = [...patterns, rulesProgram(relaxed), ...assuming(ruleIds)];
  return blamedIn(await solve({ program, options: [], conflicts, firstModelOnly: true }), ruleIds);
}

/** The longest season stands for all shorter ones, so the rules that depend on its length are only checked afterwards. */
async function judgeWhole(cluster: Cluster, ruleIds: number[], guess: Seasons, conflicts: number): Promise<Verdict> {
  const hasOneLength = (division: Division): boolean => mostRoundsOf(division) === fewestRoundsOf(division);
  const relaxed = keepingRules(cluster, ({ kind }, one) => hasOneLength(one) || !KINDS_BY_LENGTH.includes(kind));
  const verdict = await askSolver(relaxed, ruleIds, guess, mostRoundsOf, conflicts);
  return verdict.seasons && candidateOf(cluster, verdict.seasons).cost.rules > 0 ? {} : verdict;
}

/** Hints find a plan fast. Failing that, what the model knows of breaks and symmetry helps to rule every plan out. */
async function askSolver(
  cluster: Cluster,
  ruleIds: number[],
  guess: Seasons,
  roundCountOf: (division: Division) => number,
  conflicts?: number,
): Promise<Verdict> {
  const verdict: Verdict = {};
  for (const isHinted of [true, false]) {
    const open = cluster.divisions.map((division, index) => ({
      division,
      roundCount: roundCountOf(division),
      programs: isHinted
        ? [hintProgram(division, itemAt(guess.plans, index))]
        : [breakProgram(division), symmetryProgram(division, cluster.links)],
    }));
    const ending = await solveSeasons(cluster, open, {
      program: assuming(ruleIds),
      options: isHinted ? [FOLLOW_HINTS] : [],
      conflicts: isHinted ? QUICK_CONFLICTS : conflicts,
      firstModelOnly: true,
      onSeasons(seasons) {
        verdict.seasons = seasons;
      },
    });
    verdict.blamed = blamedIn(ending, ruleIds);
    if (verdict.blamed || verdict.seasons) break;
  }
  return verdict;
}

/** Makes the rules assumptions, in this order, so that the solver can name those that it failed on. */
function assuming(ruleIds: number[]): string[] {
  const facts = ruleIds.map((ruleId, position) => `assumed(${position},${ruleId}).`);
  return [...facts, "{ holds(P) } :- assumed(P,_). :- holds(P), assumed(P,I), broken(I)."];
}

function blamedIn({ status, core }: Ending, ruleIds: number[]): number[] | undefined {
  return status === "impossible" ? ruleIds.filter((_, position) => core.includes(position)) : undefined;
}
