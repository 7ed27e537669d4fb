// Options that several commands share, with their autocomplete.

import { MAX_LEGS, MAX_TEAMS_IN_DISCORD } from "../../src/base/limits.js";
import { range } from "../../src/base/lists.js";
import { namesFitting, searchKey } from "../../src/base/names.js";
import type { Context, LeagueContext } from "../../src/chat/context.js";
import type { Purpose } from "../../src/chat/likeliest-league.js";
import {
  type Choice,
  choiceOption,
  idOption,
  integerOption,
  MAX_OPTION_LENGTH,
  type Option,
  required,
  switchOption,
  textOption,
} from "../../src/chat/option.js";
import { zoneLabel, zonesMatching } from "../../src/formats/typed/zones/zone.js";
import { roundCountOf } from "../../src/league/model/fixtures.js";
import type { League } from "../../src/league/model/league.js";
import { MAX_DIVISIONS, MAX_ROUNDS } from "../../src/league/model/season.js";
import type { Team } from "../../src/league/model/team.js";
import { teamsOfMember } from "../../src/league/roster/access.js";
import { findDivision } from "../../src/league/stages/divisions.js";
import { roundName } from "../../src/views/describe/labels.js";
import { standingsText } from "../../src/views/text/standings.js";

export function namesMatching(names: readonly string[], typed: string): Choice[] {
  const wanted = searchKey(typed);
  const fitting = new Set(namesFitting(typed, names));
  return names
    .filter((name, index) => fitting.has(index) || searchKey(name).includes(wanted))
    .map((name) => ({ label: name, value: name }));
}

export function leagueMeant(others: Record<string, unknown>, { leagues }: Context, purpose: Purpose): Promise<League> {
  return leagues.pick(typeof others.league === "string" ? others.league : undefined, purpose);
}

export const leagueOption = textOption(
  { en: "Which league", de: "Welche Liga" },
  {
    complete: async (typed, _, { leagues }) =>
      namesMatching(
        (await leagues.list()).map(({ name }) => name),
        typed,
      ),
  },
);

export function teamOption(purpose: Purpose, offered: (team: Team) => boolean = () => true): Option<string> {
  return textOption(
    { en: "Which team", de: "Welches Team" },
    {
      async complete(typed, others, context) {
        const { teams } = await leagueMeant(others, context, purpose);
        return namesMatching(
          teams.filter(offered).map(({ name }) => name),
          typed,
        );
      },
    },
  );
}

export const chosenTeam = required(teamOption("organise"));

export function divisionOption(purpose: Purpose): Option<string> {
  return textOption(
    { en: "Which division or group", de: "Welche Staffel oder Gruppe" },
    {
      complete: async (typed, others, context) =>
        namesMatching((await leagueMeant(others, context, purpose)).split?.names ?? [], typed),
    },
  );
}

/** The division that was asked for, or else the member's own. The word "all" asks for none in particular. */
export function divisionMeant(typed: string | undefined, { league, member }: LeagueContext): number | undefined {
  if (typed === undefined) return teamsOfMember(league, member)[0]?.division;
  return /^alle?$/i.test(typed) ? undefined : findDivision(league, typed);
}

const countOption = (en: string, de: string, min = 0): Option<number> =>
  integerOption({ en, de }, min, MAX_TEAMS_IN_DISCORD);

export const playoffsOption = countOption("How many teams play off", "Wie viele in die Play-offs kommen");

export const splitOptions = {
  divisions: integerOption({ en: "How many divisions", de: "Wie viele Staffeln" }, 1, MAX_DIVISIONS),
  groups: integerOption({ en: "How many groups", de: "Wie viele Gruppen" }, 1, MAX_DIVISIONS),
};

