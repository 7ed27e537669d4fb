// What a league has to post or edit, and when.
import { minBy } from "../../base/lists.js";
import { DAY, type Instant } from "../../base/time.js";
import type { LivePost, Notice, Outgoing, Subject } from "../model/delivery.js";
import { digestOf, withDelivery } from "../model/edit.js";
import type { League } from "../model/league.js";
import { announcement } from "./announcement.js";
import { call, dropLapsedCalls } from "./call.js";
import { AT_ONCE, type PostKind } from "./kind.js";
import { digestOfNotice, dropLapsedNotices, isNoticeKind, notice } from "./notices.js";
import { dropLapsedWarnings, reminder, windowClosing } from "./reminders.js";
import { signUp } from "./sign-up.js";
import { thread } from "./thread.js";
import { champion, recap } from "./wrap-up.js";

export const KEPT_AFTER_REMOVAL = 30 * DAY;

type AnyKind = PostKind<Subject["kind"]>;

/** Of several that are due, the first goes out first. */
const KINDS = {
  "sign-up": signUp,
  champion,
  recap,
  announcement,
  call,
  "window-closing": windowClosing,
  reminder,
  notice,
  thread,
};

const kindOf = ({ kind }: Subject): AnyKind => KINDS[isNoticeKind(kind) ? "notice" : kind] as AnyKind;

export function dueSubject(league: League, now: Instant): Subject | undefined {
  for (const kind of Object.values(KINDS)) {
    const subject = (kind.nextAt(league) ?? Infinity) <= now ? kind.subjectAt(league, now) : undefined;
    if (subject) return subject;
  }
  return undefined;
}

/** A digest of what the post shows, or nothing for one that is never edited. */
export function digestOfPost(league: League, subject: Subject): string {
  if (isNoticeKind(subject.kind)) return digestOfNotice(league, subject as Notice);
  const { facts } = kindOf(subject);
  return facts ? digestOf(facts(league, subject)) : "";
}

export const stalePost = (league: League): LivePost | undefined =>
  league.delivery.live.findLast((post) => post.digest !== digestOfPost(league, post.subject));

/** When the league next needs the announcer, if ever. */
export function dueAt(league: League): Instant | undefined {
  if (league.removedAt !== undefined) return league.removedAt + KEPT_AFTER_REMOVAL;
  if (league.delivery.outgoing || stalePost(league)) return AT_ONCE;
  return minBy(
    Object.values(KINDS).flatMap((kind) => kind.nextAt(league) ?? []),
    Number,
  );
}

/** Crosses off what was due and is of no use any more. The league comes back as it was if there is nothing. */
export const dropLapsedPosts = (league: League, now: Instant): League =>
  dropLapsedNotices(dropLapsedWarnings(dropLapsedCalls(league, now), now));

/** Records that the post on its way has reached its channel. */
export function markPosted(
  league: League,
  post: Outgoing,
  place: Pick<LivePost, "channelId" | "messageIds">,
  now: Instant,
): League {
  const { subject, lineCounts, digest } = post;
  const kind = kindOf(subject);
  const marked = kind.mark(league, subject, now);
  const { live, postCount, threads } = marked.delivery;
  const mayChange = (old: LivePost): boolean =>
    !kindOf(old.subject).isFinal?.(league, old.subject, now) || old.digest !== digestOfPost(league, old.subject);
  return withDelivery(marked, {
    outgoing: undefined,
    failure: undefined,
    postCount: postCount + 1,
    lastMessageId: place.messageIds.at(-1),
    live: [...live.filter(mayChange), ...(kind.facts ? [{ subject, lineCounts, digest, ...place }] : [])],
    threads: subject.kind === "thread" ? [...threads, { match: subject.match, channelId: place.channelId }] : threads,
  });
}

/** Without a digest, the post is gone and is no longer kept up to date. */
export function markEdited(league: League, post: LivePost, digest: string | undefined): League {
  const live = league.delivery.live.flatMap((other) => {
    if (other.messageIds.join() !== post.messageIds.join()) return [other];
    return digest === undefined ? [] : [{ ...other, digest }];
  });
  return withDelivery(league, { live });
}
