import { expect, test } from "vitest";
import { readDate, readDateAndTime, readDateRange } from "../../src/formats/typed/date.js";
import { readDateList } from "../../src/formats/typed/date-list.js";
import { readDays } from "../../src/formats/typed/days.js";
import { readRounds } from "../../src/formats/typed/rounds.js";
import { readScore, readScoreFor } from "../../src/formats/typed/score.js";
import { readPoints } from "../../src/formats/typed/scoring.js";
import { readTeamList } from "../../src/formats/typed/team-list.js";
import { readDuration, readTime } from "../../src/formats/typed/time.js";
import { readZone } from "../../src/formats/typed/zone.js";
import { PRESETS } from "../../src/standings/scoring.js";

/** A Monday. */
const context = { today: "2027-01-04" };

/** Each line is a value, then the ways to type it. A value that starts with `!` is a refusal's code. */
function readings(name, read, table) {
  test.each(Object.entries(table).flatMap(([value, ways]) => ways.split(" | ").map((typed) => [typed, value])))(
    `${name}: %s is %s`,
    (typed, value) => {
      if (value.startsWith("!")) expect(() => read(typed)).toThrow(value.slice(1));
      else expect(String(read(typed))).toBe(value);
    },
  );
}

const daysOf = ({ weekdays, weekend, everyWeeks }) => `${weekend ? "weekend" : weekdays.join("")}/${everyWeeks}`;
readings("days", (typed) => daysOf(readDays(typed)), {
  "2/1": "tue | Tuesdays | tues | every Tuesday | Di | Di. | dienstags | jeden Dienstag",
  "24/1": "Tuesday and Thursday | thu, tue | tue/thu | Di und Do | Di & Do | tue thurs",
  "12345/1": "mon-fri | Mo – Fr | monday to friday | weekdays | Montag bis Freitag",
  "1567/1": "fri-mon",
  "67/1": "sat, sun",
  "1234567/1": "daily | every day | täglich",
  "weekend/1": "weekend | Weekends | Wochenende | am Wochenende",
  "2/2": "every other tue | fortnightly tuesday | jeden zweiten Dienstag | alle 2 Wochen Di | every 2 weeks on tue",
  "weekend/2": "every other weekend | jedes zweite Wochenende",
  "!badDays": "t | someday | every other | ,",
  "!weekendAndDays": "wed and weekend",
});

readings("time", readTime, {
  "19:30": "19:30 | 7:30pm | 7.30 PM | 19.30 | 1930 | 19h30 | 19:30 Uhr | 19 Uhr 30 | 19:30:00",
  "19:00": "7 pm | 19 | 19 Uhr | 7p.m.",
  "00:15": "12:15am | 0:15",
  "12:00": "12pm | noon",
  "!badTime": "24:00 | 19:60 | 13pm | evening | 7:3 | constructor",
});

readings("lead", readDuration, {
  360: "6h | 6 hours | 6 Std",
  2880: "2d | 2 Tage",
  0: "0 | 0h",
  90: "1h 30m | 1,5h",
  "!badDuration": "6 | -1h | 15d | soon",
});

readings("zone", readZone, {
  "Europe/Berlin": "Europe/Berlin | berlin | EUROPE/BERLIN | Europa/Berlin",
  "America/New_York": "new york | america/new_york | US/Eastern",
  "America/Sao_Paulo": "São Paulo",
  "Europe/Vienna": "Wien",
  "Asia/Kolkata": "kolkata",
  UTC: "utc | GMT",
  "!unknownZone": "EST | Mars/Olympus | +02:00",
});

readings("date", (typed) => readDate(typed, context), {
  "2027-03-23":
    "2027-03-23 | 23.3.2027 | 23.03.27 | 23.3. | 23 March | March 23 | 23rd of March | Mar 23, 2027 | 23. März | 23. März 2027 | 23/03/2027 | 3/23/2027 | 2027/3/23 | 23-Mar-27 | 23-Mar-2027 | Tue, 23 Mar 2027 | Dienstag, 23.03.2027 | Tuesday, March 23, 2027 | 20270323",
  "2027-01-05": "tomorrow | morgen | tuesday | Di | next tuesday | nächsten Dienstag",
  "2027-01-04": "today | heute | monday",
  "2027-01-11": "next monday | in 1 week",
  "2027-04-03": "3.4.2027",
  "2027-04-04": "04/04/2027",
  "2027-12-01": "1. Dez | 1 Dec",
  "2028-01-02": "2 January | 2.1.",
  "!ambiguousDate": "03/04/2027 | 3/4 | 03-04-2027",
  "!badDate": "2027-02-30 | 31.4.2027 | 30 February | March | 7pm | soon | 23 March or so | 0001-01-01",
});

readings("date and time", (typed) => Object.values(readDateAndTime(typed, { ...context, near: "2027-01-12" })), {
  "2027-01-14,20:00": "thursday 20:00 | Do um 20 Uhr | 14 January at 8pm | 2027-01-14T20:00 | 14.1.2027 20:00",
  "2027-01-11,": "monday",
  "2027-01-12,21:00": "21:00 | 9pm",
});

