import { PassThrough } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { catalogue } from "../../commands/index.js";
import { Planner } from "../../src/planner/planner.js";
import { Sandbox } from "../../src/sandbox/sandbox.js";
import { FileStore } from "../../src/store/file-store.js";
import { Painter } from "../../src/views/pictures/painter.js";
import { NOW } from "../support/leagues.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";
import { until } from "../support/until.js";

async function opened(isTTY) {
  const [folder, log] = [scratchFolder(), recordingLog()];
  const store = await new FileStore(folder, log).open(expect.unreachable);
  onTestFinished(() => store.close());
  const [input, output] = [0, 1].map(() => Object.assign(new PassThrough(), { isTTY }));
  const terminal = { input, shown: "" };
  output.on("data", (chunk) => {
    terminal.shown += chunk;
  });
  const parts = {
    store,
    log,
    planner: new Planner(),
    painter: new Painter(),
    clock: () => NOW,
    defaultTimezone: "UTC",
  };
  terminal.ended = new Sandbox({ ...parts, input, output, catalogue, language: "en", filesFolder: folder }).run();
  return terminal;
}

async function piped(...lines) {
  const terminal = await opened(false);
  terminal.input.end(lines.join("\r\n"));
  await terminal.ended;
  return terminal.shown;
}

test("the command it suggests works, and a jump brings the first post", async () => {
  const [suggested] = /\/league create .*/.exec(await piped());
  const shown = await piped(suggested, "jump", "as Ann", "/next", "press Report", "3-1", "/league pause");
  for (const expected of [
    "4 breaks, the proven minimum",
    "🔔 Flo, Ann",
    "@Flo vs @Ann",
    "away against Flo",
    "Ann won 3–1",
    "Only the organisers",
  ]) {
    expect(shown).toContain(expected);
  }
});

test("buttons go by number or label, forms take lines, and members can have roles", async () => {
  const shown = await piped(
    ...[
      "/league create name:Spring Cup: 2027",
      "as Ann",
      "1",
      "as Bo",
      "press join as",
      "Blues",
      "@Cy",
      "as You",
      "/league team add name:@&Greens",
    ],
    ...["/league start", "/league rescue", "Ann - Blues 1-0", "", "press Apply", "as Di @&Greens", "/next"],
  );
  expect(shown).toContain("2 Blues @Bo @Cy");
  expect(shown).toMatch(/Spring Cup: 2027 · Greens\n.*against/);
});

test("an edit pings nobody", async () => {
  const shown = await piped("/league create name:Cup teams:A, B days:tue", "jump", "as Ann", "/join team:A");
  expect(shown).toMatch(/edits its post in #general\n/);
});

test("names show as typed", async () => {
  expect(await piped("/league create name:Cup teams:@everyone, **x**, [a](https://b.c), `a\\b`")).toMatch(
    /`a\\b` vs @everyone\n.*\*\*x\*\* vs \[a\]\(https:\/\/b\.c\)/,
  );
});

test("mistakes get the nearest match, and the chat goes on", async () => {
  const shown = await piped(
    "/leage create name:X",
    "/league create name:X timezon:Rome",
    "/league create name:X legs:two",
    "press 9",
    "/league create name:X file:nowhere.csv",
    "jump",
  );
  for (const expected of [
    '"/league create"',
    "“timezone”",
    "“two” is not possible for legs",
    'no button "9"',
    "no file “nowhere.csv”",
    "No post is waiting",
  ]) {
    expect(shown).toContain(expected);
  }
});

test.each([
  ["/league cr", "/league create "],
  ["/league create name:X ret", "return-order:"],
  ["/league create name:X scoring:ch", "scoring:chess"],
  ["/league create name:X timezone:Europe/Berl", "timezone:Europe/Berlin"],
])("Tab completes %s", async (typed, completed) => {
  const terminal = await opened(true);
  await until(() => terminal.shown.includes("You> "));
  for (const keys of [typed, "\t"]) terminal.input.write(keys);
  const line = () => stripVTControlCharacters(terminal.shown.split("You> ").at(-1));
  await until(() => line().length > typed.length, 5);
  expect(line().slice(-completed.length)).toBe(completed);
  terminal.input.end();
  await terminal.ended;
});
