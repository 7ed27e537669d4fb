// The last release dies with a post on its way in each of many servers, and this build is the next to start.
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { FORUM, TEXT } from "../support/stand-in/world.js";
import { until } from "../support/until.js";
import { accepted, inEachStore } from "./old-club.js";

/**
 * Lets a server's posts get as far as its `breakOff` says: `skip` requests of that `method` pass, and the next is stored
 * or not. The bot never gets that answer, nor any later one.
 */
async function breakOffPosts(club, servers, cause) {
  const cutOff = new Set();
  club.isInterrupting = true;
  club.discord.interfere = (route) => {
    const [, method, id] = /^(\w+) \/(?:channels|guilds)\/(\d+)/.exec(route) ?? [];
    const server = servers.find(({ guild }) => guild.id === (club.discord.world.channels.get(id)?.guild_id ?? id));
    if (cutOff.has(server)) return "hang";
    if (!server || method !== server.breakOff.method || server.breakOff.skip-- > 0) return undefined;
    cutOff.add(server);
    return server.breakOff.isStored ? "lose" : "hang";
  };
  await cause();
  await until(() => cutOff.size === servers.length);
  await club.bot.stop("SIGKILL");
  club.discord.interfere = () => undefined;
  club.isInterrupting = false;
}

const serverIn = (club, breakOff, more) =>
  Object.assign(club.inAnotherServer(), { breakOff: { method: "POST", ...breakOff }, ...more });

/** So many that a round takes several messages. */
const TEAMS = range(1, 100).map((number) => `Team ${number}`);

const setResults =
  (...ids) =>
  async (server) => {
    for (const id of ids) await server.run("/league result set", { match: `#${id}`, score: "17-4" });
  };

/** What sets each post off, two days after a first round of which one game is reported. The clock does it for two. */
const POSTS = {
  "Sign-up": { cause: (server) => server.run("/league create", { name: "Open" }) },
  "Round 2 of 3": { cause: (server) => server.run("/league announce", { round: 2 }) },
  "Catching up on rounds 2 to 3": { days: "daily" },
  "Results missing": { reminders: true },
  "Round 1 has moved": { cause: (server) => server.run("/league move", { round: 1, when: "7 Jan 2027 23:00" }) },
  "Round 1: results and table": { cause: setResults(2) },
  "Disputed result in round 1 (#1)": { cause: ({ away }) => away.run("/report", { score: "3-0", match: "#1" }) },
  "Final ranking": { cause: setResults(3, 4, 5, 6, 2) },
};

inEachStore((openOldClub) => {
  test("a long announcement lists each game once, wherever it broke off, and is then kept up to date", async () => {
    const club = await openOldClub();
    const servers = [TEXT, FORUM].flatMap((type) =>
      [0, 1].flatMap((skip) => [false, true].map((isStored) => serverIn(club, { skip, isStored }, { type }))),
    );
    for (const server of servers) {
      server.channel = club.discord.addChannel(server.guild, { type: server.type });
      await server.create({ teams: TEAMS.join(), channel: server.channel.id });
    }
    await breakOffPosts(club, servers, () => club.setClock("2027-01-05T14:00Z"));
    await club.upgrade();
    expect(club.oldDocuments.filter(({ delivery }) => delivery.outgoing.parts.length > 1)).toHaveLength(servers.length);

    for (const server of servers) {
      const found = (pattern) => server.posts().flatMap(({ text }) => text.match(pattern) ?? []);
      const { length } = server.posts();
      expect(server.headings()).toEqual(range(1, length).map((part) => `Round 1 of 99 (${part}/${length})`));
      expect(found(/Team \d+/g).sort()).toEqual(TEAMS.toSorted());
      expect(club.discord.threads(server.channel)).toHaveLength(server.type === FORUM ? 1 : 0);
      await setResults(1, 50)(server);
      expect([found(/17.4\b/g).length, found(/Team \d+/g).sort()]).toEqual([2, TEAMS.toSorted()]);
    }
  });

  test("each kind of post arrives once, whether or not Discord had stored it, and so does an edit", async () => {
    const club = await openOldClub();
    const posting = Object.entries(POSTS).flatMap(([heading, post]) =>
      [false, true].map((isStored) => serverIn(club, { isStored }, { heading, ...post })),
    );
    const editing = serverIn(club, { method: "PATCH", isStored: false }, { cause: setResults(1) });
    const servers = [...posting, editing];
    for (const server of servers) {
      server.players = server.members("Ann Bo Cy Di");
      await server.create({ teams: server.players.join(" "), start: "2027-01-05", days: server.days ?? "tue" });
      await server.run("/league settings", { reminders: !!server.reminders });
    }
    await club.at("2027-01-05T19:00Z");
    for (const server of servers) {
      const { home, away } = (await server.league()).games[0];
      server.away = server.players[away - 1];
      accepted(await server.players[home - 1].run("/report", { score: "2-1", match: "#1" }));
    }
    await breakOffPosts(club, servers, async () => {
      club.setClock("2027-01-07T18:00Z");
      for (const server of servers) await server.cause?.(server);
    });
    expect(editing.post("Round 1 of 3").text).not.toMatch(/17.4\b/);
    await club.upgrade();

    expect(club.oldDocuments.filter(({ delivery }) => delivery.outgoing)).toHaveLength(posting.length);
    expect(posting.map((server) => server.headings())).toEqual(posting.map(({ heading }) => ["Round 1 of 3", heading]));
    expect(editing.posts()).toMatchObject([{ text: expect.stringMatching(/17.4\b/) }]);
  });
});
