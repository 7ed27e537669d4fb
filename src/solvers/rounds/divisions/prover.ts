import { itemAt } from "../../../base/lists.js";
import { measure } from "../../../schedule/measure.js";
import { CORE_GUIDED, solve } from "../clingo/solver.js";
import { ruleIdsOf, withDivisions } from "./cluster.js";
import { type Division, fewestRoundsOf, isRegular, isShort } from "./division.js";
import { gamesProgram, givenBreaks, orderProgram } from "./division-program.js";
import {
  aimsProgram,
  FEWEST_BROKEN_WISHES,
  fitsSolver,
  plansFrom,
  RULES_HOLD,
  rulesProgram,
  within,
} from "./program.js";
import { type Candidate, type Cost, candidateOf, NO_COST, type SearchRecord } from "./record.js";
import { standingPlan } from "./starts.js";

/**
 * Looks for the best plan and its proof. Divisions whose published season stands are left out for as long as the best
 * plan of the others goes with it: nothing can beat no change, and most of a large league never enters the model.
 */
export async function prove(record: SearchRecord, conflicts: number): Promise<void> {
  const { cluster } = record;
  const standing = cluster.divisions.map(
    (division, index) => standingPlan(division) ?? itemAt(record.best.plans, index),
  );
  let focus = new Set(cluster.divisions.filter((division) => !standingPlan(division)));
  let candidate: Candidate | undefined = candidateOf(cluster, standing);
  for (let size = 0; candidate && !record.isProven; size = focus.size) {
    const { broken } = candidate;
    const named = cluster.links.filter(({ ruleId }) => broken.includes(ruleId)).flatMap(({ members }) => members);
    const before = focus;
    focus = new Set(
      cluster.divisions.filter((one) => before.has(one) || named.some(({ division }) => division === one.id)),
    );
    if (focus.size === size || !fitsSolver([...focus], fewestRoundsOf)) return;
    candidate = await optimise(record, [...focus], standing, conflicts);
  }
}

/** The best plans for these divisions beside the standing ones, if the solver proves them so within its limit. */
async function optimise(
  record: SearchRecord,
  focus: Division[],
  standing: Candidate["plans"],
  conflicts: number,
): Promise<Candidate | undefined> {
  const { cluster } = record;
  const part = withDivisions(cluster, focus);
  const roundCounts = new Map(focus.map((division) => [division.id, fewestRoundsOf(division)]));
  const known = record.best.cost;
  // With nothing but breaks left to weigh, the solver's bounds are bounds on them.
  const breaksOnly =
    known.rules + known.slack + known.wishes === 0 &&
    cluster.divisions.every((division) => !division.published?.length && !isShort(division));
  const given = focus.reduce((sum, division) => sum + givenBreaks(division), 0);
  const step = focus.every((division) => isRegular(division) && division.teamCount % 2 === 0) ? 2 : 1;
  let found: Candidate | undefined;
  const { status } = await solve({
    program: [
      ...focus.flatMap((division) => [
        within(division, gamesProgram(division, fewestRoundsOf(division)), orderProgram(division, part.links)),
        aimsProgram(division, false),
      ]),
      rulesProgram(part),
      breaksOnly ? ":- broken(I)." : RULES_HOLD,
      breaksOnly || ruleIdsOf(part, "wishes").length === 0 ? "" : FEWEST_BROKEN_WISHES,
    ],
    // Asks only for a better plan than the known one, so "impossible" then proves that one optimal.
    options: [CORE_GUIDED, ...(breaksOnly ? [`--opt-mode=opt,${known.breaks - given - step}`] : [])],
    conflicts,
    onModel(atoms) {
      found = record.consider(plansFrom(cluster, standing, roundCounts, atoms));
    },
    onBound([breaks = 0]) {
      const bound = Math.min(known.breaks, Math.ceil((given + breaks) / step) * step);
      if (breaksOnly) record.raiseBound({ ...NO_COST, breaks: bound });
    },
  });
  if (status === "impossible" && breaksOnly) record.raiseBound(known);
  if (status !== "proven" || !found) return undefined;
  record.raiseBound(boundFrom(record, focus, found));
  return found;
}

/** What the best plans of the focus cost, with the breaks that the other divisions have if they stay as published. */
function boundFrom({ cluster }: SearchRecord, focus: Division[], { plans }: Candidate): Cost {
  const own = plans.filter((_, index) => focus.includes(itemAt(cluster.divisions, index)));
  const { cost } = candidateOf(withDivisions(cluster, focus), own);
  const breaks = cluster.divisions.reduce(
    (sum, { teamCount }, index) => sum + measure(teamCount, itemAt(plans, index)).breaks,
    0,
  );
  if (cost.rules > 0) throw new Error("The solver's plan breaks a rule");
  return { ...cost, breaks };
}
