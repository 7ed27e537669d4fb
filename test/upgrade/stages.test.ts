// What format 3 stores in another way: play-offs, halls and times of their own, with their undo steps and their page.
import { describe, expect, test } from "vitest";
import { freePort } from "../support/built-program.js";
import { accepted, inEachStore, RELEASE } from "./old-club.js";

const undoAll = async (club, league, count) => {
  for (let step = 0; step < count; step++) await club.run("/league undo", { league });
};

describe.runIf(RELEASE.format === 2)("from format 2", () =>
  inEachStore((openOldClub) => {
    test("the page, its JSON and its calendar are the same, the play-offs go on, and every step can be undone", async () => {
      const club = await openOldClub();
      const port = await freePort();
      Object.assign(club.store.settings, { WEB_PORT: String(port), PUBLIC_URL: `http://127.0.0.1:${port}` });
      await club.bot.stop();
      await club.start();

      await club.create({ teams: "A, B, C, D", playoffs: 3, name: "Cup" });
      await club.run("/league team home", { team: "A", night: "thu 19:45", venue: "Barn" });
      await club.run("/league team home", { team: "B", night: "fri 19:45", venue: "barn" });
      for (const id of [1, 2, 3, 4, 5, 6]) await club.run("/league result set", { match: `#${id}`, score: `${id}-0` });
      const address = (await club.run("/league page")).text.split("\n")[0];
      const read = async (path) => (await fetch(`${address}${path}`)).text();
      const published = async () => ({
        json: JSON.parse(await read("/league.json"), (key, value) => (key === "venue" ? value.toLowerCase() : value)),
        events: (await read("/calendar.ics")).match(/^(UID|SEQUENCE|DTSTART|DTEND|SUMMARY)\b.*/gm),
      });

      await club.create({ teams: "A, B, C, D", name: "Steps", start: "2027-02-02" });
      const original = await club.sheets("Steps");
      const inSteps = (command, values) => club.run(command, { league: "Steps", ...values });
      await inSteps("/league settings", { legs: 2 });
      await inSteps("/league playoffs", { teams: 4 });
      await inSteps("/league settings", { "return-order": "rotated" });
      await inSteps("/league move", { match: "#1", when: "2 Feb 2027 21:00" });
      await inSteps("/league team home", { team: "C", night: "mon 20:00", venue: "Mill" });
      await inSteps("/league team home", { team: "C", night: "mon 20:00", venue: "Inn" });
      const [before, postsBefore] = [await published(), structuredClone(club.posts())];

      await club.upgrade();

      // The JSON may gain keys.
      expect(await published()).toMatchObject(before);
      expect(club.posts()).toEqual(postsBefore);
      expect(await read("")).toContain("Barn");
      const [{ team: leader }] = before.json.standings;
      expect((await club.run("/next", { league: "Cup", team: leader })).text).toContain("Winner of game 1");
      await club.run("/league result set", { league: "Cup", match: "Semi-final", score: "1-0" });
      accepted(await club.run("/league result set", { league: "Cup", match: "Final", score: "1-0" }));
      expect(club.post("Final ranking").text).toContain(`The champion is **${leader}**`);

      await undoAll(club, "Steps", 1);
      expect((await club.run("/next", { league: "Steps", team: "C" })).text).toContain("Mill");
      await undoAll(club, "Steps", 5);
      expect(await club.sheets("Steps")).toEqual(original);
      expect((await club.league("Steps")).stages).toEqual([
        { id: 1, system: "round-robin", legs: 1, returnOrder: "mirrored" },
      ]);
    });
  }),
);
