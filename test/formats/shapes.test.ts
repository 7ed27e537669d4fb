// Files that have no row for each game, or no columns. A bar between rows stands for a line end.
import { describe, expect, test } from "vitest";
import { describeGames, readFile, refusalOf } from "../support/files.js";

const read = (rows, columns = undefined) => readFile(rows.replaceAll(" | ", "\n"), columns);
const games = (rows) => describeGames(read(rows));
const names = (rows) => read(rows).league.teams.map(({ name }) => name);

describe("crosstables", () => {
  test.each([
    "No.,Name,1,2,3,Pts | 1,Ash,*,1,½,1.5 | 2,Elm,0,*,1,1 | 3,Oak,½,0,*,0.5",
    "Club final | Rk.;;Name;Rtg;FED;1;2;3;TB1 | 1;FM;Ash;2100;ENG;x;1;0,5;2 | 2;;Elm;1900;GER;0;x;1;1 | 3;;Oak;1800;ENG;0,5;0;x;0",
    "Player,A,B,C | Ash,,1,= | Elm,,,1 | Oak,,,",
    "Oak,Elm,Ash,Name | ½,1,,Ash | 1,,0,Elm | ,0,½,Oak",
    ",Oak,Ash,Elm | Ash,½-½,,1-0 | Elm,1-0,0-1, | Oak,,½-½,0-1",
    "No. Name   1  2  3  Pts | 1   Ash    *  1  ½  1.5 | 2   Elm    0  *  1  1 | 3   Oak    ½  0  *  0.5",
  ])("%j has each game once", (rows) => expect(games(rows)).toBe("Elm-Oak 1:0 | Ash-Elm 1:0 | Oak-Ash 0.5:0.5"));

  test.each([
    [
      "Home \\ Away,ASH,ELM,OAK | Ash Town,—,2–1, | Elm,1–1,—,6 Feb | Oak,,,—",
      "Ash Town-Elm 2:1 | Elm-Ash Town 1:1 | Elm-Oak 2027-02-06",
    ],
    ["Away \\ Home,Ash,Elm,Oak | Ash,,2:1, | Elm,,, | Oak,0:3,,", "Elm-Ash 2:1 | Ash-Oak 0:3"],
    ["Name,1,2,3 | Ash,**,1 ½,+ | Elm,0 ½,**, | Oak,-,,**", "Ash-Elm 1:0 | Oak-Ash away forfeit | Elm-Ash 0.5:0.5"],
    ["| |Ash|Elm|Oak| | |---|---|---|---| | |Ash|-|W|D| | |Elm|L|-|| | |Oak|D||-|", "Ash-Elm home | Oak-Ash draw"],
  ])("%j", (rows, expected) => {
    const { fixtures } = read(rows);
    expect([games(rows), fixtures.teams.length]).toEqual([expected, 3]);
  });

  test("games on both sides of the diagonal show two legs", () => {
    expect(read(",Ash,Elm,Oak | Ash,,2:1, | Elm,,, | Oak,0:3,,").fixtures.legs).toBe(2);
    expect(read(",Ash,Elm,Oak | Ash,,2:1,0:3 | Elm,,, | Oak,,,").fixtures.legs).toBe(1);
  });

  test("two cells that disagree are named", () => {
    const { report } = read(",Ash,Elm,Oak | Ash,,3:1,3:0 | Elm,1:3,,3:2 | Oak,0:3,1:3,");
    expect(report.doubts).toEqual([{ kind: "crossCells", sides: { home: "Elm", away: "Oak" }, lines: [3, 4] }]);
  });

  test("tables below each other are divisions", () => {
    const { fixtures } = read(
      "North | ,Ash,Elm,Oak | Ash,,2:1, | Elm,1:2,, | Oak,,, | South | ,Fir,Box,Yew | Fir,,1:0, | Box,0:1,, | Yew,,,",
    );
    expect(fixtures.divisions).toEqual([
      { name: "North", teams: [0, 1, 2] },
      { name: "South", teams: [3, 4, 5] },
    ]);
  });

  test.each([
    "Name,1,2,3 | Ash,x,, | Elm,,x, | Oak,,,x",
    "Name,1,2,3 | Ash,7,4,2 | Elm,5,5,0 | Oak,1,3,9",
    "Name,Mon,Tue,Wed | Ash,,1,1 | Elm,1,,1 | Oak,1,1,",
  ])("%j is a list of teams", (rows) => expect(names(rows)).toEqual(["Ash", "Elm", "Oak"]));

  test("a cell that is no result is refused with its line", async () => {
    expect(await refusalOf(() => read(",Ash,Elm,Oak | Ash,,2:1,1:0 | Elm,3:x,,1:1 | Oak,0:2,4:4,"))).toMatch(
      /^Line 3: .*“3:x”/,
    );
  });
});

