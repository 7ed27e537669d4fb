import { createCanvas } from "@napi-rs/canvas";
import { describe, expect, test } from "vitest";
import { itemAt } from "../../src/base/lists.js";
import { measure } from "../../src/schedule/measure.js";
import { sceneOf } from "../../src/views/pictures/draw.js";
import { drawableText } from "../../src/views/pictures/drawable.js";
import { useFont } from "../../src/views/pictures/fonts.js";
import { appearancesOf, roundsPerBlock } from "../../src/views/pictures/grid.js";
import type { Picture } from "../../src/views/pictures/picture.js";
import type { Point, Scene, Text } from "../../src/views/pictures/scene.js";
import { colourOfRound } from "../../src/views/pictures/theme.js";
import {
  AWKWARD_NAMES,
  bracketOf,
  crosstableOf,
  graphOf,
  gridOf,
  standingsOf,
  teamsOf,
  timetableOf,
  withZones,
} from "./samples.js";

const context = createCanvas(1, 1).getContext("2d");
const LONG = "Ễ gjy Ặ ".repeat(60);

function laidOut(picture: Picture): Scene & { texts: Text[] } {
  const scene = sceneOf(picture);
  if (!scene) throw new Error("The fonts lack a character");
  return { ...scene, texts: scene.shapes.filter((shape): shape is Text => shape.shape === "text" && !!shape.text) };
}

function inkOf({ text, font, align, x, y }: Text) {
  useFont(context, font);
  context.textAlign = align;
  context.textBaseline = "middle";
  const ink = context.measureText(text);
  const [left, right] = [x - ink.actualBoundingBoxLeft, x + ink.actualBoundingBoxRight];
  return { text, left, right, top: y - ink.actualBoundingBoxAscent, bottom: y + ink.actualBoundingBoxDescent };
}

function expectNoOverlap(picture: Picture) {
  const { width, height, texts } = laidOut(picture);
  const inks = texts.map(inkOf);
  expect(inks.filter((ink) => ink.left < 0 || ink.top < 0 || ink.right > width || ink.bottom > height)).toEqual([]);
  const overlaps = inks.flatMap((a, index) =>
    inks
      .slice(0, index)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => [a, b]),
  );
  expect(overlaps).toEqual([]);
}

describe("no text touches another or leaves the picture", () => {
  const kinds = { standings: standingsOf, grid: gridOf, crosstable: crosstableOf, graph: graphOf };
  for (const [kind, pictureOf] of Object.entries(kinds)) {
    test.each(kind === "graph" ? [2, 3, 4, 7, 12] : [2, 4, 7, 18, 40])(`${kind} of %i teams`, (count) => {
      expectNoOverlap(pictureOf(teamsOf(count)));
      expectNoOverlap({ ...pictureOf(teamsOf(count, AWKWARD_NAMES)), title: LONG, subtitle: LONG });
    });
  }

  test.each([2, 5, 16, 64])("bracket of %i qualifiers", (count) => {
    expectNoOverlap(bracketOf(teamsOf(count), 1));
    expectNoOverlap({ ...bracketOf(teamsOf(count, AWKWARD_NAMES)), title: LONG, champion: LONG });
  });

  test.each([1, 3, 12])("timetable of %i courts", (count) => {
    expectNoOverlap(timetableOf(teamsOf(18), count, 13));
    const picture = timetableOf(teamsOf(12, AWKWARD_NAMES), count, 3);
    const rows = picture.rows.map((row) => ({ ...row, time: "Wednesday 23 September 19:30" }));
    expectNoOverlap({ ...picture, rows, courts: picture.courts.map(() => LONG) });
  });

  test("with zones", () => expectNoOverlap(withZones(standingsOf(teamsOf(12, AWKWARD_NAMES)))));

  test("with long figures, marks and notes", () => {
    const picture = standingsOf(teamsOf(12, AWKWARD_NAMES));
    const figures = ["1000", "8½", "0", "0", "123456789:123456789", "−1000", "108½"];
    const rows = picture.rows.map((row) => ({ ...row, figures, mark: "10,11,12,13" }));
    expectNoOverlap({ ...picture, rows, notes: ["1", "10"].map((mark) => ({ mark, text: LONG })) });
  });

  test("with long dates and legends", () => {
    const grid = gridOf(teamsOf(7));
    const rounds = grid.rounds.slice(0, 7).map((round) => ({ ...round, date: "23 September 2027" }));
    expectNoOverlap({ ...grid, rounds, legend: { home: LONG, away: LONG, break: LONG, rest: LONG } });
    expectNoOverlap({ ...graphOf(grid.teams), rounds, legend: { round: "Spieltag", arrow: LONG } });
  });

  test("with two long scores in each cell", () => {
    const picture = crosstableOf(teamsOf(18), 2);
    for (const game of picture.cells.flat(2)) game.score = "102-100";
    expectNoOverlap(picture);
    expect(laidOut(picture).texts.filter(({ text }) => text === "102-100")).toHaveLength(picture.cells.flat(2).length);
  });
});

