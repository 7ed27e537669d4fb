import { expect, test } from "vitest";
import { readDateList } from "../../src/formats/typed/dates/date-list.js";
import { readDateRange } from "../../src/formats/typed/dates/date-range.js";
import { readDuration } from "../../src/formats/typed/dates/duration.js";
import { readDate } from "../../src/formats/typed/dates/single-date.js";
import { parseTime } from "../../src/formats/typed/dates/time.js";
import { readRounds } from "../../src/formats/typed/rounds.js";
import { readScore, readScoreFor } from "../../src/formats/typed/scores/score.js";
import { readPoints } from "../../src/formats/typed/scores/scoring.js";
import { readTeamList } from "../../src/formats/typed/team-list.js";
import { PRESETS } from "../../src/standings/scoring.js";
import { readings } from "./readings.js";

/** A Monday. */
const context = { today: "2027-01-04" };

function readTime(typed) {
  const time = parseTime(typed);
  if (!time) throw new Error("badTime");
  return time;
}

readings("time", readTime, {
  "19:30": "19:30 | 7:30pm | 7.30 PM | 19.30 | 1930 | 19h30 | 19:30 Uhr | 19 Uhr 30 | 19:30:00",
  "19:00": "7 pm | 7 in the evening | 7 Uhr abends | 19 | 19 Uhr | 7p.m.",
  "00:15": "12:15am | 0:15",
  "12:00": "12pm | noon",
  "!badTime": "24:00 | 19:60 | 13pm | 7am in the evening | 2 at night | 19:30 UTC | evening | 7:3 | constructor",
});

readings("lead", readDuration, {
  360: "6h | 6 hours | 6 Std",
  2880: "2d | 2 Tage",
  0: "0 | 0h",
  90: "1h 30m | 1,5h",
  "!badDuration": "6 | -1h | 15d | soon",
});

readings("date", (typed) => readDate(typed, context), {
  "2027-03-23":
    "2027-03-23 | 23.3.2027 | 23.03.27 | 23.3. | 23 March | March 23 | 23rd of March | Mar 23, 2027 | 23. März | 23 März | 23. März 2027 | 23/03/2027 | 3/23/2027 | 2027/3/23 | 23-Mar-27 | 23-Mar-2027 | Tue, 23 Mar 2027 | Dienstag, 23.03.2027 | Tuesday, March 23, 2027 | 20270323",
  "2027-01-05": "tomorrow | morgen | tuesday | Di | next tuesday | nächsten Dienstag",
  "2027-01-04": "today | heute | monday",
  "2027-01-11": "next monday | in 1 week",
  "2027-04-03": "3.4.2027",
  "2027-04-04": "04/04/2027",
  "2026-12-01": "1. Dez | 1 Dec",
  "2027-01-03": "3 January | 3.1. | yesterday",
  "2027-10-20": "20 October",
  "2027-01-01": "last friday | letzten Freitag",
  "2027-03-04": "Thu 03/04/2027 | 4 March (Thu) | Do., den 4.3. | 4 March, Thursday",
  "2027-01-06": "übermorgen | the day after tomorrow",
  "!wrongWeekday": "Mon 23 March | 23.3.2027 (Mi) | tomorrow, friday | Mon 03/04/2027",
  "!unreadPart": "23 March or so | maybe 23 March | 23 March 8 | 23 March 20:00 | 23 March EST | tomorrow evening",
  "!ambiguousDate": "03/04/2027 | 3/4 | 03-04-2027",
  "!badDate": "2027-02-30 | 31.4.2027 | 30 February | March | 7pm | soon | 29 February | Tue 31 April | 0001-01-01",
});

readings("dates", (typed) => Object.values(readDateRange(typed, context)), {
  "2027-03-23,2027-04-02":
    "23 March to 2 April | 23.3.-2.4. | 23.3.2027-2.4.2027 | vom 23. März bis 2. April | 2027-03-23 - 2027-04-02 | 2027-03-23..2027-04-02 | 23 Mar–2 Apr",
  "2027-03-23,2027-03-26": "23-26 March | 23.-26.3. | March 23-26 | Tue 23 to Fri 26 March | 23rd to 26th March",
  "2027-02-01,2027-03-31": "February to March | Februar bis März 2027",
  "2027-01-08,2027-01-11": "fri to mon | fri to next monday",
  "2027-02-01,2027-12-20": "1 Feb to 20 Dec",
  "2027-12-18,2028-01-09": "18 Dec 2027 to 9 Jan | 18 Dec to 9 Jan 2028",
  "!wrongWeekday": "Mon 23 March to 2 April | 23 March to Mon 2 April",
  "2027-03-23,2027-03-23": "2027-03-23 | 23-Mar-27",
  "2026-12-19,2027-01-06": "19 December to 6 January",
  "!backwardsRange": "2027-04-02 to 2027-03-23 | 2 April to 23 March | 26-23 March",
});

