import { z } from "zod";
import { carriedNumber, defineServerAction, defineServerCommand } from "../../src/chat/command.js";
import type { Context } from "../../src/chat/context.js";
import { privately } from "../../src/chat/reply.js";
import { leagueListView } from "../../src/views/chat/league-list.js";
import type { Message } from "../../src/views/chat/parts/message.js";
import { turnPage } from "../common/replies.js";

async function writeList(page: number, { leagues, text }: Context): Promise<Message> {
  const troubles = (await leagues.troubles()).map(({ kind }) => kind);
  return leagueListView(await leagues.list(), troubles, page, text);
}

export const list = defineServerCommand({
  name: "league list",
  access: "anyone",
  description: { en: "This server's leagues", de: "Die Ligen dieses Servers" },
  options: {},
  run: async (_, context) => privately(await writeList(1, context)),
});

export const turnLeagues = defineServerAction({
  name: "leagues",
  access: "anyone",
  carries: z.tuple([carriedNumber]),
  run: async ([page], context) => turnPage(await writeList(page, context), context),
});
