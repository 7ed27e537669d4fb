// Pairs a round by FIDE's Dutch System of 2026, bracket by bracket from the top.
//
// For each bracket, the rules list all pairings in a fixed order and take the first that is best by 21 criteria. That
// list explodes beyond about twenty players, so a `Sieve` narrows the set of all pairings of the remaining players
// instead. Each criterion is a minimum-cost perfect matching, whose duals describe all pairings that are as good.
// `sequence.ts` then applies the order of the list in the same way, choice by choice. The tests compare the outcome
// with a literal walk through the rules (`test/swiss/literal-walk.ts`), for up to twelve players.

import { itemAt } from "../../base/lists.js";
import type { Side } from "../../standings/verdict.js";
import { Bracket } from "./bracket.js";
import { allocateSide } from "./colours.js";
import { CRITERIA, mayMeet } from "./criteria.js";
import { compareRanks, type Player, rankPlayers } from "./players.js";
import type { Pairing, PairingRequest } from "./request.js";
import { keepFirstInSequence } from "./sequence.js";
import { Sieve } from "./sieve.js";

type Pair = [higher: Player, lower: Player];

/** In an odd field, the bye is one more opponent. */
function listPossibleOpponents(players: readonly Player[]): Uint8Array[] {
  const size = players.length + (players.length % 2);
  const rows = Array.from({ length: size }, () => new Uint8Array(size));
  for (const [rank, player] of players.entries())
    for (let lower = rank + 1; lower < size; lower++) {
      const opponent = players[lower];
      if (opponent ? mayMeet(player, opponent) : player.mayHaveBye)
        itemAt(rows, rank)[lower] = itemAt(rows, lower)[rank] = 1;
    }
  return rows;
}

function pairBracket(unpaired: readonly Player[], score: number): Pair[] | undefined {
  const sieve = Sieve.fill(listPossibleOpponents(unpaired));
  if (!sieve) return undefined;
  const bracket = new Bracket(unpaired, score, sieve);
  for (const applyCriterion of Object.values(CRITERIA)) applyCriterion(bracket);
  keepFirstInSequence(bracket);
  return bracket.members
    .filter((rank) => rank < sieve.mateOf(rank) && !bracket.isOutside(sieve.mateOf(rank)))
    .map((rank) => [bracket.playerAt(rank), bracket.playerAt(sieve.mateOf(rank))]);
}

const compareBoards = ([higher, lower]: Pair, [otherHigher, otherLower]: Pair): number =>
  otherHigher.score - higher.score || otherLower.score - lower.score || compareRanks(higher, otherHigher);

function pairPlayers(players: readonly Player[], firstSide: Side): Pairing | undefined {
  let unpaired = players;
  const pairs: Pair[] = [];
  for (const score of new Set(unpaired.map((player) => player.score))) {
    const found = pairBracket(unpaired, score);
    if (!found) return undefined;
    const paired = new Set(found.flat());
    pairs.push(...found);
    unpaired = unpaired.filter((player) => !paired.has(player));
  }
  const games = pairs.sort(compareBoards).map(([higher, lower]) => {
    const [home, away] = allocateSide(higher, lower, firstSide) === "home" ? [higher, lower] : [lower, higher];
    return { home: home.id, away: away.id };
  });
  return { games, bye: unpaired[0]?.id };
}

/** Gives nothing where the absolute criteria allow no pairing, or fewer than two players are there. */
export function pairRound(request: PairingRequest): Pairing | undefined {
  const players = rankPlayers(request);
  const pairing = players.length > 1 ? pairPlayers(players, request.firstSide) : undefined;
  if (pairing || players.length < 2 || !request.sidesMayGiveWay) return pairing;
  // The limits on colours do not bind topscorers.
  return pairPlayers(
    players.map((player) => ({ ...player, isTopscorer: true })),
    request.firstSide,
  );
}
