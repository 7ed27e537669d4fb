import { carriesNothing, defineAction, defineCommand } from "../../src/chat/command.js";
import { inPlace, privately } from "../../src/chat/reply.js";
import { strong } from "../../src/views/chat/parts/markup.js";
import { actionId } from "../../src/views/chat/parts/message.js";
import { confirmation } from "../common/confirmation.js";
import { leagueOption } from "../common/options.js";

export const deleteLeague = defineCommand({
  name: "league delete",
  access: "organiser",
  description: { en: "Delete a league", de: "Eine Liga löschen" },
  options: { league: leagueOption },
  run: async (_, { league, text }) =>
    privately(
      confirmation(
        text.league.confirmDelete(strong(league.name)),
        actionId("delete", league.id),
        text.league.deleteButton,
        text,
      ),
    ),
});

export const confirmDelete = defineAction({
  name: "delete",
  access: "organiser",
  carries: carriesNothing,
  async run(_, { league, leagues, text }) {
    await leagues.delete(league);
    return inPlace(text.league.deleted(strong(league.name)));
  },
});
