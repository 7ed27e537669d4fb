import { readFileSync } from "node:fs";
import { groupBy, itemAt, range } from "../../../base/lists.js";
import { withReturnLegs } from "../../../schedule/legs.js";
import { type Plan, roundsPerLeg, type SeasonShape } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { type FixedGame, gamesOf, inFirstLeg, isCompletion, missingMeetings, pinsOf, sourceOf } from "../rounds.js";
import { type Rule, roundsOf, teamsOf } from "../rules/kinds.js";

/** clingo's numbers have 32 bits, and no season tells larger ones apart. */
const LARGEST_NUMBER = 100_000;

export const RULES_HOLD = ":- broken(I), not wish(I).";
export const FEWEST_WISHES = "#minimize { 0@3; 1@3,I : broken(I), wish(I) }.";
export const FEWEST_CHANGES = "#minimize { 0@2; N@2,K : change(N,K) }.";
export const FEWEST_BREAKS = "#minimize { 0@1; W@1,K : cost(W,K) }.";

export function readModel(path: string): string {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

export function fact(name: string, ...numbers: number[]): string {
  return `${name}(${numbers.map((number) => Math.min(number, LARGEST_NUMBER)).join(",")}).`;
}

/** With a single round a leg, the two return orders are the same. */
function rotates({ teamCount, legs, returnOrder }: SeasonShape): boolean {
  return returnOrder === "rotated" && legs > 1 && teamCount > 2;
}

/** Every valid plan of `roundCount` rounds, with `broken(I)` for each rule it breaks. Holds only numbers and kinds. */
export function seasonProgram(request: PlanRequest, roundCount: number): string {
  const kinds = new Set(request.rules.map(({ kind }) => kind));
  return [
    fact("last", roundCount),
    fact("legs", request.legs),
    fact("firstOpen", request.firstOpenRound ?? 1),
    ...range(0, request.teamCount - 1).map((team) => fact("team", team)),
    request.teamCount % 2 === 1 ? "odd." : "",
    ...(isCompletion(request) ? completionFacts(request, roundCount) : regularFacts(request, roundCount)),
    ...request.rules.flatMap((rule, index) => [...ruleFacts(rule, index), rule.wish ? fact("wish", index) : ""]),
    readModel("model/games.lp"),
    readModel("model/groups.lp"),
    ...[...kinds].map((kind) => readModel(`../rules/${kind}.lp`)),
    isCompletion(request) ? readModel("model/turns.lp") : "",
  ].join("\n");
}

/** Defines the costs, which are left for the caller to minimise or to limit. */
export function costProgram(request: PlanRequest): string {
  return readModel(isCompletion(request) ? "model/completion-breaks.lp" : "model/breaks.lp");
}

/** Defines the changes to the published games, if there are any. They are left for the caller to minimise or to limit. */
export function changeProgram(request: PlanRequest): string {
  const games = gamesOf(request.published ?? []);
  const inSlots = isCompletion(request) ? games : games.map((game) => inFirstLeg(game, request));
  const facts = countedFacts(
    "published",
    inSlots.map(({ home, away, round }) => [home, away, round]),
  );
  return [...facts, readModel("model/changes.lp")].join("\n");
}

/** One fact for each distinct list of numbers, which ends with how often the list occurs. */
function countedFacts(name: string, lists: number[][]): string[] {
  return [...groupBy(lists, String).values()].map((equal) => fact(name, ...itemAt(equal, 0), equal.length));
}

/** Helps to rule plans out, but may also rule out a hint or the published games. Needs `costProgram`. */
export function symmetryProgram(request: PlanRequest): string {
  return isCompletion(request) ? "" : readModel("model/symmetry.lp");
}

/** Has the solver try the sides and pairings of this plan first. */
export function hintProgram(request: PlanRequest, plan: Plan): string {
  const hints = slotsOf(request, plan).flatMap((games, index) =>
    games.map(({ home, away }) => fact("hint", home, away, index + 1)),
  );
  return [...hints, readModel("model/hints.lp")].join("\n");
}

/** The breaks that the model's costs leave out, because every plan has them. */
export function breaksTakenAsGiven(request: PlanRequest): number {
  const { teamCount, legs } = request;
  if (isCompletion(request)) return 0;
  if (teamCount % 2 === 1) return rotates(request) ? 0 : (legs - 1) * teamCount;
  return rotates(request) ? legs * teamCount : (2 * legs - 1) * (teamCount - 2);
}

/** The games of a plan as the model's slots hold them. */
export function slotsOf(request: PlanRequest, plan: Plan): Plan {
  return isCompletion(request) ? plan : plan.slice(0, roundsPerLeg(request.teamCount));
}

/** From the atoms `game(Home,Away,Slot)`. */
export function planFrom(request: PlanRequest, roundCount: number, atoms: string): Plan {
  const slots: Plan = slotsOf(
    request,
    range(1, roundCount).map((round) => [...(request.played?.[round - 1] ?? [])]),
  );
  for (const [, home, away, slot] of atoms.matchAll(/game\((\d+),(\d+),(\d+)\)/g)) {
    slots[Number(slot) - 1]?.push({ home: Number(home), away: Number(away) });
  }
  return isCompletion(request) ? slots : withReturnLegs(slots, request.legs, request.returnOrder);
}

export function fixedFact({ home, away, round }: FixedGame): string {
  return fact("fixed", home, away, round);
}

export function pairedFact({ home, away, round }: FixedGame): string {
  return fact("paired", Math.min(home, away), Math.max(home, away), round);
}

function pairFacts(teamCount: number, freeSlots: number, missing: (one: number, other: number) => number): string[] {
  const teams = range(0, teamCount - 1);
  const byes = teams.map((team) => teams.reduce((left, other) => left - missing(team, other), freeSlots));
  const full = byes.reduce((sum, count) => sum + count, 0) === (teamCount % 2) * freeSlots;
  return [
    ...teams.flatMap((one) =>
      teams.flatMap((other) =>
        one < other && missing(one, other) ? [fact("missing", one, other, missing(one, other))] : [],
      ),
    ),
    ...byes.map((count, team) => fact("byes", team, count)),
    full ? fact("full", Math.floor(teamCount / 2)) : "",
  ];
}

function regularFacts(request: PlanRequest, roundCount: number): string[] {
  const perLeg = roundsPerLeg(request.teamCount);
  return [
    rotates(request) ? "rotated." : "mirrored.",
    ...range(1, request.legs).map((leg) => fact("start", leg, sourceOf((leg - 1) * perLeg + 1, request).slot)),
    ...range(1, roundCount).map((round) => {
      const { slot, swaps } = sourceOf(round, request);
      return fact("source", round, slot, Number(swaps));
    }),
    ...pinsOf(request).map((pin) => fixedFact(inFirstLeg(pin, request))),
    ...pairFacts(request.teamCount, perLeg, (one, other) => Number(one !== other)),
  ];
}

function completionFacts(request: PlanRequest, roundCount: number): string[] {
  const { played = [], published = [] } = request;
  return [
    ...range(1, roundCount).map((round) => fact("source", round, round, 0)),
    ...played.flatMap((games, index) => [
      fact("settled", index + 1),
      ...games.map((game) => fixedFact({ ...game, round: index + 1 })),
    ]),
    ...pinsOf(request).flatMap((pin) => [fixedFact(pin), fact("pinned", pin.home, pin.away)]),
    ...countedFacts(
      "shown",
      published.flat().map(({ home, away }) => [home, away]),
    ),
    ...pairFacts(request.teamCount, roundCount - played.length, missingMeetings(request)),
  ];
}

export function ruleFacts(rule: Rule<number>, index: number): string[] {
  return [
    `rule(${index},"${rule.kind}").`,
    ...teamsOf(rule).map((team) => fact("names", index, team)),
    ...roundsOf(rule).map((round) => fact("lists", index, round)),
    ...Object.entries(rule).flatMap(([field, value]) =>
      field !== "team" && typeof value === "number" ? [fact(field, index, value)] : [],
    ),
  ];
}
