import { range } from "../../../base/lists.js";
import type { Plan } from "../../../schedule/plan.js";
import {
  breaksTakenAsGiven,
  costProgram,
  fact,
  fixedFact,
  readModel,
  ruleFacts,
  seasonProgram,
  symmetryProgram,
} from "../clingo/program.js";
import { gamesOf, inFirstLeg, isCompletion, pinsOf, sourceOf } from "../rounds.js";
import type { RuleKind } from "../rules/kinds.js";
import { type Link, linkedTeams } from "./cluster.js";
import { type Division, isRegular, isShort } from "./division.js";

/** The rules that `patternProgram` can judge. */
export const PATTERN_KINDS: RuleKind[] = [
  "shared-venue",
  "region",
  "venue-unavailable",
  "must-host",
  "rest",
  "max-run",
];

/** Every valid season of `roundCount` rounds, with `broken(I)` for each of the division's own rules that it breaks. */
export function gamesProgram(division: Division, roundCount: number): string {
  if (!isShort(division)) return seasonProgram(division, roundCount);
  return [patternProgram(division, roundCount), readModel("model/short.lp")].join("\n");
}

/** Only who is at home when. Far smaller, and enough for most conflicts between sides. */
export function patternProgram(division: Division, roundCount: number, onlyTeams?: number[]): string {
  const { teamCount, rules, played = [] } = division;
  const regular = isRegular(division);
  return [
    fact("last", roundCount),
    fact("firstOpen", division.firstOpenRound ?? 1),
    regular ? fact("legs", division.legs) : "",
    !onlyTeams && (regular || isShort(division)) ? fact("full", Math.floor(teamCount / 2)) : "",
    teamCount % 2 === 1 ? "odd." : "",
    ...(onlyTeams ?? range(0, teamCount - 1)).map((team) => fact("team", team)),
    ...range(1, roundCount).map((round) => {
      const { slot, swaps } = regular ? sourceOf(round, division) : { slot: round, swaps: false };
      return fact("source", round, slot, Number(swaps));
    }),
    ...range(1, played.length).map((round) => fact("settled", round)),
    ...[...gamesOf(played), ...pinsOf(division)].map((game) => fixedFact(regular ? inFirstLeg(game, division) : game)),
    ...rules.flatMap(ruleFacts),
    readModel("model/sides.lp"),
    readModel("model/groups.lp"),
    ...[...new Set(rules.map(({ kind }) => kind))].map((kind) => readModel(`../rules/${kind}.lp`)),
  ].join("\n");
}

/** Defines `cost(Weight,Key)`, which adds up to the breaks beyond `givenBreaks`. */
export function breakProgram(division: Division): string {
  return isShort(division) ? readModel("model/completion-breaks.lp") : costProgram(division);
}

export function givenBreaks(division: Division): number {
  return isShort(division) ? 0 : breaksTakenAsGiven(division);
}

/** Orders the teams that nothing tells apart, which a team in a link is not one of. Needs `breakProgram`. */
export function orderProgram(division: Division, links: Link[]): string {
  if (isShort(division) || isCompletion(division) || division.published?.length) return "";
  return [
    symmetryProgram(division),
    ...linkedTeams(links, division).map((team) => fact("names", -1 - team, team)),
  ].join("\n");
}

/** Holds the games of all rounds but the given ones, and those that repeat them, as they are in the plan. */
export function keptProgram(division: Division, plan: Plan, freed: number[]): string {
  const slotOf = (round: number): number => (isRegular(division) ? sourceOf(round, division).slot : round);
  const free = new Set(freed.map(slotOf));
  return gamesOf(plan)
    .filter(({ round }) => slotOf(round) === round && !free.has(round))
    .map(fixedFact)
    .join("\n");
}
