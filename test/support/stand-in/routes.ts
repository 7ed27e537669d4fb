// The REST routes that the bot uses. A handler returns its answer, or throws a refusal.
import { choiceFaults, commandFaults, messageFaults, modalFaults } from "./limits.js";
import { FORUM, THREAD } from "./world.js";

export class Refused extends Error {
  constructor(
    readonly status,
    readonly code,
    readonly faults = [],
  ) {
    super(`${status} ${code}`);
  }
}

function check(faults) {
  if (faults.length) throw new Refused(400, 50035, faults);
}

function channelFor({ world }, id, permission) {
  const channel = world.channels.get(id);
  if (!channel || (channel.parent_id && !world.channels.has(channel.parent_id))) throw new Refused(404, 10003);
  if (!world.guilds.has(channel.guild_id) || !world.allows(channel, "ViewChannel")) throw new Refused(403, 50001);
  if (permission && !world.allows(channel, permission(channel))) throw new Refused(403, 50013);
  return channel;
}

const toSend = (channel) => (channel.type === THREAD ? "SendMessagesInThreads" : "SendMessages");

function postMessage(discord, { body }, id) {
  const channel = channelFor(discord, id, toSend);
  if (channel.type === FORUM) throw new Refused(400, 50008);
  if (channel.thread_metadata?.locked) throw new Refused(403, 160005);
  check(messageFaults(body));
  if (channel.thread_metadata) channel.thread_metadata.archived = false;
  const known = body.enforce_nonce && discord.nonces.get(body.nonce);
  const message = known || discord.world.store(channel, body);
  discord.nonces.set(body.nonce, message);
  return message;
}

function openThread(discord, { body }, id) {
  const { world, gateway } = discord;
  const forum = channelFor(discord, id, toSend);
  check([...messageFaults(body.message), ...(body.name.length > 100 ? ["the thread's name is too long"] : [])]);
  if (forum.flags && !body.applied_tags?.length) throw new Refused(400, 40067);
  const thread = world.addChannel(world.guilds.get(forum.guild_id), {
    type: THREAD,
    name: body.name,
    parent_id: id,
    owner_id: discord.botId,
  });
  world.store(thread, body.message, { id: thread.id });
  gateway.dispatch(forum.guild_id, "THREAD_CREATE", world.channelPayload(thread));
  return world.channelPayload(thread);
}

function readMessages(discord, { query }, id) {
  const channel = channelFor(discord, id);
  if (!discord.world.allows(channel, "ReadMessageHistory")) return [];
  const later = channel.messages.filter((message) => !message.flags && BigInt(message.id) > BigInt(query.get("after")));
  return later
    .slice(0, Number(query.get("limit")))
    .map(({ nonce, files, ...message }) => message)
    .reverse();
}

function messageIn(channel, messageId) {
  const message = channel.messages.find((candidate) => candidate.id === messageId);
  if (!message) throw new Refused(404, 10008);
  return message;
}

function editMessage(discord, { body }, id, messageId) {
  const channel = channelFor(discord, id);
  const message = messageIn(channel, messageId);
  if (channel.thread_metadata?.archived) throw new Refused(400, 50083);
  check(messageFaults(body));
  return Object.assign(message, body, { edits: message.edits + 1 });
}

function editThread(discord, { body }, id) {
  const thread = channelFor(discord, id);
  if (thread.thread_metadata.locked) throw new Refused(403, 160005);
  thread.thread_metadata.archived = body.archived;
  return discord.world.channelPayload(thread);
}

function threadsWhere({ world }, guildId, wanted) {
  const threads = world.guilds.get(guildId).channels.filter((channel) => channel.type === THREAD && wanted(channel));
  return { threads: threads.map((thread) => world.channelPayload(thread)), has_more: false };
}

function callback({ interactions }, { body: { type, data }, files }, token) {
  const interaction = interactions.get(token);
  if (interaction.acknowledged) throw new Refused(400, 40060);
  if (performance.now() - interaction.sentAt > 3000) throw new Refused(404, 10062, ["answered after more than 3 s"]);
  check(
    type === 9
      ? modalFaults(data)
      : type === 8
        ? choiceFaults(data.choices)
        : type === 4 || type === 7
          ? messageFaults(data, files)
          : [],
  );
  interaction.acknowledge(type, data, files);
}

function followUp(how) {
  return ({ interactions }, { body, files }, token) => {
    const interaction = interactions.get(token);
    if (!interaction.acknowledged) throw new Refused(404, 10015, ["a follow-up came before the first answer"]);
    check(messageFaults(body, files));
    return interaction[how](body, files);
  };
}

function register(discord, { body }) {
  check(commandFaults(body));
  discord.commands = body;
  return body;
}

function gatewayInfo({ gateway, shards }) {
  return {
    url: gateway.url,
    shards,
    session_start_limit: { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 16 },
  };
}

function member({ world }, _, guildId, id) {
  const found = world.guilds.get(guildId).members.find(({ user }) => user.id === id);
  if (!found) throw new Refused(404, 10007);
  return found;
}

function searchMembers({ world }, { query }, guildId) {
  return world.guilds
    .get(guildId)
    .members.filter(({ user }) => user.username.startsWith(query.get("query").toLowerCase()));
}

export const ROUTES = [
  [/^GET \/gateway\/bot$/, gatewayInfo],
  [/^PUT \/applications\/\d+(?:\/guilds\/\d+)?\/commands$/, register],
  [/^POST \/interactions\/\d+\/(\w+)\/callback$/, callback],
  [/^PATCH \/webhooks\/\d+\/(\w+)\/messages\/@original$/, followUp("editOriginal")],
  [/^POST \/webhooks\/\d+\/(\w+)$/, followUp("followUp")],
  [/^GET \/channels\/(\d+)$/, (discord, _, id) => discord.world.channelPayload(channelFor(discord, id))],
  [/^PATCH \/channels\/(\d+)$/, editThread],
  [/^POST \/channels\/(\d+)\/messages$/, postMessage],
  [/^GET \/channels\/(\d+)\/messages$/, readMessages],
  [
    /^GET \/channels\/(\d+)\/messages\/(\d+)$/,
    (discord, _, id, messageId) =>
      messageIn(
        channelFor(discord, id, () => "ReadMessageHistory"),
        messageId,
      ),
  ],
  [/^PATCH \/channels\/(\d+)\/messages\/(\d+)$/, editMessage],
  [/^POST \/channels\/(\d+)\/threads$/, openThread],
  [
    /^GET \/guilds\/(\d+)\/threads\/active$/,
    (discord, _, id) => threadsWhere(discord, id, (thread) => !thread.thread_metadata.archived),
  ],
  [
    /^GET \/channels\/(\d+)\/threads\/archived\/public$/,
    (discord, _, id) =>
      threadsWhere(
        discord,
        channelFor(discord, id).guild_id,
        (thread) => thread.parent_id === id && thread.thread_metadata.archived,
      ),
  ],
  [/^GET \/guilds\/(\d+)\/members\/search$/, searchMembers],
  [/^GET \/guilds\/(\d+)\/members\/(\d+)$/, member],
];
