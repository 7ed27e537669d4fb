// Sign-up sheets, entry lists and league files. A bar between rows stands for a line end.
import { describe, expect, test } from "vitest";
import { readFile, refusalOf, reportOf } from "../support/files.js";

const read = (rows) => readFile(typeof rows === "string" ? rows.replaceAll(" | ", "\n") : JSON.stringify(rows));
const names = (rows) => read(rows).league.teams.map(({ name }) => name);

describe("sheets of teams", () => {
  test.each([
    "Team Names | Ash | Elm | Oak",
    "Squad Name | Ash | Elm | Oak",
    "Registered teams | Ash | Elm | Oak",
    "Teilnehmerliste | Ash | Elm | Oak",
    "Teams 2027 | Ash | Elm | Oak | BYE",
    "Who is in: | - Ash | - Elm | - Oak",
    "# our league | Ash | Elm | Oak | Total: 3",
    "1,Ash | 2,Elm | 3,Oak",
    "Timestamp,Your name,What is your team's name? | 1/2/2027 9:00,Jo,Ash | 1/2/2027 9:01,Al,Elm | 1/2/2027 9:02,Bea,Oak",
    "Zeitstempel;Name der Mannschaft;Spieler 1;Spieler 2 | 1.2.2027;Ash;a;b | 1.2.2027;Elm;c;d | 2.2.2027;Oak;e;f | 3.2.2027;ash;a;b",
    "Team,Player 1,Player 2,Points | Ash,a,b,3 | Elm,c,d,1 | Oak,e,f,0",
    "Seed,Club,Player,Elo | 1,North,Ash,1900 | 2,North,Elm,1800 | 3,South,Oak,1700",
    "Verein;Name;Telefon | Ash;Jo;1 | Elm;Al;2 | Oak;Bea;3",
    "Name,Team | Jo,Ash | Al,Ash | Bea,Elm | Cy,Oak",
    "Team,Player | Ash,jo | ,al | Elm,bea | Oak,cy",
    "Team,Home,Away | Ash,red,white | Elm,blue,black | Oak,green,gold",
    "Pos,Team,P,W,D,L,GF,GA,Pts | 1,Ash,2,2,0,0,5,1,6 | 2,Elm,2,1,0,1,2,2,3 | 3,Oak,2,0,0,2,0,4,0",
    "Ash;Elm;Oak",
    '/* ours */ {"teams": ["Ash", "Elm", // new\n "Oak",],}',
  ])("%j", (rows) => expect(names(rows)).toEqual(["Ash", "Elm", "Oak"]));

  test.each([
    ["Team A | Team B | Team C"],
    ["Team 1, Team 2, Team 3"],
    ["Discord Dragons | Visitors | Group Therapy"],
    ["[1] Ash | {TAG} Elm | #1 Fans"],
    ["Ash - Jo | Elm - Al | Oak - Bea"],
    ["Ash | Spy vs Spy | Oak | Elm"],
    ["Class of 19-20 | Elm | Oak"],
  ])("every line of %j is a team", (rows) => expect(names(rows)).toEqual(rows.split(/ \| |, /)));

  test("first and last names are joined", () => {
    expect(names("Nachname;Vorname;Verein | Ash;Jo;TV | Elm;Al;TV")).toEqual(["Jo Ash", "Al Elm"]);
  });

  test("a Discord column links the members, rather than their real names", () => {
    const { teams } = read(
      "Team,Captain,On our Discord?,Captain's Discord tag | Ash,Jo Roe,yes,jo | Elm,Al Poe,no,",
    ).league;
    expect(teams.map(({ handles }) => handles)).toEqual([["jo"], []]);
  });

  test("home nights and dates", () => {
    const { teams } = read(
      "team;home night;time;home dates;unavailable | Ash;Thu;19:45;6.3.2027 20.3.2027;1-2 May 2027 | Elm;fri 8pm;;2027-03-13;- | Oak;;;;",
    ).league;
    expect(teams).toMatchObject([
      {
        homeNight: { weekday: 4, time: "19:45" },
        homeDates: ["2027-03-06", "2027-03-20"],
        unavailable: ["2027-05-01", "2027-05-02"],
      },
      { homeNight: { weekday: 5, time: "20:00" }, homeDates: ["2027-03-13"], unavailable: [] },
      { name: "Oak" },
    ]);
    expect(teams[2].homeNight).toBeUndefined();
  });

  const halves = (first, second) => [
    { name: first, teams: [0, 1] },
    { name: second, teams: [2, 3] },
  ];

  test.each([
    ["team,Staffel | Ash,Nord | Elm,nord | Oak,Süd | Yew,Süd", { divisions: halves("Nord", "Süd") }],
    ["division,team | 1,Ash | ,Elm | 2,Oak | ,Yew", { divisions: halves("1", "2") }],
    ["team,pool | Ash,A | Elm,A | Oak,B | Yew,B", { groups: halves("A", "B") }],
    ["Group A: | 1. Ash | 2. Elm | Group B: | 1. Oak | 2. Yew", { groups: halves("Group A", "Group B") }],
    ["team,division,venue | Ash,1,Hall | Elm,1, | Oak,2,Hall | Yew,2,", { divisions: halves("1", "2"), rules: [] }],
  ])("%j is split", (rows, expected) => {
    expect(read(rows).league).toMatchObject({
      teams: ["Ash", "Elm", "Oak", "Yew"].map((name) => ({ name })),
      ...expected,
    });
  });
});

