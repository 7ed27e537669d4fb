import type { Context } from "../../src/chat/context.js";
import type { League } from "../../src/league/model/league.js";
import type { Hindrances } from "../../src/views/chat/hindrances.js";

/** What stands in the way of the league's posts at this moment. */
export async function findHindrances(league: League, { poster, leagues, announcer }: Context): Promise<Hindrances> {
  const [channel, storage] = await Promise.all([
    poster.faultIn(league.guildId, league.channelId, true),
    leagues.findStorageFault(),
  ]);
  const limited = announcer.pausesOf(league).filter(({ lane, cause }) => lane !== "posts" && cause === "rate-limited");
  return {
    channel,
    storage,
    editsWaitUntil: limited.find(({ lane }) => lane !== "threads")?.until,
    threadsWaitUntil: limited.find(({ lane }) => lane === "threads")?.until,
  };
}
