// What organisers choose about the play-offs or a cup.

import { isSame, withoutUndefined } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { activeTeams, hasStarted, isSettledByHand, namesOf, requireRunning, tiesOf } from "../model/fixtures.js";
import type { Tie } from "../model/game.js";
import { isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import type { Elimination } from "../model/stage.js";
import { isCup, PLAYOFF_STAGE, playoffsOf, refuseInCup, withPlayoffs } from "../model/stage.js";
import { countRoundsToFinal, scoringOfGame } from "../results/demands.js";
import { leadsToTitle } from "../systems/brackets/paths.js";
import { layOutTiesAgain, requireTiesUnplayed } from "./playoffs.js";
import { bracketDivisionsOf, consolationCountOf, qualifierCountOf } from "./seeding.js";

/** Whatever is undefined stays as it is. A count of 0 removes the play-offs, and an empty list the lengths of the series. */
export interface ShapeChanges {
  qualifiers?: number;
  system?: Elimination["system"];
  thirdPlace?: boolean;
  legs?: number;
  bestOf?: number[];
  consolation?: boolean;
  lines?: number[];
}

/** Touches no game. What only a knockout has goes with a change of system. */
export function withShape(league: League, changes: ShapeChanges): League {
  const { qualifiers, ...shape } = withoutUndefined(changes);
  refuseInCup(league, { teams: qualifiers });
  if (isCup(league) && changes.consolation) throw refusal("noConsolationInCup");
  const old = playoffsOf(league);
  if (qualifiers === 0 || !(old || qualifiers)) {
    if (Object.keys(shape).length) throw refusal("playoffTeamsNeeded", { league: league.name });
    return withPlayoffs(league, undefined);
  }
  const { system = "knockout", thirdPlace, legs = 1, bestOf, consolation, lines }: ShapeChanges = { ...old, ...shape };
  if (legs > 2) throw refusal("tooManyLegsInTie");
  const common = {
    id: PLAYOFF_STAGE,
    qualifiers: qualifiers ?? old?.qualifiers,
    bestOf: bestOf?.length ? bestOf : undefined,
    consolation: consolation || undefined,
    lines,
  };
  if (system === "knockout")
    return withPlayoffs(league, {
      ...common,
      system,
      thirdPlace: thirdPlace || undefined,
      legs: legs === 2 ? 2 : undefined,
    });
  if (changes.thirdPlace || changes.legs === 2)
    throw refusal("notInDoubleElimination", { option: changes.thirdPlace ? "third-place" : "legs" });
  return withPlayoffs(league, { ...common, system });
}

const mostOf = (season: Season, countOf: (season: Season, division: number) => number): number =>
  Math.max(...bracketDivisionsOf(season).map((division) => countOf(season, division)));

export function requirePlayoffsPossible(season: Season): void {
  const count = playoffsOf(season)?.qualifiers ?? 0;
  const most = mostOf(season, qualifierCountOf);
  if (count === 1) throw refusal("playoffsOfOne");
  if (hasStarted(season) && count > most)
    throw refusal("tooManyPlayoffTeams", { count, limit: Math.min(most, activeTeams(season).length) });
}

/** Refuses options for which there are too few teams or rounds. A sign-up may still bring enough. */
export function requireShapeOfUse(season: Season, { thirdPlace, legs, bestOf = [], consolation }: ShapeChanges): void {
  if (!hasStarted(season)) return;
  const [qualifiers, others] = [mostOf(season, qualifierCountOf), mostOf(season, consolationCountOf)];
  if (thirdPlace && qualifiers < 4) throw refusal("tooFewForShape", { option: "third-place", needed: 4 });
  if (legs === 2 && Math.max(qualifiers, others) < 3) throw refusal("tooFewForShape", { option: "legs", needed: 3 });
  if (consolation && others < 2) throw refusal("tooFewForShape", { option: "consolation", needed: 2 });
  const limit =
    1 +
    Math.max(
      0,
      ...tiesOf(season)
        .filter(leadsToTitle)
        .map((tie) => countRoundsToFinal(season, tie)),
    );
  if (bestOf.length > limit) throw refusal("tooManySeriesLengths", { limit });
}

/** The length of a series decides no game's place, so it can change until the rounds concerned have results. */
function requireSeriesUnplayed(before: League, league: League): void {
  const isChanged = (tie: Tie): boolean => scoringOfGame(before, tie).bestOf !== scoringOfGame(league, tie).bestOf;
  const played = tiesOf(before).find((tie) => isSettledByHand(tie) && isChanged(tie));
  if (played && isMatch(played)) throw refusal("seriesPlayed", namesOf(before, played));
}

/** Changes the shape, and lays the ties out again where it has to. */
export function shapePlayoffs(league: League, changes: ShapeChanges, now: Instant): League {
  if (hasStarted(league)) requireRunning(league);
  const changed = withShape(league, changes);
  const [old, shape] = [league, changed].map((season) => ({ ...playoffsOf(season), bestOf: undefined }));
  const keepsItsTies = isSame(old, shape);
  if (!keepsItsTies) requireTiesUnplayed(league, now);
  requirePlayoffsPossible(changed);
  requireSeriesUnplayed(league, changed);
  const shaped = keepsItsTies || !hasStarted(league) ? changed : layOutTiesAgain(changed, now);
  requireShapeOfUse(shaped, changes);
  return shaped;
}
