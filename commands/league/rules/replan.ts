import { defineCommand } from "../../../src/chat/command.js";
import { requireStarted } from "../../../src/league/fixtures.js";
import { leagueOption } from "../../common/options.js";
import { offerPreview } from "../../common/planning.js";

export const replan = defineCommand({
  name: "league rules replan",
  description: {
    en: "Plan the open rounds again under today's rules",
    de: "Die offenen Runden nach den jetzigen Regeln neu planen",
  },
  options: { league: leagueOption },
  async run({ league: name }, context) {
    const league = await context.leagues.organised(name);
    requireStarted(league);
    return offerPreview(league, { rules: league.rules }, context);
  },
});
