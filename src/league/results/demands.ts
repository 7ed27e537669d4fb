// What a game's place in the season asks of its result.

import { itemAt } from "../../base/lists.js";
import { attempt, Refusal } from "../../base/refusal.js";
import type { GameDemands } from "../../standings/possible.js";
import { checkPossible } from "../../standings/possible.js";
import type { Scoring } from "../../standings/scoring.js";
import type { Verdict } from "../../standings/verdict.js";
import { verdictOf } from "../../standings/verdict.js";
import { namesOf, tableMatchesOf, tiesOf, verdictOfGame } from "../model/fixtures.js";
import type { Game, Match, Tie } from "../model/game.js";
import { isMatch, isTie } from "../model/game.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { playoffsOf } from "../model/stage.js";
import { aggregateOf, findOutcome, legsInSeason, outcomeOfTie } from "../systems/brackets/outcome.js";
import { countRoundsToGo, leadsToTitle } from "../systems/brackets/paths.js";
import { bracketSystemOf } from "../systems/index.js";

/** A consolation counts as the earliest of rounds. */
export function countRoundsToFinal(season: Season, tie: Tie): number {
  const { bracket } = tie.tie;
  return bracket === "consolation"
    ? Infinity
    : bracketSystemOf(season).countRoundsToFinal(bracket, countRoundsToGo(season, tie));
}

/** The league's scoring, with the length of this game's series. */
export function scoringOfGame(season: Season, game: Game): Scoring {
  const lengths = playoffsOf(season)?.bestOf;
  if (!lengths || !isTie(game)) return season.scoring;
  const bestOf = lengths[Math.max(0, lengths.length - 1 - countRoundsToFinal(season, game))];
  return { ...season.scoring, bestOf, total: undefined };
}

export const demandsOfGame = ({ tie }: Game): GameDemands => ({
  needsWinner: !!tie && !tie.leg,
  leg: tie?.leg?.number,
});

/** Refuses a verdict that this game cannot have. */
export function checkVerdict(season: Season, match: Match, verdict: Verdict): void {
  checkPossible(verdict, scoringOfGame(season, match), demandsOfGame(match));
  if (!isTie(match) || !match.tie.leg) return;
  const legs = legsInSeason(season, { ...match, result: { state: "decided", verdict, entry: 0 } });
  const isComplete = legs.every(({ result }) => result);
  const isLevel = verdictOf(aggregateOf(legs, season.scoring)).outcome === "draw";
  if (verdict.shootOut && (match.tie.leg.number === 1 || (isComplete && !isLevel)))
    throw refusal("needlessShootOut", namesOf(season, match));
  if (isComplete && !findOutcome(legs, season.scoring))
    throw refusal(
      match.tie.leg.number === 1 ? "levelByFirstLeg" : "levelOnAggregate",
      namesOf(season, itemAt(legs, 1) as Match),
    );
}

/** A file of results, or undo, can leave a tie level although each of its legs is possible. */
export function requireTiesDecided(season: Season): void {
  const level = tiesOf(season).find(
    (tie) => tie.tie.leg?.number === 2 && legsInSeason(season, tie).every(verdictOfGame) && !outcomeOfTie(season, tie),
  );
  if (level && isMatch(level)) throw refusal("levelOnAggregate", namesOf(season, level));
}

/** Only a game that no title depends on can go without a result. */
export function requireCancellable(game: Game): void {
  if (isTie(game) && leadsToTitle(game)) throw refusal("tieNeedsWinner");
}

/** The table's results that a newer scoring would not have taken. They go on counting as they stand. */
export function findMisfits(season: Season): Match[] {
  return tableMatchesOf(season).filter((match) => {
    const verdict = verdictOfGame(match);
    const checked = verdict && attempt(() => checkPossible(verdict, season.scoring));
    return checked instanceof Refusal && ["notTheTotal", "pointsNeedScore"].includes(checked.code);
  });
}
