// Cups as organisers and players meet them.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { catalogue } from "../../commands/index.js";
import { DAY } from "../../src/base/time.js";
import { localOf } from "../../src/calendar/dates.js";
import { findConflicts } from "../../src/league/dates/conflicts.js";
import { withDelivery } from "../../src/league/model/edit.js";
import { withoutNeedless } from "../../src/league/model/fixtures.js";
import { startOf } from "../../src/league/model/times.js";
import { digestOfNotice, notice } from "../../src/league/posting/notices.js";
import { listFinalPlaces } from "../../src/league/stages/places.js";
import { sideNames } from "../../src/views/describe/labels.js";
import { textIn } from "../../src/views/text/index.js";
import { BOSS, buttonOf, Desk, fileOf } from "../support/desk.js";
import { ANN, BO, DI, openSeason, postIn, teamsOf, textOf } from "../support/season.js";

const DOUBLE = { system: "double-elimination" };
const ONE_DAY = {
  days: undefined,
  start: "2027-01-09",
  time: "10:00 every 30 min",
  courts: "2",
  "games-per-day": "all",
};

const firstOpenIn = ({ league }) => league.games.find(({ home, result }) => home && !result);
const pairingsOf = ({ league }) =>
  withoutNeedless(league.games).map((game) => Object.values(sideNames(league, game, textIn("en"))).join(" - "));
const placesOf = ({ league }) =>
  listFinalPlaces(league)[0].places.map(({ position, team }) => `${position} ${league.teams[team - 1].name}`);
const startsOf = ({ league }) =>
  league.games.map((game) =>
    Object.values(localOf(startOf(league, game), "UTC"))
      .join(" ")
      .slice(5),
  );

/** By default Ann - Di and Bo - Cy, and a week later the final. */
async function openCup(options = {}, shape = undefined) {
  const season = await openSeason({ system: "knockout", ...options });
  const { desk, organise } = season;
  if (shape) await organise("playoffs", shape);
  const refusal = async (command, values) => {
    const reply = await desk.run(BOSS, `/league ${command}`, values);
    expect(reply.isRefused, reply.content).toBe(true);
    return reply.content;
  };
  const playOut = async () => {
    let reply;
    for (let game = firstOpenIn(desk); game; game = firstOpenIn(desk)) reply = await season.play(game.id);
    return reply;
  };
  return { ...season, refusal, playOut, set: (match, score) => organise("result set", { match, score }) };
}

describe("an option without a use is refused by name", () => {
  test.each([
    ["groups", 2],
    ["divisions", 2],
    ["rounds", 2],
    ["playoffs", 2],
    ["promoted", 1],
    ["return-order", "rotated"],
    ["legs", 2],
  ])("%s, on creating a double elimination", async (option, value) => {
    await expect(openCup({ ...DOUBLE, [option]: value })).rejects.toThrow(`no use for \`${option}\``);
  });

  test.each([
    ["playoffs", "teams", 2],
    ["playoffs", "consolation", true],
    ["playoffs", "third-place", true],
    ["settings", "rounds", 2],
    ["scoring", "points", "2,1,0"],
  ])("/league %s %s", async (command, option, value) => {
    const { refusal } = await openCup(DOUBLE);
    expect(await refusal(command, { [option]: value })).toContain(`\`${option}\``);
  });

  test("a shape that the field is too small for, or that has no play-offs", async () => {
    const { refusal } = await openCup({ teams: teamsOf(2) });
    expect(await refusal("playoffs", { "third-place": true })).toContain("`third-place` needs at least 4 teams");
    expect(await refusal("playoffs", { legs: 2 })).toContain("`legs` needs at least 3 teams");
    expect(await refusal("playoffs", { "best-of": "three" })).toContain("best-of:3, 5");
    expect(await refusal("playoffs", { "best-of": "3, 5" })).toContain("only 1 round");
    await expect(openCup({ teams: teamsOf(2), legs: 2 })).rejects.toThrow("`legs` needs");
    const { desk } = await openSeason();
    expect((await desk.run(BOSS, "/league playoffs", { legs: 2 })).content).toContain("`teams:4`");
    expect((await desk.run(BOSS, "/league playoffs", { teams: 3, consolation: true })).content).toContain(
      "`consolation` needs",
    );
  });

  test("play-offs cannot be a Swiss", async () => {
    const { refusal } = await openCup();
    expect(await refusal("playoffs", { system: "swiss" })).toContain("It takes: knockout, double-elimination.");
  });
});

