// Lists of games in the shapes that other programs and people give them. A bar between rows stands for a line end.
import { describe, expect, test } from "vitest";
import { datedRoundsOf } from "../../src/formats/files/games/fixture-rounds.js";
import { describeGames, readFile, refusalOf, reportOf } from "../support/files.js";

const read = (rows, columns = undefined) => readFile(rows.replaceAll(" | ", "\n"), columns);
const games = (rows, columns = undefined) => describeGames(read(rows, columns));
const TWO_GAMES = "Ash-Elm 3:1 | Elm-Oak 0:2";

describe("the sides and their scores", () => {
  test.each([
    "Team 1,Team 2,Goals 1,Goals 2 | Ash,Elm,3,1 | Elm,Oak,0,2",
    "Team A,Team A Score,Team B,Team B Score | Ash,3,Elm,1 | Elm,0,Oak,2",
    "Home,Score (home),Score (away),Away | Ash,3,1,Elm | Elm,0,2,Oak",
    "Visitor/Neutral,PTS,Home/Neutral,PTS | Elm,1,Ash,3 | Oak,2,Elm,0",
    "Home,Score,Away,Score | Ash,3,Elm,1 | Elm,0,Oak,2",
    "Home,Away,Home,Away | Ash,Elm,3,1 | Elm,Oak,0,2",
    "Heim;Gast;Ergebnis;; | Ash;Elm;3;:;1 | Elm;Oak;0;:;2",
    "Home,,,Away | Ash,3,1,Elm | Elm,0,2,Oak",
    "Away,Score,Home | Elm,1-3,Ash | Oak,2-0,Elm",
    "HomeTeam,AwayTeam,FTHG,FTAG,FTR,HTHG,HTAG,HS,AS | Ash,Elm,3,1,H,1,1,9,8 | Elm,Oak,0,2,A,0,0,7,6",
    "Heim;Gast;PunkteHeim;PunkteGast;ToreHeim;ToreGast | Ash;Elm;2;0;3;1 | Elm;Oak;0;2;0;2",
    "Home,Away,HT,Outcome | Ash,Elm,1-1,3-1 | Elm,Oak,0-0,0-2",
    "Home,Away,Result,Home Points,Away Points | Ash,Elm,3-1,3,0 | Elm,Oak,0-2,0,3",
    "Home Club,Home Team,Away Club,Away Team,Score | A,Ash,E,Elm,3-1 | E,Elm,O,Oak,0-2",
    "Team,Opponent,H/A,Result | Ash,Elm,H,W 3-1 | Oak,Elm,A,W 2-0",
    "Team,Opponent,GF,GA | Ash,vs Elm,3,1 | Oak,@ Elm,2,0",
    "Team,Opponent,Result | Ash,Elm,3-1 | Elm,Ash,1-3 | Elm,Oak,0-2 | Oak,Elm,2-0",
    "Player 1,Player 2,Score | Ash,Elm,3-1 | Elm,Oak,0-2",
    "Begegnung;Ergebnis | Ash - Elm;3:1 | Elm - Oak;0:2",
    "Kotijoukkue,Vierasjoukkue,Tulos | Ash,Elm,3-1 | Elm,Oak,0-2",
    '"Home\nteam","Away\nteam",Score | Ash,Elm,3-1 | Elm,Oak,0-2',
    "|Home|Away|Score| | |---|---|---| | |Ash|Elm|3-1| | |Elm|Oak|0-2|",
    "Ash,Elm,3,1 | Elm,Oak,0,2",
    "Ash\t3-1\tElm | Elm\t0-2\tOak",
    "Ash 3-1 Elm | Elm 0 - 2 Oak",
    "Name,Score | Ash v Elm,3-1 | Elm v Oak,0-2*",
    "Our results | Ash - Elm 3:1 | Elm vs. Oak: 0-2",
    "- Ash 3, Elm 1 | - Elm 0, Oak 2",
    "Home,Away,Score | Ash,Elm,3-1 | Elm,Oak,0-2 | Printed by the league office",
  ])("%j", (rows) => expect(games(rows)).toBe(TWO_GAMES));

  test.each([
    ["Adorf 2 3:1 Mainz 05 | Mainz 05 0:2 1860 Ulm", "Adorf 2-Mainz 05 3:1 | Mainz 05-1860 Ulm 0:2"],
    ["Adorf 2 - 1860 Ulm 3:1 | 1860 Ulm - Mainz 05", "Adorf 2-1860 Ulm 3:1 | 1860 Ulm-Mainz 05"],
    ["Team 1,Team 2,3,1 | Team 2,Team 3,0,2", "Team 1-Team 2 3:1 | Team 2-Team 3 0:2"],
    ["Round 1 | Sat, 6 March 2027 19:00 Ash v Elm | Round 2 | Elm v Oak", "Ash-Elm 2027-03-06 19:00 | Elm-Oak"],
    ["home,away,winner | Ash,Elm,Elm | Elm,Oak,draw | Oak,Ash,", "Ash-Elm away | Elm-Oak draw | Oak-Ash"],
    [
      "Home,,Away | Ash,3 - 1,Elm | Elm,H - W,Oak | Oak,P - P,Ash",
      "Ash-Elm 3:1 | Elm-Oak home forfeit | Oak-Ash postponed",
    ],
    ["[Sat Mar/6] | 18.30 Ash v Elm | 20.00 Oak v Yew", "Ash-Elm 2027-03-06 18:30, Oak-Yew 2027-03-06 20:00"],
    ["Winner,Loser | Ash,Elm | Elm,Oak", "Ash-Elm home | Elm-Oak home"],
    ["home,away,score,OT | Ash,Elm,3-2,OT | Elm,Oak,0-2,", "Ash-Elm 3:2 overtime | Elm-Oak 0:2"],
    [
      "home,away,score,status | Ash,Elm,3-2,Final/SO | Elm,Oak,3-0,Forfeit",
      "Ash-Elm 3:2 shoot-out | Elm-Oak 3:0 forfeit",
    ],
  ])("%j", (rows, expected) => expect(games(rows)).toBe(expected));

  test("sets in columns of their own belong to the score", () => {
    const [game] = read("home,away,score,Set 1,Set 2,Set 3 | Ash,Elm,2:0,25:20,25:23,-").fixtures.games;
    expect(game.verdict.sets.join(" ")).toBe("25,20 25,23");
  });

  test.each([
    ["a,b,c,d | Elm,Ash,1,3 | Oak,Elm,2,0", "home=b, away=a, home_score=d, away_score=c"],
    ["Elm,Ash,1,3 | Oak,Elm,2,0", "home=2,away=1,homeScore=D,awayScore=C"],
    ['"Who, first",Who next,home,Ergebnis | Ash,Elm,x,3:1 | Elm,Oak,y,0:2', "Heim=who, first; Gast=Who next"],
    ["home,away,score,league | Ash,Elm,3-1,U9 | Elm,Oak,0-2,U11", "division=none"],
  ])("%j with the columns %j", (rows, columns) => expect(games(rows, columns)).toBe(TWO_GAMES));
});

