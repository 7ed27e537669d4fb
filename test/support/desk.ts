// The real commands and announcer without Discord, disk or pictures: quick enough for tables and random seasons.
import { hash } from "node:crypto";
import { serialize } from "node:v8";
import { expect } from "vitest";
import { catalogue } from "../../commands/index.js";
import { Announcer } from "../../src/announcer/announcer.js";
import { seededRandom } from "../../src/base/random.js";
import { Chat } from "../../src/chat/chat.js";
import { summaryOf } from "../../src/league/summary.js";
import { Planner } from "../../src/solvers/rounds/planner.js";
import { dateGames } from "../../src/solvers/timetable/dates/date-games.js";
import { placeGames } from "../../src/solvers/timetable/timetabler.js";
import { checkDocument } from "../../src/store/document.js";
import { keyText } from "../../src/store/store.js";
import { recordingLog } from "./scratch.js";

/** The same request gets the same answer, and many tests begin with the same league. So each search is run once. */
function searchingOnce(search) {
  const outcomes = new Map();
  return async (request) => {
    const key = hash("sha1", serialize(request));
    if (!outcomes.has(key)) outcomes.set(key, await search(request));
    return structuredClone(outcomes.get(key));
  };
}

const rounds = new Planner();
const planner = {
  plan: searchingOnce((request) => rounds.plan(request)),
  catchUp: searchingOnce((request) => rounds.catchUp(request)),
};
const timetabler = { place: searchingOnce(placeGames), date: searchingOnce(dateGames) };
const painter = { draw: async () => ({ reason: "busy" }) };
const pages = { addressOf: async (key) => `http://localhost/${key}` };
const directory = {
  memberName: async (id) => `Member ${id}`,
  findMember: async () => undefined,
  role: (id) => ({ name: `Role ${id}`, pingable: true }),
  mayPostIn: async () => true,
  read: async ({ location }) => Buffer.from(location),
};

/** For a file option. The desk keeps a file's text where Discord keeps its address. */
export const fileOf = (...lines) => ({ location: lines.join("\n"), size: lines.join("\n").length });

export const memberOf = (id, more = {}) => ({
  id: String(id),
  name: `Member ${id}`,
  roleIds: [],
  managesServer: false,
  guildId: "1",
  ...more,
});

const originOf = (member) => ({ guildId: member.guildId, channelId: "2", member, language: "en", directory });

/** Creates the leagues, and so organises them. */
export const BOSS = memberOf(3);

/** Like the real stores, it keeps only documents that could be read back. */
function storeIn(documents) {
  const keep = async (league) => documents.set(keyText(league), await checkDocument(league)).get(keyText(league));
  return {
    list: async (guildId) => [...documents.values()].filter((league) => league.guildId === guildId).map(summaryOf),
    troubles: async () => [],
    hold: () => () => undefined,
    ping: async () => undefined,
    get: async (key) => documents.get(keyText(key)),
    create: async (league) => keep(league),
    async update(key, change) {
      const before = documents.get(keyText(key));
      const after = await change(before);
      return after === before ? before : keep(after);
    },
    delete: async (key) => documents.delete(keyText(key)),
    unlessBusy: (_, work) => work(),
  };
}

function posterInto(posts) {
  return {
    presenceIn: () => "present",
    faultIn: async () => undefined,
    threadFaultIn: async () => undefined,
    isForum: () => true,
    cursorIn: () => String(posts.length),
    edit: async (_, __, id, part) => Object.assign(posts[id - 1] ?? {}, { edited: part }),
    async keepPicture(_, { channelId, parts }, picture) {
      return { channelId, messageIds: [String(posts.push({ subject: { kind: "proof" }, ...parts[0], picture }))] };
    },
    async sendNext(_, { subject, parts }, { channelId, messageIds }) {
      posts.push({ subject, ...parts[messageIds.length] });
      return { channelId, messageIds: [...messageIds, String(posts.length)] };
    },
  };
}

export class Desk {
  posts = [];
  log = recordingLog();

  constructor(
    public now = Date.parse("2027-01-04T09:00Z"),
    private documents = new Map(),
  ) {
    this.store = storeIn(documents);
    const parts = { store: this.store, poster: posterInto(this.posts), painter, log: this.log };
    const clock = () => this.now;
    this.announcer = new Announcer({ ...parts, clock, planner, timetabler, random: seededRandom(1) });
    const services = {
      ...parts,
      clock,
      random: seededRandom(1),
      pages,
      planner,
      timetabler,
      announcer: this.announcer,
      defaultTimezone: "UTC",
    };
    this.chat = new Chat(catalogue, services);
  }

  /** The same leagues at the same time, to go on with separately. */
  copy() {
    return new Desk(this.now, new Map(this.documents));
  }

  /** Changes the newest league behind the bot's back. */
  rewrite(change) {
    return this.store.update(this.league, change);
  }

  /** The newest. */
  get league() {
    return [...this.documents.values()].at(-1);
  }

  game(id) {
    return this.league.games.find((game) => game.id === id);
  }

  async at(time) {
    this.now = new Date(time).getTime();
    for (const league of this.documents.values()) await this.announcer.deliver(league);
    expect(this.log.errors).toEqual([]);
  }

  run(member, path, values = {}) {
    return this.send(member, { kind: "command", name: path.slice(1), values });
  }

  press(member, id, fields = {}) {
    return this.send(member, { kind: "action", id, fields, onPrivateMessage: false });
  }

  /** The suggestions for an option. */
  suggest(member, path, focused, values = {}) {
    return this.chat.complete(path.slice(1), focused, values, originOf(member));
  }

  /** For a command that has to work. */
  async must(member, path, values) {
    const reply = await this.run(member, path, values);
    if (reply.isRefused) throw new Error(`${path} was refused: ${reply.content}`);
    return reply;
  }

  /** By default, round 1 is on Tuesday 5 January 2027 at 19:30 UTC. */
  create(options) {
    return this.must(BOSS, "/league create", { name: "Cup", days: "tue", time: "19:30", ...options });
  }

  private async send(member, request) {
    let reply;
    const postCount = this.posts.length;
    const handled = await this.chat.handle(request, originOf(member), {
      working: async () => undefined,
      reply: async (given) => {
        reply = given;
      },
    });
    await this.announcer.idle();
    expect(this.log.errors).toEqual([]);
    const isRefused = handled !== "done" || !!reply.message?.content.startsWith("❌");
    return { kind: reply.kind, ...reply.message, isRefused, posts: this.posts.slice(postCount) };
  }
}

/** The id of the message's button for this action, if it has one. */
export const buttonOf = ({ buttons = [] }, action) => buttons.find(({ id }) => id.startsWith(`${action}:`))?.id;
