import { expect, test } from "vitest";
import { WEEKENDS } from "../../src/calendar/calendar.js";
import { calendarOf } from "../../src/calendar/choices.js";
import { playingDaysFrom } from "../../src/calendar/playing-days.js";

const iso = (instant) => new Date(instant).toISOString().replace(":00.000", "");

function slots(count, choices, holidays = []) {
  const calendar = { ...calendarOf({ timezone: "Europe/Berlin", ...choices }, 0), holidays };
  return playingDaysFrom(calendar, calendar.start, count);
}
const starts = (...given) => slots(...given).map((slot) => iso(slot.startsAt));
const dates = (...given) => slots(...given).map((slot) => slot.date);

test("the local time holds across a clock change", () => {
  const choices = { start: "2027-03-10", time: "20:30", timezone: "America/New_York" };
  expect(starts(2, choices)).toEqual(["2027-03-11T01:30Z", "2027-03-18T00:30Z"]);
});

test("a skipped time falls an hour later, and a doubled time is the first", () => {
  expect(starts(1, { start: "2027-03-28", time: "02:30" })).toEqual(["2027-03-28T01:30Z"]);
  expect(starts(2, { start: "2027-10-31", time: "02:30" })).toEqual(["2027-10-31T00:30Z", "2027-11-07T01:30Z"]);
});

test("holidays are skipped", () => {
  expect(dates(5, { start: "2027-12-05" }, [{ from: "2027-12-19", to: "2028-01-02" }])).toEqual([
    "2027-12-05",
    "2027-12-12",
    "2028-01-09",
    "2028-01-16",
    "2028-01-23",
  ]);
});

test("a weekend runs from Saturday to the end of Sunday, and a holiday on either day frees it", () => {
  const [first, second] = slots(2, { start: "2027-01-04", days: WEEKENDS }, [{ from: "2027-01-17", to: "2027-01-17" }]);
  expect([iso(first.startsAt), iso(first.endsAt)]).toEqual(["2027-01-09T18:00Z", "2027-01-10T23:00Z"]);
  expect(second.date).toBe("2027-01-23");
});

test("fortnights count from the first playing day", () => {
  const days = { kind: "weekdays", weekdays: [2], everyWeeks: 2 };
  expect(dates(3, { start: "2027-01-06", days })).toEqual(["2027-01-12", "2027-01-26", "2027-02-09"]);
});

test("without a start, today counts until its time has passed", () => {
  const startAt = (now) => calendarOf({ timezone: "Europe/Berlin", time: "19:30" }, Date.parse(now)).start;
  expect(startAt("2027-01-05T18:29Z")).toBe("2027-01-05");
  expect(startAt("2027-01-05T18:30Z")).toBe("2027-01-06");
});
