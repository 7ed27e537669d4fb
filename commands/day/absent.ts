import { defineCommand } from "../../src/chat/command.js";
import { MAX_OPTION_LENGTH, required, textOption } from "../../src/chat/option.js";
import { findTonight, previewAbsence } from "../../src/league/catch-up/absence.js";
import { offerCatchUp } from "../common/catch-up.js";
import { leagueOption } from "../common/options.js";
import { findTeamsNamed } from "../common/teams.js";

export const absent = defineCommand({
  name: "day absent",
  access: "organiser",
  description: {
    en: "Pair those who are here, and find dates for the missed games",
    de: "Die Anwesenden paaren, und verpasste Spiele neu ansetzen",
  },
  options: {
    who: required(
      textOption(
        { en: "Names or @mentions, as Ann, Bo", de: "Namen oder @Erwähnungen, etwa Ann, Bo" },
        { max: MAX_OPTION_LENGTH },
      ),
    ),
    league: leagueOption,
  },
  async run({ who }, context) {
    const { league, directory, solvers, now } = context;
    const tonight = findTonight(league, now);
    const teams = await findTeamsNamed(league.teams, who, directory);
    return offerCatchUp(await previewAbsence(league, tonight, teams, solvers, now), context);
  },
});
