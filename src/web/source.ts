// What the web server's thread may ask of the bot's thread. Reads are spaced out, so that commands keep most of it.
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import type { Clock, Instant } from "../base/time.js";
import type { League } from "../league/model/league.js";
import type { LeagueStore } from "../store/store.js";
import { publicSeason } from "../views/page/public-season.js";

/** After a league was read for a page, the next read waits this many times as long as that one took. */
const REST_AFTER_READING = 4;
/** A read that took longer was waiting for the store, and kept nobody else waiting. */
const MAX_REST_MS = 2000;

export interface Source {
  /** The revision of each page that exists. Reads no league. */
  revisionsOf(pageKeys: string[]): Promise<{ now: Instant; revisions: Map<string, string | undefined> }>;
  /** The league's public part, at the revision last reported or a newer one. */
  read(pageKey: string): Promise<League | undefined>;
}

export function sourceOf(store: Pick<LeagueStore, "findPage" | "revisionOf" | "get">, clock: Clock): Source {
  const inTurn = pLimit(1);
  let restsUntil = 0;

  async function revisionOf(pageKey: string): Promise<[string, string | undefined]> {
    const key = await store.findPage(pageKey);
    return [pageKey, key && (await store.revisionOf(key))];
  }

  async function read(pageKey: string): Promise<League | undefined> {
    await sleep(Math.max(0, restsUntil - performance.now()));
    const began = performance.now();
    const key = await store.findPage(pageKey);
    const league = key && (await store.get(key));
    restsUntil = performance.now() + Math.min(MAX_REST_MS, REST_AFTER_READING * (performance.now() - began));
    return league?.pageKey === pageKey ? publicSeason({ ...league, undo: [], preview: undefined }) : undefined;
  }

  return {
    revisionsOf: async (pageKeys) => ({
      revisions: new Map(await Promise.all(pageKeys.map(revisionOf))),
      now: clock(),
    }),
    read: (pageKey) => inTurn(read, pageKey),
  };
}
