import { expect, test } from "vitest";
import { readAvailability } from "../../src/formats/typed/calendar/availability.js";
import { readCourts, readGamesPerDay } from "../../src/formats/typed/calendar/courts.js";
import { readHomeNight } from "../../src/formats/typed/calendar/home-night.js";
import { readStartTimes } from "../../src/formats/typed/calendar/start-times.js";
import { readDuration, readGameLength } from "../../src/formats/typed/dates/duration.js";
import { readings } from "./readings.js";

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);

const startsText = ({ time, later = {}, zone }) => [time, ...Object.values(later), zone].filter(Boolean).join(" ");
readings("start times", (typed) => startsText(readStartTimes(typed)), {
  "19:30": "19:30 | 7:30pm | 19 Uhr 30 | ab 19.30 Uhr",
  "19:00 list 20:00": "19:00, 20:00 | 20:00; 19:00 | 19:00 20:00 | 7, 8pm | 7pm and 8pm | 19 und 20 Uhr",
  "19:00 list 20:00 UTC": "19:00, 20:00 UTC | 19:00 UTC, 20:00 UTC",
  "10:00 rhythm 25":
    "10:00 every 25 min | 10am, then every 25 minutes | every 25 min from 10:00 | ab 10 Uhr alle 25 Min.",
  "10:00 rhythm 25 16:00":
    "10:00-16:00 every 25 min | 10-16 Uhr alle 25 Minuten | 10-4pm every 25 | 10:00 every 25 min until 16:00 | every 25 min from 10am to 4pm | von 10 bis 16 Uhr im 25-Minuten-Takt | every 25 min 10:00-16:00",
  "14:00 rhythm 60 18:00": "2-6pm hourly | 14-18 Uhr stündlich | 14:00 – 18:00 every 1h",
  "10:00 rhythm 90 America/Chicago": "10am CT every 1h 30m",
  "!rhythmMissing": "10:00-16:00 | 10-16 Uhr",
  "!startsTooClose": "10:00 every 4 min | 10:00 every 0 min | 19:00, 19:00 | 19:00, 19:03",
  "!backwardsTimes": "16:00-10:00 every 25 min",
  "!tooManyStartTimes": numbers(49)
    .map((step) => `${Math.floor(step / 4)}:${(step % 4) * 15 + 10}`)
    .join(", "),
  "!badStartTimes": "every 25 min | 10:00 every day | 19:00, later | 19,15 | 25:00 | 19:00 UTC, 20:00 EST | ,",
});

readings("courts", (typed) => `[${readCourts(typed).join("/")}]`, {
  "[1/2/3]": "3 | 3 tables | three pitches | 3 Plätze | 1, 2, 3",
  "[5/6/7]": "5-7 | courts 5 to 7",
  "[Hall, left/Annex]": '"Hall, left", Annex',
  "[Centre Court]": "Centre Court",
  "[]": "0 | any | none | beliebig",
  "!badCourts": "-1 | 2.5 | 7-5 | North,, South | ,",
  "!tooManyCourts": `65 | 99999999999999999999 | ${numbers(65)}`,
  "!courtTwice": "North, north",
  "!longCourtName": "x".repeat(33),
});

readings("games per day", readGamesPerDay, {
  2: "2 | two | 2 games a day",
  all: "all | Alle",
  "!badGamesPerDay": "0 | 1.5 | 100 | some",
});

readings("game length", readGameLength, {
  25: "25 | 25 min | 25 Minuten",
  90: "1h30 | 1:30 | 1.5 hours | 1 hour and 30 minutes",
  1440: "24h",
  "!badGameLength": "4 | 0 | 1441 | long | 2x20",
});

readings("span", (typed) => readDuration(typed, 100 * 24 * 60), {
  86400: "2 months | 2 Monate | 60d",
  "!badTimeSpan": "4 months | 3",
});

readings("home night", (typed) => Object.values(readHomeNight(typed)), {
  "4,19:45": "thu 19:45 | Thursdays at 7:45pm | 7:45 pm on Thursday | Do. 19.45 Uhr | every thu, 19:45 | Thu (19:45)",
  "5,20:00": "Freitag, 20 Uhr | freitags um 20 Uhr | Freitagabend 8 Uhr | 20 Uhr am Freitag",
  2: "tue | Tuesday nights",
  "!badHomeNight": "19:45 | tue and thu | tue-thu | thu 25:00 | thu 19:45 EST | every other thu",
});

/** The season runs from a Monday to a Sunday. */
const context = { today: "2026-11-02", season: { from: "2027-02-01", to: "2027-03-14" } };
const shortDates = (dates) => dates.map((date) => `${Number(date.slice(8))}.${Number(date.slice(5, 7))}`).join(" ");
readings("availability", (typed) => shortDates(readAvailability(typed, context)), {
  "6.2 13.2 20.2 27.2 6.3 13.3": "saturdays | every Saturday | sat | samstags | jeden Samstag",
  "6.2 20.2 6.3":
    "every other saturday | alternate Saturdays | jeden zweiten Samstag | alle 2 Wochen samstags | 6, 20 Feb, 6 March | Feb 6, 20, Mar 6 | Sat 6 Feb, Sat 20 Feb and Sat, 6 March | 6.3.; 20.2.; 6.2.; 6.2.",
  "13.2 27.2 13.3": "every other saturday from 13 Feb | jeden 2. Samstag ab dem 13.2. | every other sat starting Feb 8",
  "13.2 27.2":
    "every other saturday from 13 Feb to 1 March | saturdays in February except 6 and 20 Feb | samstags vom 10.2. bis 28.2. außer 20.2. | saturdays between 10 Feb and 1 March, but not 20 Feb | every other saturday, 13 Feb - 1 March | every other saturday, from 13 Feb to 1 March",
  "2.2 4.2 9.2": "tue and thu until 9 Feb | tuesdays, thursdays until 10 Feb | Di und Do bis 9.2.",
  "6.2 7.2 20.2 21.2": "every other weekend in Feb | jedes zweite Wochenende im Februar",
  "6.2 6.3": "first saturday of the month | jeden ersten Samstag im Monat",
  "6.2 20.2 6.3 10.3": "every other saturday, 10 March | 10 March and first and third saturday of the month",
  "8.2 9.2 10.2 12.2": "8-10 Feb, 12 Feb | 8 to 14 Feb except thursdays and weekends",
  "13.3 14.3": "from 13 March | ab 13.3.",
  "!wrongWeekday": "Sat 7 Feb",
  "!idleException": "saturdays except 7 Feb",
  "!noDatesLeft": "saturdays from 1 Feb to 3 Feb | 6 Feb except saturdays",
  "!tooManyDates": "2027-01-01 to 2030-01-01 | daily from 2027-01-01 to 2029-06-01",
  "!badDatePattern": "sometimes | saturdays at home | every other | , | saturdays 19:00 | saturdays, 6 Feb",
});

test("an open pattern may fill the limit", () => {
  const season = { from: "2027-01-01", to: "2029-01-19" };
  expect(readAvailability("daily", { ...context, season })).toHaveLength(750);
});
