// An interaction as the gateway sends it, and what it asks for.
import {
  ApplicationCommandOptionType,
  InteractionType,
  MessageFlags,
  PermissionFlagsBits,
  PermissionsBitField,
} from "discord.js";
import { z } from "zod";
import type { Request } from "../chat/chat.js";
import { snowflake } from "../league/model/primitives.js";
import type { Member } from "../league/roster/access.js";
import { memberMention } from "../views/chat/parts/markup.js";
import { THREADS } from "./permissions.js";
import { channelSchema, permissionBits } from "./server-cache.js";

const userSchema = z.object({ id: snowflake, username: z.string(), global_name: z.string().nullish() });
export const guildMemberSchema = z.object({ user: userSchema, nick: z.string().nullish() });

const optionSchema = z.object({
  name: z.string(),
  type: z.number(),
  value: z.union([z.string(), z.number(), z.boolean()]).optional(),
  focused: z.boolean().optional(),
  get options() {
    return z.array(optionSchema).optional();
  },
});

const fieldSchema = z.object({
  custom_id: z.string(),
  value: z.string().nullish(),
  values: z.array(snowflake).optional(),
});

export const interactionSchema = z.object({
  id: snowflake,
  application_id: snowflake,
  token: z.string(),
  type: z.enum(InteractionType),
  locale: z.string().optional(),
  guild_id: snowflake.optional(),
  channel: channelSchema.extend({ id: snowflake, type: z.number().default(0) }).optional(),
  member: guildMemberSchema.extend({ roles: z.array(snowflake), permissions: permissionBits }).optional(),
  message: z.object({ flags: z.number().optional() }).optional(),
  data: z.object({
    name: z.string().optional(),
    options: z.array(optionSchema).optional(),
    custom_id: z.string().optional(),
    values: z.array(z.string()).optional(),
    components: z
      .array(z.object({ component: fieldSchema.optional(), components: z.array(fieldSchema).optional() }))
      .optional(),
    resolved: z
      .object({
        users: z.record(z.string(), userSchema).optional(),
        members: z.record(z.string(), z.object({ nick: z.string().nullish() })).optional(),
        roles: z.record(z.string(), z.object({ name: z.string(), mentionable: z.boolean().optional() })).optional(),
        channels: z.record(z.string(), channelSchema.extend({ permissions: permissionBits.optional() })).optional(),
        attachments: z.record(z.string(), z.object({ url: z.url(), size: z.number() })).optional(),
      })
      .optional(),
  }),
});
export type Interaction = z.infer<typeof interactionSchema>;

export function shownName({ user, nick }: z.infer<typeof guildMemberSchema>): string {
  return nick ?? user.global_name ?? user.username;
}

export function memberOf(member: NonNullable<Interaction["member"]>): Member {
  const managesServer = new PermissionsBitField(BigInt(member.permissions)).has(PermissionFlagsBits.ManageGuild);
  return { id: member.user.id, name: shownName(member), roleIds: member.roles, managesServer };
}

/** The channel that a thread belongs to. The parent of any other channel is only its category. */
export function parentChannelOf({ channel }: Interaction): string | undefined {
  return (channel && THREADS.includes(channel.type) && channel.parent_id) || undefined;
}

export function commandOf({ data }: Interaction): { name: string; values: Record<string, unknown>; focused: string } {
  const names = [data.name];
  let options = data.options ?? [];
  while (options[0] && options[0].type <= ApplicationCommandOptionType.SubcommandGroup) {
    names.push(options[0].name);
    options = options[0].options ?? [];
  }
  const values = options.map(({ name, type, value }) => {
    const file =
      type === ApplicationCommandOptionType.Attachment ? data.resolved?.attachments?.[String(value)] : undefined;
    return [name, file ? { location: file.url, size: file.size } : value];
  });
  return {
    name: names.join(" "),
    values: Object.fromEntries(values),
    focused: options.find(({ focused }) => focused)?.name ?? "",
  };
}

export function requestOf(interaction: Interaction): Request {
  if (interaction.type === InteractionType.ApplicationCommand) return { kind: "command", ...commandOf(interaction) };
  const { data, message } = interaction;
  const fields = (data.components ?? [])
    .flatMap(({ component, components = [] }) => (component ? [component] : components))
    .map(({ custom_id, value, values = [] }) => [custom_id, value ?? values.map(memberMention).join(" ")]);
  if (data.values) fields.push(["chosen", data.values.join(",")]);
  const onPrivateMessage = ((message?.flags ?? 0) & MessageFlags.Ephemeral) !== 0;
  return { kind: "action", id: data.custom_id ?? "", fields: Object.fromEntries(fields), onPrivateMessage };
}
