import { defineServerCommand } from "../src/chat/command.js";
import type { Context } from "../src/chat/context.js";
import { privately } from "../src/chat/reply.js";
import { namedRefereesOf } from "../src/league/day/referees.js";
import type { League } from "../src/league/model/league.js";
import { playsFor, teamsOfMember } from "../src/league/roster/access.js";
import { findTeam } from "../src/league/roster/teams.js";
import { hasPlayer } from "../src/league/summary.js";
import { upcomingView } from "../src/views/chat/upcoming.js";
import { leagueOption, teamOption } from "./common/options.js";

/** Drafts, finished leagues and last seasons are left out, unless there are no others. */
async function leaguesOfMember({ leagues, member }: Context): Promise<League[]> {
  const playing = (await leagues.list()).filter((league) => hasPlayer(league, member));
  const published = playing.filter(({ draft }) => !draft);
  const own = published.length ? published : playing;
  const current = own.filter(
    ({ id, state }) => state !== "finished" && !own.some(({ previousId }) => previousId === id),
  );
  return Promise.all((current.length ? current : own.slice(0, 1)).map(({ id }) => leagues.byId(id)));
}

export const next = defineServerCommand({
  name: "next",
  access: "anyone",
  description: { en: "Whom you meet next, where and when", de: "Gegen wen du als Nächstes spielst, wo und wann" },
  options: { league: leagueOption, team: teamOption("view") },
  async run({ league: name, team: teamName }, context) {
    const { leagues, member, now, text } = context;
    const chosen = name || teamName ? [await leagues.pick(name, "view")] : await leaguesOfMember(context);
    const entrants = chosen.flatMap((league) =>
      (teamName ? [findTeam(league, teamName)] : teamsOfMember(league, member)).map((team) => ({
        league,
        team,
        isOwn: playsFor(member, team),
      })),
    );
    const refereeing = chosen
      .filter((league) => !teamName && namedRefereesOf(league).some((referee) => referee.member === member.id))
      .map((league) => ({ league, member: member.id }));
    return privately(upcomingView(entrants, now, text, refereeing));
  },
});
