import { expect, test } from "vitest";
import { openClub } from "../support/club.js";

const WARNING = "too late for the play-offs";

/** Three Tuesdays from 5 January, the semi-finals on the 26th and the final on 2 February. */
async function leagueWithPlayoffs(options = {}) {
  const club = await openClub();
  const players = await club.cup("Ann Bo Cy Di", { playoffs: 4, ...options });
  const organise = async (command, values) => {
    const { text } = await club.boss.run(command, values);
    expect(text).not.toContain("❌");
    return text;
  };
  return { club, players, organise };
}

test("a game that is moved or proposed behind the play-offs is warned of, and one before them is not", async () => {
  const { players, organise } = await leagueWithPlayoffs();
  const match = "Ann - Bo";
  expect(await organise("/league move", { match, when: "25 Jan 19:00" })).not.toContain("⚠️");
  expect((await players[0].run("/reschedule", { match, when: "27 Jan 19:00" })).text).toContain(WARNING);
  expect(await organise("/league move", { match, when: "27 Jan 19:00" })).toContain(WARNING);
  expect(await organise("/league move", { round: 4, when: "2 Feb", following: true })).not.toContain("⚠️");
});

test("a semi-final holds up the final, but not the other semi-final", async () => {
  const { club, organise } = await leagueWithPlayoffs();
  const match = `#${(await club.league()).games.find(({ tie }) => tie).id}`;
  expect(await organise("/league move", { match, when: "28 Jan 19:00" })).not.toContain("⚠️");
  expect(await organise("/league move", { match, when: "3 Feb 19:00" })).toContain(WARNING);
});

test("a round that is moved behind the play-offs is warned of once", async () => {
  const { organise } = await leagueWithPlayoffs();
  expect((await organise("/league move", { round: 2, when: "28 Jan" })).split(WARNING)).toHaveLength(2);
});

test("a holiday that puts a home night behind the play-offs is warned of", async () => {
  const { organise } = await leagueWithPlayoffs();
  for (const team of ["Ann", "Bo", "Cy", "Di"]) await organise("/league team home", { team, night: "thu 19:45" });
  expect(await organise("/league holiday", { dates: "21 Jan" })).toContain(WARNING);
  expect(await organise("/league holiday", { dates: "21 Jan", remove: true })).not.toContain("⚠️");
});

test("a division's game does not hold up the play-offs of another", async () => {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F, G, H", divisions: 2, playoffs: 2 });
  const final = (await club.league()).games.find(({ tie }) => tie?.division === 1);
  await club.boss.run("/league move", { match: `#${final.id}`, when: "9 Feb 19:00" });
  const move = async (match) => (await club.boss.run("/league move", { match, when: "28 Jan 19:00" })).text;
  expect(await move("A - B")).toContain(WARNING);
  expect(await move("E - F")).toMatch(/is now played[^⚠]*$/);
});
