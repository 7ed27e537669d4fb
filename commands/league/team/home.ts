import { refusal } from "../../../src/base/request-problems.js";
import { defineCommand } from "../../../src/chat/command.js";
import { textOption } from "../../../src/chat/option.js";
import { toChannel } from "../../../src/chat/reply.js";
import { readHomeNight } from "../../../src/formats/typed/calendar/home-night.js";
import { setHomeNight } from "../../../src/league/dates/home-nights.js";
import { checkedName, findTeam } from "../../../src/league/roster/teams.js";
import { homeNightText } from "../../../src/views/chat/team-changes.js";
import { chosenTeam, leagueOption } from "../../common/options.js";
import { venueOption } from "../../common/venues.js";

export const home = defineCommand({
  name: "league team home",
  access: "organiser",
  description: { en: "Set a team's home night or venue", de: "Heimspieltag oder Halle eines Teams festlegen" },
  options: {
    team: chosenTeam,
    night: textOption({ en: "As thu 19:45", de: "Etwa Do 19:45" }),
    venue: venueOption("organise"),
    league: leagueOption,
  },
  async run({ team: teamName, night, venue }, { league: before, leagues, now }) {
    if (!night && !venue) throw refusal("missingOption", { option: "night" });
    const team = findTeam(before, teamName);
    const details = {
      homeNight: night ? readHomeNight(night) : undefined,
      venue: venue ? checkedName(venue) : undefined,
    };
    const league = await leagues.organise(before.id, "team", (current) => setHomeNight(current, team.id, details, now));
    return toChannel(league, (text) => homeNightText(before, league, team.id, text));
  },
});