readings("dates", (typed) => Object.values(readDateRange(typed, context)), {
  "2027-03-23,2027-04-02":
    "23 March to 2 April | 23.3.-2.4. | 23.3.2027-2.4.2027 | vom 23. März bis 2. April | 2027-03-23 - 2027-04-02 | 2027-03-23..2027-04-02 | 23 Mar–2 Apr",
  "2027-03-23,2027-03-26": "23-26 March | 23.-26.3.",
  "2027-03-23,2027-03-23": "2027-03-23 | 23-Mar-27",
  "2026-12-19,2027-01-06": "19 December to 6 January",
  "!backwardsRange": "2027-04-02 to 2027-03-23",
});

readings("lists of dates", (typed) => readDateList(typed, context).map(({ from, to }) => `${from}/${to}`), {
  "2027-03-23/2027-03-23,2027-03-30/2027-03-30":
    "23 March, 30 March | 23 and 30 March | 23. und 30.3. | 23.3.; 30.3., | Tue, 23 March, Tue, 30 March | Tuesday, March 23, 2027 and Di., 30.3.2027",
  "2027-05-01/2027-05-01,2027-03-23/2027-04-02": "1 May, 23 March to 2 April | 1.5., Di, 23.3. bis Fr, 2.4.",
  "!badDate": ", | 23 March, soon | 23 March, 30 | 31 and 3 April",
});

readings("rounds", (typed) => JSON.stringify(Object.values(readRounds(typed, context))), {
  "[[3,5,6,7],[]]": "3, 5-7 | rounds 3 and 5 to 7 | 7 6 5 3 | R3; R5–R7",
  '[[2],[{"from":"2027-03-23","to":"2027-03-23"}]]':
    "2, 23 March | March 23, 2027, 2 | 2, 2027-03-23 | 2, Tue, 23 March | Di, 23.3. und Runde 2",
  "!badRounds": "0 | 7-5 | 1-9999 | ,",
});

const verdictText = ({ outcome, score, sets }) => [outcome, score?.join(":"), sets?.length].filter(Boolean).join(" ");
readings("score", (typed) => verdictText(readScore(typed)), {
  "home 3:1": "3-1 | 3:1 | 3–1 | 3 - 1 | 3 zu 1 | 3.0-1.0 | 3:1 (1:0)",
  "draw 0.5:0.5": "½-½ | 1/2-1/2 | 0.5-0.5 | 0,5:0,5",
  "home 2.5:1.5": "2½–1½ | 2,5-1,5",
  "home 3:1 4": "11-7 9-11 11-5 11-8 | 11:7, 9:11, 11:5, 11:8 | 3-1 (11-7 9-11 11-5 11-8) | 11-7,9-11,11-5,11-8",
  "away 1:2 3": "11-7,5-11,0-11",
  home: "win | Won | Sieg",
  away: "loss | verloren",
  draw: "draw | Remis",
  "!negativeScore": "-1-3 | 3--1 | 3:-1",
  "!badScore": "3 | 3-1-2 | three-one | 1e3-0 | 100000-0 | 0.3-0.7",
  "!setsDisagree": "3-0 (11-7 9-11 11-5 11-8)",
});

test("a score must be possible in the league's sport", () => {
  expect(readScoreFor(PRESETS.chess, "draw").score).toEqual([0.5, 0.5]);
  expect(readScoreFor(PRESETS["table-tennis"], "12-10 21-19 11-0").score).toEqual([3, 0]);
  expect(() => readScoreFor(PRESETS.chess, "½-0")).toThrow("fractionalScore");
  expect(() => readScoreFor(PRESETS.football, "1-0 2-1")).toThrow("setsNotUsed");
  expect(() => readScoreFor(PRESETS["table-tennis"], "14-10 11-2")).toThrow("impossibleSet");
  expect(() => readScoreFor(PRESETS.football, "+:-")).toThrow("badScore");
});

readings("points", (typed) => Object.values(readPoints(typed)), {
  "3,1,0": "3,1,0 | 3-1-0 | 3 1 0",
  "1,0.5,0": "1,½,0 | 1, 0.5, 0",
  "2,,1": "2,1",
  "!badPoints": "3 | 0,1,3 | a,b,c",
});

const teamsText = (teams) =>
  teams
    .map(
      ({ name = "", members, roleId }) => name + members.map((id) => `@${id}`).join("") + (roleId ? `&${roleId}` : ""),
    )
    .join("/");
readings("teams", (typed) => teamsText(readTeamList(typed)), {
  "Reds/Blues": "Reds, Blues | Reds;Blues; |   Reds ,Blues,",
  "@1/@2/&3": "<@1> <@!2> <@&3> | <@1><@2><@&3> | <@1>, <@2>, <@&3>",
  "Reds@1@2/Blues@3": "Reds <@1> <@2>, Blues <@3> | Reds: <@1> & <@2>; Blues (<@3>)",
  "@1@2/@3@4": "<@1> <@2>, <@3> <@4>",
  "@ann/@bo": "@ann, @bo | @ann @bo",
  "!twoRoles": "Reds <@&1> <@&2>, Blues",
});
