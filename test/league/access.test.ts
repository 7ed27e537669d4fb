import { describe, expect, test } from "vitest";
import { catalogue } from "../../commands/index.js";
import { BOSS, Desk } from "../support/desk.js";
import { deskFor, ROLES } from "./access-scenes.js";
import { ACTIONS, COMMANDS, PLAYERS, REASONS } from "./access-table.js";

async function expectAccess({ who, scene = "running", see = () => "done" }, send) {
  const outcomes = {};
  for (const [role, member] of Object.entries(ROLES)) {
    const desk = await deskFor(scene);
    const before = desk.league;
    const { isRefused, content } = await send(desk, member);
    const reason = Object.keys(REASONS).find((name) => REASONS[name].test(content));
    outcomes[role] = isRefused ? (reason ?? content) : see(desk);
    if (isRefused) expect(desk.league, role).toBe(before);
  }
  expect(outcomes).toEqual(who);
}

test.each(Object.entries(COMMANDS))("/%s", (name, row) =>
  expectAccess(row, (desk, member) => desk.run(member, `/${name}`, row.values)),
);

const idOf = async (desk, name, { id, carries = () => [] }) =>
  (await id?.(desk)) ?? [name, desk.league.id, ...carries(desk.league)].join(":");

test.each(Object.entries(ACTIONS))("the action %s", (name, row) =>
  expectAccess(row, async (desk, member) => desk.press(member, await idOf(desk, name, row), row.fields)),
);

test("every command and action has its row", () => {
  const namesOf = (entries) => entries.map(({ name }) => name).sort();
  expect(Object.keys(COMMANDS).sort()).toEqual(namesOf(catalogue.commands));
  expect(Object.keys(ACTIONS).sort()).toEqual(namesOf(catalogue.actions));
});

describe("a draft", () => {
  async function draftFor({ scene = "running" }) {
    const desk = await deskFor(scene);
    await desk.rewrite((league) => ({ ...league, draft: true }));
    return desk;
  }

  const wordsOf = ({ kind, content, panel, files, buttons }) => [kind, content, panel, files, buttons?.length];

  /** A player gets the very answer of a server that has no league, and an organiser one that nobody else sees. */
  async function expectUnseen(row, send) {
    for (const role of PLAYERS) {
      const desk = await draftFor(row);
      const { league } = desk;
      const [reply, without] = [await send(desk, ROLES[role]), await send(new Desk(desk.now), ROLES[role])];
      expect(wordsOf(reply), role).toEqual(wordsOf(without));
      // Whoever asks to be forgotten is forgotten in drafts too.
      if (row !== ACTIONS.forget) expect(await desk.store.get(league), role).toBe(league);
    }
    const desk = await draftFor(row);
    const { kind, pings, posts } = await send(desk, ROLES["playing organiser"]);
    if (desk.league?.draft) expect([kind === "public", pings, posts]).toEqual([false, undefined, []]);
  }

  test.each(Object.entries(COMMANDS))("reaches no player by /%s", async (name, row) => {
    await expectUnseen(row, (desk, member) => desk.run(member, `/${name}`, row.values));
    await expectUnseen(row, (desk, member) => desk.run(member, `/${name}`, { ...row.values, league: "Cup" }));
  });

  test.each(Object.entries(ACTIONS).filter(([name]) => name !== "setup"))(
    "reaches no player by the action %s",
    async (name, row) => {
      const id = await idOf(await draftFor(row), name, row);
      await expectUnseen(row, (desk, member) => desk.press(member, id, row.fields));
    },
  );

  test("is suggested to organisers, and to no player", async () => {
    const desk = await draftFor({ scene: "with a hall" });
    const suggestionsFor = async (member) => {
      const found = [];
      for (const { name, options } of catalogue.commands)
        for (const option of Object.keys(options))
          for (const values of [{}, { league: "Cup" }])
            found.push(...(await desk.suggest(member, `/${name}`, option, values)));
      return found.map(({ label }) => label).join();
    };
    for (const word of ["Cup", "Greys", "Barn"]) expect(await suggestionsFor(BOSS)).toContain(word);
    for (const role of PLAYERS) expect(await suggestionsFor(ROLES[role])).not.toMatch(/Cup|Reds|Greys|Barn/);
  });

  test("posts nothing while its whole season goes by", async () => {
    const desk = await draftFor({});
    const before = desk.posts.length;
    for (let day = 5; day < 50; day++) await desk.at(Date.UTC(2027, 0, day, 18));
    expect(desk.posts.slice(before)).toEqual([]);
  });

  test("gets no page, and takes none over from its last season or from an export", async () => {
    const desk = await deskFor("finished");
    await desk.must(BOSS, "/league page");
    const [exported] = (await desk.must(BOSS, "/league export", { format: "json" })).files;
    const file = { location: String(exported.data), size: exported.data.length };
    for (const [command, values] of [
      ["next-season", {}],
      ["create", { name: "Copy", file }],
    ]) {
      await desk.must(BOSS, `/draft ${command}`, values);
      const reply = await desk.must(BOSS, "/league page", { league: desk.league.name });
      expect([desk.league.draft, desk.league.pageKey, reply.kind, reply.files.length]).toEqual([
        true,
        undefined,
        "private",
        1,
      ]);
    }
  });
});
