// How long each command on the largest league keeps the built bot from answering anybody else. docs/performance.md has the method.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MAX_LEGS, MAX_TEAMS_IN_DISCORD } from "../src/base/limits.js";
import { range } from "../src/base/lists.js";
import { stringifyInSlices } from "../src/base/sliced-json.js";
import { DAY, HOUR } from "../src/base/time.js";
import { playedUpTo } from "../test/support/leagues.js";
import { until } from "../test/support/until.js";
import {
  awaitPost,
  bot,
  createOtherLeagues,
  discord,
  folder,
  guild,
  measure,
  printLongestStalls,
  run,
  runAndPress,
  startBot,
  stopAll,
} from "./stalls-meter.js";

const START = Date.parse("2027-01-04T09:00Z");
const LARGEST = {
  name: "Largest",
  legs: MAX_LEGS,
  days: "daily",
  start: "2027-01-12",
  time: "17:00 every 45 min",
  courts: "16",
  playoffs: 16,
  timezone: "Europe/Berlin",
  // Other options of /league create can be given as JSON, where null leaves one out.
  ...JSON.parse(process.argv[2] ?? "{}"),
};
for (const [option, value] of Object.entries(LARGEST)) if (value === null) delete LARGEST[option];
/** In the second part, so many playing days are left. */
const DAYS_LEFT = 20;

const boss = discord.user(guild, "Boss", true);
const players = range(1, MAX_TEAMS_IN_DISCORD).map((number) => discord.user(guild, `Player ${number}`));
const teams = players.map((player, index) => `Team ${index + 1} ${player}`).join(", ");

const pathOfLargest = () =>
  readdirSync(join(folder, "leagues", guild.id))
    .map((name) => join(folder, "leagues", guild.id, name))
    .find((path) => path.endsWith(".json") && readFileSync(path, "utf8").includes('"name":"Largest"'));
const readLargest = () => JSON.parse(readFileSync(pathOfLargest(), "utf8"));
const dayAfter = (time, days) => new Date(time + days * DAY).toISOString().slice(0, 10);

async function look([player]) {
  for (const path of ["/next", "/fixtures", "/standings", "/history", "/calendar", "/help"]) await run(player, path);
  await run(player, "/calendar", { all: true });
  await run(player, "/fixtures", { view: "timetable" });
  await run(player, "/fixtures", { team: "Team 9", view: "grid" });
  for (const view of ["crosstable", "bracket", "players", "all-time"]) await run(player, "/standings", { view });
  for (const path of ["/league list", "/league show", "/league rules list", "/league setup"]) await run(boss, path);
  for (const what of ["fixtures", "standings", "players", "page"]) await run(boss, "/league export", { what });
  await measure("Autocomplete of a game", () => boss.run("/league result set", { match: "team 1" }, "match"));
  const { text } = await run(boss, "/league page");
  await measure("Its page", () => fetch(/http:[^\s>)]+/.exec(text)[0]).then((response) => response.arrayBuffer()));
}

async function runTheDay([one, other], player) {
  await run(boss, "/day swap", { match: `#${one.id}`, with: `#${other.id}` });
  await run(boss, "/day referees", { who: players.slice(0, 32).join(" ") });
  await run(boss, "/day delay", { time: "10 min" });
  await run(player, "/next");
  for (const _ of range(1, 3)) await run(boss, "/league undo");
}

async function play(matchday) {
  await measure("A day's announcement", async () => bot.setClock(matchday.startsAt + 4 * HOUR));
  const { games, teams: stored } = readLargest();
  const [first, second, third] = games.filter((game) => game.matchday === matchday.id);
  const sideOf = (team) => players.find(({ id }) => id === stored.find((one) => one.id === team).members[0]);
  await run(sideOf(first.home), "/report", { score: "3-1", players: "Kit 2, Lou" });
  await run(sideOf(second.home), "/reschedule", { when: `${dayAfter(matchday.startsAt, 2)} 9:00` });
  await run(boss, "/league result set", { match: `#${first.id}`, score: "2-2" });
  await run(boss, "/league result clear", { match: `#${first.id}` });
  await run(boss, "/league result forfeit", { match: `#${first.id}`, absent: "home" });
  await run(boss, "/league result deduct", { team: "Team 5", points: 1, reason: "Late" });
  await run(boss, "/league move", { match: `#${third.id}`, when: `${dayAfter(matchday.startsAt, 3)} 9:00` });
  await run(boss, "/league announce");
  await runTheDay(games.filter((game) => game.matchday === matchday.id).slice(-2), sideOf(second.home));
  const [fourth, fifth] = games.filter((game) => game.matchday === matchday.id).slice(-2);
  await runAndPress(boss, "/day absent", { who: `${sideOf(fourth.home)} ${sideOf(fifth.home)}` }, "Apply");
  await run(boss, "/league undo");
  await run(boss, "/league move", { match: `#${fourth.id}`, when: "postponed" });
  await runAndPress(boss, "/league rules replan", {}, "Apply");
  await run(boss, "/league undo");
  await run(boss, "/league undo");
}

