// Fixtures, standings and players as files.

import { mapSlices } from "../../base/give-way.js";
import { type Language, translations } from "../../base/language.js";
import { plainName } from "../../base/names.js";
import { localOf } from "../../calendar/dates.js";
import { type Cell, CSV_START, csvRows, verdictCells } from "../../formats/out/csv.js";
import { refereeNameOf } from "../../league/day/referees.js";
import {
  countingTeams,
  divisionOfGame,
  isCalledOff,
  matchesOfTeam,
  sideOf,
  teamById,
  teamIdsOf,
  verdictOfGame,
  withoutNeedless,
} from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { courtNameOf, isPostponed, sortByStart, startOf } from "../../league/model/times.js";
import { rankPlayers } from "../../league/records/players.js";
import { listPlaces } from "../../league/stages/places.js";
import { isPlayedAt, venueOfGame } from "../../league/venues/venues.js";
import { hasNotation } from "../../standings/sports.js";
import { isUndecided, winnerOf } from "../../standings/verdict.js";
import { sideNames } from "../describe/labels.js";
import { formOf, listShownTiebreaks, type Table } from "../describe/table.js";
import { textIn } from "../text/index.js";

/** The reader of uploads knows these fixture headings, so that a download can come back in. */
const HEADINGS = translations({
  en: {
    fixtures: [
      "round",
      "date",
      "time",
      "home",
      "away",
      "home_score",
      "away_score",
      "sets",
      "court",
      "division",
      "venue",
      "referee",
    ],
    tries: ["home_tries", "away_tries"],
    bonus: "bonus",
    players: ["position", "player", "team", "total", "won", "played", "percentage"],
    standings: [
      "position",
      "team",
      "played",
      "won",
      "drawn",
      "lost",
      "scored",
      "conceded",
      "difference",
      "deducted",
      "points",
      "form",
      "tiebreak",
    ],
  },
  de: {
    fixtures: [
      "Runde",
      "Datum",
      "Uhrzeit",
      "Heim",
      "Gast",
      "Heimtore",
      "Gasttore",
      "Sätze",
      "Spielfeld",
      "Staffel",
      "Spielstätte",
      "Schiedsrichter",
    ],
    tries: ["Heimversuche", "Gastversuche"],
    bonus: "Bonus",
    players: ["Platz", "Spieler", "Team", "Summe", "Siege", "Spiele", "Prozent"],
    standings: [
      "Platz",
      "Team",
      "Spiele",
      "Siege",
      "Unentschieden",
      "Niederlagen",
      "Erzielt",
      "Kassiert",
      "Differenz",
      "Abzug",
      "Punkte",
      "Form",
      "Kriterium",
    ],
  },
});

/** A long file is written in slices, so that other commands get their turn in between. */
export async function inSlices<Item>(items: readonly Item[], write: (slice: Item[]) => string): Promise<string> {
  return (await mapSlices(items, write)).join("");
}

export function fileName(name: string, ending: string): string {
  const stem = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "-");
  return `${stem.slice(0, 60).replace(/^-|-$/g, "").toLowerCase() || "league"}${ending}`;
}

export function fixturesCsvHeader(language: Language, hasTries = false): string {
  const { fixtures, tries } = HEADINGS[language];
  return CSV_START + csvRows([hasTries ? [...fixtures, ...tries] : fixtures], language);
}