describe("two legs", () => {
  const openLegs = () => openCup({}, { legs: 2 });

  test("the winner of the second leg can lose its penalties, and players read that from their own side", async () => {
    const { desk, set, refusal } = await openLegs();
    await set("Di - Ann", "2-0");
    expect(textOf(await desk.must(ANN, "/next"))).toContain("first leg 0–2");
    expect(await refusal("result set", { match: "Ann - Di", score: "2-0" })).toContain("level on aggregate");
    expect(await refusal("result set", { match: "Ann - Di", score: "3-0 (4-2 pens)" })).toContain("needs no shoot-out");
    expect(await refusal("result set", { match: "Ann - Di", score: "win" })).toContain("needs the score");
    const reply = await desk.must(DI, "/report", { match: "Game 3", score: "0-2 (4-3 pens)" });
    expect(reply.content).toContain("**Ann** won 2–0 (3–4 pens) against **Di**.\n**Di** is through, 2–2 on aggregate.");
    expect(pairingsOf(desk).at(-1)).toBe("Di - Winner of game 4");
  });

  test("neither a correction of the first leg nor undo leaves a tie level", async () => {
    const { desk, set, refusal } = await openLegs();
    await set("Di - Ann", "1-0");
    const corrected = await set("Di - Ann", "2-0");
    await set("Ann - Di", "1-0");
    expect(await refusal("result set", { match: "Di - Ann", score: "1-0" })).toContain("clears the second leg");
    expect((await desk.press(BOSS, buttonOf(corrected, "undo"))).content).toContain("level on aggregate");
    expect(desk.game(1).result.verdict.score).toEqual([2, 0]);
  });

  test("a lead does not survive staying away from the second leg", async () => {
    const { desk, set, organise } = await openLegs();
    await set("Di - Ann", "9-0");
    await organise("result forfeit", { match: "Ann - Di", absent: "away" });
    expect(pairingsOf(desk).at(-1)).toBe("Ann - Winner of game 4");
  });

  test("a dispute about the first leg holds the final only if it could turn the tie", async () => {
    const { desk, set } = await openLegs();
    await desk.must(DI, "/report", { match: "#1", score: "3-0" });
    await set("Ann - Di", "1-0");
    await desk.must(ANN, "/report", { match: "#1", score: "0-2" });
    expect(pairingsOf(desk).at(-1)).toBe("Di - Winner of game 4");
    await desk.must(ANN, "/report", { match: "#1", score: "0-0" });
    expect(pairingsOf(desk).at(-1)).toBe("Winner of game 3 - Winner of game 4");
  });

  test("swapping the hosts swaps both legs, and the second follows a first that is moved behind it", async () => {
    const { desk, move, when } = await openLegs();
    await desk.must(BOSS, "/venue swap", { match: "#1" });
    expect(pairingsOf(desk).slice(0, 3)).toEqual(["Ann - Di", "Cy - Bo", "Di - Ann"]);
    await move(1, "14 Jan 19:30");
    expect([2, 4].map((index) => when(desk.league.games[index].id))).toEqual(["01-19 19:30", "01-26 19:30"]);
  });
});

test("a series can be lengthened for the rounds that have no result", async () => {
  const { desk, set, organise, refusal } = await openCup({ scoring: "win-loss" }, { "best-of": "bo3" });
  await set("Ann - Di", "2-0");
  expect(await refusal("playoffs", { "best-of": "5" })).toContain("Ann – Di has a result");
  expect(await refusal("playoffs", { "third-place": true })).toContain("The cup has begun");
  await organise("playoffs", { "best-of": "3, 5" });
  expect(textOf(await desk.must(ANN, "/next"))).toContain("Final · best of 5");
});

