// Options that several commands share, with their autocomplete.
import { z } from "zod";
import { MAX_LEGS } from "../../src/base/limits.js";
import { searchKey } from "../../src/base/names.js";
import type { Context } from "../../src/chat/context.js";
import type { Purpose } from "../../src/chat/leagues.js";
import {
  type Choice,
  choiceOption,
  idOption,
  integerOption,
  MAX_OPTION_LENGTH,
  type Option,
  switchOption,
  textOption,
} from "../../src/chat/option.js";
import { zonesMatching } from "../../src/formats/typed/zone.js";
import { teamsOfMember } from "../../src/league/access.js";
import { nearestTo } from "../../src/league/find-match.js";
import { fixturesOf, sideOf } from "../../src/league/fixtures.js";
import type { League } from "../../src/league/league.js";
import { MAX_ROUNDS, type Match, type Team } from "../../src/league/season.js";
import { gameLabel } from "../../src/views/game.js";
import { standingsText } from "../../src/views/text/standings.js";

/** A whole number in a button's id. */
export const carriedNumber = z.coerce.number().int().min(0);

export function namesMatching(names: readonly string[], typed: string): Choice[] {
  const wanted = searchKey(typed);
  return names.filter((name) => searchKey(name).includes(wanted)).map((name) => ({ label: name, value: name }));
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

/** Suggests the games nearest in time; when playing, the member's own if they have any. */
export function matchOption(purpose: Purpose, offered: (match: Match) => boolean = () => true): Option<string> {
  return textOption(
    { en: "Which game", de: "Welches Spiel" },
    {
      async complete(typed, others, context) {
        const league = await leagueMeant(others, context, purpose);
        const own = purpose === "play" ? teamsOfMember(league, context.member) : [];
        const keys = new Map(league.teams.map(({ id, name }) => [id, searchKey(name)]));
        const words = searchKey(typed)
          .split(/[ :–-]+/)
          .filter((word) => word && !/^(vs?|r|round|runde)$/.test(word));
        return fixturesOf(
          league,
          (match) => offered(match) && (own.length === 0 || own.some((team) => sideOf(match, team.id))),
        )
          .filter(({ match, number }) =>
            words.every(
              (word) =>
                word === String(number) || keys.get(match.home)?.includes(word) || keys.get(match.away)?.includes(word),
            ),
          )
          .sort(nearestTo(context.now))
          .slice(0, 25)
          .map((fixture) => ({ label: gameLabel(league, fixture, context.text), value: `#${fixture.match.id}` }));
      },
    },
  );
}

export const roundOption = integerOption({ en: "Which round", de: "Welche Runde" }, 1, MAX_ROUNDS);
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

/** What `/league create` sets and `/league settings` changes. */
export const settingOptions = {
  legs: integerOption({ en: "How often each pair meets", de: "Wie oft jedes Paar spielt" }, 1, MAX_LEGS),
  days: textOption({
    en: "tue, tue and thu, weekend, every other tue …",
    de: "Di, Di und Do, Wochenende, jeden zweiten Di …",
  }),
  time: textOption({ en: "When rounds start, as 19:30", de: "Beginn der Runden, etwa 19:30" }),
  start: textOption({ en: "The first day, as 23 March", de: "Der erste Tag, etwa 23. März" }),
  timezone: textOption(
    { en: "A time zone or its city", de: "Eine Zeitzone oder ihre Stadt" },
    { complete: (typed) => zonesMatching(typed).map((zone) => ({ label: zone, value: zone })) },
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
};
