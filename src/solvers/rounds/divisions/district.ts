// Divisions that rules join share one calendar, whose legs are as long as the largest division's. A smaller division
// begins every leg equally many rounds late, so that home patterns which go together in one leg do so in the next.
import { itemAt, range } from "../../../base/lists.js";
import { type Plan, roundsPerLeg } from "../../../schedule/plan.js";
import { pinsOf } from "../rounds.js";
import type { Rule } from "../rules/kinds.js";
import { type Cluster, clustersOf, linksOf } from "./cluster.js";
import { type Division, divisionsOf, isShort, mostRoundsOf } from "./division.js";
import type { LeagueRequest } from "./request.js";
import { Roster, withoutEmptyEnd } from "./roster.js";
import {
  EVERY_ROUND,
  fitsTiming,
  inOwnRounds,
  ownRoundOf,
  requestInOwnRounds,
  type Timing,
  timingOf,
  timingsAround,
} from "./timing.js";

/** The league's clusters, with each division in its own rounds. */
export function timedClustersOf(league: LeagueRequest, roster: Roster): Cluster[] {
  const clusters = clustersOf({ divisions: divisionsOf(league, roster), links: linksOf(league.rules, roster) });
  return clusters.map(({ divisions, links }) => {
    const longestLeg = Math.max(...divisions.map(({ teamCount }) => roundsPerLeg(teamCount)));
    const spareOf = ({ teamCount }: Division): number =>
      divisions.some(isShort) ? 0 : longestLeg - roundsPerLeg(teamCount);
    return { links, divisions: divisions.map((one) => timed(one, timingsFor(one, spareOf(one)))) };
  });
}

/** The teams of this team's division, and of all divisions that rules join to it. */
export function teamsPlannedWith(league: LeagueRequest, team: number): number[] {
  const roster = new Roster(league);
  const { division } = roster.memberOf(team);
  const cluster = timedClustersOf(league, roster).find(({ divisions }) => divisions.some(({ id }) => id === division));
  return cluster?.divisions.flatMap(({ id }) => itemAt(roster.divisions, id)) ?? [];
}

/** `spare` is how many rounds of each leg the division does not need. Only a division without known games has a choice. */
function timingsFor(division: Division, spare: number): Timing[] {
  const { legs, played = [], published, current, firstOpenRound = 1, teamCount } = division;
  if (isShort(division)) return [EVERY_ROUND];
  const fixed = fixedGamesOf(division);
  const closed = Math.max(played.length, firstOpenRound - 1);
  const shown = published?.length ? published : closed > 0 && current;
  if (shown) {
    const timing = timingOf(shown, division);
    const holdsFixed = fixed.every((games, index) => !games.length || ownRoundOf(index + 1, { ...division, timing }));
    return [holdsFixed ? timing : EVERY_ROUND];
  }

  // The delay in force comes first, so that a plan which is good enough stays as it is.
  const inForce = current ? [timingOf(current, division)] : [];
  const isInForce = (delay: number): number => Number(delay === inForce[0]?.delay);
  const shared = range(0, spare)
    .sort((one, other) => isInForce(other) - isInForce(one))
    .map((delay) => ({ delay, pause: legs > 1 ? spare : 0 }));
  if (fixed.length === 0) {
    const open = shared.filter(({ delay }) => delay >= closed);
    return open.length > 0 ? open : [EVERY_ROUND];
  }
  const fits = (timing: Timing): boolean =>
    fitsTiming(fixed, { ...division, timing }) &&
    inOwnRounds(played, { ...division, timing }).every(({ length }) => length === Math.floor(teamCount / 2));
  const preferred = spare > 0 ? [...shared, ...inForce] : [...inForce, ...shared];
  return [
    [...preferred, ...timingsAround([...fixed, ...played.slice(fixed.length)], division)].find(fits) ?? EVERY_ROUND,
  ];
}

/** The played and pinned games, round by round. */
function fixedGamesOf(division: Division): Plan {
  const { played = [] } = division;
  const pins = pinsOf(division);
  const last = pins.reduce((latest, { round }) => Math.max(latest, round), played.length);
  return withoutEmptyEnd(range(1, last).map((round) => played[round - 1] ?? pins.filter((pin) => pin.round === round)));
}

function timed(division: Division, timings: Timing[]): Division {
  const timing = itemAt(timings, 0);
  const own = { ...requestInOwnRounds(division, timing), timing };
  if (timings.length === 1) return withoutIdleRules(own);
  const { rules, ruleIds, firstOpenRound = 1 } = division;
  const stated = rules.map((rule) =>
    "rounds" in rule ? { ...rule, rounds: rule.rounds.filter((round) => round >= firstOpenRound) } : rule,
  );
  const statedRules = new Map(ruleIds.map((ruleId, index) => [ruleId, itemAt(stated, index)]));
  return { ...own, choice: { delays: timings.map(({ delay }) => delay), statedRules } };
}

/** A rule that forbids something asks nothing of the rounds in which the division has no games. */
function withoutIdleRules(division: Division): Division {
  if (division.rules.length === 0) return division;
  const lastRound = mostRoundsOf(division);
  const asked = division.rules.flatMap((rule, index): { rule: Rule<number>; ruleId: number }[] => {
    const ruleId = itemAt(division.ruleIds, index);
    if (rule.kind !== "venue-unavailable" && rule.kind !== "keep-apart") return [{ rule, ruleId }];
    const rounds = rule.rounds.filter((round) => round <= lastRound);
    return rounds.length > 0 ? [{ rule: { ...rule, rounds }, ruleId }] : [];
  });
  return { ...division, rules: asked.map(({ rule }) => rule), ruleIds: asked.map(({ ruleId }) => ruleId) };
}
