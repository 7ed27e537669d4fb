import { spawnSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { MAX_QUEUED_PICTURES, Painter } from "../../src/views/pictures/painter.js";
import { fitsPicture, type Picture } from "../../src/views/pictures/picture.js";
import {
  AWKWARD_NAMES,
  bracketOf,
  crosstableOf,
  graphOf,
  gridOf,
  standingsOf,
  teamsOf,
  timetableOf,
} from "./samples.js";

const painter = new Painter();
const small = standingsOf(teamsOf(4));
afterAll(() => painter.close());

async function pngOf(picture: Picture) {
  const drawing = await painter.draw(picture);
  if ("reason" in drawing) throw new Error(drawing.reason);
  return drawing.png;
}

test.each([
  ["standings of 128 teams", standingsOf(teamsOf(128))],
  ["grid of 40 teams with three legs", gridOf(teamsOf(40), 3)],
  ["grid of 64 teams", gridOf(teamsOf(64), 1)],
  ["crosstable of 48 teams with two games a cell", crosstableOf(teamsOf(48), 2)],
  ["bracket of 64 teams", bracketOf(teamsOf(64))],
  ["timetable of 12 courts and 60 times", timetableOf(teamsOf(18), 12, 60, 60)],
  ["graph of 12 teams", graphOf(teamsOf(12))],
])("the %s is a PNG that Discord accepts", async (_, picture) => {
  const png = await pngOf(picture);
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(1000);
  expect(png.length).toBeLessThan(10 * 1024 * 1024);
});

test("a crosstable by rounds is drawn for as many players as the standings", async () => {
  const byRounds = (players: number): Picture => ({
    ...crosstableOf(teamsOf(4)),
    teams: teamsOf(players),
    columns: range(1, 7).map(String),
    cells: range(1, players).map(() => range(1, 7).map(() => [{ score: "12w 1", outcome: "win" }])),
  });
  expect(await painter.draw(byRounds(128))).toHaveProperty("png");
  expect(await painter.draw(byRounds(129))).toEqual({ reason: "too-large" });
});

test("larger pictures are refused", async () => {
  const notes = range(1, 1000).map((mark) => ({ mark: String(mark), text: "Level on points." }));
  const pictures = [standingsOf(teamsOf(129)), gridOf(teamsOf(64)), crosstableOf(teamsOf(49)), graphOf(teamsOf(13))];
  const others = [bracketOf(teamsOf(65)), timetableOf(teamsOf(4), 17, 2), timetableOf(teamsOf(4), 12, 61)];
  for (const picture of [...pictures, ...others, { ...small, notes }, crosstableOf(teamsOf(48), 8)]) {
    expect(await painter.draw(picture)).toEqual({ reason: "too-large" });
  }
  expect([fitsPicture("grid", 40, 78), fitsPicture("grid", 4, 1000)]).toEqual([true, false]);
});

test("a script that the fonts lack is reported, wherever it stands", async () => {
  const pictures = [
    gridOf(["東京", "Köln"]),
    { ...small, title: "리그" },
    { ...small, notes: [{ mark: "1", text: "ทีม" }] },
  ];
  for (const picture of pictures) expect(await painter.draw(picture)).toEqual({ reason: "unsupported-script" });
});

test("a picture has the same bytes whatever was drawn before, and in a new worker", async () => {
  const pictures = [small, gridOf(AWKWARD_NAMES), graphOf(teamsOf(6))];
  const drawAll = async () => (await Promise.all(pictures.map(pngOf))).map((png) => png.toString("base64"));
  const first = await drawAll();
  expect(new Set(first).size).toBe(3);
  expect(await drawAll()).toEqual(first);
  await painter.close();
  expect(await drawAll()).toEqual(first);
});

test("a full queue answers busy, and then recovers", async () => {
  const drawings = await Promise.all(range(0, MAX_QUEUED_PICTURES).map(() => painter.draw(small)));
  expect(drawings.filter((drawing) => "reason" in drawing)).toEqual([{ reason: "busy" }]);
  expect(await painter.draw(small)).toHaveProperty("png");
});

test("a crash of the worker costs only its own picture", async () => {
  const unknownOpponent = { ...gridOf(teamsOf(2)), rounds: [{ games: [{ home: 0, away: 9 }] }] };
  const [crashed, next] = [painter.draw(unknownOpponent), painter.draw(small)];
  await expect(crashed).rejects.toThrow("No item 9");
  expect(await next).toHaveProperty("png");
});

test("a process waits for its picture, and ends without closing the painter", async () => {
  const script = `
    import { Painter } from "#dist/src/views/pictures/painter.js";
    new Painter().draw(${JSON.stringify(small)}).then(({ png }) => process.stdout.write(png));`;
  const { status, stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    env: { ...process.env, LANG: "sr_RS.UTF-8" },
    timeout: 30_000,
  });
  expect(status).toBe(0);
  expect(stdout.equals(await pngOf(small))).toBe(true);
});
