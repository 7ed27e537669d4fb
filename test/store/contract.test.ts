// What both stores promise.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { checkAdmission } from "../../src/league/create.js";
import { deduct } from "../../src/league/results.js";
import { FileStore } from "../../src/store/file-store.js";
import { PostgresStore } from "../../src/store/postgres-store.js";
import { DATABASE_SERVER, scratchDatabase, sql } from "../support/database.js";
import { leagueOf, NOW } from "../support/leagues.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";

/** Each gives a way to open the store, and ways to reach a document behind its back. */
const BACKENDS = {
  async files() {
    const folder = scratchFolder();
    const path = ({ guildId, id }, column) =>
      join(folder, "leagues", guildId, `${id}.json${column === "previous" ? ".previous" : ""}`);
    const everything = () =>
      readdirSync(join(folder, "leagues", "1")).map((file) =>
        JSON.parse(readFileSync(join(folder, "leagues", "1", file), "utf8")),
      );
    return {
      make: () => new FileStore(folder, recordingLog()),
      put: (key, column, json) => writeFileSync(path(key, column), JSON.stringify(json)),
      everything,
    };
  },
  async postgres() {
    const url = await scratchDatabase();
    const put = ({ id }, column, json) =>
      sql(
        url,
        `UPDATE matchday_leagues SET ${column} = $2, format_version = $3 WHERE id = $1`,
        id,
        json,
        json.formatVersion ?? 1,
      );
    const all =
      "SELECT document FROM matchday_leagues UNION ALL SELECT previous FROM matchday_leagues UNION ALL SELECT document FROM matchday_damaged";
    return {
      make: () => new PostgresStore(url, recordingLog()),
      put,
      everything: async () => (await sql(url, all)).map(({ document }) => document),
    };
  },
};

const renamed = (name) => (league) => ({ ...league, name });

describe.each(Object.keys(BACKENDS))("the store in %s", (kind) => {
  const it = test.skipIf(kind === "postgres" && !DATABASE_SERVER);

  async function opened() {
    const backend = await BACKENDS[kind]();
    const held = { ...backend, store: await backend.make().open(expect.unreachable) };
    held.reopen = async () => {
      await held.store.close();
      held.store = await backend.make().open(expect.unreachable);
    };
    onTestFinished(() => held.store.close());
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
      expect(await held.store.get(held.league)).toEqual(sample);
    }
    expect.hasAssertions();
  });

  it("applies changes to one league one at a time", async () => {
    const { store, league } = await opened();
    await Promise.all(
      range(1, 30).map((points) => store.update(league, (current) => deduct(current, 1, points, "", { at: NOW }))),
    );
    expect((await store.get(league)).history.map(({ points }) => points)).toEqual(range(1, 30));
  });

  it("keeps the league as it was when a change fails or would be unreadable", async () => {
    const { store, league } = await opened();
    await expect(store.update(league, () => expect.unreachable("refused"))).rejects.toThrow("refused");
    await expect(store.update(league, (current) => ({ ...current, teams: [] }))).rejects.toThrow("unknown team");
    expect(await store.get(league)).toEqual(league);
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
