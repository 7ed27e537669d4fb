// Between a league, whose teams have ids, and the planner, which sees numbers.
import { groupBy, itemAt } from "../base/lists.js";
import type { Instant } from "../base/time.js";
import { brokenRules } from "../planner/check.js";
import type { PlanRequest } from "../planner/request.js";
import type { Rule } from "../planner/rules/index.js";
import { withReturnLegs } from "../schedule/legs.js";
import { fewestBreaks, measure } from "../schedule/measure.js";
import { type Pairing, type Plan, pairKey, roundsPerLeg, type SeasonShape, sameGames } from "../schedule/plan.js";
import { roundsFor } from "./dating.js";
import { rescheduled } from "./edit.js";
import { countingTeams, fixturesOf, isAnnounced } from "./fixtures.js";
import type { League, PlannedGame } from "./league.js";
import { refusal } from "./problems.js";
import { rulesInForce } from "./rules.js";
import type { Match, Proof, Season } from "./season.js";
import { settleWithdrawals, wasPlayed } from "./withdrawal.js";

const TIME_LIMIT_MS = 9500;

export function shapeOf(season: Season): SeasonShape {
  return { teamCount: countingTeams(season).length, legs: season.legs, returnOrder: season.returnOrder };
}

/** The games that count, with teams numbered from 0. */
export function numbered(season: Season, rounds: readonly (readonly Pairing[])[]): Plan {
  const numbers = new Map(countingTeams(season).map((team, number) => [team.id, number]));
  return rounds.map((games) =>
    games
      .map(({ home, away }) => ({ home: numbers.get(home) ?? -1, away: numbers.get(away) ?? -1 }))
      .filter(({ home, away }) => home >= 0 && away >= 0),
  );
}

export function withTeamIds(season: Season, plan: Plan): PlannedGame[][] {
  const teams = countingTeams(season);
  return plan.map((games) =>
    games.map(({ home, away }) => ({ home: itemAt(teams, home).id, away: itemAt(teams, away).id })),
  );
}

export function planOf(season: Season): Plan {
  return numbered(
    season,
    season.rounds.map((round) => round.matches),
  );
}

/** Full rounds, with each leg the return of the one before. */
export function isRegular(season: Season, plan: Plan = planOf(season)): boolean {
  const { teamCount, legs, returnOrder } = shapeOf(season);
  const firstLeg = plan.slice(0, roundsPerLeg(teamCount));
  if (plan.length !== roundsPerLeg(teamCount) * legs) return false;
  if (firstLeg.some((games) => games.length !== Math.floor(teamCount / 2))) return false;
  return withReturnLegs(firstLeg, legs, returnOrder).every((games, index) => sameGames(games, plan[index]));
}

export interface Quality {
  breaks: number;
  /** Missing where nothing is known, as for imported fixtures. */
  proof?: Proof;
  /** Whether no season of this shape could do better, with or without rules. */
  unbeatable: boolean;
}

export function qualityOf(season: Season): Quality {
  const shape = shapeOf(season);
  const plan = planOf(season);
  const { breaks } = measure(shape.teamCount, plan);
  const lowerBound = isRegular(season, plan) ? fewestBreaks(shape) : undefined;
  const general = lowerBound === undefined ? undefined : { optimal: breaks === lowerBound, lowerBound };
  return { breaks, proof: season.proof ?? general, unbeatable: breaks === lowerBound };
}

/** A game that planning must leave where it is. */
export function isFixed(league: League, match: Match, number: number): boolean {
  return wasPlayed(match) || match.startsAt !== undefined || isAnnounced(league, number);
}

/** How many opening rounds take no new games. */
function settledRounds(league: League, now: Instant): number {
  const counting = new Set(countingTeams(league).map(({ id }) => id));
  const hasStrangers = (matches: Match[]): boolean =>
    matches.some(({ home, away }) => !counting.has(home) || !counting.has(away));
  return (
    league.rounds.findLastIndex(
      (round, index) =>
        hasStrangers(round.matches) ||
        (round.movedFrom === undefined && round.startsAt <= now && isAnnounced(league, index + 1)),
    ) + 1
  );
}

