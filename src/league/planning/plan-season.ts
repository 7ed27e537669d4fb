// Gives a league its whole season: at the start, and again while nobody has planned around it.

import { MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { range } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { plainPlan } from "../../schedule/canonical.js";
import { withReturnLegs } from "../../schedule/legs.js";
import { type Plan, pairKey, sameGames } from "../../schedule/plan.js";
import { brokenLeagueRules, type LeagueRequest } from "../../solvers/rounds/divisions/index.js";
import { dateSeason } from "../dates/availability.js";
import { withTeam } from "../model/edit.js";
import { hasStarted, isAnnounced, isSettledByHand, teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { PlannedGame } from "../model/preview.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { isCup, roundRobinOf, swissOf } from "../model/stage.js";
import { divisionsOf } from "../results/standings.js";
import { checkTeamCount } from "../roster/teams.js";
import { assignDivisions, requirePromotionPossible } from "../stages/divisions.js";
import { addTies, layOutTiesAgain } from "../stages/playoffs.js";
import { requirePlayoffsPossible } from "../stages/shape.js";
import { type LeaguePlan, layOutSeason } from "./apply-plan.js";
import { requireDayLongEnough } from "./day-length.js";
import { narrowToDivision, ownPlanOf, planOf, shapeOf, toNumbers, toTeamIds } from "./numbering.js";
import { planSwiss } from "./plan-swiss.js";
import { isFixed, requestFor, TIME_LIMIT_MS } from "./request.js";
import { rulesInForce } from "./rules.js";
import { findPlan, proofOf, type Solvers } from "./solvers.js";

/** A cup needs no search: its bracket follows from its teams. */
export function layOutCup(unplanned: League, now: Instant): League {
  const cup = layOutTiesAgain({ ...unplanned, status: "running" }, now);
  requireDayLongEnough(cup);
  return cup;
}

async function putInForce(league: League, plan: LeaguePlan, solvers: Solvers, now: Instant): Promise<League> {
  const season = usesAvailability(league)
    ? addTies(await dateSeason({ ...league, games: [], seeding: undefined }, plan.flat(), solvers.date, now), now)
    : await layOutSeason(league, plan, solvers.place, now);
  requirePlayoffsPossible(season);
  requirePromotionPossible(season);
  requireDayLongEnough(season);
  return season;
}

/** Plans every game after the rounds that are `played`, as near to `published` as the rules allow. */
export async function planSeason(
  unplanned: League,
  solvers: Solvers,
  now: Instant,
  { played, published }: { played?: PlannedGame[][]; published?: Plan } = {},
): Promise<League> {
  checkTeamCount(unplanned.teams.length, MAX_TEAMS_IN_DISCORD);
  if (isCup(unplanned)) return layOutCup(unplanned, now);
  if (swissOf(unplanned)) return planSwiss(unplanned, solvers.pair, now);
  const league = assignDivisions(unplanned);
  const found = await findPlan(league, { ...requestFor(league, now, played), published }, solvers);
  const season = await putInForce(league, toTeamIds(league, found.plan), solvers, now);
  return { ...season, proof: usesAvailability(league) || published ? undefined : proofOf(found) };
}

function requireUnplayed(league: League): void {
  const isSettled = usesAvailability(league)
    ? league.games.some((game) => isSettledByHand(game) || isAnnounced(league, game.matchday))
    : league.games.some((game) => isFixed(league, game));
  if (isSettled) throw refusal("shapeSettled");
}

function mergeRounds(plans: readonly LeaguePlan[]): PlannedGame[][] {
  const length = Math.max(...plans.map((plan) => plan.length));
  return range(0, length - 1).map((index) => plans.flatMap((plan) => plan[index] ?? []));
}

/** Whether the fixtures came from elsewhere, and are not simply what the bot would plan. */
function hasOwnFixtures(division: League): boolean {
  if (usesAvailability(division) || roundRobinOf(division).shortRounds) return false;
  const plan = ownPlanOf(division);
  const plain = plainPlan(shapeOf(division));
  return plan.length !== plain.length || plain.some((games, index) => !sameGames(games, plan[index]));
}

function firstLegOf(plan: Plan): Plan {
  const met = new Set<string>();
  const rounds = plan.map((games) => games.filter((game) => met.size < met.add(pairKey(game)).size));
  return rounds.slice(0, rounds.findLastIndex((games) => games.length) + 1);
}

function blankRequestFor(league: League): LeagueRequest {
  return { ...shapeOf(league), rules: rulesInForce(league).map(({ rule }) => rule), timeLimitMs: TIME_LIMIT_MS };
}

async function planAfresh(league: League, solvers: Solvers): Promise<PlannedGame[][]> {
  return toTeamIds(league, (await findPlan(league, blankRequestFor(league), solvers)).plan);
}

/** Rules may join divisions, so under rules all of them are planned together. */
async function replaceUnderRules(league: League, solvers: Solvers, now: Instant): Promise<League> {
  const found = await findPlan(league, blankRequestFor(league), solvers);
  return { ...(await putInForce(league, toTeamIds(league, found.plan), solvers, now)), proof: proofOf(found) };
}

/** Follows a change of legs, return order or length. Fixtures that were brought in keep their first leg if the rules allow. */
export async function reshapeSeason(before: League, league: League, solvers: Solvers, now: Instant): Promise<League> {
  requireUnplayed(league);
  const request = blankRequestFor(league);
  // Only a plan of the planner's own has a proof.
  if (request.rules.length && before.proof) return replaceUnderRules(league, solvers, now);
  const { legs, returnOrder, shortRounds } = roundRobinOf(league);
  const plans: LeaguePlan[] = [];
  for (const division of divisionsOf(league)) {
    const old = narrowToDivision(before, division);
    const own = hasOwnFixtures(old) && withReturnLegs(firstLegOf(ownPlanOf(old)), legs, returnOrder);
    plans.push(
      own ? toTeamIds(old, own.slice(0, shortRounds)) : await planAfresh(narrowToDivision(league, division), solvers),
    );
  }
  const plan = mergeRounds(plans);
  if (brokenLeagueRules(request, toNumbers(league, plan)).length) return replaceUnderRules(league, solvers, now);
  return { ...(await putInForce(league, plan, solvers, now)), proof: undefined };
}

/** Before play begins, a team can change its division. Without rules, only the two divisions concerned are planned anew. */
export async function moveToDivision(
  league: League,
  teamId: TeamId,
  division: number,
  solvers: Solvers,
  now: Instant,
): Promise<League> {
  const team = teamById(league, teamId);
  if (team.division === division) return league;
  const moved = withTeam(league, { ...team, division });
  if (!hasStarted(league)) return moved;
  requireUnplayed(league);
  assignDivisions(moved);
  if (rulesInForce(moved).length) return replaceUnderRules(moved, solvers, now);
  const plans: LeaguePlan[] = [];
  for (const index of divisionsOf(league)) {
    const part = narrowToDivision(moved, index);
    const isConcerned = index === division || index === team.division || usesAvailability(league);
    plans.push(isConcerned ? await planAfresh(part, solvers) : toTeamIds(part, planOf(part)));
  }
  return { ...(await putInForce(moved, mergeRounds(plans), solvers, now)), proof: undefined };
}
