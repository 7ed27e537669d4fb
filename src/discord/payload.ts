// Messages and forms in Discord's shape.
import { ButtonStyle, ComponentType, MessageFlags, type RawFile, TextInputStyle } from "discord.js";
import { MAX_MEMBERS_PER_TEAM } from "../base/limits.js";
import { clip } from "../base/names.js";
import type { Button } from "../league/delivery.js";
import { type Form, type FormField, MAX_CONTENT, MAX_PANEL, type Message } from "../views/message.js";

const PANEL_COLOUR = 0x2f80ed;
const STYLES = {
  primary: ButtonStyle.Primary,
  secondary: ButtonStyle.Secondary,
  success: ButtonStyle.Success,
  danger: ButtonStyle.Danger,
};

export interface Payload {
  body: object;
  files?: RawFile[];
}

function buttonOf({ id, label, style = "secondary", disabled }: Button): object {
  return { type: ComponentType.Button, custom_id: id, label, style: STYLES[style], disabled };
}

/** Serves for edits too, so it names what is empty. The views keep within the limits; clipping is the last resort. */
export function payloadOf({ content, panel, buttons = [], pings, files }: Message, ephemeral = false): Payload {
  const body = {
    content: clip(content, MAX_CONTENT),
    embeds: panel ? [{ description: clip(panel, MAX_PANEL), color: PANEL_COLOUR }] : [],
    components: buttons.length ? [{ type: ComponentType.ActionRow, components: buttons.map(buttonOf) }] : [],
    allowed_mentions: { parse: [], users: pings?.users ?? [], roles: pings?.roles ?? [] },
    attachments: files?.map(({ name, alt }, index) => ({ id: String(index), filename: name, description: alt })),
    flags: ephemeral ? MessageFlags.Ephemeral : undefined,
  };
  return { body, files: files?.map(({ name, data }) => ({ name, data })) };
}

function inputOf({ id, kind, hint, optional }: FormField): object {
  const common = { custom_id: id, required: !optional, placeholder: hint };
  if (kind === "members")
    return { ...common, type: ComponentType.UserSelect, min_values: 0, max_values: MAX_MEMBERS_PER_TEAM - 1 };
  return {
    ...common,
    type: ComponentType.TextInput,
    style: kind === "line" ? TextInputStyle.Short : TextInputStyle.Paragraph,
  };
}

export function modalOf({ id, title, fields }: Form): object {
  return {
    custom_id: id,
    title,
    components: fields.map((field) => ({ type: ComponentType.Label, label: field.label, component: inputOf(field) })),
  };
}