describe("games that were not played", () => {
  test.each([
    ["home,away,score,status | Ash,Elm,0-0,Played | Elm,Oak,0-0,Not started", "Ash-Elm 0:0 | Elm-Oak"],
    ["home,away,score,x | Ash,Elm,1-0,abgebrochen | Elm,Oak,0-0,abgesagt", "Ash-Elm postponed | Elm-Oak cancelled"],
    [
      "home,away,score,notes | Ash,Elm,2-1,postponed twice | Elm,Oak,0-0,Postponed (rain)",
      "Ash-Elm 2:1 | Elm-Oak postponed",
    ],
    ["home,away,score,played | Ash,Elm,0-0,yes | Elm,Oak,0-0,no", "Ash-Elm 0:0 | Elm-Oak"],
    ["home,away,home_score,away_score | Ash,Elm,P,P | Elm,Oak,-,-", "Ash-Elm postponed | Elm-Oak"],
    [
      "date,home,away,score | 2026-12-01,Ash,Elm,0:0 | 2027-02-01,Elm,Oak,0:0",
      "Ash-Elm 0:0 2026-12-01 | Elm-Oak 2027-02-01",
    ],
    [
      "date,home,away,score | 2026-12-01,Ash,Elm,2:1 | 2026-12-08,Elm,Oak,19:45",
      "Ash-Elm 2:1 2026-12-01 | Elm-Oak 2026-12-08 19:45",
    ],
    [
      "date,home,away,score | 2026-12-01,Ash,Elm,27:31 | 2026-12-08,Elm,Oak,19:25 | 2027-02-01,Oak,Ash,18:30",
      "Ash-Elm 27:31 2026-12-01 | Elm-Oak 19:25 2026-12-08 | Oak-Ash 2027-02-01 18:30",
    ],
    [
      "date,home,result,away | 2027-02-01,Ash,7.30pm,Elm | 2027-02-08,Elm,v,Oak",
      "Ash-Elm 2027-02-01 19:30 | Elm-Oak 2027-02-08",
    ],
    ["home,away,score | Ash,Elm,03:01 | Elm,Oak,10:00", "Ash-Elm 3:1 | Elm-Oak 10:0"],
  ])("%j", (rows, expected) => expect(games(rows)).toBe(expected));

  test.each(["Bye", "** BYE **", "(spielfrei)", "Free week", "Bye week 2", "has a bye", "no match", "-", ""])(
    "%j is no opponent",
    (bye) => {
      const file = read(`round,home,away | 1,Ash,Elm | 1,Oak,${bye} | 2,Elm,Oak`);
      expect([describeGames(file), file.report.rows]).toEqual(["Ash-Elm | Elm-Oak", { bye: [3] }]);
    },
  );

  test("a team that has only rested is in the league", () => {
    expect(read("round,home,away | 1,Ash,Elm | 1,bye,Oak").fixtures.teams).toEqual(["Ash", "Elm", "Oak"]);
  });

  test("a game that was set again stays in its round", () => {
    const file = read(
      "date,home,away,score | 2026-11-17,Elm,Ash,1-0 | 2026-11-10,Ash,Oak,1-1 | 2026-11-03,Ash,Elm,ppd",
    );
    expect(describeGames(file)).toBe("Elm-Ash 1:0 2026-11-17 | Ash-Oak 1:1 2026-11-10");
    expect(file.report.rows).toEqual({ replayed: [4] });
  });

  test("so does one whose first date was just left without a score", () => {
    expect(games("date,home,away,score | 3.11.2026,Ash,Elm, | 10.11.2026,Elm,Oak,0-2 | 17.11.2026,Ash,Elm,3-1")).toBe(
      "Ash-Elm 3:1 2026-11-17 | Elm-Oak 0:2 2026-11-10",
    );
  });

  test("a postponed game is not replaced by its return game", () => {
    expect(games("home,away,score | Ash,Elm,P-P | Oak,Yew,1-0 | Elm,Ash,2-0 | Yew,Oak,")).toBe(
      "Ash-Elm postponed, Oak-Yew 1:0 | Elm-Ash 2:0, Yew-Oak",
    );
  });

  test.each([
    ["round,home,away,score | 1,Ash,Elm,3-1 | 2,Elm,Oak,0-2 | 1,ash,Elm,3:1", "line 4 repeats line 2"],
    ["round,home,away,score | 1,Ash,Elm, | 1,Ash,Elm,3-1 | 2,Elm,Oak,0-2", "line 2 repeats line 3"],
    ["home,away,score | Ash,Elm,3-1 | Ash,Elm,3-1 | Elm,Oak,0-2", "line 3 repeats line 2"],
  ])("%j counts a doubled row once", (rows, said) => {
    expect([games(rows), reportOf(read(rows))]).toEqual([TWO_GAMES, expect.stringContaining(said)]);
  });

  test("further legs and double-headers are no doubled rows", () => {
    expect(read("home,away | Ash,Elm | Elm,Oak | Ash,Elm | Elm,Oak").fixtures.games).toHaveLength(4);
    const { fixtures, report } = read("date,home,away,score | 2026-12-01,Ash,Elm,1-0 | 2026-12-01,Ash,Elm,0-4");
    expect([fixtures.games.length, report.rows]).toEqual([2, { metAgain: [3] }]);
  });
});

