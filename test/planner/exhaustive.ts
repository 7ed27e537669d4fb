import { range } from "../../src/base/lists.js";
import { withReturnLegs } from "../../src/schedule/legs.js";
import { measure } from "../../src/schedule/measure.js";
import { roundsPerLeg } from "../../src/schedule/plan.js";

/** Every round, with its sides, that the pairs allow and in which at most `mayRest` of the teams rest. */
function* roundsAmong(teams, mayMeet, mayRest) {
  const [first, ...others] = teams;
  if (first === undefined) return yield [];
  if (mayRest > 0) yield* roundsAmong(others, mayMeet, mayRest - 1);
  for (const other of others.filter((team) => mayMeet(first, team))) {
    const left = others.filter((team) => team !== other);
    for (const games of roundsAmong(left, mayMeet, mayRest)) {
      yield [{ home: first, away: other }, ...games];
      yield [{ home: other, away: first }, ...games];
    }
  }
}

const meetingsIn = (plan, one, other) =>
  plan.flat().filter(({ home, away }) => (home === one && away === other) || (home === other && away === one)).length;

const letterOf = (team, games) =>
  games.some(({ home }) => home === team) ? "H" : games.some(({ away }) => away === team) ? "A" : "-";

/** For each start of a team's first-leg pattern, the fewest breaks of any season that goes on from there. */
function fewestBreaksByPrefix({ teamCount, legs, returnOrder }) {
  const fewest = new Map();
  const visit = (prefix) => {
    if (prefix.length < roundsPerLeg(teamCount)) {
      const letters = teamCount % 2 && !prefix.includes("-") ? "HA-" : "HA";
      fewest.set(prefix, Math.min(...[...letters].map((letter) => visit(prefix + letter))));
    } else {
      const games = { H: [{ home: 0, away: 1 }], A: [{ home: 1, away: 0 }], "-": [] };
      const season = withReturnLegs(
        [...prefix].map((letter) => games[letter]),
        legs,
        returnOrder,
      );
      fewest.set(prefix, measure(2, season).breaks / 2);
    }
    return fewest.get(prefix);
  };
  visit("");
  return fewest;
}

/** Every regular season with fewer breaks than `below`. */
export function* allSeasons(shape, below = Number.POSITIVE_INFINITY) {
  const teams = range(0, shape.teamCount - 1);
  const fewest = fewestBreaksByPrefix(shape);
  const rounds = [...roundsAmong(teams, () => true, shape.teamCount % 2)].map((games) => ({
    games,
    letters: teams.map((team) => letterOf(team, games)),
    pairs: games.reduce((bits, { home, away }) => bits | (1 << (Math.min(home, away) * 5 + Math.max(home, away))), 0),
  }));
  function* extend(leg, patterns, pairs) {
    const breaks = patterns.reduce((sum, pattern) => sum + (fewest.get(pattern) ?? Number.POSITIVE_INFINITY), 0);
    if (breaks >= below) return;
    if (leg.length === roundsPerLeg(shape.teamCount)) return yield withReturnLegs(leg, shape.legs, shape.returnOrder);
    for (const round of rounds) {
      if (round.pairs & pairs) continue;
      const longer = patterns.map((pattern, team) => pattern + round.letters[team]);
      yield* extend([...leg, round.games], longer, pairs | round.pairs);
    }
  }
  yield* extend(
    [],
    teams.map(() => ""),
    0,
  );
}

/** Every way to add rounds to `plan` up to `roundCount` in which each pair meets `legs` times, with any hosts. */
export function* allCompletions({ teamCount, legs }, plan, roundCount) {
  const teams = range(0, teamCount - 1);
  const gamesLeft = (team) => (teamCount - 1) * legs - plan.filter((games) => letterOf(team, games) !== "-").length;
  if (teams.some((team) => gamesLeft(team) > roundCount - plan.length)) return;
  if (plan.length === roundCount) return yield plan;
  for (const games of roundsAmong(teams, (one, other) => meetingsIn(plan, one, other) < legs, teamCount)) {
    yield* allCompletions({ teamCount, legs }, [...plan, games], roundCount);
  }
}
