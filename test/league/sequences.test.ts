// Random seasons, with everything that can happen on the way.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../src/base/refusal.js";
import { DAY, HOUR } from "../../src/base/time.js";
import { localOf } from "../../src/calendar/dates.js";
import { writeExport } from "../../src/formats/export.js";
import { readFileContent } from "../../src/formats/files/read-file.js";
import { housed } from "../../src/league/create.js";
import { addHoliday, moveRemaining, moveRound } from "../../src/league/dating.js";
import { digestsOf, dueSubject } from "../../src/league/due.js";
import { countingTeams, fixturesOf } from "../../src/league/fixtures.js";
import { enterIntoRests, hasRests, replaceTeam } from "../../src/league/late-entry.js";
import { leagueSchema } from "../../src/league/league.js";
import { moveGame } from "../../src/league/moving-games.js";
import { requestFor, withTeamIds } from "../../src/league/planning.js";
import { withPosted } from "../../src/league/posted.js";
import { applied, basisOf, proposed } from "../../src/league/preview.js";
import { clearResult, deduct, report, rule } from "../../src/league/results.js";
import { withdraw } from "../../src/league/withdrawal.js";
import { Planner } from "../../src/planner/planner.js";
import { verdictOf } from "../../src/standings/verdict.js";
import { renderPost } from "../../src/views/posts/render.js";
import { tableOfLeague } from "../../src/views/table.js";
import { leagueOf, NOW } from "../support/leagues.js";
import { expectRoundRobin } from "../support/round-robin.js";

const planner = new Planner();
const pick = (list, number) => list[number % list.length];

async function enter(league, entry, stamp) {
  if (hasRests(league)) return enterIntoRests(league, entry, stamp);
  const proposal = { rules: [], entrant: { ...entry, id: 1 } };
  const subject = proposed(league, proposal);
  const outcome = await planner.plan(requestFor(subject, stamp.at));
  if (!outcome.plan) return league;
  const plan = withTeamIds(subject, outcome.plan);
  return applied(
    league,
    { ...proposal, id: "p", basis: basisOf(league), plan, proof: { optimal: false, lowerBound: 0 } },
    stamp,
  );
}

/** `scores` is the model: what each game's score should be, by the game's id. */
const EVENTS = {
  report({ league, scores, match, score, number, stamp }) {
    const { league: changed, effect } = report(
      league,
      match.id,
      { side: pick(["home", "away"], number), verdict: verdictOf(score) },
      stamp,
    );
    if (effect === "recorded" || effect === "corrected") scores.set(match.id, score);
    return changed;
  },
  correct: ({ league, scores, match, score, stamp }) =>
    scores.set(match.id, score) && rule(league, match.id, verdictOf(score), stamp),
  clear({ league, scores, match, stamp }) {
    scores.delete(match.id);
    return clearResult(league, match.id, stamp);
  },
  deduct: ({ league, team, score, stamp }) => deduct(league, team.id, score[0], "why", stamp),
  moveGame: ({ league, match, number, stamp }) => moveGame(league, match.id, stamp.at + number * HOUR, stamp),
  moveRound: ({ league, round, date, stamp }) => moveRound(league, { round, date }, stamp.at),
  moveRemaining: ({ league, round, date, stamp }) => moveRemaining(league, { round, date }, stamp.at),
  holiday: ({ league, date, stamp }) => addHoliday(league, { from: date, to: date }, stamp.at),
  withdraw: ({ league, team, number, stamp }) =>
    withdraw(league, team.id, pick([undefined, "kept", "annulled"], number), stamp),
  replace: ({ league, team, name, stamp }) => replaceTeam(league, team.id, { name, members: [] }, stamp),
  enter: ({ league, name, stamp }) => enter(league, { name, members: [] }, stamp),
};

function posted(start, now) {
  let league = start;
  for (let subject = dueSubject(league, now); subject; subject = dueSubject(league, now)) {
    league = withPosted(
      league,
      { ...renderPost(league, subject), subject, digest: digestsOf(league)(subject) },
      { channelId: "2", messageIds: ["1"] },
      now,
    );
  }
  return league;
}

function pointsByHand(league, scores) {
  const points = new Map(countingTeams(league).map(({ id }) => [id, 0]));
  const gone = (id) => league.teams.find((team) => team.id === id).withdrawn;
  for (const { id, home, away } of league.rounds.flatMap(({ matches }) => matches)) {
    const [own, other] = scores.get(id) ?? [gone(home) ? 0 : 1, gone(away) ? 0 : 1];
    if (!points.has(home) || !points.has(away) || (own === other && !scores.has(id))) continue;
    points.set(home, points.get(home) + (own > other ? 3 : own === other ? 1 : 0));
    points.set(away, points.get(away) + (other > own ? 3 : own === other ? 1 : 0));
  }
  for (const entry of league.history)
    if (entry.kind === "deducted" && points.has(entry.team))
      points.set(entry.team, points.get(entry.team) - entry.points);
  return points;
}

function expectSound(league, scores) {
  leagueSchema.parse(league);
  const teams = countingTeams(league).map(({ id }) => id);
  const counted = league.rounds.map(({ matches }) =>
    matches.filter(({ home, away }) => teams.includes(home) && teams.includes(away)),
  );
  expectRoundRobin(counted, teams, league.legs);
  const stored = fixturesOf(league, (match) => !!match.result?.verdict.score).map(({ match }) => [
    match.id,
    match.result.verdict.score,
  ]);
  expect(new Map(stored)).toEqual(scores);
  expect(new Map(tableOfLeague(league).rows.map(({ team, points }) => [team, points]))).toEqual(
    pointsByHand(league, scores),
  );
}

const eventKinds = [...Object.keys(EVENTS), "report", "report", "report", "correct", "withdraw"];
const events = fc.array(
  fc.tuple(fc.constantFrom(...eventKinds), fc.nat(500), fc.tuple(fc.nat(4), fc.nat(4)), fc.nat(3)),
  { minLength: 5, maxLength: 25, size: "max" },
);

test("no team plays twice in a round, no result is lost, the table adds up, and an export comes back the same", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 3, max: 6 }),
      fc.integer({ min: 1, max: 2 }),
      events,
      async (teams, legs, sequence) => {
        let league = leagueOf({ teams, legs });
        let now = NOW;
        const scores = new Map();
        for (const [step, [kind, number, score, days]] of sequence.entries()) {
          now += days * DAY;
          league = posted(league, now);
          const given = { league, scores, score, number, name: `New ${step}`, stamp: { by: "3", at: now } };
          const places = {
            match: pick(fixturesOf(league), number).match,
            team: pick(league.teams, number),
            round: (number % league.rounds.length) + 1,
          };
          try {
            league = await EVENTS[kind]({
              ...given,
              ...places,
              date: localOf(now + (1 + (number % 40)) * DAY, "UTC").date,
            });
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
          }
          expectSound(league, scores);
        }
        const exported = writeExport(league);
        const imported = housed(readFileContent(Buffer.from(exported)).season, {
          guildId: "8",
          channelId: "9",
          createdAt: now,
        });
        expect(writeExport(imported)).toBe(exported);
        const { id, guildId, channelId, createdAt, creatorId, delivery, ...season } = league;
        expect(imported).toMatchObject(JSON.parse(JSON.stringify(season)));
      },
    ),
    { seed: 4, numRuns: Number(process.env.SEQUENCES ?? 40) },
  );
});
