// What a game's place in the season asks of its result.

import { itemAt } from "../../base/lists.js";
import type { GameDemands } from "../../standings/possible.js";
import { checkPossible } from "../../standings/possible.js";
import type { Scoring } from "../../standings/scoring.js";
import type { Verdict } from "../../standings/verdict.js";
import { verdictOf } from "../../standings/verdict.js";
import { namesOf, tiesOf, verdictOfGame } from "../model/fixtures.js";
import type { Game, Match } from "../model/game.js";
import { isMatch, isTie } from "../model/game.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { playoffsOf } from "../model/stage.js";
import { aggregateOf, findOutcome, legsInSeason, outcomeOfTie } from "../systems/brackets/outcome.js";
import { countRoundsToGo, leadsToTitle } from "../systems/brackets/paths.js";
import { SYSTEMS } from "../systems/index.js";

/** The league's scoring, with the length of this game's series. A consolation plays the first of the lengths. */
export function scoringOfGame(season: Season, game: Game): Scoring {
  const stage = playoffsOf(season);
  if (!stage?.bestOf || !isTie(game)) return season.scoring;
  const { bracket } = game.tie;
  const toFinal =
    bracket === "consolation"
      ? Infinity
      : SYSTEMS[stage.system].countRoundsToFinal(bracket, countRoundsToGo(season, game));
  return { ...season.scoring, bestOf: stage.bestOf[Math.max(0, stage.bestOf.length - 1 - toFinal)] };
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
