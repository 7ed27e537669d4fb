import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { MAX_WAITING } from "../../src/solvers/threads.js";
import { dateGames } from "../../src/solvers/timetable/dates/date-games.js";
import { placeGames, Timetabler } from "../../src/solvers/timetable/timetabler.js";
import { seasonOf } from "./leagues.js";

const workerOf = (code) => new URL(`data:text/javascript,${encodeURIComponent(code)}`);
const request = { ...seasonOf([6]), timesPerDay: 3, courts: 1, gamesPerDay: 1 };

test("a thread gives the same answers as a direct call", async () => {
  const timetabler = new Timetabler();
  const dates = {
    teamCount: 2,
    games: [{ home: 0, away: 1 }],
    homeDays: [[4], []],
    unavailableDays: [[], []],
    returnAfterDays: 0,
    timeLimitMs: 1000,
  };
  expect(await timetabler.place(request)).toEqual(placeGames(request));
  expect(await timetabler.date(dates)).toEqual(dateGames(dates));
});

test("a thread that fails or ends early rejects, and a trivial request needs none", async () => {
  const failing = new Timetabler({ workerFile: workerOf("throw new Error('broken')") });
  await expect(failing.place(request)).rejects.toThrow("broken");
  expect(await failing.place({ ...request, timesPerDay: 1, courts: undefined })).toMatchObject({ days: 5 });
  await expect(new Timetabler({ workerFile: workerOf("") }).place(request)).rejects.toThrow("ended");
});

test("a full queue refuses, and closing rejects what runs and what waits", async () => {
  const timetabler = new Timetabler({ workerFile: workerOf("setInterval(() => {}, 1000)") });
  const accepted = Promise.allSettled(range(0, MAX_WAITING).map(() => timetabler.place(request)));
  await expect(timetabler.place(request)).rejects.toMatchObject({ code: "plannerBusy" });
  await timetabler.close();
  expect((await accepted).map(({ reason }) => reason.message)).toEqual(
    Array(1 + MAX_WAITING).fill("The timetabler is closed"),
  );
});
