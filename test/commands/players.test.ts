// Players' tallies: given with a result, corrected with it, shown, and forgotten.
import { describe, expect, test } from "vitest";
import { rankPlayers } from "../../src/league/records/players.js";
import { scoreForm } from "../../src/views/chat/results.js";
import { leagueJson } from "../../src/views/page/json.js";
import { publicSeason } from "../../src/views/page/public-season.js";
import { textIn } from "../../src/views/text/index.js";
import { BOSS, buttonOf, memberOf } from "../support/desk.js";
import { openOnlineLeague } from "../support/online.js";
import { ANN, BO, DI, openSeason, textOf } from "../support/season.js";

const totalsIn = ({ league }) =>
  rankPlayers(league)
    .map(({ name, count }) => `${name} ${count}`)
    .join(", ");

/** Ann's games are #1 at Di's, #4 at Cy's and #6 against Bo, and their evenings have passed. */
async function openPlayed(options) {
  const season = await openSeason(options);
  await season.desk.at("2027-01-19T22:00Z");
  const report = (member, score, players, game = 1) =>
    season.desk.run(member, "/report", { match: `#${game}`, score, players });
  return {
    ...season,
    report,
    set: (score, players, game = 1) =>
      season.desk.run(BOSS, "/league result set", { match: `#${game}`, score, players }),
  };
}

test("names find those that the team has used, and no other team's", async () => {
  const { desk, report } = await openPlayed();
  await report(ANN, "4-1", "Kit Müller 2, Sam Lee, Samira");
  await report(DI, "1-4", "Kit");
  await report(ANN, "5-0", "kit, K. Mueller, muller kit, Sam, Tim", 4);
  expect(totalsIn(desk)).toBe("Kit Müller 5, Sam Lee 2, Kit 1, Samira 1, Tim 1");
  const doubted = await report(ANN, "3-0", "Kit Jones, Samirra, Tom", 6);
  expect(doubted.content).toContain("**Samirra** is a new name. If you meant **Samira**");
  expect((await report(ANN, "5-0", "Kit", 4)).content).toMatch(/^❌.*Kit Müller, Kit Jones/);
  await report(ANN, "3-0", "Samira", 6);
  expect(totalsIn(desk)).toMatch(/^Kit Müller 5, Sam Lee 2, Samira 2, Kit 1, Tim 1$/);
});

test.for([
  ["1-0", "Kit 2", "add up to 2, but the team scored 1"],
  ["1-0", "Kit, kit", "add up to 2"],
  ["1-0", "Kit & Lou", "add up to 2"],
  ["1-0", "Kit & Kit 1/1", "add up to 2"],
  ["1-1 (4-3 pens)", "Kit 2", "the team scored 1"],
  ["3-0", "Kit 1½", "cannot read"],
  ["win", "Kit", "Players go with the score"],
  ["forfeit", "Kit", "Players go with the score"],
  ["3-1", "Kit; Di: Max", "give their own players"],
  ["3-1", "Bo: Max", "not one side"],
])("%s with %s is refused, and enters nothing", async ([score, players, said]) => {
  const { desk, report } = await openPlayed();
  const { content } = await report(ANN, score, players);
  expect([content, desk.game(1).result, desk.game(1).tallies]).toEqual([
    expect.stringContaining(said),
    undefined,
    undefined,
  ]);
});

test("rubbers give a percentage, and a doubles pair shares its own", async () => {
  const { desk, report } = await openPlayed({ scoring: "team-match" });
  const typed = "Kit 3/3, Lou 2/3, Kit & Lou 1/1, Max 0/3";
  expect((await report(ANN, "6-4", typed)).content).toContain(typed);
  await report(DI, "4-6", "Jo 3/3");
  expect((await desk.run(BO, "/standings", { view: "players" })).panel.split("\n")).toEqual([
    "`1.` **Kit** · 4/4 · 100% · Ann",
    "`2.` **Jo** · 3/3 · 100% · Di",
    "`3.` **Lou** · 3/4 · 75% · Ann",
    "`4.` **Max** · 0/3 · 0% · Ann",
  ]);
});

