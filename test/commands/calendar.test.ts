// A game that will not be played is cancelled in calendars, because one that just vanishes stays on people's phones.
import { expect, test } from "vitest";
import { eventsOf } from "../support/calendar-events.js";
import { openClub } from "../support/club.js";

test.each([
  ["/league result set", { match: "Di - Ann", score: "cancelled" }, [true, false, false]],
  ["/league move", { match: "Di - Ann", when: "postponed" }, [true, false, false]],
  ["/league team withdraw", { team: "Di", results: "annulled" }, [true, false, false]],
  ["/league team withdraw", { team: "Di", results: "kept" }, [true, false, false]],
  ["/league end", {}, [true, true, true]],
])("%s %o cancels the event, and undo brings it back, each with a higher sequence", async (command, values, gone) => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di");
  const before = await eventsOf(ann);
  const expectEvents = async (isCancelled, sequence) =>
    expect((await eventsOf(ann)).toSorted((one, other) => one.start - other.start)).toEqual(
      before.map((event, index) => (gone[index] ? { ...event, isCancelled, sequence } : event)),
    );

  await club.boss.run(command, values);
  await club.restart();
  await expectEvents(true, 1);
  await club.boss.run("/league undo");
  await expectEvents(false, 2);
});

test("a calendar that follows a new plan is left with just the games of that plan", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di");
  const phone = new Map();
  const follow = async () => {
    for (const event of await eventsOf(ann))
      if (event.sequence > (phone.get(event.uid)?.sequence ?? -1)) phone.set(event.uid, event);
    const kept = [...phone.values()].filter(({ isCancelled }) => !isCancelled);
    const games = kept.toSorted((one, other) => one.start - other.start).map(({ summary }) => summary);
    const planned = (await club.pairings()).flatMap((round) => round.split(" ")).filter((game) => game.includes("Ann"));
    expect(games).toEqual(planned.map((game) => game.replace("-", " – ")));
    return games.length;
  };

  expect(await follow()).toBe(3);
  await club.boss.run("/league settings", { legs: 2 });
  expect(await follow()).toBe(6);
  await club.boss.run("/league settings", { legs: 1 });
  expect(await follow()).toBe(3);
  await club.boss.press(
    await club.boss.run("/league rules add", { kind: "meet-in", teams: "Ann, Bo", rounds: "1" }),
    "Apply",
  );
  expect(await follow()).toBe(3);
});
