import fc from "fast-check";
import { expect, test } from "vitest";
import { MINUTE } from "../../src/base/time.js";
import { dueAt } from "../../src/league/posting/due.js";
import { describeTimetable } from "../../src/views/describe/timetable.js";
import { textIn } from "../../src/views/text/index.js";
import { at, decide, gamesOf, player, postsOf, tournament } from "../support/day.js";
import { BOSS, buttonOf } from "../support/desk.js";

const night = (count, options) =>
  tournament(count, { time: "20:00 when ready", "games-per-day": undefined, courts: "2", ...options });
const calledIds = (desk) => postsOf(desk, "called").flatMap(({ subject }) => subject.games);
const onNow = (desk) => gamesOf(desk).filter(({ id }) => calledIds(desk).includes(id));
const teamsOf = (games) => games.flatMap(({ home, away }) => [home, away]);

async function begun(count, options) {
  const desk = await night(count, options);
  await desk.at(at("19:00"));
  await desk.at(at("20:00"));
  return desk;
}

test("without days it is one night, whose first games are called at its time, in the plan's order and with a ping", async () => {
  const desk = await night(6);
  await desk.must(BOSS, "/league settings", { ping: false });
  const planned = gamesOf(desk);
  expect([desk.league.matchdays.length, planned.length]).toEqual([1, 15]);
  await desk.at(at("19:59"));
  expect([calledIds(desk), dueAt(desk.league)]).toEqual([[], Date.parse(at("20:00"))]);
  await desk.at(at("20:00"));
  expect(calledIds(desk)).toEqual([planned[0].id, planned[1].id]);
  expect(postsOf(desk, "called")[0].pings.users).toHaveLength(4);
});

test("the timetable's picture marks what is only an estimate", async () => {
  const { league } = await begun(4);
  const { rows, subtitle } = describeTimetable(league, league.matchdays[0], textIn("en"));
  expect(rows.map(({ time }) => time)).toEqual(["20:00", "~20:20", "~20:40"]);
  expect(subtitle).toContain("Estimates");
});

test("a change to set times gives the games that were still waiting a time to come", async () => {
  const desk = await begun(6);
  await desk.at(at("21:00"));
  await desk.must(BOSS, "/league settings", { time: "20:00 every 10 min" });
  const waiting = gamesOf(desk).filter(({ id }) => !calledIds(desk).includes(id));
  expect([waiting.length, waiting.filter(({ start }) => start < desk.now)]).toEqual([13, []]);
});

test.for([
  ["later that night", 60],
  ["two days later", 2 * 24 * 60],
])("a change to set times %s does the same for a cup's waiting ties, with teams or without", async ([, minutes]) => {
  const desk = await begun(8, { system: "knockout" });
  await desk.at(desk.now + minutes * MINUTE);
  const reply = await desk.must(BOSS, "/league settings", { time: "20:00 every 10 min" });
  const waiting = gamesOf(desk).filter(({ id }) => !calledIds(desk).includes(id));
  expect([waiting.length, waiting.filter(({ start }) => start < desk.now)]).toEqual([5, []]);
  expect(reply.content).not.toContain("which has passed");
});

test("no clock calls a game while the courts are taken", async () => {
  const desk = await begun(6);
  await desk.at(at("23:00"));
  expect(calledIds(desk)).toHaveLength(2);
  const idle = [1, 2, 3, 4, 5, 6].find((id) => !teamsOf(onNow(desk)).includes(id));
  expect((await desk.must(player(idle), "/next")).content).toContain(
    "called as soon as both sides and a court are free",
  );
});

const SHAPES = [
  { count: 5, playoffs: 2 },
  { count: 8, groups: 2, playoffs: 4, courts: "3" },
  { count: 7, system: "double-elimination" },
  { count: 6, system: "knockout", legs: 2, courts: undefined },
  { count: 4, legs: 2, courts: "1" },
];

test.for(SHAPES)(
  "%j: however long the games take, each is called once, and no court waits for a game that could be played",
  ({ count, ...shape }) =>
    fc.assert(
      fc.asyncProperty(fc.infiniteStream(fc.nat(45)), async (numbers) => {
        const desk = await begun(count, shape);
        const courts = desk.league.calendar.courts?.length ?? Infinity;
        for (let playing = onNow(desk); playing.length; playing = onNow(desk)) {
          const busy = teamsOf(playing);
          expect(new Set(busy).size).toBe(busy.length);
          if (courts < Infinity) expect(new Set(playing.map(({ court }) => court)).size).toBe(playing.length);
          const isPlayable = ({ home, away }) => home && !busy.includes(home) && !busy.includes(away);
          if (playing.length < courts) expect(gamesOf(desk).filter(isPlayable)).toEqual([]);
          const number = numbers.next().value;
          await desk.at(desk.now + (number % 25) * MINUTE);
          const game = playing[number % playing.length];
          const reply = await decide(desk, game, game.home < game.away ? `${game.id}-0` : `0-${game.id}`);
          expect([reply.content.includes("⚠️"), postsOf(reply, "games-changed")]).toEqual([false, []]);
        }
        const played = desk.league.games.filter(({ result }) => result?.verdict).map(({ id }) => id);
        expect([calledIds(desk).toSorted(), gamesOf(desk)]).toEqual([played.toSorted(), []]);
        expect(postsOf(desk, "champion")).toHaveLength(1);
      }),
      { seed: 7, numRuns: 4 },
    ),
);

