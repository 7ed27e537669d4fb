// What the first release stored, in the hands of this build.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { FORMAT_VERSION } from "../../src/league/model/league.js";
import { summaryOf } from "../../src/league/summary.js";
import { decodeDocument } from "../../src/store/document.js";
import { DATABASE_SERVER, sql } from "../support/database.js";
import { KINDS, openBackend, renamed } from "./backends.js";

// While format 1 is the current one, a format 0 with the same content stands in for an older one.
const STAND_IN = FORMAT_VERSION === 1 ? { formatVersion: 0 } : {};
vi.mock("../../src/store/document.js", async (original) => {
  const real = await original();
  const migrated = (json) => (json?.formatVersion === 0 ? { ...json, formatVersion: 1 } : json);
  return { ...real, decodeDocument: (json, key) => real.decodeDocument(migrated(json), key) };
});

const OLD = { ...JSON.parse(readFileSync("test/samples/league-format-1.json", "utf8")), guildId: "1", ...STAND_IN };
const KEY = { guildId: OLD.guildId, id: OLD.id };
const SUMMARY = summaryOf((await decodeDocument(OLD, KEY)).league);

async function upgraded(kind) {
  const held = await openBackend(kind);
  await held.reopen(() => held.plant(OLD));
  return held;
}

describe.each(KINDS)("a league of an older format in %s", (kind) => {
  const it = test.skipIf(kind === "postgres" && !DATABASE_SERVER);

  it("is listed and due as this build sees it, and stays as it was until it changes", async () => {
    const held = await upgraded(kind);
    expect(await held.store.list("1")).toEqual([SUMMARY]);
    expect([await held.store.due(SUMMARY.dueAt - 1), await held.store.due(SUMMARY.dueAt)]).toEqual([[], [KEY]]);
    await held.store.update(KEY, (same) => same);
    expect(await held.everything()).toEqual([OLD, OLD]);

    await held.reopen();
    expect([await held.store.due(SUMMARY.dueAt), await held.store.list("1")]).toEqual([[KEY], [SUMMARY]]);
    expect(held.reads).toBe(0);
  });

  it("is copied by its first rewrite, and the copy goes with the league", async () => {
    const held = await upgraded(kind);
    for (const name of ["Second", "Third"]) await held.store.update(KEY, renamed(name));
    await held.reopen();
    await held.store.update(KEY, renamed("Fourth"));
    expect(await held.oldCopies()).toEqual([OLD]);

    const findings = [];
    for await (const { league } of held.store.inspect()) findings.push(league.name);
    expect([findings, await held.store.troubles("1")]).toEqual([["Fourth"], []]);
    expect(await held.store.list("1")).toMatchObject([{ name: "Fourth" }]);
    await held.store.delete(KEY);
    expect(await held.everything()).toEqual([]);
  });

  it.each([
    ["its first rewrite", []],
    ["a later write", ["Second"]],
  ])("leaves no copy after an erase that changes nothing else, as %s", async (_, names) => {
    const held = await upgraded(kind);
    for (const name of names) await held.store.update(KEY, renamed(name));
    await held.store.update(KEY, (same) => same, { erase: true });
    await held.store.update(KEY, renamed("Third"));
    expect((await held.everything()).map(({ formatVersion }) => formatVersion)).toEqual([
      FORMAT_VERSION,
      FORMAT_VERSION,
    ]);
  });

  it("is copied when it is restored from its previous copy, and is due then", async () => {
    const held = await upgraded(kind);
    await held.reopen(() => held.put(KEY, "document", { torn: true }));
    expect(await held.store.due(SUMMARY.dueAt)).toEqual([KEY]);
    expect(await held.oldCopies()).toEqual([OLD]);
  });
});

test("the copy in files keeps every byte", async () => {
  const held = await upgraded("files");
  const path = join(held.folder, "leagues", "1", `${OLD.id}.json`);
  const text = `\ufeff${JSON.stringify(OLD, null, 2)}\r\n`;
  writeFileSync(path, text);
  await held.store.update(KEY, renamed("Second"));
  expect(readFileSync(`${path}.format-${OLD.formatVersion}`, "utf8")).toBe(text);
});

describe.skipIf(!DATABASE_SERVER)("a database of the first release", () => {
  test("is upgraded by processes that start at once, and each sees the others' changes", async () => {
    const held = await upgraded("postgres");
    await sql(held.url, "DROP TABLE matchday_old_formats; DROP INDEX matchday_leagues_page");
    const stores = await Promise.all([1, 2, 3].map(() => held.make().open()));
    onTestFinished(() => Promise.all(stores.map((store) => store.close())));
    const inEach = (work) => Promise.all(stores.map(work));

    expect(await inEach((store) => store.due(SUMMARY.dueAt))).toEqual([[KEY], [KEY], [KEY]]);
    await inEach((store) => store.update(KEY, (league) => ({ ...league, createdAt: league.createdAt + 1 })));
    expect(await held.oldCopies()).toEqual([OLD]);

    const [one, other] = stores;
    const revision = await other.revisionOf(KEY);
    const pageKey = "the-key-of-a-page";
    expect([await other.findPage(pageKey), (await other.get(KEY)).createdAt]).toEqual([undefined, OLD.createdAt + 3]);
    await one.update(KEY, (league) => ({ ...league, pageKey }));
    expect([await other.findPage(pageKey), (await other.get(KEY)).pageKey]).toEqual([KEY, pageKey]);
    expect(await other.revisionOf(KEY)).not.toBe(revision);
  });

  test("misses nothing that an older process writes after the upgrade", async () => {
    const held = await upgraded("postgres");
    await held.store.due(0);
    await held.plant(OLD);
    expect(await held.store.due(SUMMARY.dueAt)).toEqual([KEY]);
  });
});
