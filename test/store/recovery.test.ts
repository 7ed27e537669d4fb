import { readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FileStore } from "../../src/store/file-store.js";
import { openClub } from "../support/club.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";

test("a torn file is set aside, its organisers are told, and the last post is not repeated", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D" });
  await club.at("2027-01-05T12:30Z");
  const folder = join(club.folder, "leagues", club.guild.id);
  const file = join(folder, `${(await club.league()).id}.json`);
  await club.stop();
  truncateSync(file, 100);
  const torn = readFileSync(file, "utf8");
  club.discord.nonces.clear();
  await club.start();

  expect(club.headings()).toEqual(["Round 1 of 3", "Restored from its previous copy"]);
  expect(club.posts()[1].pinged).toEqual([club.boss.id]);
  expect(
    readFileSync(
      join(
        folder,
        readdirSync(folder).find((name) => name.includes("damaged")),
      ),
      "utf8",
    ),
  ).toBe(torn);
  expect(club.log.errors.splice(0)).toEqual([expect.stringContaining("Set a damaged league aside")]);
});

test("a folder takes one store at a time", async () => {
  const folder = scratchFolder();
  const open = () => new FileStore(folder, recordingLog()).open(expect.unreachable);
  const first = await open();
  await expect(open()).rejects.toThrow("Another Matchday is using");
  await first.close();
  await (await open()).close();
});
