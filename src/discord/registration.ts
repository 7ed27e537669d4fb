// The slash commands in Discord's shape, and the link that invites the bot.
import {
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  ChannelType,
  InteractionContextType,
  PermissionFlagsBits,
  PermissionsBitField,
} from "discord.js";
import type { Translated } from "../base/language.js";
import type { Catalogue } from "../chat/command.js";
import type { Option } from "../chat/option.js";

const TYPES: Record<Option["type"], ApplicationCommandOptionType> = {
  string: ApplicationCommandOptionType.String,
  integer: ApplicationCommandOptionType.Integer,
  number: ApplicationCommandOptionType.Number,
  boolean: ApplicationCommandOptionType.Boolean,
  user: ApplicationCommandOptionType.User,
  channel: ApplicationCommandOptionType.Channel,
  role: ApplicationCommandOptionType.Role,
  attachment: ApplicationCommandOptionType.Attachment,
};

const CHANNEL_TYPES = [
  ChannelType.GuildText,
  ChannelType.GuildAnnouncement,
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
  ChannelType.GuildForum,
];

const PERMISSIONS = new PermissionsBitField([
  "ViewChannel",
  "SendMessages",
  "CreatePublicThreads",
  "SendMessagesInThreads",
  "ReadMessageHistory",
  "EmbedLinks",
  "AttachFiles",
]);

export function inviteLink(applicationId: string): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${PERMISSIONS.bitfield}`;
}

function describe(name: string, { en, ...others }: Translated): object {
  return { name, description: en, description_localizations: others };
}

function optionOf([name, { type, description, required, choices, min, max, complete }]: [string, Option]): object {
  return {
    ...describe(name, description),
    type: TYPES[type],
    required,
    autocomplete: complete && true,
    choices: choices?.map(({ value, label: { en, ...others } }) => ({ value, name: en, name_localizations: others })),
    channel_types: type === "channel" ? CHANNEL_TYPES : undefined,
    ...(type === "string" ? { max_length: max } : { min_value: min, max_value: max }),
  };
}

/** The subcommands and groups directly under a path of names. An empty path gives the top-level commands. */
function entriesUnder(path: string[], catalogue: Catalogue): object[] {
  const paths = catalogue.commands
    .map(({ name }) => name.split(" "))
    .filter((names) => path.every((name, depth) => names[depth] === name));
  return [...new Set(paths.flatMap((names) => names[path.length] ?? []))].map((name) => {
    const fullName = [...path, name].join(" ");
    const command = catalogue.commands.find((candidate) => candidate.name === fullName);
    const description = command?.description ?? catalogue.groups[fullName];
    if (!description) throw new Error(`The command group "${fullName}" has no description`);
    const placement = path.length
      ? { type: command ? ApplicationCommandOptionType.Subcommand : ApplicationCommandOptionType.SubcommandGroup }
      : {
          contexts: [InteractionContextType.Guild],
          integration_types: [ApplicationIntegrationType.GuildInstall],
          default_member_permissions:
            command || catalogue.playersGroups.includes(name) ? undefined : String(PermissionFlagsBits.ManageGuild),
        };
    const options = command ? Object.entries(command.options).map(optionOf) : entriesUnder([...path, name], catalogue);
    return { ...describe(name, description), ...placement, options };
  });
}

export const commandDefinitions = (catalogue: Catalogue): object[] => entriesUnder([], catalogue);
