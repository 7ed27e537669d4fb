// What keeps a league's posts from going out.
import type { StorageFault } from "../../base/failure.js";
import type { Instant } from "../../base/time.js";
import type { ChannelFault } from "../../league/model/delivery.js";
import type { League } from "../../league/model/league.js";
import type { Text } from "../text/index.js";
import { channelMention, lines, relativeTime } from "./parts/markup.js";

/** What a check of the channel and the store finds now. Earlier failures are stored in the league. */
export interface Hindrances {
  channel?: ChannelFault;
  storage?: StorageFault;
  editsWaitUntil?: Instant;
  threadsWaitUntil?: Instant;
}

function permissionNames({ missing = [] }: ChannelFault, { league }: Text): string {
  const names: Record<string, string> = league.permissions;
  return missing.map((permission) => names[permission] ?? permission).join(", ");
}

export function faultReason(fault: ChannelFault, text: Text): string {
  const lacking = permissionNames(fault, text);
  return text.league.faults[fault.reason] + (lacking && ` ${text.league.missing(lacking)}`);
}

export function faultText(fault: ChannelFault, channelId: string, text: Text): string {
  return `⚠️ ${text.league.cannotPost(channelMention(channelId), faultReason(fault, text))}`;
}

export function threadFaultText(fault: ChannelFault, text: Text): string {
  const needsPermission = fault.reason === "no-permission" || fault.reason === "wrong-channel";
  return needsPermission
    ? text.posts.noThreadsWhy(permissionNames(fault, text))
    : text.posts.threadsRefused(faultReason(fault, text));
}

export function hindranceLines({ delivery, channelId, posting }: League, now: Hindrances, text: Text): string {
  const { failure, threadFault } = delivery;
  const fault = now.channel ?? failure;
  return lines(
    now.storage && `⚠️ ${text.league.cannotSave(text.league.storageFaults[now.storage])}`,
    fault && faultText(fault, channelId, text),
    failure && text.league.failingSince(relativeTime(failure.since)),
    !fault && posting.threads && threadFault && `⚠️ ${threadFaultText(threadFault, text)}`,
    !!now.editsWaitUntil && `⏳ ${text.league.editsWait(relativeTime(now.editsWaitUntil))}`,
    !!now.threadsWaitUntil && `⏳ ${text.league.threadsWait(relativeTime(now.threadsWaitUntil))}`,
  );
}
