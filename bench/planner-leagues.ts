import { itemAt, range, shuffled } from "../dist/src/base/lists.js";
import { type Random, seededRandom } from "../dist/src/base/random.js";
import { plainPlan } from "../dist/src/schedule/canonical.js";
import { withReturnLegs } from "../dist/src/schedule/legs.js";
import { type Plan, roundsPerLeg, type SeasonShape } from "../dist/src/schedule/plan.js";
import { brokenRules } from "../dist/src/solvers/rounds/check.js";
import type { PlanRequest } from "../dist/src/solvers/rounds/request.js";
import type { Rule, RuleKind } from "../dist/src/solvers/rounds/rules/index.js";

/** Rules about a whole season are few in a real league. Single dates make up the rest. */
const SEASON_RULES: RuleKind[] = [
  "shared-venue",
  "top-games-late",
  "region",
  "meet-in",
  "spread-top-games",
  "keep-apart",
  "rest",
  "shared-venue",
  "keep-apart",
  "meet-in",
  "rest",
  "shared-venue",
  "region",
];
const TRIES_PER_RULE = 2000;

/**
 * A league whose rules all hold in a hidden plan, so it is feasible. That plan has its teams and rounds shuffled and
 * many breaks, so the rules do not point to a good one. Every fourth league has a `max-run` of 2 and keeps the order of
 * its rounds, as it must.
 */
export function generatedLeague(shape: SeasonShape, ruleCount: number, seed: number): PlanRequest {
  const random = seededRandom(seed);
  const limitsRuns = seed % 4 === 0;
  const seats = shuffled(range(0, shape.teamCount - 1), random);
  const leg = plainPlan(shape)
    .slice(0, roundsPerLeg(shape.teamCount))
    .map((round) => round.map(({ home, away }) => ({ home: itemAt(seats, home), away: itemAt(seats, away) })));
  const hidden = withReturnLegs(limitsRuns ? leg : shuffled(leg, random), shape.legs, shape.returnOrder);
  const kinds = [...(limitsRuns ? ["max-run" as const] : []), ...SEASON_RULES.slice(0, Math.ceil(ruleCount / 2))];
  const rules: Rule<number>[] = [];
  while (rules.length < ruleCount) {
    const kind = kinds.shift() ?? (random(3) ? "venue-unavailable" : "must-host");
    const rule = plantedRule(kind, shape.teamCount, hidden, random);
    if (rule) rules.push(rule);
  }
  return { ...shape, rules, timeLimitMs: 10_000 };
}

function plantedRule(kind: RuleKind, teamCount: number, hidden: Plan, random: Random): Rule<number> | undefined {
  for (let tries = 0; tries < TRIES_PER_RULE; tries++) {
    const rule = randomRule(kind, teamCount, hidden.length, random);
    if (brokenRules({ teamCount, rules: [rule] }, hidden).length === 0) return rule;
  }
  return undefined;
}

export function randomRule(kind: RuleKind, teamCount: number, roundCount: number, random: Random): Rule<number> {
  const teams = (count: number) => shuffled(range(0, teamCount - 1), random).slice(0, count);
  const rounds = (count: number) => {
    const first = 1 + random(roundCount - count + 1);
    return range(first, first + count - 1);
  };
  switch (kind) {
    case "shared-venue":
      return { kind, teams: teams(2) };
    case "region":
      return { kind, teams: teams(4), maxHome: 2 };
    case "venue-unavailable":
    case "must-host":
    case "rest":
      return { kind, team: random(teamCount), rounds: rounds(1) };
    case "meet-in":
      return { kind, teams: teams(2), rounds: rounds(1 + random(2)) };
    case "keep-apart":
      return { kind, teams: teams(2 + random(2)), rounds: rounds(3) };
    case "top-games-late":
      return { kind, teams: teams(3) };
    case "spread-top-games":
      return { kind, teams: teams(4) };
    case "max-run":
      return { kind, games: 2 };
  }
}
