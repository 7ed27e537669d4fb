import { itemAt } from "../../../base/lists.js";
import { seededRandom } from "../../../base/random.js";
import type { Plan } from "../../../schedule/plan.js";
import { annealed } from "../annealing/annealing.js";
import { hintProgram } from "../clingo/program.js";
import { FOLLOW_HINTS, type Job, solve } from "../clingo/solver.js";
import { ascending, type Cluster, clustersOf, ruleIdsOf, withDivisions, withRules } from "./cluster.js";
import { type Division, fewestRoundsOf, keepingRules, mostRoundsOf } from "./division.js";
import { breakProgram, gamesProgram, orderProgram, PATTERN_KINDS, patternProgram } from "./division-program.js";
import { fitsSolver, plansFrom, rulesProgram, within } from "./program.js";
import { candidateOf, type SearchRecord } from "./record.js";

const QUICK_CONFLICTS = 2000;
/** For whether a conflict needs one of its rules. More would seldom end within the time limit. */
const THOROUGH_CONFLICTS = 100_000;
/** Any valid plan will do here, however many breaks it has. */
const GUESS_STEPS = 20_000;

type Verdict = { kind: "impossible"; blamed: number[] } | { kind: "possible"; plans: Plan[] } | { kind: "open" };

/** Names a conflict that the home patterns alone show at once, as most do. True if there is one. */
export async function findPlainConflict(record: SearchRecord): Promise<boolean> {
  const hard = ruleIdsOf(record.cluster, "hard");
  const blamed = await blamedByPatterns(withRules(record.cluster, hard), hard, QUICK_CONFLICTS);
  if (blamed) await narrow(record, blamed);
  return blamed !== undefined;
}

/** For a search that has no plan yet: finds any valid one, or names a conflict. True in that second case. */
export async function findPlanOrConflict(record: SearchRecord, conflicts: number): Promise<boolean> {
  const { cluster, best } = record;
  const hard = ruleIdsOf(cluster, "hard");
  const verdict = await judge(withRules(cluster, hard), hard, best.plans, conflicts);
  if (verdict.kind === "possible") record.consider(verdict.plans);
  if (verdict.kind === "impossible") await narrow(record, verdict.blamed);
  return verdict.kind === "impossible";
}

/** For a search that has no plan yet: finds any valid one near its best candidate, if that is easy. */
export async function mend(record: SearchRecord): Promise<void> {
  const hard = ruleIdsOf(record.cluster, "hard");
  const verdict = await judgeWhole(withRules(record.cluster, hard), hard, record.best.plans, QUICK_CONFLICTS);
  if (verdict.kind === "possible") record.consider(verdict.plans);
}

/** Drops one rule after the other, keeping those without which a plan exists. */
async function narrow(record: SearchRecord, blamed: number[]): Promise<void> {
  const needed: number[] = [];
  let suspects = [...blamed];
  let minimal = true;
  for (let suspect = suspects.pop(); suspect !== undefined; suspect = suspects.pop()) {
    record.report({ status: "impossible", conflict: ascending([...needed, ...suspects, suspect]), minimal: false });
    // clingo often blames every rule up to the one it failed on, so the needed ones go first.
    const verdict = await judgeAmong(record, [...needed, ...suspects]);
    if (verdict.kind === "impossible") suspects = suspects.filter((ruleId) => verdict.blamed.includes(ruleId));
    else needed.push(suspect);
    if (verdict.kind === "open") minimal = false;
  }
  record.report({ status: "impossible", conflict: ascending(needed), minimal });
}

/** Fewer rules join fewer divisions, so each part is judged on its own. */
async function judgeAmong({ cluster, best }: SearchRecord, ruleIds: number[]): Promise<Verdict> {
  const planOf = new Map(cluster.divisions.map(({ id }, index) => [id, itemAt(best.plans, index)]));
  let isOpen = false;
  for (const part of clustersOf(withRules(cluster, ruleIds))) {
    let guess = part.divisions.map(({ id }) => planOf.get(id) ?? []);
    for (const aim of ["seat", "repair"] as const) {
      guess = annealed(part, guess, { aim, steps: GUESS_STEPS, random: seededRandom(0), anyWillDo: true });
    }
    if (candidateOf(part, guess).cost.rules === 0) continue;
    const verdict = await judge(part, ruleIds, guess, THOROUGH_CONFLICTS);
    if (verdict.kind === "impossible") return verdict;
    isOpen ||= verdict.kind === "open";
  }
  return isOpen ? { kind: "open" } : { kind: "possible", plans: best.plans };
}

