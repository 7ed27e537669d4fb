// Discord's documented limits. Each check lists what a body gets wrong.

const over = (what, size, limit) => (size > limit ? [`${what}: ${size} is over ${limit}`] : []);
const within = (what, text, limit) => (text ? over(what, text.length, limit) : [`${what} is empty`]);
/** The bot clips as a last resort, which a test should notice as if it had not. */
const unclipped = (what, text = "", limit) => over(what, text.length + (text.endsWith("…") ? 2 : 0), limit);

function selectFaults({ placeholder, options, max_values = 1 }) {
  return [
    ...over("placeholder", placeholder?.length, 150),
    ...(options.length ? over("options", options.length, 25) : ["a select has no options"]),
    ...over("max_values", max_values, options.length),
    ...over("repeated values", options.length - new Set(options.map(({ value }) => value)).size, 0),
    ...options.flatMap(({ value, label, description }) => [
      ...within("option value", value, 100),
      ...within("option label", label, 100),
      ...unclipped("option description", description, 100),
    ]),
  ];
}

export function messageFaults(
  { content, embeds = [], components = [], allowed_mentions: mentions, nonce, attachments = [] },
  files = [],
) {
  const buttons = components.flatMap((row) => row.components);
  return [
    ...(content || embeds.length || files.length ? [] : ["the message is empty"]),
    ...unclipped("content", content, 2000),
    ...over("embeds", embeds.length, 10),
    ...embeds.flatMap((embed) => unclipped("embed description", embed.description, 4096)),
    ...over("embed text", embeds.map((embed) => embed.description).join("").length, 6000),
    ...over("rows", components.length, 5),
    ...components.flatMap((row) => over("buttons in a row", row.components.length, 5)),
    ...buttons.flatMap((button) => [
      ...within("custom_id", button.custom_id, 100),
      ...(button.options ? selectFaults(button) : within("label", button.label, 80)),
    ]),
    ...over("repeated custom_ids", buttons.length - new Set(buttons.map((button) => button.custom_id)).size, 0),
    ...(mentions?.parse?.length === 0 ? [] : ["allowed_mentions would let anything ping"]),
    ...over("user mentions", mentions?.users?.length, 100),
    ...over("role mentions", mentions?.roles?.length, 100),
    ...over("nonce", nonce?.length, 25),
    ...files.flatMap((file) => over("file", file.data.length, 10 * 2 ** 20)),
    ...attachments.flatMap((attachment) => over("alt text", attachment.description?.length, 1024)),
  ];
}

export function modalFaults({ custom_id, title, components }) {
  return [
    ...within("modal id", custom_id, 100),
    ...within("modal title", title, 45),
    ...over("modal components", components.length, 5),
    ...components.flatMap(({ label, component }) => [
      ...within("field label", label, 45),
      ...over("placeholder", component.placeholder?.length, 100),
      ...over("prefilled text", component.value?.length, 4000),
    ]),
  ];
}

export function choiceFaults(choices = []) {
  return [
    ...over("choices", choices.length, 25),
    ...choices
      .flatMap((choice) => [choice.name, String(choice.value), ...Object.values(choice.name_localizations ?? {})])
      .flatMap((text) => within("choice", text, 100)),
  ];
}

const longest = (entry, field) =>
  Math.max(
    ...[entry[field] ?? "", ...Object.values(entry[`${field}_localizations`] ?? {})].map((text) => String(text).length),
  );

/** Counts each field's longest translation. */
export function commandSize(entry) {
  const own = longest(entry, "name") + longest(entry, "description") + longest(entry, "value");
  return [...(entry.options ?? []), ...(entry.choices ?? [])].reduce((sum, child) => sum + commandSize(child), own);
}

function entryFaults(entry) {
  const options = entry.options ?? [];
  const misplaced = options.some((option, index) => option.required && index > 0 && !options[index - 1].required);
  return [
    ...(/^[-_a-z0-9]{1,32}$/.test(entry.name) ? [] : [`bad name ${entry.name}`]),
    ...over(`description of ${entry.name}`, longest(entry, "description"), 100),
    ...over(`options of ${entry.name}`, options.length, 25),
    ...(misplaced ? [`${entry.name} has a required option after an optional one`] : []),
    ...(entry.autocomplete && entry.choices ? [`${entry.name} has both choices and autocomplete`] : []),
    ...choiceFaults(entry.choices),
    ...options.flatMap(entryFaults),
  ];
}

export const commandFaults = (commands) =>
  commands.flatMap((command) => [...entryFaults(command), ...over(`/${command.name}`, commandSize(command), 8000)]);
