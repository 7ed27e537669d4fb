import { expect, test } from "vitest";
import { dateOf } from "../../src/league/model/times.js";
import { qualityOf } from "../../src/league/planning/quality.js";
import { BOSS, buttonOf, Desk } from "../support/desk.js";
import { ANN, openSeason, teamsOf, textOf } from "../support/season.js";

async function openDraft(options) {
  const desk = new Desk();
  const usual = { name: "Cup", teams: teamsOf(6), days: "tue", time: "19:30" };
  const created = await desk.must(BOSS, "/draft create", { ...usual, ...options });
  return { desk, created, organise: (command, values) => desk.must(BOSS, `/league ${command}`, values) };
}

const hostsOf = ({ games }, round) => games.filter((game) => game.round === round).map(({ home }) => home);

test("a rule applies at once with the fewest breaks, and undo takes it back with its plan", async () => {
  const { desk, created, organise } = await openDraft();
  const before = desk.league;
  const guest = before.teams.find(({ id }) => !hostsOf(before, 1).includes(id));
  const reply = await organise("rules add", { kind: "must-host", teams: guest.name, rounds: "1" });

  expect([created.kind, reply.kind, buttonOf(reply, "apply"), desk.posts]).toEqual([
    "private",
    "private",
    undefined,
    [],
  ]);
  expect(hostsOf(desk.league, 1)).toContain(guest.id);
  expect(qualityOf(desk.league).breaks).toBe(4);
  await organise("undo");
  expect([desk.league.rules, hostsOf(desk.league, 1)]).toEqual([[], hostsOf(before, 1)]);
});

test("rules that clash are refused, and the draft stays as it was", async () => {
  const { desk, organise } = await openDraft();
  await organise("rules add", { kind: "must-host", teams: "Ann", rounds: "1" });
  const before = desk.league;
  const reply = await desk.run(BOSS, "/league rules add", { kind: "venue-unavailable", teams: "Ann", rounds: "1" });
  expect([reply.isRefused, desk.league]).toEqual([true, before]);
});

test("teams come and go without a trace, and the season is as if they had been entered so", async () => {
  const { desk, organise } = await openDraft();
  await organise("team add", { name: "Gus" });
  expect([desk.league.games.length, qualityOf(desk.league).breaks]).toEqual([21, 0]);
  for (const team of ["Gus", "Flo", "Ed"]) await organise("team withdraw", { team });
  expect([desk.league.teams.length, desk.league.games.length, desk.league.matchdays.length]).toEqual([4, 6, 3]);
});

test.each([{}, { legs: 2 }, { time: "19:00, 20:00", courts: "2" }])(
  "a game that was given a time and a venue keeps them when its round is no more (%o)",
  async (options) => {
    const { desk, organise } = await openDraft(options);
    const { id, home, away } = desk.league.games.at(-1);
    await organise("move", { match: `#${id}`, when: "7 Jan 20:00" });
    await desk.must(BOSS, "/venue move", { match: `#${id}`, name: "Barn" });
    const others = desk.league.teams.filter((team) => ![home, away].includes(team.id));
    for (const { name } of others.slice(0, 2)) await organise("team withdraw", { team: name });

    expect(desk.league.games).toHaveLength(6 * (options.legs ?? 1));
    expect(desk.league.games.filter(({ venueId }) => venueId)).toMatchObject([
      { home, away, slot: { kind: "moved", startsAt: Date.parse("2027-01-07T20:00Z") } },
    ]);
  },
);

test("publishing shows the league and starts its posts, and the trials are no part of its history", async () => {
  const { desk, organise } = await openDraft();
  await organise("move", { match: "#4", when: "14 Jan 20:00" });
  expect((await desk.run(ANN, "/fixtures")).isRefused).toBe(true);

  expect((await desk.must(BOSS, "/draft publish")).kind).toBe("public");
  expect(textOf(await desk.must(ANN, "/history"))).not.toContain("<t:1799956800");
  expect([desk.league.undo, desk.posts]).toEqual([[], []]);
  await desk.at("2027-01-05T15:00Z");
  expect(desk.posts.map(({ subject }) => subject.kind)).toEqual(["announcement"]);
  expect((await desk.run(BOSS, "/draft publish")).isRefused).toBe(true);
});

test("a draft whose first day has passed needs a new start before it is published", async () => {
  const { desk, organise } = await openDraft();
  await desk.at("2027-01-13T09:00Z");
  expect(await desk.run(BOSS, "/draft publish")).toMatchObject({
    isRefused: true,
    content: expect.stringContaining("start"),
  });
  await organise("settings", { start: "2 Feb" });
  await desk.must(BOSS, "/draft publish");
  expect([desk.league.matchdays[0].date, desk.posts]).toEqual(["2027-02-02", []]);
});

test("a public league's first reply mentions drafts, and the next season can be one", async () => {
  const { desk, created, play } = await openSeason();
  expect(textOf(created)).toContain("/draft create");
  await play(1, 2, 3, 4, 5, 6);
  const posted = desk.posts.length;
  const reply = await desk.must(BOSS, "/draft next-season");
  expect([reply.kind, desk.league.draft, desk.posts.length]).toEqual(["private", true, posted]);
  expect(textOf(await desk.must(ANN, "/league list"))).not.toContain(desk.league.name);
});

test("a late result that changes who goes up is told in private, before the next season is published", async () => {
  const { desk, organise, play } = await openSeason({ divisions: 2, promoted: 1 });
  await play(1, 2);
  await desk.must(BOSS, "/draft next-season", { name: "Next" });
  desk.now++;
  const { home, away } = (await desk.store.get({ ...desk.league, id: desk.league.previousId })).games[1];
  await organise("result set", { league: "Cup", match: "#2", score: home < away ? "0-2" : "2-0" });

  const warning = await desk.must(BOSS, "/draft publish");
  expect([warning.kind, desk.league.draft]).toEqual(["private", true]);
  expect(warning.content).toContain("**Cy**, **Di**");
  const mended = desk.copy();
  await mended.must(BOSS, "/division move", { league: "Next", team: "Di", to: "Division 1", swap: "Cy" });
  expect((await mended.must(BOSS, "/draft publish")).kind).toBe("public");
  expect((await desk.press(BOSS, buttonOf(warning, "publish"))).kind).toBe("public");
});

test("a draft from the teams' dates is dated anew from what they offer now", async () => {
  const { desk, organise } = await openDraft({ teams: "Reds, Blues", legs: 2, days: "by availability" });
  const offer = (values) => desk.must(BOSS, "/availability", values);
  await offer({ team: "Reds", home: "11 Jan" });
  await offer({ team: "Blues", home: "29 Jan" });
  await organise("start");
  await offer({ team: "Reds", home: "8 Feb", remove: "11 Jan" });
  await organise("rules replan");
  expect(desk.league.games.map((game) => dateOf(desk.league, game))).toEqual(["2027-01-29", "2027-02-08"]);
});
