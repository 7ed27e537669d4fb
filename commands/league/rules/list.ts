import { z } from "zod";
import { defineAction, defineCommand } from "../../../src/chat/command.js";
import { privately } from "../../../src/chat/reply.js";
import { shortId } from "../../../src/league/primitives.js";
import { rulesView } from "../../../src/views/previews.js";
import { carriedNumber, leagueOption } from "../../common/options.js";
import { paged } from "../../common/replies.js";

export const list = defineCommand({
  name: "league rules list",
  description: { en: "A league's rules and wishes", de: "Regeln und Wünsche einer Liga" },
  options: { league: leagueOption },
  run: async ({ league }, { leagues, now, text }) =>
    privately(rulesView(await leagues.pick(league, "organise"), 1, now, text)),
});

export const turnRules = defineAction({
  name: "rules",
  carries: z.tuple([shortId, carriedNumber]),
  run: async ([id, page], context) =>
    paged(rulesView(await context.leagues.byId(id), page, context.now, context.text), context),
});