describe("with their result", () => {
  test("they stay while they fit a correction, go with a word when they do not, and come back by undo", async () => {
    const { desk, report, set, organise } = await openPlayed();
    await report(ANN, "3-1", "Kit 2, Lou");
    await report(ANN, "4-1");
    expect(totalsIn(desk)).toBe("Kit 2, Lou 1");
    expect((await set("1-2")).content).toContain("The players of **Ann** no longer fit");
    expect(totalsIn(desk)).toBe("");
    await organise("undo");
    expect(totalsIn(desk)).toBe("Kit 2, Lou 1");
  });

  test.for([
    ["taken back", ({ report }) => report(ANN, "undo")],
    ["cleared", ({ organise }) => organise("result clear", { match: "#1" })],
    ["cancelled", ({ set }) => set("cancelled")],
    ["forfeited", ({ organise }) => organise("result forfeit", { match: "#1", absent: "home" })],
    ["emptied", ({ report }) => report(ANN, "3-1", "none")],
  ])("they are gone once it is %s", async ([, act]) => {
    const season = await openPlayed();
    await season.report(ANN, "3-1", "Kit 2");
    await act(season);
    expect(season.desk.game(1).tallies).toBeUndefined();
  });

  test("those of a claim count only once the claim does", async () => {
    const { desk, report, set } = await openPlayed();
    await report(ANN, "3-1", "Kit 3");
    expect((await report(DI, "4-3", "Max 4")).content).toContain("These count once the score does");
    expect(totalsIn(desk)).toBe("Kit 3");
    const upheld = desk.copy();
    await set("4-3");
    await upheld.must(BOSS, "/league result set", { match: "#1", score: "1-3" });
    expect([totalsIn(desk), totalsIn(upheld), upheld.game(1).tallies.home]).toEqual([
      "Max 4, Kit 3",
      "Kit 3",
      undefined,
    ]);
  });

  test("those of a held report wait for the other side", async () => {
    const { desk, sideOf } = await openOnlineLeague();
    const held = await desk.must(sideOf("home", 3), "/report", { match: "#3", score: "2-0", players: "Kit 2" });
    const denied = desk.copy();
    expect(totalsIn(desk)).toBe("");
    await desk.press(sideOf("away", 3), buttonOf(held, "confirm"));
    await denied.press(sideOf("away", 3), buttonOf(held, "dispute"));
    expect([totalsIn(desk), denied.game(3).tallies]).toEqual(["Kit 2", undefined]);
  });

  test("an annulled team's games count for no player", async () => {
    const { desk, report, organise } = await openPlayed();
    await report(ANN, "3-1", "Kit 2");
    await report(ANN, "1-0", "Kit", 4);
    await organise("team withdraw", { team: "Di", results: "annulled" });
    expect(totalsIn(desk)).toBe("Kit 1");
  });
});

test("a later change is public, in the history, and limited", async () => {
  const { desk, report } = await openPlayed();
  await report(ANN, "9-1", "Kit");
  expect((await report(ANN, "9-1", "Kit")).kind).toBe("private");
  for (const count of [2, 3, 4, 5]) expect((await report(ANN, "9-1", `Kit ${count}`)).kind).toBe("public");
  expect((await report(ANN, "9-1", "Kit 9")).content).toContain("5 times");
  expect(textOf(await desk.run(BO, "/history"))).toContain("gave the players of");
});

test("an organiser's list stands, and so does one that is two days old, but a missing one can be added", async () => {
  const { desk, report, set } = await openPlayed();
  await report(ANN, "3-1", "Ann 3");
  await set("1-3", "away: Kit 2, og");
  await report(ANN, "1-0", "Lou", 4);
  await desk.at("2027-01-21T23:00Z");
  for (const refused of [await report(ANN, "3-1", "Ann 3"), await report(ANN, "1-0", "Ann", 4)])
    expect(refused.content).toContain("are settled");
  await report(DI, "1-3", "Max");
  expect(totalsIn(desk)).toBe("Kit 2, Lou 1, Max 1");
});

test("an organiser gives both sides' lists, and a side those of an opponent that is not in the server", async () => {
  const { desk, report, set, organise } = await openPlayed();
  expect((await set("2-1", "Max")).content).toContain("cannot tell whom");
  await set("2-1", "Max 2; Kit");
  await set("1-1", "Kit", 4);
  await set("0-1", "Jo", 2);
  await organise("team unlink", { team: "Bo" });
  await report(ANN, "1-1", "Kit; Bo: Pat", 6);
  expect(rankPlayers(desk.league).map(({ name, team, count }) => `${name} ${team.name} ${count}`)).toEqual([
    "Kit Ann 3",
    "Max Di 2",
    "Jo Cy 1",
    "Pat Bo 1",
  ]);
});

