import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../src/chat/command.js";
import { privately } from "../src/chat/reply.js";
import { pickMatch } from "../src/league/results/find-match.js";
import { teamsOfMember } from "../src/league/roster/access.js";
import { historyView } from "../src/views/chat/history.js";
import { matchesMeant, matchOption, orGameOfThread } from "./common/games.js";
import { leagueOption } from "./common/options.js";
import { turnPage } from "./common/replies.js";

export const history = defineCommand({
  name: "history",
  access: "anyone",
  description: { en: "Who changed which result, and when", de: "Wer wann welches Ergebnis geändert hat" },
  options: { match: matchOption("view"), league: leagueOption },
  async run({ match }, context) {
    const { league, member, now, text } = context;
    const typed = orGameOfThread(match, context);
    const game = typed
      ? pickMatch(league, matchesMeant(typed, context, teamsOfMember(league, member)[0]), now)
      : undefined;
    return privately(historyView(league, game?.id, 1, text));
  },
});

export const turnHistory = defineAction({
  name: "history",
  access: "anyone",
  carries: z.tuple([carriedNumber, carriedNumber]),
  run: async ([matchId, page], context) => turnPage(historyView(context.league, matchId, page, context.text), context),
});
