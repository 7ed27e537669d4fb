// Replans a published season without the solver. The published games stay where they fit, `rearrangement.ts` finds
// rounds for the others, and `trades.ts` mends the rules about who meets when. Beyond 32 teams, that is the whole
// search.
//
// A season that fits the return order keeps it, also with games missing, so a game changes together with its return
// games. Any other keeps its number of rounds, and the two teams of a pair host equally often, give or take one. A late
// entry into an even league with return legs also ends the return order, since a longer first leg would move every
// later game. About one game a round then makes way for the newcomer, and moves to the added rounds.
import { itemAt, range } from "../../../base/lists.js";
import { type Random, seededRandom } from "../../../base/random.js";
import { plainPlan } from "../../../schedule/canonical.js";
import { withReturnLegs } from "../../../schedule/legs.js";
import { type Pairing, type Plan, roundsPerLeg } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import {
  fewestRounds,
  gamesOf,
  inFirstLeg,
  isCompletion,
  missingMeetings,
  mostRounds,
  pairIndex,
  pinsOf,
  sourceOf,
} from "../rounds.js";
import { readsSides, teamsOf, violationsOf } from "../rules/kinds.js";
import { HOME, NOBODY, RESTS, type Season, seasonOf } from "../rules/season.js";
import { completedPlan } from "./completion.js";
import { withFewBreaks } from "./hosting.js";
import { Placement } from "./placement.js";
import { placeWaitingGames } from "./rearrangement.js";
import { mendByTrades, type PairingRule } from "./trades.js";

/** These steps take a few hundredths of a second for a dozen teams, and at most about a second. */
const STEPS_PER_TEAM_AND_ROUND = 300;
const MAX_STEPS = 1_500_000;
/** A wish weighs less than a rule. The weight is a power of two, so that sums stay exact. */
const WISH_WEIGHT = 0.5;

/**
 * The published season, made to fit the teams, the played and pinned games and the rules about who meets when, with few
 * changes. It leaves the rules about sides to the solver.
 */
export function refittedPlan(request: PlanRequest, { seed = 0, effort = 1 } = {}): Plan {
  const random = seededRandom(seed);
  const refit = (part: PlanRequest, roundCount: number): Plan | undefined => {
    const steps = effort * Math.min(MAX_STEPS, STEPS_PER_TEAM_AND_ROUND * request.teamCount * roundCount);
    const complete = placeWaitingGames(placementOf(part, roundCount), steps, random);
    if (!complete) return undefined;
    const mended = mendByTrades(complete, pairingRulesOf(request, complete.roundCount), effort, random);
    const open = mended.toPlan(({ home, away }) => home < away);
    return withHosts(part, [...(part.played ?? []), ...open], random);
  };
  if (!isCompletion(request)) {
    const leg = refit(firstLegOf(request), roundsPerLeg(request.teamCount));
    return leg ? withReturnLegs(leg, request.legs, request.returnOrder) : plainPlan(request);
  }
  for (const roundCount of range(fewestRounds(request), mostRounds(request))) {
    const plan = refit(request, roundCount);
    if (plan) return plan;
  }
  return completedPlan(request, seed);
}

/** The same request for one leg, from which a regular season follows. */
function firstLegOf(request: PlanRequest): PlanRequest {
  const published = range(1, roundsPerLeg(request.teamCount)).map(() => new Map<number, Pairing>());
  for (const game of gamesOf(request.published ?? [])) {
    const { home, away, round } = inFirstLeg(game, request);
    itemAt(published, round - 1).set(home, { home, away });
  }
  return {
    ...request,
    legs: 1,
    pinned: pinsOf(request).map((pin) => inFirstLeg(pin, request)),
    published: published.map((games) => [...games.values()]),
  };
}

function placementOf(request: PlanRequest, roundCount: number): Placement {
  const { teamCount, played = [], published = [] } = request;
  const wanted = range(played.length, roundCount - 1).map((index) => published[index] ?? []);
  const pins = pinsOf(request).map((pin) => ({ ...pin, round: pin.round - played.length }));
  return Placement.of(teamCount, wanted, pins, missingMeetings(request));
}

function pairingRulesOf(request: PlanRequest, slotCount: number): PairingRule[] {
  const { teamCount, played = [], firstOpenRound = 1 } = request;
  const isRegular = !isCompletion(request);
  const roundCount = isRegular ? fewestRounds(request) : played.length + slotCount;
  const slots = range(1, roundCount).map((round) =>
    isRegular ? sourceOf(round, request).slot : round - played.length,
  );
  const past = seasonOf(teamCount, played);
  const seasonIn = (placement: Placement): Season => {
    const opponent = (team: number, round: number): number => {
      const slot = slots[round - 1] ?? 0;
      return slot > 0 ? placement.opponent(team, slot - 1) : past.opponent(team, round);
    };
    const side = (team: number, round: number): number => (opponent(team, round) === NOBODY ? RESTS : HOME);
    return { teamCount, roundCount, firstOpenRound, opponent, side };
  };
  return request.rules
    .filter(({ kind }) => !readsSides(kind))
    .map((rule) => ({
      teams: teamsOf(rule),
      violations: (placement) => violationsOf(rule, seasonIn(placement)) * (rule.wish ? WISH_WEIGHT : 1),
    }));
}

/** A game that stays in its round keeps its host, as long as the pair's hosts can still even out. */
function withHosts(request: PlanRequest, plan: Plan, random: Random): Plan {
  const { teamCount, legs, played = [], published = [] } = request;
  const pinned = pinsOf(request);
  const place = ({ home, away }: Pairing, round: number): string => `${round} ${pairIndex(home, away, teamCount)}`;
  const open = new Set(gamesOf(plan).map((game) => place(game, game.round)));
  const hosted = new Int32Array(teamCount * teamCount);
  const take = (game: Pairing, round: number): void => {
    const cell = game.home * teamCount + game.away;
    if (open.delete(place(game, round))) hosted[cell] = itemAt(hosted, cell) + 1;
  };
  for (const game of [...gamesOf(played), ...pinned]) take(game, game.round);
  for (const game of gamesOf(published)) {
    if (!open.has(place(game, game.round)) || 2 * itemAt(hosted, game.home * teamCount + game.away) >= legs) continue;
    take(game, game.round);
    pinned.push(game);
  }
  return withFewBreaks({ ...request, pinned }, plan, random);
}