describe("lines of text", () => {
  const TWO_ROUNDS =
    "Ash-Elm 3:1 2026-12-05, Red-White Oak-Yew 0:2 2026-12-05 | Elm-Red-White Oak 2026-12-12 15:30, Yew-Ash 2026-12-12 15:30";

  test.each([
    "= City League | » Matchday 1 | Sat Dec/5 2026 | Ash  v Elm  3-1 (1-0) | Red-White Oak v Yew 0-2 | » Matchday 2 | [Sat Dec/12] | 15.30 Elm v Red-White Oak | 15.30 Yew v Ash",
    "Liga - Saison 2026/27 | 1. Spieltag - Samstag, 05.12.2026 | Ash - Elm 3:1 | Red-White Oak - Yew 0:2 | 2. Spieltag (12.12.2026, 15.30 Uhr) | Elm - Red-White Oak | Yew - Ash",
    "## Week 1 | **5 December 2026** | 1. Ash 3-1 Elm (1-0) | 2. Red-White Oak 0 - 2 Yew | ## Week 2 | 📅 12 December at 15:30 | 1. Elm vs Red-White Oak | 2. Yew vs Ash",
    "Round 1: Ash v Elm 3-1, 5 Dec 2026 | Round 1: Red-White Oak v Yew 0-2 (5 Dec 2026) | Round 2 - Elm v Red-White Oak, 12 Dec 15:30 | Round 2 - 12 Dec 15:30 Yew v Ash",
    "5.12.2026 Ash-Elm 3:1 | 5.12.2026 Red-White Oak-Yew 0:2 | 12.12.2026 15:30 Elm-Red-White Oak | 12.12.2026 15:30 Yew-Ash",
  ])("%j", (rows) => expect(games(rows)).toBe(TWO_ROUNDS));

  test.each([
    ["Ash 2 - Elm 1 | Elm 1 - Ash 3 | Ash 3 - Ash 2", "Ash 2-Elm 1 | Elm 1-Ash 3 | Ash 3-Ash 2"],
    ["Ash 2 - Elm 1 | Elm 1 - Oak 3 | Oak 3 - Ash 2", "Ash 2-Elm 1 | Elm 1-Oak 3 | Oak 3-Ash 2"],
    ["Ash 2, Elm 1 | Oak 0, Yew 0 | Elm - Oak | Oak - Ash", "Ash-Elm 2:1, Oak-Yew 0:0 | Elm-Oak | Oak-Ash"],
    ["Ash 2 - Elm 1 | Elm 1 - Oak 3 | Oak 0 - Ash 4", "Ash-Elm 2:1 | Elm-Oak 1:3 | Oak-Ash 0:4"],
  ])("in %j, the season tells names' numbers from scores", (rows, expected) => expect(games(rows)).toBe(expected));

  test("a letter may head a division, and a team may rest", () => {
    const { fixtures } = read("A Division | Ash 5, Elm 4 | Oak - Bye | B Division | Yew 8, Fir 1");
    expect(fixtures.divisions.map(({ name, teams }) => [name, teams.length])).toEqual([
      ["A Division", 3],
      ["B Division", 2],
    ]);
  });

  test("a remark may give a status, and a line its venue", () => {
    const { fixtures } = read("Ash v Elm [cancelled] | Elm 3-0 Oak [awarded] | Oak 1-1 Ash @ Oak Park");
    expect(fixtures.games).toMatchObject([{ cancelled: true }, { verdict: { forfeit: true } }, { venue: "Oak Park" }]);
    expect(fixtures.teams).toEqual(["Ash", "Elm", "Oak"]);
  });
});

