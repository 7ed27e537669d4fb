// Tournaments of one day through the real discord.js client, played from what the bot posts.
import { expect, test } from "vitest";
import { groupBy, range } from "../../src/base/lists.js";
import { MINUTE } from "../../src/base/time.js";
import { openClub, stamp } from "../support/club.js";
import { expectRoundRobin } from "../support/round-robin.js";

const OPEN_DAY = {
  start: "2027-01-09",
  time: "10:00 every 25 min",
  timezone: "Europe/Berlin",
  courts: "3",
  "games-per-day": "all",
  scoring: "table-tennis",
};
const FIRST_START = Date.parse("2027-01-09T09:00Z");
const NOON = "2027-01-09T11:00Z";

/** Whoever has the lower number is the better player. */
async function announcedTournament(playerCount, options) {
  const club = await openClub();
  const players = club.members(...range(1, playerCount).map((number) => `P${number}`));
  await club.boss.run("/league create", {
    name: "Cup",
    teams: players.join(" "),
    ...OPEN_DAY,
    ...options,
  });
  // Six hours ahead would be at night, so it goes out at 20:00 the evening before.
  await club.at("2027-01-08T18:59Z");
  expect(club.posts()).toEqual([]);
  await club.at("2027-01-08T19:00Z");
  return { club, players };
}

const timetableOf = (club) => club.posts().filter(({ text }) => text.split("\n")[0].includes("Timetable"));

/** The games whose players the timetable names, as it reads now. Once a game has a result, names replace its mentions. */
function gamesOf(club, players) {
  const text = timetableOf(club)
    .map((post) => post.text)
    .join("\n");
  const named = players.reduce((rest, player, index) => rest.replaceAll(String(player), `P${index + 1}`), text);
  let startsAt;
  return named.split("\n").flatMap((line) => {
    startsAt = 1000 * /🕒 .*?<t:(\d+)/.exec(line)?.[1] || startsAt;
    const [, table, home, between, away] = /Table (\d).*?P(\d+)(.*)P(\d+)/.exec(line) ?? [];
    const score = /\d–\d/.exec(between)?.[0];
    return table ? [{ startsAt, table, home: Number(home), away: Number(away), score }] : [];
  });
}

/** Plays the games of the next start time. Nobody names a game: the bot has to know which is meant. */
async function playNextGames(club, players) {
  const open = gamesOf(club, players).filter(({ score }) => !score);
  const games = open.filter(({ startsAt }) => startsAt === open[0].startsAt);
  await club.at(games[0].startsAt + 15 * MINUTE);
  for (const { home, away } of games) {
    const [winner, loser] = [Math.min(home, away), Math.max(home, away)];
    const reply = await players[winner - 1].run("/report", { score: "11-7 9-11 11-5 11-8" });
    expect(reply.text).toMatch(new RegExp(`P${winner}\\b.* won 3–1 against .*P${loser}\\b`));
    expect(reply.pinged).toEqual([players[loser - 1].id]);
  }
  return games;
}

function expectNoDoubleBooking(games) {
  for (const together of groupBy(games, ({ startsAt }) => startsAt).values()) {
    expect(new Set(together.map(({ table }) => table)).size).toBe(together.length);
    expect(new Set(together.flatMap(({ home, away }) => [home, away])).size).toBe(2 * together.length);
  }
}

const expectedScoreOf = ({ home, away }) => (home < away ? "3–1" : "1–3");
const championPostsOf = (club) => club.posts().filter(({ text }) => text.includes("🏆"));

