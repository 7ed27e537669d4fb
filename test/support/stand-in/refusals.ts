// What Discord and Cloudflare refuse on an ordinary bad day. A test switches each on.
import { HOUR } from "../../../src/base/time.js";

export const BAN_PAGE = "<!doctype html><title>Access denied</title><h1>Error 1015</h1>";

const EDITS_PER_HOUR = 3;

const refused = (status, code) => ({ status, body: { code, message: "Refused" } });
const limited = (seconds, inHeader, code) => ({
  status: 429,
  body: { retry_after: seconds, global: false, code },
  headers: { "retry-after": String(inHeader) },
});

export class Refusals {
  /** Cloudflare answers every request in Discord's place. */
  ban;
  /** By message id: when it was edited since a moderator published it. */
  published = new Map();
  serversWithoutUploads = new Set();
  serversFullOfThreads = new Set();
  threadsLimitedUntil = 0;
  onRefused = (_kind) => undefined;

  constructor(private world) {}

  /** Without `seconds`, the answer has no Retry-After. */
  banAddress(status = 429, seconds = undefined) {
    this.ban = { status, seconds, refused: 0 };
    return this.ban;
  }

  liftBan() {
    this.ban = undefined;
  }

  /** With `editsSoFar`, some of the hour's edits are used up. */
  publish(message, editsSoFar = 0) {
    this.published.set(message.id, Array(editsSoFar).fill(this.world.now()));
  }

  find(route, files, guildId) {
    const opensThread = /^POST .*\/threads$/.test(route);
    const refusals = {
      upload: files.length > 0 && this.serversWithoutUploads.has(guildId) && refused(403, 400001),
      "too many threads": opensThread && this.serversFullOfThreads.has(guildId) && refused(400, 160006),
      thread: opensThread && this.limitThreads(),
      edit: this.limitEdits(/^PATCH .*\/messages\/(\d+)$/.exec(route)?.[1]),
    };
    const [kind, refusal] = Object.entries(refusals).find(([, found]) => found) ?? [];
    if (kind) this.onRefused(kind);
    return refusal;
  }

  private limitThreads() {
    const seconds = (this.threadsLimitedUntil - this.world.now()) / 1000;
    return seconds > 0 && limited(seconds, Math.ceil(seconds));
  }

  /** The header says one second, and only the body tells the truth. */
  private limitEdits(messageId) {
    const now = this.world.now();
    const recent = this.published.get(messageId)?.filter((at) => at > now - HOUR);
    if (recent?.length >= EDITS_PER_HOUR) return limited((recent[0] + HOUR - now) / 1000, 1, 30046);
    if (recent) this.published.set(messageId, [...recent, now]);
    return undefined;
  }
}
