// What rounds, matchdays, divisions and sides are called. All of it is plain text, still to be escaped where it is shown.

import { itemAt } from "../../base/lists.js";
import { oncePer } from "../../base/objects.js";
import { localOf } from "../../calendar/dates.js";
import { hostsSetTimes, sidesAgreeTimes } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import {
  gamesOn,
  namesOf,
  numberOfMatchday,
  numberOfTie,
  tableRoundCountOf,
  teamById,
  tiesOf,
} from "../../league/model/fixtures.js";
import { feedersOf, type Game, isMatch, isTie, type Matchday, type Source } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { courtNameOf, isPostponed, startOf } from "../../league/model/times.js";
import { bracketSizeOf } from "../../league/stages/playoffs.js";
import { nameRound } from "../../league/stages/progress.js";
import { placesOfSeeds } from "../../league/stages/seeding.js";
import { SPORTS, type Sport } from "../../standings/sports.js";
import type { Side } from "../../standings/verdict.js";
import type { Text } from "../text/index.js";
import { type SportWords, sportWords } from "../text/sports.js";

export const wordsOf = ({ scoring }: Pick<Season, "scoring">, text: Text): SportWords =>
  sportWords(scoring, text.language);

/** What tells the two sides of a game apart. In one hall or online nobody hosts, and on home nights somebody always does. */
export function sidesOf({ scoring, calendar }: Pick<Season, "scoring" | "calendar">): Sport["sides"] {
  const { sides } = SPORTS[scoring.preset];
  if (sides === "white-black") return sides;
  if (hostsSetTimes(calendar)) return "home-away";
  return hasTimetable(calendar) || sidesAgreeTimes(calendar) ? "first-second" : sides;
}

/** A group's letter needs its noun. A name that somebody chose stands alone. */
export function divisionName({ split }: Season, division: number | undefined, text: Text): string | undefined {
  const name = split?.names[division ?? -1];
  return name && split?.kind === "groups" && /^[A-Z]{1,2}$|^\d+$/.test(name) ? text.stages.group(name) : name;
}

export function roundName(season: Season, round: number, text: Text): string {
  const name = nameRound(season, round);
  return name.kind === "knockout" ? text.stages.round(name.roundsToGo) : text.common.round(name.round);
}

/** Where a timetable mixes or splits rounds, their numbers would only puzzle people, and the league counts its days. */
export const goesByRounds = oncePer(
  (season: Season): boolean =>
    !hasTimetable(season.calendar) ||
    season.matchdays.every(({ id, round }) => round || gamesOn(season, id).every(isTie)),
);

/** The round that a matchday is known by, if any. */
export function roundShownFor(season: Season, { round }: Matchday): number | undefined {
  return round && (goesByRounds(season) || round > tableRoundCountOf(season)) ? round : undefined;
}

export function matchdayName(season: Season, matchday: Matchday, text: Text): string {
  const round = roundShownFor(season, matchday);
  return round ? roundName(season, round, text) : text.common.matchday(numberOfMatchday(season, matchday.id));
}

/** What tells a game from the others of its teams: its round, or else its day, or in a one-day tournament its time. */
export function occasionName(season: Season, game: Game, text: Text): string {
  if (game.tie || goesByRounds(season)) return roundName(season, game.round, text);
  if (season.matchdays.length > 1) return text.common.matchday(numberOfMatchday(season, game.matchday));
  return isPostponed(game) ? text.fixtures.undated : localOf(startOf(season, game), season.calendar.timezone).time;
}

export function courtName(season: Season, game: Game, text: Text): string | undefined {
  const name = courtNameOf(season, game);
  return name && wordsOf(season, text).court(name);
}

/** "Game 2", for as long as a later game is shown as waiting for its winner. */
export function tieName(season: Season, { id, tie, result }: Game, text: Text): string | undefined {
  const isAwaited = tie && !result && tiesOf(season).some((other) => feedersOf(other).includes(id));
  return isAwaited ? text.stages.game(numberOfTie(season, id)) : undefined;
}

const placesOfFirstBracket = oncePer((season: Season) => placesOfSeeds(season, bracketSizeOf(season, 0)));

export function sourceName(season: Season, source: Source, text: Text): string {
  if (source.team) return teamById(season, source.team).name;
  if ("winnerOf" in source) return text.stages.winnerOf(numberOfTie(season, source.winnerOf));
  if (season.split?.kind !== "groups") return text.stages.place(source.seed);
  const earned = placesOfFirstBracket(season)?.[source.seed - 1];
  return earned
    ? text.stages.placeOf(earned.place, itemAt(season.split.names, earned.group ?? 0))
    : text.stages.seed(source.seed);
}

/** The teams, or for a play-off game that still waits, where they will come from. */
export function sideNames(season: Season, game: Game, text: Text): Record<Side, string> {
  if (isMatch(game)) return namesOf(season, game);
  const [first, second] = game.tie.sources;
  return { home: sourceName(season, first, text), away: sourceName(season, second, text) };
}
