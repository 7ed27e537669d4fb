import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { expectRefusal, openClub } from "../support/club.js";

const hosts = (round, team) => round.split(" ").some((game) => game.startsWith(`${team}-`));

async function sixTeams(options) {
  const club = await openClub();
  await club.create({ teams: "A, B, C, D, E, F", ...options });
  club.addRule = async (rule) => club.boss.press(await club.boss.run("/league rules add", rule), "Apply");
  return club;
}

test("a rule shows that it is working, then a preview, and changes nothing before Apply", async () => {
  const club = await sixTeams();
  const before = await club.pairings();
  const preview = await club.boss.run("/league rules add", { kind: "shared-venue", teams: "A, C" });
  expect(preview.interim).toEqual([expect.stringContaining("Planning")]);
  expect(preview.text).toMatch(/Before: 4 breaks. After: 4 breaks, the proven minimum.\n.* \d+ of 15 fixtures change/);
  expect(preview.files).toHaveLength(1);
  expect(await club.pairings()).toEqual(before);

  await club.restart();
  await club.boss.press(preview, "Apply");
  expect((await club.pairings()).filter((round) => hosts(round, "A") && hosts(round, "C"))).toEqual([]);
  expect((await club.boss.run("/league rules list")).text).toContain("`1` **A** and **C** share a venue.");
  expectRefusal(await club.boss.press(preview, "Apply"), "out of date");
});

test("discarding, and removing a rule that cost nothing, leave the fixtures alone", async () => {
  const club = await sixTeams();
  const before = await club.pairings();
  await club.boss.press(await club.boss.run("/league rules add", { kind: "shared-venue", teams: "A, C" }), "Discard");
  expect([await club.pairings(), (await club.league()).rules]).toEqual([before, []]);

  await club.addRule({ kind: "shared-venue", teams: "A, C" });
  expect(await club.boss.suggestions("/league rules remove", { rule: "" })).toEqual([
    { name: "1: A and C share a venue.", value: 1 },
  ]);
  const preview = await club.boss.run("/league rules remove", { rule: 1 });
  expect(preview.text).toContain("No fixture changes");
  await club.boss.press(preview, "Apply");
  expect((await club.league()).rules).toEqual([]);
});

test("announced rounds and games with results never change", async () => {
  const club = await sixTeams();
  await club.at("2027-01-05T12:30Z");
  await club.boss.run("/league result set", { match: "D - F", score: "1-0" });
  const before = await club.pairings();
  await club.addRule({ kind: "must-host", teams: "A", rounds: "2-3" });

  const after = await club.pairings();
  expect([after[0], hosts(after[1], "A"), hosts(after[2], "A")]).toEqual([before[0], true, true]);
  expect(after[3]).toContain("D-F");
  expectRefusal(
    await club.boss.run("/league rules add", { kind: "must-host", teams: "A", rounds: "1" }),
    "Round 1 is announced",
  );
});

test("a preview goes stale when a round is announced, but not when an announced game gets its result", async () => {
  const club = await sixTeams();
  const rule = { kind: "must-host", teams: "A", rounds: "2" };
  const early = await club.boss.run("/league rules add", rule);
  await club.at("2027-01-05T12:30Z");
  expectRefusal(await club.boss.press(early, "Apply"), "out of date");

  const later = await club.boss.run("/league rules add", rule);
  await club.boss.run("/league result set", { match: "F - A", score: "1-0" });
  expect((await club.boss.press(later, "Apply")).text).toContain("Applied");
});

test("a rule given by date follows the date when rounds move", async () => {
  const club = await sixTeams();
  await club.addRule({ kind: "venue-unavailable", teams: "A", rounds: "26 January" });
  expect((await club.boss.run("/league holiday", { dates: "12 January" })).text).toContain("now break these rules: 1");
  expect((await club.boss.run("/league rules list")).text).toMatch(/round 3.*26 January 2027.*not met/);
  await club.boss.press(await club.boss.run("/league rules replan"), "Apply");
  expect(hosts((await club.pairings())[2], "A")).toBe(false);
});

