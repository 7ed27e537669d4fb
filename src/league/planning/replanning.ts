// Finds the plans that a preview offers: for other rules, a late entry, or a season that began without a plan.

import { giveWay } from "../../base/give-way.js";
import { itemAt, range } from "../../base/lists.js";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { mixesLegs } from "../../schedule/measure.js";
import { type Plan, pairKey } from "../../schedule/plan.js";
import { type LeagueRequest, teamsPlannedWith } from "../../solvers/rounds/divisions/index.js";
import type { FoundPlan } from "../../solvers/rounds/request.js";
import { MAX_PLANNED_TEAMS } from "../../solvers/rounds/validate.js";
import { newId } from "../model/edit.js";
import {
  countingTeams,
  isAnnounced,
  requireRunning,
  tableMatchesOf,
  tableRoundCountOf,
  teamById,
} from "../model/fixtures.js";
import type { League } from "../model/league.js";
import type { Offer, PlannedGame, Preview } from "../model/preview.js";
import { refusal } from "../model/problems.js";
import { isPlanRule, type LeagueRule } from "../model/season.js";
import { requirePlan, roundRobinOf } from "../model/stage.js";
import type { Team } from "../model/team.js";
import { addTeams, type Entry } from "../roster/teams.js";
import { requireTiesUnplayed } from "../stages/playoffs.js";
import { withPlan } from "./apply-plan.js";
import { narrowToDivisions, planOf, tableSizesOf, toTeamIds } from "./numbering.js";
import { basisOf, type Premises, withPremises } from "./preview.js";
import { qualityOf } from "./quality.js";
import { checkRequest, isFixed, requestFor, TIME_LIMIT_MS, unmetRules } from "./request.js";
import { findTimetableForRules } from "./retiming.js";
import { type Completion, findPlan, NoPlan, proofOf, type Solvers } from "./solvers.js";

/** Staying near a known plan is the easier search, so it gets the smaller share of the time. */
const SHARE_FOR_FEWEST_CHANGES = 0.4;
/** A late entry leaves the rest of the time for planning its division alone, should the joined divisions find no plan. */
const SHARE_FOR_DISTRICT = 0.7;

interface Candidates {
  fewestBreaks: FoundPlan;
  fewestChanges?: FoundPlan;
}

function requireReplannable(league: League, now: Instant): void {
  requireRunning(league);
  requirePlan(league);
  if (usesAvailability(league)) throw refusal("datesComeFromTeams");
  requireTiesUnplayed(league, now);
}

function changesBetween(published: Plan, plan: Plan): number {
  const isKept = (game: PlannedGame, index: number): boolean =>
    !!plan[index]?.some(({ home, away }) => home === game.home && away === game.away);
  return published.flatMap((games, index) => games.filter((game) => !isKept(game, index))).length;
}

/** Positive if `one` has more rounds than `other`, or as many rounds and more broken wishes. */
const compareEssentials = (one: FoundPlan, other: FoundPlan): number =>
  one.plan.length - other.plan.length || one.brokenWishes.length - other.brokenWishes.length;

/**
 * Passes over a search that failed where the other search may still succeed. With divisions even a conflict need not
 * hold for both, because only the search for the fewest changes keeps the rounds that each division sits out.
 */
function unlessFinal(error: unknown): undefined {
  if (!(error instanceof NoPlan) || (error.outcome.status !== "undecided" && !error.request.divisions)) throw error;
}

/** Adds the plan with the fewest breaks, or makes do with the known plan if the search finds none. */
async function withFewestBreaks(fewestChanges: FoundPlan | undefined, search: Promise<FoundPlan>): Promise<Candidates> {
  if (!fewestChanges) return { fewestBreaks: await search };
  // This plan's proof is about changes, and says nothing of the breaks that other plans could have.
  const unproven = { ...fewestChanges, status: "best-found" as const, lowerBound: 0 };
  return { fewestBreaks: (await search.catch(unlessFinal)) ?? unproven, fewestChanges };
}