async function organise(now) {
  const change = async (path, values) => {
    if (!(await run(boss, path, values)).text?.startsWith("❌")) await run(boss, "/league undo");
  };
  await change("/league holiday", { dates: `${dayAfter(now, 4)} to ${dayAfter(now, 9)}` });
  await change("/league move", {
    round: readLargest().games.findLast((game) => !game.tie).round - 2,
    when: dayAfter(now, 600),
    following: true,
  });
  for (const values of [
    { time: "16:00 every 50 min" },
    { courts: "20" },
    { timezone: "Europe/London" },
    { name: "New" },
  ])
    await change("/league settings", values);
  await change("/league scoring", { tiebreaks: "h2h-points, goal-difference" });
  await change("/league playoffs", { teams: 8 });
  await change("/league team rename", { team: "Team 7", name: "Seventh" });
  await change("/league team unlink", { team: "Team 7", members: String(players[6]) });
  await change("/league team link", { team: "Team 7", members: String(boss) });
  await change("/league team home", { team: "Team 7", night: "thu 19:45" });
  await change("/league team replace", { team: "Team 7", with: "Newcomers" });
  await change("/league team withdraw", { team: "Team 8" });
  await run(boss, "/league pause");
  await run(boss, "/league resume", { postpone: true });
  await runAndPress(boss, "/league rules add", { kind: "shared-venue", teams: "Team 1, Team 2" }, "Apply");
  await runAndPress(boss, "/league rules add", { kind: "not-at", teams: "Team 3", times: "17:00" }, "Apply");
  await runAndPress(boss, "/league rules remove", { rule: 1 }, "Apply");
  await runAndPress(boss, "/league rules replan", {}, "Apply");
  await run(boss, "/league rescue", { played: "Team 1 - Team 2" });
  await run(boss, "/division rename", { division: "1", name: "North" });
  await run(boss, "/division move", { team: "Team 1", to: "2" });
  await run(players[0], "/availability", { unavailable: dayAfter(now, 12) });
  await run(boss, "/join", { team: "Team 7" });
  await change("/team ban", { member: players[9].id });
}

async function changeLineUp(captain) {
  const mate = discord.user(guild, "Mate");
  const invitation = await run(captain, "/team add", { members: String(mate) });
  await measure("/team add, Accept", () => mate.press(invitation, "Accept"));
  await run(captain, "/team captain", { member: mate.id });
  await run(mate, "/team remove", { members: String(captain) });
  await runAndPress(mate, "/team leave", {}, "Leave");
}

/** Ten days go by without a result. */
async function chase(now) {
  await run(boss, "/league settings", { deadline: "forfeit" });
  await measure("A deadline's warning", () => awaitPost(now + 10 * DAY, "48 hours from now"));
  await until(() => readLargest().delivery.posted.warnedOfDeadline);
  await measure("A deadline's closing", () => awaitPost(now + 13 * DAY, "Overdue games are closed"));
  await run(boss, "/league result overdue", { action: "forfeit" });
}

async function keepHalls(now) {
  const { games, calendar } = readLargest();
  const match = `#${games.findLast((game) => !game.tie).id}`;
  await run(boss, "/venue set", { name: "Hall", address: "1 High Street" });
  for (const name of ["Hall", ...(calendar.courts ?? []).slice(0, 1)]) {
    await runAndPress(boss, "/venue close", { name, dates: `${dayAfter(now, 10)} to ${dayAfter(now, 12)}` }, "Apply");
    await run(boss, "/league undo");
  }
  await run(boss, "/venue swap", { match });
  await run(boss, "/venue move", { match, name: "Elsewhere" });
  await run(boss, "/venue list");
  await run(players[0], "/fixtures", { venue: "Hall" });
}

