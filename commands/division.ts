import { defineCommand } from "../src/chat/command.js";
import { required, textOption } from "../src/chat/option.js";
import { toChannel } from "../src/chat/reply.js";
import { hasStarted } from "../src/league/model/fixtures.js";
import type { League } from "../src/league/model/league.js";
import { moveToDivision } from "../src/league/planning/plan-season.js";
import { findTeam } from "../src/league/roster/teams.js";
import { findDivision, renameDivision } from "../src/league/stages/divisions.js";
import { lines, strong, titled } from "../src/views/chat/parts/markup.js";
import { divisionName } from "../src/views/describe/labels.js";
import type { Text } from "../src/views/text/index.js";
import { chosenTeam, divisionOption, leagueOption } from "./common/options.js";

const chosenDivision = required(divisionOption("organise"));

export const renameOneDivision = defineCommand({
  name: "division rename",
  access: "organiser",
  description: { en: "Rename a division or group", de: "Eine Staffel oder Gruppe umbenennen" },
  options: {
    division: chosenDivision,
    name: required(textOption({ en: "Its new name", de: "Der neue Name" })),
    league: leagueOption,
  },
  async run({ division: typed, name }, { league: before, leagues }) {
    const division = findDivision(before, typed);
    const league = await leagues.organise(before.id, "settings", (current) => renameDivision(current, division, name));
    const nameIn = (season: League, text: Text): string => strong(divisionName(season, division, text) ?? "");
    return toChannel(league, (text) => titled(league, text.stages.renamed(nameIn(before, text), nameIn(league, text))));
  },
});

export const moveTeam = defineCommand({
  name: "division move",
  access: "organiser",
  description: { en: "Move a team, before play begins", de: "Ein Team vor dem Spielbeginn verschieben" },
  options: { team: chosenTeam, to: chosenDivision, league: leagueOption },
  async run({ team: teamName, to }, { league: before, leagues, solvers, now }) {
    const team = findTeam(before, teamName);
    const division = findDivision(before, to);
    const league = await leagues.organisePrepared(
      before,
      await moveToDivision(before, team.id, division, solvers, now),
      "team",
    );
    return toChannel(league, (text) =>
      lines(
        titled(league, text.stages.moved(strong(team.name), strong(divisionName(league, division, text) ?? ""))),
        hasStarted(league) && team.division !== division && text.stages.replanned,
      ),
    );
  },
});
