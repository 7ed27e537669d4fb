import { carriesNothing, defineServerAction, defineServerCommand } from "../src/chat/command.js";
import { inPlace, privately } from "../src/chat/reply.js";
import { forget, mentions } from "../src/league/roster/forgetting.js";
import { actionId } from "../src/views/chat/parts/message.js";
import { textIn } from "../src/views/text/index.js";
import { confirmation } from "./common/confirmation.js";

export const forgetMe = defineServerCommand({
  name: "forget-me",
  access: "anyone",
  description: {
    en: "Remove your data from this server's leagues",
    de: "Deine Daten aus den Ligen dieses Servers entfernen",
  },
  options: {},
  run: async (_, { text }) =>
    privately(confirmation(text.members.confirmForget, actionId("forget"), text.members.forgetButton, text)),
});

export const confirmForget = defineServerAction({
  name: "forget",
  access: "anyone",
  carries: carriesNothing,
  async run(_, { leagues, member, text }) {
    let count = 0;
    for (const { id } of await leagues.list()) {
      if (mentions(await leagues.byId(id), member.id)) count++;
      // Every league is rewritten, since its backup may still name a member who has left.
      await leagues.change(id, (league) => forget(league, member.id, textIn(league.language).members.anonymous), {
        erase: true,
      });
    }
    return inPlace(text.members.forgotten(count));
  },
});
