// The tie-breaks that add up the opponents' scores, with unplayed rounds as FIDE's C.07 of 2026 counts them.

import { drawPointsOf } from "./points.js";
import { total } from "./record.js";
import type { Scoring } from "./scoring.js";
import { type Card, type CardEntry, scoreOn } from "./swiss-card.js";
import type { Opposition } from "./tiebreaks.js";

const isAskedFor = (entry: CardEntry): boolean =>
  entry.kind === "absent" || (entry.kind === "bye" && entry.bye === "half");

const isGivenUp = (entry: CardEntry): boolean =>
  isAskedFor(entry) || (entry.kind === "forfeit" && entry.outcome !== "win");

/** Whoever has left for good counts as drawing from then on, so that their opponents do not suffer for it. */
function adjustScore(card: Card, scoring: Scoring): number {
  const lastKept = card.findLastIndex((entry) => !isGivenUp(entry));
  return total([...card.entries()], ([round, entry]) =>
    round > lastKept && isAskedFor(entry) ? drawPointsOf(scoring) : entry.points,
  );
}

/** What each finished round of each player is worth. */
export function weighRounds(cards: ReadonlyMap<number, Card>, scoring: Scoring): Map<number, Opposition[]> {
  const adjusted = new Map([...cards].map(([team, card]) => [team, adjustScore(card, scoring)]));
  const weigh = (card: Card, entry: CardEntry): Opposition => {
    const most = "opponent" in entry ? (adjusted.get(entry.opponent) ?? 0) : card.length * drawPointsOf(scoring);
    const value = entry.kind === "played" ? most : Math.min(scoreOn(card), most);
    return { value, outcome: entry.outcome ?? "loss", isGivenUp: isGivenUp(entry) };
  };
  return new Map(
    [...cards].map(([team, card]) => [
      team,
      card.flatMap((entry) => (entry.kind === "open" ? [] : weigh(card, entry))),
    ]),
  );
}