describe("dates", () => {
  test.each([
    "When,home,away | 2027-03-06 19:30,Ash,Elm",
    "Day,Played on,KO,home,away | Sat,6 Mar 2027,7:30 PM,Ash,Elm",
    "Runde;Um;Heim;Gast | Sa., 06.03.2027;19:30 Uhr;Ash;Elm",
    "Anstoß;Heim;Gast | 06.03.27 - 19:30;Ash;Elm",
    "Updated,Starts,Ends,home,away | 2026-01-01,2027-03-06T19:30,2027-03-06T21:00,Ash,Elm",
    "date,home,away | 2027-03-06T18:30:00Z,Ash,Elm",
    "date,home,away | 2027-03-06 13:30:00-05:00,Ash,Elm",
    "date,time,home,away | 2027-03-06,1:30pm EST,Ash,Elm",
    "Date,Time (UTC),home,away | 2027-03-06,18:30,Ash,Elm",
    "date,time,home,away | 2027-03-06,19:30-21:00,Ash,Elm",
    "date,time,home,away | 2027-03-06 00:00:00,1899-12-30 19:30:00,Ash,Elm",
    "date,home,away | 46452.8125,Ash,Elm",
    "date,home,away | Sat 6 Mar 19:30,Ash,Elm",
    "time,home,away | Saturday 6 March 2027 | 19:30,Ash,Elm",
  ])("%j", (rows) => expect(games(rows)).toBe("Ash-Elm 2027-03-06 19:30"));

  test("a time with its zone follows the league's", () => {
    const { fixtures } = read("date,home,away | 2027-03-06T23:30Z,Ash,Elm");
    expect(datedRoundsOf(fixtures, "America/Chicago")[0][0]).toMatchObject({ date: "2027-03-06", time: "17:30" });
  });

  test.each([
    ["12.9.,1-0 | 5.12.,1-0 | 13.3.,", "2026-09-12 2026-12-05 2027-03-13"],
    ["13 Mar, | 5 Dec,1-0 | 12 Sep,1-0", "2026-09-12 2026-12-05 2027-03-13"],
    ["Feb 6,2-0 | Apr 3,1-0 | Oct 2,1-1", "2026-02-06 2026-04-03 2026-10-02"],
    ["4 Sep, | 6 Nov, | 15 Jan,", "2026-09-04 2026-11-06 2027-01-15"],
    ["Sat 4 Sep, | Sat 6 Nov, | Sat 15 Jan,", "2027-09-04 2027-11-06 2028-01-15"],
    ["4.9.2027, | 6.11., | 15.1.,", "2027-09-04 2027-11-06 2028-01-15"],
  ])("without a year, %j lie in one season", (rows, dates) => {
    const sides = ["Ash,Elm", "Elm,Oak", "Oak,Ash"];
    const file = ["date,score,home,away", ...rows.split(" | ").map((row, index) => `${row},${sides[index]}`)];
    expect(games(file.join("\n")).match(/\d{4}-\d\d-\d\d/g)).toEqual(dates.split(" "));
  });

  test("merged cells are filled, but a game without a date gets none", () => {
    expect(games("round,date,time,home,away | 1,6.3.2027,18:00,Ash,Elm | ,,,Oak,Yew | 2,,,Elm,Oak")).toBe(
      "Ash-Elm 2027-03-06 18:00, Oak-Yew 2027-03-06 18:00 | Elm-Oak",
    );
    expect(games("date,home,away | 6.3.2027,Ash,Elm | 6.3.2027,Oak,Yew | ,Fir,Box")).toMatch(/Fir-Box$/);
  });

  test("a date that cannot be read spoils no table", async () => {
    const file = read("date,home,away,score | soon,Ash,Elm,3-1");
    expect([file.fixtures.games.length, file.report.rows]).toEqual([1, { unreadDate: [2] }]);
    expect(await refusalOf(() => describeGames(file))).toMatch(/^Line 2: .*soon/);
  });
});

