// The games whose results a tie needs.

import { oncePer, remember } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { tableMatchesOf, tiesOf } from "../model/fixtures.js";
import type { Game, Match, Tie } from "../model/game.js";
import { feedersOf, isMatch } from "../model/game.js";
import type { Season } from "../model/season.js";
import { endOf, isScheduled } from "../model/times.js";
import { holdsUpSeeding } from "./seeding.js";

/** Whether the result of this match decides who plays in the tie. */
export function restsOn(season: Season, tie: Tie, match: Match): boolean {
  return match.tie
    ? feedersOf(tie).includes(match.id)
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
  const ties = new Map(tiesOf(season).map((tie) => [tie.id, tie]));
  const latestOf = (games: readonly Game[], earlier: readonly Feeder[] = []): Feeder[] =>
    [...earlier, ...games.filter(isScheduled).map((game) => ({ game, endsAt: endOf(season, game) }))]
      .sort((one, other) => other.endsAt - one.endsAt)
      .slice(0, MAX_FEEDERS);
  const tableFeedersOf = remember((division: number) =>
    latestOf(tableMatchesOf(season).filter((match) => holdsUpSeeding(season, match, division))),
  );
  const openTiesBefore = (tie: Tie): Tie[] =>
    feedersOf(tie).flatMap((id) => {
      const feeder = ties.get(id);
      return feeder && !feeder.result ? [feeder, ...openTiesBefore(feeder)] : [];
    });
  return (tie) => (isMatch(tie) ? [] : latestOf(openTiesBefore(tie), tableFeedersOf(tie.tie.division)));
});
