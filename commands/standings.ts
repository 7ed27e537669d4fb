import { z } from "zod";
import { defineAction, defineCommand } from "../src/chat/command.js";
import { choiceOption } from "../src/chat/option.js";
import { requireStarted } from "../src/league/fixtures.js";
import { shortId } from "../src/league/primitives.js";
import { tableIllustration } from "../src/views/illustrations.js";
import { standingsView } from "../src/views/standings.js";
import { tableOfLeague } from "../src/views/table.js";
import { carriedNumber, leagueOption, shareOption } from "./common/options.js";
import { illustrated, paged, sharedIf } from "./common/replies.js";

export const standings = defineCommand({
  name: "standings",
  description: { en: "The table", de: "Die Tabelle" },
  options: {
    league: leagueOption,
    view: choiceOption(
      { en: "Which picture", de: "Welches Bild" },
      {
        en: { standings: "Table", crosstable: "Crosstable" },
        de: { standings: "Tabelle", crosstable: "Kreuztabelle" },
      },
    ),
    share: shareOption,
  },
  async run({ league: name, view = "standings", share }, context) {
    const league = await context.leagues.pick(name, "view");
    requireStarted(league);
    const table = tableOfLeague(league);
    return sharedIf(share, league, context, (text) =>
      illustrated(
        standingsView(league, table, 1, text),
        tableIllustration(view, table, league.legs, text),
        text,
        context,
      ),
    );
  },
});

export const turnStandings = defineAction({
  name: "standings",
  carries: z.tuple([shortId, carriedNumber]),
  async run([id, page], context) {
    const league = await context.leagues.byId(id);
    return paged(standingsView(league, tableOfLeague(league), page, context.text), context);
  },
});
