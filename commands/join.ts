import { z } from "zod";
import { refusal } from "../src/base/request-problems.js";
import { carriedNumber, carriesNothing, defineAction, defineCommand } from "../src/chat/command.js";
import type { LeagueContext } from "../src/chat/context.js";
import { nameFrom, withMentions, withRoleName } from "../src/chat/entries.js";
import { asking, inPlace, privately, type Reply } from "../src/chat/reply.js";
import { readLinks, readTeam } from "../src/formats/typed/team-list.js";
import { hasStarted, teamById } from "../src/league/model/fixtures.js";
import { snowflake } from "../src/league/model/primitives.js";
import { refusal as leagueRefusal } from "../src/league/model/problems.js";
import { ownTeam } from "../src/league/roster/access.js";
import { requireNotBanned } from "../src/league/roster/bans.js";
import {
  claimTeam,
  entriesOf,
  leaveSignUp,
  requireSignUp,
  signUp,
  waitingPlaceOf,
} from "../src/league/roster/sign-up.js";
import { findTeam, isUnclaimed, teamsFitting, unlinkTeam } from "../src/league/roster/teams.js";
import { lines, memberMention, small, strong } from "../src/views/chat/parts/markup.js";
import { actionId } from "../src/views/chat/parts/message.js";
import { textIn } from "../src/views/text/index.js";
import { leagueOption, membersOption, teamOption } from "./common/options.js";

/** Mentions in a team's name are its members, and a role lends its name. The role is not linked, or anyone could aim pings at it. */
function readTeamName(
  typed: string,
  { directory }: LeagueContext,
): { name?: string; members: string[]; roleId?: string } {
  if (!/<@[!&]?\d+>/.test(typed)) return { name: typed, members: [] };
  const team = readTeam(typed);
  return { ...team, name: team.name ?? withRoleName(team, directory).roleName };
}

async function signUpAs(typed: string | undefined, mates: string | undefined, context: LeagueContext): Promise<Reply> {
  const { leagues, member, directory, now, text } = context;
  const named = typed === undefined ? undefined : readTeamName(typed, context);
  const links = mates ? readLinks(await withMentions(mates, directory)) : undefined;
  const members = [...(named?.members ?? []), ...(links?.members ?? [])].filter((id) => id !== member.id);
  const name = named?.name;
  if (name === undefined && members.length) throw refusal("missingOption", { option: "team" });
  const entry =
    name === undefined
      ? { name: nameFrom(member.name, member.id), members, namedAfter: [member.id] }
      : { name, members };
  const league = await leagues.change(context.league.id, (current) => signUp(current, member, entry, now));
  const team = ownTeam({ ...league, teams: entriesOf(league) }, member);
  const place = waitingPlaceOf(league, team.id);
  const [teamName, leagueName] = [strong(team.name), strong(league.name)];
  return privately(
    lines(
      place ? text.members.waiting(teamName, leagueName, place) : text.members.joined(teamName, leagueName),
      !!(named?.roleId ?? links?.roleId) && !team.roleId && small(text.teams.roleNotLinked),
    ),
  );
}

async function claim(typed: string | undefined, context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, member, now, text } = context;
  requireNotBanned(before, member.id);
  if (!typed) {
    const free = before.teams.filter(isUnclaimed).map((team) => team.name);
    throw leagueRefusal("whichTeamToClaim", { names: free.join(", ") });
  }
  const isLinked = teamsFitting(before.teams, typed).length > 0;
  const team = findTeam(before, isLinked ? typed : (readTeamName(typed, context).name ?? typed));
  const league = await leagues.change(before.id, (current) => claimTeam(current, team.id, member, now));
  return privately(text.members.claimed(memberMention(member.id), strong(team.name), strong(league.name)));
}

export const join = defineCommand({
  name: "join",
  access: "anyone",
  purpose: "join",
  description: { en: "Sign up, or claim your team", de: "Anmelden oder dein Team übernehmen" },
  options: { team: teamOption("join", isUnclaimed), members: membersOption, league: leagueOption },
  async run({ team, members }, context) {
    if (!hasStarted(context.league)) return signUpAs(team, members, context);
    if (members) throw refusal("unusedOption", { option: "members" });
    return claim(team, context);
  },
});

export const pressJoin = defineAction({
  name: "join",
  access: "anyone",
  carries: carriesNothing,
  run: (_, context) => signUpAs(undefined, undefined, context),
});

export const pressJoinAsTeam = defineAction({
  name: "join-team",
  access: "anyone",
  carries: carriesNothing,
  async run(_, { league, text: { members } }) {
    requireSignUp(league);
    return asking({
      id: actionId("team-entered", league.id),
      title: members.formTitle,
      fields: [
        { id: "name", kind: "line", label: members.nameLabel },
        { id: "members", kind: "members", label: members.membersLabel, optional: true },
      ],
    });
  },
});

export const teamEntered = defineAction({
  name: "team-entered",
  access: "anyone",
  carries: carriesNothing,
  run: (_, context) => signUpAs(context.fields.name ?? "", context.fields.members, context),
});

export const leave = defineAction({
  name: "leave",
  access: "anyone",
  carries: carriesNothing,
  async run(_, { league, leagues, member, text }) {
    await leagues.change(league.id, (current) => leaveSignUp(current, member.id));
    return privately(text.members.left(strong(league.name)));
  },
});

export const unclaim = defineAction({
  name: "unclaim",
  access: "organiser",
  carries: z.tuple([carriedNumber, snowflake]),
  async run([teamId, memberId], { league: { id }, leagues }) {
    const league = await leagues.change(id, (current) => unlinkTeam(current, teamId, { members: [memberId] }));
    return inPlace(
      textIn(league.language).members.unclaimed(memberMention(memberId), strong(teamById(league, teamId).name)),
    );
  },
});
