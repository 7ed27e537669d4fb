import { defineCommand } from "../../src/chat/command.js";
import { judgeLeague } from "../../src/chat/conflicts.js";
import { privately } from "../../src/chat/reply.js";
import { withFindings } from "../../src/views/chat/conflicts.js";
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
    const view = showView(league, await findHindrances(league, context), now, text);
    return privately(withFindings(view, league, await judgeLeague(league, context), text));
  },
});