test.each([4, 7, 18])("the grid of %i teams marks as many breaks as the plan has", (count) => {
  const grid = gridOf(teamsOf(count));
  const plan = grid.rounds.map(({ games }) => games);
  const marked = appearancesOf(grid).flatMap((round) => round.filter((game) => game?.isBreak));
  expect(marked).toHaveLength(measure(count, plan).breaks);
});

test("a rest does not interrupt a break", () => {
  const rounds = [[{ home: 0, away: 1 }], [{ home: 1, away: 2 }], [{ home: 0, away: 2 }]].map((games) => ({ games }));
  expect(appearancesOf({ ...gridOf(teamsOf(3)), rounds }).map(([first]) => first)).toEqual([
    { side: "home", opponent: 1, isBreak: false },
    undefined,
    { side: "home", opponent: 2, isBreak: true },
  ]);
});

test.each([
  [4, 6, 6],
  [4, 12, 6],
  [7, 14, 7],
  [18, 34, 17],
  [18, 36, 18],
  [40, 78, 39],
])("%i teams with %i rounds get blocks of %i", (teams, rounds, block) => {
  expect(roundsPerBlock(teams, rounds)).toBe(block);
});

test("each arrow of the graph has its round's colour and points at the host", () => {
  const picture = graphOf(teamsOf(6));
  const { shapes, texts } = laidOut(picture);
  const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
  const teamAt = (end: Point) =>
    Number(
      itemAt(
        texts.toSorted((a, b) => distance(a, end) - distance(b, end)),
        0,
      ).text,
    ) - 1;
  const arrows = shapes.filter((shape) => shape.shape === "arrow");
  picture.rounds.forEach(({ games }, round) => {
    const drawn = arrows.filter(({ colour }) => colour === colourOfRound(round));
    // Once in the whole and once in the round's panel.
    expect(drawn.map(({ from, to }) => ({ home: teamAt(to), away: teamAt(from) }))).toEqual([...games, ...games]);
  });
});

test("a game stands under its court and beside its time", () => {
  const games = [undefined, { home: "Owls", away: "Foxes" }];
  const rows = [
    { time: "9:00", games: [] },
    { time: "9:30", games },
  ];
  const { texts } = laidOut({ ...timetableOf(teamsOf(4), 2, 2), rows });
  const [first, second, time, owls, foxes] = ["Table 1", "Table 2", "9:30", "Owls", "Foxes"].map((wanted) =>
    texts.find(({ text }) => text === wanted),
  );
  expect(owls.x).toBeGreaterThan((first.x + second.x) / 2);
  expect((owls.y + foxes.y) / 2).toBe(time.y);
});

test("a bracket shows each team once in every round that it plays, and none for a bye", () => {
  const teams = ["Ann", "Bo", "Cy", "Di", "Ed"];
  const { texts } = laidOut(bracketOf(teams));
  expect(teams.map((team) => texts.filter(({ text }) => text === team).length)).toEqual([2, 2, 1, 2, 1]);
});

test("each zone has its own sign from our fonts, in its rows and in the legend", () => {
  const { texts } = laidOut(withZones(standingsOf(teamsOf(6))));
  const signs = texts
    .map(({ text }) => text)
    .filter((text) => "↑★↓".includes(text))
    .join("");
  expect(signs).toBe("↑★★↓↑★↓");
  expect(drawableText(signs)).toBe(signs);
});
