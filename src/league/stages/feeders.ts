// The games whose results a tie needs.

import { oncePer, remember } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { findTie, tableMatchesOf } from "../model/fixtures.js";
import type { Game, Match, Tie } from "../model/game.js";
import { feederOf, feedersOf, isMatch, isNeedless } from "../model/game.js";
import type { Season } from "../model/season.js";
import { endOf, isScheduled } from "../model/times.js";
import { holdsUpSeeding } from "./seeding.js";

/** Whether the result of this match decides who plays in the tie. */
export function restsOn(season: Season, tie: Tie, match: Match): boolean {
  return match.tie
    ? tie.tie.sources.some((source) => {
        const feeder = findTie(season, feederOf(source));
        if (feeder && isNeedless(feeder)) return restsOn(season, feeder, match);
        return feeder?.id === match.id || feeder?.tie.leg?.other === match.id;
      })
    : holdsUpSeeding(season, { ...match, result: undefined }, tie.tie.division);
}

export interface Feeder {
  game: Game;
  endsAt: Instant;
}

/** A tie before the whole table would have thousands, and the latest make the point. */
const MAX_FEEDERS = 64;

/** Gives a look-up of the dated games that a tie waits for, directly or through earlier ties, the latest first. */
export const indexFeeders = oncePer((season: Season): ((tie: Tie) => Feeder[]) => {
  const latestOf = (games: readonly Game[], earlier: readonly Feeder[] = []): Feeder[] =>
    [...earlier, ...games.filter(isScheduled).map((game) => ({ game, endsAt: endOf(season, game) }))]
      .sort((one, other) => other.endsAt - one.endsAt)
      .slice(0, MAX_FEEDERS);
  const tableFeedersOf = remember((division: number) =>
    latestOf(tableMatchesOf(season).filter((match) => holdsUpSeeding(season, match, division))),
  );
  // In a double elimination many ways lead back to one tie, so each is looked at once.
  const findOpenTiesBefore = remember((tie: Tie): Tie[] => [
    ...new Set(
      feedersOf(tie).flatMap((id) => {
        const feeder = findTie(season, id);
        if (!feeder || (feeder.result && !isNeedless(feeder))) return [];
        return isMatch(feeder) && !feeder.tie.leg ? [feeder] : [feeder, ...findOpenTiesBefore(feeder)];
      }),
    ),
  ]);
  return (tie) => {
    if (!isMatch(tie)) return latestOf(findOpenTiesBefore(tie), tableFeedersOf(tie.tie.division));
    const firstLeg = tie.tie.leg?.number === 2 && findTie(season, tie.tie.leg.other);
    return firstLeg ? latestOf([firstLeg]) : [];
  };
});
