import { itemAt, range, shuffled } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { measure } from "../../../schedule/measure.js";
import { CORE_GUIDED, solve } from "../clingo/solver.js";
import type { Cluster } from "./cluster.js";
import { type Division, fewestBreaksOf, fewestRoundsOf, mostRoundsOf } from "./division.js";
import { gamesProgram, keptProgram } from "./division-program.js";
import {
  aimsProgram,
  FEWEST_BROKEN_RULES,
  FEWEST_BROKEN_WISHES,
  plansFrom,
  RULES_HOLD,
  rulesProgram,
  within,
} from "./program.js";
import type { SearchRecord } from "./record.js";

const FIRST_WIDTH = 6;
const WINDOW_CONFLICTS = 1500;
/** Two large divisions or several small ones. With more teams, setting up a window takes longer than solving it. */
const TEAMS_IN_WINDOW = 36;
/** The solver seldom finishes a larger one within the limit of a window. */
export const TEAMS_TO_PLAN_WHOLE = 16;

/** Has the solver plan a few neighbouring rounds of a few joined divisions afresh, while all else stays. */
export class Improver {
  private width = FIRST_WIDTH;

  constructor(
    private readonly record: SearchRecord,
    private readonly random: Random,
  ) {}

  async replanWindow(): Promise<void> {
    const chosen = joinedDivisions(this.record.cluster, this.pickDivision(), this.random);
    const solved = await this.replan(chosen, this.width);
    const longest = Math.max(...chosen.map(mostRoundsOf));
    this.width = Math.max(2, Math.min(longest, this.width + (solved ? 1 : -1)));
  }

  /** Each small division that is above its fewest breaks, whole and alone. */
  async replanDivisions(): Promise<void> {
    for (const [index, division] of this.record.cluster.divisions.entries()) {
      const { breaks } = measure(division.teamCount, itemAt(this.record.best.plans, index));
      const mayGain = breaks > fewestBreaksOf(division) || !this.record.hasPlan;
      if (mayGain && division.teamCount <= TEAMS_TO_PLAN_WHOLE) await this.replan([division], mostRoundsOf(division));
    }
  }

  /** True if the solver found the best way within its limit. */
  private async replan(chosen: Division[], width: number): Promise<boolean> {
    const { record, random } = this;
    const { cluster, hasPlan } = record;
    const { plans } = record.best;
    const planOf = (division: Division) => itemAt(plans, cluster.divisions.indexOf(division));
    // While a rule is broken, a season that may grow gets a round more.
    const roundCounts = new Map(
      chosen.map((one) => [
        one.id,
        Math.max(planOf(one).length, Math.min(mostRoundsOf(one), planOf(one).length + Number(!hasPlan))),
      ]),
    );
    const longest = Math.max(...roundCounts.values());
    const offset = random(longest);
    const programs = chosen.flatMap((division) => {
      const roundCount = roundCounts.get(division.id) ?? 0;
      const closed = Math.min(
        roundCount - 1,
        Math.max(division.played?.length ?? 0, (division.firstOpenRound ?? 1) - 1),
      );
      const freed = range(offset, offset + width - 1).map((step) => closed + 1 + (step % (roundCount - closed)));
      return [
        within(division, gamesProgram(division, roundCount), keptProgram(division, planOf(division), freed)),
        aimsProgram(division, roundCount > fewestRoundsOf(division)),
      ];
    });
    const standing = new Map(
      cluster.divisions.filter((one) => !chosen.includes(one)).map((one) => [one.id, planOf(one)]),
    );
    const { status } = await solve({
      program: [
        ...programs,
        rulesProgram(cluster, standing),
        hasPlan ? RULES_HOLD : FEWEST_BROKEN_RULES,
        FEWEST_BROKEN_WISHES,
      ],
      options: [CORE_GUIDED, `--seed=${random(1_000_000)}`, "--sign-def=rnd"],
      conflicts: WINDOW_CONFLICTS,
      onModel: (atoms) => record.consider(plansFrom(cluster, plans, roundCounts, atoms)),
    });
    return status === "proven";
  }

  /** One with a broken rule, if there is any. */
  private pickDivision(): Division {
    const { cluster, best, hasPlan } = this.record;
    const linked = cluster.links.filter(({ ruleId }) => best.broken.includes(ruleId)).flatMap(({ members }) => members);
    const troubled = cluster.divisions.filter(
      ({ id, ruleIds }) =>
        ruleIds.some((ruleId) => best.broken.includes(ruleId)) || linked.some(({ division }) => division === id),
    );
    const candidates = troubled.length > 0 && (!hasPlan || this.random(2)) ? troubled : cluster.divisions;
    return itemAt(candidates, this.random(candidates.length));
  }
}

function joinedDivisions({ divisions, links }: Cluster, first: Division, random: Random): Division[] {
  const chosen = [first];
  let teams = first.teamCount;
  for (const { members } of shuffled(links, random)) {
    const joined = divisions.filter(({ id }) => members.some(({ division }) => division === id));
    if (!joined.some((division) => chosen.includes(division))) continue;
    for (const division of joined.filter((one) => !chosen.includes(one))) {
      if (chosen.length > 1 && teams + division.teamCount > TEAMS_IN_WINDOW) return chosen;
      chosen.push(division);
      teams += division.teamCount;
    }
  }
  return chosen;
}
