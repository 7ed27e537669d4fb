// Places in a league, and the rights that entering one takes.
import { expect, test } from "vitest";
import { expectRefusal, idsOf, openClub } from "../support/club.js";
import { THREAD } from "../support/stand-in/world.js";

async function entriesOf(club) {
  const { teams, waiting } = await club.league();
  return [teams, waiting].map((list) => list.map(({ name }) => name).join(" "));
}

async function fullSignUp() {
  const club = await openClub();
  const [ann, bo, cy, di] = club.members("Ann", "Bo", "Cy", "Di");
  await club.create({ "max-teams": 2 });
  const [post] = club.posts();
  const replies = [];
  for (const member of [ann, bo, cy, di]) replies.push(await member.press(post, "Join"));
  return { club, post, replies, ann, bo, cy, di };
}

test("entries beyond max-teams wait, and the first moves up with a ping when somebody leaves", async () => {
  const { club, post, replies, ann, cy, di } = await fullSignUp();
  expect(replies[3].text).toContain("number 2 on the waiting list");
  expectRefusal(await di.press(post, "Join"), "You are in already");
  await club.restart();
  await ann.press(post, "Leave");
  expect(await entriesOf(club)).toEqual(["Bo Cy", "Di"]);
  expect(club.pingedBy("A place is free")).toEqual([cy.id]);
  expect((await club.boss.run("/league start")).text).toContain("2 teams");
});

test("leaving the waiting list frees no place", async () => {
  const { club, post, cy } = await fullSignUp();
  await cy.press(post, "Leave");
  expect([await entriesOf(club), club.headings()]).toEqual([["Ann Bo", "Di"], ["Sign-up"]]);
});

test("more places move everybody up, and fewer than there are teams are refused", async () => {
  const { club, cy, di } = await fullSignUp();
  await club.boss.run("/league settings", { "max-teams": 5 });
  expect(club.pingedBy("A place is free")).toEqual(idsOf(cy, di));
  expectRefusal(await club.boss.run("/league settings", { "max-teams": 3 }), "There are 4 teams");
  expect(await entriesOf(club)).toEqual(["Ann Bo Cy Di", ""]);
});

test("a stranger cannot remove an organiser's entry by claiming it and leaving", async () => {
  const club = await openClub();
  const [stranger] = club.members("Stranger");
  await club.create({});
  await club.boss.run("/league team add", { name: "Reds" });
  await stranger.run("/join", { team: "Reds" });
  await stranger.press(club.posts()[0], "Leave");
  expect((await club.league()).teams).toMatchObject([{ name: "Reds", members: [] }]);
});

test("nobody fills a sign-up in other people's names, and those named can leave", async () => {
  const club = await openClub();
  const [stranger, ann, bo] = club.members("Stranger", "Ann", "Bo");
  await club.create({});
  const [post] = club.posts();
  await stranger.run("/join", { team: "One", members: `${ann}` });
  expectRefusal(await stranger.run("/join", { team: "Two", members: `${bo}` }), "You are in already");
  await stranger.press(post, "Leave");
  expectRefusal(await stranger.run("/join", { team: "Two", members: `${bo}` }), "with other members already");
  await ann.press(post, "Leave");
  expect(await entriesOf(club)).toEqual(["", ""]);
});

test("a member claims one team only, also where they play for one through a role", async () => {
  const club = await openClub();
  const [ann, bo] = club.members("Ann", "Bo");
  bo.roles = [club.discord.world.addRole(club.guild, "Greens")];
  await club.create({ teams: `Reds, Blues, <@&${bo.roles[0].id}>` });
  await ann.run("/join", { team: "Reds" });
  for (const member of [ann, bo]) expectRefusal(await member.run("/join", { team: "Blues" }), "one team only");
  expect((await club.league()).teams.map(({ members }) => members)).toEqual([[ann.id], [], []]);
});

test.each([
  ["SendMessages", false],
  ["ViewChannel", false],
  ["SendMessagesInThreads", true],
])("without %s, an organiser cannot point a league at a channel", async (permission, isThread) => {
  const club = await openClub();
  const [ann] = club.members("Ann");
  const news = club.discord.addChannel(club.guild);
  const { id } = isThread ? club.discord.addChannel(club.guild, { type: THREAD, parent_id: news.id }) : news;
  club.discord.denyMember(ann, news, permission);
  const cup = { name: "Cup", teams: "A, B" };
  expectRefusal(await ann.run("/league create", { ...cup, channel: id }), "cannot post in that channel");
  expect(await club.league()).toBeUndefined();

  await ann.run("/league create", cup);
  expectRefusal(await ann.run("/league settings", { channel: id }), "cannot post in that channel");
  expect((await club.league()).channelId).toBe(club.channel.id);
  await club.boss.run("/league settings", { channel: id });
  expect((await club.league()).channelId).toBe(id);
});