/** All games, or those of one division. With the name of a venue or court, it is that place's booking list, by date. */
export async function fixturesCsv(
  season: Season,
  language: Language,
  division?: number,
  place?: string,
): Promise<string> {
  const text = textIn(language);
  const hasTries = hasNotation(season.scoring, "tries");
  // Annulled games stay out, or they would count again when the file is read back.
  const counting = new Set(countingTeams(season).map(({ id }) => id));
  const isListed = (game: Game): boolean =>
    (game.tie !== undefined || teamIdsOf(game).every((id) => counting.has(id))) &&
    (division === undefined || divisionOfGame(season, game) === division) &&
    (!place || (isPlayedAt(season, game, place) && !isCalledOff(season, game)));
  const rowOf = (game: Game): Cell[] => {
    const local = isPostponed(game) ? undefined : localOf(startOf(season, game), season.calendar.timezone);
    const { home, away } = sideNames(season, game, text);
    const [homeScore, awayScore, details] = verdictCells(verdictOfGame(game));
    const notes = [
      details,
      isCalledOff(season, game) && !verdictOfGame(game) && text.fixtures.cancelled,
      game.tie && "play-off",
    ]
      .filter(Boolean)
      .join(" ");
    const part = game.tie ? undefined : season.split?.names[divisionOfGame(season, game) ?? -1];
    const names = [
      home,
      away,
      courtNameOf(season, game),
      part,
      venueOfGame(season, game)?.name,
      refereeNameOf(season, game),
    ].map((name) => name && plainName(name));
    const tries = hasTries ? (verdictOfGame(game)?.tries ?? [undefined, undefined]) : [];
    const result = [homeScore, awayScore, notes];
    return [game.round, local?.date, local?.time, ...names.slice(0, 2), ...result, ...names.slice(2), ...tries];
  };
  const games = withoutNeedless(season.games).filter(isListed);
  return (
    fixturesCsvHeader(language, hasTries) +
    (await inSlices(place ? sortByStart(season, games) : games, (slice) => csvRows(slice.map(rowOf), language)))
  );
}

/** Division after division, under one header. */
export function standingsCsv(oneOrMore: Table | readonly Table[], language: Language): string {
  const tables = [oneOrMore].flat();
  const tiebreaks = tables[0] ? listShownTiebreaks(tables[0], textIn(language)).map(({ tiebreak }) => tiebreak) : [];
  const cells = tables.flatMap(({ rows, division }) =>
    rows.map((row): Cell[] => {
      const { position, name, played, won, drawn, lost, scored, conceded, deducted, points, decidedBy } = row;
      const figures = [played, won, drawn, lost, scored, conceded, scored - conceded, deducted, points];
      return [
        position,
        plainName(name),
        ...figures,
        formOf(row, textIn(language)),
        decidedBy,
        ...(division ? [plainName(division)] : []),
        ...tiebreaks.map((tiebreak) => row.tiebreaks[tiebreak] ?? 0),
        ...(row.bonus === undefined ? [] : [row.bonus]),
      ];
    }),
  );
  const { standings, fixtures } = HEADINGS[language];
  const part = tables.some(({ division }) => division) ? [fixtures[HEADINGS.en.fixtures.indexOf("division")]] : [];
  const bonus = tables[0]?.results.scoring.bonus ? [HEADINGS[language].bonus] : [];
  return CSV_START + csvRows([[...standings, ...part, ...tiebreaks, ...bonus], ...cells], language);
}

/** A cup's places as they stand, under the first headings of a table. */
export function placesCsv(season: Season, language: Language): string {
  const rows = listPlaces(season, 0).map(({ position, team }): Cell[] => {
    const outcomes = matchesOfTeam(season, team).flatMap((match) => {
      const verdict = verdictOfGame(match);
      return verdict
        ? [isUndecided(verdict) ? "draw" : winnerOf(verdict) === sideOf(match, team) ? "win" : "loss"]
        : [];
    });
    const counts = ["win", "draw", "loss"].map((outcome) => outcomes.filter((own) => own === outcome).length);
    return [position, plainName(teamById(season, team).name), outcomes.length, ...counts];
  });
  return CSV_START + csvRows([HEADINGS[language].standings.slice(0, 6), ...rows], language);
}

export function playersCsv(season: Season, language: Language, division?: number): string {
  const rows = rankPlayers(season, division).map(({ position, name, team, count, rubbers }): Cell[] => [
    ...[position, plainName(name), plainName(team.name), count],
    ...[rubbers?.won, rubbers?.played, rubbers?.percentage],
  ]);
  return CSV_START + csvRows([HEADINGS[language].players, ...rows], language);
}