describe("league files", () => {
  const teams = ["Ash", "Elm", "Oak", "Yew"];
  const north = { name: "North", teams: ["Ash", "Elm"] };

  test("settings come as the options take them", () => {
    const file = {
      teams,
      legs: "2",
      time: ["10:00", "11:00"],
      courts: ["Hall, left", 2],
      gamesPerDay: 2,
      duration: 25,
      groups: 2,
      bestOf: null,
    };
    expect(read(file).league).toEqual({
      teams: teams.map((name) => ({ name, members: [] })),
      legs: 2,
      time: "10:00, 11:00",
      courts: '"Hall, left", 2',
      gamesPerDay: "2",
      duration: "25 min",
      groups: 2,
      rules: [],
      played: [],
    });
  });

  test("divisions, a published season and dates name teams by index", () => {
    const { league } = read({
      divisions: [north, { name: "South", teams: ["Oak", "Yew"] }],
      published: [[{ home: "yew", away: "Oak" }]],
      start: "2027-09-01",
      homeDates: { Elm: ["2027-09-11", "2027-09-04"] },
      unavailable: { Oak: "31 Dec to 1 Jan" },
    });
    expect(league).toMatchObject({
      teams: [
        { name: "Ash" },
        { homeDates: ["2027-09-04", "2027-09-11"] },
        { unavailable: ["2027-12-31", "2028-01-01"] },
        {},
      ],
      divisions: [{ teams: [0, 1] }, { name: "South", teams: [2, 3] }],
      published: [[{ home: 3, away: 2 }]],
    });
  });

  test("unknown keys are named, with the nearest where one is near", () => {
    const file = read({
      teams,
      lges: 2,
      "return-order": "rotated",
      sponsor: "x",
      rules: [{ kind: "max-run", games: 2, whish: true }],
    });
    expect(file.league).toMatchObject({ returnOrder: "rotated", rules: [{ kind: "max-run", games: 2 }] });
    expect(reportOf(file).split("\n")).toEqual([
      "Read 4 teams.",
      "The key “lges” is unknown and was passed over. Did you mean “legs”?",
      "The key “return-order” was read as “returnOrder”.",
      "The key “rules 1 → whish” is unknown and was passed over. Did you mean “wish”?",
      "Unknown keys, passed over: “sponsor”.",
    ]);
  });

  test.each([
    [{ teams, divisions: [north] }, "“Oak” is in no division"],
    [{ groups: [north, { name: "South", teams: ["Elm", "Oak"] }] }, "“Elm” is in both “North” and “South”"],
    [{ groups: [north, { name: "South", teams: ["Oak"] }] }, "“Oak” is alone in “South”"],
    [{ teams, groups: [north, north] }, "are called “North”"],
    [{ teams, groups: 2, divisions: 2 }, "either “divisions” or “groups”"],
    [{ teams, groups: [{ name: "A", teams: [null] }] }, "“groups 1 → teams 1” is wrong"],
    [{ teams, homeDates: { Asch: [] } }, "Did you mean “Ash”?"],
    [{ teams, homeDates: { Ash: ["2027-02-30"] } }, "2027-02-30"],
    [
      { teams, rules: [{ kind: "rest", team: "Ash", round: [1] }] },
      "no field “rules 1 → round”. Did you mean “rounds”?",
    ],
    ["team,division | Ash,1 | Elm,1 | Oak,2 | Yew,2 | Fir,", "“Fir” is in no division"],
    ["team,home night | Ash,Tue | Elm,whenever", "Line 3:"],
    ["TOKEN=abc | LEVEL=info", "neither teams nor games"],
    ["jo@example.org | al@example.org", "neither teams nor games"],
    ["{teams: ['Ash', 'Elm']}", "not valid JSON"],
  ])("%j is refused", async (file, message) => expect(await refusalOf(() => read(file))).toContain(message));
});
