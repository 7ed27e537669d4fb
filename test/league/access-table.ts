// Every command and action against every role. A new one needs a row here.
import { KIND_NAMES } from "../../src/views/chat/setup/questions.js";
import { fileOf } from "../support/desk.js";
import { PROPOSED, postedButton, ROLES } from "./access-scenes.js";

/** A refusal by the words that give its reason. */
export const REASONS = {
  "no organiser": /Only the organisers of/,
  banned: /have banned you/,
  "no captain": /Only the captain of/,
  "other team": /Name only members of/,
  "not listed": /You are not on the list/,
  "by role": /through its role/,
  "not in it": /You are not in “|You have no invitation/,
  "no side": /You are in no team of|Only the two sides of|Only the members of/,
  "which side": /You play for both|You play for several teams/,
  "no league": /This server has no league|This league no longer exists/,
  "has a team": /already/,
  "not own set-up": /Somebody else began this setup/,
  "own proposal": /your own side's proposal/,
  "own report": /Your own side reported this/,
  "not own report": /take back|taken back/,
};

const everyone = (outcome) => Object.fromEntries(Object.keys(ROLES).map((role) => [role, outcome]));
const organisers = (outcome) => ({ creator: outcome, "organiser by role": outcome, "server manager": outcome });
export const PLAYERS = [
  "captain",
  "home",
  "away",
  "both sides",
  "other player",
  "withdrawn",
  "stranger",
  "referee",
  "banned",
];
const others = (outcome) => Object.fromEntries(PLAYERS.map((role) => [role, outcome]));
const inServer = (outcome) => ({ ...everyone(outcome), "another server": "no league" });

const NO_LEAGUE_NEEDED = everyone("done");
const ANYONE = inServer("done");
const ORGANISERS = { ...inServer("no organiser"), ...organisers("done"), "playing organiser": "done" };

/** About game 1. The playing organiser is on its home side, and gets no more than any player there. */
const sides = (home, away = home, organiser = "no side") => ({
  ...inServer("no side"),
  ...organisers(organiser),
  "playing organiser": home,
  captain: home,
  home,
  away,
  "both sides": "which side",
  banned: "banned",
});

/** As `sides`, where the game's referee has a say too. */
const reporters = (home, away, impartial) => ({ ...sides(home, away, impartial), referee: impartial });

const JOINING = { ...ANYONE, banned: "banned" };

/** Each is about the member's own team. Away and the other player are the captains of theirs, which lack the member named. */
const members = (mate, otherCaptain) => ({
  ...inServer("no side"),
  captain: "done",
  "playing organiser": mate,
  home: mate,
  away: otherCaptain,
  "other player": otherCaptain,
  "both sides": "by role",
  banned: "by role",
});
const IN_REDS = { ...inServer("not in it"), captain: "done", "playing organiser": "done", home: "done" };
const reds = ({ teams }) => [teams.find(({ name }) => name === "Reds").id];

const resultOfGame = (desk) => {
  const { state, verdict } = desk.game(1).result;
  return `${state} ${verdict.score.join("-")}`;
};
const timeOfGame = (desk) =>
  desk.game(1).proposal ? `${desk.game(1).proposal.side} proposes` : desk.game(1).slot.kind;
const REPORTING = { scene: "begun", see: resultOfGame, who: reporters("reported 3-1", "reported 1-3", "decided 3-1") };
const PROPOSING = { see: timeOfGame, who: sides("home proposes", "away proposes", "moved") };

const match = "#1";
const team = "Greys";
const entry = ({ games }) => games[0].result.entry;
const organising = (values, scene) => ({ who: ORGANISERS, values, scene });

