import { z } from "zod";
import { carriesNothing, defineServerAction, defineServerCommand } from "../src/chat/command.js";
import { textOption } from "../src/chat/option.js";
import { inPlace, privately } from "../src/chat/reply.js";
import type { League } from "../src/league/model/league.js";
import { MAX_PLAYER_NAME_LENGTH } from "../src/league/model/records.js";
import { forgetPlayerName } from "../src/league/records/forgetting.js";
import { forget } from "../src/league/roster/forgetting.js";
import { lines, small, strong } from "../src/views/chat/parts/markup.js";
import { actionId } from "../src/views/chat/parts/message.js";
import { textIn } from "../src/views/text/index.js";
import { confirmation } from "./common/confirmation.js";

const anonymousIn = (league: League): ((number: number) => string) => textIn(league.language).members.anonymous;

export const forgetMe = defineServerCommand({
  name: "forget-me",
  access: "anyone",
  description: {
    en: "Remove your data from this server's leagues",
    de: "Deine Daten aus den Ligen dieses Servers entfernen",
  },
  options: {
    name: textOption(
      { en: "Remove only this name from the lists of players", de: "Nur diesen Namen aus den Spielerlisten entfernen" },
      { max: MAX_PLAYER_NAME_LENGTH },
    ),
  },
  async run({ name }, { text }) {
    const { members, records } = text;
    return privately(
      name
        ? confirmation(
            records.confirmForgetName(strong(name)),
            actionId("forget-name", name),
            records.forgetNameButton,
            text,
          )
        : confirmation(
            lines(members.confirmForget, small(records.forgetHint)),
            actionId("forget"),
            members.forgetButton,
            text,
          ),
    );
  },
});

export const confirmForget = defineServerAction({
  name: "forget",
  access: "anyone",
  carries: carriesNothing,
  async run(_, { leagues, member, text }) {
    const count = await leagues.erase((league) => forget(league, member, anonymousIn(league)));
    return inPlace(lines(text.members.forgotten(count), small(text.records.stillListed)));
  },
});

/** It carries the name, whose colons have split it. */
export const confirmForgetName = defineServerAction({
  name: "forget-name",
  access: "anyone",
  carries: z.array(z.string()).min(1),
  async run(name, { leagues, member, text }) {
    const count = await leagues.erase((league) =>
      forgetPlayerName(league, member, name.join(":"), anonymousIn(league)),
    );
    return inPlace(text.records.forgottenName(count));
  },
});