/** Both searches share one time limit. If either finds a plan, there is something to offer. */
async function searchBoth(
  league: League,
  request: LeagueRequest,
  solvers: Solvers,
  completion?: Completion,
): Promise<Candidates> {
  const started = performance.now();
  const largest = Math.max(...tableSizesOf(request));
  const near = { ...request, published: planOf(league), timeLimitMs: request.timeLimitMs * SHARE_FOR_FEWEST_CHANGES };
  const fewestChanges =
    largest > MAX_PLANNED_TEAMS ? undefined : await findPlan(league, near, solvers, completion).catch(unlessFinal);
  const timeLimitMs = Math.max(near.timeLimitMs, request.timeLimitMs - (performance.now() - started));
  return withFewestBreaks(fewestChanges, findPlan(league, { ...request, timeLimitMs }, solvers, completion));
}

/** Offers both plans if each is better at something. After an announcement, the plan with fewer changes comes first. */
function chooseOffers(league: League, { fewestBreaks, fewestChanges }: Candidates): Offer[] {
  const best: Offer = {
    aim: "fewest-breaks",
    plan: toTeamIds(league, fewestBreaks.plan),
    proof: proofOf(fewestBreaks),
  };
  if (!fewestChanges || compareEssentials(fewestChanges, fewestBreaks) > 0) return [best];
  const optimal = fewestBreaks.status === "optimal" && fewestChanges.breaks === fewestBreaks.breaks;
  const proof = { optimal, lowerBound: Math.min(fewestBreaks.lowerBound, fewestChanges.breaks) };
  const nearest: Offer = { aim: "fewest-changes", plan: toTeamIds(league, fewestChanges.plan), proof };
  const published = planOf(league);
  const offerBoth = (other: Offer): Offer[] => {
    const withoutProof = { ...nearest, proof: undefined };
    return league.matchdays.some(({ id }) => isAnnounced(league, id)) ? [withoutProof, other] : [other, withoutProof];
  };
  if (fewestChanges.breaks <= fewestBreaks.breaks || compareEssentials(fewestChanges, fewestBreaks) < 0) {
    const onlyOtherKeepsLegsApart = mixesLegs(fewestChanges.plan) && !mixesLegs(fewestBreaks.plan);
    return onlyOtherKeepsLegsApart ? offerBoth({ ...best, aim: "legs-apart" }) : [nearest];
  }
  const changesNoMore = changesBetween(published, fewestBreaks.plan) <= changesBetween(published, fewestChanges.plan);
  return changesNoMore ? [best] : offerBoth(best);
}

const previewOf = (league: League, premises: Premises, offers: Offer[]): Preview => ({
  ...premises,
  id: newId(),
  basis: basisOf(league),
  offers,
});

/** Today's fixtures as a plan for the new rules, if they keep every one. */
function findStandingPlan(league: League, now: Instant): FoundPlan | undefined {
  if (unmetRules(league, now).length) return undefined;
  const { breaks } = qualityOf(league);
  return { status: "optimal", plan: planOf(league), breaks, lowerBound: breaks, brokenWishes: [] };
}

async function findOffers(league: League, rules: LeagueRule[], solvers: Solvers, now: Instant): Promise<Offer[]> {
  const [old, wanted] = [league.rules.filter(isPlanRule), rules.filter(isPlanRule)];
  // Rules about times ask nothing of the planner.
  if (!isSame(rules, league.rules) && isSame(old, wanted))
    return [{ aim: "fewest-changes", plan: toTeamIds(league, planOf(league)), proof: league.proof }];
  const subject = withPremises(league, { rules });
  const standing = findStandingPlan(subject, now);
  const { unbeatable, proof } = qualityOf(league);
  // A plan that was the best stays so when a rule is added that it keeps, unless divisions may now sit out rounds.
  const staysBest = wanted.length > old.length && proof?.optimal && !league.split;
  if (standing && (unbeatable || staysBest)) return chooseOffers(subject, { fewestBreaks: standing });
  const request = requestFor(subject, now);
  const candidates = standing
    ? await withFewestBreaks(standing, findPlan(subject, request, solvers))
    : await searchBoth(subject, request, solvers);
  const offers = chooseOffers(subject, candidates);
  // Whoever asks for a new plan under the same rules has no use for an offer to change nothing.
  const isPlainReplan = standing && rules === league.rules && offers.length > 1;
  return isPlainReplan ? offers.filter(({ aim }) => aim === "fewest-breaks") : offers;
}

