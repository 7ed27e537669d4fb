import { groupBy, itemAt } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { hostLimitOf, type Rule, teamsOf } from "../rules/kinds.js";
import { type Division, fewestBreaksOf, isRegular, withDelay } from "./division.js";
import type { Member, Roster } from "./roster.js";
import { EVERY_ROUND } from "./timing.js";

/** A rule that joins divisions: a shared venue or a region whose teams are in several of them. */
export interface Link {
  ruleId: number;
  wish: boolean;
  maxHome: number;
  members: Member[];
}

/** Divisions that have to be planned together, and the rules that join them. */
export interface Cluster {
  divisions: Division[];
  links: Link[];
  /** Set where the only division is a whole league with a full season, which has a search of its own. */
  isOneTable?: true;
}

/** A plan in its own rounds, and a delay, for each division of a cluster. */
export interface Seasons {
  plans: Plan[];
  delays: number[];
}

export function oneTable(request: PlanRequest): Cluster {
  const table = { ...request, id: 0, ruleIds: [...request.rules.keys()], timing: EVERY_ROUND };
  return { divisions: [table], links: [], isOneTable: true };
}

export const tableSeason = (plan: Plan): Seasons => ({ plans: [plan], delays: [0] });

/** The seasons of some of the cluster's divisions. */
export function seasonsOfPart(part: Cluster, { divisions }: Cluster, { plans, delays }: Seasons): Seasons {
  const indexes = part.divisions.map(({ id }) => divisions.findIndex((division) => division.id === id));
  return { plans: indexes.map((index) => itemAt(plans, index)), delays: indexes.map((index) => itemAt(delays, index)) };
}

export function withDelays(cluster: Cluster, delays: number[]): Cluster {
  return { ...cluster, divisions: cluster.divisions.map((one, index) => withDelay(one, itemAt(delays, index))) };
}

export function linksOf(rules: Rule<number>[], roster: Roster): Link[] {
  return rules.flatMap((rule, ruleId) => {
    const maxHome = hostLimitOf(rule);
    if (maxHome === undefined || !roster.joinsDivisions(rule)) return [];
    return [{ ruleId, wish: rule.wish === true, maxHome, members: teamsOf(rule).map((team) => roster.memberOf(team)) }];
  });
}

/** Splits the divisions into the smallest clusters that no link runs between. */
export function clustersOf({ divisions, links }: Cluster): Cluster[] {
  const labels = new Map(divisions.map(({ id }) => [id, id]));
  for (const { members } of links) {
    const joined = new Set(members.map(({ division }) => labels.get(division)));
    const [label = 0] = joined;
    for (const [id, own] of labels) if (joined.has(own)) labels.set(id, label);
  }
  return [...groupBy(divisions, ({ id }) => labels.get(id))].map(([label, own]) => ({
    divisions: own,
    links: links.filter(({ members }) => members.some(({ division }) => labels.get(division) === label)),
  }));
}

/** Narrows a cluster to some of its divisions. The other divisions' teams drop out of the links. */
export function withDivisions(cluster: Cluster, divisions: Division[]): Cluster {
  const ids = new Set(divisions.map(({ id }) => id));
  const links = cluster.links
    .map((link) => ({ ...link, members: link.members.filter(({ division }) => ids.has(division)) }))
    .filter(({ members, maxHome }) => members.length > maxHome);
  return { ...cluster, divisions, links };
}

/** Drops those of the divisions' own rules that fail the test. The links stay. */
export function keepingRules(
  cluster: Cluster,
  keep: (rule: Rule<number>, division: Division, ruleId: number) => boolean,
): Cluster {
  const divisions = cluster.divisions.map((division) => {
    const { rules, ruleIds } = division;
    const kept = rules.map((rule, index) => keep(rule, division, itemAt(ruleIds, index)));
    const isKept = (_: unknown, index: number) => kept[index];
    return { ...division, rules: rules.filter(isKept), ruleIds: ruleIds.filter(isKept) };
  });
  return { ...cluster, divisions };
}

export function withRules(cluster: Cluster, ruleIds: number[]): Cluster {
  const kept = new Set(ruleIds);
  const links = cluster.links.filter(({ ruleId }) => kept.has(ruleId));
  return keepingRules({ ...cluster, links }, (_rule, _division, ruleId) => kept.has(ruleId));
}

/** The indexes in the league's rules of the cluster's wishes, or of its other rules. */
export function ruleIdsOf({ divisions, links }: Cluster, kind: "wishes" | "hard"): number[] {
  const wanted = (rule: { wish?: boolean } | undefined): boolean => (rule?.wish === true) === (kind === "wishes");
  const own = divisions.flatMap(({ rules, ruleIds }) => ruleIds.filter((_, index) => wanted(rules[index])));
  return ascending([...own, ...links.filter(wanted).map(({ ruleId }) => ruleId)]);
}

export function fewestClusterBreaks({ divisions }: Cluster): number {
  return divisions.reduce((sum, division) => sum + fewestBreaksOf(division), 0);
}

/** Where everybody plays every round, as many teams stay at home as stay away, so breaks come in twos. */
export function breakStepOf({ divisions }: Cluster): 1 | 2 {
  return divisions.every((division) => isRegular(division) && division.teamCount % 2 === 0) ? 2 : 1;
}

export function linkedTeams(links: Link[], { id }: Division): number[] {
  return ascending(
    links.flatMap(({ members }) => members.flatMap(({ division, team }) => (division === id ? [team] : []))),
  );
}

/** Sorts the numbers and drops repeats. */
export function ascending(numbers: number[]): number[] {
  return [...new Set(numbers)].sort((one, other) => one - other);
}
