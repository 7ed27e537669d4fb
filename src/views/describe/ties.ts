// What there is to say about the shape of the brackets, and about one tie beyond its teams.

import { itemAt } from "../../base/lists.js";
import { hasStarted, tiesOf, verdictOfGame } from "../../league/model/fixtures.js";
import type { Game, Tie } from "../../league/model/game.js";
import { isTie } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { isCup, playoffsOf } from "../../league/model/stage.js";
import { scoringOfGame } from "../../league/results/demands.js";
import type { ShapeChanges } from "../../league/stages/shape.js";
import { aggregateOf, legsInSeason } from "../../league/systems/brackets/outcome.js";
import { seenFrom } from "../../standings/verdict.js";
import type { Text } from "../text/index.js";
import { figure, scoreText } from "./numbers.js";
import { scoringText, sportText } from "./table.js";

/** Nothing for a season without play-offs. */
export function shapeText(season: Season, { stages, cups: { shape } }: Text): string | undefined {
  const stage = playoffsOf(season);
  if (!stage) return undefined;
  const { system, qualifiers, thirdPlace, legs, bestOf, consolation }: ShapeChanges = stage;
  // A field may have turned out too small for a shape.
  const hasTie = (test: (tie: Tie["tie"]) => unknown): boolean =>
    !hasStarted(season) || tiesOf(season).some(({ tie }) => test(tie));
  const sentences = [
    qualifiers && stages.playoffsOf(qualifiers, season.split?.kind === "divisions"),
    (isCup(season) || system !== "knockout") && shape[stage.system],
    legs && hasTie(({ leg }) => leg) && shape.legs,
    thirdPlace && hasTie(({ bracket }) => bracket === "third-place") && shape.thirdPlace,
    bestOf && shape.bestOf(bestOf.slice(0, -1), itemAt(bestOf, bestOf.length - 1)),
    consolation && hasTie(({ bracket }) => bracket === "consolation") && shape.consolation,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** A cup gives no points, so only its sport is named. */
export function seasonScoringText(season: Season, text: Text): string {
  const { scoring } = season;
  if (!isCup(season)) return scoringText(scoring, text);
  return text.cups.scoring(
    sportText(playoffsOf(season)?.bestOf ? { ...scoring, bestOf: undefined, total: undefined } : scoring, text),
  );
}

/** The length of an open series where the rounds differ in that, and for a second leg how the tie stands, host first. */
export function tieNote(season: Season, game: Game, text: Text): string | undefined {
  if (!isTie(game)) return undefined;
  const legs = legsInSeason(season, game);
  const firstLeg = game.tie.leg?.number === 2 && legs[0] && verdictOfGame(legs[0]);
  if (firstLeg && !game.result)
    return text.cups.firstLeg(
      scoreText(seenFrom(legs[0]?.home === game.home ? "home" : "away", firstLeg), text.language),
    );
  if (firstLeg && !verdictOfGame(game)?.forfeit)
    return text.cups.aggregate(aggregateOf(legs, season.scoring).map(figure).join("–"));
  const { bestOf } = scoringOfGame(season, game);
  return bestOf && playoffsOf(season)?.bestOf && !game.result ? text.standings.bestOf(bestOf) : undefined;
}