test("nine players play each other on three tables in one day, and a restart at noon loses and repeats nothing", async () => {
  const { club, players } = await announcedTournament(9);
  const announced = club.posts();
  expect(announced.flatMap(({ pinged }) => pinged).sort()).toEqual(players.map(({ id }) => id).sort());
  const planned = gamesOf(club, players);
  const starts = groupBy(planned, ({ startsAt }) => startsAt);
  expect([...starts.keys()]).toEqual(range(0, 11).map((index) => FIRST_START + index * 25 * MINUTE));
  expectRoundRobin([...starts.values()], range(1, 9), 1);
  expectNoDoubleBooking(planned);

  for (const _ of range(1, 5)) await playNextGames(club, players);
  const atNoon = club.posts().map(({ text }) => text);
  await club.restart(NOON);
  expect(club.posts().map(({ text }) => text)).toEqual(atNoon);
  const next = planned[15];
  const { text: told } = await players[next.home - 1].run("/next");
  for (const part of [stamp("2027-01-09T11:05Z").slice(0, -2), `Table ${next.table}`, `P${next.away}`])
    expect(told).toContain(part);

  // The button that was posted before the restart still works.
  await club.at(next.startsAt + 10 * MINUTE);
  const [reporter, opponent] = [next.home, next.away].sort().map((number) => players[number - 1]);
  const pressed = await reporter.press(announced.at(-1), "Report");
  const form = pressed.form ? pressed : await reporter.press(pressed, pressed.buttons.at(-1).label);
  expect((await reporter.submit(form, { score: "3-1" })).pinged).toEqual([opponent.id]);
  for (const _ of range(6, 12)) await playNextGames(club, players);

  expect(gamesOf(club, players)).toEqual(planned.map((game) => ({ ...game, score: expectedScoreOf(game) })));
  await club.restart("2027-01-12T09:00Z");
  const [champion, ...others] = club.posts().slice(announced.length);
  expect(others).toEqual([]);
  expect(championPostsOf(club)).toEqual([champion]);
  const ranking = [...champion.text.replace(/[*`\\]/g, "").matchAll(/^ ?(\d)\. P(\d).*?(\d+) pts/gm)];
  expect(ranking.map((row) => row.slice(1).map(Number))).toEqual(
    range(1, 9).map((place) => [place, place, 17 - place]),
  );
  expect(champion.files).toHaveLength(1);
});

test("sixteen players in four groups on three tables play one day to a final", async () => {
  const { club, players } = await announcedTournament(16, { groups: 4, playoffs: 8 });
  const announced = club.posts();
  const timetable = () =>
    timetableOf(club)
      .map(({ text }) => text)
      .join("\n");
  expect(timetable().match(/1st of [A-D] vs 2nd of [A-D]/g)).toHaveLength(4);

  // Dealt in a snake, so the winners are 1 to 4, and the runners-up 8 to 5.
  const groups = range(1, 4).map((first) => [first, 9 - first, 8 + first, 17 - first]);
  const groupOf = (player) => groups.findIndex((group) => group.includes(player));
  const groupGames = gamesOf(club, players);
  expect(groupGames).toHaveLength(24);
  for (const group of groups)
    expectRoundRobin(
      groupGames.filter(({ home }) => group.includes(home)).map((game) => [game]),
      group,
      1,
    );
  for (const _ of range(1, 8)) await playNextGames(club, players);
  const tablesOf = async () => (await players[0].run("/standings")).text.match(/^.* pts.*$/gm);
  const tables = await tablesOf();
  expect(tables.length).toBeGreaterThanOrEqual(4);

  const quarterFinals = gamesOf(club, players).slice(24);
  expect(quarterFinals.map(({ home }) => home).sort()).toEqual([1, 2, 3, 4]);
  expect(quarterFinals.map(({ away }) => away).sort()).toEqual([5, 6, 7, 8]);
  expect(quarterFinals.filter(({ home, away }) => groupOf(home) === groupOf(away))).toEqual([]);
  expect(championPostsOf(club)).toEqual([]);
  for (const _ of range(1, 4)) await playNextGames(club, players);

  const games = gamesOf(club, players);
  const playoffs = games.slice(24);
  expect(games.map(({ score }) => score)).toEqual(games.map(expectedScoreOf));
  expect(playoffs.slice(4).map(({ home, away }) => `${home}-${away}`)).toEqual(["1-4", "2-3", "1-2"]);
  expect(playoffs.at(-1).startsAt).toBe(FIRST_START + 11 * 25 * MINUTE);
  expectNoDoubleBooking(games);
  expect(timetableOf(club)).toHaveLength(announced.length);

  // Those who go on are told of each of their games.
  const notices = club.posts().slice(announced.length, -1);
  expect(notices.flatMap(({ pinged }) => pinged).sort()).toEqual(
    playoffs.flatMap(({ home, away }) => [players[home - 1].id, players[away - 1].id]).sort(),
  );
  const [champion, another] = championPostsOf(club);
  expect(another).toBeUndefined();
  expect(champion.text.split("\n")[1]).toContain(String(players[0]));
  expect(champion.files.length).toBeGreaterThan(0);
  expect(await tablesOf()).toEqual(tables);
});
