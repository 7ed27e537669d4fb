import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { proofsOf } from "../../src/league/results/evidence.js";
import { expectRefusal, firstEvening } from "../support/club.js";
import { BOSS, buttonOf } from "../support/desk.js";
import { openOnlineLeague, pingedIn, postsOf } from "../support/online.js";
import { textOf } from "../support/season.js";

const PNG = Buffer.from("89504e470d0a1a0a0000000d", "hex");
const linksIn = (league) => proofsOf(league, 1).map(({ proof }) => proof.link);

describe("a link", () => {
  test.each([
    ["3-1 https://example.org/r/2-0", "https://example.org/r/2-0"],
    ["https://example.org/r?t=1:30 3-1", "https://example.org/r?t=1:30"],
    ["3-1, <https://example.org/r>", "https://example.org/r"],
    ["3-1 (www.example.org/r)", "https://www.example.org/r"],
    ["3-1 https://example.org/#`@everyone`", "https://example.org/#%60@everyone%60"],
  ])("%s", async (typed, link) => {
    const { desk, report, home, away } = await openOnlineLeague();
    await report(home, typed);
    expect(desk.game(1).result.verdict.score).toEqual([3, 1]);
    expect(linksIn(desk.league)).toEqual([link]);
    expect(textOf(await desk.run(away, "/history"))).toContain(`\`${link}\``);
  });

  test.each([
    ["https://example.org/r", "Give the score first"],
    ["3-1 https://example.org/1 https://example.org/2", "one link at a time"],
    [`3-1 https://example.org/${"a".repeat(300)}`, "at most 300"],
    ["3-1 https://[", "cannot keep that link"],
    ["3-1 javascript:alert(1)", "❌"],
  ])("that is refused enters nothing: %#", async (typed, phrase) => {
    const { desk, report, home } = await openOnlineLeague();
    expect((await report(home, typed)).content).toContain(phrase);
    expect(desk.league.history.filter(({ match }) => match === 1)).toEqual([]);
  });

  test("a side gives seven, and /forget-me takes its own away", async () => {
    const { desk, report, home, away } = await openOnlineLeague();
    for (const number of range(1, 8)) await report(home, `3-1 https://example.org/${number}`);
    expect(linksIn(desk.league)).toHaveLength(7);
    await report(away, "1-3 https://example.org/mine");
    const question = await desk.run(home, "/forget-me");
    await desk.press(home, question.buttons[0].id);
    expect(linksIn(desk.league)).toEqual(["https://example.org/mine"]);
  });
});

describe("a picture", () => {
  test("is posted in the league's channel, and /history leads there after a restart", async () => {
    const { club, ann, bo } = await firstEvening();
    await ann.run("/report", { score: "3-1", proof: PNG });
    const post = club.posts().find(({ files }) => files?.some(({ name }) => name.startsWith("proof-")));
    expect(post.files.map(({ name, data }) => [name.split(".")[1], data])).toEqual([["png", PNG]]);
    await club.restart();
    expect((await bo.run("/history")).text).toContain(
      `/channels/${club.guild.id}/${club.channel.id}/${post.message.id}`,
    );
  });

  test("that is too large is not fetched, and with any other file nothing is entered", async () => {
    const { club, ann } = await firstEvening();
    const large = Buffer.concat([PNG], 8 * 2 ** 20 + 1);
    expectRefusal(await ann.run("/report", { score: "3-1", proof: large }), "8 MB");
    expect(club.discord.requests.filter((route) => route.includes("/files/"))).toEqual([]);
    expectRefusal(await ann.run("/report", { score: "3-1", proof: Buffer.from("<svg/>") }), "no PNG");
    expect(await club.results()).toEqual([]);
  });

  test("that Discord refuses costs no result, and the player is told", async () => {
    const { club, ann } = await firstEvening();
    club.discord.refusals.serversWithoutUploads.add(club.guild.id);
    expect((await ann.run("/report", { score: "3-1", proof: PNG })).text).toContain("it is not kept");
    expect(await club.results()).toHaveLength(1);
  });
});

describe("a dispute", () => {
  async function dispute() {
    const online = await openOnlineLeague();
    const { desk, report, home, away } = online;
    const reply = await desk.press(away, buttonOf(await report(home, "3-1"), "dispute"));
    const explain = (reason) => desk.press(away, `reason-entered:${desk.league.id}:1`, { reason });
    return { ...online, reply, explain, notice: postsOf(desk, "dispute")[0] };
  }

  test("grows by its reasons, claims and proofs, and pings no more", async () => {
    const { desk, reply, explain, notice, report, away, wait } = await dispute();
    expect(desk.game(1).result.state).toBe("disputed");
    expect((await desk.press(away, buttonOf(reply, "explain"))).kind).toBe("form");
    await explain("**I** won\n# @everyone");
    await report(away, "2-0 https://example.org/r");
    await wait(1);
    expect(postsOf(desk, "dispute")).toHaveLength(1);
    expect(notice.edited.content).toMatch(/\\\*\\\*I\\\*\\\* won .*\n.*example\.org/);
    expect(notice.edited.buttons.filter(({ id }) => id.startsWith("settle:"))).toHaveLength(2);
    expect(textOf(await desk.run(away, "/history"))).toContain("won");
  });

  test("takes three reasons from a side, each of a sentence or two", async () => {
    const { explain } = await dispute();
    const refusals = [];
    for (const reason of [" ", "a".repeat(201), "One", "Two", "Three", "Four"])
      refusals.push((await explain(reason)).isRefused);
    expect(refusals).toEqual([true, true, false, false, false, true]);
  });

  test("is settled for a claim only while that is claimed", async () => {
    const { desk, notice, report, home, away, wait } = await dispute();
    const pressClaim = async (score) => {
      await report(away, score);
      await wait(1);
      const { id } = notice.edited.buttons.find(({ label }) => label.includes(score.replace("-", "–")));
      return () => desk.press(BOSS, id);
    };
    const [earlier, later] = [await pressClaim("2-0"), await pressClaim("9-0")];
    expect((await earlier()).content).toContain("Nobody claims that any more");
    expect(pingedIn(await later())).toEqual([home.id, away.id].sort());
    expect(desk.game(1).result).toMatchObject({ state: "decided", verdict: { score: [0, 9] } });
  });
});

test("a win for a week that has not opened stays out of the table until it is confirmed from /next", async () => {
  const { desk, sideOf } = await openOnlineLeague();
  const reply = await desk.run(sideOf("home", 6), "/report", { match: "#6", score: "5-0" });
  expect(pingedIn(reply)).toEqual([sideOf("away", 6).id]);
  await desk.at("2027-01-20T12:00Z");
  expect(desk.game(6).result).toBeUndefined();
  await desk.press(sideOf("away", 6), buttonOf(await desk.run(sideOf("away", 6), "/next"), "confirm"));
  expect(desk.game(6).result).toMatchObject({ state: "confirmed", verdict: { score: [5, 0] } });
});