describe("double elimination", () => {
  test("a corrected result moves both its winner and its loser", async () => {
    const { desk, play, set } = await openCup(DOUBLE);
    await play(1, 2);
    expect(pairingsOf(desk).slice(2, 4)).toEqual(["Ann - Bo", "Cy - Di"]);
    await set("Ann - Di", "0-1");
    expect(pairingsOf(desk).slice(2, 4)).toEqual(["Bo - Di", "Ann - Cy"]);
  });

  test("where the winner has played on, it is not in the lower bracket as well, and the organisers are asked once", async () => {
    const { desk, play, set } = await openCup(DOUBLE);
    await play(1, 2, 3);
    const question = postIn(await set("Ann - Di", "0-1"), "The cup needs a decision");
    expect(pairingsOf(desk).slice(2, 4)).toEqual(["Ann - Bo", "Cy - Di"]);
    const reseeded = desk.copy();
    await reseeded.press(BOSS, question.buttons[0].id);
    expect(pairingsOf(reseeded).slice(2, 4)).toEqual(["Bo - Di", "Ann - Cy"]);
    await desk.press(BOSS, question.buttons[1].id);
    await play(4);
    expect(desk.league.seeding.question).toBeUndefined();
  });

  test("a team that leaves forfeits its game and does not drop, and undo brings it back", async () => {
    const { desk, play, organise, playOut } = await openCup(DOUBLE);
    await play(2);
    await organise("team withdraw", { team: "Ann" });
    expect(pairingsOf(desk).slice(0, 4)).toEqual(["Ann - Di", "Bo - Cy", "Bo - Di", "Loser of game 3 - Cy"]);
    const undone = desk.copy();
    await undone.must(BOSS, "/league undo");
    expect(pairingsOf(undone)[3]).toBe("Loser of game 1 - Cy");
    await playOut();
    expect(placesOf(desk)).toEqual(["1 Bo", "2 Cy", "3 Di", "4 Ann"]);
  });

  test("a corrected grand final brings its repeat back, and with it a new post for the champion", async () => {
    const { desk, set, playOut } = await openCup(DOUBLE);
    expect(postIn(await playOut(), "Final ranking").content).toContain("Grand final");
    await set("Final", "0-1");
    expect(pairingsOf(desk).at(-1)).toBe("Ann - Bo");
    expect(postIn(await set("Second grand final", "0-1"), "Final ranking").content).toMatch(/champion is.*102/);
  });
});

test("a game for third place can be called off, and the final cannot", async () => {
  const { desk, play, set, refusal } = await openCup({}, { "third-place": true });
  await play(1, 2);
  expect(await refusal("result set", { match: "Final", score: "cancelled" })).toContain("needs a winner");
  await set("Final", "0-1");
  await set("Third place", "cancelled");
  expect(placesOf(desk)).toEqual(["1 Bo", "2 Ann", "3 Cy", "3 Di"]);
});

test("a consolation is seeded by the groups, and places those who missed the play-offs", async () => {
  const { desk, playOut } = await openCup(
    { system: undefined, teams: teamsOf(8), groups: 2, playoffs: 4 },
    { consolation: true },
  );
  expect(pairingsOf(desk).slice(12, 16)).toEqual([
    "1st of A - 2nd of B",
    "1st of B - 2nd of A",
    "3rd of A - 4th of B",
    "3rd of B - 4th of A",
  ]);
  await playOut();
  expect(placesOf(desk)).toEqual(["1 Ann", "2 Bo", "3 Di", "3 Cy", "5 Ed", "6 Flo", "7 Hal", "7 Gus"]);
});

test("the order that the organisers decide shows in the table, with its reason", async () => {
  const { desk, set } = await openCup({ system: undefined, teams: teamsOf(3), playoffs: 2 });
  await set("Bo - Cy", "1-1");
  await set("Cy - Ann", "0-1");
  const question = postIn(await set("Ann - Bo", "1-0"), "need a decision");
  await desk.press(BOSS, question.buttons.find(({ label }) => label === "Cy").id);
  expect(textOf(await desk.must(BO, "/standings"))).toMatch(/decided by the organisers.*`2.` \*\*Cy.*`3.` \*\*Bo/s);
});

