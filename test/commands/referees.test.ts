import { describe, expect, test } from "vitest";
import { groupBy, range } from "../../src/base/lists.js";
import { findGamesUnderWay } from "../../src/league/day/outlook.js";
import { at, decide, gamesOf, player, postsOf, tournament } from "../support/day.js";
import { BOSS, buttonOf, Desk, fileOf, memberOf } from "../support/desk.js";

const [ZOE, YAN] = [memberOf(90), memberOf(91)];

async function refereed(count, who, options) {
  const desk = await tournament(count, options);
  await desk.must(BOSS, "/day referees", { who });
  return desk;
}

function expectFair(desk, refereeCount) {
  const games = gamesOf(desk, ({ result, home }) => home && !result?.verdict.forfeit);
  const counts = [...groupBy(games, ({ referee }) => referee.team ?? referee.member).values()].map(
    ({ length }) => length,
  );
  expect(Math.max(...counts) - (counts.length < refereeCount ? 0 : Math.min(...counts))).toBeLessThanOrEqual(1);
  for (const together of groupBy(games, ({ start }) => start).values()) {
    const busy = together.flatMap(({ home, away, referee }) => [home, away, referee.team ?? referee.member]);
    expect(new Set(busy).size).toBe(busy.length);
  }
}

describe("the duties are shared to within one", () => {
  test.each([
    [3, 1],
    [6, 2],
    [7, 2],
    [12, 4],
    [13, 3],
    [8, 4],
  ])("among %i players on %i courts", async (count, courts) => {
    expectFair(await refereed(count, "players", { courts: String(courts) }), count);
  });

  test("among players on league evenings", async () => {
    const options = { days: "sat", time: "18:00, 19:00, 20:00", courts: "2", "games-per-day": undefined };
    const desk = await refereed(11, "players", options);
    expectFair(desk, 11);
    for (const games of groupBy(gamesOf(desk), ({ date }) => date).values())
      for (const { referee } of games) expect(games.flatMap(({ home, away }) => [home, away])).toContain(referee.team);
  });

  test("among members, of whom one plays", async () => {
    const desk = await refereed(6, "<@90>, <@91> and <@101>");
    expectFair(desk, 3);
    for (const { start } of gamesOf(desk, ({ referee }) => referee.member === "101"))
      expect(gamesOf(desk).filter((game) => game.start === start && [game.home, game.away].includes(1))).toEqual([]);
  });

  test("after a withdrawal and a late entry, and a delay changes none", async () => {
    const desk = await refereed(8, "players", { courts: "2" });
    await desk.must(BOSS, "/league team withdraw", { team: "P3" });
    expectFair(desk, 7);
    await desk.must(BOSS, "/league team add", { name: "Late" });
    expectFair(desk, 8);
    const duties = gamesOf(desk).map(({ referee }) => referee);
    await desk.at(at("10:05"));
    await desk.must(BOSS, "/day delay", { time: "20 min" });
    expect(gamesOf(desk).map(({ referee }) => referee)).toEqual(duties);
  });
});

test("too few referees are pointed out, and `off` and undo take them away", async () => {
  const desk = await tournament(4, { courts: "2" });
  const reply = await desk.must(BOSS, "/day referees", { who: "<@90>" });
  expect(reply.content).toContain("Nobody is free to referee 3 games");
  await desk.press(BOSS, buttonOf(reply, "undo"));
  expect(gamesOf(desk).flatMap(({ referee }) => referee ?? [])).toEqual([]);
  for (const who of ["<@90>", "off"]) await desk.must(BOSS, "/day referees", { who });
  expect(gamesOf(desk).flatMap(({ referee }) => referee ?? [])).toEqual([]);
});

test("a name that is no member, a role, and players without a timetable are refused", async () => {
  const desk = new Desk();
  await desk.create({ teams: "A, B, C, D" });
  for (const who of ["Zoe", "<@&7>"])
    expect((await desk.run(BOSS, "/day referees", { who })).content).toContain("is no member");
  expect((await desk.run(BOSS, "/day referees", { who: "players" })).content).toContain("Name members as referees");
});

