// From the options that /league create and /league settings share to what they change.

import type { Language } from "../base/language.js";
import type { Instant } from "../base/time.js";
import { readCalendarChoices, type TypedCalendar } from "../formats/typed/calendar/calendar-choices.js";
import { readDuration } from "../formats/typed/dates/duration.js";
import type { League } from "../league/model/league.js";
import { refusal } from "../league/model/problems.js";
import type { SettingChanges } from "../league/settings.js";
import type { ReturnOrder } from "../schedule/plan.js";
import type { Directory } from "./context.js";

/** The typed values, under the names of their options. */
export interface TypedSettings extends Omit<TypedCalendar, "gamesPerDay"> {
  name?: string;
  legs?: number;
  "return-order"?: ReturnOrder;
  "games-per-day"?: string;
  channel?: string;
  announce?: string;
  language?: Language;
  organisers?: string;
  promoted?: number;
  playoffs?: number;
  rounds?: number;
  "max-teams"?: number;
}

export const typedCalendarOf = (typed: TypedSettings): TypedCalendar => ({
  ...typed,
  gamesPerDay: typed["games-per-day"],
});

/** Reads every setting but those of the calendar. */
export function readPlainSettings(typed: TypedSettings): SettingChanges {
  return {
    name: typed.name,
    legs: typed.legs,
    returnOrder: typed["return-order"],
    channelId: typed.channel,
    language: typed.language,
    organiserRoleId: typed.organisers,
    announceMinutes: typed.announce === undefined ? undefined : readDuration(typed.announce),
    promoted: typed.promoted,
    qualifiers: typed.playoffs,
    shortRounds: typed.rounds,
    maxTeams: typed["max-teams"],
  };
}

export function readSettingChanges(typed: TypedSettings, league: League, now: Instant): SettingChanges {
  const calendar = readCalendarChoices(
    typedCalendarOf(typed),
    league.calendar.timezone,
    now,
    league.matchdays[0]?.date,
  );
  return { ...readPlainSettings(typed), calendar: { ...calendar, timezone: typed.timezone && calendar.timezone } };
}

/** A member must not have the bot post their words in a channel where they may not write. */
export async function requireOwnChannel(channelId: string | undefined, directory: Directory): Promise<void> {
  if (channelId !== undefined && !(await directory.mayPostIn(channelId))) throw refusal("channelNotYours");
}
