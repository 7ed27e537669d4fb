import { describe, expect, test } from "vitest";
import { BOSS, buttonOf, Desk, memberOf } from "../support/desk.js";
import { kindsOf, openOnlineLeague, pingedIn, playerList, postsOf } from "../support/online.js";

const [ann, bo, cy] = [101, 201, 202].map((id) => memberOf(id));
const membersOf = (desk, index = 0) => desk.league.teams[index].members;

/** For a command that asks whether the member is sure. */
const confirm = async (desk, member, path) => desk.press(member, (await desk.must(member, path)).buttons[0].id);

async function openSignUp(options) {
  const desk = new Desk();
  await desk.create(options);
  return desk;
}

describe("a captain", () => {
  test("asks members in, who join only by their own press", async () => {
    const { desk } = await openOnlineLeague();
    const invitation = await desk.must(ann, "/team add", { members: `<@${bo.id}> <@${cy.id}>` });
    expect(pingedIn(invitation)).toEqual([bo.id, cy.id]);
    expect(membersOf(desk)).toEqual([ann.id]);
    const accept = buttonOf(invitation, "team-accept");
    expect((await desk.press(memberOf(999), accept)).isRefused).toBe(true);
    await desk.press(bo, accept);
    await desk.press(cy, buttonOf(invitation, "team-decline"));
    expect((await desk.press(cy, accept)).isRefused).toBe(true);
    expect(membersOf(desk)).toEqual([ann.id, bo.id]);
  });

  test("asks the same member twice a day, and nobody who plays elsewhere", async () => {
    const { desk, wait } = await openOnlineLeague();
    const ask = async (members) => (await desk.run(ann, "/team add", { members })).isRefused;
    expect([await ask("<@201>"), await ask("<@201>"), await ask("<@201>")]).toEqual([false, false, true]);
    expect([await ask("<@102>"), await ask("<@&50>")]).toEqual([true, true]);
    await wait(24);
    expect(await ask("<@201>")).toBe(false);
  });

  test("hands over, and can then be taken out", async () => {
    const { desk, organise } = await openOnlineLeague();
    await organise("team link", { team: "P1", members: `<@${bo.id}>` });
    expect((await desk.run(bo, "/team remove", { members: `<@${ann.id}>` })).content).toContain("Only the captain");
    expect((await desk.run(ann, "/team captain", { member: cy.id })).isRefused).toBe(true);
    await desk.must(ann, "/team captain", { member: bo.id });
    expect(pingedIn(await desk.must(bo, "/team remove", { members: `<@${ann.id}>` }))).toEqual([ann.id]);
    expect(membersOf(desk)).toEqual([bo.id]);
  });
});

describe("being entered", () => {
  test("by a stranger is told, and can be declined", async () => {
    const desk = await openSignUp();
    const [notice] = postsOf(await desk.must(ann, "/join", { team: "Reds", members: `<@${bo.id}>` }), "entered");
    expect(pingedIn(notice)).toEqual([bo.id]);
    await desk.press(bo, buttonOf(notice, "team-decline"));
    expect(membersOf(desk)).toEqual([ann.id]);
    await desk.must(bo, "/join");
  });

  test("cannot be repeated to ping somebody all day", async () => {
    const desk = await openSignUp();
    for (const team of ["A", "B", "C", "D"]) {
      await desk.run(ann, "/join", { team, members: `<@${bo.id}>` });
      for (const member of [bo, ann]) await desk.press(member, `leave:${desk.league.id}`);
    }
    expect(postsOf(desk, "entered")).toHaveLength(2);
  });

  test("by an organiser is told too", async () => {
    const { organise } = await openOnlineLeague();
    const reply = await organise("team link", { team: "P1", members: `<@${bo.id}>` });
    expect(pingedIn(...postsOf(reply, "entered"))).toEqual([bo.id]);
  });

  test("with a role lends the team its name, and no more", async () => {
    const desk = await openSignUp();
    await desk.must(ann, "/join", { team: "<@&50>" });
    expect(desk.league.teams).toMatchObject([{ name: "Role 50", members: [ann.id] }]);
    expect(desk.league.teams[0].roleId).toBeUndefined();
  });
});