describe("both sides in one cell", () => {
  test.each(["-", " / ", " x ", ":", " – "])("joined by %j", (joint) => {
    expect(games(`teams;no | Ash${joint}Elm;7 | Elm${joint}Oak;8 | Oak${joint}Ash;9`)).toBe(
      "Ash-Elm | Elm-Oak | Oak-Ash",
    );
  });

  test("`at` names the host last", () => {
    expect(games("Elm at Ash | Oak at Elm | Ash at Oak")).toBe("Ash-Elm | Elm-Oak | Oak-Ash");
  });

  test.each(["teams,score | ASH-ELM,3-1 | OAK-YEW,0-2", "Match,Date | ASH - ELM,6.3.2027 | OAK - YEW,6.3.2027"])(
    "%j needs no name twice",
    (rows) => expect(read(rows).fixtures.teams).toEqual(["ASH", "ELM", "OAK", "YEW"]),
  );

  test.each([
    "Team,Record | Red-White,3-1 | Blue-White,2-2 | Green-Gold,1-3",
    "Ann/Bo | Cy/Di | Ed/Flo",
    "Cats at Play | Ash-1 | Ash-2",
  ])("%j stays a list of teams", (rows) => expect(names(rows)).toHaveLength(3));
});

test.each([
  ["home,away,score,sets | Ash,Elm,2/1,25/20 21/25 15/9 | Elm,Oak,1/2,", "Ash-Elm 2:1 | Elm-Oak 1:2"],
  ["White,Black,Result | Ash,Elm,1-0 | Elm,Oak,1/2", "Ash-Elm 1:0 | Elm-Oak 0.5:0.5"],
  [
    "Home;Away;Set;Score | Ash;Elm;F/3;0-25,0-25,0-25 | Elm;Oak;3/0;25-9,25-8,25-7 | Oak;Ash;-/-;",
    "Ash-Elm away forfeit | Elm-Oak 3:0 | Oak-Ash",
  ],
])("scores with a slash: %j", (rows, expected) => expect(games(rows)).toBe(expected));

describe("calendars", () => {
  const event = (summary, start, ...more) => [
    "BEGIN:VEVENT",
    `SUMMARY:${summary}`,
    `DTSTART${start}`,
    ...more,
    "END:VEVENT",
  ];
  const calendar = (...parts) => ["BEGIN:VCALENDAR", ...parts.flat(), "END:VCALENDAR", ""].join("\r\n");
  const zone = (rule) => [
    "BEGIN:VTIMEZONE",
    "TZID:Eastern Standard Time",
    "BEGIN:STANDARD",
    "DTSTART:16011101T020000",
    `RRULE:${rule}`,
    "TZOFFSETFROM:-0400",
    "TZOFFSETTO:-0500",
    "END:STANDARD",
    "END:VTIMEZONE",
  ];

  test.each([
    ":20270306T193000",
    ":20270306T183000Z",
    ";TZID=Europe/London:20270306T183000",
    ";TZID=Eastern Standard Time:20270306T133000",
  ])("a start of %j", (start) =>
    expect(games(calendar(zone("FREQ=YEARLY;BYDAY=1SU;BYMONTH=11"), event("Ash - Elm", start)))).toBe(
      "Ash-Elm 2027-03-06 19:30",
    ),
  );

  test.each([
    ["City League: Ash - Elm (3:1)", "City League: Elm - Oak"],
    ["Ash-Elm 3:1\\, City League", "Elm-Oak\\, City League"],
    ["⚽ Ash 3-1 Elm (City League)", "⚽ Elm vs Oak (City League)"],
  ])("the titles %j and %j", (first, second) => {
    const text = calendar(event(first, ";VALUE=DATE:20261205"), event(second, ";VALUE=DATE:20270306"));
    expect(games(text)).toBe("Ash-Elm 3:1 2026-12-05 | Elm-Oak 2027-03-06");
  });

  test("one team's calendar marks its events in words", () => {
    const text = calendar(
      event("Ash vs Elm (Home)", ";VALUE=DATE:20270306"),
      event("[CANCELLED] Ash at Oak (Away)", ";VALUE=DATE:20270313"),
      event("Ash vs Fir (Home)", ";VALUE=DATE:20270320", "DESCRIPTION:Friendly\\nMeet at one"),
    );
    expect(games(text)).toBe("Ash-Elm 2027-03-06 | Oak-Ash 2027-03-13 cancelled");
  });

  test("other events, training and an event's older version are passed over by their lines", () => {
    const file = read(
      calendar(
        event("Ash v Elm", ":20270306T190000", "UID:a", "SEQUENCE:1", "LOCATION:Ash Park"),
        event("Ash v Elm", ":20270227T190000", "UID:a"),
        event("Club party", ":20270307T190000"),
        event("Training - Hall", ":20270308T190000", "RRULE:FREQ=WEEKLY"),
        event("Elm v Oak", ":20270313T190000", "STATUS:CANCELLED"),
      ),
    );
    expect([describeGames(file), file.report.rows, file.fixtures.games[0].venue]).toEqual([
      "Ash-Elm 2027-03-06 19:00 | Elm-Oak 2027-03-13 19:00 cancelled",
      { note: [9, 14, 18] },
      "Ash Park",
    ]);
  });

  test.each([
    [calendar(event("Dentist", ":20270306T190000")), undefined, "No event of this calendar is a game"],
    [calendar(), undefined, "No event of this calendar is a game"],
    ["BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:A v B", undefined, "damaged or cut short"],
    [calendar(event("A v B", ":20270306T190000")), "home=1", "a calendar or JSON has no columns"],
  ])("refusal %#", async (text, columns, message) =>
    expect(await refusalOf(() => read(text, columns))).toContain(message),
  );
});

