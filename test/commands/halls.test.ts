import { expect, test } from "vitest";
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

test("a second team in a hall on the same night is pointed out, until a rule keeps them apart", async () => {
  const club = await openClub();
  const [ann] = await club.cup("Ann Bo Cy Di Ed");
  const setHome = async (team, night) => (await club.boss.run("/league team home", { team, night, venue: "Gym" })).text;
  expect(await setHome("Ann", "thu 19:45")).not.toContain("Also at home");
  expect(await setHome("Bo", "fri 19:45")).not.toContain("Also at home");
  expect(await setHome("Bo", "thu 20:00")).toContain("Also at home there on that night: Ann");
  await club.boss.press(await club.boss.run("/league rules add", HALL), "Apply");
  expect(await setHome("Bo", "thu 20:15")).not.toContain("Also at home");
  expect((await ann.run("/fixtures", { team: "Ann" })).text).toMatch(/week of \d+ \w+ 2027 · 💤/);
});
