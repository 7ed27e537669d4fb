import type { Instant } from "../../src/base/time.js";
import { defineCommand } from "../../src/chat/command.js";
import { switchOption, textOption, type ValuesOf } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { readCalendarChoices } from "../../src/formats/typed/calendar-choices.js";
import { readDuration } from "../../src/formats/typed/time.js";
import { checkAdmission } from "../../src/league/create.js";
import type { League } from "../../src/league/league.js";
import { type SettingChanges, withSettings } from "../../src/league/settings.js";
import { lines } from "../../src/views/markup.js";
import { showView } from "../../src/views/overview.js";
import { redatingText } from "../../src/views/redating.js";
import { leagueOption, settingOptions } from "../common/options.js";

export type TypedSettings = Partial<ValuesOf<typeof settingOptions>> & { name?: string };

export function changesOf(typed: TypedSettings, league: League, now: Instant): SettingChanges {
  const calendar = readCalendarChoices(typed, league.calendar.timezone, now);
  return {
    name: typed.name,
    legs: typed.legs,
    returnOrder: typed["return-order"],
    channelId: typed.channel,
    language: typed.language,
    organiserRoleId: typed.organisers,
    announceMinutes: typed.announce === undefined ? undefined : readDuration(typed.announce),
    calendar: { ...calendar, timezone: typed.timezone && calendar.timezone },
  };
}

export const settings = defineCommand({
  name: "league settings",
  description: { en: "Change a league's settings", de: "Einstellungen einer Liga ändern" },
  options: {
    league: leagueOption,
    name: textOption({ en: "A new name", de: "Ein neuer Name" }),
    ...settingOptions,
    ping: switchOption({ en: "Ping the players", de: "Spieler pingen" }),
    "live-results": switchOption({
      en: "Edit results into announcements",
      de: "Ergebnisse in Ankündigungen nachtragen",
    }),
    reminders: switchOption({ en: "Remind of missing results", de: "An fehlende Ergebnisse erinnern" }),
    recaps: switchOption({ en: "Post the table after each round", de: "Tabelle nach jeder Runde posten" }),
    champion: switchOption({ en: "Crown the champion", de: "Den Meister ehren" }),
  },
  async run(
    { league: name, ping, "live-results": liveResults, reminders, recaps, champion, ...typed },
    { leagues, poster, now, text },
  ) {
    const before = await leagues.organised(name);
    const posting = { ping, liveResults, reminders, recaps, champion };
    const league = await leagues.manage(
      before.id,
      (current) => withSettings(current, { ...changesOf(typed, current, now), posting }, now),
      {
        admit: typed.name ? checkAdmission : undefined,
      },
    );
    const view = showView(league, await poster.faultIn(league.guildId, league.channelId, true), now, text);
    const redated =
      [typed.days, typed.time, typed.start, typed.timezone].some(Boolean) && redatingText(before, league, now, text);
    const content = lines(
      `✅ ${text.changes.saved}`,
      redated,
      !!typed.organisers && !!league.organiserRoleId && text.changes.roleNeedsAccess,
      redated ? undefined : view.content,
    );
    return privately(redated ? { content, panel: view.content } : { ...view, content });
  },
});