describe("times", () => {
  test.each([
    ["10:00 every 30 min", "10:00 10:00 10:30 10:30 11:00 11:30 12:30", "Nobody plays twice in a row"],
    ["10:00-12:30 every 30 min", "10:00 10:00 10:30 10:30 11:00 11:00 12:00", "1 game follows straight"],
    ["10:00-12:00 every 30 min", "10:00 10:00 10:30 10:30 11:00 11:00 11:30", "2 games follow straight"],
  ])("with %s, as many rest as the day has room for", async (time, starts, said) => {
    const { desk, created } = await openCup({ ...ONE_DAY, teams: teamsOf(8), time });
    expect(
      startsOf(desk)
        .map((start) => start.slice(6))
        .join(" "),
    ).toBe(starts);
    expect(created.content).toContain(said);
  });

  test("a day that is too short is refused with what it lacks", () =>
    expect(openCup({ ...ONE_DAY, teams: teamsOf(8), time: "10:00-11:00 every 30 min" })).rejects.toThrow("12:00"));

  test("a late entry takes a bye, and stays on the evening that was announced", async () => {
    const { desk, organise } = await openCup({ teams: teamsOf(6), time: "19:00, 20:00", courts: "2" });
    await desk.at("2027-01-05T15:00Z");
    await organise("team add", { name: "Zed" });
    expect(pairingsOf(desk).slice(0, 3)).toEqual(["Di - Ed", "Bo - Zed", "Cy - Flo"]);
    expect(
      startsOf(desk)
        .slice(0, 4)
        .map((start) => start.slice(0, 5)),
    ).toEqual(["01-05", "01-05", "01-05", "01-12"]);
    expect(findConflicts(desk.league, desk.now)).toEqual([]);
  });

  test("a late entry leaves a pair the time and host chosen for it, and gives them to no other", async () => {
    const { desk, organise, move } = await openCup();
    await move("Bo - Cy", "13 Jan 20:00");
    await desk.must(BOSS, "/venue swap", { match: "Bo - Cy" });
    await organise("team add", { name: "Ed" });
    expect([pairingsOf(desk)[2], startsOf(desk)[2]]).toEqual(["Cy - Bo", "01-13 20:00"]);
    await organise("team add", { name: "Flo" });
    expect(startsOf(desk)).not.toContain("01-13 20:00");
  });

  test("a draft keeps the date of its final as teams come and go", async () => {
    const desk = new Desk();
    await desk.must(BOSS, "/draft create", {
      name: "Cup",
      teams: teamsOf(4),
      system: "knockout",
      days: "tue",
      time: "19:30",
    });
    await desk.must(BOSS, "/league move", { round: 2, when: "20 March" });
    await desk.must(BOSS, "/venue swap", { match: "Ann - Di" });
    await desk.must(BOSS, "/league team add", { name: "Ed" });
    await desk.must(BOSS, "/league team withdraw", { team: "Ann" });
    expect(pairingsOf(desk)).toEqual(["Bo - Ed", "Cy - Di", "Winner of game 1 - Winner of game 2"]);
    expect(startsOf(desk).at(-1)).toBe("03-20 19:30");
  });

  test("a round is announced once it has a game, so a late result brings no posts about the rounds after it", async () => {
    const { desk, play, when } = await openCup(DOUBLE);
    await desk.at("2027-02-10T12:00Z");
    const headings = () =>
      desk.posts.map(({ content }) => content.split("\n")[0]).filter((line) => /📣|📅/u.test(line));
    await play(1, 2);
    expect([headings(), when(3)]).toEqual([["### 📣 Cup · Upper semi-finals"], "02-16 19:30"]);
    await desk.at("2027-02-16T14:00Z");
    expect(headings().slice(1)).toEqual(["### 📣 Cup · Upper final · Lower semi-final"]);
  });

  test("a finalist sees that the final is postponed, and the rounds are offered by name", async () => {
    const { desk, play, move } = await openCup();
    await move("Final", "postponed");
    await play(2);
    expect(textOf(await desk.must(BO, "/next"))).toContain("Postponed, without a date: against **Winner of game 1**");
    expect(await desk.suggest(BO, "/fixtures", "round", { round: "semi" })).toEqual([
      { label: "Semi-finals", value: 1 },
    ]);
  });

  test("by availability, a game is dated once its teams are known, or once they offer a date", async () => {
    const { desk, organise, play, when } = await openCup({ days: "by availability" });
    const offer = (member, home) => desk.must(member, "/availability", { home });
    await offer(ANN, "9 Jan, 23 Jan");
    await organise("start");
    expect([1, 2, 3].map(when)).toEqual(["01-09 19:30", "postponed", "postponed"]);
    await offer(BO, "13 Jan");
    await desk.at("2027-01-14T12:00Z");
    await play(1, 2);
    expect([2, 3].map(when)).toEqual(["01-13 19:30", "01-23 19:30"]);
  });
});

