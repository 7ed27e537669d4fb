// Every state of a result against every event. docs/standings.md has the usual cases.

import { describe, expect, test } from "vitest";
import { HOUR } from "../../src/base/time.js";
import { gameSchema } from "../../src/league/model/game.js";
import { idOfClaim } from "../../src/league/results/deciding.js";
import { findEarlyReport } from "../../src/league/results/early-reports.js";
import { verdictOf } from "../../src/standings/verdict.js";
import { BOSS, buttonOf, Desk, memberOf } from "../support/desk.js";

const SIDES = { home: memberOf(11), away: memberOf(12) };
/** Home's second member, who is not its captain. */
const MATE = memberOf(13);
const REFEREE = memberOf(14);
/** Has the home side's role. */
const BANNED = memberOf(15, { roleIds: ["50"] });
const MEMBERS = { ...SIDES, "team-mate": MATE, referee: REFEREE, banned: BANNED };
const match = "#1";

/** Scores read home first here, and each side types its own first. */
function say(desk, side, score) {
  const typed = side === "away" && /\d/.test(score) ? score.split("-").reverse().join("-") : score;
  return desk.run(MEMBERS[side], "/report", { match, score: typed });
}

const heldIn = (desk) => findEarlyReport(desk.league, desk.game(1));
const entryOf = (desk) => desk.game(1).result?.entry ?? Math.max(0, desk.league.history.indexOf(heldIn(desk)));
const press = (desk, who, action) => desk.press(MEMBERS[who], `${action}:${desk.league.id}:1:${entryOf(desk)}`);
const pressDispute = (desk, side) => press(desk, side, "dispute");
const decide = (desk, score) => desk.run(BOSS, "/league result set", { match, score });
const wait = (desk, hours) => desk.at(desk.now + hours * HOUR);

async function letDeadlinePass(desk) {
  await desk.run(BOSS, "/league settings", { deadline: "forfeit" });
  await wait(desk, 24);
  await wait(desk, 48);
  return { posts: [] };
}

/** Each state, as the one before it and the step from there. */
const STEPS = {
  reported: ["open", (desk) => say(desk, "home", "3-1").then(() => wait(desk, 47.9))],
  "reported long ago": ["reported", (desk) => wait(desk, 0.2)],
  confirmed: ["open", (desk) => say(desk, "home", "3-1").then(() => say(desk, "away", "3-1"))],
  decided: ["open", (desk) => decide(desk, "3-1")],
  awarded: ["open", (desk) => desk.run(BOSS, "/league team withdraw", { team: "<@12>", results: "kept" })],
  disputed: ["reported", (desk) => say(desk, "away", "1-2")],
  "disputed by button": ["reported", (desk) => pressDispute(desk, "away")],
  "disputed confirmation": ["confirmed", (desk) => say(desk, "away", "1-2")],
  "disputed decision": ["decided", (desk) => say(desk, "away", "1-2")],
  "closed at the deadline": ["open", (desk) => wait(desk, 24).then(() => letDeadlinePass(desk))],
  held: ["early", (desk) => say(desk, "home", "3-1")],
  cancelled: ["open", (desk) => decide(desk, "cancelled")],
};

async function deskIn(state) {
  if (state in STEPS) {
    const [earlier, step] = STEPS[state];
    const desk = await deskIn(earlier);
    await step(desk);
    return desk;
  }
  const desk = new Desk();
  // An early game's week opens on 12 January.
  await desk.create({ teams: "A, B, C, D", ...(state === "early" && { days: "any day", start: "2027-01-12" }) });
  for (const [side, { id }] of Object.entries(SIDES)) {
    const team = desk.league.teams.find((candidate) => candidate.id === desk.game(1)[side]).name;
    await desk.must(BOSS, "/league team link", {
      team,
      members: `<@${id}>${side === "home" ? ` <@${MATE.id}> <@&50>` : ""}`,
    });
  }
  await desk.must(BOSS, "/day referees", { who: `<@${REFEREE.id}>` });
  await desk.must(BOSS, "/team ban", { member: BANNED.id });
  await desk.at("2027-01-05T21:00Z");
  return desk;
}