export const COMMANDS = {
  help: { who: NO_LEAGUE_NEEDED },
  "forget-me": { who: NO_LEAGUE_NEEDED },
  "league list": { who: NO_LEAGUE_NEEDED },
  "league create": { who: NO_LEAGUE_NEEDED, values: { name: "Another" } },
  "league setup": { who: NO_LEAGUE_NEEDED },
  next: { who: ANYONE, values: { team } },
  fixtures: { who: ANYONE },
  standings: { who: ANYONE },
  calendar: { who: ANYONE, values: { all: true } },
  history: { who: ANYONE },
  "league show": { who: ANYONE },
  "league rules list": { who: ANYONE },
  join: {
    values: { team },
    who: {
      ...inServer("has a team"),
      ...organisers("done"),
      withdrawn: "done",
      stranger: "done",
      referee: "done",
      banned: "banned",
    },
  },
  report: { ...REPORTING, values: { match, score: "3-1" } },
  reschedule: { ...PROPOSING, values: { match, when: "7 Jan 20:00" } },
  availability: {
    scene: "dates wanted",
    values: { team: "Reds", home: "6 Feb" },
    who: { ...sides("done", "no side", "done"), "both sides": "done" },
  },
  "team add": { who: members("no captain", "done"), values: { members: "<@20>" } },
  "team remove": { who: members("no captain", "other team"), values: { members: "<@11>" } },
  "team captain": { who: members("no captain", "other team"), values: { member: "11" } },
  "team leave": { who: members("done", "done") },
  "team ban": organising({ member: "20" }),
  "league result overdue": organising({ action: "forfeit" }, "overdue"),
  "league settings": organising({ name: "Renamed" }),
  "league scoring": organising({ points: "2,1,0" }),
  "league start": organising({}, "signed up"),
  "league announce": organising(),
  "league pause": organising(),
  "league resume": organising({}, "paused"),
  "league holiday": organising({ dates: "12 Jan" }),
  "league move": organising({ match, when: "7 Jan 20:00" }),
  "league undo": organising(),
  "league playoffs": organising({ teams: 2 }),
  "league rescue": organising(),
  "league export": organising(),
  "league page": organising(),
  "league end": organising(),
  "league next-season": organising({}, "finished"),
  "league delete": organising(),
  "league team link": organising({ team, members: "<@20>" }),
  "league team unlink": organising({ team: "Greens" }),
  "league team rename": organising({ team, name: "Silvers" }),
  "league team home": organising({ team, night: "thu 20:00" }),
  "league team add": organising({ name: "Silvers" }, "sign-up"),
  "league team withdraw": organising({ team }),
  "league team replace": organising({ team, with: "Silvers" }),
  "league result set": organising({ match, score: "3-1" }),
  "league result forfeit": organising({ match, absent: "away" }),
  "league result clear": organising({ match }, "reported"),
  "league result deduct": organising({ team, points: 1, reason: "Late" }),
  "league rules add": organising({ kind: "must-host", teams: "Reds", rounds: "1" }),
  "league rules remove": organising({ rule: 1 }, "with a rule"),
  "league rules replan": organising(),
  "division rename": organising({ division: "Division 1", name: "Premier" }, "divided"),
  "division move": organising({ team, to: "Division 1" }, "divided"),
  "league result import": organising({ file: fileOf("home,away,score", "Reds,Blues,3-1") }, "begun"),
  "draft create": { who: NO_LEAGUE_NEEDED, values: { name: "Another" } },
  "draft next-season": organising({}, "finished"),
  "draft publish": { who: { ...ORGANISERS, ...others("no league") }, scene: "draft" },
  "venue list": { who: ANYONE },
  "venue set": organising({ name: "Barn" }),
  "venue close": organising({ name: "Barn", dates: "12 Jan" }, "with a hall"),
  "venue swap": organising({ match }),
  "venue move": organising({ match, name: "Mill" }),
  "day absent": organising({ who: team }),
  "day delay": organising({ time: "40 min" }, "begun"),
  "day swap": organising({ match, with: "#2" }, "with a moved game"),
  "day check-in": organising({}, "signed up"),
  "day referees": organising({ who: "<@20>" }),
};

