// Judges finished plans. It shares no code with the annealing or the solver's model.
import { itemAt } from "../../../base/lists.js";
import { type Plan, pairKey, restingIn } from "../../../schedule/plan.js";
import { brokenRules, fixedGameFaults, planFaults, roundFaults } from "../check.js";
import { isCompletion } from "../rounds.js";
import { ascending, type Cluster, fewestClusterBreaks, type Link, linksOf } from "./cluster.js";
import { timedClustersOf } from "./district.js";
import { type Division, divisionsOf, fewestRoundsOf, hasFixedGames, isShort } from "./division.js";
import type { LeagueRequest } from "./request.js";
import { Roster, withoutEmptyEnd } from "./roster.js";
import { inLeagueRounds, inOwnRounds, requestInOwnRounds, type Timing, timingOf } from "./timing.js";

/**
 * Indexes of the rules and wishes that do not hold. A division's season ends with its last game, and unless `timings`
 * has them, the rounds that it sits out are read from the plan.
 */
export function brokenLeagueRules(
  request: Omit<LeagueRequest, "timeLimitMs">,
  plan: Plan,
  timings: Timing[] = [],
): number[] {
  const { rules, legs, returnOrder, firstOpenRound } = request;
  if (!request.divisions || rules.length === 0) return brokenRules(request, plan);
  const roster = new Roster(request);
  const league = { teamCount: request.teamCount, legs, returnOrder, rules, firstOpenRound, timeLimitMs: 0 };
  const plans = roster.splitPlan(plan).map(withoutEmptyEnd);
  const within = divisionsOf(league, roster).flatMap((division) => {
    const games = itemAt(plans, division.id);
    const timing = timings[division.id] ?? timingOf(games, division);
    const broken = brokenRules(requestInOwnRounds(division, timing), inOwnRounds(games, { ...division, timing }));
    return broken.map((index) => itemAt(division.ruleIds, index));
  });
  const links = linksOf(rules, roster).map(({ ruleId }) => ruleId);
  const across = brokenRules({ ...league, rules: links.map((ruleId) => itemAt(rules, ruleId)) }, plan);
  return ascending([...within, ...across.map((index) => itemAt(links, index))]);
}

/** A lower bound on breaks, whatever the rules. Undefined for a season out of the return order, which has no formula. */
export function fewestLeagueBreaks(
  request: Omit<LeagueRequest, "rules" | "timeLimitMs"> & Partial<LeagueRequest>,
): number | undefined {
  const bare = { ...request, rules: [], timeLimitMs: 0 };
  const divisions = timedClustersOf(bare, new Roster(bare)).flatMap((cluster) => cluster.divisions);
  return divisions.some(isCompletion) ? undefined : fewestClusterBreaks({ divisions, links: [] });
}

/** The rules and links that the divisions' plans break, as indexes into the league's rules. */
export function brokenInCluster({ divisions, links }: Cluster, plans: Plan[]): number[] {
  const own = divisions.flatMap((division, index) =>
    brokenRules(division, itemAt(plans, index)).map((position) => itemAt(division.ruleIds, position)),
  );
  const openGamesOf = (division: Division, plan: Plan): Plan =>
    plan.map((games, index) => (index + 1 < (division.firstOpenRound ?? 1) ? [] : games));
  const planOf = new Map(
    divisions.map((one, index) => [one.id, inLeagueRounds(openGamesOf(one, itemAt(plans, index)), one)]),
  );
  const isBroken = ({ members, maxHome }: Link): boolean => {
    const hosts: number[] = [];
    for (const { division, team } of members) {
      for (const [round, games] of planOf.get(division)?.entries() ?? []) {
        hosts[round] = (hosts[round] ?? 0) + Number(games.some(({ home }) => home === team));
      }
    }
    return hosts.some((count) => count > maxHome);
  };
  return ascending([...own, ...links.filter(isBroken).map(({ ruleId }) => ruleId)]);
}

/** Lists why a plan is no season of this division, in words for a log. Rules are not checked. */
export function seasonFaults(division: Division, plan: Plan): string[] {
  return isShort(division) ? shortFaults(division, plan) : planFaults({ ...division, rules: [] }, plan);
}

function shortFaults(division: Division, plan: Plan): string[] {
  const faults = [...roundFaults(division.teamCount, plan), ...fixedGameFaults(division, plan)];
  const games = plan.flat();
  const roundCount = fewestRoundsOf(division);
  if (plan.length !== roundCount) faults.push(`${plan.length} rounds instead of ${roundCount}`);
  if (new Set(games.map(pairKey)).size < games.length) faults.push("a pair meets twice");
  if (!hasFixedGames(division) && needlessRests(division, plan) > 0) faults.push("a team rests needlessly");
  return faults;
}

/** Counts a short season's open rests beyond one a round or one a team. Fixed games can force such rests. */
export function needlessRests({ teamCount, played = [] }: Division, plan: Plan): number {
  const rested = new Set<number>();
  let needless = 0;
  for (const [index, games] of plan.entries()) {
    const resting = restingIn(games, teamCount);
    const again = resting.filter((team) => rested.has(team)).length;
    if (index >= played.length) needless += resting.length - (teamCount % 2) + again;
    for (const team of resting) rested.add(team);
  }
  return needless;
}

/** How many games would have to change hosts for each team's home and away games to differ by one at most. */
export function unevenHomeCounts({ teamCount }: Division, plan: Plan): number {
  const surplus = new Array<number>(teamCount).fill(0);
  for (const { home, away } of plan.flat()) {
    surplus[home] = itemAt(surplus, home) + 1;
    surplus[away] = itemAt(surplus, away) - 1;
  }
  return surplus.reduce((sum, games) => sum + Math.floor(Math.abs(games) / 2), 0);
}
