// Away from clock changes, times are converted by a remembered offset. Temporal says what is right.
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { DAY, MINUTE } from "../../src/base/time.js";
import { addClockMinutes, instantOf, localOf } from "../../src/calendar/dates.js";

const ZONES = [
  "Europe/Berlin",
  "America/Santiago",
  "Australia/Lord_Howe",
  "Africa/Casablanca",
  "Pacific/Chatham",
  "America/St_Johns",
  "Pacific/Apia",
];
const inZone = (instant, zone) => Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone);
const minutesWithin = (days) => fc.integer({ min: (-days * DAY) / MINUTE, max: (days * DAY) / MINUTE });

test("within days of a clock change, every conversion agrees with Temporal", () => {
  const month = fc.integer({ min: 0, max: 12 * 24 });
  fc.assert(
    fc.property(fc.constantFrom(...ZONES), month, minutesWithin(4), minutesWithin(5), (zone, months, near, shift) => {
      const from = inZone(Date.UTC(2011, months), zone);
      const instant = (from.getTimeZoneTransition("previous") ?? from).epochMilliseconds + near * MINUTE;
      const local = inZone(instant, zone).toPlainDateTime();
      expect(Object.values(localOf(instant, zone)).join("T")).toBe(local.toString({ smallestUnit: "minute" }));

      // A time on the wall may be one that is skipped, or one that comes twice.
      const wall = local.add({ minutes: shift });
      const expected = wall.toZonedDateTime(zone).epochMilliseconds;
      expect(instantOf(...wall.toString({ smallestUnit: "minute" }).split("T"), zone)).toBe(expected);
      if (shift) expect(addClockMinutes(instant, shift, zone)).toBe(expected);
    }),
    { seed: 17, numRuns: 1500 },
  );
});
