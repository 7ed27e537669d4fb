// A plan for spreadsheets and calendars, written a round at a time.
import { localOf } from "../../calendar/dates.js";
import { type Cell, csvRows } from "../../formats/out/csv.js";
import { CALENDAR_END, type CalendarEvent, calendarEvents, calendarStart } from "../../formats/out/icalendar.js";
import { digestOf } from "../../league/model/edit.js";
import { tiesOf } from "../../league/model/fixtures.js";
import { divisionName, roundName, wordsOf } from "../describe/labels.js";
import { fixturesCsvHeader } from "../files/downloads.js";
import type { Text } from "../text/index.js";
import { type PrintedPlan, printedRounds } from "./printed-plan.js";

/** In the columns of the fixtures export, so that it can be uploaded. */
export function* planCsv(printed: PrintedPlan, text: Text): Generator<string> {
  const { calendar, split } = printed.league;
  yield fixturesCsvHeader(text.language);
  for (const { number, games } of printedRounds(printed, text)) {
    const rows = games.map(({ home, away, time, court, venue, division, referee, tie }): Cell[] => {
      const local = time && localOf(time.startsAt, calendar.timezone);
      const part = tie || division === undefined ? undefined : split?.names[division];
      return [number, local?.date, local?.time, home, away, "", "", tie && "play-off", court, part, venue, referee];
    });
    yield csvRows(rows, text.language);
  }
}

/** Says how often these two have met, this time included. A byte a pair, since there can be two million. */
function meetingCounter(nameCount: number): (pair: string[]) => number {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const counts = new Uint8Array(nameCount ** 2);
  return ([one = "", other = ""]) => {
    const place = numberOf(one) * nameCount + numberOf(other);
    counts[place] = (counts[place] ?? 0) + 1;
    return counts[place];
  };
}

/** Nothing is stored between runs, so a UID comes from the names, and the sequence from the clock. */
export function* planCalendar(printed: PrintedPlan, text: Text): Generator<string> {
  const { league } = printed;
  const words = wordsOf(league, text);
  const now = Date.now();
  const sequence = Math.max(0, Math.floor((now - Date.UTC(2026, 0)) / 1000));
  const countMeeting = meetingCounter(league.teams.length + 2 * tiesOf(league).length);
  yield calendarStart(league.name);
  for (const { number, games } of printedRounds(printed, text)) {
    const events = games.flatMap(({ home, away, time, court, venue, address, division, tie }): CalendarEvent[] => {
      const pair = [home, away].sort();
      const meeting = countMeeting(pair);
      if (!time) return [];
      const facts = [
        league.name,
        divisionName(league, division, text),
        tie?.roundName ?? roundName(league, number, text),
        tie?.name,
      ];
      const event = {
        ...time,
        uid: `${digestOf([league.name, ...pair])}-${meeting}@matchday`,
        sequence,
        summary: `${home} – ${away}`,
        description: facts.filter(Boolean).join(" · "),
        location: [court && words.court(court), venue, address].filter(Boolean).join(", ") || undefined,
      };
      return [event];
    });
    yield calendarEvents(events, now);
  }
  yield CALENDAR_END;
}
