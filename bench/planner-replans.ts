import { itemAt, range, shuffled } from "../dist/src/base/lists.js";
import { type Random, seededRandom } from "../dist/src/base/random.js";
import { plainPlan } from "../dist/src/schedule/canonical.js";
import { type Plan, roundsPerLeg, type SeasonShape } from "../dist/src/schedule/plan.js";
import { brokenRules } from "../dist/src/solvers/rounds/check.js";
import type { PlanRequest } from "../dist/src/solvers/rounds/request.js";
import type { Rule, RuleKind } from "../dist/src/solvers/rounds/rules/index.js";
import { randomRule } from "./planner-leagues.js";

type Cause = (shape: SeasonShape, random: Random) => SeasonShape & Pick<PlanRequest, "rules" | "played" | "published">;

const ROUNDS_BEFORE_ENTRY = 3;

/** Rules of these kinds that the published season breaks, each about another team. */
function newRules(kinds: RuleKind[], teamCount: number, published: Plan, random: Random): Rule<number>[] {
  const named = new Set<number>();
  return kinds.map((kind) => {
    for (;;) {
      const rule = randomRule(kind, teamCount, published.length, random);
      if ("team" in rule && named.has(rule.team)) continue;
      if (brokenRules({ teamCount, rules: [rule] }, published).length === 0) continue;
      if ("team" in rule) named.add(rule.team);
      return rule;
    }
  });
}

const afterRules =
  (kinds: RuleKind[], publish: (shape: SeasonShape, random: Random) => Plan = plainPlan): Cause =>
  (shape, random) => {
    const published = publish(shape, random);
    return { ...shape, published, rules: newRules(kinds, shape.teamCount, published, random) };
  };

/** The return games come in an order of their own, as in many real leagues. */
function outOfOrder(shape: SeasonShape, random: Random): Plan {
  const plan = plainPlan(shape);
  const perLeg = roundsPerLeg(shape.teamCount);
  return [...plan.slice(0, perLeg), ...shuffled(plan.slice(perLeg), random)];
}

const lateEntry: Cause = (shape) => {
  const published = plainPlan(shape);
  const played = published.slice(0, ROUNDS_BEFORE_ENTRY);
  return { ...shape, teamCount: shape.teamCount + 1, rules: [], published, played };
};

const BLOCKED_DATES = range(1, 5).map((): RuleKind => "venue-unavailable");
const CAUSES: Record<string, Cause> = {
  "5 blocked dates": afterRules(BLOCKED_DATES),
  "shared venue": afterRules(["shared-venue"]),
  "game moved": afterRules(["meet-in"]),
  "out of order": afterRules([...BLOCKED_DATES, "keep-apart"], outOfOrder),
  "late entry": lateEntry,
};
const SHAPES: SeasonShape[] = [
  { teamCount: 8, legs: 2, returnOrder: "mirrored" },
  { teamCount: 11, legs: 2, returnOrder: "rotated" },
  { teamCount: 14, legs: 1, returnOrder: "mirrored" },
  { teamCount: 18, legs: 2, returnOrder: "mirrored" },
  { teamCount: 32, legs: 2, returnOrder: "mirrored" },
];

/** Published seasons, each with a cause to plan it again. */
export function generatedReplans(firstSeed: number): { cause: string; request: PlanRequest }[] {
  return Object.entries(CAUSES).flatMap(([cause, requestFor], row) =>
    range(0, SHAPES.length - 1).map((column) => ({
      cause,
      request: {
        ...requestFor(itemAt(SHAPES, column), seededRandom(firstSeed + row * SHAPES.length + column)),
        timeLimitMs: 10_000,
      },
    })),
  );
}
