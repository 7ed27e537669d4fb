import { minBy } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import type { Subject, SubjectOf } from "../model/delivery.js";
import type { Game } from "../model/game.js";
import type { League } from "../model/league.js";
import { startOf } from "../model/times.js";

/** The due time of a post that waits for nothing. */
export const AT_ONCE: Instant = 0;

/** All that the league knows about one kind of post. `src/views/posts` has what it shows. */
export interface PostKind<Kind extends Subject["kind"]> {
  /** When the next one is due, if ever. */
  nextAt(league: League): Instant | undefined;
  /** What it would be about now. Only asked once it is due. */
  subjectAt(league: League, now: Instant): SubjectOf<Kind> | undefined;
  /** Records that it has gone out. */
  mark(league: League, subject: SubjectOf<Kind>, now: Instant): League;
  /** For a post that is kept up to date: the facts it shows. It is edited when they change. */
  facts?(league: League, subject: SubjectOf<Kind>): unknown;
  /** Whether such a post has become history, and is no longer kept up to date. */
  isFinal?(league: League, subject: SubjectOf<Kind>, now: Instant): boolean;
}

export const earliestOf = (due: readonly { at: Instant }[]): Instant | undefined => minBy(due, ({ at }) => at)?.at;

/** A pause or the end of the season holds back what the bot posts of its own accord, but not what someone asked for. */
export const postsByItself = ({ status, paused }: League): boolean => status === "running" && !paused;

export const startsById = (league: League, games: readonly Game[]): Record<string, Instant> =>
  Object.fromEntries(games.map((game) => [game.id, startOf(league, game)]));
