import { defineCommand } from "../../src/chat/command.js";
import { toChannel } from "../../src/chat/reply.js";
import { isCup } from "../../src/league/model/stage.js";
import { endSeason } from "../../src/league/stages/ending.js";
import { strong } from "../../src/views/chat/parts/markup.js";
import { leagueOption } from "../common/options.js";

export const end = defineCommand({
  name: "league end",
  access: "organiser",
  purpose: "end",
  description: { en: "End the season as it stands", de: "Die Saison beim jetzigen Stand beenden" },
  options: { league: leagueOption },
  async run(_, { league: { id }, leagues, stamp }) {
    const league = await leagues.organise(id, "end", (current) => endSeason(current, stamp));
    return toChannel(league, (text) => `🏁 ${(isCup(league) ? text.cups : text.changes).ended(strong(league.name))}`);
  },
});
