// Which of two complete seasons is the better, where both have the same number of evenings and of games on the first.
import { itemAt } from "../../../../base/lists.js";
import { measure } from "../../../../schedule/measure.js";
import type { Plan } from "../../../../schedule/plan.js";
import { violationsOf } from "../../rules/kinds.js";
import { seasonOf } from "../../rules/season.js";
import type { Evenings } from "./evenings.js";
import type { SeasonAround } from "./request.js";

/** Less is better, and the weightiest comes first. */
export type Rank = [rules: number, wishes: number, moved: number, drawbacks: number, breaks: number, distance: number];

function wholePlanOf({ problem, eveningOf }: Evenings, { settled, rounds }: SeasonAround): Plan {
  const plan = settled.map((games) => [...games]);
  for (const [index, game] of problem.games.entries()) {
    const round = itemAt(rounds, itemAt(eveningOf, index));
    while (plan.length < round) plan.push([]);
    itemAt(plan, round - 1).push(game);
  }
  return plan;
}

export function rankOf(evenings: Evenings): Rank {
  const { games, teamRoom, season } = evenings.problem;
  let [drawbacks, distance] = [0, 0];
  for (const game of evenings.moved) {
    const { planned = 0, drawbacks: own = 0 } = itemAt(games, game);
    const evening = itemAt(evenings.eveningOf, game);
    if (evening === 0) drawbacks += own;
    distance += Math.abs(evening - planned);
  }
  if (!season) return [0, 0, evenings.moved.size, drawbacks, 0, distance];
  const plan = wholePlanOf(evenings, season);
  const judged = season.rules.length > 0 && seasonOf(teamRoom.length, plan, Math.min(...season.rounds));
  const countBroken = (areWishes: boolean): number =>
    season.rules.filter((rule) => judged && !!rule.wish === areWishes && violationsOf(rule, judged) > 0).length;
  const { breaks } = measure(teamRoom.length, plan);
  return [countBroken(false), countBroken(true), evenings.moved.size, drawbacks, breaks, distance];
}
