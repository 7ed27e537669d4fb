// Marking what has reached the channel.
import type { Instant } from "../base/time.js";
import type { LivePost, Outgoing, Subject } from "./delivery.js";
import { awaitsRecap, digestsOf } from "./due.js";
import { mapMatches, withDelivery, withoutNotice } from "./edit.js";
import type { League } from "./league.js";
import type { Round } from "./season.js";

const EDITED_LATER: readonly Subject["kind"][] = ["sign-up", "rounds", "champion"];

function marked(league: League, { subject, channelId, digest }: Outgoing, now: Instant): League {
  const mark = (wanted: (round: Round, number: number) => boolean, marks: Partial<Round>): League => ({
    ...league,
    rounds: league.rounds.map((round, index) => (wanted(round, index + 1) ? { ...round, ...marks } : round)),
  });
  switch (subject.kind) {
    case "sign-up":
      return channelId === league.channelId ? withDelivery(league, { signUpPosted: true }) : league;
    case "rounds": {
      const announced = mark((round, number) => subject.rounds.includes(number) && round.announcedAt === undefined, {
        announcedAt: now,
      });
      return withDelivery(announced, {
        requested: league.delivery.requested.filter((number) => !subject.rounds.includes(number)),
      });
    }
    case "recap":
      return mark((_, number) => subject.rounds.includes(number), { recapped: true });
    case "champion":
      return { ...mark(awaitsRecap, { recapped: true }), crowned: true };
    case "reminder": {
      const ids = new Set(subject.matches);
      return mapMatches(league, (match) => (ids.has(match.id) ? { ...match, reminded: true } : match));
    }
    default:
      // A round that moved again while its notice was under way needs another.
      return digest === digestsOf(league)(subject) ? withoutNotice(league, subject) : league;
  }
}

export function withPosted(
  league: League,
  post: Outgoing,
  place: Pick<LivePost, "channelId" | "messageIds">,
  now: Instant,
): League {
  const { subject, lineCounts, digest } = post;
  const { live, postCount } = league.delivery;
  return withDelivery(marked(league, post, now), {
    outgoing: undefined,
    failure: undefined,
    postCount: postCount + 1,
    lastMessageId: place.messageIds.at(-1),
    live: EDITED_LATER.includes(subject.kind) ? [...live, { subject, lineCounts, digest, ...place }] : live,
  });
}

/** Without a digest, the post is gone and is no longer kept up to date. */
export function withEdited(league: League, post: LivePost, digest: string | undefined): League {
  const live = league.delivery.live.flatMap((other) => {
    if (other.messageIds.join() !== post.messageIds.join()) return [other];
    return digest === undefined ? [] : [{ ...other, digest }];
  });
  return withDelivery(league, { live });
}
