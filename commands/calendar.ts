import { refusal } from "../src/base/request-problems.js";
import { defineCommand } from "../src/chat/command.js";
import { switchOption } from "../src/chat/option.js";
import { privately } from "../src/chat/reply.js";
import { requireStarted } from "../src/league/model/fixtures.js";
import { teamsOfMember } from "../src/league/roster/access.js";
import { findTeam } from "../src/league/roster/teams.js";
import { lines, small, strong } from "../src/views/chat/parts/markup.js";
import { fileName } from "../src/views/files/downloads.js";
import {
  calendarGamesOf,
  calendarNameOf,
  leagueCalendar,
  MAX_CALENDAR_EVENTS,
} from "../src/views/files/league-calendar.js";
import { calendarAddressOf } from "../src/views/page/addresses.js";
import { leagueOption, teamOption } from "./common/options.js";
import { withFile } from "./common/replies.js";

export const calendar = defineCommand({
  name: "calendar",
  access: "anyone",
  purpose: "play",
  description: { en: "Your games for your calendar", de: "Deine Spiele für deinen Kalender" },
  options: {
    league: leagueOption,
    team: teamOption("play"),
    all: switchOption({ en: "Every game of the league", de: "Alle Spiele der Liga" }),
  },
  async run({ team: teamName, all }, { league, member, now, text, pages }) {
    requireStarted(league);
    const team = all ? undefined : teamName ? findTeam(league, teamName) : teamsOfMember(league, member)[0];
    const { games } = calendarGamesOf(league, team);
    const address = league.pageKey && (await pages?.addressOf(league.pageKey));
    const feed = address && calendarAddressOf(address, team);
    if (games.length > MAX_CALENDAR_EVENTS) {
      if (feed) return privately(lines(text.page.onlySubscription, feed));
      throw refusal("calendarTooLarge", { limit: MAX_CALENDAR_EVENTS });
    }
    const title = calendarNameOf(league, team);
    return withFile(
      lines(
        text.fixtures.calendarFile(strong(title), games.length),
        feed ? lines(text.page.subscription, feed) : pages && small(text.page.noSubscription),
      ),
      fileName(title, ".ics"),
      await leagueCalendar(league, team, now, text),
    );
  },
});
