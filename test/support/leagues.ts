// Leagues for tests that need no Discord.
import { range } from "../../src/base/lists.js";
import { calendarOf } from "../../src/calendar/choices.js";
import { withPlan } from "../../src/league/planning/apply-plan.js";
import { blankSeason, foundIn } from "../../src/league/planning/create.js";
import { shapeOf, toTeamIds } from "../../src/league/planning/numbering.js";
import { addTeams } from "../../src/league/roster/teams.js";
import { plainPlan } from "../../src/schedule/canonical.js";

export const NOW = Date.parse("2027-01-04T09:00Z");

export function leagueOf({
  teams = 6,
  legs = 1,
  name = "Cup",
  guildId = "1",
  channelId = "2",
  now = NOW,
  start = "2027-01-05",
  time = "19:30",
} = {}) {
  const season = blankSeason(name, calendarOf({ start, time, timezone: "Europe/Berlin" }, now), "en");
  const entries = Array.isArray(teams)
    ? teams
    : range(1, teams).map((number) => ({ name: `Team ${number}`, members: [] }));
  const league = addTeams(
    { ...foundIn(season, { guildId, channelId, createdAt: now, creatorId: "3" }), legs },
    entries,
  );
  return withPlan(league, toTeamIds(league, plainPlan(shapeOf(league))), now);
}
