import { itemAt } from "../../base/lists.js";
import { keepsEverything } from "./check.js";
import { refusal } from "./problems.js";
import type { PlanRequest } from "./request.js";
import { fewestRounds, isCompletion, mostRounds, pairKey } from "./rounds.js";
import { type Rule, roundsOf } from "./rules/kinds.js";

export { validatePublished } from "./validate-published.js";

/** Beyond this the solver's model outgrows ten seconds. */
export const MAX_PLANNED_TEAMS = 32;
export const MAX_RULES = 500;
/** Four legs of the largest league, several times over. */
const MAX_PLAYED_ROUNDS = 500;

/** Open games times open rounds, which the model grows with. Beyond it a proof is out of reach and costs 200 MB to try. */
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
  validatePlayed(request, teamNames);
  const lastRound = mostRounds(request);
  for (const [index, rule] of rules.entries()) {
    validateTeams(rule, index + 1, teamCount, teamNames);
    validateRounds(rule, index + 1, lastRound);
  }
}

function validatePlayed({ played = [], legs, teamCount }: PlanRequest, names: string[]): void {
  if (played.length > MAX_PLAYED_ROUNDS) {
    throw refusal("tooManyPlayedRounds", { count: played.length, limit: MAX_PLAYED_ROUNDS });
  }
  const meetings = new Map<number, number>();
  for (const [index, games] of played.entries()) {
    const round = index + 1;
    const playing = new Set<number>();
    for (const { home, away } of games) {
      if (home === away) throw refusal("playedAgainstItself", { round, team: itemAt(names, home) });
      for (const team of [home, away]) {
        if (playing.has(team)) throw refusal("playedTwiceInRound", { round, team: itemAt(names, team) });
        playing.add(team);
      }
      const pair = pairKey(home, away, teamCount);
      const count = (meetings.get(pair) ?? 0) + 1;
      if (count > legs) {
        throw refusal("playedTooOften", { round, home: itemAt(names, home), away: itemAt(names, away), legs });
      }
      meetings.set(pair, count);
    }
  }
}

function validateTeams(rule: Rule<number>, position: number, teamCount: number, names: string[]): void {
  if (rule.kind === "rest" && teamCount % 2 === 0) {
    throw refusal("restInEvenLeague", { rule: position, team: itemAt(names, rule.team), teamCount });
  }
  if (!("teams" in rule)) return;
  const repeated = rule.teams.find((team, index) => rule.teams.indexOf(team) < index);
  if (repeated !== undefined) throw refusal("ruleRepeatsTeam", { rule: position, team: itemAt(names, repeated) });
  if (rule.teams.length < 2) throw refusal("ruleNeedsTwoTeams", { rule: position });
}

function validateRounds(rule: Rule<number>, position: number, lastRound: number): void {
  if ("rounds" in rule && rule.rounds.length === 0) throw refusal("ruleWithoutRounds", { rule: position });
  const round = roundsOf(rule).find((round) => round < 1 || round > lastRound);
  if (round !== undefined) throw refusal("ruleRoundOutsideSeason", { rule: position, round, lastRound });
}