// A cell has the new state, and the score if that changes. ✗ is a refusal, = no change, and "claim" a dispute that goes
// on with another claim. Home gave the 3-1 wherever a side did, and Away claims 1-2 in the disputes that have a claim.
const BY_SIDES = `
  state                 | who  | 3-1          | 1-2           | 0-0          | forfeit      | no show      | Dispute  | undo
  open                  | home | reported 3-1 | reported 1-2  | reported 0-0 | reported -/+ | reported +/- | ✗        | ✗
  open                  | away | reported 3-1 | reported 1-2  | reported 0-0 | reported +/- | reported -/+ | ✗        | ✗
  reported              | home | =            | reported 1-2  | reported 0-0 | reported -/+ | reported +/- | ✗        | open
  reported              | away | confirmed    | disputed      | disputed     | disputed     | disputed     | disputed | ✗
  reported long ago     | home | =            | disputed      | disputed     | disputed     | disputed     | disputed | ✗
  reported long ago     | away | confirmed    | disputed      | disputed     | disputed     | disputed     | disputed | ✗
  confirmed             | home | =            | disputed      | disputed     | disputed     | disputed     | disputed | ✗
  confirmed             | away | =            | disputed      | disputed     | disputed     | disputed     | disputed | ✗
  decided               | home | =            | disputed      | disputed     | disputed     | disputed     | disputed | ✗
  decided               | away | =            | disputed      | disputed     | disputed     | disputed     | disputed | ✗
  awarded               | home | =            | disputed      | disputed     | disputed     | =            | disputed | ✗
  awarded               | away | ✗            | ✗             | ✗            | ✗            | ✗            | ✗        | ✗
  disputed              | home | =            | confirmed 1-2 | claim        | claim        | claim        | ✗        | ✗
  disputed              | away | confirmed    | =             | claim        | claim        | claim        | =        | ✗
  disputed by button    | home | =            | claim         | claim        | claim        | claim        | ✗        | ✗
  disputed by button    | away | confirmed    | claim         | claim        | claim        | claim        | =        | ✗
  disputed confirmation | home | =            | confirmed 1-2 | claim        | claim        | claim        | claim    | ✗
  disputed confirmation | away | confirmed    | =             | claim        | claim        | claim        | =        | ✗
  disputed decision     | home | =            | claim         | claim        | claim        | claim        | claim    | ✗
  disputed decision     | away | decided      | =             | claim        | claim        | claim        | =        | ✗
  cancelled             | home | ✗            | ✗             | ✗            | ✗            | ✗            | ✗        | ✗
  cancelled             | away | ✗            | ✗             | ✗            | ✗            | ✗            | ✗        | ✗`;

const BY_ORGANISER = `
  state                 | who       | 3-1         | 0-0         | cancelled | Result stands | away absent | both absent | clear
  open                  | organiser | decided 3-1 | decided 0-0 | cancelled | ✗             | decided +/- | decided -/- | ✗
  reported              | organiser | decided     | decided 0-0 | cancelled | decided       | decided +/- | decided -/- | open
  reported long ago     | organiser | decided     | decided 0-0 | cancelled | decided       | decided +/- | decided -/- | open
  confirmed             | organiser | decided     | decided 0-0 | cancelled | decided       | decided +/- | decided -/- | open
  decided               | organiser | =           | decided 0-0 | cancelled | =             | decided +/- | decided -/- | open
  awarded               | organiser | decided 3-1 | decided 0-0 | cancelled | decided       | decided     | decided -/- | =
  disputed              | organiser | decided     | decided 0-0 | cancelled | decided       | decided +/- | decided -/- | open
  disputed by button    | organiser | decided     | decided 0-0 | cancelled | decided       | decided +/- | decided -/- | open
  disputed confirmation | organiser | decided     | decided 0-0 | cancelled | decided       | decided +/- | decided -/- | open
  disputed decision     | organiser | decided     | decided 0-0 | cancelled | decided       | decided +/- | decided -/- | open
  cancelled             | organiser | decided 3-1 | decided 0-0 | =         | ✗             | decided +/- | decided -/- | open`;

// "held" is a report that does not count yet, in a week that has not opened.
const BEFORE_ITS_WEEK = `
  state | who  | 3-1           | 1-2          | 0-0      | forfeit      | no show | Confirm       | Dispute | undo
  early | home | held 3-1      | reported 1-2 | held 0-0 | reported -/+ | ✗       | ✗             | ✗       | ✗
  early | away | reported 3-1  | held 1-2     | held 0-0 | reported +/- | ✗       | ✗             | ✗       | ✗
  held  | home | =             | reported 1-2 | held 0-0 | reported -/+ | ✗       | ✗             | ✗       | open
  held  | away | confirmed     | held 1-2     | held 0-0 | reported +/- | ✗       | confirmed     | open    | ✗`;

