import { MAX_TEAMS_WITH_RULES } from "../../../base/limits.js";
import { groupBy, itemAt, range } from "../../../base/lists.js";
import { refusal as plannerRefusal } from "../problems.js";
import { gamesOf, regularRoundCount } from "../rounds.js";
import { teamsOf } from "../rules/kinds.js";
import { MAX_PLANNED_TEAMS, MAX_RULES, validateRequest, validateRuleRounds, validateRuleTeams } from "../validate.js";
import { timedClustersOf } from "./district.js";
import { delaysOf, divisionsOf, isShort, mostRoundsOf, requestOf, withDelay } from "./division.js";
import { refusal } from "./problems.js";
import { isOneFullSeason, type LeagueRequest } from "./request.js";
import { Roster, withoutEmptyEnd } from "./roster.js";
import { leagueRoundOf } from "./timing.js";

export function validateLeagueRequest(request: LeagueRequest, teamNames: string[]): void {
  if (isOneFullSeason(request)) {
    validateRequest(request, teamNames);
    return;
  }
  validateMembers(request, teamNames);
  validateShape(request);
  const roster = new Roster(request);
  const divisions = divisionsOf({ ...request, rules: [], published: undefined }, roster);
  for (const { home, away, round } of [...gamesOf(request.played ?? []), ...(request.pinned ?? [])]) {
    const { division } = roster.memberOf(home);
    if (division !== roster.memberOf(away).division) {
      throw refusal("gameAcrossDivisions", { round, home: itemAt(teamNames, home), away: itemAt(teamNames, away) });
    }
    const rounds = itemAt(divisions, division).shortRounds;
    if (rounds !== undefined && round > rounds) throw refusal("gameAfterShortSeason", { round, rounds });
  }
  for (const division of divisions) {
    const names = itemAt(roster.divisions, division.id).map((team) => itemAt(teamNames, team));
    // A short season is completed without the solver, so the solver's limit on teams does not apply to it.
    if (!isShort(division) || division.teamCount <= MAX_PLANNED_TEAMS) validateRequest(requestOf(division), names);
  }
  if (request.rules.length === 0) return;
  const lastRounds: number[] = [];
  const published = roster.splitPlan(request.published ?? []).map(withoutEmptyEnd);
  for (const division of timedClustersOf({ ...request, published: undefined }, roster).flatMap(
    (one) => one.divisions,
  )) {
    const latest = withDelay(division, Math.max(...delaysOf(division)));
    const { current = [] } = itemAt(divisions, division.id);
    const shown = Math.max(current.length, itemAt(published, division.id).length);
    lastRounds[division.id] = Math.max(leagueRoundOf(mostRoundsOf(division), latest), shown);
  }
  const divisionOf = (team: number): number => roster.memberOf(team).division;
  for (const [index, rule] of request.rules.entries()) {
    validateRuleTeams(rule, index + 1, (team) => itemAt(divisions, divisionOf(team)).teamCount, teamNames);
    const applies = roster.joinsDivisions(rule) || divisions.some(({ id }) => roster.ruleWithin(id, rule));
    // Any club may ask that its teams meet first, wherever they play this season.
    if (!applies && rule.kind !== "meet-first") throw refusal("ruleTeamsNeverMeet", { rule: index + 1 });
    // A venue may well be closed in rounds that only the larger divisions play.
    const concerned =
      rule.kind === "venue-unavailable"
        ? lastRounds
        : teamsOf(rule).map((team) => itemAt(lastRounds, divisionOf(team)));
    validateRuleRounds(rule, index + 1, Math.max(...concerned));
  }
}

/** Checks the league's sizes and rounds, for which the teams' names are not needed. */
export function validateShape({ divisions, roundCount: rounds, ...request }: LeagueRequest): void {
  const { teamCount, legs, rules } = request;
  const sizes = divisions?.map(({ length }) => length) ?? [teamCount];
  const largest = Math.max(...sizes);
  const tooSmall = sizes.findIndex((size) => size < 2);
  if (tooSmall >= 0) throw refusal("divisionWithoutGames", { division: tooSmall + 1 });
  if (rounds !== undefined) {
    if (!Number.isInteger(rounds) || rounds < 1) throw refusal("shortSeasonWithoutRounds", { rounds });
    const cutsShort = rounds < regularRoundCount({ ...request, teamCount: largest });
    if (cutsShort && legs > 1) throw refusal("shortSeasonWithLegs", { rounds, legs });
  }
  if (rules.length === 0) return;
  if (largest > MAX_PLANNED_TEAMS) {
    const facts = { count: largest, limit: MAX_PLANNED_TEAMS };
    throw divisions ? refusal("divisionTooLargeForRules", facts) : plannerRefusal("tooManyTeamsToPlan", facts);
  }
  if (teamCount > MAX_TEAMS_WITH_RULES) {
    throw refusal("tooManyTeamsForRules", { count: teamCount, limit: MAX_TEAMS_WITH_RULES });
  }
  if (rules.length > MAX_RULES) throw plannerRefusal("tooManyRules", { count: rules.length, limit: MAX_RULES });
}

function validateMembers({ teamCount, divisions }: LeagueRequest, names: string[]): void {
  if (!divisions) return;
  const entries = groupBy(divisions.flat(), (team) => team);
  for (const team of range(0, teamCount - 1)) {
    const count = entries.get(team)?.length ?? 0;
    if (count !== 1) throw refusal("teamNotInOneDivision", { team: itemAt(names, team), count });
  }
}