describe("rounds", () => {
  const pairs = (rows) => games(rows).replace(/ \d{4}-\d\d-\d\d| \d\d:\d\d/g, "");

  test.each([
    "date,home,away | 5.3.2027,Ash,Elm | 8.3.2027,Oak,Yew | 12.3.2027,Elm,Oak | 14.3.2027,Yew,Ash",
    "date,time,home,away | 6.3.2027,11:00,Elm,Oak | 6.3.2027,11:30,Yew,Ash | 6.3.2027,9:00,Ash,Elm | 6.3.2027,9:30,Oak,Yew",
    "week,date,home,away | 52,26.12.2026,Ash,Elm | 52,26.12.2026,Oak,Yew | 1,9.1.2027,Elm,Oak | 1,9.1.2027,Yew,Ash",
    "round,date,home,away | 1,6.3.2027,Ash,Elm | 1,6.3.2027,Oak,Yew | 1,13.3.2027,Elm,Oak | 1,13.3.2027,Yew,Ash",
    "Week 1 | home,away | Ash,Elm | Oak,Yew | Week 2 | home,away | Elm,Oak | Yew,Ash",
  ])("%j", (rows) => expect(pairs(rows)).toBe("Ash-Elm, Oak-Yew | Elm-Oak, Yew-Ash"));

  test("a game that is made up later fills the gap in its round", () => {
    expect(
      pairs(
        "date,home,away | 6.3.2027,A,B | 13.3.2027,A,C | 13.3.2027,B,D | 20.3.2027,A,D | 20.3.2027,B,C | 30.3.2027,C,D",
      ),
    ).toBe("A-B, C-D | A-C, B-D | A-D, B-C");
  });
});

