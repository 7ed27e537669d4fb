import { defineCommand } from "../../src/chat/command.js";
import { privately } from "../../src/chat/reply.js";
import { showView } from "../../src/views/overview.js";
import { leagueOption } from "../common/options.js";

export const show = defineCommand({
  name: "league show",
  access: "anyone",
  purpose: "organise",
  description: { en: "A league's state and settings", de: "Stand und Einstellungen einer Liga" },
  options: { league: leagueOption },
  run: async (_, { league, poster, now, text }) =>
    privately(showView(league, await poster.faultIn(league.guildId, league.channelId, true), now, text)),
});
