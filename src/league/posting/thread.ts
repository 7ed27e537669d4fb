// A thread for each game, opened with its announcement.
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import type { ChannelFault } from "../model/delivery.js";
import { withDelivery, withNotice } from "../model/edit.js";
import { isAnnounced, matchesOf } from "../model/fixtures.js";
import type { Game, Match } from "../model/game.js";
import type { League } from "../model/league.js";
import { resultDueAt } from "../model/times.js";
import { AT_ONCE, type PostKind, postsByItself } from "./kind.js";

/** Notes the games that should get a thread. A tie gets its thread once its teams are known. */
export function wantThreads(league: League, games: readonly Game[], now: Instant): League {
  if (!league.posting.threads) return league;
  const { threads, threadsWanted } = league.delivery;
  const open = new Set(league.games.flatMap((game) => (game.result ? [] : [game.id])));
  const fresh = games.filter(
    (game) => resultDueAt(league, game) > now && !threads.some(({ match }) => match === game.id),
  );
  return withDelivery(league, {
    threadsWanted: [...new Set([...threadsWanted, ...fresh.map(({ id }) => id)])].filter((id) => open.has(id)),
  });
}

function nextWanted(league: League): Match | undefined {
  const { threadsWanted } = league.delivery;
  if (threadsWanted.length === 0 || !league.posting.threads || !postsByItself(league)) return undefined;
  return matchesOf(league).find((match) => !match.result && threadsWanted.includes(match.id));
}

export const thread: PostKind<"thread"> = {
  nextAt: (league) => nextWanted(league) && AT_ONCE,
  subjectAt(league) {
    const match = nextWanted(league);
    return match && { kind: "thread", match: match.id };
  },
  mark: (league, { match }) =>
    withDelivery(league, {
      threadsWanted: league.delivery.threadsWanted.filter((id) => id !== match),
      threadFault: undefined,
    }),
};

/** Threads that Discord refuses are given up. The organisers hear of each cause once. */
export function giveUpThreads(league: League, fault: ChannelFault): League {
  const givenUp = withDelivery(league, { threadsWanted: [], threadFault: fault, outgoingThread: undefined });
  return isSame(league.delivery.threadFault, fault) ? givenUp : withNotice(givenUp, { kind: "no-threads" });
}

/** A new channel may allow what the old one did not, and the notice about the old one may never have gone out. */
export function retryThreads(league: League, now: Instant): League {
  if (!league.delivery.threadFault) return league;
  const announced = league.games.filter(({ matchday }) => isAnnounced(league, matchday));
  return wantThreads(withDelivery(league, { threadFault: undefined }), announced, now);
}

export const matchOfThread = ({ delivery }: League, channelId: string): number | undefined =>
  delivery.threads.find((known) => known.channelId === channelId)?.match;