test("a question's button carries them, or says that it cannot, and the form asks once the league has any", async () => {
  const { desk } = await openPlayed();
  const fieldsAsked = () => scoreForm(desk.league, desk.game(4), "away", textIn("en")).fields.map(({ id }) => id);
  expect(fieldsAsked()).toEqual(["score"]);
  const long = await desk.run(ANN, "/report", { score: "3-1", players: `${"K".repeat(40)}, ${"L".repeat(40)}` });
  expect(long.content).toContain("Your players are not kept yet");
  const question = await desk.run(ANN, "/report", { score: "3-1", players: "Kit: 2" });
  await desk.press(ANN, question.buttons[0].id);
  expect(fieldsAsked()).toEqual(["score", "players"]);
  await desk.press(ANN, `score-entered:${desk.league.id}:4`, { score: "1-0", players: "kit" });
  expect(totalsIn(desk)).toBe("Kit 3");
});

test("the list pages, and the page, its JSON and the export show names as text and no ids", async () => {
  const { desk, report, organise } = await openPlayed();
  const member = "123456789012345678";
  const others = Array.from({ length: 27 }, (_, index) => `P${index}x`);
  await report(ANN, "40-1", [`<@${member}> 5`, "=1*1 4", "*Kit* & 'co' 3", ...others.slice(1)].join(", "));
  const first = await desk.run(BO, "/standings", { view: "players" });
  expect(first.panel).toContain("\\*Kit\\*");
  expect((await desk.press(BO, first.buttons.at(-1).id)).panel.split("\n")).toHaveLength(6);
  const [csv, page] = [await organise("export", { what: "players" }), await organise("export", { what: "page" })].map(
    ({ files }) => String(files[0].data),
  );
  expect(csv).toContain("2,'=1*1,Ann,4");
  expect(page).toMatch(/id="players"[^$]*&#39;co&#39;/);
  const json = leagueJson(publicSeason(desk.league));
  expect(JSON.parse(json).players[1]).toEqual({ position: 2, name: "=1*1", team: "Ann", teamId: 1, total: 4 });
  expect(page + json).not.toContain(member);
});

describe("/forget-me", () => {
  const named = (member, name) => ({ ...member, name });

  test("reaches a mention and the member's typed name, also in what undo keeps", async () => {
    const { desk, report, set } = await openPlayed();
    await report(ANN, "3-1", "<@101>, Kit, Lou");
    await report(DI, "1-3", "Kit");
    await set("1-0");
    await report(ANN, "1-0", "member 101 1", 4);
    await desk.press(named(ANN, "Kit Smith"), "forget");
    const stored = JSON.stringify([
      desk.league.undo.flatMap(({ games }) => games.map(({ before }) => before.tallies.away)),
      desk.game(4),
    ]);
    expect(stored).not.toMatch(/101|Kit/);
    expect([stored.includes("Lou"), totalsIn(desk)]).toEqual([true, "Former player 1 1, Kit 1"]);
  });

  test("reaches a member without a team by their very name, but no rival who takes it", async () => {
    const { desk, report } = await openPlayed();
    await report(ANN, "3-1", "Kit Smith 2");
    for (const member of [named(BO, "Kit Smith"), named(memberOf(900), "Kit")]) await desk.press(member, "forget");
    expect(totalsIn(desk)).toBe("Kit Smith 2");
    expect((await desk.press(named(memberOf(900), "kit smith"), "forget")).content).toContain("1 league");
    expect(totalsIn(desk)).toBe("Former player 1 2");
  });

  test("with a name, removes only that, for the team and for organisers", async () => {
    const { desk, report } = await openPlayed();
    await report(ANN, "3-1", "Kit 2, Lou");
    const forget = async (member, name) =>
      desk.press(member, buttonOf(await desk.run(member, "/forget-me", { name }), "forget-name"));
    expect((await forget(DI, "Kit")).content).toContain("None of your teams");
    await forget(ANN, "kit");
    await forget(BOSS, "Lou");
    expect([totalsIn(desk), desk.league.teams[0].members]).toEqual(["Former player 1 2, Former player 2 1", [ANN.id]]);
  });
});