describe("a file", () => {
  async function importCup(options, ...rows) {
    const desk = new Desk();
    await desk.create({ system: "knockout", ...options, file: fileOf(...rows) });
    return desk;
  }

  test("with only a first round and a bye is completed as its rows stand", async () => {
    const desk = await importCup({}, "home,away", "Owls,Moles", "Foxes,bye", "Hares,Voles", "Wrens,Newts");
    expect(pairingsOf(desk).slice(3)).toEqual([
      "Winner of game 1 - Foxes",
      "Winner of game 2 - Winner of game 3",
      "Winner of game 4 - Winner of game 5",
    ]);
  });

  test("with the final first, two legs and third place keeps its hosts, dates and results", async () => {
    const desk = await importCup(
      { days: undefined },
      "round,date,home,away,score",
      "Final,2027-01-30,Moles,Hares,",
      "Third place,2027-01-29,Foxes,Owls,",
      "Semi-final,2026-12-05,Owls,Moles,2-0",
      "Semi-final,2026-12-05,Foxes,Hares,0-1",
      "Semi-final,2026-12-12,Moles,Owls,2-0 (5-4 pens)",
      "Semi-final,2026-12-12,Hares,Foxes,1-1",
    );
    expect(pairingsOf(desk).slice(4)).toEqual(["Foxes - Owls", "Moles - Hares"]);
    expect(startsOf(desk).map((start) => start.slice(0, 5))).toEqual([
      "12-05",
      "12-05",
      "12-12",
      "12-12",
      "01-29",
      "01-30",
    ]);
  });

  const QUARTERS = ["Ants,Bats", "Cats,Dogs", "Eels,Foxes", "Goats,Hares"].map((pair) => `Quarter-final,${pair}`);

  test.each([
    ["Winner QF1", "Winner QF3"],
    ["Sieger Viertelfinale 1", "Sieger Viertelfinale 3"],
    ["W1", "W3"],
    ["Winner of Ants v Bats", "Eels or Foxes"],
    ["Ants/Bats", "winner of game 3"],
  ])("names an earlier game's winner as %s or %s", async (home, away) => {
    const desk = await importCup({}, "round,home,away", ...QUARTERS, `Semi-final,${home},${away}`);
    expect(pairingsOf(desk).slice(0, 2)).toEqual(["Ants - Bats", "Eels - Foxes"]);
    expect(desk.league.teams).toHaveLength(8);
  });

  test("with a preliminary round keeps its rounds, its hosts, and the date of a final without sides", async () => {
    const desk = await importCup(
      {},
      "round,date,home,away",
      "Prelim,2027-01-05,Owls,Moles",
      "Semi-final,2027-01-12,Foxes,Hares",
      "Semi-final,2027-01-12,Cats,Prelim winner",
      "Final,2027-03-20,,",
    );
    await desk.must(BOSS, "/league result set", { match: "Owls - Moles", score: "1-0" });
    expect(pairingsOf(desk).slice(0, 3)).toEqual(["Owls - Moles", "Foxes - Hares", "Cats - Owls"]);
    expect(desk.league.games.map(({ round }) => round)).toEqual([1, 2, 2, 3]);
    expect(startsOf(desk).at(-1)).toBe("03-20 19:30");
  });

  const SEMIS = ["round,home,away,score", "Semi-final,Owls,Moles,1-1", "Semi-final,Foxes,Hares,0-1"];

  test("with a replay and a misspelt finalist is mended, and says so", async () => {
    const file = fileOf(...SEMIS, "Semi-final replay,Moles,Owls,2-0", "Final,Moles,Hare,");
    const desk = new Desk();
    expect((await desk.create({ system: "knockout", file })).content).toMatch(/Hare.*Hares.*set again/s);
    expect(pairingsOf(desk)).toEqual(["Foxes - Hares", "Moles - Owls", "Moles - Hares"]);
  });

  test.each([
    [["Semi-final,Moles,Owls,2-0", "Final,Moles,Hares,"], "as many legs"],
    [
      ["Semi-final,Moles,Owls,2-0", "Semi-final,Hares,Foxes,0-0", "Final,Moles,Hares,1-0", "Final,Hares,Moles,"],
      "a final is a single one",
    ],
  ])("whose legs do not fit is refused: %j", (rows, why) =>
    expect(importCup({}, ...SEMIS, ...rows)).rejects.toThrow(why),
  );

  test("may give a result to sides that it names by their games, and spell a team two ways", async () => {
    const desk = await importCup(
      {},
      "home,away,score",
      "King's Arms,Moles,2-0",
      "Foxes,Hares,0-1",
      "W2,Kings Arms,3-1",
    );
    expect(placesOf(desk).slice(0, 2)).toEqual(["1 Hares", "2 King's Arms"]);
  });

  test("with a final of two legs is refused for that", () =>
    expect(
      importCup({}, "home,away,score", "Owls,Moles,2-0", "Foxes,Hares,0-1", "Owls,Hares,1-0", "Hares,Owls,"),
    ).rejects.toThrow(/Line 5.*a final is a single one/));

  test("of any rows becomes a cup with all its results, or is refused", () => {
    const side = fc.constantFrom(..."Ash Elm Oak Yew Fir Bay TBD bye W1 W2 L1 Ash/Elm".split(" "), "", "Winner SF1");
    const round = fc.constantFrom("1", "2", "Semi-final", "Final", "Third place", "Semi-final replay", "");
    const date = fc.constantFrom("", "", "2026-12-01", "2027-01-12");
    const score = fc.constantFrom("", "", "2-0", "0-1", "1-1", "1-1 (4-3 pens)", "cancelled");
    const rows = fc.array(fc.tuple(round, date, side, side, score), { minLength: 1, maxLength: 5 });
    const property = fc.asyncProperty(fc.constantFrom("knockout", DOUBLE.system), rows, async (system, games) => {
      const desk = new Desk();
      const file = fileOf("round,date,home,away,score", ...games.map(String));
      const reply = await desk.run(BOSS, "/league create", { name: "Cup", system, file });
      if (reply.isRefused) return;
      const results = desk.league.games.filter(({ result }) => result?.verdict).length;
      expect(reply.content).toContain(` ${results} result`);
    });
    return fc.assert(property, { seed: 3, numRuns: 150 });
  });

  test("of results goes into a running cup", async () => {
    const { desk, organise } = await openCup();
    const preview = await organise("result import", { file: fileOf("home,away,score", "Ann,Di,2-0", "Cy,Bo,1-0") });
    await desk.press(BOSS, buttonOf(preview, "apply"));
    expect(pairingsOf(desk).at(-1)).toBe("Ann - Cy");
  });

  test("whose loser plays on is refused with its line", () =>
    expect(
      importCup({}, "home,away,score", "Owls,Moles,2-0", "Foxes,Hares,0-1", "Moles,Hares,1-0", "Owls,Foxes,"),
    ).rejects.toThrow(/Line 4.*Moles – Hares does not follow/));

  test.each([
    [{}, { legs: 2, "third-place": true }],
    [{ teams: teamsOf(5) }, { legs: 2, "third-place": true }],
    [DOUBLE, undefined],
    [{ ...DOUBLE, teams: teamsOf(5) }, undefined],
    [{ ...DOUBLE, ...ONE_DAY }, undefined],
  ])(
    "that Matchday exported comes back as the same cup, after any number of results: %j %j",
    async (options, shape) => {
      const { desk, set } = await openCup({ teams: teamsOf(7), ...options }, shape);
      const exportOf = async (from) =>
        String((await from.must(BOSS, "/league export", { what: "fixtures" })).files[0].data);
      for (let game = firstOpenIn(desk); game; game = firstOpenIn(desk)) {
        await set(`#${game.id}`, game.id % 3 ? `${game.id}-0` : `0-${game.id}`);
        const file = await exportOf(desk);
        expect(
          await exportOf(
            await importCup({ ...options, teams: undefined, days: undefined, start: undefined, time: undefined }, file),
          ),
        ).toBe(file);
      }
    },
  );
});