export async function previewRules(
  league: League,
  rules: LeagueRule[],
  solvers: Solvers,
  now: Instant,
): Promise<Preview> {
  requireReplannable(league, now);
  const offers = await findOffers(league, rules, solvers, now);
  if (rules.every(isPlanRule) && league.rules.every(isPlanRule)) return previewOf(league, { rules }, offers);
  const timed: Offer[] = [];
  for (const offer of offers) {
    await giveWay();
    const planned = withPlan(withPremises(league, { rules }), offer.plan, now);
    await giveWay();
    timed.push({ ...offer, timetable: await findTimetableForRules(league, planned, solvers.place, now) });
  }
  return previewOf(league, { rules }, timed);
}

/** The team's division, and those that rules join to it. */
function divisionsJoinedTo(league: League, team: Team, now: Instant): (number | undefined)[] {
  const teams = countingTeams(league);
  const together = teamsPlannedWith(requestFor(league, now), teams.indexOf(team));
  return [...new Set(together.map((number) => itemAt(teams, number).division))];
}

/** Plans the newcomer's division together with those that rules join to it, and failing that on its own. */
export async function previewEntry(league: League, entry: Entry, solvers: Solvers, now: Instant): Promise<Preview> {
  requireReplannable(league, now);
  const joined = addTeams(league, [entry]);
  const entrant = itemAt(joined.teams, league.teams.length);
  const planWithin = async (divisions: (number | undefined)[], share: number) => {
    const subject = narrowToDivisions(joined, divisions);
    const request = { ...requestFor(subject, now), timeLimitMs: share * TIME_LIMIT_MS };
    return { divisions, offers: chooseOffers(subject, await searchBoth(subject, request, solvers, "leg-by-leg")) };
  };
  const district = divisionsJoinedTo(joined, entrant, now);
  const together = district.length > 1 ? await planWithin(district, SHARE_FOR_DISTRICT).catch(unlessFinal) : undefined;
  const { divisions, offers } =
    together ?? (await planWithin([entrant.division], district.length > 1 ? 1 - SHARE_FOR_DISTRICT : 1));
  const others = tableMatchesOf(league).filter(({ home }) => !divisions.includes(teamById(league, home).division));
  const withOtherDivisions = (offer: Offer): Offer => ({
    ...offer,
    proof: undefined,
    plan: range(1, Math.max(offer.plan.length, others.length && tableRoundCountOf(league))).map((round) => [
      ...(offer.plan[round - 1] ?? []),
      ...others.flatMap(({ home, away, round: own }) => (own === round ? [{ home, away }] : [])),
    ]),
  });
  return previewOf(league, { rules: league.rules, entrant }, league.split ? offers.map(withOtherDivisions) : offers);
}

/** What is announced or has a result cannot be overwritten by a pasted round, nor played once more in one. */
function requireNoContradiction(league: League, played: readonly (readonly PlannedGame[])[]): void {
  const meetings = played.flat().map(pairKey);
  for (const match of tableMatchesOf(league).filter((game) => isFixed(league, game))) {
    const pasted = played[match.round - 1];
    if (!pasted) meetings.push(pairKey(match));
    const fits = pasted
      ? pasted.some(({ home, away }) => home === match.home && away === match.away)
      : meetings.filter((pair) => pair === pairKey(match)).length <= roundRobinOf(league).legs;
    if (!fits) throw refusal("rescueContradicts", { round: match.round });
  }
}

export async function previewRescue(
  league: League,
  played: PlannedGame[][],
  solvers: Solvers,
  now: Instant,
): Promise<Preview> {
  requireReplannable(league, now);
  const request = requestFor(league, now, played);
  checkRequest(league, { ...request, rules: [] }, []);
  requireNoContradiction(league, played);
  const found = await findPlan(league, request, solvers);
  const plan = toTeamIds(league, found.plan).map((games, index) => played[index] ?? games);
  return previewOf(league, { rules: league.rules, rescued: played.length }, [
    { aim: "fewest-breaks", plan, proof: proofOf(found) },
  ]);
}