const BY_BUTTON = `
  state                  | who  | Confirm   | reason | proof
  open                   | away | ✗         | ✗      | reported 3-1
  reported               | home | ✗         | ✗      | =
  reported               | away | confirmed | ✗      | confirmed
  reported long ago      | away | confirmed | ✗      | confirmed
  confirmed              | away | =         | ✗      | =
  decided                | away | =         | ✗      | =
  awarded                | home | =         | ✗      | =
  disputed               | home | =         | =      | =
  disputed               | away | confirmed | =      | confirmed
  disputed by button     | away | confirmed | =      | confirmed
  disputed decision      | away | decided   | =      | decided
  closed at the deadline | away | =         | ✗      | disputed
  cancelled              | away | ✗         | ✗      | ✗`;

// A team-mate has a captain's say, and a referee gives home first.
const BY_OTHERS = `
  state     | who       | 3-1          | 1-2          | forfeit      | Confirm | Dispute  | reason | undo
  open      | team-mate | reported 3-1 | reported 1-2 | reported -/+ | ✗       | ✗        | ✗      | ✗
  reported  | team-mate | =            | reported 1-2 | reported -/+ | ✗       | ✗        | ✗      | open
  confirmed | team-mate | =            | disputed     | disputed     | =       | disputed | ✗      | ✗
  disputed  | team-mate | =            | confirmed 1-2 | claim       | =       | ✗        | =      | ✗
  open      | referee   | decided 3-1  | decided 1-2  | ✗            | ✗       | ✗        | ✗      | ✗
  reported  | referee   | decided      | decided 1-2  | ✗            | ✗       | ✗        | ✗      | ✗
  confirmed | referee   | =            | ✗            | ✗            | ✗       | ✗        | ✗      | ✗
  disputed  | referee   | ✗            | ✗            | ✗            | ✗       | ✗        | ✗      | ✗
  held      | referee   | ✗            | ✗            | ✗            | ✗       | ✗        | ✗      | ✗
  open      | banned    | ✗            | ✗            | ✗            | ✗       | ✗        | ✗      | ✗
  reported  | banned    | ✗            | ✗            | ✗            | ✗       | ✗        | ✗      | ✗
  disputed  | banned    | ✗            | ✗            | ✗            | ✗       | ✗        | ✗      | ✗
  held      | banned    | ✗            | ✗            | ✗            | ✗       | ✗        | ✗      | ✗`;

const BY_CLOSING = `
  state                  | who       | home's claim | away's claim | overdue     | deadline
  open                   | organiser | ✗            | ✗            | decided -/- | decided -/-
  reported               | organiser | ✗            | ✗            | =           | =
  confirmed              | organiser | ✗            | ✗            | =           | =
  disputed               | organiser | decided      | decided 1-2  | =           | =
  disputed by button     | organiser | decided      | ✗            | =           | =
  disputed decision      | organiser | decided      | decided 1-2  | =           | =
  cancelled              | organiser | ✗            | ✗            | =           | =
  held                   | organiser | ✗            | ✗            | decided -/- | decided -/-`;

function rowsOf(table) {
  const [heads, ...lines] = table
    .trim()
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()));
  return lines.map((cells) => Object.fromEntries(heads.map((head, index) => [head, cells[index]])));
}

async function close(desk, event) {
  await desk.at(Math.max(desk.now, desk.league.matchdays[0].endsAt) + HOUR);
  return event === "deadline" ? letDeadlinePass(desk) : desk.run(BOSS, "/league result overdue", { action: "forfeit" });
}

function actAsMember(desk, who, event) {
  if (event === "Dispute" || event === "Confirm") return press(desk, who, event.toLowerCase());
  if (event === "reason") return desk.press(MEMBERS[who], `reason-entered:${desk.league.id}:1`, { reason: "Lag" });
  if (event !== "proof") return say(desk, who, event);
  return desk.run(MEMBERS[who], "/report", { match, score: `${who === "home" ? "3-1" : "1-3"} https://example.org/1` });
}

