import { itemAt, range, shuffled } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { measure } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import { changedGames } from "../check.js";
import {
  aimsProgram,
  FEWEST_BROKEN_RULES,
  FEWEST_BROKEN_WISHES,
  type OpenSeason,
  RULES_HOLD,
  solveSeasons,
} from "../clingo/cluster-program.js";
import { keptProgram, slotsOf } from "../clingo/program.js";
import { CORE_GUIDED } from "../clingo/solver.js";
import type { Cluster } from "../divisions/cluster.js";
import { type Division, fewestBreaksOf, fewestRoundsOf, mostRoundsOf } from "../divisions/division.js";
import type { SearchRecord } from "./record.js";

const FIRST_WIDTH = 6;
/** This many take a few tenths of a second. A window that takes longer is better given up for another. */
const WINDOW_CONFLICTS = 1500;
/** This is two large divisions or several small ones. A larger window takes longer to set up than to solve. */
const TEAMS_IN_WINDOW = 36;
/** The solver seldom finishes a larger division within a window's limit. */
export const TEAMS_TO_PLAN_WHOLE = 16;

/** Looks for the best plans among those that the open seasons allow. True if the solver got through them all. */
export async function optimiseWithin(record: SearchRecord, open: OpenSeason[], seed = 0): Promise<boolean> {
  const { cluster, best } = record;
  const { status } = await solveSeasons(cluster, open, {
    program: [best || cluster.isOneTable ? RULES_HOLD : FEWEST_BROKEN_RULES, FEWEST_BROKEN_WISHES],
    options: [CORE_GUIDED, `--seed=${seed}`, "--sign-def=rnd"],
    conflicts: WINDOW_CONFLICTS,
    before: cluster.isOneTable ? undefined : record.closest,
    onSeasons: (seasons) => record.consider(seasons),
  });
  return status === "proven";
}

/** Has the solver plan a window afresh: a few rounds of a few linked divisions, while all other games stay. */
export class WindowPlanner {
  private width = FIRST_WIDTH;

  constructor(
    private readonly record: SearchRecord,
    private readonly random: Random,
  ) {}

  async replanWindow(): Promise<void> {
    const chosen = linkedDivisions(this.record.cluster, this.pickDivision(), this.random);
    const solved = await this.replan(chosen, this.width);
    const longest = Math.max(...chosen.map(mostRoundsOf));
    this.width = Math.max(2, Math.min(longest, this.width + (solved ? 1 : -1)));
  }

  /** Replans each small division that is above its fewest breaks, whole and on its own. */
  async replanDivisions(): Promise<void> {
    for (const [index, division] of this.record.cluster.divisions.entries()) {
      const { breaks } = measure(division.teamCount, itemAt(this.record.closest.plans, index));
      const mayGain = breaks > fewestBreaksOf(division) || !this.record.best;
      if (mayGain && division.teamCount <= TEAMS_TO_PLAN_WHOLE) await this.replan([division], mostRoundsOf(division));
    }
  }

  /** Replans `width` rounds of the chosen divisions. True if the solver found the best way within its limit. */
  private async replan(chosen: Division[], width: number): Promise<boolean> {
    const { record, random } = this;
    const { cluster, best, closest } = record;
    const planOf = (division: Division): Plan => itemAt(closest.plans, cluster.divisions.indexOf(division));
    // While a rule is broken, a season that may grow gets a round more.
    const roundCountOf = (one: Division): number =>
      planOf(one).length + Number(!best && planOf(one).length < mostRoundsOf(one));
    const offset = random(Math.max(...chosen.map(roundCountOf)));
    const open = chosen.map((division) => {
      const roundCount = roundCountOf(division);
      const freed =
        cluster.isOneTable && division.published
          ? byChanges(division, planOf(division), random).slice(0, width)
          : neighbouringRounds(division, roundCount, offset, width);
      const mayShorten = !cluster.isOneTable && roundCount > fewestRoundsOf(division);
      const programs = [keptProgram(division, planOf(division), freed), aimsProgram(division, mayShorten)];
      return { division, roundCount, programs };
    });
    return optimiseWithin(record, open, random(1_000_000));
  }

  /** Favours the divisions with a broken rule or wish. */
  private pickDivision(): Division {
    const { cluster, best, closest } = this.record;
    const linked = cluster.links
      .filter(({ ruleId }) => closest.broken.includes(ruleId))
      .flatMap(({ members }) => members);
    const troubled = cluster.divisions.filter(
      ({ id, ruleIds }) =>
        ruleIds.some((ruleId) => closest.broken.includes(ruleId)) || linked.some(({ division }) => division === id),
    );
    const candidates = troubled.length > 0 && (!best || this.random(2)) ? troubled : cluster.divisions;
    return itemAt(candidates, this.random(candidates.length));
  }
}

/** Open rounds in a row, which go on with the first open round after the last. */
function neighbouringRounds(division: Division, roundCount: number, offset: number, width: number): number[] {
  const { played = [], firstOpenRound = 1 } = division;
  const closed = Math.min(roundCount - 1, Math.max(played.length, firstOpenRound - 1));
  return range(offset, offset + width - 1).map((step) => closed + 1 + (step % (roundCount - closed)));
}

/** The slots that are not yet played, in a random order in which those with changed games tend to come first. */
function byChanges(table: Division, plan: Plan, random: Random): number[] {
  const { played = [], published = [] } = table;
  const slots = range(played.length + 1, slotsOf(table, plan).length);
  const changesIn = (slot: number): number => changedGames([itemAt(plan, slot - 1)], published.slice(slot - 1, slot));
  const urgency = new Map(slots.map((slot) => [slot, random(1000) * Math.sqrt(1 + 3 * changesIn(slot))]));
  return slots.sort((one, other) => (urgency.get(other) ?? 0) - (urgency.get(one) ?? 0));
}

function linkedDivisions({ divisions, links }: Cluster, first: Division, random: Random): Division[] {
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
