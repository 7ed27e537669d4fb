// The parts of clingo's program for one division. They hold only numbers and kinds of rule, never a name.
// Each file in model/ says what it holds. Much of the speed comes from stating what is implied, such as a round's number
// of hosts.
import { readFileSync } from "node:fs";
import { groupBy, itemAt, range } from "../../../base/lists.js";
import { withReturnLegs } from "../../../schedule/legs.js";
import { type Plan, roundsPerLeg, type SeasonShape } from "../../../schedule/plan.js";
import { type Link, linkedTeams } from "../divisions/cluster.js";
import { type Division, isRegular, isShort, withDelay } from "../divisions/division.js";
import { type FixedGame, gamesOf, inFirstLeg, isCompletion, missingMeetings, pinsOf, sourceOf } from "../rounds.js";
import { type Rule, type RuleKind, roundsOf, teamsOf } from "../rules/kinds.js";

/** clingo's numbers have 32 bits, and no season tells larger ones apart. */
const LARGEST_NUMBER = 100_000;

/** The rules that `patternProgram` can judge. */
export const PATTERN_KINDS: RuleKind[] = [
  "shared-venue",
  "region",
  "venue-unavailable",
  "must-host",
  "rest",
  "max-run",
];

export function readModel(path: string): string {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

export function fact(name: string, ...numbers: number[]): string {
  return `${name}(${numbers.map((number) => Math.min(number, LARGEST_NUMBER)).join(",")}).`;
}

/** The division's rules as its program numbers them. A rule that names rounds reads differently with each delay. */
export function readingsOf(division: Division): { rule: Rule<number>; ruleId: number; delay?: number }[] {
  const delayed = division.choice?.delays.map((delay) => withDelay(division, delay));
  return division.rules.flatMap((rule, index) => {
    const ruleId = itemAt(division.ruleIds, index);
    if (!delayed || !("rounds" in rule)) return [{ rule, ruleId }];
    return delayed.map(({ rules, timing }) => ({ rule: itemAt(rules, index), ruleId, delay: timing.delay }));
  });
}

/** Every valid season of `roundCount` rounds, with `broken(I)` for each of the division's own rules that it breaks. */
export function seasonProgram(division: Division, roundCount: number): string {
  if (isShort(division)) return [patternProgram(division, roundCount), readModel("model/short.lp")].join("\n");
  return [
    fact("legs", division.legs),
    ...commonFacts(division, roundCount),
    ...(isCompletion(division) ? completionFacts(division, roundCount) : regularFacts(division)),
    readModel("model/games.lp"),
    ...ruleModels(division),
    isCompletion(division) ? readModel("model/turns.lp") : "",
  ].join("\n");
}

/** Only who is at home when, which is far smaller than a season and enough for most conflicts about venues. */
export function patternProgram(division: Division, roundCount: number): string {
  const hasFullRounds = isRegular(division) || isShort(division);
  return [
    isRegular(division) ? fact("legs", division.legs) : "",
    hasFullRounds ? fact("full", Math.floor(division.teamCount / 2)) : "",
    ...commonFacts(division, roundCount),
    readModel("model/sides.lp"),
    ...ruleModels(division),
  ].join("\n");
}

/** Defines `cost(Weight,Key)`, which adds up to the breaks beyond `breaksTakenAsGiven`. */
export function breakProgram(division: Division): string {
  return readModel(isRegular(division) ? "model/breaks.lp" : "model/completion-breaks.lp");
}

/** The breaks that the model's costs leave out, because every plan has them. */
export function breaksTakenAsGiven(division: Division): number {
  const { teamCount, legs } = division;
  if (!isRegular(division)) return 0;
  if (teamCount % 2 === 1) return rotates(division) ? 0 : (legs - 1) * teamCount;
  return rotates(division) ? legs * teamCount : (2 * legs - 1) * (teamCount - 2);
}

/** Defines `change(Count,Key)`, which adds up to the published games that get another round or host. */
export function changeProgram(division: Division): string {
  const games = inSlots(division, gamesOf(division.published ?? []));
  const facts = countedFacts(
    "published",
    games.map(({ home, away, round }) => [home, away, round]),
  );
  return [...facts, readModel("model/changes.lp")].join("\n");
}

/**
 * Allows only one order of the teams that no rule, link or published game tells apart. That helps to rule plans out,
 * but may also rule out a hint. Needs `breakProgram`.
 */
export function symmetryProgram(division: Division, links: Link[]): string {
  if (!isRegular(division) || division.published?.length) return "";
  const linked = linkedTeams(links, division).map((team) => fact("names", -1 - team, team));
  return [readModel("model/symmetry.lp"), ...linked].join("\n");
}

/** Has the solver try the sides and pairings of this plan first. */
export function hintProgram(division: Division, plan: Plan): string {
  const hints = gamesOf(slotsOf(division, plan)).map(({ home, away, round }) => fact("hint", home, away, round));
  return [...hints, readModel("model/hints.lp")].join("\n");
}

/** Holds the plan's games fixed, except in the freed rounds and in the rounds that repeat those. */
export function keptProgram(division: Division, plan: Plan, freed: number[]): string {
  const free = new Set(isRegular(division) ? freed.map((round) => sourceOf(round, division).slot) : freed);
  const kept = gamesOf(slotsOf(division, plan)).filter(({ round }) => !free.has(round));
  return kept.map(fixedFact).join("\n");
}

/** Holds fixed who meets when in the plan, and leaves the hosts to the solver. */
export function pairedProgram(division: Division, plan: Plan): string {
  return gamesOf(slotsOf(division, plan))
    .map(({ home, away, round }) => fact("paired", Math.min(home, away), Math.max(home, away), round))
    .join("\n");
}

/** The rounds of a plan that the solver fills: the first leg of a regular season, and otherwise all. */
export function slotsOf(division: Division, plan: Plan): Plan {
  return isRegular(division) ? plan.slice(0, roundsPerLeg(division.teamCount)) : plan;
}

/** Reads a season from the solver's atoms `game(Home,Away,Slot)`. */
export function planFrom(division: Division, roundCount: number, atoms: string): Plan {
  const rounds = range(1, roundCount).map((round) => [...(division.played?.[round - 1] ?? [])]);
  const slots = slotsOf(division, rounds);
  for (const [, home, away, slot] of atoms.matchAll(/game\((\d+),(\d+),(\d+)\)/g)) {
    slots[Number(slot) - 1]?.push({ home: Number(home), away: Number(away) });
  }
  return isRegular(division) ? withReturnLegs(slots, division.legs, division.returnOrder) : slots;
}

/** With a single round a leg, the two return orders are the same. */
function rotates({ teamCount, legs, returnOrder }: SeasonShape): boolean {
  return returnOrder === "rotated" && legs > 1 && teamCount > 2;
}

/** One fact for each distinct list of numbers, which ends with how often the list occurs. */
function countedFacts(name: string, lists: number[][]): string[] {
  return [...groupBy(lists, String).values()].map((equal) => fact(name, ...itemAt(equal, 0), equal.length));
}

function fixedFact({ home, away, round }: FixedGame): string {
  return fact("fixed", home, away, round);
}

/** The rounds, the teams, the fixed games and the rules. */
function commonFacts(division: Division, roundCount: number): string[] {
  const { played = [] } = division;
  const regular = isRegular(division);
  return [
    fact("last", roundCount),
    fact("firstOpen", division.firstOpenRound ?? 1),
    division.teamCount % 2 === 1 ? "odd." : "",
    ...range(0, division.teamCount - 1).map((team) => fact("team", team)),
    ...range(1, roundCount).map((round) => {
      const { slot, swaps } = regular ? sourceOf(round, division) : { slot: round, swaps: false };
      return fact("source", round, slot, Number(swaps));
    }),
    ...range(1, played.length).map((round) => fact("settled", round)),
    ...inSlots(division, [...gamesOf(played), ...pinsOf(division)]).map(fixedFact),
    ...readingsOf(division).flatMap(({ rule }, index) => ruleFacts(rule, index)),
  ];
}

function ruleModels({ rules }: Division): string[] {
  const kinds = [...new Set(rules.map(({ kind }) => kind))];
  return [readModel("model/groups.lp"), ...kinds.map((kind) => readModel(`../rules/${kind}.lp`))];
}

function inSlots(division: Division, games: FixedGame[]): FixedGame[] {
  return isRegular(division) ? games.map((game) => inFirstLeg(game, division)) : games;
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

function regularFacts(division: Division): string[] {
  const perLeg = roundsPerLeg(division.teamCount);
  return [
    rotates(division) ? "rotated." : "mirrored.",
    ...range(1, division.legs).map((leg) => fact("start", leg, sourceOf((leg - 1) * perLeg + 1, division).slot)),
    ...pairFacts(division.teamCount, perLeg, (one, other) => Number(one !== other)),
  ];
}

function completionFacts(division: Division, roundCount: number): string[] {
  const { played = [], published = [] } = division;
  return [
    ...pinsOf(division).map(({ home, away }) => fact("pinned", home, away)),
    ...countedFacts(
      "shown",
      published.flat().map(({ home, away }) => [home, away]),
    ),
    ...pairFacts(division.teamCount, roundCount - played.length, missingMeetings(division)),
  ];
}

function ruleFacts(rule: Rule<number>, index: number): string[] {
  return [
    `rule(${index},"${rule.kind}").`,
    ...teamsOf(rule).map((team) => fact("names", index, team)),
    ...roundsOf(rule).map((round) => fact("lists", index, round)),
    ...Object.entries(rule).flatMap(([field, value]) =>
      field !== "team" && typeof value === "number" ? [fact(field, index, value)] : [],
    ),
  ];
}
