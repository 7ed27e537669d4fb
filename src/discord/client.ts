import {
  Client,
  Events,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  RESTEvents,
} from "discord.js";
import type { Log } from "../base/log.js";
import type { Transport } from "./transport.js";

type PacketHandler = (packet: GatewayDispatchPayload | undefined, shard: unknown) => boolean;

/**
 * Hides all events but Ready from discord.js; `ServerCache` keeps what the bot needs. The library's own objects for
 * servers would be a third of the heap, and so of the time for which each full garbage collection holds commands up.
 */
function keepFromBuildingObjects(client: Client): void {
  const events = client.ws as unknown as { handlePacket: PacketHandler };
  const handle = events.handlePacket.bind(events);
  events.handlePacket = (packet, shard) =>
    packet?.t === GatewayDispatchEvents.Ready && handle({ ...packet, d: { ...packet.d, guilds: [] } }, shard);
}

export function newClient(transport: Transport, log: Log): Client {
  const { token, shardIds, shardCount } = transport.connection;
  const client: Client = new Client({
    intents: [GatewayIntentBits.Guilds],
    ...(shardCount ? { shardCount, ...(shardIds && { shards: shardIds }) } : { shards: "auto" }),
    rest: transport.optionsFor("command"),
  });
  keepFromBuildingObjects(client);
  // discord.js forgets the token after one 401, even a stray one. A token that is really gone closes the gateway.
  client.rest.on(RESTEvents.Response, (_, { status }) => {
    if (status === 401) setTimeout(() => client.rest.setToken(token), 1000).unref();
  });
  client.on(Events.Error, (error) => log.error({ err: error }, "Discord client error"));
  return client;
}
