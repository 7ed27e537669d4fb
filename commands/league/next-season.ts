import { calendarOf } from "../../src/calendar/slots.js";
import { defineCommand } from "../../src/chat/command.js";
import { switchOption, textOption } from "../../src/chat/option.js";
import { readCalendarChoices } from "../../src/formats/typed/calendar-choices.js";
import { checkAdmission, housed, nextSeason as sequelOf } from "../../src/league/create.js";
import { requireFuture } from "../../src/league/dating.js";
import { drawn } from "../../src/league/sign-up.js";
import { launchReply } from "../common/launch.js";
import { leagueOption, settingOptions } from "../common/options.js";
import { planSeason } from "../common/planning.js";

export const nextSeason = defineCommand({
  name: "league next-season",
  description: {
    en: "Play again with the same teams and settings",
    de: "Neue Saison mit denselben Teams und Einstellungen",
  },
  options: {
    league: leagueOption,
    name: textOption({ en: "The new season's name", de: "Name der neuen Saison" }),
    start: settingOptions.start,
    draw: switchOption({ en: "Draw the teams' places anew", de: "Die Plätze neu auslosen" }),
  },
  async run({ league: oldName, name, start, draw }, context) {
    const { leagues, now } = context;
    const old = await leagues.organised(oldName, "follow-up");
    const { days, time, timezone, holidays } = old.calendar;
    const typed = readCalendarChoices({ start }, timezone, now);
    // Results can be in before the last evening has begun, and the new season must not open on it.
    const lastEvening = Math.max(
      now,
      ...old.rounds.flatMap((round) => (round.announcedAt === undefined ? [] : [round.startsAt])),
    );
    const fresh = calendarOf({ ...typed, days, time: typed.time ?? time }, lastEvening);
    requireFuture(fresh.start, fresh.time, timezone, now);
    const season = sequelOf(old, name, { ...fresh, holidays: holidays.filter(({ to }) => to >= fresh.start) }, now);
    const { guildId, channelId, creatorId, organiserRoleId } = old;
    const league = housed(draw ? { ...season, teams: drawn(season.teams) } : season, {
      guildId,
      channelId,
      creatorId,
      organiserRoleId,
      createdAt: now,
    });
    checkAdmission(league, await leagues.list());
    const plan = await planSeason(league, context);
    return typeof plan === "function" ? launchReply(await leagues.create(plan(league)), context) : plan;
  },
});
