import type { PicturePost, Poster, Presence, SentPost } from "../announcer/poster.js";
import { itemAt } from "../base/lists.js";
import type { Outgoing, Part } from "../league/model/delivery.js";
import type { Attachment } from "../views/chat/parts/message.js";
import type { SandboxWords } from "../views/text/sandbox.js";
import type { PretendServer } from "./pretend-server.js";
import type { Screen } from "./screen.js";

/** Posts to the terminal, which never refuses and never loses a message. */
export class ScreenPoster implements Poster {
  private sent = 0;

  constructor(
    private readonly screen: Screen,
    private readonly server: PretendServer,
    private readonly words: SandboxWords,
  ) {}

  presenceIn = (): Presence => "present";
  faultIn = async (): Promise<undefined> => undefined;
  requireChannel = async (): Promise<void> => undefined;
  isForum = (): boolean => false;
  threadFaultIn = async (): Promise<undefined> => undefined;
  openThread = async (_: string, __: string, name: string): Promise<string> => this.server.idOf("channel", name);
  cursorIn = (): string => String(this.sent);
  find = async (_: string, { channelId }: Outgoing): Promise<SentPost> => ({ channelId, messageIds: [] });

  async sendNext(
    _: string,
    post: PicturePost,
    { channelId, messageIds }: SentPost,
    files?: Attachment[],
  ): Promise<SentPost> {
    const heading = this.words.posted(this.server.nameOf(channelId) ?? "");
    this.screen.show(heading, { ...itemAt(post.parts, messageIds.length), files }, false);
    return { channelId, messageIds: [...messageIds, String(++this.sent)] };
  }

  keepPicture = (guildId: string, post: PicturePost, picture: Attachment): Promise<SentPost> =>
    this.sendNext(guildId, post, { channelId: post.channelId, messageIds: [] }, [picture]);

  async edit(_: string, channelId: string, __: string, part: Part, files?: Attachment[]): Promise<void> {
    const heading = this.words.edited(this.server.nameOf(channelId) ?? "");
    // In Discord, an edit notifies nobody.
    this.screen.show(heading, { ...part, files, pings: undefined }, false);
  }
}
