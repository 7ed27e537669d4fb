// Discord on loopback, for an unmodified discord.js client.
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { Gateway } from "./gateway.js";
import { seen } from "./interaction.js";
import { BAN_PAGE, Refusals } from "./refusals.js";
import { Refused, ROUTES } from "./routes.js";
import { specFaults } from "./spec.js";
import { User } from "./user.js";
import { BOT, FORUM, isListed, isThread, World } from "./world.js";

export const TOKEN = "stand-in.secret.token";

async function bodyOf(request) {
  const bytes = await buffer(request);
  const type = request.headers["content-type"] ?? "";
  if (!type.startsWith("multipart")) return { body: bytes.length ? JSON.parse(bytes) : undefined, files: [] };
  const form = await new Response(bytes, { headers: { "content-type": type } }).formData();
  const body = JSON.parse(form.get("payload_json"));
  const described = (body.data ?? body.message ?? body).attachments ?? [];
  const files = described.map(async ({ id, filename, description }) => ({
    name: filename,
    alt: description,
    data: Buffer.from(await form.get(`files[${id}]`).arrayBuffer()),
  }));
  return { body, files: await Promise.all(files) };
}

export class StandIn {
  world = new World();
  botId = BOT.id;
  shards = 1;
  /** The latest that were registered, anywhere. */
  commands = [];
  serverCommands = new Map();
  interactions = new Map();
  /** Clearing this is how minutes pass. */
  nonces = new Map();
  /** Requests that broke a limit or Discord's description. Every test expects none. */
  violations = [];
  requests = [];
  requestsPerSecond = Number.POSITIVE_INFINITY;
  rateLimited = 0;
  /** A run that is not about speed lifts this, so that a busy machine cannot fail it. */
  answerLimitMs = 3000;
  /** Given a route, may return a status, "lose" (stored, but the answer is lost) or "hang"; or hold the request up. */
  interfere = (_route, _files) => undefined;
  afterAnswer = async () => undefined;
  refusals = new Refusals(this.world);
  private uploads = new Map();
  private recent = [];
  private server = createServer((request, response) =>
    this.serve(request, response).catch((error) => this.crashed(error, request, response)),
  );
  gateway = new Gateway(this.server, this.world);

  async start() {
    this.server.keepAliveTimeout = 120_000;
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.origin = `127.0.0.1:${this.server.address().port}`;
    this.api = `http://${this.origin}/api`;
    this.gateway.url = `ws://${this.origin}`;
    return this;
  }

  stop() {
    this.gateway.drop();
    this.server.closeAllConnections();
    this.server.close();
  }

  user(guild, name, managesServer) {
    return new User(this, guild, name, managesServer);
  }

  host(id, data) {
    this.uploads.set(`/files/${id}`, data);
    return `http://${this.origin}/files/${id}`;
  }

  /** What the bot posted of its own accord: in a forum, in all its threads. */
  posts(channel) {
    return [channel, ...(channel.type === FORUM ? this.threads(channel) : [])]
      .flatMap(({ messages }) => messages.filter((message) => message.author === BOT && !message.webhook_id))
      .map(seen);
  }

  /** The threads in a channel, oldest first. */
  threads(channel) {
    return [...this.world.channels.values()].filter((thread) => isThread(thread) && thread.parent_id === channel.id);
  }

  addChannel(guild, details) {
    const channel = this.world.addChannel(guild, details);
    if (isListed(channel)) this.announce(channel.thread_metadata ? "THREAD_CREATE" : "CHANNEL_CREATE", channel);
    return channel;
  }

  deny(channel, ...permissions) {
    channel.denied = permissions;
    this.announce("CHANNEL_UPDATE", channel);
  }

  /** Takes permissions from a member, where `deny` takes them from the bot. */
  denyMember(member, channel, ...permissions) {
    channel.deniedTo[member.id] = permissions;
    this.announce("CHANNEL_UPDATE", channel);
  }

  archive(thread) {
    thread.thread_metadata.archived = true;
    this.announce("THREAD_UPDATE", thread);
  }

  deleteChannel(channel) {
    this.world.channels.delete(channel.id);
    this.announce("CHANNEL_DELETE", channel);
  }

