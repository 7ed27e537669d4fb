// Running the planner for a league: to start its season, or to offer a preview.

import { MAX_TEAMS_IN_DISCORD } from "../../src/base/limits.js";
import { itemAt } from "../../src/base/lists.js";
import { Refusal } from "../../src/base/refusal.js";
import type { Context } from "../../src/chat/context.js";
import { privately, type Reply } from "../../src/chat/reply.js";
import { newId } from "../../src/league/create.js";
import { countingTeams } from "../../src/league/fixtures.js";
import type { League, PlannedGame, Preview } from "../../src/league/league.js";
import { planOf, qualityOf, requestFor, unmetRules, withPlan, withTeamIds } from "../../src/league/planning.js";
import { applied, basisOf, type Proposal, proposed } from "../../src/league/preview.js";
import { rulesInForce } from "../../src/league/rules.js";
import { checkTeamCount } from "../../src/league/teams.js";
import type { FoundPlan, PlanRequest } from "../../src/planner/request.js";
import { keepingReturnOrder, legByLeg } from "../../src/planner/return-legs.js";
import { validateRequest } from "../../src/planner/validate.js";
import { namedPlanOf, planIllustration } from "../../src/views/illustrations.js";
import { noPlanView, previewView } from "../../src/views/previews.js";
import { illustrated } from "./replies.js";

/** `positions` are the numbers that the organiser knows the request's rules by. */
export function validate(league: League, request: PlanRequest, positions: readonly number[]): void {
  try {
    validateRequest(
      request,
      countingTeams(league).map((team) => team.name),
    );
  } catch (error) {
    if (!(error instanceof Refusal) || !("rule" in error.facts)) throw error;
    throw new Refusal(error.code, { ...error.facts, rule: itemAt(positions, Number(error.facts.rule) - 1) });
  }
}

/** A plan, or the reply that says why there is none. */
async function solve(
  league: League,
  request: PlanRequest,
  context: Context,
  strategy = keepingReturnOrder,
): Promise<FoundPlan | Reply> {
  if (request.rules.length)
    validate(
      league,
      request,
      rulesInForce(league).map(({ index }) => index + 1),
    );
  const outcome = await strategy(request, context.plan);
  return "plan" in outcome ? outcome : privately(noPlanView(league, outcome, request, context.text));
}

const proofOf = ({ status, lowerBound }: FoundPlan): Preview["proof"] => ({
  optimal: status === "optimal",
  lowerBound,
});

/** The change that gives the league its season, after any rounds that are `played` already. */
export async function planSeason(
  league: League,
  context: Context,
  played?: PlannedGame[][],
): Promise<((current: League) => League) | Reply> {
  checkTeamCount(league.teams.length, MAX_TEAMS_IN_DISCORD);
  const found = await solve(league, requestFor(league, context.now, played), context);
  if (!("plan" in found)) return found;
  return (current) => ({ ...withPlan(current, withTeamIds(league, found.plan), context.now), proof: proofOf(found) });
}

/** Today's fixtures as a plan for the new rules, if they keep every hard one. */
function standingPlan(league: League, context: Context): Omit<FoundPlan, "status" | "lowerBound"> | undefined {
  const brokenWishes = unmetRules(league, context.now);
  if (!brokenWishes.every((index) => league.rules[index]?.rule.wish)) return undefined;
  return { plan: planOf(league), breaks: qualityOf(league).breaks, brokenWishes };
}

/** Fixtures change only for a better plan. */
async function replan(league: League, context: Context, onlyAdds: boolean): Promise<FoundPlan | Reply> {
  const standing = standingPlan(league, context);
  const { unbeatable, proof } = qualityOf(league);
  if (standing?.brokenWishes.length === 0 && (unbeatable || (onlyAdds && proof?.optimal))) {
    return { ...standing, status: "optimal", lowerBound: standing.breaks };
  }
  const found = await solve(league, requestFor(league, context.now), context);
  if (!standing || !("plan" in found)) return found;
  const gain =
    standing.plan.length - found.plan.length ||
    standing.brokenWishes.length - found.brokenWishes.length ||
    standing.breaks - found.breaks;
  if (gain > 0) return found;
  return {
    ...standing,
    status: gain === 0 ? found.status : "best-found",
    lowerBound: Math.min(found.lowerBound, standing.breaks),
  };
}

export interface PreviewWish extends Omit<Proposal, "rescued"> {
  /** One line that says what would change. */
  summary?: string;
  played?: PlannedGame[][];
}

export async function offerPreview(
  league: League,
  { summary, played, ...proposal }: PreviewWish,
  context: Context,
): Promise<Reply> {
  const { now, text } = context;
  const subject = proposed(league, proposal);
  const found =
    played || proposal.entrant
      ? await solve(subject, requestFor(subject, now, played), context, played ? keepingReturnOrder : legByLeg)
      : await replan(subject, context, proposal.rules.length > league.rules.length);
  if (!("plan" in found)) return found;

  const plan = withTeamIds(subject, found.plan).map((games, index) => played?.[index] ?? games);
  const preview: Preview = {
    ...proposal,
    id: newId(),
    basis: basisOf(league),
    rescued: played?.length,
    plan,
    proof: proofOf(found),
  };
  const before = await context.leagues.manage(league.id, (current) => {
    // Refuses at once what went stale while the planner worked.
    applied(current, preview, context.stamp);
    return { ...current, preview };
  });
  const after = applied(before, preview, context.stamp);
  const message = previewView(before, after, preview, summary, now, text);
  return privately(await illustrated(message, planIllustration("grid", namedPlanOf(after), text), text, context));
}
