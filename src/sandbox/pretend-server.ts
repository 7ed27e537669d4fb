// The sandbox's server: whoever is named exists.
import { readFile } from "node:fs/promises";
import { nameKey } from "../base/names.js";
import type { Directory } from "../chat/context.js";
import type { Member } from "../league/roster/access.js";

export const GUILD_ID = "1";

type Kind = "member" | "role" | "channel";

export class PretendServer implements Directory {
  private readonly known: { id: string; kind: Kind; name: string }[] = [];
  readonly you = this.idOf("member", "You");
  readonly channelId = this.idOf("channel", "general");

  idOf(kind: Kind, name: string): string {
    if (kind === "role" && name === "everyone") return GUILD_ID;
    const found = this.known.find((entry) => entry.kind === kind && nameKey(entry.name) === nameKey(name));
    if (found) return found.id;
    const id = String(1000 + this.known.length);
    this.known.push({ id, kind, name });
    return id;
  }

  nameOf(id: string): string | undefined {
    return this.known.find((entry) => entry.id === id)?.name;
  }

  namesOf(wanted: Kind): string[] {
    return this.known.filter(({ kind }) => kind === wanted).map(({ name }) => name);
  }

  /** Only "You" may manage the server. */
  member(name: string, roles: readonly string[] = []): Member {
    const id = this.idOf("member", name);
    return {
      id,
      name: this.nameOf(id) ?? name,
      roleIds: roles.map((role) => this.idOf("role", role)),
      managesServer: id === this.you,
    };
  }

  /** As Discord's own input box does: `@Ann` becomes a member's mention, and here `@&Reds` a role's. */
  withMentions(typed: string): string {
    return typed.replace(
      /(?<![\p{L}\p{N}<])@(?!everyone\b|here\b)(&?)([\p{L}\p{N}_]+)/gu,
      (_, role: string, name: string) => `<@${role}${this.idOf(role ? "role" : "member", name)}>`,
    );
  }

  memberName = async (id: string): Promise<string | undefined> => this.nameOf(id);
  findMember = async (name: string): Promise<string> => this.idOf("member", name);
  role = (id: string): { name: string; pingable: boolean } => ({ name: this.nameOf(id) ?? id, pingable: true });
  mayPostIn = async (): Promise<boolean> => true;
  read = ({ location }: { location: string }): Promise<Buffer> => readFile(location);
}