function act(desk, who, event) {
  if (who !== "organiser") return actAsMember(desk, who, event);
  if (event === "overdue" || event === "deadline") return close(desk, event);
  if (event.endsWith("claim")) {
    const claim = verdictOf(event === "home's claim" ? [3, 1] : [1, 2]);
    return desk.press(BOSS, `settle:${desk.league.id}:1:${idOfClaim(claim)}`);
  }
  if (event === "clear") return desk.run(BOSS, "/league result clear", { match });
  if (event === "Result stands") return desk.press(BOSS, `uphold:${desk.league.id}:1:${entryOf(desk)}`);
  if (event.endsWith("absent")) return desk.run(BOSS, "/league result forfeit", { match, absent: event.split(" ")[0] });
  return decide(desk, event);
}

const scoreOf = ({ verdict } = {}) =>
  verdict && (verdict.forfeit ? { home: "+/-", away: "-/+", none: "-/-" }[verdict.outcome] : verdict.score.join("-"));

function cellFor(before, after, reply) {
  const factsOf = (result) => JSON.stringify([result?.state, scoreOf(result), result?.claims]);
  if (factsOf(before) === factsOf(after)) return reply.isRefused ? "✗" : "=";
  const state = before?.state === "disputed" && after?.state === "disputed" ? "claim" : (after?.state ?? "open");
  return scoreOf(after) && scoreOf(after) !== scoreOf(before) ? `${state} ${scoreOf(after)}` : state;
}

const ROWS = [BY_SIDES, BY_ORGANISER, BEFORE_ITS_WEEK, BY_BUTTON, BY_OTHERS, BY_CLOSING].flatMap(rowsOf);

const stateIn = (desk) => desk.game(1).result ?? (heldIn(desk) && { state: "held", verdict: heldIn(desk).verdict });

async function outcomesOf({ state, who, ...events }) {
  const start = await deskIn(state);
  const outcomes = [];
  for (const event of Object.keys(events)) {
    const desk = start.copy();
    const reply = await act(desk, who, event);
    outcomes.push({ event, reply, cell: cellFor(stateIn(start), stateIn(desk), reply), history: desk.league.history });
  }
  return outcomes;
}

describe.each(ROWS)("$state, and $who", (row) => {
  test("each event leads where the table says, and whoever has to know is pinged", async () => {
    const { state, who, ...expected } = row;
    const outcomes = await outcomesOf(row);
    expect(Object.fromEntries(outcomes.map(({ event, cell }) => [event, cell]))).toEqual(expected);

    const others = Object.keys(SIDES).filter(
      (side) => side !== (who === "team-mate" ? "home" : who) && !(state === "awarded" && side === "away"),
    );
    for (const { event, cell, reply, history } of outcomes) {
      const pinged = [reply, ...reply.posts].flatMap(({ pings }) => pings?.users ?? []);
      const disputes = reply.posts.filter(({ subject }) => subject.kind === "dispute");
      expect(
        disputes.map(({ pings }) => pings.users.includes(BOSS.id)),
        event,
      ).toEqual(cell === "disputed" ? [true] : []);
      const concessions = reply.posts.filter(({ subject }) => subject.kind === "conceded");
      const hasConceded = who === "team-mate" && event === "forfeit";
      expect(
        concessions.map(({ pings }) => pings.users),
        event,
      ).toEqual(hasConceded ? [[SIDES.home.id]] : []);
      if (event === "reason" || event === "proof")
        expect(
          history.some(({ kind }) => kind === (event === "proof" ? "proved" : "explained")),
          event,
        ).toBe(cell !== "✗");
      if (!/^(reported|decided|held) /.test(cell) || event === "overdue" || event === "deadline") continue;
      expect(pinged, event).toEqual(expect.arrayContaining(others.map((side) => SIDES[side].id)));
      expect(buttonOf(reply, "dispute"), event).toBeDefined();
    }
  });
});

test("the tables have every state that a result can be in", async () => {
  const { options } = gameSchema.options[0].shape.result.unwrap();
  const states = options.flatMap(({ shape: { state } }) => state.options ?? [state.value]);
  for (const who of ["home", "away", "organiser"]) {
    const reached = new Set();
    // One after the other, since the bot holds back its posts while commands queue.
    for (const { state } of ROWS.filter((row) => row.who === who))
      reached.add((await deskIn(state)).game(1).result?.state);
    expect(reached).toEqual(new Set([undefined, ...states]));
  }
});
