import { carriesNothing, defineServerAction, defineServerCommand } from "../src/chat/command.js";
import { inPlace, privately } from "../src/chat/reply.js";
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
  async run(_, { leagues, text }) {
    return inPlace(
      text.members.forgotten(await leagues.forgetMember((league) => textIn(league.language).members.anonymous)),
    );
  },
});