const season = { from: "2027-09-07", to: "2028-05-16" };
readings("dates in a season", (typed) => Object.values(readDateRange(typed, { ...context, season })), {
  "2027-12-18,2028-01-09": "18 Dec to 9 Jan | Sat 18 Dec - Sun 9 Jan | 18.12.-9.1.",
  "2028-02-29,2028-02-29": "29 February | 29.2.",
  "2027-08-30,2027-08-30": "30 August",
  "2028-05-10,2028-08-15": "10 May to 15 August",
  "2027-08-20,2028-06-10": "20 August to 10 June",
  "2027-03-23,2027-03-23": "23 March 2027",
  "!backwardsRange": "2 April to 23 March",
});

readings("lists of dates", (typed) => readDateList(typed, context).map(({ from, to }) => `${from}/${to}`), {
  "2027-03-23/2027-03-23,2027-03-30/2027-03-30":
    "23 March, 30 March | March 23, 30 | Tue 23 & Tue 30 March | 23 and 30 March | 23. und 30.3. | 23.3.; 30.3., | Tue, 23 March, Tue, 30 March | Tuesday, March 23, 2027 and Di., 30.3.2027",
  "2027-05-01/2027-05-01,2027-03-23/2027-04-02": "1 May, 23 March to 2 April | 1.5., Di, 23.3. bis Fr, 2.4.",
  "!badDate": ", | 23 March, soon | 23 March, 30 | 31 and 3 April",
});

readings("rounds", (typed) => JSON.stringify(Object.values(readRounds(typed, context))), {
  "[[3,5,6,7],[]]": "3, 5-7 | rounds 3 and 5 to 7 | 7 6 5 3 | R3; R5–R7",
  '[[2],[{"from":"2027-03-23","to":"2027-03-23"}]]':
    "2, 23 March | March 23, 2027, 2 | 2, 2027-03-23 | 2, Tue, 23 March | Di, 23.3. und Runde 2",
  "!badRounds": "0 | 7-5 | ,",
  "!tooManyRounds": "1-9999",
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
  "!badScore": "3 | 3-1-2 | three-one | 1e3-0 | 0.3-0.7",
  "!scoreTooHigh": "100000-0 | 0-12345678901",
  "!setsDisagree": "3-0 (11-7 9-11 11-5 11-8)",
});

test("a score must be possible in the league's sport", () => {
  expect(readScoreFor(PRESETS.chess, "draw").score).toEqual([0.5, 0.5]);
  expect(readScoreFor(PRESETS["table-tennis"], "12-10 21-19 11-0").score).toEqual([3, 0]);
  expect(() => readScoreFor(PRESETS.chess, "½-0")).toThrow("fractionalScore");
  expect(() => readScoreFor(PRESETS.football, "1-0 2-1")).toThrow("setsNotUsed");
  expect(() => readScoreFor(PRESETS["table-tennis"], "14-10 11-2")).toThrow("unfinishedSet");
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
  "Fish, Chips/Bo's": `"Fish, Chips", Bo's | “Fish, Chips”, Bo's | „Fish, Chips“; "Bo's" | 'Fish, Chips', Bo's`,
  "Fish, Chips@1/Reds@2": '"Fish, Chips" <@1>, Reds <@2> | <@1> "Fish, Chips", "Reds": <@2>',
  'The "A" Team/12" Vinyl/7" Vinyl': 'The "A" Team, 12" Vinyl, 7" Vinyl | "The ""A"" Team", 12" Vinyl, 7" Vinyl',
  "'t Hoekje/Kings'": "'t Hoekje, Kings'",
  "@ann/@bo": "@ann, @bo | @ann @bo",
  "!twoRoles": "Reds <@&1> <@&2>, Blues",
});