describe("divisions and play-offs", () => {
  const divisions = ({ fixtures }) =>
    fixtures.divisions?.map(({ name, teams }) => `${name}: ${teams.map((team) => fixtures.teams[team])}`).join("; ");

  test.each([
    ["home,away,Staffel | Ash,Elm,Nord | Oak,Yew,Süd", "Nord: Ash,Elm; Süd: Oak,Yew"],
    ["League,Group,home,away | City,B,Oak,Yew | City,A,Ash,Elm | City,,Elm,Fir", "A: Ash,Elm,Fir; B: Oak,Yew"],
    [
      "League,Group,home,away | Men,A,Ash,Elm | Men,B,Oak,Yew | Women,A,Fir,Box",
      "Men A: Ash,Elm; Men B: Oak,Yew; Women A: Fir,Box",
    ],
    ["x,home,away | Pool 1,Ash,Elm | Pool 2,Oak,Yew", "Pool 1: Ash,Elm; Pool 2: Oak,Yew"],
    ["Division 1 | home,away | Ash,Elm | Division 2 | Oak,Yew", "Division 1: Ash,Elm; Division 2: Oak,Yew"],
    ["Group A | Ash 1-0 Elm | Group B | Oak 2-2 Yew", "Group A: Ash,Elm; Group B: Oak,Yew"],
    ["home,away,league | Ash,Elm,City | Oak,Yew,City", undefined],
    ["home,away,Gruppe | Ash,Elm,Hinrunde | Elm,Ash,Rückrunde", undefined],
    ["home,away,competition | Ash,Elm,League | Ash,Fir,County Cup", undefined],
  ])("%j", (rows, expected) => expect(divisions(read(rows))).toBe(expected));

  test.each([
    ["QF,Ash,Elm | Halbfinale,Ash,Oak", 3],
    [
      "3,1st of A,2nd of B | 3,Winner Group B,Runner-up Group A | 4,Loser SF1,Loser SF2 | 4,Winner of game 3,Sieger Spiel 4",
      4,
    ],
    ["3,Seed 1,#2 seed", 2],
    ["3,Top seed,Pool B #2", 2],
    ["3,Play-offs,Play-offs", undefined],
    ["Semi-finals,TBD,TBD | Semi-finals,TBD,TBD | Final,TBD,TBD", 4],
    ["3,Ash,TBA", undefined],
  ])("%j stay out of the table", (rows, playoffTeams) => {
    const file = read(`round,home,away | 1,Ash,Elm | 2,Elm,Oak | ${rows}`);
    expect([describeGames(file), file.fixtures.playoffTeams]).toEqual(["Ash-Elm | Elm-Oak", playoffTeams]);
    expect(file.report.rows.playoff).toHaveLength(rows.split(" | ").length);
  });

  test("teams with names like placeholders stay teams", () => {
    const names = ["Winners", "1. FC Platz", "4th of July", "A1", "Sieger", "Final Score"];
    const rows = names.map((name, index) => `${name},${names.at(index - 1)},1-0`);
    expect(read(["home,away,score", ...rows].join("\n")).fixtures.teams.toSorted()).toEqual(names.toSorted());
  });

  test.each([
    ["round,date,time,home,away,home_score,away_score,sets,court,division", "cancelled", "1st of A", "1st of B"],
    [
      "Runde,Datum,Uhrzeit,Heim,Gast,Heimtore,Gasttore,Sätze,Spielfeld,Staffel",
      "abgesagt",
      "1. der Gruppe A",
      "Sieger Spiel 2",
    ],
  ])("Matchday's own export under %s", (header, cancelled, one, other) => {
    const file = read(
      [
        header,
        "1,2027-03-06,00:00,Ash,Elm,0,0,,North,A",
        "1,,,Oak,Yew,,,,,B",
        `2,2027-03-13,10:00,Elm,Ash,,,${cancelled},2,A`,
        "2,2027-03-13,10:00,Yew,Oak,3,2,OT,1,B",
        "3,2027-03-20,10:00,Ash,Yew,1,0,play-off,1,",
        `4,2027-03-27,10:00,${one},${other},,,,1,`,
      ].join("\n"),
    );
    expect(describeGames(file)).toBe(
      "Ash-Elm 0:0 2027-03-06 00:00 @North, Oak-Yew postponed | Elm-Ash 2027-03-13 10:00 @2 cancelled, Yew-Oak 3:2 overtime 2027-03-13 10:00 @1",
    );
    expect(divisions(file)).toBe("A: Ash,Elm; B: Oak,Yew");
    expect(file.fixtures.playoffGames).toMatchObject([
      { home: 0, away: 3, verdict: { score: [1, 0] } },
      { home: undefined },
    ]);
  });
});

