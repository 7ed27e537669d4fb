// Pairs the open round of a Swiss, and gives its games their places.

import { itemAt } from "../../../base/lists.js";
import { attempt, Refusal } from "../../../base/refusal.js";
import type { Instant } from "../../../base/time.js";
import { usesAvailability } from "../../../calendar/kinds.js";
import type { Pairing, PairRound } from "../../../solvers/swiss/request.js";
import type { UnplacedMatch } from "../../dates/placing.js";
import { withGames, withNotice } from "../../model/edit.js";
import { activeTeams, isAnnounced } from "../../model/fixtures.js";
import type { Match } from "../../model/game.js";
import type { League } from "../../model/league.js";
import { TABLE_STAGE } from "../../model/stage.js";
import { type Hindrance, type RoundRecord, roundsToFindWinner, type SwissProgress } from "../../model/swiss.js";
import { hasChosenSlot } from "../../model/times.js";
import { layOutRounds } from "./layout.js";
import { basisOfHindrance, basisOfPairing, canBePaired, openRoundOf, stateBefore } from "./request.js";
import { countStandingRounds, matchesOfRound, unpairAfter } from "./rounds.js";
import { listByes, requestOf } from "./state.js";

const withProgress = (league: League, changes: Partial<SwissProgress>): League => ({
  ...league,
  swiss: league.swiss && { ...league.swiss, ...changes },
});

/**
 * Gives the next round these games, which name teams by their ids. Two who were paired in its `earlier` games too keep
 * their game, and what people chose for it.
 */
export function addRound(
  league: League,
  round: number,
  games: Pairing["games"],
  pairing: NonNullable<RoundRecord["pairing"]>,
  now: Instant,
  earlier: readonly Match[] = [],
): League {
  let nextId = league.nextId.game;
  const isKept = (old: Match, { home, away }: Pairing["games"][number]): boolean =>
    (old.home === home && old.away === away) ||
    (old.home === away && old.away === home && (!!old.pinned || hasChosenSlot(old)));
  const matches = games.map((game): UnplacedMatch => {
    const old = earlier.find((match) => isKept(match, game));
    if (!old) return { id: nextId++, stage: TABLE_STAGE, round, ...game };
    return { ...old, ...(!old.pinned && game), result: undefined, referee: undefined };
  });
  const rounds = league.swiss?.rounds ?? [];
  const record = { ...itemAt(rounds, round - 1), pairing };
  const counted = { ...league, nextId: { ...league.nextId, game: nextId } };
  const placed = layOutRounds(
    withProgress(counted, { rounds: rounds.with(round - 1, record), hindrance: undefined }),
    now,
    { paired: matches },
  );
  const chosenSlots = new Map(
    earlier.filter((old) => hasChosenSlot(old) || usesAvailability(league)).map(({ id, slot }) => [id, slot]),
  );
  return withGames(
    placed,
    placed.games.map((game) => ({ ...game, slot: chosenSlots.get(game.id) ?? game.slot })),
  );
}

/** Until round 1 stands, the usual length follows the field, as far as there are dates for it. */
function followField(league: League, now: Instant): League {
  const resized = withProgress(league, { roundsByDefault: roundsToFindWinner(activeTeams(league).length) });
  const laidOut = attempt(() => layOutRounds(resized, now));
  const fits =
    !(laidOut instanceof Refusal) && (league.calendar.days.kind !== "one-day" || laidOut.matchdays.length === 1);
  return fits ? laidOut : layOutRounds(league, now);
}

/** Takes the open round's pairing back, and gives the round the day and time that it would get now. Refuses too few dates. */
export function reopenRound(league: League, now: Instant): League {
  const standing = countStandingRounds(league);
  return (standing === 0 ? followField : layOutRounds)(unpairAfter(league, standing), now);
}

/** The organisers are told, and the round is tried again when anything changes that it depends on. */
export function giveUpPairing(league: League, cause: Hindrance["cause"]): League {
  const round = openRoundOf(league);
  const unpaired = unpairAfter(league, round - 1);
  return withNotice(withProgress(unpaired, { hindrance: { cause, basis: basisOfHindrance(unpaired, round) } }), {
    kind: "no-pairing",
  });
}

/** Pairs the round after those that stand, or takes its pairing back if it lacks a result that it needs. */
export async function pairOpenRound(before: League, pair: PairRound, now: Instant): Promise<League> {
  const round = openRoundOf(before);
  const league = reopenRound(before, now);
  if (!canBePaired(league, round)) return league;
  const pairing = await pair(requestOf(stateBefore(league, round)));
  if (!pairing) return giveUpPairing(league, "rules");

  const idOf = (number: number): number => itemAt(league.teams, number).id;
  const games = pairing.games.map(({ home, away }) => ({ home: idOf(home), away: idOf(away) }));
  const byes = listByes(round, pairing.bye === undefined ? undefined : idOf(pairing.bye), league.swiss?.excused);
  const hasOwnPost = isAnnounced(league, league.swiss?.rounds[round - 1]?.matchday ?? 0) || undefined;
  const paired = addRound(
    league,
    round,
    games,
    { byes, basis: basisOfPairing(league, round), hasOwnPost },
    now,
    matchesOfRound(before, round),
  );
  return hasOwnPost ? withNotice(paired, { kind: "round-paired", round }) : paired;
}
