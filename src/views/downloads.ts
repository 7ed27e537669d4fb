// Fixtures and standings as files.
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Language, translations } from "../base/language.js";
import type { Instant } from "../base/time.js";
import { localOf } from "../calendar/dates.js";
import { GAME_LENGTH } from "../calendar/slots.js";
import { type Cell, CSV_START, csvRows, verdictCells } from "../formats/out/csv.js";
import { CALENDAR_END, type CalendarEvent, calendarEvents, calendarStart } from "../formats/out/icalendar.js";
import { countingTeams, endOf, type Fixture, fixturesOf, namesOf, startOf, teamById } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import type { Season } from "../league/season.js";
import { scoreText } from "./numbers.js";
import { formOf, type Table } from "./table.js";
import { type Text, textIn } from "./text/index.js";

/** The reader of uploads knows these fixture headings, so that a download can come back in. */
const HEADINGS = translations({
  en: {
    fixtures: ["round", "date", "time", "home", "away", "home_score", "away_score", "sets"],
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
    fixtures: ["Runde", "Datum", "Uhrzeit", "Heim", "Gast", "Heimtore", "Gasttore", "Sätze"],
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

const SLICE = 200;

/** A long file is written in slices, so that other commands get their turn in between. */
async function inSlices<Item>(items: readonly Item[], write: (slice: Item[]) => string): Promise<string> {
  let written = "";
  for (let first = 0; first < items.length; first += SLICE) {
    written += write(items.slice(first, first + SLICE));
    await nextTurn();
  }
  return written;
}

export function fileName(name: string, ending: string): string {
  const stem = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "-");
  return `${stem.slice(0, 60).replace(/^-|-$/g, "").toLowerCase() || "league"}${ending}`;
}

export const fixturesCsvHeader = (language: Language): string =>
  CSV_START + csvRows([HEADINGS[language].fixtures], language);

export async function fixturesCsv(season: Season, language: Language): Promise<string> {
  // Annulled games stay out, or they would count again when the file is read back.
  const counting = new Set(countingTeams(season).map(({ id }) => id));
  const locals = new Map<Instant, ReturnType<typeof localOf>>();
  const rowOf = (fixture: Fixture): Cell[] => {
    const local = locals.get(startOf(fixture)) ?? localOf(startOf(fixture), season.calendar.timezone);
    locals.set(startOf(fixture), local);
    const { home, away } = namesOf(season, fixture.match);
    return [fixture.number, local.date, local.time, home, away, ...verdictCells(fixture.match.result?.verdict)];
  };
  return (
    fixturesCsvHeader(language) +
    (await inSlices(
      fixturesOf(season, (match) => counting.has(match.home) && counting.has(match.away)),
      (slice) => csvRows(slice.map(rowOf), language),
    ))
  );
}

export function standingsCsv({ rows }: Table, language: Language): string {
  const cells = rows.map((row): Cell[] => {
    const { position, name, played, won, drawn, lost, scored, conceded, deducted, points, decidedBy } = row;
    return [
      position,
      name,
      played,
      won,
      drawn,
      lost,
      scored,
      conceded,
      scored - conceded,
      deducted,
      points,
      formOf(row, textIn(language)),
      decidedBy,
    ];
  });
  return CSV_START + csvRows([HEADINGS[language].standings, ...cells], language);
}

/** A game of a weekend round may be played at any time in it, so its event spans the weekend. */
export function eventEnd(startsAt: Instant, endsAt: Instant, weekend: boolean): Instant {
  return weekend ? endsAt : startsAt + GAME_LENGTH;
}

export async function leagueCalendar(
  league: League,
  name: string,
  fixtures: readonly Fixture[],
  now: Instant,
  text: Text,
): Promise<string> {
  const eventOf = (fixture: Fixture): CalendarEvent => {
    const { match, number } = fixture;
    const { home, away } = namesOf(league, match);
    return {
      uid: `${league.id}-${match.id}@matchday`,
      sequence: match.sequence ?? 0,
      startsAt: startOf(fixture),
      endsAt: eventEnd(startOf(fixture), endOf(fixture), league.calendar.days.weekend),
      summary: `${home} – ${away}`,
      description: [
        league.name,
        text.common.round(number),
        match.result && scoreText(match.result.verdict, text.language),
      ]
        .filter(Boolean)
        .join(" · "),
      location: teamById(league, match.home).venue,
      cancelled: match.result?.source === "withdrawal",
    };
  };
  return (
    calendarStart(name) + (await inSlices(fixtures, (slice) => calendarEvents(slice.map(eventOf), now))) + CALENDAR_END
  );
}
