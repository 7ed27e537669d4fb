import { expect, test } from "vitest";
import { addDays } from "../../src/calendar/dates.js";
import { dateOf } from "../../src/league/model/times.js";
import { expectRefusal, openClub } from "../support/club.js";

const HALL = { kind: "shared-venue", teams: "Ann, Bo" };

async function leagueFromDates(dates) {
  const club = await openClub();
  const players = await club.cup(Object.keys(dates).join(" "), { days: "by availability", legs: 2 });
  for (const [index, home] of Object.values(dates).entries()) await players[index].run("/availability", { home });
  return { club, players };
}

test("two teams that share a hall never host on one of its dates together", async () => {
  const [shared, own] = ["9 Jan, 23 Jan, 6 Feb", "every wednesday until 31 March"];
  const { club } = await leagueFromDates({ Ann: shared, Bo: shared, Cy: own, Di: own });
  expect((await club.boss.run("/league rules add", HALL)).text).toContain("share a venue");
  expectRefusal(await club.boss.run("/league rules add", { kind: "max-run", number: 2 }), "shared-venue");
  expectRefusal(await club.boss.run("/league rules add", { ...HALL, teams: "Ann, Ann" }));
  await club.boss.run("/league start");

  const league = await club.league();
  const hosted = league.games.filter(({ home }) => home <= 2).flatMap((game) => dateOf(league, game) ?? []);
  expect(hosted.sort()).toEqual(["2027-01-09", "2027-01-23", "2027-02-06"]);
  expectRefusal(await club.boss.run("/league rules add", { ...HALL, teams: "Cy, Di" }), "before `/league start`");
  await club.boss.run("/league rules remove", { rule: 1 });
  expect(await club.league()).toMatchObject({ rules: [], games: league.games });
});

test("a team that offers another date hears that its postponed game can be played", async () => {
  const { club, players } = await leagueFromDates({ Ann: "9 Jan", Bo: "9 Jan" });
  await club.boss.run("/league start");
  const { home } = (await club.league()).games.find(({ slot }) => slot.kind === "postponed");
  expect((await players[home - 1].run("/availability")).text).not.toContain("now a date");
  expect((await players[home - 1].run("/availability", { home: "6 Feb" })).text).toContain("now a date");
});

test("a second team in a hall on the same night is pointed out, until a new plan keeps them apart", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di Ed");
  const setHome = async (team, night) => (await club.boss.run("/league team home", { team, night, venue: "Gym" })).text;
  expect(await setHome("Ann", "thu 19:45")).not.toContain("⚠️");
  expect(await setHome("Cy", "fri 19:45")).not.toContain("⚠️");
  expect(await setHome("Cy", "thu 20:00")).toMatch(/needs the same venue as[\s\S]*rules replan/);
  await club.boss.press(await club.boss.run("/league rules replan"), "Apply");
  expect(await setHome("Cy", "thu 20:15")).not.toContain("⚠️");
  expect((await ann.run("/fixtures", { team: "Ann" })).text).toMatch(/week of \d+ \w+ 2027 · 💤/);
});

/** Ann and Bo host on Thursdays in one hall, and never in the same week. */
async function leagueWithOneHall() {
  const club = await openClub();
  const players = await club.cup("Ann Bo Cy Di Ed Flo", { legs: 2 });
  for (const team of ["Ann", "Bo", "Cy", "Di", "Ed", "Flo"]) {
    await club.boss.run("/league team home", { team, night: ["Ann", "Bo"].includes(team) ? "thu 19:45" : "mon 20:00" });
  }
  await club.boss.press(await club.boss.run("/league rules add", HALL), "Apply");
  const league = await club.league();
  const hostedBy = (team) =>
    league.games.filter(({ home }) => home === team).map((game) => ({ ...game, date: dateOf(league, game) }));
  return { club, players, annHosts: hostedBy(1), boHosts: hostedBy(2) };
}

test("a game that is moved or proposed onto the other team's night in a shared hall is warned of", async () => {
  const { club, players, annHosts, boHosts } = await leagueWithOneHall();
  const WARNING = "needs the same venue as";
  const match = `#${annHosts.find(({ away }) => away !== 2).id}`;
  const taken = boHosts.find(({ away }) => away !== 1);
  const move = async (when) => (await club.boss.run("/league move", { match, when })).text;
  expect((await players[0].run("/reschedule", { match, when: `${taken.date} 17:00` })).text).toContain(WARNING);
  expect(await move(`${taken.date} 17:00`)).toContain(WARNING);
  expect(await move(`${addDays(taken.date, 1)} 17:00`)).not.toContain("⚠️");
  await club.boss.run("/league move", { match: `#${taken.id}`, when: "postponed" });
  expect(await move(`${taken.date} 17:00`)).not.toContain("⚠️");
});

test("a holiday never puts a game on the other team's night in a shared hall", async () => {
  const { club, annHosts, boHosts } = await leagueWithOneHall();
  for (const { date } of [...annHosts, ...boHosts].filter(({ round }) => round <= 4)) {
    expect((await club.boss.run("/league holiday", { dates: date })).text).not.toContain("❌");
    const league = await club.league();
    const nights = league.games.filter(({ home }) => home <= 2).map((game) => dateOf(league, game));
    expect(nights).not.toContain(date);
    expect(new Set(nights).size).toBe(10);
  }
});
