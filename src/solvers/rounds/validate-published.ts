import { itemAt } from "../../base/lists.js";
import type { Plan } from "../../schedule/plan.js";
import { refusal } from "./problems.js";
import type { PlanRequest } from "./request.js";
import { gamesOf, regularRoundCount } from "./rounds.js";

/** Catch-up rounds can make a season long, but the solver's model grows with every round. */
const MAX_ROUNDS_PER_REGULAR_ROUND = 3;

/**
 * Refuses a published season that is no round robin of the request's teams and legs. Its rounds may come in any order,
 * and need not be full.
 */
export function validatePublished(request: PlanRequest, names: string[]): void {
  const { published, teamCount, legs } = request;
  if (!published) return;
  validateRounds(published, names);
  const hosted = new Int32Array(teamCount * teamCount);
  const timesHosted = (home: number, away: number): number => itemAt(hosted, home * teamCount + away);
  const meetings = (one: number, other: number): number => timesHosted(one, other) + timesHosted(other, one);
  const named = (home: number, away: number) => ({ home: itemAt(names, home), away: itemAt(names, away) });
  const games = gamesOf(published);
  for (const { home, away, round } of games) {
    hosted[home * teamCount + away] = timesHosted(home, away) + 1;
    if (meetings(home, away) > legs) throw refusal("publishedTooOften", { round, ...named(home, away), legs });
  }
  const playing = new Set(games.flatMap(({ home, away }) => [home, away]));
  const absent = names.find((_, team) => !playing.has(team));
  if (absent !== undefined) throw refusal("publishedLacksTeam", { team: absent });
  for (let one = 0; one < teamCount; one++) {
    for (let other = one + 1; other < teamCount; other++) {
      const count = meetings(one, other);
      if (count < legs) throw refusal("publishedTooSeldom", { ...named(one, other), count, legs });
    }
  }
  const unfair = games.findLast(({ home, away }) => timesHosted(home, away) > Math.ceil(legs / 2));
  if (unfair) {
    const { home, away, round } = unfair;
    throw refusal("publishedSameHost", { round, ...named(home, away), count: timesHosted(home, away) });
  }
  const limit = MAX_ROUNDS_PER_REGULAR_ROUND * regularRoundCount(request);
  if (published.length > limit) throw refusal("tooManyPublishedRounds", { count: published.length, limit });
}

function validateRounds(published: Plan, names: string[]): void {
  for (const [index, games] of published.entries()) {
    const round = index + 1;
    const playing = new Set<number>();
    for (const { home, away } of games) {
      if (home === away) throw refusal("publishedAgainstItself", { round, team: itemAt(names, home) });
      for (const team of [home, away]) {
        if (playing.has(team)) throw refusal("publishedTwiceInRound", { round, team: itemAt(names, team) });
        playing.add(team);
      }
    }
  }
}
