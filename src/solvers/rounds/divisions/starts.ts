import { range } from "../../../base/lists.js";
import { canonicalLeg, plainPlan } from "../../../schedule/canonical.js";
import { withReturnLegs } from "../../../schedule/legs.js";
import { measure } from "../../../schedule/measure.js";
import { type Plan, swapped } from "../../../schedule/plan.js";
import { shortPlan } from "../../../schedule/short.js";
import { brokenRules } from "../check.js";
import { needlessRests, seasonFaults } from "./check.js";
import { type Division, fewestRoundsOf, hasFixedGames, isShort } from "./division.js";

/** Whether the division has no played, pinned or published games. */
export function isBlank(division: Division): boolean {
  return !hasFixedGames(division) && !division.published?.length;
}

/** The published or the current plan, if it is a whole season of the division. It may break rules. */
export function knownPlan(division: Division): Plan | undefined {
  const known = division.published?.length ? division.published : division.current;
  if (!known || seasonFaults(division, known).length > 0) return undefined;
  return isShort(division) && needlessRests(division, known) > 0 ? undefined : known;
}

/** The published season, if it is whole and keeps all rules that concern the division alone. */
export function standingPlan(division: Division): Plan | undefined {
  const plan = division.published?.length ? knownPlan(division) : undefined;
  return plan?.length === fewestRoundsOf(division) && brokenRules(division, plan).length === 0 ? plan : undefined;
}

/**
 * The seasons for a blank division, the plain one first. The others begin the canonical leg at another round, with no more
 * breaks, or have all sides swapped, and so offer other home patterns.
 */
export function blankPlans(division: Division): Plan[] {
  const { teamCount, legs, returnOrder, shortRounds } = division;
  if (shortRounds !== undefined) return [shortPlan(teamCount, shortRounds)];
  const plain = plainPlan(division);
  const leg = canonicalLeg(teamCount);
  const { breaks } = measure(teamCount, plain);
  const shifted = range(0, leg.length - 1)
    .map((first) => withReturnLegs([...leg.slice(first), ...leg.slice(0, first)], legs, returnOrder))
    .filter((plan) => measure(teamCount, plan).breaks <= breaks);
  return [plain, ...shifted].flatMap((plan) => [plan, plan.map((games) => games.map(swapped))]);
}
