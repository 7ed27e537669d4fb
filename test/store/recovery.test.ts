import { readdirSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from "node:fs";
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

async function stoppedClub(teams = "A, B, C, D") {
  const club = await openClub();
  await club.create({ teams });
  const league = await club.league();
  await club.stop();
  return { club, league, file: join(club.folder, "leagues", club.guild.id, `${league.id}.json`) };
}

test("a league that comes back from its previous copy leaves its name to the one that has taken it", async () => {
  const { club, file } = await stoppedClub();
  rmSync(file);
  renameSync(`${file}.previous`, `${file}.away`);
  await club.start();
  await club.create({ teams: "E, F" });
  await club.stop();
  renameSync(`${file}.away`, `${file}.previous`);
  await club.start();
  expect([(await club.league("Cup")).teams.length, (await club.league("Cup (2)")).teams.length]).toEqual([2, 4]);
  expect(club.log.errors.splice(0)).toEqual([expect.stringContaining("file was gone")]);
});

test("a league whose file is gone and whose copy is damaged is listed as damaged", async () => {
  const { club, file } = await stoppedClub();
  rmSync(file);
  truncateSync(`${file}.previous`, 100);
  await club.start();
  expect((await club.boss.run("/league list")).text).toContain("damaged");
  expect(club.log.errors.splice(0)).toHaveLength(1);
});

test("a deleted league does not come back", async () => {
  const { club } = await stoppedClub();
  await club.start();
  await club.boss.press(await club.boss.run("/league delete"), "Delete");
  await club.restart();
  expect(await club.store.list(club.guild.id)).toEqual([]);
});

test.for([
  ["Windows-1252", "Köln €, Šibenik", (text) => Buffer.from(text.replace("€", "\x80").replace("Š", "\x8a"), "latin1")],
  ["UTF-16", "Köln 🦊, Динамо", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-8 with a byte order mark", "K\ufffdln, Malmö", (text) => `\ufeff${text}`],
])("a league that an editor saved as %s is the same league", async ([, teams, encode]) => {
  const { club, league, file } = await stoppedClub(teams);
  writeFileSync(file, encode(readFileSync(file, "utf8")));
  await club.start();
  expect(await club.league()).toEqual(league);
});

test("a league in two encodings at once is damaged, and no name is garbled", async () => {
  const { club, league, file } = await stoppedClub("Köln, Malmö");
  const [before, after] = readFileSync(file, "utf8").split("Malmö");
  writeFileSync(file, Buffer.concat([Buffer.from(before), Buffer.from(`Malmö${after}`, "latin1")]));
  await club.start();
  expect((await club.league()).teams).toEqual(league.teams);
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