test("the most urgent game goes first: that of a latecomer who has every game left", async () => {
  const desk = await begun(5, { courts: "1" });
  for (let played = 0; played < 5; played++) await decide(desk, onNow(desk)[0]);
  await desk.must(BOSS, "/league team add", { name: "Late" });
  await decide(desk, onNow(desk)[0]);
  expect(teamsOf(onNow(desk))).toContain(6);
});

test("a delay holds the calls, and lets the games that are on go on", async () => {
  const desk = await begun(6);
  const [first, second] = onNow(desk);
  expect((await desk.must(BOSS, "/day delay", { time: "30 min" })).content).toContain(
    "No further game is called before",
  );
  await decide(desk, first);
  await desk.at(at("20:29"));
  expect(onNow(desk)).toEqual([second]);
  await desk.at(at("20:30"));
  expect(onNow(desk)).toHaveLength(2);
  await desk.press(BOSS, `undo-skip:${desk.league.id}:${desk.league.undo.at(-1).id}`);
  expect((await desk.run(BOSS, "/league undo")).content).toContain("has been called since");
});

test("a swap calls a waiting game in the place of one that is on, which waits again", async () => {
  const desk = await begun(4, { courts: "1" });
  const [first] = onNow(desk);
  const other = gamesOf(desk).at(-1);
  const { posts } = await desk.must(BOSS, "/day swap", { match: `#${first.id}`, with: `#${other.id}` });
  expect(posts.map(({ subject }) => subject)).toEqual([{ kind: "called", games: [other.id] }]);
  expect(desk.game(first.id).calledFor).toBeUndefined();
});

test("a report that is sent twice does not slip on to the game that it had called", async () => {
  const desk = await begun(2, { legs: 2 });
  await desk.at(at("20:15"));
  await desk.must(player(1), "/report", { score: "3-1" });
  expect((await desk.must(player(1), "/report", { score: "3-1" })).content).toContain("Which game");
  await desk.at(at("20:30"));
  await desk.must(player(1), "/report", { score: "3-1" });
  expect(gamesOf(desk)).toEqual([]);
});

test("nobody can claim a no-show in a game that was not called", async () => {
  const desk = await begun(4, { courts: "1" });
  await desk.at(at("23:00"));
  const { id, home } = gamesOf(desk)[1];
  expect((await desk.run(player(home), "/report", { match: `#${id}`, score: "no show" })).isRefused).toBe(true);
});

test("a corrected semi-final has the final called again, for the other team", async () => {
  const desk = await begun(4, { system: "knockout" });
  const [first, second] = onNow(desk);
  for (const game of [first, second]) await decide(desk, game);
  const { posts } = await decide(desk, first, "0-1");
  const reseed = posts.flatMap((post) => buttonOf(post, "playoff-answer") ?? []);
  if (reseed.length) await desk.press(BOSS, reseed[0]);
  expect(postsOf(desk, "called").at(-1).pings.users).toContain(player(first.away).id);
});

test("undo gives a called final its teams back with their call, when a move had paired it anew", async () => {
  const desk = await begun(3, { playoffs: 2, courts: "1" });
  const winsAs = (game, winner) => decide(desk, game, game.home === winner ? "1-0" : "0-1");
  for (let [game] = onNow(desk); !game.tie; [game] = onNow(desk)) await winsAs(game, Math.min(game.home, game.away));
  const [{ id, round, home, away, calledFor }] = onNow(desk);
  const forSecondPlace = desk.league.games.find((game) => !teamsOf([game]).includes(1));
  await winsAs(forSecondPlace, 3);
  await desk.must(BOSS, "/league move", { round, when: "2027-01-16" });
  expect(teamsOf([desk.game(id)])).toEqual([1, 3]);
  const { posts } = await desk.must(BOSS, "/league undo");
  expect(desk.game(id)).toMatchObject({ home, away, calledFor });
  expect(postsOf({ posts }, "called")).toEqual([]);
});

test("a night goes on past midnight, and what is left at dawn is asked after instead of called", async () => {
  const desk = await begun(4, { courts: "1" });
  await desk.at(at("01:00", "2027-01-10"));
  await decide(desk, onNow(desk)[0]);
  await desk.at(at("09:00", "2027-01-10"));
  await decide(desk, onNow(desk)[0]);
  expect(calledIds(desk)).toHaveLength(2);
  expect(dueAt(desk.league)).toBeGreaterThan(desk.now);
});

test("a paused league calls nothing, and a weekly one only that evening's games", async () => {
  const desk = await night(4, { days: "sat", courts: undefined });
  await desk.must(BOSS, "/league pause");
  await desk.at(at("20:10"));
  expect(calledIds(desk)).toEqual([]);
  await desk.must(BOSS, "/league resume");
  for (const game of onNow(desk)) await decide(desk, game);
  expect(calledIds(desk).map((id) => desk.game(id).round)).toEqual([1, 1]);
});

test("is refused for whole weekends", () =>
  expect(night(4, { days: "weekends" })).rejects.toThrow("single playing days"));
