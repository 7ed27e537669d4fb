import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { until } from "../support/until.js";
import { openTerminal } from "./terminal.js";

async function piped(...lines) {
  const terminal = await openTerminal();
  await terminal.type(...lines);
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
    "tomorrow 7pm",
    "press 9",
    "/league create name:X file:nowhere.csv",
    "jump",
  );
  for (const expected of [
    '"/league create"',
    "“timezone”",
    "“two” is not possible for legs",
    'not a command. "help"',
    'no button "9"',
    "no file “nowhere.csv”",
    "No post is waiting",
  ]) {
    expect(shown).toContain(expected);
  }
});

test.each(["en", "de"])("the greeting and /help lead to /league setup in %s", async (language) => {
  const terminal = await openTerminal({ language });
  expect(await terminal.type("/help")).toMatch(/^ {2}\/league setup$[\s\S]*│ \/league setup/m);
});

test("setup runs by numbers and labels, its form keeps earlier answers, and its line works as shown", async () => {
  const terminal = await openTerminal();
  await terminal.type(
    "/league setup",
    "3",
    "choose volleyball",
    "press Continue",
    ...["Cup", "Reds @Ann, thu 19:45", "Blues, fri", "", "someday", "20:15", ""],
  );
  const plan = await terminal.type("press Change answers", ...["", "", "-", "", ""], "press Use UTC");
  expect(plan).toContain("private to You");
  expect(await terminal.leagues()).toEqual([]);
  const [line] = /\/league create .*/.exec(plan);
  expect(line).toBe(
    "/league create name:Cup teams:Reds @Ann (hosts thu 19:45), Blues (hosts fri) time:20:15 timezone:UTC scoring:volleyball legs:2",
  );
  await terminal.type("press Create", line.replace("Cup", "Copy"));
  const [one, other] = await terminal.leagues();
  expect(one.teams).toMatchObject([{ members: [expect.any(String)] }, { homeNight: { weekday: 5 } }]);
  for (const part of ["teams", "calendar", "matchdays", "games"]) expect(other[part]).toEqual(one[part]);
});

test("a form asks again before an empty answer would lose the others", async () => {
  const begin = ["/league setup", "1", "press Continue"];
  expect(await piped(...begin, "")).toContain("closed without sending");
  const shown = await piped(...begin, "Cup", "", "", "tue", "19:00", "", "press Use UTC");
  expect(shown).toMatch(/This needs an answer[\s\S]*\/league create name:Cup days:tue time:19:00/);
});

test.each([
  ["jump 400d", /now \w+, 8 Feb 2028/],
  ["jump 23 March 19:30", /now Tue, 23 Mar 2027, 19:30/],
  ["jump to 2031-05-01", /now Thu, 1 May 2031/],
  ["jump 2026-05-01", /❌ .* only goes forward/],
  ["jump soon", /❌ .*“soon”/],
])("%s", async (line, answer) => {
  expect(await piped(line)).toMatch(answer);
});

test.each([
  ["/league cr", "/league create "],
  ["/league create name:X ret", "return-order:"],
  ["/league create name:X scoring:ch", "scoring:chess"],
  ["/league create name:X timezone:Europe/Berl", "timezone:Europe/Berlin"],
])("Tab completes %s", async (typed, completed) => {
  const terminal = await openTerminal({ isTTY: true });
  await until(() => terminal.shown.includes("You> "));
  for (const keys of [typed, "\t"]) terminal.input.write(keys);
  const line = () => stripVTControlCharacters(terminal.shown.split("You> ").at(-1));
  await until(() => line().length > typed.length, 5);
  expect(line().slice(-completed.length)).toBe(completed);
});
