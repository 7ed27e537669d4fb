import { expect, onTestFinished, test, vi } from "vitest";
import { DAY, HOUR, MINUTE } from "../../src/base/time.js";
import { DiscordClock } from "../../src/discord/discord-clock.js";
import { firstEvening } from "../support/club.js";
import { recordingLog } from "../support/scratch.js";

const NOW = Date.parse("2027-01-04T09:00Z");

function openClock() {
  vi.useFakeTimers({ now: NOW });
  onTestFinished(() => vi.useRealTimers());
  const log = recordingLog();
  const clock = new DiscordClock(log);
  clock.read(NOW);
  return { clock, log };
}

test.for([365 * DAY, -365 * DAY, 2 * HOUR])("a host's clock that jumps by %i ms is not followed", (jump) => {
  const { clock, log } = openClock();
  vi.setSystemTime(NOW + jump);
  vi.advanceTimersByTime(MINUTE);
  clock.confirm(NOW);
  expect([clock.now(), clock.needsReading]).toEqual([NOW + MINUTE, true]);
  for (const _ of [1, 2]) clock.read(NOW + MINUTE);
  expect([clock.now(), clock.needsReading]).toEqual([NOW + MINUTE, false]);
  expect(log.warnings).toEqual([expect.stringMatching(jump > 0 ? /ahead of Discord/ : /365 days behind Discord/)]);
});

test.for(["read", "confirm"])("a host that has slept is believed once Discord agrees (%s)", (way) => {
  const { clock, log } = openClock();
  vi.setSystemTime(NOW + DAY);
  clock[way](NOW + DAY - 900);
  expect([clock.now(), clock.description, log.warnings]).toEqual([NOW + DAY, undefined, []]);
});

test("a season that a wrong clock has marked as announced goes on, without anybody's help", async () => {
  const { club } = await firstEvening();
  for (const time of ["2028-01-05T20:00Z", "2028-01-07T20:00Z"]) await club.at(time);
  const wrong = club.headings().length;
  expect(club.headings()).toContain("Catching up on rounds 2 to 3");

  await club.restart("2027-01-06T20:00Z");
  for (const time of ["2027-01-12T12:29Z", "2027-01-12T12:30Z", "2027-01-14T12:00Z", "2027-01-19T12:30Z"])
    await club.at(time);
  expect(club.headings().slice(wrong)).toEqual(["Round 2 of 3", "Results missing", "Round 3 of 3"]);
});

test("a clock that is set back by days, or to before the league, repeats no catch-up", async () => {
  const { club } = await firstEvening();
  await club.at("2027-01-21T09:00Z");
  const posted = club.headings();
  for (const time of ["2027-01-16T09:00Z", "2001-01-01T00:00Z", "2027-01-21T09:01Z"]) await club.at(time);
  expect(club.headings()).toEqual(posted);
});
