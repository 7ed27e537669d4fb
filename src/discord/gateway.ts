// Hands the gateway's interactions to the chat.
import { type Client, GatewayDispatchEvents, InteractionType, type REST } from "discord.js";
import { languageOf } from "../base/language.js";
import type { Log } from "../base/log.js";
import { refusal } from "../base/request-problems.js";
import { type Chat, failureReply, type Handled, refusalReply } from "../chat/chat.js";
import type { LeagueStore } from "../store/store.js";
import { textIn } from "../views/text/index.js";
import { directoryOf } from "./directory.js";
import { commandOf, type Interaction, interactionSchema, memberOf, parentChannelOf, requestOf } from "./interaction.js";
import { type Age, InteractionAges } from "./interaction-ages.js";
import { InteractionResponder } from "./responder.js";
import type { ServerCache } from "./server-cache.js";
import type { Transport } from "./transport.js";

export interface GatewayParts {
  client: Client;
  transport: Transport;
  servers: ServerCache;
  chat: Chat;
  store: Pick<LeagueStore, "claim">;
  log: Log;
  onAnswered?: (kind: string, outcome: Handled, seconds: number) => void;
}

/** Returns undefined if another process answers, or if Discord has stopped waiting for an answer. */
async function answer(
  interaction: Interaction,
  age: Age,
  rest: REST,
  { client, transport, servers, chat, store, log }: GatewayParts,
): Promise<Handled | undefined> {
  const language = languageOf(interaction.locale);
  const responder = new InteractionResponder(rest, interaction, textIn(language), age, log);
  const { guild_id: guildId, channel, member } = interaction;
  const origin = guildId &&
    channel &&
    member && {
      guildId,
      channelId: channel.id,
      parentChannelId: parentChannelOf(interaction),
      member: memberOf(member),
      language,
      directory: directoryOf(client.rest, servers, guildId, interaction),
    };

  if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
    const { name, focused, values } = commandOf(interaction);
    await responder.suggest(origin ? await chat.complete(name, focused, values, origin) : []);
    return "done";
  }
  if (!origin) return responder.reply(refusalReply(refusal("serverOnly"), language)).then(() => "refused");
  let claimed: boolean;
  try {
    claimed = await store.claim(interaction.id);
  } catch (error) {
    log.error({ err: error }, "The store is not answering");
    return responder.reply(failureReply(error, language)).then(() => "failed");
  }
  if (!claimed) {
    responder.giveUp();
    return undefined;
  }
  if (await responder.isAwaited(transport.ban.description !== undefined))
    return chat.handle(requestOf(interaction), origin, responder);
  // The member has seen a failure and will try again, so carrying the command out would do it twice.
  if (!transport.ban.description)
    log.warn({ interaction: interaction.id }, "Dropped a command that Discord had given up on");
  return undefined;
}

/** Returns a function that stops listening, and waits for the interactions under way. */
export function listen(parts: GatewayParts): () => Promise<void> {
  const { client, transport, log, onAnswered } = parts;
  const underWay = new Set<Promise<void>>();
  const ages = new InteractionAges(client, transport.clock);
  const rest = transport.newRest("command");
  const onInteraction = (data: unknown, shardId: number): void => {
    const started = performance.now();
    const { data: interaction, error } = interactionSchema.safeParse(data);
    if (!interaction) {
      log.warn({ path: error.issues[0]?.path.join(".") }, "Ignored an interaction of an unknown shape");
      return;
    }
    const handling = answer(interaction, ages.measure(interaction.id, shardId), rest, parts)
      .catch((cause): Handled => {
        if (!transport.ban.description) log.warn({ err: cause }, "Could not answer an interaction");
        return "failed";
      })
      .then((outcome) => {
        underWay.delete(handling);
        if (outcome) onAnswered?.(InteractionType[interaction.type], outcome, (performance.now() - started) / 1000);
      });
    underWay.add(handling);
  };
  client.ws.on(GatewayDispatchEvents.InteractionCreate, onInteraction);
  return async () => {
    client.ws.off(GatewayDispatchEvents.InteractionCreate, onInteraction);
    await Promise.all(underWay);
  };
}
