import { test } from "vitest";
import { range } from "../../src/base/lists.js";
import { expectBestDates, expectBestDay, expectFewestDaysUnderRules, expectValidTimetable } from "./properties.js";

test("any timetable keeps the rules", () => {
  for (const seed of range(100, 199)) expectValidTimetable(seed, 9);
});

test("small days agree with an exhaustive search", () => {
  for (const seed of range(100, 179)) expectBestDay(seed);
});

test("any timetable keeps its rules about times", () => {
  for (const seed of range(100, 159)) expectValidTimetable(seed, 8, { isRuled: true });
});

test("small timetables under rules about times agree with an exhaustive search", () => {
  for (const seed of range(100, 199)) {
    expectBestDay(seed, { isRuled: true });
    expectFewestDaysUnderRules(seed);
  }
});

test("small seasons from dates agree with an exhaustive search", () => {
  for (const seed of range(100, 299)) expectBestDates(seed);
});
