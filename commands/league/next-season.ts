import { usesAvailability } from "../../src/calendar/kinds.js";
import { defineCommand } from "../../src/chat/command.js";
import { switchOption, textOption } from "../../src/chat/option.js";
import { findWithPast } from "../../src/chat/seasons.js";
import { readCalendarChoices } from "../../src/formats/typed/calendar/calendar-choices.js";
import { checkAdmission } from "../../src/league/planning/create.js";
import { planSeason } from "../../src/league/planning/plan-season.js";
import { refusal } from "../../src/league/roster/problems.js";
import { drawOrder } from "../../src/league/roster/sign-up.js";
import { prepareNextSeason } from "../../src/league/stages/next-season.js";
import { askAgain } from "../../src/league/stages/returning.js";
import { planAfter } from "../../src/league/stages/reversed-hosts.js";
import { askingAgainLines, holidayLines, hostLines } from "../../src/views/chat/next-season.js";
import { exchangeLines, unsettledLines } from "../../src/views/chat/promotion.js";
import { launchReply } from "../common/launch.js";
import { leagueOption, settingOptions } from "../common/options.js";

export const nextSeason = defineCommand({
  name: "league next-season",
  access: "organiser",
  purpose: "follow-up",
  description: {
    en: "Play again with the same teams and settings",
    de: "Neue Saison mit denselben Teams und Einstellungen",
  },
  options: {
    league: leagueOption,
    name: textOption({ en: "The new season's name", de: "Name der neuen Saison" }),
    start: settingOptions.start,
    days: settingOptions.days,
    time: settingOptions.time,
    draw: switchOption({ en: "Draw the teams' places anew", de: "Die Plätze neu auslosen" }),
    "sign-up": switchOption({ en: "Ask who is in again", de: "Fragen, wer wieder dabei ist" }),
  },
  async run({ name, start, days, time, draw, "sign-up": asksAgain }, context) {
    if (asksAgain && draw) throw refusal("drawAtStart");
    const { league: old, leagues, solvers, now } = context;
    const listed = await leagues.list();
    const choices = readCalendarChoices({ start, days, time }, old.calendar.timezone, now);
    const unplanned = prepareNextSeason(await findWithPast(old, leagues), name, choices, listed, now);
    checkAdmission(unplanned, listed);
    const ordered = draw ? drawOrder(unplanned, context.random) : unplanned;
    // A season from the teams' dates has to wait for new ones.
    const planned =
      asksAgain || usesAvailability(ordered)
        ? ordered
        : await (draw ? planSeason(ordered, solvers, now) : planAfter(old, ordered, solvers, now));
    const league = await leagues.create(asksAgain ? askAgain(old, planned) : planned);
    return launchReply(league, context, (text) => [
      ...askingAgainLines(league, text),
      ...exchangeLines(old, text),
      ...unsettledLines(old, text),
      ...(draw ? [] : hostLines(old, league, text)),
      ...holidayLines(old, league, text),
    ]);
  },
});
