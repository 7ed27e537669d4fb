import { itemAt } from "../../../base/lists.js";
import { measure } from "../../../schedule/measure.js";
import type { Plan } from "../../../schedule/plan.js";
import { changedGames } from "../check.js";
import { brokenInCluster, needlessRests, seasonFaults, unevenHomeCounts } from "../divisions/check.js";
import {
  ascending,
  breakStepOf,
  type Cluster,
  fewestClusterBreaks,
  ruleIdsOf,
  type Seasons,
  tableSeason,
  withDelays,
} from "../divisions/cluster.js";
import { type Division, fewestRoundsOf, isShort } from "../divisions/division.js";
import { withoutEmptyEnd } from "../divisions/roster.js";
import { isCompletion } from "../rounds.js";
import { violationsOf } from "../rules/kinds.js";
import { seasonOf } from "../rules/season.js";
import {
  type Candidate,
  type Cost,
  compareCandidates,
  compareCosts,
  type Findings,
  isProven,
  NO_COST,
} from "./findings.js";

/** Keeps the findings of one search, and reports each step forward. Every plan passes the checker on its way in. */
export class SearchRecord {
  findings: Findings;
  private nearMiss: Candidate | undefined;

  constructor(
    readonly cluster: Cluster,
    private readonly report: (findings: Findings) => void = () => {},
  ) {
    const fewestBreaks = fewestClusterBreaks(cluster);
    this.findings = { bound: { ...NO_COST, breaks: fewestBreaks }, fewestBreaks };
  }

  /** Undefined until a candidate keeps every rule. */
  get best(): Candidate | undefined {
    return this.findings.best;
  }

  /** The best candidate, even if it breaks rules. A search may ask for it once it has considered a start. */
  get closest(): Candidate {
    const closest = this.best ?? this.nearMiss;
    if (!closest) throw new Error("The search has considered no plan yet");
    return closest;
  }

  get isProven(): boolean {
    return isProven(this.findings);
  }

  /** Throws for plans that are no valid seasons. An equal candidate replaces the best, so a search can cross a plateau. */
  consider(seasons: Seasons): Candidate {
    const candidate = candidateOf(this.cluster, seasons);
    const rival = this.best ?? this.nearMiss;
    const difference = rival ? compareCandidates(candidate, rival) : -1;
    if (difference > 0) return candidate;
    if (candidate.cost.rules > 0) this.nearMiss = candidate;
    else if (difference === 0) this.findings = { ...this.findings, best: candidate };
    else this.update({ best: candidate });
    if (isPublishedSeason(this.cluster, candidate)) this.raiseBound(candidate.cost);
    return candidate;
  }

  /** For a heuristic's plan of one table, which may have moved a pinned game and is then of no use. */
  considerGuess(plan: Plan): void {
    if (seasonFaults(itemAt(this.cluster.divisions, 0), plan).length === 0) this.consider(tableSeason(plan));
  }

  raiseBound(cost: Cost): void {
    const step = breakStepOf(this.cluster);
    const bound = { ...cost, breaks: Math.max(Math.ceil(cost.breaks / step) * step, this.findings.fewestBreaks) };
    if (compareCosts(bound, this.findings.bound) > 0) this.update({ bound });
  }

  ruleOut(ruleIds: number[], minimal: boolean): void {
    this.update({ impossible: { status: "impossible", conflict: ascending(ruleIds), minimal } });
  }

  private update(change: Partial<Findings>): void {
    this.findings = { ...this.findings, ...change };
    this.report(this.findings);
  }
}

/** Checks and measures one plan for each division. A plan that is no valid season is a bug in the search, and throws. */
export function candidateOf(cluster: Cluster, { plans: proposed, delays }: Seasons): Candidate {
  const { divisions, isOneTable } = cluster;
  const plans = isOneTable ? proposed : divisions.map((one, index) => withoutSpareRounds(one, itemAt(proposed, index)));
  const sum = (count: (division: Division, plan: Plan) => number): number =>
    divisions.reduce((total, division, index) => total + count(division, itemAt(plans, index)), 0);
  const faults = divisions.flatMap((division, index) => seasonFaults(division, itemAt(plans, index)));
  if (faults.length > 0) throw new Error(`The search's plan is invalid: ${faults.join("; ")}`);
  const broken = brokenInCluster(withDelays(cluster, delays), plans);
  const wishes = ruleIdsOf(cluster, "wishes").filter((ruleId) => broken.includes(ruleId)).length;
  const cost = {
    rules: broken.length - wishes,
    slack: sum((division, plan) =>
      isShort(division) ? needlessRests(division, plan) : plan.length - fewestRoundsOf(division),
    ),
    wishes,
    changes: sum(({ published = [] }, plan) => changedGames(published, plan)),
    uneven: sum((division, plan) => (isShort(division) ? unevenHomeCounts(division, plan) : 0)),
    breaks: sum(({ teamCount }, plan) => measure(teamCount, plan).breaks),
  };
  return { plans, delays, broken, cost, blemishes: isOneTable ? [sum(thirdGamesInARow), sum(unevenHomeCounts)] : [] };
}

function thirdGamesInARow({ teamCount }: Division, plan: Plan): number {
  return violationsOf({ kind: "max-run", games: 2 }, seasonOf(teamCount, plan));
}

/** The solver may be given more rounds than a division needs, but a division's season ends with its last game. */
function withoutSpareRounds(division: Division, plan: Plan): Plan {
  if (isShort(division) || !isCompletion(division)) return plan;
  return plan.slice(0, Math.max(withoutEmptyEnd(plan).length, fewestRoundsOf(division)));
}

/** The whole published season is optimal if it keeps everything, since any other plan would change a game. */
function isPublishedSeason({ divisions }: Cluster, { plans, cost }: Candidate): boolean {
  const isWhole = ({ published }: Division, index: number): boolean =>
    published?.flat().length === itemAt(plans, index).flat().length;
  return cost.rules + cost.slack + cost.wishes + cost.changes === 0 && divisions.every(isWhole);
}
