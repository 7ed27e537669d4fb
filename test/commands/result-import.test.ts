import { expect, test } from "vitest";
import { BOSS, buttonOf, fileOf } from "../support/desk.js";
import { ANN, DI, openSeason, textOf } from "../support/season.js";

async function openImport(options) {
  const season = await openSeason(options);
  const { desk } = season;
  await desk.at("2027-01-13T09:00Z");
  return {
    ...season,
    preview: (...lines) => desk.run(BOSS, "/league result import", { file: fileOf(...lines) }),
    apply: (preview) => desk.press(BOSS, buttonOf(preview, "apply")),
    scores: () =>
      Object.fromEntries(
        desk.league.games.flatMap(({ id, result }) => (result ? [[id, result.verdict.score.join("-")]] : [])),
      ),
  };
}

test("the preview tells new from differing from misfits, and Apply is one post and one undo", async () => {
  const { preview, apply, scores, play, organise } = await openImport();
  await play(1, 2);
  const shown = await preview(
    "home,away,score",
    "Di,Ann,0-2",
    "Bo,Cy,1-1",
    "Bo,Di,3-0",
    "Cy,Ann,2-1",
    "Zed,Ann,1-0",
    "Di,Cy,",
  );
  expect(textOf(shown)).toMatch(/New: 2 results.*1 result differs.*Known already: 1.*Line 6: There is no team “Zed”/s);
  expect(scores()).toEqual({ 1: "0-2", 2: "2-0" });

  const { posts } = await apply(shown);
  expect(scores()).toEqual({ 1: "0-2", 2: "1-1", 3: "3-0", 4: "2-1" });
  expect(posts).toHaveLength(1);
  await organise("undo");
  expect(scores()).toEqual({ 1: "0-2", 2: "2-0" });
});

test.each([
  ["lines", ["Di 3-1 Ann", "Bo 0-2 Cy"]],
  ["German headings", ["Heim;Gast;Heimtore;Gasttore", "Di;Ann;3;1", "Bo;Cy;0;2"]],
  ["the guests first, in a single leg", ["home,away,score", "ann,di,1-3", "Cy,Bo,2-0"]],
])("a file with %s gives the same results", async (_, lines) => {
  const { preview, apply, scores } = await openImport();
  await apply(await preview(...lines));
  expect(scores()).toEqual({ 1: "3-1", 2: "0-2" });
});

test("with two legs the host tells the game, and with four the date", async () => {
  const { desk, preview, apply, scores } = await openImport({ legs: 4 });
  const ids = desk.league.games.filter(({ home, away }) => home === 4 && away === 1).map(({ id }) => id);
  await desk.at("2027-04-01T09:00Z");
  await apply(await preview("date,home,away,score", "2027-02-16,Di,Ann,3-1"));
  expect(scores()).toEqual({ [ids[1]]: "3-1" });
});

test("a score that the sport does not have is named by its line, and left out", async () => {
  const { preview, apply, scores } = await openImport({ scoring: "volleyball" });
  const shown = await preview("home,away,score", "Di,Ann,3-1", "Bo,Cy,2-2");
  expect(textOf(shown)).toContain("Line 3");
  await apply(shown);
  expect(scores()).toEqual({ 1: "3-1" });
});

test("a result that came in after the preview is not overwritten unseen", async () => {
  const { desk, preview, apply, scores } = await openImport();
  const shown = await preview("Di 3-1 Ann", "Bo 0-2 Cy");
  await desk.must(ANN, "/report", { match: "#1", score: "5-0" });
  expect((await apply(shown)).isRefused).toBe(true);
  expect(scores()).toEqual({ 1: "0-5" });
});

test("a file without results is refused, and one with nothing new has no Apply", async () => {
  const { preview, play } = await openImport();
  expect((await preview("Ann", "Bo", "Cy")).isRefused).toBe(true);
  await play(1, 2);
  expect(buttonOf(await preview("Di 0-2 Ann", "Bo 2-0 Cy"), "apply")).toBeUndefined();
});

test("a file of nothing but the final is about the final", async () => {
  const { preview, apply, scores, play } = await openImport({ teams: "Ann, Bo", playoffs: 2 });
  await play(1);
  await apply(await preview("round,home,away,score", "Final,Bo,Ann,3-0"));
  expect(scores()).toEqual({ 1: "0-2", 2: "0-3" });
});

test.each(["05/01/2027", "01/05/2027"])("the league's own dates tell how %s reads", async (date) => {
  const { preview, apply, scores } = await openImport({ legs: 2 });
  await apply(await preview("date,home,away,score", `${date},Ann,Di,1-2`));
  expect(scores()).toEqual({ 1: "2-1" });
});

test("the league's own export settles no dispute", async () => {
  const { desk, preview, organise } = await openImport();
  await desk.must(ANN, "/report", { match: "#1", score: "3-0" });
  await desk.must(DI, "/report", { match: "#1", score: "1-3" });
  const [{ data }] = (await organise("export", { what: "fixtures" })).files;
  expect(buttonOf(await preview(String(data)), "apply")).toBeUndefined();
});

test("a preview that cannot list every result counts the others, however short the names are", async () => {
  const { desk, preview } = await openImport({ teams: [..."ABCDEFGHIJKLMNOPQRST"].join(", ") });
  await desk.at("2027-12-01T09:00Z");
  const nameOf = (id) => desk.league.teams.find((team) => team.id === id).name;
  const rows = desk.league.games.map(({ home, away }) => `${nameOf(home)},${nameOf(away)},1-0`);
  const shown = textOf(await preview("home,away,score", ...rows));
  expect(shown.match(/`1–0`/g).length + Number(/and (\d+) more/.exec(shown)?.[1])).toBe(190);
});
