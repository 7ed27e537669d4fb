import { defineCommand } from "../../../src/chat/command.js";
import { required, textOption } from "../../../src/chat/option.js";
import { toChannel } from "../../../src/chat/reply.js";
import { readHomeNight } from "../../../src/formats/typed/calendar/home-night.js";
import { setHomeNight } from "../../../src/league/dates/home-nights.js";
import { checkedName, findTeam } from "../../../src/league/roster/teams.js";
import { homeNightText } from "../../../src/views/chat/team-changes.js";
import { chosenTeam, leagueOption } from "../../common/options.js";

export const home = defineCommand({
  name: "league team home",
  access: "organiser",
  description: { en: "Set a team's home night", de: "Den Heimspieltag eines Teams festlegen" },
  options: {
    team: chosenTeam,
    night: required(textOption({ en: "As thu 19:45", de: "Etwa Do 19:45" })),
    venue: textOption({ en: "Its hall or ground", de: "Halle oder Platz" }),
    league: leagueOption,
  },
  async run({ team: teamName, night, venue }, { league: before, leagues, now }) {
    const team = findTeam(before, teamName);
    const details = { homeNight: readHomeNight(night), venue: venue ? checkedName(venue) : undefined };
    const league = await leagues.organise(before.id, "team", (current) => setHomeNight(current, team.id, details, now));
    return toChannel(league, (text) => homeNightText(before, league, team.id, text));
  },
});
