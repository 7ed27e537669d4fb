// The stand-in refuses whatever passes one of Discord's limits, and every test ends by expecting no such refusal.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { catalogue } from "../../commands/index.js";
import { range } from "../../src/base/lists.js";
import { commandDefinitions } from "../../src/discord/registration.js";
import { openClub } from "../support/club.js";
import { commandFaults, commandSize, messageFaults } from "../support/stand-in/limits.js";

test("each command stays within Discord's 8,000 characters, in its longest translation", () => {
  const definitions = commandDefinitions(catalogue);
  expect(commandFaults(definitions)).toEqual([]);
  for (const definition of definitions) expect(commandSize(definition)).toBeLessThanOrEqual(8000);
  expect(definitions.filter((command) => command.default_member_permissions === "32").map(({ name }) => name)).toEqual([
    "league",
    "division",
    "draft",
    "venue",
    "day",
  ]);
});

test("/league has at most 25 entries, and no subcommand more than 25 options", () => {
  const league = commandDefinitions(catalogue).find(({ name }) => name === "league");
  const widths = ({ options = [] }) => [options.length, ...options.flatMap(widths)];
  expect(league.options.length).toBeLessThanOrEqual(25);
  expect(Math.max(...widths(league))).toBeLessThanOrEqual(25);
  expect(commandSize(league)).toBeLessThanOrEqual(8000);
});

test("the stand-in notices a command with too many entries, or too many characters", () => {
  const entries = (count, options) =>
    range(1, count).map((number) => ({ name: `e${number}`, description: "x".repeat(100), options }));
  expect(commandFaults([{ name: "wide", options: entries(26) }])).toEqual(["options of wide: 26 is over 25"]);
  expect(commandFaults([{ name: "long", options: entries(20, entries(3)) }])).toEqual([
    expect.stringContaining("is over 8000"),
  ]);
});

test("the stand-in notices a message that is too long or would ping freely", () => {
  expect(messageFaults({ content: "x".repeat(2001) })).toHaveLength(2);
});

test("a slow command is deferred in time, and its reply is still public or private as it should be", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B" });
  const question = await club.boss.run("/league delete");
  const list = club.store.list.bind(club.store);
  club.store.list = (guildId) => sleep(1700).then(() => list(guildId));
  const [ann, bo] = club.members("Ann", "Bo");
  const [shared, own, suggestions, pressed] = await Promise.all([
    club.boss.run("/fixtures", { share: true }),
    ann.run("/fixtures"),
    bo.suggestions("/fixtures", { league: "" }),
    club.boss.press(question, "Cancel"),
  ]);
  expect([shared.isPrivate, shared.interim]).toEqual([false, ["deferred", "Done."]]);
  expect([own.isPrivate, own.interim, suggestions]).toEqual([true, ["deferred"], []]);
  expect([pressed.message.id, pressed.interim]).toEqual([question.message.id, ["deferred"]]);
});

test("a button from another version, and a failing disk, each get an answer", async () => {
  const club = await openClub();
  const odd = { message: { id: "1" }, buttons: [{ label: "Odd", custom_id: "delete:../../x" }] };
  expect((await club.boss.press(odd, "Odd")).text).toContain("I do not know this");
  club.store.create = () => Promise.reject(new Error("ENOSPC"));
  expect((await club.create({ teams: "A, B" })).text).toContain("Something went wrong");
  expect(club.log.errors.splice(0)).toHaveLength(1);
});
