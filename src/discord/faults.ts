import { RESTJSONErrorCodes as Code, DiscordAPIError } from "discord.js";
import { PostFailure } from "../announcer/poster.js";
import type { ChannelFault } from "../league/model/delivery.js";

const REASONS: Record<string, ChannelFault["reason"]> = {
  [Code.UnknownChannel]: "channel-gone",
  [Code.UnknownGuild]: "channel-gone",
  [Code.UnknownMessage]: "channel-gone",
  [Code.MissingAccess]: "no-permission",
  [Code.MissingPermissions]: "no-permission",
  [Code.CannotSendMessagesInNonTextChannel]: "wrong-channel",
  [Code.InvalidActionOnArchivedThread]: "thread-locked",
  [Code.ThreadLocked]: "thread-locked",
  [Code.MessageWasBlockedByAutomaticModeration]: "blocked",
  [Code.TitleWasBlockedByAutomaticModeration]: "blocked",
};

/** Only Discord's own refusal is certain. After anything else, the request may have gone through. */
export function asPostFailure(cause: unknown): PostFailure {
  if (cause instanceof PostFailure) return cause;
  const refused = cause instanceof DiscordAPIError && cause.status !== 401;
  return new PostFailure({ reason: refused ? (REASONS[cause.code] ?? "rejected") : "unreachable" }, { cause });
}

export const isRefusal = (error: unknown, ...codes: Code[]): boolean =>
  error instanceof DiscordAPIError && codes.some((code) => code === error.code);