/** The cheapest test comes first. A cluster too large for the solver can still fail within one of its divisions. */
async function judge(cluster: Cluster, ruleIds: number[], guess: Plan[], conflicts: number): Promise<Verdict> {
  const blamed = await blamedByPatterns(cluster, ruleIds, conflicts);
  if (blamed) return { kind: "impossible", blamed };
  if (fitsSolver(cluster.divisions, mostRoundsOf)) return judgeWhole(cluster, ruleIds, guess, conflicts);
  for (const [index, division] of cluster.divisions.entries()) {
    const alone = withDivisions(cluster, [division]);
    const plans = [itemAt(guess, index)];
    if (candidateOf(alone, plans).cost.rules === 0 || !fitsSolver([division], mostRoundsOf)) continue;
    const verdict = await judgeWhole(alone, ruleIds, plans, conflicts);
    if (verdict.kind === "impossible") return verdict;
  }
  return { kind: "open" };
}

async function blamedByPatterns(cluster: Cluster, ruleIds: number[], conflicts: number): Promise<number[] | undefined> {
  const patterns = keepingKinds(cluster, (kind) => PATTERN_KINDS.includes(kind));
  const { blamed } = await ask(patterns, ruleIds, (one) => [patternProgram(one, mostRoundsOf(one))], {
    conflicts,
    options: [],
  });
  return blamed;
}

/** Hints find a plan fast. Failing that, what the model knows of breaks and symmetry helps to rule one out. */
async function judgeWhole(cluster: Cluster, ruleIds: number[], guess: Plan[], conflicts: number): Promise<Verdict> {
  const roundCounts = new Map(cluster.divisions.map((division) => [division.id, mostRoundsOf(division)]));
  const guessOf = new Map(cluster.divisions.map(({ id }, index) => [id, itemAt(guess, index)]));
  // The longest season stands for all shorter ones, except to the rules that depend on its length.
  const relaxed = keepingKinds(
    cluster,
    (kind, one) =>
      mostRoundsOf(one) === fewestRoundsOf(one) || (kind !== "top-games-late" && kind !== "spread-top-games"),
  );
  const hinted = (one: Division) => [gamesProgram(one, mostRoundsOf(one)), hintProgram(one, guessOf.get(one.id) ?? [])];
  const ordered = (one: Division) => [
    gamesProgram(one, mostRoundsOf(one)),
    breakProgram(one),
    orderProgram(one, cluster.links),
  ];
  let answer = await ask(relaxed, ruleIds, hinted, { conflicts: QUICK_CONFLICTS, options: [FOLLOW_HINTS] });
  if (!answer.blamed && answer.atoms === undefined)
    answer = await ask(relaxed, ruleIds, ordered, { conflicts, options: [] });
  if (answer.blamed) return { kind: "impossible", blamed: answer.blamed };
  if (answer.atoms === undefined) return { kind: "open" };
  const { plans, cost } = candidateOf(cluster, plansFrom(cluster, guess, roundCounts, answer.atoms));
  return cost.rules === 0 ? { kind: "possible", plans } : { kind: "open" };
}

function keepingKinds(
  cluster: Cluster,
  keep: (kind: Division["rules"][number]["kind"], division: Division) => boolean,
): Cluster {
  const divisions = cluster.divisions.map((division) => keepingRules(division, (_, { kind }) => keep(kind, division)));
  return { ...cluster, divisions };
}

/** A first model, or the rules that the solver needed to rule out every one, or neither within its limit. */
async function ask(
  cluster: Cluster,
  ruleIds: number[],
  programsOf: (division: Division) => string[],
  effort: Pick<Job, "conflicts" | "options">,
): Promise<{ atoms?: string; blamed?: number[] }> {
  let atoms: string | undefined;
  const { status, core } = await solve({
    program: [
      ...cluster.divisions.map((division) => within(division, ...programsOf(division))),
      rulesProgram(cluster),
      ...ruleIds.map((ruleId, position) => `assumed(${position},${ruleId}).`),
      "{ holds(P) } :- assumed(P,_). :- holds(P), assumed(P,I), broken(I).",
    ],
    ...effort,
    firstModelOnly: true,
    onModel(model) {
      atoms = model;
    },
  });
  return status === "impossible" ? { blamed: ruleIds.filter((_, position) => core.includes(position)) } : { atoms };
}
