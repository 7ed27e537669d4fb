import { defineCommand } from "../../src/chat/command.js";
import { privately } from "../../src/chat/reply.js";
import { showView } from "../../src/views/chat/overview.js";
import { findHindrances } from "../common/hindrances.js";
import { leagueOption } from "../common/options.js";

export const show = defineCommand({
  name: "league show",
  access: "anyone",
  purpose: "organise",
  description: { en: "A league's state and settings", de: "Stand und Einstellungen einer Liga" },
  options: { league: leagueOption },
  async run(_, context) {
    const { league, now, text } = context;
    return privately(showView(league, await findHindrances(league, context), now, text));
  },
});
