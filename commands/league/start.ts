import { carriesNothing, defineAction, defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { choiceOption } from "../../src/chat/option.js";
import type { Reply } from "../../src/chat/reply.js";
import { readSplit } from "../../src/chat/typed-settings.js";
import { carryOver } from "../../src/league/changes/complete.js";
import { keepCheckedIn } from "../../src/league/day/check-in.js";
import { planFromToday } from "../../src/league/day/late-start.js";
import { planSeason } from "../../src/league/planning/plan-season.js";
import { drawOrder, requireSignUp } from "../../src/league/roster/sign-up.js";
import { withSplit } from "../../src/league/stages/divisions.js";
import { leftOutLines } from "../../src/views/chat/day.js";
import { launchReply } from "../common/launch.js";
import { leagueOption, splitOptions } from "../common/options.js";

async function begin(
  choices: { byDraw?: boolean; divisions?: number; groups?: number },
  context: LeagueContext,
): Promise<Reply> {
  const { league: before, leagues, solvers } = context;
  requireSignUp(before);
  const present = keepCheckedIn(before);
  const split = choices.divisions || choices.groups ? withSplit(present, readSplit(choices)) : present;
  const ordered = choices.byDraw ? drawOrder(split, context.random) : split;
  const planned = await planFromToday(before, (asOf) => planSeason(ordered, solvers, asOf), context.stamp);
  // What was done during the sign-up cannot be taken back once there are fixtures.
  return launchReply(
    await leagues.change(before.id, (current) => ({ ...carryOver(before, planned, current), undo: [] })),
    context,
    (text) => leftOutLines(before, text),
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
