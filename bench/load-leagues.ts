// Stored leagues for the load benchmark: 18 teams and two legs, half played, with steps to undo, two leagues a server.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "../src/base/lists.js";
import { HOUR } from "../src/base/time.js";
import { completeChange } from "../src/league/changes/complete.js";
import { keepUndoStep } from "../src/league/changes/undo-steps.js";
import { withDelivery } from "../src/league/model/edit.js";
import { gamesOn } from "../src/league/model/fixtures.js";
import { digestOfPost, markPosted } from "../src/league/posting/due.js";
import { decideResult } from "../src/league/results/deciding.js";
import { reportResult } from "../src/league/results/reporting.js";
import { verdictOf } from "../src/standings/verdict.js";
import { renderPost } from "../src/views/posts/render.js";
import { leagueOf } from "../test/support/leagues.js";

const PLAYED_ROUNDS = 17;
const DECIDED_PER_ROUND = 2;
const CHANNELS_AND_ROLES_PER_SERVER = 10;

/** As the announcer leaves a league: with every post up to date. */
function withPostsEdited(league, changes) {
  const live = league.delivery.live.map((old) => ({ ...old, ...changes, digest: digestOfPost(league, old.subject) }));
  return withDelivery(league, { live });
}

function post(league, kind, { id, startsAt }) {
  const subject = { kind, matchdays: [id] };
  const place = { channelId: "2", messageIds: [`15840000000000000${id}`] };
  return markPosted(
    league,
    { subject, lineCounts: [11], parts: renderPost(league, subject).parts, digest: digestOfPost(league, subject) },
    place,
    startsAt,
  );
}

/** An organiser enters a few results of each round, which keeps the list of steps to undo as long as it gets. */
async function play(start, { id: matchday, startsAt }) {
  const stamp = { by: "1584000000000000000", at: startsAt };
  let league = start;
  for (const [index, { id }] of gamesOn(start, matchday).entries()) {
    const verdict = verdictOf([id % 4, id % 3]);
    const isDecided = index < DECIDED_PER_ROUND;
    const changed = isDecided
      ? decideResult(league, id, verdict, stamp)
      : reportResult(league, id, { side: "home", verdict }, stamp).league;
    const completed = await completeChange(league, changed, stamp);
    league = isDecided ? keepUndoStep(league, completed, "result", stamp) : completed;
  }
  return league;
}

/** The round after those played is announced, and under way. */
async function halfPlayed(time) {
  let league = leagueOf({ teams: 18, legs: 2, time });
  for (const matchday of league.matchdays.slice(0, PLAYED_ROUNDS)) {
    const played = await play(post(league, "announcement", matchday), matchday);
    league = post(withPostsEdited(played), "recap", matchday);
  }
  league = post(league, "announcement", league.matchdays[PLAYED_ROUNDS]);
  return { ...league, posting: { ...league.posting, reminders: false } };
}

/** The first `dueTogether` leagues play an hour before the others. */
export async function storeLeagues(discord, folder, count, dueTogether) {
  const [early, late] = await Promise.all(["19:30", "20:30"].map(halfPlayed));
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
    const stored = withPostsEdited(league, { channelId: channel.id });
    world.store(channel, { content: "The round under way" }, { id: stored.delivery.live.at(-1).messageIds[0] });
    writeFileSync(join(folder, "leagues", guild.id, `${league.id}.json`), JSON.stringify(stored));
    return { channel, players };
  });
  return {
    places,
    evening: late.matchdays[PLAYED_ROUNDS].startsAt + HOUR,
    nextDue: early.matchdays[PLAYED_ROUNDS + 1].startsAt - 6 * HOUR,
  };
}
