// The small steps that every change to a league is made of.
import { hash, randomBytes } from "node:crypto";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import type { Delivery, Notice, Posted } from "./delivery.js";
import type { Game, Match, Matchday } from "./game.js";
import { type HistoryEntry, teamsNamedIn } from "./history.js";
import type { League } from "./league.js";
import type { Team } from "./team.js";

/** Who makes a change, and when. */
export interface Stamp {
  by?: string;
  /** Time has brought the change, as at a deadline. */
  byBot?: true;
  at: Instant;
}

export const newId = (): string => randomBytes(6).toString("hex");

export function digestOf(facts: unknown): string {
  return hash("sha1", JSON.stringify(facts)).slice(0, 16);
}

const replaceById = <Item extends { id: number }>(items: Item[], changed: Item): Item[] =>
  items.map((item) => (item.id === changed.id ? changed : item));

/** The team may be one that waits for a place. */
export function withTeam(league: League, team: Team): League {
  const list = league.waiting.some(({ id }) => id === team.id) ? "waiting" : "teams";
  return { ...league, [list]: replaceById(league[list], team) };
}

export const withGame = (league: League, game: Game): League => ({ ...league, games: replaceById(league.games, game) });

export const withMatchday = (league: League, matchday: Matchday): League => ({
  ...league,
  matchdays: replaceById(league.matchdays, matchday),
});

/** Returns the same league object if no game changes. */
export function mapGames(league: League, change: (game: Game) => Game): League {
  const games = league.games.map(change);
  return games.every((game, index) => game === league.games[index]) ? league : { ...league, games };
}

/** As `mapGames`, and also in what undo keeps of the games, so that undo cannot bring back what was erased. */
export function mapGamesForGood(league: League, change: (game: Game) => Game): League {
  const undo = league.undo.map((step) => ({
    ...step,
    games: step.games.map(({ before, after, ...edit }) => ({
      ...edit,
      before: before && change(before),
      after: after && change(after),
    })),
  }));
  return { ...mapGames(league, change), undo };
}

/** Replaces the league's games that have the same ids. */
export function replaceGames(league: League, games: readonly Game[]): League {
  const byId = new Map(games.map((game) => [game.id, game]));
  return games.length ? mapGames(league, (game) => byId.get(game.id) ?? game) : league;
}

/** Keeps the games in the order of their rounds, and counts the ids of new ones. */
export function withGames(league: League, games: readonly Game[]): League {
  const game = games.reduce((next, { id }) => Math.max(next, id + 1), league.nextId.game);
  return {
    ...league,
    games: games.toSorted((one, other) => one.round - other.round),
    nextId: { ...league.nextId, game },
  };
}

export function withDelivery(league: League, changes: Partial<Delivery>): League {
  return { ...league, delivery: { ...league.delivery, ...changes } };
}

export function withPosted(league: League, changes: Partial<Posted>): League {
  return withDelivery(league, { posted: { ...league.delivery.posted, ...changes } });
}

export function withoutNotice(league: League, notice: Notice): League {
  return withDelivery(league, { notices: league.delivery.notices.filter((other) => !isSame(other, notice)) });
}

export function withNotice(league: League, notice: Notice): League {
  return withDelivery(league, { notices: [...withoutNotice(league, notice).delivery.notices, notice] });
}

export function appendHistory(league: League, entry: HistoryEntry): League {
  return { ...league, history: [...league.history, entry] };
}

/** Removes all references to teams that are gone. History entries are blanked, since results refer to them by position. */
export function eraseTracesOfGoneTeams(league: League): League {
  const known = new Set(league.teams.map(({ id }) => id));
  const history = league.history.map(
    (entry): HistoryEntry =>
      teamsNamedIn(entry).every((id) => known.has(id)) ? entry : { kind: "erased", at: entry.at },
  );
  return { ...league, history, deductions: league.deductions.filter(({ team }) => known.has(team)) };
}

export function aboutMatch({ id, round, home, away }: Match): Record<"match" | "round" | "home" | "away", number> {
  return { match: id, round, home, away };
}