/** Every game of the table gets a result from one file. */
async function importResults() {
  const { games, teams: stored } = readLargest();
  const nameOf = (team) => stored.find(({ id }) => id === team).name;
  const rows = games.flatMap(({ tie, round, home, away }) =>
    tie ? [] : `${round},${nameOf(home)},${nameOf(away)},2-1`,
  );
  const file = Buffer.from(["round,home,away,score", ...rows].join("\n"));
  await runAndPress(boss, "/league result import", { file }, "Apply");
  await run(boss, "/league undo");
}

const deleteLeague = (league) => runAndPress(boss, "/league delete", { league }, "Delete");

async function copyByExport() {
  const [file] = (await run(boss, "/league export")).files ?? [];
  console.log(
    `The document has ${megabytes(statSync(pathOfLargest()).size)}, its export ${megabytes(file?.data.length)}`,
  );
  if (file) await run(boss, "/league create", { name: "Copy", file: file.data });
  await deleteLeague("Copy");
}

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** The bot pairs round 2 by itself once a file has brought the results of round 1. */
async function measureSwiss() {
  const { legs, ...options } = LARGEST;
  await run(boss, "/league create", { teams, ...options, system: "swiss", rounds: 9 });
  await importResults();
  await run(boss, "/league team withdraw", { team: "Team 8" });
  await run(boss, "/league export", { what: "trf" });
  await deleteLeague("Largest");
}

async function measureNewSeason() {
  await measureSwiss();
  await run(boss, "/league create", { ...LARGEST, name: "Odd", teams: teams.slice(0, teams.lastIndexOf(",")) });
  await runAndPress(boss, "/league team add", { name: "Latecomers" }, "Apply");
  await deleteLeague("Odd");
  await boss.run("/league create", { ...LARGEST, name: "Open" });
  for (const player of players) await player.run("/join");
  await run(boss, "/day check-in");
  await run(boss, "/day check-in", { remove: true });
  await run(boss, "/league start");
  await deleteLeague("Open");
  await boss.run("/league create", { ...LARGEST, name: "Timed" });
  for (const player of players) await player.run("/join");
  await run(boss, "/league start", { when: `${dayAfter(START, 1)} 9:00` });
  await measure("A timed start", () => awaitPost(START + DAY, "The season is planned"));
  await deleteLeague("Timed");
  await run(boss, "/draft create", { teams, ...LARGEST, name: "Draft" });
  await run(boss, "/league team withdraw", { team: "Team 8" });
  await run(boss, "/draft publish");
  await deleteLeague("Draft");
  await run(boss, "/league create", { teams, ...LARGEST });
  const planned = readLargest();
  await organise(START);
  await keepHalls(START);
  await importResults();
  await play(planned.matchdays[0]);
  await look(players);
  await copyByExport();
  return planned;
}

async function measureOldSeason(planned) {
  await bot.stop();
  const matchday = planned.matchdays.at(-DAYS_LEFT);
  writeFileSync(pathOfLargest(), await stringifyInSlices(playedUpTo(planned, matchday.startsAt - DAY)));
  await startBot(matchday.startsAt - DAY);
  await play(matchday);
  await organise(matchday.startsAt);
  await keepHalls(matchday.startsAt);
  await importResults();
  await look(players);
  await copyByExport();
  await changeLineUp(players[20]);
  await chase(matchday.startsAt);
  await runAndPress(players[0], "/forget-me", {}, "Remove");
  await run(boss, "/league end");
  await run(boss, "/draft next-season", { name: "Draft" });
  await deleteLeague("Draft");
  await run(boss, "/league next-season", { name: "Again", "sign-up": true });
  await deleteLeague("Again");
  await run(boss, "/league next-season", { name: "Next" });
  // This also rewrites the records that the next season carries.
  await run(boss, "/league result set", { league: "Largest", match: `#${planned.games[0].id}`, score: "0-9" });
  await run(players[1], "/standings", { league: "Next", view: "all-time" });
  await run(players[1], "/next", { league: "Next" });
}

try {
  await startBot(START);
  await createOtherLeagues();
  console.log("At the start of the season");
  const planned = await measureNewSeason();
  console.log("Near its end");
  await measureOldSeason(planned);
  printLongestStalls();
} finally {
  await stopAll();
}
