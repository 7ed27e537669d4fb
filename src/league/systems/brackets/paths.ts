// How the ties of a season lead to one another.

import { oncePer } from "../../../base/objects.js";
import { tiesOf } from "../../model/fixtures.js";
import type { Source, Tie } from "../../model/game.js";
import { feederOf } from "../../model/game.js";
import type { GameId } from "../../model/primitives.js";
import type { Season } from "../../model/season.js";

const indexOnward = oncePer((ties: readonly Tie[]) => {
  const onward = { winnerOf: new Map<GameId, Tie>(), loserOf: new Map<GameId, Tie>() };
  for (const tie of ties) {
    for (const source of tie.tie.sources) {
      if ("winnerOf" in source) onward.winnerOf.set(source.winnerOf, tie);
      if ("loserOf" in source) onward.loserOf.set(source.loserOf, tie);
    }
  }
  return onward;
});

/** The tie that this one's winner or loser plays next. Of two legs, that is the second. */
export function findNextTie(season: Season, { id, tie }: Tie, role: "winnerOf" | "loserOf"): Tie | undefined {
  return indexOnward(tiesOf(season))[role].get(tie.leg?.number === 1 ? tie.leg.other : id);
}

/** How many rounds follow in the tie's own bracket. */
export function countRoundsToGo(season: Season, tie: Tie): number {
  const next = findNextTie(season, tie, "winnerOf");
  return next?.tie.bracket === tie.tie.bracket ? 1 + countRoundsToGo(season, next) : 0;
}

/** The games that decide the tie together, in their order. */
export function legsOf(tie: Tie, findOther: (id: GameId) => Tie | undefined): Tie[] {
  const other = tie.tie.leg && findOther(tie.tie.leg.other);
  return !other ? [tie] : tie.tie.leg?.number === 1 ? [tie, other] : [other, tie];
}

/** The grand final's repeat, which both sides reach from one game. */
export const isRepeat = ({ tie }: { tie: Pick<Tie["tie"], "sources"> }): boolean =>
  !!feederOf(tie.sources[0]) && feederOf(tie.sources[0]) === feederOf(tie.sources[1]);

/** Whether the way to the title leads through this tie. */
export const leadsToTitle = ({ tie }: Tie): boolean => tie.bracket !== "third-place" && tie.bracket !== "consolation";

/** Whether the title can be won in this tie. */
export const isFinal = (season: Season, tie: Tie): boolean =>
  tie.tie.bracket === "final" || (leadsToTitle(tie) && !findNextTie(season, tie, "winnerOf"));

/** The likely host first. That is the upper side, which of two legs hosts the second. */
export const sourcesByHost = ({ tie: { sources, leg } }: Pick<Tie, "tie">): [Source, Source] =>
  leg?.number === 1 ? [sources[1], sources[0]] : sources;
