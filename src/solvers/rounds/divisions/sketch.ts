// Divisions of different sizes start their return legs at different times, so hardly any two seats of the canonical
// plans go together. Here the linked teams' home patterns are chosen first, and each division is then built around them.
import { itemAt, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { type Plan, roundsPerLeg } from "../../../schedule/plan.js";
import { annealed, stepsFor } from "../annealing/annealing.js";
import { atomsOf, FEWEST_BROKEN_WISHES, RULES_HOLD, rulesProgram, within } from "../clingo/cluster-program.js";
import { fact, PATTERN_KINDS, patternProgram, readModel } from "../clingo/program.js";
import { CORE_GUIDED, FOLLOW_HINTS, type Job, solve } from "../clingo/solver.js";
import { type Rule, teamsOf } from "../rules/kinds.js";
import { mend } from "../search/conflict.js";
import { proveCluster } from "../search/prover.js";
import { SearchRecord } from "../search/record.js";
import { TEAMS_TO_PLAN_WHOLE } from "../search/windows.js";
import { type Cluster, keepingRules, linkedTeams } from "./cluster.js";
import { type Division, fewestRoundsOf, isRegular } from "./division.js";
import { isBlank } from "./starts.js";

/** The id of the rules that a sketch adds, which are none of the league's rules. */
const SKETCHED = -1;
/** The exact search has no model until it is done, and with more linked teams than this it seldom finishes. */
const TEAMS_TO_SKETCH_EXACTLY = 32;
/** Tries to do without each break first, so that even the first model is a good one. */
const AVOID_COSTS = [FOLLOW_HINTS, "--dom-mod=neg,opt"];

export function needsSketch({ divisions }: Cluster): boolean {
  const legLengths = new Set(divisions.map(({ teamCount }) => roundsPerLeg(teamCount)));
  return legLengths.size > 1 && divisions.every((one) => one.legs > 1 && isRegular(one) && isBlank(one));
}

export async function planFromSketch(
  record: SearchRecord,
  start: Plan[],
  conflicts: number,
  random: Random,
): Promise<void> {
  const sketch = await sketched(record.cluster, conflicts);
  if (!sketch) return;
  const plans: Plan[] = [];
  for (const [index, division] of sketch.divisions.entries())
    plans.push(await builtAround(division, itemAt(start, index), conflicts, random));
  record.consider(plans);
}

/** Plans one division. The plan may miss the sketch, which leaves room only for the linked teams' own games. */
async function builtAround(division: Division, start: Plan, conflicts: number, random: Random): Promise<Plan> {
  const alone = { divisions: [division], links: [] };
  const steps = stepsFor(alone) / 2;
  const seated = annealed(alone, [start], { aim: "approach", steps: steps / 4, random });
  const record = new SearchRecord(alone);
  record.consider(annealed(alone, seated, { aim: "fit", steps, random }));
  if (division.teamCount <= TEAMS_TO_PLAN_WHOLE) await proveCluster(record, conflicts);
  if (!record.best) await mend(record);
  return itemAt(record.closest.plans, 0);
}

/** Replaces the links by a rule on each linked team's home rounds. Undefined if the solver finds no such rounds. */
async function sketched(cluster: Cluster, conflicts: number): Promise<Cluster | undefined> {
  const { divisions } = keepingRules(cluster, (rule, division) => {
    const linked = linkedTeams(cluster.links, division);
    return PATTERN_KINDS.includes(rule.kind) && teamsOf(rule).every((team) => linked.includes(team));
  });
  let model: string | undefined;
  const job: Omit<Job, "options"> = {
    program: [
      ...divisions.map((division) =>
        within(
          division,
          patternProgram(division, fewestRoundsOf(division), linkedTeams(cluster.links, division)),
          fact("half", Math.floor(division.teamCount / 2)),
          readModel("model/sketch.lp"),
          `#minimize { 1@1,${division.id},T,K : breaks(T,K), K > 1; 1@1,${division.id},T,K : breaks(T,K), K = 1, odd }.`,
        ),
      ),
      rulesProgram({ ...cluster, divisions }),
      RULES_HOLD,
      FEWEST_BROKEN_WISHES,
    ],
    conflicts,
    onModel(atoms) {
      model = atoms;
    },
  };
  const teams = cluster.divisions.flatMap((division) => linkedTeams(cluster.links, division));
  if (teams.length <= TEAMS_TO_SKETCH_EXACTLY) await solve({ ...job, options: [CORE_GUIDED] });
  if (model === undefined) await solve({ ...job, options: AVOID_COSTS, conflicts: conflicts / 2 });
  const atoms = model;
  if (atoms === undefined) return undefined;
  return { links: [], divisions: cluster.divisions.map((division) => withPatterns(division, cluster, atoms)) };
}

function withPatterns(division: Division, { links }: Cluster, atoms: string): Division {
  const own = atomsOf(division, atoms);
  const added = linkedTeams(links, division).map((team): Rule<number> => {
    const rounds = range(1, fewestRoundsOf(division)).filter((round) => !own.includes(`host(${team},${round})`));
    return { kind: "venue-unavailable", team, rounds };
  });
  return {
    ...division,
    rules: [...division.rules, ...added],
    ruleIds: [...division.ruleIds, ...added.map(() => SKETCHED)],
  };
}
