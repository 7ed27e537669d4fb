import { RESTJSONErrorCodes as Code, DiscordAPIError, RateLimitError } from "discord.js";
import { PostFailure } from "../announcer/poster.js";
import type { ChannelFault } from "../league/model/delivery.js";
import { RateLimited } from "./rate-limits.js";

const REASONS: Record<string, ChannelFault["reason"]> = {
  [Code.UnknownChannel]: "channel-gone",
  [Code.UnknownGuild]: "channel-gone",
  [Code.UnknownMessage]: "channel-gone",
  [Code.MissingAccess]: "no-permission",
  [Code.MissingPermissions]: "no-permission",
  [Code.CannotSendMessagesInNonTextChannel]: "wrong-channel",
  [Code.InvalidActionOnArchivedThread]: "thread-locked",
  [Code.ThreadLocked]: "thread-locked",
  [Code.MaximumActiveThreads]: "too-many-threads",
  [Code.MaximumActiveAnnouncementThreads]: "too-many-threads",
  [Code.MessageWasBlockedByAutomaticModeration]: "blocked",
  [Code.TitleWasBlockedByAutomaticModeration]: "blocked",
};

/** Only a rate limit or Discord's own refusal is certain. After any other error, the request may have gone through. */
export function asPostFailure(cause: unknown): PostFailure {
  if (cause instanceof PostFailure) return cause;
  if (cause instanceof RateLimitError) return new PostFailure({ reason: "rate-limited" }, { waitMs: cause.retryAfter });
  // The wait is left out, since the transport times a ban itself and may find it over at any moment.
  if (cause instanceof RateLimited && cause.scope === "address") return new PostFailure({ reason: "banned" });
  if (cause instanceof RateLimited) return new PostFailure({ reason: "rate-limited" }, { waitMs: cause.waitMs });
  const refused = cause instanceof DiscordAPIError && cause.status !== 401;
  return new PostFailure({ reason: refused ? (REASONS[cause.code] ?? "rejected") : "unreachable" }, { cause });
}

export const faultOf = (error: unknown): ChannelFault => asPostFailure(error).fault;

/** The request had no clear answer, so it may or may not have had an effect. */
export const isInDoubt = (error: unknown): boolean => faultOf(error).reason === "unreachable";

export const isRefusal = (error: unknown, ...codes: Code[]): boolean =>
  error instanceof DiscordAPIError && codes.some((code) => code === error.code);

/** Discord would not take this message, but may take another in the same place. */
export const isTurnedDown = (error: unknown): boolean =>
  error instanceof DiscordAPIError && error.status !== 401 && error.status !== 404;
