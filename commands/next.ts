import { defineCommand } from "../src/chat/command.js";
import type { Context } from "../src/chat/context.js";
import { privately } from "../src/chat/reply.js";
import { teamsOfMember } from "../src/league/access.js";
import type { League } from "../src/league/league.js";
import { hasPlayer } from "../src/league/summary.js";
import { findTeam } from "../src/league/teams.js";
import { upcomingView } from "../src/views/upcoming.js";
import { leagueOption, teamOption } from "./common/options.js";

/** Finished leagues are left out, unless there are no others. */
async function leaguesOfMember({ leagues, member }: Context): Promise<League[]> {
  const own = (await leagues.list()).filter((league) => hasPlayer(league, member));
  const current = own.filter(({ state }) => state !== "finished");
  return Promise.all((current.length ? current : own.slice(0, 1)).map(({ id }) => leagues.byId(id)));
}

export const next = defineCommand({
  name: "next",
  description: { en: "Whom you meet next, where and when", de: "Gegen wen du als Nächstes spielst, wo und wann" },
  options: { league: leagueOption, team: teamOption("view") },
  async run({ league: name, team: teamName }, context) {
    const { leagues, member, now, text } = context;
    const chosen = name || teamName ? [await leagues.pick(name, "view")] : await leaguesOfMember(context);
    const entrants = chosen.flatMap((league) =>
      (teamName ? [findTeam(league, teamName)] : teamsOfMember(league, member)).map((team) => ({ league, team })),
    );
    return privately(upcomingView(entrants, now, text));
  },
});
