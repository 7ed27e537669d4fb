// Leagues for tests that need no Discord.
import { range } from "../../src/base/lists.js";
import { calendarOf } from "../../src/calendar/slots.js";
import { blankSeason, housed } from "../../src/league/create.js";
import { shapeOf, withPlan, withTeamIds } from "../../src/league/planning.js";
import { withEntries } from "../../src/league/teams.js";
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
  const league = withEntries(
    { ...housed(season, { guildId, channelId, createdAt: now, creatorId: "3" }), legs },
    entries,
  );
  return withPlan(league, withTeamIds(league, plainPlan(shapeOf(league))), now);
}