describe("leaving", () => {
  test("passes the captaincy on, and the last member takes the team along", async () => {
    const { desk, organise } = await openOnlineLeague();
    await organise("team link", { team: "P1", members: `<@${bo.id}>` });
    expect(kindsOf((await confirm(desk, ann, "/team leave")).posts)).toEqual([]);
    expect(membersOf(desk)).toEqual([bo.id]);
    expect((await desk.run(bo, "/team leave")).content).toContain("last member");
    expect(pingedIn(...postsOf(await confirm(desk, bo, "/team leave"), "team-empty"))).toContain(BOSS.id);
    expect(desk.league.teams[0].withdrawn).toBeDefined();
  });

  test("a team that a stranger has claimed withdraws nobody, and the organisers hear of both", async () => {
    const desk = await openSignUp({ teams: "Reds, Blues, Greens" });
    expect(pingedIn(...postsOf(await desk.must(ann, "/join", { team: "Reds" }), "claimed"))).toEqual([BOSS.id]);
    expect(pingedIn(...postsOf(await confirm(desk, ann, "/team leave"), "team-empty"))).toEqual([BOSS.id]);
    expect(desk.league.teams[0].withdrawn).toBeUndefined();
    await desk.must(ann, "/join", { team: "Blues" });
    await confirm(desk, ann, "/team leave");
    expect((await desk.run(ann, "/join", { team: "Greens" })).content).toContain("2 times within a day");
  });

  test("frees a place, which the organiser gives to the waiting list with one press", async () => {
    const desk = await openSignUp({ "max-teams": 3 });
    for (const id of [101, 102, 103, 104]) await desk.must(memberOf(id), "/join");
    await desk.must(BOSS, "/league start");
    const [offer] = postsOf(await confirm(desk, ann, "/team leave"), "place-free");
    expect(pingedIn(offer)).toEqual([BOSS.id]);
    expect((await desk.press(memberOf(104), buttonOf(offer, "admit"))).isRefused).toBe(true);
    await desk.press(BOSS, buttonOf(offer, "admit"));
    expect(desk.league.waiting).toEqual([]);
    expect(desk.league.teams[0]).toMatchObject({ members: ["104"] });
    expect(desk.league.games.filter(({ result }) => result)).toEqual([]);
    expect((await desk.press(BOSS, buttonOf(offer, "admit"))).content).toContain("That place is taken");
  });
});

describe("a ban", () => {
  test("outlasts /forget-me as a hash, and holds in the next season until it is lifted", async () => {
    const { desk, organise } = await openOnlineLeague({ teams: playerList(5) });
    const troll = memberOf("424242424242424242");
    await organise("team link", { team: "P1", members: `<@${troll.id}>` });
    await desk.must(BOSS, "/team ban", { member: troll.id });
    expect(membersOf(desk)).toEqual([ann.id]);
    await confirm(desk, troll, "/forget-me");
    expect(JSON.stringify(desk.league)).not.toContain(troll.id);
    expect((await desk.run(ann, "/team add", { members: `<@${troll.id}>` })).content).toContain("is banned");
    await organise("end");
    await organise("next-season", { "sign-up": true });
    expect((await desk.run(troll, "/join")).content).toContain("have banned you");
    expect((await desk.run(bo, "/join", { team: "Reds", members: `<@${troll.id}>` })).content).toContain("is banned");
    await desk.must(BOSS, "/team ban", { member: troll.id, remove: true, league: desk.league.name });
    await desk.must(troll, "/join");
  });

  test("has another hash in another league, and can be undone", async () => {
    const [one, other] = [await openOnlineLeague(), await openOnlineLeague()];
    for (const { desk } of [one, other]) await desk.must(BOSS, "/team ban", { member: ann.id });
    expect(one.desk.league.bans.hashes).not.toEqual(other.desk.league.bans.hashes);
    await one.organise("undo");
    expect(one.desk.league.bans).toBeUndefined();
    expect(one.desk.league.teams[0]).toEqual({ id: 1, name: "P1", members: [ann.id] });
  });
});
