import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../../../src/chat/command.js";
import { privately } from "../../../src/chat/reply.js";
import { rulesView } from "../../../src/views/chat/league-rules.js";
import { leagueOption } from "../../common/options.js";
import { turnPage } from "../../common/replies.js";

export const list = defineCommand({
  name: "league rules list",
  access: "anyone",
  purpose: "organise",
  description: { en: "A league's rules and wishes", de: "Regeln und Wünsche einer Liga" },
  options: { league: leagueOption },
  run: async (_, { league, now, text }) => privately(rulesView(league, 1, now, text)),
});

export const turnRules = defineAction({
  name: "rules",
  access: "anyone",
  carries: z.tuple([carriedNumber]),
  run: async ([page], context) => turnPage(rulesView(context.league, page, context.now, context.text), context),
});
