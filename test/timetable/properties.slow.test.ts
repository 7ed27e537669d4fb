import { test } from "vitest";
import { range } from "../../src/base/lists.js";
import { expectBestDates, expectBestDay, expectValidTimetable } from "./properties.js";

test("any timetable keeps the rules", () => {
  for (const seed of range(100, 199)) expectValidTimetable(seed, 9);
});

test("small days agree with an exhaustive search", () => {
  for (const seed of range(100, 179)) expectBestDay(seed);
});

test("small seasons from dates agree with an exhaustive search", () => {
  for (const seed of range(100, 299)) expectBestDates(seed);
});