/** `carries` gives what follows the league in the button's id, and `id` all of it. */
export const ACTIONS = {
  cancel: { who: NO_LEAGUE_NEEDED, id: () => "cancel" },
  forget: { who: NO_LEAGUE_NEEDED, id: () => "forget" },
  "forget-name": { who: NO_LEAGUE_NEEDED, id: () => "forget-name:Kit" },
  leagues: { who: NO_LEAGUE_NEEDED, id: () => "leagues:0" },
  // A set-up belongs to whoever began it, in whichever server.
  setup: {
    who: { ...everyone("not own set-up"), creator: "done", "another server": "done" },
    id: async (desk) => (await desk.run(ROLES.creator, "/league setup")).selects[0].id,
    fields: { chosen: KIND_NAMES[0] },
  },
  fixtures: { who: ANYONE, carries: () => [1, 0, 0] },
  standings: { who: ANYONE, carries: () => [0] },
  records: { who: ANYONE, carries: () => ["players", 1] },
  history: { who: ANYONE, carries: () => [0, 0] },
  rules: { who: ANYONE, carries: () => [0] },
  venues: { who: ANYONE, carries: () => [1] },
  bookings: { who: ANYONE, scene: "with a hall", carries: () => [0, 0, 0, 1] },
  join: { who: JOINING, scene: "sign-up" },
  "join-team": { who: ANYONE, scene: "sign-up" },
  "team-entered": { who: JOINING, scene: "sign-up", fields: { name: "Silvers" } },
  "check-in": { who: { ...ANYONE, banned: "not listed" }, scene: "checking in" },
  leave: { who: { ...ANYONE, banned: "not listed" }, scene: "signed up" },
  report: { who: { ...sides("done"), "other player": "done", referee: "done" }, carries: () => [0], scene: "begun" },
  "report-game": { who: reporters("done", "done", "done"), carries: () => [1] },
  "report-as": { ...REPORTING, carries: () => [1, "3-1"] },
  "score-entered": { ...REPORTING, carries: () => [1], fields: { score: "3-1" } },
  correct: { who: sides("done", "not own report"), scene: "reported", carries: () => [1] },
  dispute: {
    who: sides("own report", "disputed 3-1"),
    scene: "reported",
    see: resultOfGame,
    carries: (league) => [1, entry(league)],
  },
  confirm: {
    who: sides("own report", "confirmed 3-1"),
    scene: "reported",
    see: resultOfGame,
    carries: (league) => [1, entry(league)],
  },
  explain: { who: sides("done"), scene: "disputed", carries: () => [1] },
  "reason-entered": { who: sides("done"), scene: "disputed", carries: () => [1], fields: { reason: "Lag" } },
  settle: { who: ORGANISERS, scene: "disputed", id: (desk) => postedButton(desk, "settle") },
  "team-accept": {
    who: {
      ...inServer("has a team"),
      ...organisers("not in it"),
      withdrawn: "not in it",
      referee: "not in it",
      stranger: "done",
      banned: "banned",
    },
    scene: "invited",
    carries: reds,
  },
  "team-decline": { who: { ...IN_REDS, stranger: "done" }, scene: "invited", carries: reds },
  "team-leave": { who: IN_REDS, carries: reds },
  admit: {
    who: ORGANISERS,
    scene: "with a free place",
    carries: ({ teams, waiting }) => [teams.find(({ withdrawn }) => withdrawn).id, waiting[0].id],
  },
  propose: { who: sides("done", "done", "done"), carries: () => [1] },
  "propose-in": { who: { ...sides("done"), "other player": "done" }, carries: () => [1] },
  "time-entered": { ...PROPOSING, carries: () => [1], fields: { when: "7 Jan 20:00" } },
  "propose-at": { ...PROPOSING, carries: () => [1, PROPOSED] },
  accept: {
    who: sides("own proposal", "agreed", "agreed"),
    scene: "proposed",
    see: timeOfGame,
    carries: () => [1, PROPOSED],
  },
  decline: {
    who: sides("planned", "planned", "planned"),
    scene: "proposed",
    see: timeOfGame,
    carries: () => [1, PROPOSED],
  },
  start: { who: ORGANISERS, scene: "signed up" },
  unclaim: { who: ORGANISERS, carries: ({ teams }) => [teams.find(({ name }) => name === "Greens").id, 14] },
  uphold: { who: ORGANISERS, scene: "disputed", carries: (league) => [1, entry(league)] },
  "ask-for-dates": { who: ORGANISERS, scene: "dates wanted" },
  undo: { who: ORGANISERS, carries: ({ undo }) => [undo.at(-1).id] },
  "undo-skip": { who: ORGANISERS, carries: ({ undo }) => [undo.at(-1).id] },
  "playoff-answer": { who: ORGANISERS, scene: "level for a seed", id: (desk) => postedButton(desk, "playoff-answer") },
  apply: { who: ORGANISERS, scene: "previewed", carries: ({ preview }) => [preview.id] },
  discard: { who: ORGANISERS, scene: "previewed", carries: ({ preview }) => [preview.id] },
  "rounds-entered": { who: ORGANISERS, scene: "four teams", fields: { rounds: "A-B, C-D" } },
  publish: COMMANDS["draft publish"],
  delete: { who: ORGANISERS },
};