test("an export comes back whole, and one whose brackets were tampered with is refused", async () => {
  const { desk, organise, play } = await openCup({}, { legs: 2, "third-place": true });
  await play(1);
  const exported = String((await organise("export")).files[0].data);
  const importAs = (text) => new Desk().create({ days: undefined, time: undefined, file: fileOf(text) });
  expect(textOf(await importAs(exported))).toContain("two legs");
  const { other } = desk.game(1).tie.leg;
  await expect(importAs(exported.replace(`"other":${other}`, '"other":1'))).rejects.toThrow("lacks its other leg");
  await expect(
    importAs(exported.replace('"system":"knockout"', '"system":"knockout","lines":[1,2,2,3]')),
  ).rejects.toThrow("no bracket");
});

test("the next cup is seeded by the places in the last", async () => {
  const { desk, set, organise } = await openCup();
  for (const [match, score] of [
    ["#1", "0-1"],
    ["#2", "0-1"],
    ["Final", "0-1"],
  ])
    await set(match, score);
  await organise("next-season");
  expect(desk.league.teams.map(({ name }) => name)).toEqual(["Di", "Cy", "Ann", "Bo"]);
});

test.each([{}, DOUBLE, { ...DOUBLE, ...ONE_DAY }, { days: "any day" }])(
  "no reply or post about a cup speaks of a table, breaks or a round's number: %j",
  async (options) => {
    const { desk, created, play } = await openCup({ teams: teamsOf(6), ...options });
    const said = [textOf(created)];
    const tried = { team: "Flo", match: "Game 1", when: "20 Feb 18:00", dates: "19 Jan", name: "Zed", score: "1-0" };
    for (let game = firstOpenIn(desk); game; game = firstOpenIn(desk)) {
      for (const { name, options: declared } of catalogue.commands.filter(
        ({ name }) => !/^help|setup|create|rules|rescue|deduct/.test(name),
      )) {
        const values = Object.entries(tried).filter(([option]) => declared[option]?.required);
        said.push(
          textOf(await desk.copy().run({ ...ANN, managesServer: true }, `/${name}`, Object.fromEntries(values))),
        );
      }
      await desk.at(desk.now + 9 * DAY);
      said.push(textOf(await play(game.id)));
    }
    const all = [...said, ...desk.posts.map(textOf)].join("\n");
    expect(all).toContain("The champion is");
    expect([...new Set(all.match(/^.*(?:\btables?\b|\bbreaks?\b|\brounds? \d|play-off).*$/gim))]).toEqual([]);
  },
);

test("notices that have waited together tell each game's new date once", async () => {
  const { desk } = await openCup({ teams: teamsOf(8) });
  const notices = [
    { games: [5, 7], cause: "playoff-dates" },
    { games: [7], cause: "playoffs" },
    { games: [6, 7], cause: "playoff-dates" },
    { games: [7], cause: "undo" },
  ].map((about) => ({ kind: "games-changed", ...about }));
  const afterFirst = (digest) =>
    notice.mark(withDelivery(desk.league, { notices, outgoing: { digest } }), notices[0], desk.now).delivery.notices;
  expect(afterFirst(digestOfNotice(desk.league, notices[0]))).toEqual([{ ...notices[2], games: [6] }, notices[3]]);
  expect(afterFirst("what it said is out of date")).toEqual(notices);
});
