import { itemAt, range } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import { planFaults } from "../check.js";
import { costProgram, hintProgram, seasonProgram, symmetryProgram } from "../clingo/program.js";
import { FOLLOW_HINTS, type Job, solve } from "../clingo/solver.js";
import type { PlanRequest } from "../request.js";
import { fewestRounds, isCompletion, mostRounds } from "../rounds.js";
import type { Notebook } from "./findings.js";
import { firstPlan } from "./first-plan.js";

/** Any valid plan will do here, however many breaks it has. */
const GUESS_EFFORT = 0.1;
const HINTED_CONFLICTS = 2000;

/** For rules that cannot all hold: drops one after the other, keeping those without which a plan exists. */
export async function narrowConflict(notebook: Notebook): Promise<void> {
  const { request } = notebook;
  const all = request.rules.flatMap((rule, index) => (rule.wish ? [] : [index]));
  const report = (conflict: number[], minimal: boolean): void =>
    notebook.ruleOut(
      conflict.toSorted((one, other) => one - other),
      minimal,
    );
  report(all, false);
  const needed: number[] = [];
  let suspects = all.length > 1 ? ((await blamedAmong(request, all)) ?? all) : [...all];
  for (let suspect = suspects.pop(); suspect !== undefined; suspect = suspects.pop()) {
    report([...needed, ...suspects, suspect], false);
    // clingo often blames every rule up to the one it failed on, so the needed ones go first.
    const blamed = await blamedAmong(request, [...needed, ...suspects]);
    if (blamed) suspects = suspects.filter((index) => blamed.includes(index));
    else needed.push(suspect);
  }
  report(needed, true);
}

/** Those of the given rules that the solver needed to rule out every plan; undefined if there is a plan. */
async function blamedAmong(whole: PlanRequest, indexes: number[]): Promise<number[] | undefined> {
  const request = { ...whole, rules: indexes.map((index) => itemAt(whole.rules, index)) };
  // A regular season need not stay close to the published one here, and annealing heeds the rules.
  const guess = firstPlan(isCompletion(request) ? request : { ...request, published: undefined }, {
    effort: GUESS_EFFORT,
  });
  if (planFaults(request, guess).length === 0 && guess.length <= mostRounds(request)) return undefined;
  const blamed = new Set<number>();
  for (const roundCount of range(fewestRounds(request), mostRounds(request))) {
    const core = await coreAt(request, roundCount, guess);
    if (!core) return undefined;
    for (const position of core) blamed.add(position);
  }
  return indexes.filter((_, position) => blamed.has(position));
}

/** Hints find a plan fast. Failing that, what the model knows of breaks and symmetry helps to rule one out. */
async function coreAt(request: PlanRequest, roundCount: number, guess: Plan): Promise<number[] | undefined> {
  const season = [seasonProgram(request, roundCount), "{ holds(I) } :- rule(I,_). :- holds(I), broken(I)."];
  const attempts: Job[] = [
    { program: [...season, hintProgram(request, guess)], options: [FOLLOW_HINTS], conflicts: HINTED_CONFLICTS },
    { program: [...season, costProgram(request), symmetryProgram(request)], options: [] },
  ];
  let found = false;
  const onModel = (): void => {
    found = true;
  };
  for (const attempt of attempts) {
    const { status, core } = await solve({ ...attempt, firstModelOnly: true, onModel });
    if (status === "impossible") return core;
    if (found) break;
  }
  return undefined;
}
