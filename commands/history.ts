import { z } from "zod";
import { defineAction, defineCommand } from "../src/chat/command.js";
import { privately } from "../src/chat/reply.js";
import { teamsOfMember } from "../src/league/access.js";
import { findMatch } from "../src/league/find-match.js";
import { shortId } from "../src/league/primitives.js";
import { historyView } from "../src/views/history.js";
import { carriedNumber, leagueOption, matchOption } from "./common/options.js";
import { paged } from "./common/replies.js";

export const history = defineCommand({
  name: "history",
  description: { en: "Who changed which result, and when", de: "Wer wann welches Ergebnis geändert hat" },
  options: { match: matchOption("view"), league: leagueOption },
  async run({ match, league: name }, { leagues, member, now, text }) {
    const league = await leagues.pick(name, "view");
    return privately(
      historyView(
        league,
        match ? findMatch(league, match, now, teamsOfMember(league, member)[0]).match.id : undefined,
        1,
        text,
      ),
    );
  },
});

export const turnHistory = defineAction({
  name: "history",
  carries: z.tuple([shortId, carriedNumber, carriedNumber]),
  async run([id, matchId, page], context) {
    return paged(historyView(await context.leagues.byId(id), matchId, page, context.text), context);
  },
});
