import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { expectRefusal, openClub, stamp } from "../support/club.js";

test("/next shows a rest and the game after it, and every round names who rests", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di Ed");
  const reply = await ann.run("/next");
  expect(reply.isPrivate).toBe(true);
  expect(reply.text).toMatch(/rest\nRound 1 .*\n.*\nRound 2 .*\*\*away\*\* against \*\*Cy\*\*/);
  expect((await ann.run("/fixtures")).text.match(/Resting: \w+/g)).toHaveLength(5);

  await club.at("2027-01-05T12:30Z");
  expect(club.posts()[0].text).toContain("Resting: Ann");
  expect(club.posts()[0].pinged).toHaveLength(4);
  expect(club.posts()[0].pinged).not.toContain(ann.id);
});

test("/next covers all of a member's leagues, the soonest first", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo", { days: "fri" });
  await club.create({ name: "Shield", teams: `Reds ${ann}, Blues` });
  const { text } = await ann.run("/next");
  expect(text.indexOf("Shield")).toBeLessThan(text.indexOf("Cup"));
  expect(text).toContain(stamp("2027-01-08T18:30Z"));
  expect((await club.boss.run("/next")).text).toContain("/join");
});

test("/fixtures pages through every game once, and a public page opens a private copy", async () => {
  const club = await openClub();
  const [reader] = club.members("Reader");
  const created = await club.create({
    teams: range(1, 18)
      .map((number) => `T${number}`)
      .join(),
    legs: 2,
  });
  let page = await reader.press(created, "Next");
  expect(page.isPrivate).toBe(true);

  const games = [created, page].flatMap(({ text }) => text.match(/T\d+ vs T\d+/g));
  while (!page.buttons.at(-1).disabled) {
    page = await reader.press(page, "Next");
    games.push(...page.text.match(/T\d+ vs T\d+/g));
  }
  expect([games.length, new Set(games).size]).toEqual([306, 306]);
  expect((await reader.run("/fixtures", { round: 20 })).text.match(/ vs /g)).toHaveLength(9);
  expect((await reader.run("/fixtures", { team: "t1" })).text).toContain("against **T18**");
});

test("players sign up alone or as teams, and the roster follows", async () => {
  const club = await openClub();
  const [ann, bo, cy, di, ed] = club.members("Ann", "Bo", "Cy", "Di", "Ed");
  await club.create({});
  const [post] = club.posts();
  await ann.press(post, "Join");
  expectRefusal(await ann.press(post, "Join"), "You are in already");
  expectRefusal(await club.boss.run("/league start"), "at least two teams");
  await club.restart();
  await bo.submit(await bo.press(post, "Join as a team"), { name: "Blues", members: [cy] });
  await di.run("/join");
  await ed.run("/join", { team: "Greens" });
  await di.press(post, "Leave");
  expect(club.posts()[0].text).toContain(`\`1\` **Ann**\n\`2\` **Blues** ${bo} ${cy}\n\`3\` **Greens** ${ed}`);

  expectRefusal(await ann.press(post, "Start"), "Only the organisers");
  expect((await club.boss.press(post, "Start")).text).toContain("3 teams · 3 rounds");
  expect(club.posts()[0].buttons).toEqual([]);
  expectRefusal(await di.press(post, "Join"), "has started already");
  expectRefusal(await club.boss.press(post, "Start"), "has started already");
});

test("a draw changes the order and nothing else", async () => {
  const club = await openClub();
  await club.create({});
  const names = range(10, 29).map(String);
  for (const name of names) await club.boss.run("/league team add", { name });
  await club.boss.run("/league start", { order: "draw" });
  const drawn = (await club.league()).teams.map(({ name }) => name);
  expect(drawn).not.toEqual(names);
  expect(drawn.toSorted()).toEqual(names);
});

test("a member claims a team entered by name, and an organiser can undo it", async () => {
  const club = await openClub();
  const [ann, bo] = club.members("Ann", "Bo");
  await club.create({ teams: "Reds, Blues" });
  await ann.run("/join", { team: "Reds" });
  const [claim] = club.posts();
  expect(claim.pinged).toEqual([club.boss.id]);
  expect((await ann.run("/next")).text).toContain("against **Blues**");
  expectRefusal(await bo.run("/join", { team: "Reds" }), "has its members already");
  expect(await bo.suggestions("/join", { team: "" })).toEqual([{ name: "Blues", value: "Blues" }]);

  expectRefusal(await bo.press(claim, "Undo"), "Only the organisers");
  await club.boss.press(claim, "Undo");
  expect((await club.league()).teams[0].members).toEqual([]);
});

test("a forgotten member's id and name are in no file, and their games still count", async () => {
  const club = await openClub();
  const [annika, bo] = await club.cup("Annika Bo Cy Di");
  await club.at("2027-01-05T20:00Z");
  await annika.run("/report", { score: "3-1" });
  await annika.press(await annika.run("/forget-me"), "Remove");

  const folder = join(club.folder, "leagues", club.guild.id);
  const stored = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  expect(stored).toHaveLength(2);
  for (const text of stored) expect(text).not.toMatch(new RegExp(`Annika|${annika.id}`));
  expect((await bo.run("/standings")).text).toContain("**Former player 1** · 3 pts");
});

test("private replies follow the member's language, and posts the league's", async () => {
  const club = await openClub();
  club.boss.locale = "de";
  const [ann, bo] = await club.cup("Ann Bo", { days: "Di und Do", start: "23. März" });
  bo.locale = "de";
  expect((await ann.run("/next")).text).toContain("**away** against");
  expect((await bo.run("/next")).text).toContain("**zu Hause** gegen");
  expectRefusal(await bo.run("/report", { score: "x" }), "verstehe ich nicht");

  await club.at("2027-03-23T12:30Z");
  expect(club.headings()).toEqual(["Runde 1 von 1"]);
  expect((await ann.run("/report", { score: "2-0" })).text).toContain("gewinnt 2–0 gegen");
});

test("one member's flood is queued, then refused, while another is served", async () => {
  const club = await openClub();
  const [flooder, bo] = await club.cup("Flooder Bo");
  const order = [];
  const flood = range(1, 100).map(async () => {
    const { text } = await flooder.run("/standings");
    order.push(text.includes("60 commands waiting") ? "refused" : "served");
  });
  await bo.run("/next").then(() => order.push("bo"));
  await Promise.all(flood);
  expect(order).toContain("refused");
  expect(order.indexOf("bo")).toBeLessThan(order.lastIndexOf("served"));
});
