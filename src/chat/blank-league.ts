// What the options of /league create and a league file say about a league, before it has teams.

import type { Language } from "../base/language.js";
import { withoutUndefined } from "../base/objects.js";
import type { Calendar } from "../calendar/calendar.js";
import type { CalendarChoices } from "../calendar/choices.js";
import type { LeagueFile } from "../formats/files/json/league-file.js";
import type { ReadOptions } from "../formats/files/read-file.js";
import type { League } from "../league/model/league.js";
import { hasTable, type Stage, withSystem } from "../league/model/stage.js";
import { blankSeason, foundIn, type Home } from "../league/planning/create.js";
import type { Roster } from "../league/planning/founding.js";
import { applyPlainSettings, requireWindowFits } from "../league/settings.js";
import { splitAsChosen, withSplit } from "../league/stages/divisions.js";
import { presetFor } from "../league/systems/swiss/field.js";
import type { Preset } from "../standings/scoring.js";
import type { Upload } from "./option.js";
import { readPlainSettings, type TypedSettings } from "./typed-settings.js";

/** The values of /league create, under the names of its options. */
export interface CreateOptions extends TypedSettings {
  name: string;
  teams?: string;
  file?: Upload;
  columns?: string;
  system?: Stage["system"];
  scoring?: Preset;
  divisions?: number;
  groups?: number;
}

/** A league with the options' settings, and no teams yet. */
export function blankLeagueOf(options: CreateOptions, calendar: Calendar, language: Language, home: Home): League {
  const season = {
    ...blankSeason(options.name, calendar, language),
    scoring: presetFor(options.system, options.scoring ?? "football"),
  };
  const blank = foundIn(withSystem(season, options.system), home);
  requireWindowFits(blank);
  return applyPlainSettings(withSplit(blank, splitAsChosen(options)), readPlainSettings(options));
}

/** A league file's settings as options of /league create. Those that were typed win. */
export function optionsIn(
  { returnOrder, gamesPerDay, maxTeams, divisions, groups, teams: _, ...file }: LeagueFile,
  typed: CreateOptions,
): CreateOptions {
  const isSplitTyped = typed.divisions !== undefined || typed.groups !== undefined;
  const countOf = (parts: LeagueFile["divisions"]): number | undefined =>
    isSplitTyped || Array.isArray(parts) ? undefined : parts;
  const fromFile = {
    ...file,
    "return-order": returnOrder,
    "games-per-day": gamesPerDay,
    "max-teams": maxTeams,
    divisions: countOf(divisions),
    groups: countOf(groups),
  };
  return { ...fromFile, ...withoutUndefined(typed) };
}

export const readingFor = (system: Stage["system"] = "round-robin"): Pick<ReadOptions, "purpose" | "takesRatings"> => ({
  purpose: hasTable(system) ? "season" : "cup",
  takesRatings: system === "swiss",
});

/** The divisions or groups that a league file lists, unless a number of them was typed. */
export function partsIn({ divisions, groups }: LeagueFile, typed: CreateOptions): Roster["parts"] {
  if (typed.divisions !== undefined || typed.groups !== undefined) return undefined;
  if (Array.isArray(groups)) return { kind: "groups", list: groups };
  return Array.isArray(divisions) ? { kind: "divisions", list: divisions } : undefined;
}

/** The kind of league that the teams' own details call for, where no playing days were given. */
export function daysFor({ teams, returnAfterDays }: LeagueFile, { days }: CalendarChoices): CalendarChoices["days"] {
  const hasDates = teams.some(({ homeDates }) => homeDates?.length);
  if (days?.kind === "availability" || (hasDates && !days)) return { kind: "availability", returnAfterDays };
  if (days && days.kind !== "interval") return days;
  return teams.some(({ homeNight }) => homeNight) ? { kind: "home-nights", everyWeeks: days?.everyWeeks ?? 1 } : days;
}
