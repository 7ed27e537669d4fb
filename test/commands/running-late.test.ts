import { describe, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { findConflicts } from "../../src/league/dates/conflicts.js";
import { findGamesUnderWay } from "../../src/league/day/outlook.js";
import { at, decide, gamesOf, player, postsOf, timesOf, tournament } from "../support/day.js";
import { BOSS, buttonOf, Desk, fileOf } from "../support/desk.js";

const delay = (desk, time) => desk.run(BOSS, "/day delay", { time });
const expectSound = (desk) => expect(findConflicts(desk.league, desk.now)).toEqual([]);

/** Three games and a final, of which the first has been played. */
async function underWay(options) {
  const desk = await tournament(3, { playoffs: 2, ...options });
  await desk.at(at("10:20"));
  await decide(desk, gamesOf(desk)[0]);
  return desk;
}

describe("a delay", () => {
  test.each([
    ["25 min", "10:55"],
    ["+25", "10:55"],
    ["25", "10:55"],
    ["1h", "11:30"],
    ["um 25 Minuten", "10:55"],
    ["half an hour", "11:00"],
    ["11:05", "11:05"],
    ["until 1pm", "13:00"],
    ["12:05 CET", "11:05"],
    ["now", "10:20"],
  ])("of %s lets the next game begin at %s", async (typed, time) => {
    const desk = await underWay();
    await delay(desk, typed);
    expect(timesOf(desk)[0]).toBe(time);
  });

  test("moves the open games and the final, tells their players once, and can be undone", async () => {
    const desk = await underWay();
    const reply = await delay(desk, "45 min");
    expect(timesOf(desk, () => true)).toEqual(["10:00", "11:15", "11:45", "12:15"]);
    expect(reply.content).toContain("3 open games begin 45 min later");
    expect(reply.posts.map(({ subject, pings }) => [subject.cause, pings.users.length])).toEqual([["delay", 3]]);
    expectSound(desk);
    await desk.press(BOSS, buttonOf(reply, "undo"));
    expect(timesOf(desk, () => true)).toEqual(["10:00", "10:30", "11:00", "11:30"]);
  });

  test("holds when the final gets its teams, and for the games of a late entry", async () => {
    const desk = await underWay();
    await delay(desk, "10 min");
    await desk.must(BOSS, "/league team add", { name: "P4" });
    expect(timesOf(desk).every((time) => /:[14]0$/.test(time))).toBe(true);
    const final = timesOf(desk).at(-1);
    for (const game of gamesOf(desk).slice(0, -1)) await decide(desk, game, `${game.id}-0`);
    expect(timesOf(desk)).toEqual([final]);
  });

  test("leaves a game that only lacks its score, because a later one on its court has been played", async () => {
    const desk = await tournament(3);
    await desk.at(at("11:10"));
    await decide(desk, gamesOf(desk)[1]);
    expect(findGamesUnderWay(desk.league, desk.now).map(({ id }) => id)).toEqual([gamesOf(desk)[1].id]);
    await delay(desk, "11:20");
    expect(timesOf(desk)).toEqual(["10:00", "11:20"]);
  });

  test("may push a day past midnight, where it can be delayed again and is still next", async () => {
    const desk = await tournament(3, { time: "22:30 every 30 min" });
    await desk.at(at("22:20"));
    await delay(desk, "00:10");
    await desk.at(at("00:15", "2027-01-10"));
    await delay(desk, "00:30");
    expect(gamesOf(desk).map(({ date, time }) => `${date} ${time}`)).toEqual(
      ["00:30", "01:00", "01:30"].map((time) => `2027-01-10 ${time}`),
    );
    expect(postsOf(desk, "call")).toEqual([]);
    expect((await desk.must(player(1), "/next")).content).toContain("against");
  });

  test("of an evening without a timetable moves that evening alone, with one post", async () => {
    const desk = new Desk();
    await desk.create({ teams: "A <@10>, B, C, D" });
    await desk.at("2027-01-05T19:20Z");
    const { posts } = await delay(desk, "20 min");
    expect(timesOf(desk)).toEqual(["19:50", "19:50", "19:30", "19:30", "19:30", "19:30"]);
    expect(posts.map(({ subject }) => subject.kind)).toEqual(["games-changed"]);
  });

  test("of a Saturday leaves the Sunday alone", async () => {
    const desk = await tournament(4, { days: "weekends", time: "10:00, 11:00, 12:00" });
    await desk.at(at("09:50"));
    await delay(desk, "15 min");
    expect(timesOf(desk)).toEqual(["10:15", "11:15", "12:15", "10:00", "11:00", "12:00"]);
  });

  test.each([
    ["soon", "is no delay"],
    ["0", "is no delay"],
    ["-10 min", "is no delay"],
    ["13h 5m", "at most 12 hours"],
    ["08:00", "past"],
  ])("of %s is refused", async (typed, said) => {
    const desk = await underWay();
    const { league } = desk;
    expect((await delay(desk, typed)).content).toContain(said);
    expect(desk.league).toBe(league);
  });

  test("is refused on another day, and to before the day opens", async () => {
    const desk = await tournament(3);
    expect((await delay(desk, "10 min")).content).toContain("no open game with a time today");
    await desk.at(at("08:00"));
    expect((await delay(desk, "09:00")).content).toContain("The day opens at 10:00");
  });
});

describe("/league move", () => {
  test("on a day that is under way lets the next open game begin then", async () => {
    const desk = await underWay();
    await desk.must(BOSS, "/league move", { when: "10:50" });
    expect(timesOf(desk, () => true)).toEqual(["10:00", "10:50", "11:20", "11:50"]);
  });

  test.each([undefined, true])(
    "of a tournament's round takes the later ones along, and none before it (following: %s)",
    async (following) => {
      const desk = await tournament(4, { playoffs: 2, courts: "2" });
      await desk.must(BOSS, "/league move", { round: 3, when: "2027-01-09 13:10", following });
      expect(timesOf(desk)).toEqual(["10:00", "10:00", "10:30", "10:30", "13:10", "13:10", "13:40"]);
      expectSound(desk);
    },
  );

  test("of a tournament's round to another date makes a second playing day, and undo joins them again", async () => {
    const desk = await tournament(4, { playoffs: 2, courts: "2" });
    const listed = () => gamesOf(desk).map(({ date, time }) => `${date.slice(8)} ${time}`);
    const planned = listed();
    await desk.must(BOSS, "/league move", { round: 3, when: "2027-01-10 14:00" });
    expect(listed()).toEqual(["09 10:00", "09 10:00", "09 10:30", "09 10:30", "10 14:00", "10 14:00", "10 14:30"]);
    await desk.must(BOSS, "/league undo");
    expect([listed(), desk.league.matchdays.length]).toEqual([planned, 1]);
  });

  test("of rounds that share start times books no court or team twice", async () => {
    for (const round of range(2, 7)) {
      const desk = await tournament(7, { courts: "2" });
      const early = gamesOf(desk, (game) => game.round < round);
      const { start } = gamesOf(desk, (game) => game.round >= round)[0];
      await desk.must(BOSS, "/league move", { round, when: new Date(start + 600_000).toISOString().slice(0, 16) });
      expect(gamesOf(desk, (game) => game.round < round)).toEqual(early);
      expectSound(desk);
    }
  });
});

describe("a swap", () => {
  const swap = (desk, one, other) => desk.run(BOSS, "/day swap", { match: `#${one.id}`, with: `#${other.id}` });
  const placeOf = (desk, { id }) =>
    gamesOf(desk, (game) => game.id === id).map(({ start, court }) => [start, court])[0];

  test("exchanges times and courts, and tells the four teams", async () => {
    const desk = await tournament(8, { courts: "2" });
    await desk.at(at("09:00"));
    const [first, second] = gamesOf(desk);
    const { posts } = await swap(desk, first, second);
    expect([placeOf(desk, first), placeOf(desk, second)]).toEqual(
      [second, first].map(({ start, court }) => [start, court]),
    );
    expect(posts.map(({ pings }) => pings.users.length)).toEqual([4]);
  });

  test("gives a postponed game the other's place", async () => {
    const desk = await tournament(3);
    const [first, second] = gamesOf(desk);
    await desk.must(BOSS, "/league move", { match: `#${second.id}`, when: "postponed" });
    await swap(desk, first, second);
    expect([placeOf(desk, second)[0], desk.game(first.id).slot.kind]).toEqual([first.start, "postponed"]);
  });

  test("is refused for one game, a played one, a team twice at once, and a final before its table", async () => {
    const desk = await tournament(4, { courts: "2", playoffs: 2 });
    const games = gamesOf(desk);
    await decide(desk, games[5]);
    const { league } = desk;
    expect((await swap(desk, games[0], games[0])).content).toContain("same game twice");
    expect((await swap(desk, games[0], games[5])).content).toContain("❌");
    expect((await swap(desk, games[0], games[2])).content).toContain("nobody can play two games at once");
    expect((await swap(desk, games[4], games[6])).content).toContain("whose result it needs");
    expect(desk.league).toBe(league);
  });
});

describe("the gaps close", () => {
  test.each(["kept", "annulled"])(
    "when a team does not come (results %s), and open again with undo",
    async (results) => {
      const desk = await tournament(5, { playoffs: 2 });
      await desk.at(at("09:50"));
      const planned = gamesOf(desk);
      await desk.must(BOSS, "/league team withdraw", { team: "P2", results });
      expect(timesOf(desk)).toEqual(["10:00", "10:30", "11:00", "11:30", "12:00", "12:30", "13:00"]);
      expectSound(desk);
      await desk.must(BOSS, "/league undo");
      expect(gamesOf(desk).map(({ id, start }) => [id, start])).toEqual(planned.map(({ id, start }) => [id, start]));
    },
  );

  test("when a player concedes, and a game that he takes back finds room again", async () => {
    const desk = await tournament(4);
    await desk.at(at("09:50"));
    const { id, home } = gamesOf(desk)[2];
    await desk.must(player(home), "/report", { match: `#${id}`, score: "forfeit" });
    expect(timesOf(desk).at(-1)).toBe("12:00");
    await desk.must(player(home), "/report", { match: `#${id}`, score: "undo" });
    expect(timesOf(desk)).toEqual(["10:00", "10:30", "11:00", "11:30", "12:00", "12:30"]);
  });

  test("but no game that has begun moves, and none into the lunch break", async () => {
    const desk = await tournament(5, { time: "10:00-11:30, 13:00-17:00 every 30 min" });
    await desk.at(at("10:10"));
    const [first] = gamesOf(desk);
    const gone = range(1, 5).find((id) => id !== first.home && id !== first.away);
    await desk.must(BOSS, "/league team withdraw", { team: `P${gone}` });
    expect(timesOf(desk)).toEqual(["10:00", "10:30", "11:00", "13:00", "13:30", "14:00"]);
    expect(gamesOf(desk)[0].id).toBe(first.id);
  });

  test.each([
    [5, 1, 2],
    [5, 1, 3],
    [7, 1, 3],
    [7, 1, 4],
    [9, 1, 4],
    [6, 2, 2],
    [9, 3, 3],
    [10, 2, 4],
    [15, 3, 5],
    [15, 5, 4],
  ])(
    "when one more comes to %i teams in %i groups on %i courts: the day is as short as it can be",
    async (count, groups, courts) => {
      const desk = await tournament(count, { groups: groups > 1 ? groups : undefined, courts: String(courts) });
      await desk.at(at("09:30"));
      await desk.must(BOSS, "/league team add", { name: "Late" });
      const games = gamesOf(desk);
      const gamesOfLate = games.filter(({ home, away }) => [home, away].includes(count + 1)).length;
      expect(new Set(games.map(({ time }) => time)).size).toBe(Math.max(gamesOfLate, Math.ceil(games.length / courts)));
      expectSound(desk);
    },
  );

  test("when one stays away from an evening with two games each", async () => {
    const desk = await tournament(4, { days: "sat", time: "18:00 every 30 min", "games-per-day": "2" });
    await desk.at(at("17:00"));
    await desk.press(BOSS, buttonOf(await desk.must(BOSS, "/day absent", { who: "P1" }), "apply"));
    expect(timesOf(desk, ({ matchday }) => matchday === 1)).toEqual(["18:00", "18:30", "19:00"]);
  });

  test("not on an evening with one game each, where everybody comes for a time of their own", async () => {
    const desk = await tournament(6, { days: "sat", time: "18:00, 19:00, 20:00", "games-per-day": undefined });
    await desk.at(at("17:00"));
    await desk.must(BOSS, "/league result forfeit", { match: `#${gamesOf(desk)[0].id}`, absent: "away" });
    expect(timesOf(desk).slice(0, 2)).toEqual(["19:00", "20:00"]);
  });
});

describe("start times", () => {
  const evening = { days: "sat", "games-per-day": undefined };

  test.each([
    ["10-11, 14-16 every 30 min", "10:00 10:30 14:00 14:30 15:00 15:30"],
    ["10:00-11:00 every 20 min; 14:00-16:15 every 45 min", "10:00 10:20 10:40 14:00 14:45 15:30"],
    ["10-11 Uhr und 14-16 Uhr alle 30 Minuten", "10:00 10:30 14:00 14:30 15:00 15:30"],
    ["10am-noon and 3pm hourly", "10:00 11:00 15:00 16:00 17:00 18:00"],
    ["22:00-01:00 every 30 min", "22:00 22:30 23:00 23:30 00:00 00:30"],
    ["21:00-24:00 every 30 min", "21:00 21:30 22:00 22:30 23:00 23:30"],
    ["9pm, 10pm, 11pm, midnight, 1am, 2am", "21:00 22:00 23:00 00:00 01:00 02:00"],
  ])("%s", async (time, starts) => {
    expect(timesOf(await tournament(4, { time })).join(" ")).toBe(starts);
  });

  test.each([
    ["10-13, 12-16 every 30 min", "One session ends at 13:00, and the next begins at 12:00"],
    ["10:00, 13-16 every 30 min", "cannot read"],
    ["10-12, 13-16", "does not say how often"],
    ["22:00-09:00 every 30 min", "by 06:00"],
    ["10-11 every 20 min, 14-15 every 45 min", "Play until 16:15"],
    ["22:00 every 30 min", "They need 6 start times"],
  ])("%s is refused", async (time, said) => {
    await expect(tournament(4, { time })).rejects.toThrow(said);
  });

  test("after midnight go with their evening, whatever the next day is", async () => {
    const desk = await tournament(6, { ...evening, time: "22:00, 23:15, 00:30" });
    expect(gamesOf(desk)[2]).toMatchObject({ date: "2027-01-10", time: "00:30", matchday: 1 });
    expect((await desk.must(BOSS, "/league holiday", { dates: "2027-01-10" })).content).not.toContain("⚠️");
    await desk.at(at("23:00"));
    await desk.at(at("00:20", "2027-01-10"));
    expect(desk.posts.map(({ subject }) => subject.kind)).toEqual(["announcement"]);
  });

  test("after midnight count as their evening for a closed court, also when a tournament runs over", async () => {
    const desk = await tournament(6, { time: "20:00-00:30 every 30 min", courts: "2" });
    const preview = await desk.must(BOSS, "/venue close", { name: "1", dates: "2027-01-09" });
    await desk.press(BOSS, buttonOf(preview, "apply"));
    expect(gamesOf(desk).map(({ court, matchday }) => [court, matchday])).toEqual(Array(15).fill([1, 1]));
    expect(timesOf(desk).at(-1)).toBe("03:00");
    expect((await desk.must(BOSS, "/league holiday", { dates: "2027-01-10" })).content).not.toContain("⚠️");
  });

  test.each([[{ ...evening, time: "22:00, 23:15, 00:30" }], [{ time: "21:00-02:00 every 30 min", courts: "2" }]])(
    "after midnight stay with their evening when the export is read again: %j",
    async (options) => {
      const desk = await tournament(6, options);
      const [{ data }] = (await desk.must(BOSS, "/league export", { what: "fixtures" })).files;
      const again = new Desk();
      await again.must(BOSS, "/league create", { name: "Again", file: fileOf(Buffer.from(data).toString()) });
      const placesOf = (one) =>
        gamesOf(one).map(({ start, court, matchday, slot }) => [start, court, matchday, slot.kind]);
      expect(placesOf(again)).toEqual(placesOf(desk));
      expect(again.league.calendar.days).toEqual(desk.league.calendar.days);
    },
  );
});

describe("/next", () => {
  test("keeps a game whose time has passed until its day is over, and then asks for its result", async () => {
    const desk = await tournament(2, { courts: "Centre" });
    await desk.at(at("15:00"));
    expect((await desk.must(player(1), "/next")).content).toMatch(/against \*\*P2\*\* · Centre\n.*on now/);
    await desk.at(at("09:00", "2027-01-10"));
    expect((await desk.must(player(1), "/next")).content).toMatch(/Still without a result/);
  });

  test("shows a finalist the final, however late the day runs", async () => {
    const desk = await tournament(3, { playoffs: 2 });
    await desk.at(at("14:00"));
    for (const game of gamesOf(desk).slice(0, 3)) await decide(desk, game, game.home < game.away ? "1-0" : "0-1");
    await desk.at(at("16:00"));
    expect((await desk.must(player(1), "/next")).content).toMatch(/P2[\s\S]*Final/);
  });
});

test("a time on the league's clock says so, since Discord shows the reader's beside it", async () => {
  const desk = await tournament(3, { timezone: "America/New_York" });
  const [{ label }] = await desk.suggest(BOSS, "/league result set", "match");
  expect(label).toMatch(/^10:00 GMT-5 · /);
  expect((await desk.must(BOSS, "/league result set", { match: label, score: "1-0" })).content).toContain(
    "10:00 GMT-5",
  );
});
