// The kinds of option a command can have. A handler's argument types follow from these.
import { z } from "zod";
import type { Translated } from "../base/language.js";
import { clip } from "../base/names.js";
import { refusal } from "../base/request-problems.js";
import { snowflake } from "../league/model/primitives.js";
import type { Context } from "./context.js";

export interface Choice {
  label: string;
  value: string | number;
}

/** Suggests values while a member types. The `others` are unchecked, and may be missing or half typed. */
export type Completer = (
  typed: string,
  others: Record<string, unknown>,
  context: Context,
) => Promise<Choice[]> | Choice[];

export interface Option<Value = unknown> {
  type: "string" | "integer" | "number" | "boolean" | "user" | "channel" | "role" | "attachment";
  description: Translated;
  schema: z.ZodType<Value>;
  required?: true;
  choices?: { value: string; label: Translated }[];
  min?: number;
  max?: number;
  complete?: Completer;
}

export type Options = Record<string, Option>;

export type ValuesOf<Given extends Options> = {
  [Name in keyof Given]: z.infer<Given[Name]["schema"]> | (Given[Name] extends { required: true } ? never : undefined);
};

/** The longest text that Discord lets an option hold. */
export const MAX_OPTION_LENGTH = 6000;
export const MAX_CHOICE_LENGTH = 100;

/** Cuts a suggestion to Discord's limit. Only a long name in emoji exceeds it, and `Leagues.pick` also knows the cut form. */
export const fitChoice = (text: string): string => clip(text, MAX_CHOICE_LENGTH);

export function required<Value>(option: Option<Value>): Option<Value> & { required: true } {
  return { ...option, required: true };
}

export function textOption(
  description: Translated,
  { max = 200, complete }: Pick<Option, "max" | "complete"> = {},
): Option<string> {
  return { type: "string", description, schema: z.string().trim().max(max), max, complete };
}

export function integerOption(description: Translated, min: number, max: number, complete?: Completer): Option<number> {
  return { type: "integer", description, schema: z.int().min(min).max(max), min, max, complete };
}

export function numberOption(description: Translated, min: number, max: number): Option<number> {
  return { type: "number", description, schema: z.number().min(min).max(max), min, max };
}

export function switchOption(description: Translated): Option<boolean> {
  return { type: "boolean", description, schema: z.boolean() };
}

export function choiceOption<Value extends string>(
  description: Translated,
  labels: Translated<Record<Value, string>>,
): Option<Value> {
  const values = Object.keys(labels.en) as Value[];
  const choices = values.map((value) => ({ value, label: { en: labels.en[value], de: labels.de[value] } }));
  return { type: "string", description, schema: z.enum(values), choices };
}

export function idOption(type: "user" | "channel" | "role", description: Translated): Option<string> {
  return { type, description, schema: snowflake };
}

const uploadSchema = z.object({ location: z.string(), size: z.number() });
export type Upload = z.infer<typeof uploadSchema>;

export function fileOption(description: Translated): Option<Upload> {
  return { type: "attachment", description, schema: uploadSchema };
}

function expectedOf({ type, choices, min, max }: Option): string {
  if (choices) return choices.map(({ value }) => value).join(", ");
  if (type === "boolean") return "true, false";
  return max === undefined ? "" : `${min} … ${max}`;
}

export function parseOptions(options: Options, given: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(options).map(([name, option]) => {
    const value = given[name];
    if (value === undefined && option.required) throw refusal("missingOption", { option: name });
    const parsed = option.schema.optional().safeParse(value);
    if (parsed.success) return [name, parsed.data];
    if (option.type === "string" && option.max) throw refusal("optionTooLong", { option: name, limit: option.max });
    throw refusal("badOption", { option: name, typed: String(value), expected: expectedOf(option) });
  });
  return Object.fromEntries(entries);
}
