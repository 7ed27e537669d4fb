import { defineCommand } from "../src/chat/command.js";
import { required, textOption } from "../src/chat/option.js";
import { toChannel } from "../src/chat/reply.js";
import { hasStarted, teamById } from "../src/league/model/fixtures.js";
import type { League } from "../src/league/model/league.js";
import type { Team } from "../src/league/model/team.js";
import { moveToDivision } from "../src/league/planning/plan-season.js";
import { findTeam } from "../src/league/roster/teams.js";
import { findDivision, renameDivision, swapDivisions } from "../src/league/stages/divisions.js";
import { lines, strong, titled } from "../src/views/chat/parts/markup.js";
import { divisionName } from "../src/views/describe/labels.js";
import type { Text } from "../src/views/text/index.js";
import { chosenTeam, divisionOption, leagueOption, teamOption } from "./common/options.js";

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
    return toChannel(league, (text) =>
      titled(league, text.changes.renamed(nameIn(before, text), nameIn(league, text))),
    );
  },
});

export const moveTeam = defineCommand({
  name: "division move",
  access: "organiser",
  description: { en: "Move a team, before play begins", de: "Ein Team vor dem Spielbeginn verschieben" },
  options: {
    team: chosenTeam,
    to: chosenDivision,
    swap: {
      ...teamOption("organise"),
      description: {
        en: "A team from there that takes its place",
        de: "Ein Team von dort, das seinen Platz übernimmt",
      },
    },
    league: leagueOption,
  },
  async run({ team: teamName, to, swap }, { league: before, leagues, solvers, now }) {
    const team = findTeam(before, teamName);
    const division = findDivision(before, to);
    const other = swap ? findTeam(before, swap) : undefined;
    const moved = other
      ? swapDivisions(before, team, other, division)
      : await moveToDivision(before, team.id, division, solvers, now);
    const league = await leagues.organisePrepared(before, moved, "team");
    const nowIn = ({ id, name }: Team, text: Text): string =>
      text.stages.moved(strong(name), strong(divisionName(league, teamById(league, id).division, text) ?? ""));
    return toChannel(league, (text) =>
      lines(
        titled(league, nowIn(team, text)),
        other && nowIn(other, text),
        hasStarted(league) && team.division !== division && (other ? text.stages.swapped : text.stages.replanned),
      ),
    );
  },
});
