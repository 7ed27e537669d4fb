// The REST routes that the bot uses. A handler returns its answer, or throws a refusal.
import { choiceFaults, commandFaults, messageFaults, modalFaults } from "./limits.js";
import { ANNOUNCEMENTS, FORUM, isThread, TEXT, THREAD } from "./world.js";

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

const toSend = (channel) => (isThread(channel) ? "SendMessagesInThreads" : "SendMessages");

function checkMessage({ world }, channel, body, files) {
  if (files.length && !world.allows(channel, "AttachFiles")) throw new Refused(403, 50013);
  check(messageFaults(body, files));
}

function postMessage(discord, { body, files }, id) {
  const channel = channelFor(discord, id, toSend);
  if (channel.type === FORUM) throw new Refused(400, 50008);
  if (channel.thread_metadata?.locked) throw new Refused(403, 160005);
  checkMessage(discord, channel, body, files);
  if (channel.thread_metadata) channel.thread_metadata.archived = false;
  const known = body.enforce_nonce && discord.nonces.get(body.nonce);
  const message = known || discord.world.store(channel, body, { files });
  discord.nonces.set(body.nonce, message);
  return message;
}

const THREAD_TYPES = { [TEXT]: THREAD, [ANNOUNCEMENTS]: 10, [FORUM]: THREAD };

function openThread(discord, { body, files }, id) {
  const { world, gateway } = discord;
  const parent = channelFor(discord, id, ({ type }) => (type === FORUM ? "SendMessages" : "CreatePublicThreads"));
  const type = THREAD_TYPES[parent.type];
  if (!type) throw new Refused(400, 50024);
  check(body.name.length > 100 ? ["the thread's name is too long"] : []);
  if (parent.type === FORUM) checkMessage(discord, parent, body.message, files);
  else check(body.type === type ? [] : ["the thread would not be a public one"]);
  if (parent.flags && !body.applied_tags?.length) throw new Refused(400, 40067);
  const thread = world.addChannel(world.guilds.get(parent.guild_id), {
    type,
    name: body.name.trim(),
    parent_id: id,
    owner_id: discord.botId,
  });
  if (parent.type === FORUM) world.store(thread, body.message, { id: thread.id, files });
  gateway.dispatch(parent.guild_id, "THREAD_CREATE", world.channelPayload(thread));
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

function editMessage(discord, { body, files }, id, messageId) {
  const channel = channelFor(discord, id);
  const message = messageIn(channel, messageId);
  if (channel.thread_metadata?.archived) throw new Refused(400, 50083);
  checkMessage(discord, channel, body, files);
  return Object.assign(message, body, body.attachments && { files }, { edits: message.edits + 1 });
}

function editThread(discord, { body }, id) {
  const thread = channelFor(discord, id);
  if (thread.thread_metadata.locked) throw new Refused(403, 160005);
  thread.thread_metadata.archived = body.archived;
  return discord.world.channelPayload(thread);
}

function threadsWhere({ world }, guildId, wanted) {
  const threads = world.guilds
    .get(guildId)
    .channels.filter((channel) => isThread(channel) && world.channels.has(channel.id) && wanted(channel));
  return { threads: threads.map((thread) => world.channelPayload(thread)), has_more: false };
}

function callback({ interactions, answerLimitMs }, { body: { type, data }, files }, token) {
  const interaction = interactions.get(token);
  if (interaction.acknowledged) throw new Refused(400, 40060);
  if (interaction.expired) throw new Refused(404, 10062);
  if (performance.now() - interaction.sentAt > answerLimitMs) {
    interaction.fail();
    throw new Refused(404, 10062, ["answered after more than 3 s"]);
  }
  if ([6, 7].includes(type) && !interaction.hasMessage) check(["there is no message to update"]);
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

function register(discord, { body }, guildId) {
  check(commandFaults(body));
  if (guildId) discord.serverCommands.set(guildId, body);
  if (body.length) discord.commands = body;
  return body;
}

function gatewayInfo({ gateway, shards }) {
  const { loginsLeft: remaining, loginsResetMs: reset_after } = gateway;
  return {
    url: gateway.url,
    shards,
    session_start_limit: { total: 1000, remaining, reset_after, max_concurrency: 16 },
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
  [/^PUT \/applications\/\d+(?:\/guilds\/(\d+))?\/commands$/, register],
  [/^GET \/applications\/\d+\/guilds\/(\d+)\/commands$/, ({ serverCommands }, _, id) => serverCommands.get(id) ?? []],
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
        channelFor(discord, id, () => "ReadMessageHistory").guild_id,
        (thread) => thread.parent_id === id && thread.thread_metadata.archived,
      ),
  ],
  [/^GET \/guilds\/(\d+)\/members\/search$/, searchMembers],
  [/^GET \/guilds\/(\d+)\/members\/(\d+)$/, member],
];
