// What the planner is asked for a league, and what it may not touch.

import { groupBy, itemAt, range } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import { brokenLeagueRules, type LeagueRequest, validateLeagueRequest } from "../../solvers/rounds/divisions/index.js";
import { hostLimitOf, mapTeams } from "../../solvers/rounds/rules/index.js";
import { MAX_RULES } from "../../solvers/rounds/validate.js";
import {
  absenteesOn,
  countingTeams,
  findMatchday,
  findMatchdayOfRound,
  hasStarted,
  isAnnounced,
  isSettledByHand,
  tableMatchesOf,
  tableRoundCountOf,
  teamIdsOf,
} from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import type { PlannedGame } from "../model/preview.js";
import type { MatchdayId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { isPlanRule, type LeagueRule } from "../model/season.js";
import { hasChosenSlot } from "../model/times.js";
import { findClubs, standsForEachClub } from "./clubs.js";
import { planOf, shapeOf, toNumbers } from "./numbering.js";
import { isRegular } from "./quality.js";
import { checkRuleCount, requireRoundsOn, resolveDates, rulesInForce } from "./rules.js";

/** Leaves half a second of the ten for everything around the search. */
export const TIME_LIMIT_MS = 9500;

/** A matchday that is announced, or has been paired around its absentees. */
function isSettledDay(league: League, id: MatchdayId): boolean {
  const day = findMatchday(league, id);
  return isAnnounced(league, id) || (!!day && absenteesOn(day).length > 0);
}

/** A game that planning must leave where it is. */
export function isFixed(league: League, game: Game): boolean {
  return isSettledByHand(game) || hasChosenSlot(game) || !!game.pinned || isSettledDay(league, game.matchday);
}

/** How many opening rounds take no new games. */
function countSettledRounds(league: League, now: Instant): number {
  const counting = new Set(countingTeams(league).map(({ id }) => id));
  const rounds = groupBy(tableMatchesOf(league), (match) => match.round);
  const matchdays = range(1, tableRoundCountOf(league)).map((round) => findMatchdayOfRound(league, round));
  const isKnown = (index: number): boolean => isSettledDay(league, matchdays[index]?.id ?? 0);
  const hasStrangers = (index: number): boolean =>
    !!rounds
      .get(index + 1)
      ?.flatMap(teamIdsOf)
      .some((id) => !counting.has(id));
  let count =
    matchdays.findLastIndex(
      (day, index) => hasStrangers(index) || (day && !day.movedFrom && day.startsAt <= now && isKnown(index)),
    ) + 1;
  while (isKnown(count)) count++;
  return count;
}

export function requestFor(league: League, now: Instant, rescued?: readonly PlannedGame[][]): LeagueRequest {
  const opening = countSettledRounds(league, now);
  const plan = planOf(league);
  const current = !rescued && hasStarted(league) && isRegular(league) ? plan : undefined;
  const played = rescued ? toNumbers(league, rescued) : current ? [] : plan.slice(0, opening);
  const fixed = tableMatchesOf(league).filter((match) => match.round > played.length && isFixed(league, match));
  const pinned = toNumbers(
    league,
    fixed.map((match) => [match]),
  ).flatMap((games, index) => games.map((game) => ({ ...game, round: itemAt(fixed, index).round })));
  const rules = rulesInForce(league).map(({ rule }) => rule);
  const firstOpenRound = (rescued?.length ?? opening) + 1;
  return { ...shapeOf(league), rules, played, pinned, current, firstOpenRound, timeLimitMs: TIME_LIMIT_MS };
}

/** `positions` are the numbers that the organiser knows the request's rules by. */
export function checkRequest(league: League, request: LeagueRequest, positions: readonly number[]): void {
  try {
    validateLeagueRequest(
      request,
      countingTeams(league).map((team) => team.name),
    );
  } catch (error) {
    if (!(error instanceof Refusal) || !("rule" in error.facts)) throw error;
    throw new Refusal(error.code, { ...error.facts, rule: itemAt(positions, Number(error.facts.rule) - 1) });
  }
}

/** The indexes of the rules and wishes that today's fixtures break in the rounds still open. */
export function unmetRules(league: League, now: Instant): number[] {
  const inForce = rulesInForce(league);
  if (inForce.length === 0) return [];
  const broken = brokenLeagueRules(requestFor(league, now), planOf(league));
  return [...new Set(broken.map((index) => itemAt(inForce, index).index))];
}

/** As `unmetRules`, without those that venues imply. A venue's clashes and closures are named game by game. */
export const unmetOwnRules = (league: League, now: Instant): number[] =>
  league.rules.length ? unmetRules(league, now).filter((index) => index < league.rules.length) : [];

/** The league's rules with one more, which is refused if it is malformed or an announced round breaks it by name. */
export function addRule(league: League, added: LeagueRule, now: Instant): LeagueRule[] {
  const isForEachClub = isPlanRule(added) && standsForEachClub(added.rule);
  if (isForEachClub && findClubs(countingTeams(league)).length === 0) throw refusal("noClubs");
  const rules = [...league.rules, added];
  checkRuleCount(rules.length);
  if (isForEachClub || !isPlanRule(added)) return rules;
  requireRoundsOn(league, added);
  const rule = mapTeams(resolveDates(league, added), (id) => countingTeams(league).findIndex((team) => team.id === id));
  const request = requestFor(league, now);
  // The rules that join divisions decide how late a smaller division's season may end.
  const joining = request.rules.filter((other) => hostLimitOf(other) !== undefined).slice(0, MAX_RULES - 1);
  checkRequest(league, { ...request, rules: [rule, ...joining] }, [rules.length]);
  if (!("rounds" in rule) || rule.kind === "meet-in") return rules;
  // The planner passes over what is past, so it would not notice.
  const isBrokenIn = (round: number): boolean =>
    brokenLeagueRules({ ...request, firstOpenRound: 1, rules: [{ ...rule, rounds: [round] }] }, planOf(league)).length >
    0;
  const round = rule.rounds.find((number) => number < (request.firstOpenRound ?? 1) && isBrokenIn(number));
  if (round) throw refusal("roundSettled", { round });
  return rules;
}
