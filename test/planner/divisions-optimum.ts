import { expect } from "vitest";
import { range, shuffled } from "../../src/base/lists.js";
import { seededRandom } from "../../src/base/random.js";
import { measure } from "../../src/schedule/measure.js";
import { roundsPerLeg } from "../../src/schedule/plan.js";
import { changedGames } from "../../src/solvers/rounds/check.js";
import { brokenLeagueRules } from "../../src/solvers/rounds/divisions/index.js";
import { Roster } from "../../src/solvers/rounds/divisions/roster.js";
import { gamesOf } from "../../src/solvers/rounds/rounds.js";
import { compare } from "../../src/solvers/rounds/search/findings.js";
import { closed, hall, leagueOf, mustHost, searched } from "./divisions-support.js";
import { allSeasons } from "./exhaustive.js";
import { randomPlan } from "./support.js";

function randomLeague(sizes, random) {
  const league = leagueOf(sizes, { legs: 1 + random(2), returnOrder: random(3) ? "mirrored" : "rotated" });
  const anyOf = (list) => list[random(list.length)];
  const anyRound = () => 1 + random(league.legs * roundsPerLeg(Math.max(...sizes)));
  const teams = range(0, league.teamCount - 1);
  const kinds = [
    () => hall(...league.divisions.map(anyOf)),
    () => ({ kind: "region", teams: shuffled(teams, random).slice(0, 3 + random(2)), maxHome: 2 }),
    () => closed(anyOf(teams), anyRound()),
    () => mustHost(anyOf(teams), anyRound()),
    () => ({ kind: "max-run", games: 2 }),
    () => ({ kind: "meet-first", teams: shuffled(teams, random).slice(0, 3) }),
    () => ({ kind: "meet-in", teams: shuffled(anyOf(league.divisions), random).slice(0, 2), rounds: [anyRound()] }),
  ];
  const rules = [kinds[0](), ...range(0, 1 + random(4)).map(() => ({ ...anyOf(kinds)(), wish: random(4) === 0 }))];
  if (random(3)) return { ...league, rules };
  const published = new Roster(league).mergePlans(
    sizes.map((teamCount) => randomPlan({ ...league, teamCount }, random)),
  );
  const begun = random(2) ? { pinned: gamesOf(published.slice(0, 1)), firstOpenRound: 2 } : {};
  return { ...league, rules, published, ...begun };
}

/** Compares the search with every pair of seasons that two small divisions can have. Returns how it ended. */
export async function expectAsExhaustive(sizes, seed) {
  const request = randomLeague(sizes, seededRandom(seed));
  const { rules, teamCount, published = [], pinned = [] } = request;
  const roster = new Roster(request);
  // A published season keeps its rounds. In any other, the smaller division may begin its legs in any round that fits.
  const [longest, own] = sizes.map(roundsPerLeg);
  const spare = request.published ? 0 : longest - own;
  const inCalendar = (season, delay) =>
    range(0, request.legs * (own + spare) - 1).map((index) => {
      const inLeg = (index % (own + spare)) - delay;
      return inLeg >= 0 && inLeg < own ? season[Math.floor(index / (own + spare)) * own + inLeg] : [];
    });
  const [ones, smaller] = sizes.map((size) => [...allSeasons({ ...request, teamCount: size })]);
  const others = smaller.flatMap((season) => range(0, spare).map((delay) => inCalendar(season, delay)));
  const judged = (plan) => {
    const broken = brokenLeagueRules(request, plan);
    return { broken, cost: [broken.length, changedGames(published, plan), measure(teamCount, plan).breaks] };
  };
  const all = ones
    .flatMap((one) => others.map((other) => roster.mergePlans([one, other])))
    .filter((plan) => changedGames([pinned], plan) === 0)
    .map(judged);
  const isValid = ({ broken }) => broken.every((index) => rules[index].wish);
  const canHold = (indexes) => all.some(({ broken }) => !indexes.some((index) => broken.includes(index)));
  const [best] = all.filter(isValid).sort((one, other) => compare(one.cost, other.cost));

  const outcome = await searched(request);
  if (best) {
    const found = judged(outcome.plan);
    expect([outcome.status, isValid(found), found.cost], `seed ${seed}`).toEqual(["optimal", true, best.cost]);
  } else {
    const { status, minimal, conflict } = outcome;
    expect([status, minimal, canHold(conflict)], `seed ${seed}`).toEqual(["impossible", true, false]);
    for (const dropped of conflict) expect(canHold(conflict.filter((index) => index !== dropped))).toBe(true);
  }
  return outcome.status;
}
