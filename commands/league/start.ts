import type { Instant } from "../../src/base/time.js";
import { instantOf } from "../../src/calendar/dates.js";
import { carriesNothing, defineAction, defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { choiceOption, textOption } from "../../src/chat/option.js";
import { privately, type Reply } from "../../src/chat/reply.js";
import { readDateAndTime } from "../../src/formats/typed/dates/date-and-time.js";
import { carryOver } from "../../src/league/changes/complete.js";
import { requireFuture } from "../../src/league/dates/matchdays.js";
import type { StartChoices } from "../../src/league/model/season.js";
import { setStartTime, startSeason } from "../../src/league/planning/starting.js";
import { requireSignUp } from "../../src/league/roster/sign-up.js";
import { leftOutLines } from "../../src/views/chat/day.js";
import { startTimeText } from "../../src/views/chat/next-season.js";
import { launchReply } from "../common/launch.js";
import { leagueOption, splitOptions } from "../common/options.js";
import { dateContextOf } from "../common/when.js";

async function begin(choices: StartChoices, context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, stamp } = context;
  const last = before.previousId ? await leagues.find(before.previousId) : undefined;
  // What was chosen for a timed start holds for an earlier one too, unless it is chosen anew.
  const split = choices.divisions || choices.groups ? choices : (before.timedStart ?? {});
  const chosen = { ...split, byDraw: choices.byDraw ?? before.timedStart?.byDraw };
  const planned = await startSeason(before, chosen, { ...context, last }, stamp);
  const league = await leagues.change(before.id, (current) => carryOver(before, planned, current));
  return launchReply(league, context, (text) => leftOutLines(before, text));
}

/** A date alone means that the sign-up is open to the end of that day. */
function readClosingTime(typed: string, { league, now }: LeagueContext): Instant | undefined {
  if (/^(off|never|no|aus|nie|nein)$/i.test(typed)) return undefined;
  const { timezone } = league.calendar;
  const context = dateContextOf(league, now);
  const { date, time = "23:59", instant } = readDateAndTime(typed, { ...context, near: context.today });
  requireFuture(date, time, timezone, now);
  return instant ?? instantOf(date, time, timezone);
}

async function beginAt(typed: string, choices: StartChoices, context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, now, text } = context;
  requireSignUp(before);
  const at = readClosingTime(typed, context);
  if (at !== undefined && at <= now) return begin(choices, context);
  const league = await leagues.organise(before.id, "settings", (current) => setStartTime(current, at, choices));
  return privately(startTimeText(league, text));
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
    when: textOption({ en: "Later, by itself: 3 Jan 18:00, or off", de: "Später, von selbst: 3.1. 18:00, oder aus" }),
  },
  run({ order, divisions, groups, when }, context) {
    const choices = { byDraw: order && order === "draw", divisions, groups };
    return when ? beginAt(when, choices, context) : begin(choices, context);
  },
});

export const pressStart = defineAction({
  name: "start",
  access: "organiser",
  carries: carriesNothing,
  run: (_, context) => begin({}, context),
});
