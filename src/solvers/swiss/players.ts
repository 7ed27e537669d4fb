// What FIDE's Dutch System reads from a player's card. The numbers in comments are those of its articles (C.04.3).
import { itemAt } from "../../base/lists.js";
import { total } from "../../standings/record.js";
import { type Card, type CardEntry, scoreOn } from "../../standings/swiss-card.js";
import { otherSide, type Side } from "../../standings/verdict.js";
import type { PairingRequest } from "./request.js";

export const STRENGTH = { none: 0, mild: 1, strong: 2, absolute: 3 } as const;

type Float = "down" | "up" | undefined;

export interface Player {
  /** The index of the player's card. */
  id: number;
  /** Counts from 1. Somebody who has not been paired yet, and is not paired now, has none. */
  pairingNumber: number;
  score: number;
  /** Those whom the player has played. A forfeit is no meeting. */
  met: ReadonlySet<number>;
  /** The colours of the games that were played. */
  sides: readonly Side[];
  /** Games with White less games with Black. */
  colourDifference: number;
  preference?: Side;
  strength: number;
  /** In the last round, and in the one before it. */
  floats: readonly [Float, Float];
  unplayedRounds: number;
  mayHaveBye: boolean;
  isTopscorer: boolean;
}

/** Article 1.7. */
function findPreference(sides: readonly Side[], difference: number): Pick<Player, "preference" | "strength"> {
  const last = sides.at(-1);
  if (!last) return { preference: undefined, strength: STRENGTH.none };
  const evening = difference > 0 ? "away" : "home";
  if (Math.abs(difference) > 1) return { preference: evening, strength: STRENGTH.absolute };
  if (last === sides.at(-2)) return { preference: otherSide(last), strength: STRENGTH.absolute };
  if (difference !== 0) return { preference: evening, strength: STRENGTH.strong };
  return { preference: otherSide(last), strength: STRENGTH.mild };
}

/** Article 1.4. */
function findFloat({ cards, points }: PairingRequest, card: Card, roundsBack: number): Float {
  const entry = card.at(-roundsBack);
  if (!entry || entry.kind === "absent") return undefined;
  if (entry.kind !== "played") return entry.points > points.loss ? "down" : undefined;
  const lead = scoreOn(card.slice(0, -roundsBack)) - scoreOn(itemAt(cards, entry.opponent).slice(0, -roundsBack));
  return lead > 0 ? "down" : lead < 0 ? "up" : undefined;
}

const wasPaired = (entry: CardEntry): boolean =>
  "opponent" in entry || (entry.kind === "bye" && entry.bye === "pairing");

function readCard(request: PairingRequest, id: number, pairingNumber: number): Player {
  const card = itemAt(request.cards, id);
  const played = card.flatMap((entry) => (entry.kind === "played" ? [entry] : []));
  const sides = played.map(({ side }) => side);
  const colourDifference = total(sides, (side) => (side === "home" ? 1 : -1));
  const score = scoreOn(card);
  return {
    id,
    pairingNumber,
    score,
    met: new Set(played.map(({ opponent }) => opponent)),
    sides,
    colourDifference,
    ...findPreference(sides, colourDifference),
    floats: [findFloat(request, card, 1), findFloat(request, card, 2)],
    unplayedRounds: card.length - played.length,
    mayHaveBye: card.every(({ kind, outcome }) => kind === "played" || outcome !== "win"),
    isTopscorer: request.isLastRound && score > (card.length * request.points.win) / 2,
  };
}

/** Article 1.2. */
export const compareRanks = (one: Player, other: Player): number => other.score - one.score || one.id - other.id;

/** The players of this round, the highest ranked first. */
export function rankPlayers(request: PairingRequest): Player[] {
  const absent = new Set(request.absent);
  return request.cards
    .flatMap((card, id) => (!absent.has(id) || card.some(wasPaired) ? [id] : []))
    .flatMap((id, index) => (absent.has(id) ? [] : [readCard(request, id, index + 1)]))
    .sort(compareRanks);
}
