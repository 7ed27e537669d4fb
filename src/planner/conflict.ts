import { itemAt, range } from "../base/lists.js";
import { planFaults } from "./check.js";
import type { Notebook } from "./findings.js";
import { firstPlan } from "./first-plan.js";
import { hintProgram, seasonProgram } from "./program.js";
import type { PlanRequest } from "./request.js";
import { fewestRounds, mostRounds } from "./rounds.js";
import { FOLLOW_HINTS, solve } from "./solver.js";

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
  let suspects = (await blamedAmong(request, all)) ?? all;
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
  const guess = firstPlan(request);
  if (planFaults(request, guess).length === 0 && guess.length <= mostRounds(request)) return undefined;
  const blamed = new Set<number>();
  for (const roundCount of range(fewestRounds(request), mostRounds(request))) {
    const { status, core } = await solve({
      program: [
        seasonProgram(request, roundCount),
        hintProgram(request, guess),
        "{ holds(I) } :- rule(I,_). :- holds(I), broken(I).",
      ],
      options: [FOLLOW_HINTS],
      firstModelOnly: true,
    });
    if (status !== "impossible") return undefined;
    for (const position of core) blamed.add(position);
  }
  return indexes.filter((_, position) => blamed.has(position));
}
