// Messages and forms in Discord's shape.
import { ButtonStyle, ComponentType, MessageFlags, type RawFile, TextInputStyle } from "discord.js";
import { MAX_MEMBERS_PER_TEAM } from "../base/limits.js";
import { clip } from "../base/names.js";
import type { Button } from "../league/model/delivery.js";
import {
  type Form,
  type FormField,
  MAX_CONTENT,
  MAX_PANEL,
  type Message,
  type Select,
} from "../views/chat/parts/message.js";

const PANEL_COLOUR = 0x2f80ed;
const BUTTONS_PER_ROW = 5;
const MAX_THREAD_NAME = 100;
/** For the labels and descriptions of a select's options. */
const MAX_OPTION_TEXT = 100;
const STYLES = {
  primary: ButtonStyle.Primary,
  secondary: ButtonStyle.Secondary,
  success: ButtonStyle.Success,
  danger: ButtonStyle.Danger,
};

/** Without a type, discord.js copies every byte of the file into a list, which takes half a second for a large one. */
const contentTypeOf = (name: string): string => (name.endsWith(".png") ? "image/png" : "application/octet-stream");

export interface Payload {
  body: object;
  files?: RawFile[];
}

function buttonOf({ id, label, style = "secondary", disabled }: Button): object {
  return { type: ComponentType.Button, custom_id: id, label, style: STYLES[style], disabled };
}

function selectOf({ id, placeholder, options, max = 1 }: Select): object {
  return {
    type: ComponentType.StringSelect,
    custom_id: id,
    placeholder,
    max_values: Math.min(max, options.length),
    options: options.map(({ value, label, description }) => ({
      value,
      label: clip(label, MAX_OPTION_TEXT),
      description: description && clip(description, MAX_OPTION_TEXT),
    })),
  };
}

function rowsOf({ selects = [], buttons = [] }: Message): object[] {
  const rows = selects.map((select) => [selectOf(select)]);
  for (let first = 0; first < buttons.length; first += BUTTONS_PER_ROW)
    rows.push(buttons.slice(first, first + BUTTONS_PER_ROW).map(buttonOf));
  return rows.map((components) => ({ type: ComponentType.ActionRow, components }));
}

/** As Discord would store it, so that the thread is found again by its name. */
export const threadNameOf = (name: string): string => clip(name.replace(/\s+/g, " ").trim(), MAX_THREAD_NAME);

/** Empty fields are sent too, so that an edit clears them. Clipping is a last resort: the views keep the limits. */
export function payloadOf(message: Message, ephemeral = false): Payload {
  const { content, panel, pings, files } = message;
  const body = {
    content: clip(content, MAX_CONTENT),
    embeds: panel ? [{ description: clip(panel, MAX_PANEL), color: PANEL_COLOUR }] : [],
    components: rowsOf(message),
    allowed_mentions: { parse: [], users: pings?.users ?? [], roles: pings?.roles ?? [] },
    attachments: files?.map(({ name, alt }, index) => ({ id: String(index), filename: name, description: alt })),
    flags: ephemeral ? MessageFlags.Ephemeral : undefined,
  };
  return { body, files: files?.map(({ name, data }) => ({ name, data, contentType: contentTypeOf(name) })) };
}

function inputOf({ id, kind, hint, optional, value }: FormField): object {
  const common = { custom_id: id, required: !optional, placeholder: hint };
  if (kind === "members")
    return { ...common, type: ComponentType.UserSelect, min_values: 0, max_values: MAX_MEMBERS_PER_TEAM - 1 };
  return {
    ...common,
    type: ComponentType.TextInput,
    value: value || undefined,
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
