// Teams that play in one hall.
import { nameKey } from "../../base/names.js";
import { refusal as plannerRefusal } from "../../solvers/rounds/problems.js";
import { MAX_RULES } from "../../solvers/rounds/validate.js";
import { venueSharersOf } from "../dates/clashes.js";
import { hostWeekdayOf } from "../dates/home-nights.js";
import { activeTeams, hasStarted, teamById } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { LeagueRule, Season } from "../model/season.js";
import type { Team } from "../model/team.js";

/** A season from the teams' dates takes this one kind of rule, before its games have their dates. */
export function addSharedVenue(league: League, { rule }: LeagueRule): League {
  if (rule.kind !== "shared-venue" || rule.wish || hasStarted(league)) throw refusal("onlySharedVenues");
  const teams = [...new Set(rule.teams)];
  if (teams.length < 2) throw refusal("tooFewTeams", { count: teams.length });
  const rules = [...league.rules, { rule: { ...rule, teams } }];
  if (rules.length > MAX_RULES) throw plannerRefusal("tooManyRules", { count: rules.length, limit: MAX_RULES });
  return { ...league, rules };
}

/** The teams that host in this team's hall on its night, and that no rule keeps apart from it. */
export function findHallRivals(season: Season, teamId: number): Team[] {
  const { venue } = teamById(season, teamId);
  if (!venue) return [];
  const keptApart = venueSharersOf(season, teamId);
  return activeTeams(season).filter(
    (other) =>
      other.id !== teamId &&
      nameKey(other.venue ?? "") === nameKey(venue) &&
      hostWeekdayOf(season, other.id) === hostWeekdayOf(season, teamId) &&
      !keptApart.includes(other.id),
  );
}
