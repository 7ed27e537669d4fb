// A plain plan as match objects, beside two other libraries.
import { helpers } from "brackets-manager";
import roundrobin from "roundrobin";
import { range } from "../dist/src/base/lists.js";
import { plainPlan } from "../dist/src/schedule/canonical.js";
import { measure } from "../dist/src/schedule/measure.js";

const fromPairs = (rounds) => rounds.map((games) => games.map(([home, away]) => ({ home, away })));

/** Only `make` is timed, so the others are not charged for being converted. */
const GENERATORS = {
  matchday: {
    make: (teams) => plainPlan({ teamCount: teams.length, legs: 1, returnOrder: "mirrored" }),
    asPlan: (plan) => plan,
  },
  roundrobin: { make: (teams) => roundrobin(teams.length, teams), asPlan: fromPairs },
  "brackets-manager": { make: (teams) => helpers.makeRoundRobinMatches(teams, "simple"), asPlan: fromPairs },
};

const rows = [];
for (const [count, repeats] of [
  [100, 1001],
  [1024, 21],
]) {
  const teams = range(0, count - 1);
  const times = Object.fromEntries(Object.keys(GENERATORS).map((name) => [name, []]));
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [name, { make }] of Object.entries(GENERATORS)) {
      const started = performance.now();
      make(teams);
      times[name].push(performance.now() - started);
    }
  }
  for (const [name, { make, asPlan }] of Object.entries(GENERATORS)) {
    const { breaks, longestRun } = measure(count, asPlan(make(teams)));
    const median = times[name].sort((one, other) => one - other)[(repeats - 1) / 2];
    rows.push({
      teams: count,
      generator: name,
      "median ms": Number(median.toFixed(3)),
      breaks,
      "longest run": longestRun,
    });
  }
}
console.table(rows);
