// Judges every plan before it leaves its thread. It shares no code with clingo's model, so each checks the other.
import { groupBy } from "../../base/lists.js";
import { withReturnLegs } from "../../schedule/legs.js";
import { type Plan, roundsPerLeg, sameGames } from "../../schedule/plan.js";
import type { PlanRequest } from "./request.js";
import { isCompletion, pairIndex, pinsOf } from "./rounds.js";
import { violationsOf } from "./rules/kinds.js";
import { seasonOf } from "./rules/season.js";

/** Indexes of the rules and wishes that do not hold. Nobody plays in a round beyond the plan's end. */
export function brokenRules(
  request: Pick<PlanRequest, "teamCount" | "rules" | "firstOpenRound">,
  plan: Plan,
): number[] {
  const season = seasonOf(request.teamCount, plan, request.firstOpenRound);
  return request.rules.flatMap((rule, index) => (violationsOf(rule, season) > 0 ? [index] : []));
}

/** How many of the published games have another round or host in the plan. */
export function changedGames(published: Plan, plan: Plan): number {
  return published.reduce((count, games, index) => {
    const guests = new Map(plan[index]?.map(({ home, away }) => [home, away]));
    return count + games.filter(({ home, away }) => guests.get(home) !== away).length;
  }, 0);
}

/** Lists why a plan does not answer the request, in words for a log. The list is empty for a valid plan. */
export function planFaults(request: PlanRequest, plan: Plan): string[] {
  const faults = roundRobinFaults(request, plan);
  if (faults.length > 0) return faults;
  return [
    ...(isCompletion(request) ? completionFaults(request, plan) : returnLegFaults(request, plan)),
    ...fixedGameFaults(request, plan),
    ...brokenRules(request, plan)
      .filter((index) => !request.rules[index]?.wish)
      .map((index) => `rule ${index + 1} is broken`),
  ];
}

/** Whether the plan answers the request, and keeps every wish too. */
export function keepsEverything(request: PlanRequest, plan: Plan): boolean {
  return planFaults(request, plan).length === 0 && brokenRules(request, plan).length === 0;
}

/** For each pair that meets, who hosts, in the order of play. */
function hostsByPair(teamCount: number, plan: Plan): Map<number, number[]> {
  const meetings = groupBy(plan.flat(), ({ home, away }) => pairIndex(home, away, teamCount));
  return new Map([...meetings].map(([pair, games]) => [pair, games.map(({ home }) => home)]));
}

/** The played rounds that differ in the plan, and the pinned games that it lacks. */
export function fixedGameFaults(request: PlanRequest, plan: Plan): string[] {
  const { played = [] } = request;
  const changed = played.flatMap((games, index) => (sameGames(games, plan[index]) ? [] : `round ${index + 1} changed`));
  const moved = pinsOf(request).filter(
    (pin) => !plan[pin.round - 1]?.some(({ home, away }) => home === pin.home && away === pin.away),
  );
  return [...changed, ...moved.map(({ round }) => `a pinned game of round ${round} moved`)];
}

/** The rounds in which a team plays twice or is unknown. */
export function roundFaults(teamCount: number, plan: Plan): string[] {
  const faults: string[] = [];
  for (const [index, games] of plan.entries()) {
    const teams = games.flatMap(({ home, away }) => [home, away]);
    if (new Set(teams).size < teams.length) faults.push(`a team plays twice in round ${index + 1}`);
    if (teams.some((team) => !(team >= 0 && team < teamCount))) faults.push(`round ${index + 1} has an unknown team`);
  }
  return faults;
}

function roundRobinFaults({ teamCount, legs }: PlanRequest, plan: Plan): string[] {
  const faults = roundFaults(teamCount, plan);
  const complete = [...hostsByPair(teamCount, plan).values()].filter((hosts) => hosts.length === legs);
  if (complete.length !== (teamCount * (teamCount - 1)) / 2) faults.push(`not every pair meets ${legs} time(s)`);
  return faults;
}

function returnLegFaults({ teamCount, legs, returnOrder }: PlanRequest, plan: Plan): string[] {
  const perLeg = roundsPerLeg(teamCount);
  if (plan.length !== perLeg * legs) return [`${plan.length} rounds instead of ${perLeg * legs}`];
  return withReturnLegs(plan.slice(0, perLeg), legs, returnOrder).flatMap((games, index) =>
    sameGames(games, plan[index]) ? [] : [`round ${index + 1} breaks the return order`],
  );
}

/** A pair must take turns to host. If the pair has a pinned or published game, its hosts need only even out. */
function completionFaults(request: PlanRequest, plan: Plan): string[] {
  const { teamCount, legs, played = [] } = request;
  const faults: string[] = [];
  const before = hostsByPair(teamCount, played);
  const pinned = hostsByPair(teamCount, [pinsOf(request)]);
  const published = hostsByPair(teamCount, request.published ?? []);
  for (const [pair, hosts] of hostsByPair(teamCount, plan)) {
    const settled = [...(before.get(pair) ?? []), ...(pinned.get(pair) ?? [])];
    const times = (list: number[], host: number): number => list.filter((team) => team === host).length;
    const allowed = (host: number): number =>
      Math.max(Math.ceil(legs / 2), times(settled, host), times(published.get(pair) ?? [], host));
    const unfair =
      pinned.has(pair) || published.has(pair)
        ? hosts.some((host) => times(hosts, host) > allowed(host))
        : hosts.some((host, meeting) => meeting >= settled.length && host === hosts[meeting - 1]);
    if (unfair) faults.push(`teams ${Math.floor(pair / teamCount)} and ${pair % teamCount} do not take turns to host`);
  }
  return faults;
}