test("impossible rules are explained, and a wish that cannot be kept is listed", async () => {
  const club = await sixTeams();
  await club.addRule({ kind: "shared-venue", teams: "A, B" });
  await club.addRule({ kind: "must-host", teams: "A", rounds: "3" });
  const rule = { kind: "must-host", teams: "B", rounds: "3" };
  expect((await club.boss.run("/league rules add", rule)).text).toContain(
    "**A** and **B** share a venue, but both must host in round 3",
  );
  expect((await club.boss.run("/league rules add", { ...rule, wish: true })).text).toMatch(
    /cannot be kept:\n`3` \*\*B\*\* must host/,
  );
});

test("a bad rule is refused by name, before any solving", async () => {
  const club = await sixTeams();
  await club.create({ name: "Large", teams: range(1, 33).join() });
  club.planner = { plan: expect.unreachable };
  const cases = [
    [{ kind: "must-host", teams: "Z", rounds: "1" }, "no team “Z”"],
    [{ kind: "must-host", teams: "A", rounds: "6" }, "round 6"],
    [{ kind: "must-host", teams: "A", rounds: "6 January" }, "No round is played on 2027-01-06"],
    [{ kind: "must-host", teams: "A" }, "`rounds`"],
    [{ kind: "rest", teams: "A", rounds: "1" }, "6 teams"],
    [{ kind: "region", teams: "A, B, C" }, "`number`"],
    [{ kind: "shared-venue", teams: "A, B", rounds: "1" }, "does not apply"],
    [{ kind: "max-run", number: 2, league: "Large" }, "32"],
  ];
  for (const [rule, cause] of cases)
    expectRefusal(await club.boss.run("/league rules add", { league: "Cup", ...rule }), cause);
});

test("a planner that crashes leaves the league as it was", async () => {
  const club = await sixTeams();
  const before = await club.league();
  club.planner = { plan: () => Promise.reject(new Error("crash")) };
  expectRefusal(
    await club.boss.run("/league rules add", { kind: "shared-venue", teams: "A, C" }),
    "Something went wrong",
  );
  expect(await club.league()).toEqual(before);
  expect(club.log.errors.splice(0)).toHaveLength(1);
});

test("while it plans, other commands are answered and a second plan has to wait", async () => {
  const club = await sixTeams();
  const { planner } = club;
  const meanwhile = [];
  club.planner = {
    async plan(request) {
      meanwhile.push(
        await club.boss.run("/fixtures"),
        await club.boss.run("/league rules add", { kind: "shared-venue", teams: "B, F" }),
      );
      return planner.plan(request);
    },
  };
  await club.boss.run("/league rules add", { kind: "shared-venue", teams: "A, C" });
  expect(meanwhile[0].text).toContain("Round 1");
  expectRefusal(meanwhile[1], "still planning");
});

test("a tournament that began without a plan is finished in the fewest rounds", async () => {
  const club = await sixTeams();
  // The games left form two triangles, which take three rounds.
  const rounds = "A - D 3:1, B - E 0:2, C vs F\r\n\r\nRound 2: A-E, B-F, C-D\nF - A; D - B; E - C";
  const preview = await club.boss.submit(await club.boss.run("/league rescue"), { rounds });
  expect(preview.text).toContain("take 3 more rounds");
  expect(preview.text).toContain("6 rounds in all, where a season planned from the start takes 5");
  await club.boss.press(preview, "Apply");

  expect((await club.pairings()).slice(0, 3)).toEqual(["A-D B-E C-F", "A-E B-F C-D", "F-A D-B E-C"]);
  expect((await club.dates()).slice(2, 4)).toEqual(["2026-12-29", "2027-01-05"]);
  expect((await club.boss.run("/standings")).text).toContain("after 2 games");
  await club.at("2027-01-05T12:30Z");
  expect(club.headings()).toEqual(["New fixtures", "Round 4 of 6"]);
  expect(club.posts()[0].text).not.toMatch(/Round [123]\b/);
});

test("pasted rounds with a fault are refused with their line", async () => {
  const club = await sixTeams();
  expectRefusal(await club.boss.run("/league rescue", { played: "A-B | A-Q" }), "Line 2", "no team “Q”");
  expectRefusal(await club.boss.run("/league rescue", { played: "A-B, A-C" }), "round 1");
  await club.boss.run("/league result set", { match: "C - B", score: "1-0" });
  expectRefusal(await club.boss.run("/league rescue", { played: "B-C" }), "Round 5");
});