  /** Discord gives up on the interactions that have no answer yet, as it does after three seconds. */
  expireInteractions() {
    for (const interaction of this.interactions.values()) interaction.expired = !interaction.acknowledged;
  }

  /** With `unavailable`, an outage instead of a removal. */
  leave(guild, unavailable) {
    if (!unavailable) this.world.guilds.delete(guild.id);
    this.gateway.dispatch(guild.id, "GUILD_DELETE", { id: guild.id, unavailable });
  }

  join(guild) {
    this.world.guilds.set(guild.id, guild);
    this.gateway.dispatch(guild.id, "GUILD_CREATE", this.world.guildPayload(guild));
  }

  private announce(event, channel) {
    this.gateway.dispatch(channel.guild_id, event, this.world.channelPayload(channel));
  }

  private serverOf(path) {
    const [, channelId, token] = /^\/(?:channels\/(\d+)|\w+\/\d+\/(t\d+))/.exec(path) ?? [];
    return (this.world.channels.get(channelId) ?? this.interactions.get(token)?.channel)?.guild_id;
  }

  /** Seconds to wait, over a sliding second. */
  private globalWait() {
    const now = performance.now();
    while (this.recent[0] <= now - 1000) this.recent.shift();
    if (this.recent.length >= this.requestsPerSecond) return (this.recent[0] + 1000 - now) / 1000;
    this.recent.push(now);
    return 0;
  }

  private async serve(request, response) {
    const writeHead = (status, headers) =>
      response.writeHead(status, { date: new Date(this.world.now()).toUTCString(), ...headers });
    const reply = (status, json, headers) =>
      writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(json));
    const slowDown = (seconds, global) =>
      reply(
        429,
        { retry_after: seconds, global },
        { "retry-after": String(seconds), ...(global && { "x-ratelimit-global": "true" }) },
      );
    const url = new URL(request.url, this.api);
    const path = decodeURIComponent(url.pathname).replace("/api/v10", "");
    const route = `${request.method} ${path}`;
    this.requests.push(route);
    if (this.uploads.has(path)) return response.end(this.uploads.get(path));
    const { body, files } = await bodyOf(request);

    const { ban } = this.refusals;
    if (ban) {
      ban.refused++;
      this.refusals.onRefused("ban");
      const headers = { "content-type": "text/html", ...(ban.seconds && { "retry-after": String(ban.seconds) }) };
      return writeHead(ban.status, headers).end(BAN_PAGE);
    }
    const isAnswer = /^\/(interactions|webhooks)\//.test(path);
    if (!isAnswer && request.headers.authorization !== `Bot ${TOKEN}`)
      return reply(401, { code: 0, message: "401: Unauthorized" });
    const wait = isAnswer ? 0 : this.globalWait();
    if (wait) this.rateLimited++;
    if (wait) return slowDown(wait, true);
    const interference = await this.interfere(route, files);
    if (interference === "hang") return undefined;
    if (interference === 429) return slowDown(0.02, false);
    if (typeof interference === "number") return reply(interference, { code: 0, message: "Injected" });

    const refusal = this.refusals.find(route, files, this.serverOf(path));
    if (refusal) return reply(refusal.status, refusal.body, refusal.headers);

    this.violations.push(...specFaults(request.method, path, body).map((fault) => `${route}: ${fault}`));
    const [pattern, handle] = ROUTES.find(([candidate]) => candidate.test(route));
    try {
      const answer = handle(this, { body, files, query: url.searchParams }, ...pattern.exec(route).slice(1));
      if (interference === "lose") return response.destroy();
      // Discord does not send a message's files back.
      return answer ? reply(200, answer.files ? { ...answer, files: undefined } : answer) : writeHead(204).end();
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      this.violations.push(...error.faults.map((fault) => `${route}: ${fault}`));
      return reply(error.status, { code: error.code, message: error.faults.join("; ") || "Refused" });
    }
  }

  private crashed(error, request, response) {
    // A bot that is killed in mid-request leaves half a body.
    if (request.complete) this.violations.push(`${request.method} ${request.url}: ${error.stack}`);
    response.destroy();
  }
}
