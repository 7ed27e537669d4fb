// Stored leagues for the load benchmark: 18 teams and two legs, half played, two leagues a server.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "../src/base/lists.js";
import { HOUR } from "../src/base/time.js";
import { digestsOf } from "../src/league/due.js";
import { withPosted } from "../src/league/posted.js";
import { report } from "../src/league/results.js";
import { verdictOf } from "../src/standings/verdict.js";
import { leagueOf } from "../test/support/leagues.js";

const PLAYED_ROUNDS = 17;
const CHANNELS_AND_ROLES_PER_SERVER = 10;

/** The round after those played is announced, and under way. */
function halfPlayed(time) {
  let league = leagueOf({ teams: 18, legs: 2, time });
  for (const number of range(1, PLAYED_ROUNDS + 1)) {
    const { matches, startsAt } = league.rounds[number - 1];
    const post = (kind) =>
      withPosted(
        league,
        { subject: { kind, rounds: [number] }, lineCounts: [11], digest: "" },
        { channelId: "2", messageIds: [`15840000000000000${number}`] },
        startsAt,
      );
    league = post("rounds");
    if (number > PLAYED_ROUNDS) break;
    for (const { id } of matches)
      league = report(
        league,
        id,
        { side: "home", verdict: verdictOf([id % 4, id % 3]) },
        { by: "1584000000000000000", at: startsAt },
      ).league;
    league = post("recap");
  }
  return { ...league, posting: { ...league.posting, reminders: false } };
}

/** The first `dueTogether` leagues play an hour before the others. */
export function storeLeagues(discord, folder, count, dueTogether) {
  const [early, late] = ["19:30", "20:30"].map(halfPlayed);
  const { world } = discord;
  let guild;
  const places = range(0, count - 1).map((number) => {
    if (number % 2 === 0) {
      guild = world.addGuild();
      for (const _ of range(2, CHANNELS_AND_ROLES_PER_SERVER)) world.addChannel(guild) && world.addRole(guild, "Role");
      mkdirSync(join(folder, "leagues", guild.id), { recursive: true });
    }
    const template = number < dueTogether ? early : late;
    const channel = guild.channels[number % 2];
    const players = template.teams.map(({ name }) => discord.user(guild, name));
    const teams = template.teams.map((team, index) => ({ ...team, members: [players[index].id] }));
    const league = {
      ...template,
      id: `league${number}`,
      name: `League ${number}`,
      guildId: guild.id,
      channelId: channel.id,
      teams,
    };
    const digest = digestsOf(league);
    const live = league.delivery.live.map((post) => ({ ...post, channelId: channel.id, digest: digest(post.subject) }));
    world.store(channel, { content: "The round under way" }, { id: live.at(-1).messageIds[0] });
    writeFileSync(
      join(folder, "leagues", guild.id, `${league.id}.json`),
      JSON.stringify({ ...league, delivery: { ...league.delivery, live } }),
    );
    return { channel, players };
  });
  return {
    places,
    evening: late.rounds[PLAYED_ROUNDS].startsAt + HOUR,
    nextDue: early.rounds[PLAYED_ROUNDS + 1].startsAt - 6 * HOUR,
  };
}
