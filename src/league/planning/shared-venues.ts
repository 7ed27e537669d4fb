import { hasStarted } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { LeagueRule } from "../model/season.js";
import { checkRuleCount } from "./rules.js";

/** A season from the teams' dates takes this one kind of rule, before its games have their dates. */
export function addSharedVenue(league: League, { rule }: LeagueRule): League {
  if (rule.kind !== "shared-venue" || rule.wish || hasStarted(league)) throw refusal("onlySharedVenues");
  const teams = [...new Set(rule.teams)];
  if (teams.length < 2) throw refusal("tooFewTeams", { count: teams.length });
  const rules = [...league.rules, { rule: { ...rule, teams } }];
  checkRuleCount(rules.length);
  return { ...league, rules };
}
