// Brings a post up to date, in just those of its messages that have changed.
import type { Log } from "../base/log.js";
import { isPassing, type LivePost } from "../league/model/delivery.js";
import type { League } from "../league/model/league.js";
import { digestOfPart, digestOfPost, markEdited } from "../league/posting/due.js";
import { keyText, type LeagueStore } from "../store/store.js";
import { drawAttachments } from "../views/chat/parts/attachments.js";
import type { Painter } from "../views/pictures/painter.js";
import { renderPost } from "../views/posts/render.js";
import { type Poster, PostFailure } from "./poster.js";

/** These stand in for the digest of a message that was deleted, or whose content is not known. */
const DELETED = "deleted";
const UNKNOWN = "";

export interface EditingParts {
  store: LeagueStore;
  poster: Poster;
  painter: Pick<Painter, "draw">;
  log: Log;
}

/** If Discord refuses an edit, it is skipped until the post changes again. A passing fault throws, for a retry. */
export async function editPost(league: League, post: LivePost, parts: EditingParts): Promise<void> {
  const { store, poster, log } = parts;
  const rendered = renderPost(league, post.subject, post.lineCounts);
  const partDigests = post.messageIds.map((_, index) => post.partDigests?.[index] ?? UNKNOWN);
  const record = async (digest: string): Promise<void> => {
    const isGone = partDigests.every((part) => part === DELETED);
    const edited = isGone ? undefined : { ...post, digest, partDigests };
    // If a crash loses this write, the edit is merely made again.
    await store.update(league, (current) => markEdited(current, post, edited), { mayBeLost: true });
  };
  for (const [index, messageId] of post.messageIds.entries()) {
    const part = rendered.parts[index];
    const hasPictures = index === rendered.parts.length - 1 && rendered.illustrations.length > 0;
    if (!part || partDigests[index] === DELETED || (partDigests[index] === digestOfPart(part) && !hasPictures))
      continue;
    const files = hasPictures ? (await drawAttachments(rendered.illustrations, parts)).files : undefined;
    try {
      await poster.edit(league.guildId, post.channelId, messageId, part, files);
      partDigests[index] = digestOfPart(part);
    } catch (error) {
      if (!(error instanceof PostFailure)) throw error;
      partDigests[index] = error.fault.reason === "channel-gone" ? DELETED : UNKNOWN;
      if (isPassing(error.fault)) {
        // The post stays stale even if its facts change back, since some of its messages may show the new ones.
        if (post.digest !== UNKNOWN || partDigests.join() !== post.partDigests?.join()) await record(UNKNOWN);
        throw error;
      }
      log.warn({ league: keyText(league), reason: error.fault.reason }, "Could not edit a post");
    }
  }
  await record(digestOfPost(league, post.subject));
}