/** The rounds of a bracket go by names, so the list gives their numbers. */
export const roundOption = integerOption(
  { en: "Which round", de: "Welche Runde" },
  1,
  MAX_ROUNDS,
  async (typed, others, context) => {
    const league = await leagueMeant(others, context, "view");
    return range(1, roundCountOf(league))
      .map((round) => ({ label: roundName(league, round, context.text), value: round }))
      .filter(({ label, value }) => searchKey(label).includes(searchKey(typed)) || String(value) === typed.trim());
  },
);

export const shareOption = switchOption({ en: "Show it to the whole channel", de: "Dem ganzen Kanal zeigen" });
export const membersOption = textOption(
  { en: "@members or a @role", de: "@Mitglieder oder eine @Rolle" },
  { max: MAX_OPTION_LENGTH },
);
export const entryOption = textOption(
  { en: "A name, @members, or both", de: "Name, @Mitglieder oder beides" },
  { max: MAX_OPTION_LENGTH },
);

export const presetOption = choiceOption(
  { en: "Points and tie-breaks", de: "Punkte und Wertung" },
  { en: standingsText.en.presets, de: standingsText.de.presets },
);

/** What can happen to an overdue game. */
export const CLOSINGS = {
  en: { cancel: "Cancel", forfeit: "Forfeit" },
  de: { cancel: "Absagen", forfeit: "Kampflos" },
};

/** What `/league create` sets and `/league settings` changes. */
export const settingOptions = {
  legs: integerOption({ en: "How often each pair meets", de: "Wie oft jedes Paar spielt" }, 1, MAX_LEGS),
  days: textOption(
    {
      en: "tue and thu; weekend; any day; first thu; 7 Feb, 7 March; by availability",
      de: "Di und Do; Wochenende; flexibel; 1. Do; 7.2., 7.3.; nach Verfügbarkeit",
    },
    { max: 2500 },
  ),
  time: textOption(
    {
      en: "19:30; 19:00, 20:00; 10:00 every 25 min; tue 19:30, sat 14:00",
      de: "19:30; 19:00, 20:00; 10:00 alle 25 Min; Di 19:30, Sa 14:00",
    },
    { max: 400 },
  ),
  start: textOption({ en: "The first day, as 23 March", de: "Der erste Tag, etwa 23. März" }),
  timezone: textOption(
    { en: "A time zone or its city", de: "Eine Zeitzone oder ihre Stadt" },
    { complete: (typed) => zonesMatching(typed).map((zone) => ({ label: zoneLabel(zone), value: zone })) },
  ),
  channel: idOption("channel", { en: "Where to post", de: "Wohin gepostet wird" }),
  announce: textOption({
    en: "How long before a round to post: 6h, 2d, 0",
    de: "Vorlauf der Ankündigung: 6h, 2 Tage, 0",
  }),
  "return-order": choiceOption(
    { en: "The order of the return leg", de: "Reihenfolge der Rückrunde" },
    { en: { mirrored: "Mirrored", rotated: "Rotated" }, de: { mirrored: "Gespiegelt", rotated: "Rotiert" } },
  ),
  language: choiceOption(
    { en: "The language of public posts", de: "Sprache öffentlicher Beiträge" },
    { en: { en: "English", de: "Deutsch" }, de: { en: "English", de: "Deutsch" } },
  ),
  organisers: idOption("role", { en: "A role that may run the league", de: "Rolle, die die Liga leiten darf" }),
  courts: textOption({ en: "Tables or pitches: 3, or names", de: "Tische oder Plätze: 3, oder Namen" }, { max: 1000 }),
  "games-per-day": textOption({ en: "For each team: a number, or all", de: "Je Team: eine Zahl, oder alle" }),
  duration: textOption({ en: "Of a game, as 25 min", de: "Eines Spiels, etwa 25 Min" }),
  promoted: countOption("How many go up and down", "Wie viele auf- und absteigen"),
  rounds: countOption("Of a Swiss or a short season", "Bei Schweizer System, kurzer Saison"),
  "max-teams": countOption("Places in the sign-up", "Plätze in der Anmeldung", 2),
};