test("a referee is pinged with the games, sees them in /next, and is in the export", async () => {
  const desk = await refereed(3, "<@90>");
  await desk.at(at("09:00"));
  expect(postsOf(desk, "announcement")[0].pings.users).toContain("90");
  expect((await desk.must(ZOE, "/next")).content.match(/To referee/g)).toHaveLength(3);
  const { files } = await desk.must(BOSS, "/league export", { what: "fixtures" });
  expect(
    String(files[0].data)
      .trim()
      .split(/\r?\n/)
      .map((row) => row.split(",").at(-1)),
  ).toEqual(["referee", ...Array(3).fill("Member 90")]);
});

test("in a night played when ready, a player referees until the result is in, and is not called meanwhile", async () => {
  const desk = await refereed(7, "players", { time: "10:00 when ready", courts: "3" });
  await desk.at(at("10:00"));
  for (let left = 21; left > 0; left--) {
    const on = gamesOf(desk).filter(({ calledFor }) => calledFor);
    const busy = on.flatMap(({ home, away, referee }) => [home, away, referee.team]);
    expect(new Set(busy).size).toBe(busy.length);
    await desk.at(desk.now + (left % 4) * 600_000);
    await decide(desk, on[left % on.length]);
  }
  expect(gamesOf(desk)).toEqual([]);
});

describe("a referee's result", () => {
  const report = (desk, member, score, game) => desk.run(member, "/report", { score, match: game && `#${game.id}` });

  async function firstGameOn() {
    const desk = await refereed(4, "<@90> <@91>");
    await desk.at(at("10:20"));
    return { desk, games: gamesOf(desk) };
  }

  test("reads home first, overrules a side's report, can be corrected by the referee, and disputed by a side", async () => {
    const {
      desk,
      games: [game],
    } = await firstGameOn();
    await report(desk, player(game.away), "5-0", game);
    expect((await report(desk, ZOE, "2-1", game)).content).toContain("Entered by the referee");
    const corrected = await report(desk, ZOE, "3-1", game);
    expect(desk.game(game.id).result).toMatchObject({ state: "decided", verdict: { score: [3, 1] } });
    expect((await desk.must(ZOE, "/history")).panel).toContain("<@90> entered as referee");
    expect(buttonOf(corrected, "undo")).toBeUndefined();
    await desk.press(player(game.away), buttonOf(corrected, "dispute"));
    expect((await report(desk, ZOE, "4-1", game)).content).toContain("only an organiser can change it");
  });

  test("needs no game named, by command or by the post's button, and may be a forfeit", async () => {
    const { desk, games } = await firstGameOn();
    expect((await desk.press(ZOE, buttonOf(postsOf(desk, "announcement")[0], "report"))).kind).toBe("form");
    expect((await report(desk, ZOE, "no show")).content).toContain("`+/-`");
    await report(desk, ZOE, "+/-");
    expect(desk.game(games[0].id).result.verdict).toMatchObject({ outcome: "home", forfeit: true });
    expect((await report(desk, ZOE, "2-1")).content).toContain("Which game");
  });

  test("is refused for another's game, another day, an organiser's decision, and a cancellation", async () => {
    const early = await refereed(4, "<@90> <@91>");
    expect((await report(early, ZOE, "1-0", gamesOf(early)[0])).content).toContain("has not begun");
    const {
      desk,
      games: [game],
    } = await firstGameOn();
    expect((await report(desk, YAN, "1-0", game)).content).toContain("Only the two sides");
    expect((await report(desk, ZOE, "cancel", game)).isRefused).toBe(true);
    await decide(desk, game, "1-0");
    expect((await report(desk, ZOE, "0-1", game)).isRefused).toBe(true);
    expect((await desk.run(ZOE, "/reschedule", { match: "#2", when: "sunday 10:00" })).isRefused).toBe(true);
  });

  test("is not guessed where a player may also mean his own game", async () => {
    const desk = await refereed(3, "players");
    const [first, second] = gamesOf(desk);
    await desk.at(at("10:10"));
    await report(desk, player(first.referee.team), "2-0");
    expect(desk.game(first.id).result.state).toBe("decided");
    await desk.must(BOSS, "/league result clear", { match: `#${first.id}` });
    await desk.at(at("10:40"));
    const asked = await report(desk, player(second.referee.team), "4-3");
    await desk.press(player(second.referee.team), asked.buttons[1].id);
    expect([desk.game(first.id).result, desk.game(second.id).result.verdict.score]).toEqual([undefined, [4, 3]]);
  });
});