test.each([
  ["home,away,division | Ash,Elm,U9 | Oak,Ash,U11", undefined, "Line 3: “Ash” is in both “U9” and “U11”"],
  ["home,away,winner | Ash,Elm,Oak", undefined, "Line 2: The winner “Oak”"],
  ["round,home,away,score | 1,Ash,Elm,1-0 | 1,Oak,,2-0", undefined, "Line 3: A team is missing"],
  ["Ash 3-1 Elm | Elm 0-2 Oak | Oak 1-1", undefined, "Line 3: A team is missing"],
  [
    "Date,Amount,Payee | 2027-01-02,12.50,Baker | 2027-01-03,3.20,Garage",
    undefined,
    "I cannot tell what these columns hold",
  ],
  ["a,b | Ash,Elm", "home=a, guest=c3", "no column “c3”. Give a column's heading or its number: a, b"],
  ["a,b | Ash,Elm", "hoem=a", "I cannot read “hoem=a”"],
  ['["Ash", "Elm"]', "team=a", "JSON has no columns"],
])("%j with the columns %j is refused", async (rows, columns, message) => {
  expect(await refusalOf(() => games(rows, columns))).toContain(message);
});

describe("the report", () => {
  const rows =
    "City League | Kick-off,Team A,Team B,FT,Referee,Liga | 6.3.2027,Ash,Elm,3-1,Jo,City | 6.3.2027,Oak,bye,,,City";

  test("says what was read, taken and passed over", () => {
    expect(reportOf(read(rows)).split("\n")).toEqual([
      "Read 3 teams, 1 game, 1 result, 1 date.",
      "Columns: “Kick-off” = date, “Team A” = home, “Team B” = away, “FT” = score.",
      "Columns passed over (not needed, or name them with `columns`): “Referee”.",
      "Columns passed over (the same in every row): “Liga”.",
      "Passed over, above the header: line 1.",
      "Passed over as byes: line 4.",
    ]);
    expect(reportOf(read(rows), "de")).toContain("Gelesen: 3 Teams, 1 Spiel, 1 Ergebnis, 1 Termin.");
  });

  test.each([
    ["home,away,score | Ash,Elm,1-0 | Elm,Oak,0-0 | Oak,Ash,0-0 | Elm,Ash,0-0", { nilCounted: [3, 4, 5] }],
    ["round,home,away | ２,Ash,Elm | #REF!,Elm,Oak | 3,Oak,Ash", { unreadCell: [3] }],
    ["date,time,home,away | 6.3.2027,6:15,Ash,Elm | 7.3.2027,20:00 v,Elm,Oak", { earlyStart: [2], markDropped: [3] }],
  ])("names what is doubtful in %j", (rows, doubts) => expect(read(rows).report.rows).toEqual(doubts));

  test("stays short for 250 unused columns", () => {
    const more = Array.from({ length: 250 }, (_, index) => `An answer to question number ${index}`);
    const file = read(`${more},home,away,score | ${more.fill("x")},Ash,Elm,3-1 | ${more},Elm,Oak,0-2`);
    expect(describeGames(file)).toBe(TWO_GAMES);
    expect(reportOf(file)).toMatch(/^[^$]{100,690} 2\d\d more\.$/);
  });
});