export function requestFor(league: League, now: Instant, rescued?: readonly PlannedGame[][]): PlanRequest {
  let opening = settledRounds(league, now);
  while (isAnnounced(league, opening + 1)) opening++;
  const plan = planOf(league);
  const current = !rescued && isRegular(league, plan) ? plan : undefined;
  const played = rescued ? numbered(league, rescued) : current ? [] : plan.slice(0, opening);
  const pinned = fixturesOf(league)
    .filter(({ match, number }) => number > played.length && isFixed(league, match, number))
    .flatMap(({ match, number }) =>
      numbered(league, [[match]]).flatMap((games) => games.map((game) => ({ ...game, round: number }))),
    );
  const rules = rulesInForce(league).map(({ rule }) => rule);
  const firstOpenRound = (rescued?.length ?? opening) + 1;
  return { ...shapeOf(league), rules, played, pinned, current, firstOpenRound, timeLimitMs: TIME_LIMIT_MS };
}

/** The indexes of the rules and wishes that today's fixtures break in the rounds still open. */
export function unmetRules(league: League, now: Instant): number[] {
  const inForce = rulesInForce(league);
  if (inForce.length === 0) return [];
  return brokenRules(requestFor(league, now), planOf(league)).map((index) => itemAt(inForce, index).index);
}

/** The planner passes over what is past, so a new rule that an announced round breaks by name is refused here. */
export function requireStillPossible(league: League, rule: Rule<number>, now: Instant): void {
  if (!("rounds" in rule) || rule.kind === "meet-in") return;
  const { teamCount, firstOpenRound = 1 } = requestFor(league, now);
  const plan = planOf(league);
  const round = rule.rounds.find(
    (number) =>
      number < firstOpenRound && brokenRules({ teamCount, rules: [{ ...rule, rounds: [number] }] }, plan).length,
  );
  if (round) throw refusal("roundSettled", { round });
}

/** Ids in the history stay taken, so that an old button never meets a new game. */
export function firstFreeMatchId(season: Season): number {
  const inHistory = season.history.reduce((most, entry) => Math.max(most, "match" in entry ? entry.match : 0), 0);
  return fixturesOf(season).reduce((most, { match }) => Math.max(most, match.id), inHistory) + 1;
}

/** Puts a plan in force. Fixed games stay as they are, and any other keeps its id wherever it lands. */
export function withPlan(league: League, plan: readonly (readonly PlannedGame[])[], now: Instant): League {
  const fixed = league.rounds.map((round, index) => round.matches.filter((match) => isFixed(league, match, index + 1)));
  const open = fixturesOf(league).flatMap(({ match, number }) => (isFixed(league, match, number) ? [] : [match]));
  const loose = groupBy(open, pairKey);
  let id = firstFreeMatchId(league);
  const placed = (game: PlannedGame): Match => {
    const meetings = loose.get(pairKey(game)) ?? [];
    const sameVenue = meetings.findIndex((match) => match.home === game.home);
    const [old] = meetings.splice(Math.max(0, sameVenue), 1);
    return { ...(old ?? { id: id++ }), home: game.home, away: game.away };
  };
  const count = Math.max(
    plan.length,
    fixed.findLastIndex((matches, index) => matches.length || isAnnounced(league, index + 1)) + 1,
  );
  const rounds = roundsFor(league, count, now).map((round, index) => {
    const kept = fixed[index] ?? [];
    const keptPairs = new Set(kept.map(pairKey));
    const added = (plan[index] ?? []).filter((game) => !keptPairs.has(pairKey(game))).map(placed);
    return { ...round, matches: [...kept, ...added] };
  });
  return settleWithdrawals(rescheduled(league, rounds));
}
