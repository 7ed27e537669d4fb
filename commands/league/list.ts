import { z } from "zod";
import { defineAction, defineCommand } from "../../src/chat/command.js";
import type { Context } from "../../src/chat/context.js";
import { privately } from "../../src/chat/reply.js";
import { leagueListView } from "../../src/views/league-list.js";
import type { Message } from "../../src/views/message.js";
import { carriedNumber } from "../common/options.js";
import { paged } from "../common/replies.js";

async function listed(page: number, { leagues, text }: Context): Promise<Message> {
  const troubles = (await leagues.troubles()).map(({ kind }) => kind);
  return leagueListView(await leagues.list(), troubles, page, text);
}

export const list = defineCommand({
  name: "league list",
  description: { en: "This server's leagues", de: "Die Ligen dieses Servers" },
  options: {},
  run: async (_, context) => privately(await listed(1, context)),
});

export const turnLeagues = defineAction({
  name: "leagues",
  carries: z.tuple([carriedNumber]),
  run: async ([page], context) => paged(await listed(page, context), context),
});