test("/forget-me reaches a referee, also in what undo keeps, and the others take over", async () => {
  const desk = await refereed(4, "<@90> <@91>");
  await desk.at(at("10:20"));
  await desk.must(ZOE, "/report", { score: "1-0" });
  await desk.must(BOSS, "/day delay", { time: "10 min" });
  await desk.press(ZOE, "forget");
  expect([JSON.stringify(desk.league).includes('"90"'), JSON.stringify(desk.league).includes("Member 90")]).toEqual([
    false,
    false,
  ]);
  expect(new Set(gamesOf(desk).map(({ referee }) => referee.member))).toEqual(new Set(["91"]));
});

test("on a late day, a game is not on while its referee still plays", async () => {
  const desk = await refereed(9, "players", { courts: "3" });
  const games = gamesOf(desk);
  await desk.at(at("10:40"));
  for (const game of games.slice(0, 2)) await decide(desk, game);
  const busy = findGamesUnderWay(desk.league, desk.now).flatMap(({ home, away, referee }) => [
    home,
    away,
    referee.team,
  ]);
  expect([busy.length > 0, new Set(busy).size]).toEqual([true, busy.length]);
});

test("no team is given a semi-final while it may reach the other", async () => {
  const desk = await refereed(8, "players", { system: "knockout", courts: "2" });
  const quarterFinals = gamesOf(desk).slice(0, 4);
  const waiting = desk.league.games.find(({ home }) => !home).tie.sources.map(({ winnerOf }) => winnerOf);
  const first = quarterFinals.filter(({ id }) => waiting.includes(id));
  for (const game of first) await decide(desk, game);
  const semiFinal = gamesOf(desk).find(({ round, home }) => round === 2 && home);
  expect(first.map(({ away }) => away)).toContain(semiFinal.referee.team);
});

test.each(["en", "de"])("an export with referees is still read literally, in %s", async (language) => {
  const desk = await tournament(4, { language, playoffs: 2 });
  await desk.must(BOSS, "/day referees", { who: "<@90>" });
  const [first, second] = gamesOf(desk);
  await decide(desk, first, "0-0");
  await desk.must(BOSS, "/league move", { match: `#${second.id}`, when: "postponed" });
  const [{ data }] = (await desk.must(BOSS, "/league export", { what: "fixtures" })).files;
  const again = new Desk();
  await again.must(BOSS, "/league create", { name: "Again", file: fileOf(Buffer.from(data).toString()) });
  const statesOf = (one) =>
    gamesOf(one, ({ tie }) => !tie).map(({ start, slot, result }) => [start, slot.kind, result?.verdict.score]);
  expect(statesOf(again)).toEqual(statesOf(desk));
});

test("a referee whom an early result frees takes the game of another round that had none", async () => {
  const desk = await refereed(5, "<@90>", {
    time: "19:00",
    days: "sat",
    courts: undefined,
    "games-per-day": undefined,
  });
  const [first, , moved] = gamesOf(desk);
  await desk.must(BOSS, "/league move", { match: `#${first.id}`, when: "2027-03-03 19:00" });
  await desk.must(BOSS, "/league move", { match: `#${moved.id}`, when: "2027-03-03 19:30" });
  const together = () => gamesOf(desk).filter(({ date }) => date === "2027-03-03");
  expect([first.matchday === moved.matchday, together().filter(({ referee }) => referee).length]).toEqual([false, 1]);
  await decide(
    desk,
    together().find(({ referee }) => referee),
  );
  expect(together().map(({ referee }) => referee)).toEqual([{ member: "90" }]);
});

test("a weekend's games share a kick-off, so each needs a referee of its own", async () => {
  const weekends = { time: "15:00", days: "weekends", courts: undefined, "games-per-day": undefined };
  const desk = await refereed(6, "<@90> <@91>", weekends);
  const firstRound = gamesOf(desk).filter(({ round }) => round === 1);
  expect(firstRound.map(({ referee }) => referee?.member).sort()).toEqual(["90", "91", undefined]);
});

test("64 referees can be named by their full ids, and no more", async () => {
  const desk = await tournament(3);
  const mentionsOf = (count) =>
    range(1, count)
      .map((number) => `<@${10n ** 18n + BigInt(number)}>`)
      .join(", ");
  await desk.must(BOSS, "/day referees", { who: mentionsOf(64) });
  expect(desk.league.referees).toHaveLength(64);
  expect((await desk.run(BOSS, "/day referees", { who: mentionsOf(65) })).content).toMatch(/^❌.*64/);
});
