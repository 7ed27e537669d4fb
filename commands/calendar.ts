import { refusal } from "../src/base/request-problems.js";
import { defineCommand } from "../src/chat/command.js";
import { switchOption } from "../src/chat/option.js";
import { teamsOfMember } from "../src/league/access.js";
import { fixturesOf, fixturesOfTeam, requireStarted } from "../src/league/fixtures.js";
import { findTeam } from "../src/league/teams.js";
import { fileName, leagueCalendar } from "../src/views/downloads.js";
import { strong } from "../src/views/markup.js";
import { leagueOption, teamOption } from "./common/options.js";
import { withFile } from "./common/replies.js";

/** The largest league's 32,512 games would pass Discord's size for a file, and take seconds to write. */
const MAX_EVENTS = 16_384;

export const calendar = defineCommand({
  name: "calendar",
  description: { en: "Your games as a calendar file", de: "Deine Spiele als Kalenderdatei" },
  options: {
    league: leagueOption,
    team: teamOption("play"),
    all: switchOption({ en: "Every game of the league", de: "Alle Spiele der Liga" }),
  },
  async run({ league: name, team: teamName, all }, { leagues, member, now, text }) {
    const league = await leagues.pick(name, "play");
    requireStarted(league);
    const team = all ? undefined : teamName ? findTeam(league, teamName) : teamsOfMember(league, member)[0];
    const games = team ? fixturesOfTeam(league, team.id) : fixturesOf(league);
    if (games.length > MAX_EVENTS) throw refusal("uploadTooLarge");
    const title = team ? `${league.name} · ${team.name}` : league.name;
    return withFile(
      text.fixtures.calendarFile(strong(title), games.length),
      fileName(title, ".ics"),
      await leagueCalendar(league, title, games, now, text),
    );
  },
});
