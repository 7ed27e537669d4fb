import { z } from "zod";
import { defineAction, defineCommand } from "../../src/chat/command.js";
import { inPlace, privately } from "../../src/chat/reply.js";
import { shortId } from "../../src/league/primitives.js";
import { strong } from "../../src/views/markup.js";
import { actionId } from "../../src/views/message.js";
import { confirmation } from "../common/confirmation.js";
import { leagueOption } from "../common/options.js";

export const deleteLeague = defineCommand({
  name: "league delete",
  description: { en: "Delete a league", de: "Eine Liga löschen" },
  options: { league: leagueOption },
  async run({ league: name }, { leagues, text }) {
    const league = await leagues.organised(name);
    return privately(
      confirmation(
        text.league.confirmDelete(strong(league.name)),
        actionId("delete", league.id),
        text.league.deleteButton,
        text,
      ),
    );
  },
});

export const confirmDelete = defineAction({
  name: "delete",
  carries: z.tuple([shortId]),
  async run([id], { leagues, text }) {
    const league = await leagues.byId(id);
    await leagues.delete(league);
    return inPlace(text.league.deleted(strong(league.name)));
  },
});