describe("forms", () => {
  test.each([
    "Timestamp,What is your name?,What is your team called? | 1/2/2027 9:00,Jo,Ash | 1/2/2027 9:01,Al,Elm",
    "Timestamp,Your full name,Which name do you use in-game? | 1/2/2027 9:00,Jo,Ash | 1/2/2027 9:01,Al,Elm",
    "Zeitstempel;E-Mail;Wer ist Kapitän?;Wie heißt euer Team? | 1.2.2027;a@b.de;Jo;Ash | 1.2.2027;c@b.de;Al;Elm",
    "What's your name?,Anything else? | Ash,no | Elm,",
    "Timestamp,Email,Skill?,Who are you? | 1/2/2027 9:00,a@b.org,good,Ash | 1/2/2027 9:01,c@b.org,good,Elm",
  ])("%j", (rows) => expect(names(rows)).toEqual(["Ash", "Elm"]));

  test("questions for a hall and a night are used, unless the answers are free words", () => {
    const form = (night) =>
      read(`Team name,Where do you play at home?,Which night do you host? | Ash,Hall,Monday | Elm,Park,${night}`).league
        .teams[0];
    expect([form("Friday"), form("any really").homeNight]).toMatchObject([
      { venue: "Hall", homeNight: { weekday: 1 } },
      undefined,
    ]);
  });
});

describe("dates and times", () => {
  test.each(["0000-00-00", "00.00.0000", "0000-00-00 00:00:00", "0", "00.01.1900", "1970-01-01"])(
    "%j is no date",
    (zeros) => {
      expect(games(`round,date,home,away | 1,9.1.2027,Ash,Elm | 2,${zeros},Elm,Oak`)).toBe(
        "Ash-Elm 2027-01-09 | Elm-Oak",
      );
    },
  );

  test.each([
    "Kierros;Pvm;Klo;Koti;Vieras | 1;9.1.2027;15.30;Ash;Elm | 2;16.1.2027;9.00;Elm;Ash",
    "date;time;home;away | 9.1.2027;15.3;Ash;Elm | 16.1.2027;9;Elm;Ash",
    "date;home;away | 9.1.2027 kl. 15.30;Ash;Elm | 16.1.2027 à 9h00;Elm;Ash",
    "Round 1 on 2027/01/09 at 15:30 | home,away | Ash,Elm | 16 Jan 2027 - Round 2 | 09:00 | Elm,Ash",
  ])("%j", (rows) => expect(games(rows)).toBe("Ash-Elm 2027-01-09 15:30 | Elm-Ash 2027-01-16 09:00"));

  test("numbers under any heading are rounds if they can be", () => {
    const rounds = (numbers) =>
      read(
        ["Kierros,home,away", ...["A,B", "C,D", "A,C", "B,D"].map((game, index) => `${numbers[index]},${game}`)].join(
          " | ",
        ),
      ).report.columns[0].column;
    expect(["1122", "1234", "1112"].map(rounds)).toEqual(["round", "home", "home"]);
  });
});
