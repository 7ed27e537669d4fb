// Keeps every game that is still to come on a court that the league has.
import type { Instant } from "../../base/time.js";
import { withGame } from "../model/edit.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import { startOf } from "../model/times.js";
import { freeCourtsAt, hasCourt } from "./clashes.js";
import { placeGames } from "./placing.js";

/** A planned game takes the next free place if no court is free at its time. One with a time of its own keeps that. */
function findCourt(league: League, game: Game, now: Instant): League {
  const startsAt = startOf(league, game);
  const [court] = freeCourtsAt(league, game, startsAt);
  if (game.slot.kind === "postponed") return league;
  if (court !== undefined) return withGame(league, { ...game, slot: { ...game.slot, court } });
  if (game.slot.kind !== "planned" || game.tie) return league;
  return placeGames({ ...league, games: league.games.filter(({ id }) => id !== game.id) }, [game], now, () => startsAt);
}

export function assignMissingCourts(league: League, now: Instant): League {
  if (!league.calendar.courts) return league;
  return league.games
    .filter(
      (game) =>
        !game.result && game.slot.kind !== "postponed" && !hasCourt(league, game) && startOf(league, game) > now,
    )
    .reduce((changed, game) => findCourt(changed, game, now), league);
}
