import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../src/chat/command.js";
import { choiceOption } from "../src/chat/option.js";
import { requireStarted } from "../src/league/model/fixtures.js";
import { refusal as leagueRefusal } from "../src/league/model/problems.js";
import { isCup, legsOfTable, playoffsOf, refuseInCup } from "../src/league/model/stage.js";
import { playoffsView } from "../src/views/chat/playoffs.js";
import { RECORD_VIEWS, recordsView } from "../src/views/chat/records.js";
import { standingsView } from "../src/views/chat/standings.js";
import { bracketIllustrations } from "../src/views/describe/bracket-pictures.js";
import { tableIllustration } from "../src/views/describe/illustrations.js";
import { divisionMeant, divisionOption, leagueOption, shareOption } from "./common/options.js";
import { illustrate, shareIf, turnPage } from "./common/replies.js";

export const standings = defineCommand({
  name: "standings",
  access: "anyone",
  description: {
    en: "The table, the bracket, the players or all seasons",
    de: "Tabelle, Turnierbaum, Spieler oder alle Saisons",
  },
  options: {
    league: leagueOption,
    view: choiceOption(
      { en: "What to show", de: "Was gezeigt wird" },
      {
        en: {
          standings: "Table",
          crosstable: "Crosstable",
          bracket: "Play-offs",
          players: "Players",
          "all-time": "All-time",
        },
        de: {
          standings: "Tabelle",
          crosstable: "Kreuztabelle",
          bracket: "Play-offs",
          players: "Spieler",
          "all-time": "Ewige Tabelle",
        },
      },
    ),
    share: shareOption,
    division: divisionOption("view"),
  },
  async run({ view, share, division: typed }, context) {
    const { league } = context;
    if (view === "players" || view === "all-time") {
      const choice = { view, page: 1, division: typed === undefined ? undefined : divisionMeant(typed, context) };
      return shareIf(share, context, async (text) => recordsView(league, choice, text));
    }
    requireStarted(league);
    if (view === "bracket" && !playoffsOf(league)) throw leagueRefusal("noPlayoffs", { league: league.name });
    refuseInCup(league, { "view:crosstable": view === "crosstable" || undefined });
    const division = divisionMeant(typed, context);
    return shareIf(share, context, (text) => {
      if (view === "bracket" || isCup(league))
        return illustrate(playoffsView(league, text), bracketIllustrations(league, text), text, context);
      const { tables, ...message } = standingsView(
        league,
        { page: 1, division, alone: typed !== undefined && division !== undefined },
        text,
      );
      const pictures = tables.map((table) => tableIllustration(view ?? "standings", table, legsOfTable(league), text));
      const isSeeded = !view && league.seeding?.seeds.some(({ length }) => length);
      return illustrate(message, [...pictures, ...(isSeeded ? bracketIllustrations(league, text) : [])], text, context);
    });
  },
});

export const turnStandings = defineAction({
  name: "standings",
  access: "anyone",
  carries: z.tuple([carriedNumber, carriedNumber.optional(), carriedNumber.optional()]),
  async run([page, division, alone], context) {
    const { tables: _, ...message } = standingsView(context.league, { page, division, alone: !!alone }, context.text);
    return turnPage(message, context);
  },
});

export const turnRecords = defineAction({
  name: "records",
  access: "anyone",
  carries: z.tuple([z.enum(RECORD_VIEWS), carriedNumber, carriedNumber.optional()]),
  run: async ([view, page, division], context) =>
    turnPage(recordsView(context.league, { view, page, division }, context.text), context),
});
