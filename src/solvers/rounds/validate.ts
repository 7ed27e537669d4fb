import { groupBy, itemAt } from "../../base/lists.js";
import type { Pairing, Plan } from "../../schedule/plan.js";
import { keepsEverything } from "./check.js";
import { refusal } from "./problems.js";
import type { PlanRequest } from "./request.js";
import {
  fewestRounds,
  gamesOf,
  isCompletion,
  missingMeetings,
  mostRounds,
  pairIndex,
  regularRoundCount,
} from "./rounds.js";
import { type Rule, roundsOf } from "./rules/kinds.js";

/** With more teams, the solver's model takes longer than ten seconds. */
export const MAX_PLANNED_TEAMS = 32;
export const MAX_RULES = 500;
/** This is several times the four legs of the largest league. */
const MAX_PLAYED_ROUNDS = 500;
/** Catch-up rounds can make a published season long, but the solver's model grows with every round. */
const MAX_ROUNDS_PER_REGULAR_ROUND = 3;

/** The model's size in open games times open rounds. A larger proof is out of reach, and costs 200 MB to try. */
const LARGEST_COMPLETION_TO_PROVE = 30_000;

/** False for a completion without rules that is too large, and so gets the constructed plan as it is. */
export function isForSolver(request: PlanRequest): boolean {
  const { teamCount, legs, rules, played = [] } = request;
  if (teamCount > MAX_PLANNED_TEAMS) return false;
  if (rules.length > 0 || !isCompletion(request)) return true;
  const openGames = (legs * teamCount * (teamCount - 1)) / 2 - played.flat().length;
  return openGames * (fewestRounds(request) - played.length) <= LARGEST_COMPLETION_TO_PROVE;
}

export function validateRequest(request: PlanRequest, teamNames: string[]): void {
  const { teamCount, rules, played = [], published } = request;
  if (rules.length === 0 && played.length === 0) return;
  if (rules.length > MAX_RULES) throw refusal("tooManyRules", { count: rules.length, limit: MAX_RULES });
  if (teamCount > MAX_PLANNED_TEAMS && !(published && keepsEverything(request, published)))
    throw refusal("tooManyTeamsToPlan", { count: teamCount, limit: MAX_PLANNED_TEAMS });
  if (played.length > MAX_PLAYED_ROUNDS) {
    throw refusal("tooManyPlayedRounds", { count: played.length, limit: MAX_PLAYED_ROUNDS });
  }
  validateGames("played", played, teamNames, request.legs);
  const lastRound = mostRounds(request);
  for (const [index, rule] of rules.entries()) {
    validateRuleTeams(rule, index + 1, () => teamCount, teamNames);
    validateRuleRounds(rule, index + 1, lastRound);
  }
}

/**
 * Refuses a published season that is no round robin of the request's teams and legs. Its rounds may come in any order,
 * and need not be full. `usualRounds` is the length of the league's regular season.
 */
export function validatePublished(
  request: PlanRequest,
  names: string[],
  usualRounds = regularRoundCount(request),
): void {
  const { published, teamCount, legs } = request;
  if (!published) return;
  // A team that plays twice in a round is named first, since that also explains why a pair meets too often.
  validateGames("published", published, names);
  validateGames("published", published, names, legs);
  const games = gamesOf(published);
  const playing = new Set(games.flatMap(({ home, away }) => [home, away]));
  const absent = names.find((_, team) => !playing.has(team));
  if (absent !== undefined) throw refusal("publishedLacksTeam", { team: absent });
  const missing = missingMeetings({ ...request, played: published });
  for (let home = 0; home < teamCount; home++) {
    for (let away = home + 1; away < teamCount; away++) {
      const count = legs - missing(home, away);
      if (count < legs) throw refusal("publishedTooSeldom", { ...named({ home, away }, names), count, legs });
    }
  }
  const hosted = groupBy(games, ({ home, away }) => home * teamCount + away);
  const timesHosted = ({ home, away }: Pairing): number => hosted.get(home * teamCount + away)?.length ?? 0;
  const unfair = games.findLast((game) => timesHosted(game) > Math.ceil(legs / 2));
  if (unfair) throw refusal("publishedSameHost", { ...unfair, ...named(unfair, names), count: timesHosted(unfair) });
  const limit = MAX_ROUNDS_PER_REGULAR_ROUND * usualRounds;
  if (published.length > limit) throw refusal("tooManyPublishedRounds", { count: published.length, limit });
}

/** `position` counts from 1. `tableSizeOf` gives the number of teams in the table of a team. */
export function validateRuleTeams(
  rule: Rule<number>,
  position: number,
  tableSizeOf: (team: number) => number,
  names: string[],
): void {
  if (rule.kind === "rest" && tableSizeOf(rule.team) % 2 === 0) {
    const teamCount = tableSizeOf(rule.team);
    throw refusal("restInEvenLeague", { rule: position, team: itemAt(names, rule.team), teamCount });
  }
  if (!("teams" in rule)) return;
  const repeated = rule.teams.find((team, index) => rule.teams.indexOf(team) < index);
  if (repeated !== undefined) throw refusal("ruleRepeatsTeam", { rule: position, team: itemAt(names, repeated) });
  if (rule.teams.length < 2) throw refusal("ruleNeedsTwoTeams", { rule: position });
}

export function validateRuleRounds(rule: Rule<number>, position: number, lastRound: number): void {
  if ("rounds" in rule && rule.rounds.length === 0) throw refusal("ruleWithoutRounds", { rule: position });
  const round = roundsOf(rule).find((round) => round < 1 || round > lastRound);
  if (round !== undefined) throw refusal("ruleRoundOutsideSeason", { rule: position, round, lastRound });
}

function validateGames(kind: "played" | "published", plan: Plan, names: string[], legs = Infinity): void {
  const meetings = new Map<number, number>();
  for (const [index, games] of plan.entries()) {
    const round = index + 1;
    const playing = new Set<number>();
    for (const { home, away } of games) {
      if (home === away) throw refusal(`${kind}AgainstItself`, { round, team: itemAt(names, home) });
      for (const team of [home, away]) {
        if (playing.has(team)) throw refusal(`${kind}TwiceInRound`, { round, team: itemAt(names, team) });
        playing.add(team);
      }
      const pair = pairIndex(home, away, names.length);
      const count = (meetings.get(pair) ?? 0) + 1;
      if (count > legs) throw refusal(`${kind}TooOften`, { round, ...named({ home, away }, names), legs });
      meetings.set(pair, count);
    }
  }
}

function named({ home, away }: Pairing, names: string[]): { home: string; away: string } {
  return { home: itemAt(names, home), away: itemAt(names, away) };
}
