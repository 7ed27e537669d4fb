import { carriesNothing, defineAction, defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { choiceOption } from "../../src/chat/option.js";
import type { Reply } from "../../src/chat/reply.js";
import { readSplit } from "../../src/chat/typed-settings.js";
import { carryOver } from "../../src/league/changes/complete.js";
import { planSeason } from "../../src/league/planning/plan-season.js";
import { drawOrder, requireSignUp } from "../../src/league/roster/sign-up.js";
import { withSplit } from "../../src/league/stages/divisions.js";
import { launchReply } from "../common/launch.js";
import { leagueOption, splitOptions } from "../common/options.js";

async function begin(
  choices: { byDraw?: boolean; divisions?: number; groups?: number },
  context: LeagueContext,
): Promise<Reply> {
  const { league: before, leagues, solvers, now } = context;
  requireSignUp(before);
  const split = choices.divisions || choices.groups ? withSplit(before, readSplit(choices)) : before;
  const planned = await planSeason(choices.byDraw ? drawOrder(split, context.random) : split, solvers, now);
  // What was done during the sign-up cannot be taken back once there are fixtures.
  return launchReply(
    await leagues.change(before.id, (current) => ({ ...carryOver(before, planned, current), undo: [] })),
    context,
  );
}

export const start = defineCommand({
  name: "league start",
  access: "organiser",
  purpose: "join",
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
    ...splitOptions,
  },
  run: ({ order, divisions, groups }, context) => begin({ byDraw: order === "draw", divisions, groups }, context),
});

export const pressStart = defineAction({
  name: "start",
  access: "organiser",
  carries: carriesNothing,
  run: (_, context) => begin({}, context),
});
