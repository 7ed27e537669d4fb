// The index that files keep for the next start: it saves reading, and is never believed against a league's file.
import { cpSync, readdirSync, readFileSync, rmSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { summaryOf } from "../../src/league/summary.js";
import { leagueOf } from "../support/leagues.js";
import { until } from "../support/until.js";
import { openBackend, renamed } from "./backends.js";

const version = vi.hoisted(() => ({ SUMMARY_VERSION: 1 }));
vi.mock("../../src/store/summary-version.js", () => version);

const EVER = Number.MAX_SAFE_INTEGER;

async function indexed() {
  const held = await openBackend("files");
  held.leagues = [];
  for (const name of ["Autumn", "Winter"]) held.leagues.push(await held.store.create(leagueOf({ name })));
  await held.reopen();
  held.index = join(held.folder, "index", "1");
  held.pathOf = ({ guildId, id }) => join(held.folder, "leagues", guildId, `${id}.json`);
  held.dueIds = async () => (await held.store.due(EVER)).map(({ id }) => id).sort();
  held.ids = held.leagues.map(({ id }) => id).sort();
  return held;
}

const savedText = ({ folder }) =>
  readdirSync(join(folder, "index"))
    .map((file) => readFileSync(join(folder, "index", file), "utf8"))
    .join();

test("a start reads no league", async () => {
  const held = await indexed();
  expect(await held.dueIds()).toEqual(held.ids);
  expect([await held.store.list("1"), held.reads]).toEqual([held.leagues.map(summaryOf), 0]);
});

test("the index is saved while the bot runs, and after a crash only what changed since is read", async () => {
  const held = await indexed();
  const [league] = held.leagues;
  await held.store.update(league, (current) => ({ ...current, removedAt: 1 }));
  await until(() => savedText(held).includes('"removed":true'));
  const atCrash = readFileSync(held.index);
  await held.store.update(league, () => league);
  await held.reopen(() => writeFileSync(held.index, atCrash));
  expect([await held.store.list("1"), held.reads]).toEqual([expect.arrayContaining([summaryOf(league)]), 1]);
});

test.each([
  ["missing", ({ folder }) => rmSync(join(folder, "index"), { recursive: true })],
  ["torn", ({ index }) => truncateSync(index, 200)],
  ["altered", ({ index }) => writeFileSync(index, readFileSync(index, "utf8").replaceAll('"dueAt"', '"dueAs"'))],
  ["from another build", () => version.SUMMARY_VERSION++],
])("an index that is %s is made again", async (_, spoil) => {
  const held = await indexed();
  await held.reopen(() => spoil(held));
  expect([await held.dueIds(), held.reads]).toEqual([held.ids, 2]);
  await held.reopen();
  expect([await held.dueIds(), held.reads]).toEqual([held.ids, 0]);
});

test("leagues that were copied in or taken away are noticed", async () => {
  const [held, other] = [await indexed(), await openBackend("files")];
  const copied = [await other.store.create(leagueOf()), await other.store.create(leagueOf({ guildId: "7" }))];
  const [gone, stays] = held.leagues;
  await other.reopen();
  await held.reopen(() => {
    cpSync(join(other.folder, "leagues"), join(held.folder, "leagues"), { recursive: true });
    for (const copy of ["", ".previous"]) rmSync(held.pathOf(gone) + copy);
  });
  expect([await held.dueIds(), held.reads]).toEqual([[...copied, stays].map(({ id }) => id).sort(), 2]);
});

test("a file that was overwritten with the same size and time is noticed", async () => {
  const held = await indexed();
  const path = held.pathOf(held.leagues[0]);
  await held.reopen(() => utimesSync(path, 1000, 1000));
  await held.dueIds();
  await held.reopen(() => {
    writeFileSync(path, readFileSync(path, "utf8").replace("Autumn", "Spring"));
    utimesSync(path, 1000, 1000);
  });
  expect((await held.store.list("1")).map(({ name }) => name).sort()).toEqual(["Spring", "Winter"]);
});

test("the index keeps nothing of an erased state, a deleted league or a server whose folder has gone", async () => {
  const held = await indexed();
  const [autumn, winter] = held.leagues;
  expect(savedText(held)).toMatch(/Autumn.*Winter/);
  await held.store.update(autumn, renamed("Erased"), { erase: true });
  expect(savedText(held)).not.toContain("Autumn");
  await held.reopen();
  await held.store.delete(winter);
  expect(savedText(held)).not.toContain("Winter");
  await held.reopen(() => rmSync(join(held.folder, "leagues", "1"), { recursive: true }));
  expect(await held.dueIds()).toEqual([]);
  await held.reopen();
  expect(savedText(held)).toBe("");
});

test("everything works where the index cannot be saved", async () => {
  const held = await indexed();
  await held.reopen(() => {
    rmSync(join(held.folder, "index"), { recursive: true });
    writeFileSync(join(held.folder, "index"), "in the way");
  });
  const [gone, stays] = held.leagues;
  await held.store.delete(gone);
  await held.reopen();
  expect(await held.dueIds()).toEqual([stays.id]);
});
