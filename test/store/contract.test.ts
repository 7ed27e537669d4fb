// What both stores promise.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { checkAdmission } from "../../src/league/planning/create.js";
import { decodeDocument } from "../../src/store/document.js";
import { DATABASE_SERVER } from "../support/database.js";
import { leagueOf } from "../support/leagues.js";
import { KINDS, openBackend, renamed } from "./backends.js";

function requireName(league, name) {
  if (league.name !== name) throw new Error(`Not ${name}`);
  return league;
}

describe.each(KINDS)("the store in %s", (kind) => {
  const it = test.skipIf(kind === "postgres" && !DATABASE_SERVER);

  async function opened() {
    const held = await openBackend(kind);
    held.league = await held.store.create(leagueOf({ name: "Ünï 🏓'; --" }));
    return held;
  }

  it("gives back what it stored, after a restart, to its own server only", async () => {
    const held = await opened();
    await held.reopen();
    const { store, league } = held;
    expect(await store.get(league)).toEqual(league);
    expect(await store.list("1")).toMatchObject([{ id: league.id, name: league.name, state: "running", teamCount: 6 }]);
    expect([await store.list("9"), await store.get({ guildId: "9", id: league.id })]).toEqual([[], undefined]);
    expect(await store.servers()).toEqual([{ guildId: "1", removed: false }]);
  });

  it("opens the sample of every format version whole", async () => {
    const held = await opened();
    for (const file of readdirSync("test/samples").filter((name) => name.startsWith("league-format-"))) {
      const sample = {
        ...JSON.parse(readFileSync(join("test/samples", file), "utf8")),
        guildId: "1",
        id: held.league.id,
      };
      await held.put(held.league, "document", sample);
      await held.reopen();
      const { league } = await decodeDocument(sample, held.league);
      expect(league.name).toBe(sample.name);
      expect(await held.store.get(held.league)).toEqual(league);
    }
    expect.hasAssertions();
  });

  it("applies changes to one league one at a time", async () => {
    const { store, league } = await opened();
    await Promise.all(
      range(1, 30).map(() => store.update(league, (now) => ({ ...now, createdAt: now.createdAt + 1 }))),
    );
    expect((await store.get(league)).createdAt).toBe(league.createdAt + 30);
  });

  it("keeps the league as it was when a change fails or would be unreadable", async () => {
    const { store, league } = await opened();
    await expect(store.update(league, () => expect.unreachable("refused"))).rejects.toThrow("refused");
    await expect(store.update(league, (current) => ({ ...current, channelId: 7 }))).rejects.toThrow("channelId");
    expect(await store.get(league)).toEqual(league);
  });

  it.for([
    ["builds on it", (league) => ({ ...league, name: `${league.name}!` })],
    ["is not refused for the state before it", (league) => renamed("Elsewhere!")(requireName(league, "Elsewhere"))],
    [
      "is not skipped for the state before it",
      (league) => (league.name === "Here" ? league : renamed("Elsewhere!")(league)),
    ],
  ])("after a write behind its back, a change %s", async ([, change]) => {
    const held = await opened();
    const known = await held.store.update(held.league, renamed("Here"));
    await held.put(known, "document", { ...known, name: "Elsewhere" });
    expect((await held.store.update(known, change)).name).toBe("Elsewhere!");
    expect((await held.everything()).map(({ name }) => name).sort()).toEqual(["Elsewhere", "Elsewhere!"]);
  });

  it("admits one of two leagues that want the same name at once", async () => {
    const { store, league } = await opened();
    const attempts = [
      store.create(leagueOf(), checkAdmission),
      store.create(leagueOf(), checkAdmission),
      store.update(league, renamed("cup"), { admit: checkAdmission }),
    ];
    expect((await Promise.allSettled(attempts)).filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  });

  it("knows what is due, earliest first, and follows changes", async () => {
    const { store, league } = await opened();
    const earlier = await store.create(leagueOf({ guildId: "5", time: "19:00" }));
    const due = async (iso) => (await store.due(Date.parse(iso))).map(({ id }) => id);
    expect([await due("2027-01-05T11:59Z"), await due("2027-01-05T12:30Z")]).toEqual([[], [earlier.id, league.id]]);
    await store.update(earlier, (current) => ({ ...current, paused: true }));
    expect(await due("2027-01-05T12:30Z")).toEqual([league.id]);
  });

  it("finds a page while it is open, and reads no league for it", async () => {
    const held = await opened();
    const key = { guildId: "1", id: held.league.id };
    const change = (fields) => held.store.update(key, (league) => ({ ...league, ...fields }));
    const [first, second] = ["the-first-page-key", "the-second-page-key"];
    expect(await held.store.findPage(first)).toBeUndefined();
    await change({ pageKey: first });
    expect(await held.store.findPage(first)).toEqual(key);

    await held.reopen();
    const unknown = [
      "",
      first.toUpperCase(),
      first.slice(0, -1),
      "%",
      "'; --",
      "a\0b",
      '{"}',
      "__proto__",
      ...range(1, 500).map(String),
    ];
    const found = await Promise.all([...unknown, first].map((pageKey) => held.store.findPage(pageKey)));
    expect([found, held.reads]).toEqual([[...unknown.map(() => undefined), key], 0]);

    await change({ pageKey: second });
    expect([await held.store.findPage(first), await held.store.findPage(second)]).toEqual([undefined, key]);
    await change({ removedAt: 1 });
    expect(await held.store.findPage(second)).toBeUndefined();
    await change({ removedAt: undefined });
    expect(await held.store.findPage(second)).toEqual(key);
    await held.store.delete(key);
    expect(await held.store.findPage(second)).toBeUndefined();
  });

  it("gives each state its own revision, also one written behind its back, and reads no league for it", async () => {
    const held = await opened();
    const { store, league } = held;
    const revisions = [await store.revisionOf(league)];
    await store.update(league, (same) => same);
    expect(await store.revisionOf(league)).toBe(revisions[0]);
    for (const number of range(1, 8)) {
      await store.update(league, renamed(`Cup ${number}`));
      revisions.push(await store.revisionOf(league));
    }
    await held.put(league, "document", { ...league, name: "By hand" });
    held.reads = 0;
    revisions.push(await store.revisionOf(league));
    expect([new Set(revisions).size, held.reads]).toEqual([10, 0]);
    expect((await store.get(league)).name).toBe("By hand");
    await store.delete(league);
    expect(await store.revisionOf(league)).toBeUndefined();
  });

  it("reads a league once for its post, however many are posted at once", async () => {
    const held = await opened();
    const keys = await Promise.all(range(1, 12).map(() => held.store.create(leagueOf())));
    await held.reopen();
    const { store } = held;
    const post = async (key) => {
      const letGo = store.hold(key);
      await store.get(key);
      for (const name of ["Sending", "Sent"]) await store.update(key, renamed(name));
      expect((await store.get(key)).name).toBe("Sent");
      letGo();
    };
    await Promise.all(keys.map(post));
    expect(held.reads).toBe(keys.length);
  });

  it("leaves no trace of an erased state or a deleted league", async () => {
    const { store, league, everything } = await opened();
    await store.update(league, renamed("Erased"), { erase: true });
    expect((await everything()).map(({ name }) => name)).toEqual(["Erased", "Erased"]);
    await store.delete(league);
    expect([await everything(), await store.list("1"), await store.due(Number.MAX_SAFE_INTEGER)]).toEqual([[], [], []]);
    await expect(store.update(league, renamed("Gone"))).rejects.toThrow("leagueGone");
  });

  it("sets a damaged document aside, and falls back to the previous copy with a notice", async () => {
    const held = await opened();
    await held.store.update(held.league, renamed("Second"));
    await held.store.update(held.league, renamed("Third"));
    await held.put(held.league, "document", { torn: true });
    for await (const finding of held.store.inspect())
      expect(finding).toMatchObject({ trouble: { kind: "damaged" }, league: { name: "Second" } });

    const restored = await held.store.update(held.league, (league) => ({ ...league, paused: true }));
    expect(restored).toMatchObject({ name: "Second", delivery: { notices: [{ kind: "restored" }] } });
    expect(await held.everything()).toContainEqual({ torn: true });
  });

  it("goes on with the other leagues when both copies of one are damaged", async () => {
    const held = await opened();
    const other = await held.store.create(leagueOf());
    for (const column of ["document", "previous"]) await held.put(held.league, column, { torn: column });
    await held.reopen();
    expect(await held.store.get(held.league)).toBeUndefined();
    expect(await held.store.list("1")).toMatchObject([{ id: other.id }]);
    expect(await held.store.troubles("1")).toMatchObject([{ id: held.league.id, kind: "damaged" }]);
    expect(await held.everything()).toContainEqual({ torn: "document" });
  });

  it("leaves a document from a newer version untouched", async () => {
    const held = await opened();
    const newer = { formatVersion: 99, anything: "else" };
    await held.put(held.league, "document", newer);
    await held.reopen();
    const { store, league } = held;
    for (const attempt of [
      () => store.get(league),
      () => store.update(league, renamed("X")),
      () => store.delete(league),
    ]) {
      await expect(attempt()).rejects.toThrow("leagueFromNewerVersion");
    }
    expect([await store.list("1"), await store.due(Number.MAX_SAFE_INTEGER)]).toEqual([[], []]);
    expect(await store.troubles("1")).toMatchObject([{ kind: "newer", detail: expect.stringContaining("format 99") }]);
    expect(await held.everything()).toContainEqual(newer);
  });

  it("finishes its writes before it closes", async () => {
    const held = await opened();
    const writing = held.store.update(held.league, renamed("Last"));
    await held.reopen();
    await writing;
    expect((await held.store.get(held.league)).name).toBe("Last");
  });
});
