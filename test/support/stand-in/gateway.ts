import { WebSocketServer } from "ws";
import { BOT } from "./world.js";

const [DISPATCH, HEARTBEAT, IDENTIFY, RESUME, INVALID_SESSION, HELLO, HEARTBEAT_ACK] = [0, 1, 2, 6, 9, 10, 11];

export class Gateway {
  sessions = new Map();
  url = "";
  /** What Discord says of the day's logins. Only a test changes it, since its days pass in seconds. */
  loginsLeft = 1000;
  loginsResetMs = 0;
  logins = 0;
  /** How many of the next connections are answered with 503. */
  refusals = 0;
  /** The address for resuming answers 503, while the main one is well. */
  isResumeDown = false;
  /** The path of each attempt to connect. */
  attempts = [];

  constructor(
    server,
    private world,
  ) {
    const verifyClient = ({ req }, decide) => {
      const [path] = req.url.split("?");
      this.attempts.push(path);
      decide(this.refusals-- <= 0 && !(this.isResumeDown && path === "/resume"), 503);
    };
    this.sockets = new WebSocketServer({ server, verifyClient }).on("connection", (socket) => {
      socket.on("error", () => undefined).on("message", (frame) => this.receive(socket, JSON.parse(frame)));
      socket.send(JSON.stringify({ op: HELLO, d: { heartbeat_interval: 45_000 } }));
    });
  }

  get connected() {
    return [...this.sessions.values()].filter(({ socket }) => socket.readyState === socket.OPEN).length;
  }

  /** To every session whose shard holds the server. One that is disconnected gets it on resuming. */
  dispatch(guildId, name, data) {
    for (const session of this.sessions.values()) if (serves(session, guildId)) send(session, name, data);
  }

  /** Unless `resumable`, the bot has to identify again. */
  drop(resumable = true) {
    if (!resumable) this.sessions.clear();
    for (const socket of this.sockets.clients) socket.terminate();
  }

  private receive(socket, { op, d }) {
    if (op === HEARTBEAT) socket.send(JSON.stringify({ op: HEARTBEAT_ACK }));
    if (op === IDENTIFY) this.identify(socket, d.shard ?? [0, 1]);
    if (op !== RESUME) return;
    const session = this.sessions.get(d.session_id);
    if (!session) return socket.send(JSON.stringify({ op: INVALID_SESSION, d: false }));
    session.socket = socket;
    for (const frame of session.missed.splice(0)) socket.send(frame);
    send(session, "RESUMED", {});
  }

  private identify(socket, shard) {
    this.logins++;
    for (const [id, old] of this.sessions) if (old.socket.readyState !== socket.OPEN) this.sessions.delete(id);
    const session = { socket, shard, sequence: 0, missed: [] };
    const session_id = this.world.newId();
    this.sessions.set(session_id, session);
    const guilds = [...this.world.guilds.values()].filter(({ id }) => serves(session, id));
    const listed = guilds.map(({ id }) => ({ id, unavailable: true }));
    send(session, "READY", {
      v: 10,
      user: BOT,
      application: { id: BOT.id, flags: 0 },
      guilds: listed,
      session_id,
      resume_gateway_url: `${this.url}/resume`,
      shard,
    });
    for (const guild of guilds) send(session, "GUILD_CREATE", this.world.guildPayload(guild));
  }
}

const serves = ({ shard: [id, count] }, guildId) => Number((BigInt(guildId ?? 0) >> 22n) % BigInt(count)) === id;

function send(session, name, data) {
  const frame = JSON.stringify({ op: DISPATCH, t: name, s: ++session.sequence, d: data });
  if (session.socket.readyState === session.socket.OPEN) session.socket.send(frame);
  else session.missed.push(frame);
}
