import type { Plan } from "../../../schedule/plan.js";
import { planFaults } from "../check.js";
import {
  changeProgram,
  costProgram,
  FEWEST_BREAKS,
  FEWEST_CHANGES,
  FEWEST_WISHES,
  pairedFact,
  planFrom,
  RULES_HOLD,
  seasonProgram,
  slotsOf,
} from "../clingo/program.js";
import { CORE_GUIDED, solve } from "../clingo/solver.js";
import { gamesOf } from "../rounds.js";
import { readsSides } from "../rules/kinds.js";
import type { Notebook } from "./findings.js";

/** A few tenths of a second. A neighbourhood that takes longer is better traded for another. */
const CONFLICTS = 1500;

/** The best plan among those that keep to the facts in `kept`. True if the solver got through them all. */
export async function optimiseAround(
  notebook: Notebook,
  roundCount: number,
  kept: string[],
  seed = 0,
): Promise<boolean> {
  const { request } = notebook;
  const { status } = await solve({
    program: [
      seasonProgram(request, roundCount),
      RULES_HOLD,
      costProgram(request),
      changeProgram(request),
      ...kept,
      FEWEST_WISHES,
      FEWEST_CHANGES,
      FEWEST_BREAKS,
    ],
    options: [CORE_GUIDED, `--seed=${seed}`, "--sign-def=rnd"],
    conflicts: CONFLICTS,
    onModel: (atoms) => notebook.accept(planFrom(request, roundCount, atoms)),
  });
  return status === "proven";
}

/** Keeps who meets when in the guess, and looks for the hosts that suit the rules best. */
export async function chooseSides(notebook: Notebook, guess: Plan): Promise<void> {
  const { request } = notebook;
  const rules = request.rules.filter(({ kind }) => !readsSides(kind));
  if (rules.length === request.rules.length || planFaults({ ...request, rules }, guess).length > 0) return;
  await optimiseAround(notebook, guess.length, gamesOf(slotsOf(request, guess)).map(pairedFact));
}
