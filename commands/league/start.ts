import { z } from "zod";
import { defineAction, defineCommand } from "../../src/chat/command.js";
import type { Context } from "../../src/chat/context.js";
import { choiceOption } from "../../src/chat/option.js";
import type { Reply } from "../../src/chat/reply.js";
import { requireOrganiser } from "../../src/league/access.js";
import type { League } from "../../src/league/league.js";
import { shortId } from "../../src/league/primitives.js";
import { drawn, requireSignUp, withTeamOrder } from "../../src/league/sign-up.js";
import { launchReply } from "../common/launch.js";
import { leagueOption } from "../common/options.js";
import { planSeason } from "../common/planning.js";

async function begin(league: League, byDraw: boolean, context: Context): Promise<Reply> {
  requireOrganiser(context.member, league);
  requireSignUp(league);
  const ordered = byDraw ? { ...league, teams: drawn(league.teams) } : league;
  const plan = await planSeason(ordered, context);
  if (typeof plan !== "function") return plan;
  return launchReply(
    await context.leagues.manage(league.id, (current) => plan(withTeamOrder(current, ordered))),
    context,
  );
}

export const start = defineCommand({
  name: "league start",
  description: { en: "Close the sign-up and plan the season", de: "Anmeldung schließen und Saison planen" },
  options: {
    league: leagueOption,
    order: choiceOption(
      { en: "How teams get their places", de: "Wie die Teams gesetzt werden" },
      {
        en: { "sign-up": "In sign-up order", draw: "By a draw" },
        de: { "sign-up": "Nach Anmeldung", draw: "Per Los" },
      },
    ),
  },
  run: async ({ league, order }, context) =>
    begin(await context.leagues.pick(league, "join"), order === "draw", context),
});

export const pressStart = defineAction({
  name: "start",
  carries: z.tuple([shortId]),
  run: async ([id], context) => begin(await context.leagues.byId(id), false, context),
});
