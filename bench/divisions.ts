// Leagues whose clubs have teams in several divisions, and short seasons with rules.

import { itemAt, range, shuffled } from "../dist/src/base/lists.js";
import { type Random, seededRandom } from "../dist/src/base/random.js";
import type { Plan } from "../dist/src/schedule/plan.js";
import {
  brokenLeagueRules,
  fewestLeagueBreaks,
  type LeagueRequest,
  planLeague,
} from "../dist/src/solvers/rounds/divisions/index.js";
import { Planner } from "../dist/src/solvers/rounds/planner.js";
import type { PlanOutcome } from "../dist/src/solvers/rounds/request.js";
import { gamesOf } from "../dist/src/solvers/rounds/rounds.js";
import type { Rule } from "../dist/src/solvers/rounds/rules/kinds.js";
import { printHeadings, printPeakMemory } from "./print.js";

interface Scenario extends Partial<LeagueRequest> {
  sizes: number[];
  /** Clubs with two teams and one hall. */
  pairs: number;
  /** Clubs with three or four teams and two halls. */
  largeClubs?: number;
  closedHalls: number;
  /** Clubs with two teams in one division, which share a hall and meet first. */
  twins?: number;
  /** Plans the league again after this many rounds, with three more halls closed. */
  replanAfter?: number;
}

const times = (count: number, size: number): number[] => range(1, count).map(() => size);

const SCENARIOS: Scenario[] = [
  { sizes: [10, 10], pairs: 6, closedHalls: 6 },
  { sizes: times(6, 12), pairs: 24, closedHalls: 20 },
  { sizes: times(8, 16), pairs: 30, largeClubs: 10, closedHalls: 30 },
  { sizes: times(4, 32), pairs: 40, largeClubs: 6, closedHalls: 40 },
  { sizes: times(16, 8), pairs: 40, largeClubs: 6, closedHalls: 20, legs: 1 },
  { sizes: [12, 12, 11, 11], pairs: 14, largeClubs: 2, closedHalls: 10 },
  { sizes: [10, 10, 10], pairs: 8, closedHalls: 6, returnOrder: "rotated" },
  { sizes: [14, 12, 9], pairs: 10, closedHalls: 8, legs: 1 },
  { sizes: [10, 8], pairs: 3, closedHalls: 2 },
  { sizes: [14, 12, 10, 9], pairs: 10, largeClubs: 2, closedHalls: 8 },
  { sizes: [32, 30, 24, 21, 21], pairs: 20, largeClubs: 4, closedHalls: 20 },
  { sizes: [16, 16], pairs: 6, closedHalls: 8, legs: 1, roundCount: 7 },
  { sizes: [10, 10, 10], pairs: 8, closedHalls: 4, replanAfter: 2 },
  { sizes: times(8, 16), pairs: 30, closedHalls: 10, replanAfter: 4 },
  // Four in five teams share a hall.
  { sizes: [10, 9, 7], pairs: 7, largeClubs: 2, closedHalls: 0 },
  { sizes: [12, 12, 11, 10, 10, 9, 8], pairs: 20, largeClubs: 5, closedHalls: 0 },
  { sizes: [20, 19, 18, 16, 16, 14, 13, 12], pairs: 36, largeClubs: 9, closedHalls: 0 },
  { sizes: [32, 30, 24, 21, 21], pairs: 36, largeClubs: 8, closedHalls: 0 },
  { sizes: [10, 9, 7], pairs: 4, twins: 6, closedHalls: 0 },
  { sizes: [12, 12, 11, 10, 10, 9, 8], pairs: 18, twins: 10, closedHalls: 0 },
];

/** The rules are drawn blindly, so no plan at the fewest breaks need exist. */
function generatedLeague(
  { sizes, pairs, largeClubs = 0, twins = 0, closedHalls, replanAfter: _, ...shape }: Scenario,
  random: Random,
): LeagueRequest {
  let teamCount = 0;
  const divisions = sizes.map((size) => range(1, size).map(() => teamCount++));
  const unattached = divisions.map((teams) => shuffled(teams, random));
  const club = (size: number): number[] => {
    const open = shuffled(
      unattached.filter(({ length }) => length > 0),
      random,
    );
    return open.slice(0, size).flatMap((teams) => teams.splice(0, 1));
  };
  const rounds = shape.roundCount ?? Math.min(...sizes) - 1;
  const rules: Rule<number>[] = [
    ...range(1, twins).flatMap((twin): Rule<number>[] => {
      const teams = itemAt(unattached, twin % sizes.length).splice(0, 2);
      return [
        { kind: "shared-venue", teams },
        { kind: "meet-first", teams },
      ];
    }),
    ...range(1, largeClubs).map((): Rule<number> => ({ kind: "region", teams: club(3 + random(2)), maxHome: 2 })),
    ...range(1, pairs).map((): Rule<number> => ({ kind: "shared-venue", teams: club(2) })),
    ...shuffled(range(0, teamCount - 1), random)
      .slice(0, closedHalls)
      .map((team): Rule<number> => ({ kind: "venue-unavailable", team, rounds: [1 + random(rounds)] })),
  ];
  return { teamCount, divisions, legs: 2, returnOrder: "mirrored", timeLimitMs: 10_000, ...shape, rules };
}

function replanned(request: LeagueRequest, published: Plan, after: number, random: Random): LeagueRequest {
  const closed = range(after + 1, after + 3).map((round): Rule<number> => {
    const games = itemAt(published, round - 1);
    return { kind: "venue-unavailable", team: itemAt(games, random(games.length)).home, rounds: [round] };
  });
  const pinned = gamesOf(published.slice(0, after));
  return {
    ...request,
    rules: [...request.rules, ...closed],
    published,
    current: published,
    pinned,
    firstOpenRound: after + 1,
  };
}

/** Another first seed gives other leagues: `npx tsx bench/divisions.ts 1000`. */
const firstSeed = Number(process.argv[2]) || 1;
const planner = new Planner();
const plan = (request: LeagueRequest): Promise<PlanOutcome> => planLeague(request, (one) => planner.plan(one));
const printRow = printHeadings([
  "              divisions",
  "    season",
  "rules",
  "   ms",
  "    status",
  "breaks",
  "bound",
  "no rules",
  "changed",
]);
for (const [index, scenario] of SCENARIOS.entries()) {
  const { sizes, replanAfter } = scenario;
  const random = seededRandom(firstSeed + index);
  let request = generatedLeague(scenario, random);
  const before = replanAfter === undefined ? undefined : await plan(request);
  if (before && "plan" in before) request = replanned(request, before.plan, replanAfter ?? 0, random);
  const started = performance.now();
  const outcome = await plan(request);
  const ms = Math.round(performance.now() - started);
  const found = "plan" in outcome ? outcome : undefined;
  const { legs, returnOrder, roundCount, rules } = request;
  printRow([
    new Set(sizes).size === 1 ? `${sizes.length} × ${sizes[0]}` : sizes.join(" "),
    roundCount ? `${roundCount} rounds` : legs > 1 ? `${legs} ${returnOrder}` : "1",
    rules.length,
    ms,
    found && brokenLeagueRules(request, found.plan).length > 0 ? "INVALID" : outcome.status,
    found?.breaks ?? "",
    found?.lowerBound ?? "",
    fewestLeagueBreaks(request) ?? "",
    found?.changed ?? "",
  ]);
}
await planner.close();
printPeakMemory();
