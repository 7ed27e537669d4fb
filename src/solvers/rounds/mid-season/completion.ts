// Constructs the rest of a season of any size without the solver. It takes the canonical plan less the played games,
// fits that into the fewest rounds by Kempe-chain edge colouring, and anneals the sides.
import { type Random, seededRandom } from "../../../base/random.js";
import { plainPlan } from "../../../schedule/canonical.js";
import type { Pairing, Plan } from "../../../schedule/plan.js";
import type { PlanRequest } from "../request.js";
import { fewestRounds, missingMeetings, pairIndex, pinsOf } from "../rounds.js";
import { Colouring } from "./colouring.js";
import { withFewBreaks } from "./hosting.js";

/** Adds the missing games to the played rounds, in few rounds with few breaks. It ignores rules, and is always fast. */
export function completedPlan(request: PlanRequest, seed: number): Plan {
  const { played = [], teamCount } = request;
  const random = seededRandom(seed);
  const model = missingFromPlainPlan(request);
  // With this many rounds, every game finds a round in which both its teams are free.
  const ample = fewestRounds(request) - played.length + 2 * teamCount * request.legs;
  for (let roundCount = fewestRounds(request) - played.length; roundCount <= ample; roundCount++) {
    const colouring = colour(request, model, roundCount, random);
    if (colouring) return withFewBreaks(request, [...played, ...roundsOf(colouring, request)], random);
  }
  throw new Error("The played and pinned games belong to no round robin");
}

/** The plan of a league without rules, less the games that are settled: a start that has few breaks. */
function missingFromPlainPlan(request: PlanRequest): Plan {
  const { teamCount, legs } = request;
  const missing = missingMeetings(request);
  const taken = new Map<number, number>();
  const take = ({ home, away }: Pairing): boolean => {
    const pair = pairIndex(home, away, teamCount);
    taken.set(pair, (taken.get(pair) ?? 0) + 1);
    return (taken.get(pair) ?? 0) <= missing(home, away);
  };
  pinsOf(request).forEach(take);
  const rounds = plainPlan({ teamCount, legs, returnOrder: "mirrored" });
  return rounds
    .toReversed()
    .map((games) => games.filter(take))
    .reverse();
}

function colour(request: PlanRequest, model: Plan, roundCount: number, random: Random): Colouring | undefined {
  const colouring = new Colouring(request.teamCount, roundCount);
  const played = request.played?.length ?? 0;
  for (const { home, away, round } of pinsOf(request)) colouring.lock(home, away, round - played - 1);
  const fullest = new Set(model.toSorted((one, other) => other.length - one.length).slice(0, roundCount));
  const homeless = [
    ...model
      .filter((games) => fullest.has(games))
      .flatMap((games, round) => games.filter(({ home, away }) => !colouring.place(home, away, round))),
    ...model.filter((games) => !fullest.has(games)).flat(),
  ];
  return homeless.every(({ home, away }) => colouring.insert(home, away, random)) ? colouring : undefined;
}

/** Each pair starts with the host that it has in the first leg of the plain plan. */
function roundsOf(colouring: Colouring, { teamCount }: PlanRequest): Plan {
  const leg = plainPlan({ teamCount, legs: 1, returnOrder: "mirrored" }).flat();
  const hosts = new Map(leg.map(({ home, away }) => [pairIndex(home, away, teamCount), home]));
  return colouring.toPlan(({ home, away }) => hosts.get(pairIndex(home, away, teamCount)) === home);
}
