// Caches the leagues behind the pages, and the files written from them, until the league or the time makes them stale.
import { hash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import type { Instant } from "../base/time.js";
import type { League } from "../league/model/league.js";
import { batchLookUps } from "../store/batched.js";
import { nextTurningPoint } from "../views/page/outlook.js";
import type { Source } from "./source.js";

/** However many requests there are, the bot's thread is asked at most once in this time. */
const LOOK_UP_MS = 4;
/** Three of the largest leagues, or hundreds of the usual ones. */
const KEPT_GAMES = 100_000;
/** Apart from its games, a league takes as much memory as this many games. */
const GAMES_PER_LEAGUE = 100;
const KEPT_BYTES = 32 * 2 ** 20;

/** A league at one revision, for a stretch of time in which its pages stay the same. */
export interface Edition {
  id: number;
  league: League;
  revision: string;
  from: Instant;
  until: Instant;
}

interface Written {
  plain: Uint8Array<ArrayBuffer>;
  gzipped: Uint8Array<ArrayBuffer>;
  etag: string;
}

function pack(body: string): Written {
  // A calendar says when it was written, which is no change and differs from process to process.
  const etag = `W/"${hash("sha256", body.replace(/^DTSTAMP:.*/gm, ""), "base64url").slice(0, 22)}"`;
  const plain = Buffer.from(body);
  // Compresses on this thread, since Node's thread pool is also needed for the store's files.
  return { plain, gzipped: gzipSync(plain), etag };
}

/** Those who ask for the same thing while it is being made share the work. */
function shareWork<Value>(): (key: string, make: () => Promise<Value>) => Promise<Value> {
  const underWay = new Map<string, Promise<Value>>();
  return (key, make) => {
    const made = underWay.get(key) ?? make().finally(() => underWay.delete(key));
    underWay.set(key, made);
    return made;
  };
}

export class Editions {
  private readonly editions = new LRUCache<string, Edition>({
    maxSize: KEPT_GAMES,
    sizeCalculation: ({ league }) => GAMES_PER_LEAGUE + league.games.length,
  });
  private readonly written = new LRUCache<string, Written>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ plain, gzipped }) => plain.length + gzipped.length,
  });
  private readonly shareReading = shareWork<Edition | undefined>();
  private readonly shareWriting = shareWork<Written>();
  private readonly lookUp = batchLookUps(async (pageKeys: string[]) => {
    await this.pause;
    this.pause = sleep(LOOK_UP_MS);
    return this.source.revisionsOf([...new Set(pageKeys)]);
  });
  private pause: Promise<void> | undefined;
  private lastId = 0;

  constructor(private readonly source: Source) {}

  /** The league is never older than the request, so every process shows a new result or a closed page at once. */
  async find(pageKey: string): Promise<Edition | undefined> {
    const { now, revisions } = await this.lookUp(pageKey);
    const revision = revisions.get(pageKey);
    if (revision === undefined) {
      this.editions.delete(pageKey);
      return undefined;
    }
    const kept = this.editions.get(pageKey);
    if (kept?.revision === revision)
      return kept.from <= now && now < kept.until ? kept : this.keep(pageKey, kept.league, revision, now);
    return this.shareReading(`${pageKey} ${revision}`, async () => {
      const league = await this.source.read(pageKey);
      return league && this.keep(pageKey, league, revision, now);
    });
  }

  /** `name` tells the edition's files apart. It holds no text from a request, so no request can bypass the cache. */
  async write(edition: Edition, name: string, write: () => string | Promise<string>): Promise<Written> {
    const key = `${edition.id} ${name}`;
    return (
      this.written.get(key) ??
      this.shareWriting(key, async () => {
        const written = pack(await write());
        this.written.set(key, written);
        return written;
      })
    );
  }

  private keep(pageKey: string, league: League, revision: string, now: Instant): Edition {
    const edition = { id: ++this.lastId, league, revision, from: now, until: nextTurningPoint(league, now) };
    this.editions.set(pageKey, edition);
    return edition;
  }
}
