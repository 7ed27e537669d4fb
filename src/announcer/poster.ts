import type { ChannelFault, LivePost, Outgoing, Part } from "../league/model/delivery.js";
import type { Attachment } from "../views/chat/parts/message.js";

/** Where a post's messages are. In a forum, the channel is the thread that its first message opened. */
export type SentPost = Pick<LivePost, "channelId" | "messageIds">;

export type PicturePost = Pick<Outgoing, "channelId" | "title" | "parts" | "nonce">;

/** `unknown` during an outage, and for a server that another process serves. */
export type Presence = "present" | "absent" | "unknown";

/** With any reason but `unreachable`, the message was certainly not stored. */
export class PostFailure extends Error {
  /** How long Discord has asked to wait. */
  readonly waitMs?: number;

  constructor(
    readonly fault: ChannelFault,
    options?: ErrorOptions & { waitMs?: number },
  ) {
    super(fault.reason, options);
    this.waitMs = options?.waitMs;
  }
}

/** Sends and edits posts, in Discord or in the sandbox. Its methods fail with a `PostFailure`. */
export interface Poster {
  presenceIn(guildId: string): Presence;
  /** Why posting would fail, judged without posting. `thorough` also requires the permission to read old messages. */
  faultIn(guildId: string, channelId: string, thorough?: boolean): Promise<ChannelFault | undefined>;
  /** Asks Discord itself, since the gateway may not have told yet that the channel is gone or hidden. */
  requireChannel(channelId: string): Promise<void>;
  /** An id older than anything that is sent to the channel from now on. */
  cursorIn(guildId: string, channelId: string): string;
  /** The post's opening messages that are in the channel already. */
  find(guildId: string, post: Outgoing): Promise<SentPost>;
  /** Sends the post's next message after those in `sent`. Where files are not allowed, it goes without them. */
  sendNext(guildId: string, post: Outgoing, sent: SentPost, files?: Attachment[]): Promise<SentPost>;
  /** Keeps a member's picture in a message of the bot's own, since the link to an upload expires. */
  keepPicture(guildId: string, post: PicturePost, picture: Attachment): Promise<SentPost>;
  /** The message keeps its files unless `files` is given. */
  edit(guildId: string, channelId: string, messageId: string, part: Part, files?: Attachment[]): Promise<void>;
  /** In a forum, `sendNext` opens a thread for each post, and `openThread` is refused. */
  isForum(guildId: string, channelId: string): boolean;
  /** Why opening a thread in the channel or writing to it would fail, judged without trying. */
  threadFaultIn(guildId: string, channelId: string): Promise<ChannelFault | undefined>;
  /** The id of the bot's own thread of this name that is newer than the id `after`. It is opened if there is none. */
  openThread(guildId: string, channelId: string, name: string, after: string): Promise<string>;
}

/** Each message of a post opens with a line of its own, by which it is found again. */
export const headingOf = (content: string): string => content.split("\n", 1)[0]?.trim() ?? "";
