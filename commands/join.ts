import { z } from "zod";
import { refusal } from "../src/base/request-problems.js";
import { carriedNumber, carriesNothing, defineAction, defineCommand } from "../src/chat/command.js";
import type { LeagueContext } from "../src/chat/context.js";
import { nameFrom, withMentions } from "../src/chat/entries.js";
import { asking, inPlace, privately, type Reply, toChannel } from "../src/chat/reply.js";
import { readLinks } from "../src/formats/typed/team-list.js";
import { hasStarted, teamById } from "../src/league/model/fixtures.js";
import { snowflake } from "../src/league/model/primitives.js";
import { refusal as leagueRefusal } from "../src/league/model/problems.js";
import { ownTeam } from "../src/league/roster/access.js";
import {
  claimTeam,
  entriesOf,
  leaveSignUp,
  requireSignUp,
  signUp,
  waitingPlaceOf,
} from "../src/league/roster/sign-up.js";
import { findTeam, isUnclaimed, unlinkTeam } from "../src/league/roster/teams.js";
import { memberMention, strong } from "../src/views/chat/parts/markup.js";
import { actionId } from "../src/views/chat/parts/message.js";
import { textIn } from "../src/views/text/index.js";
import { leagueOption, membersOption, teamOption } from "./common/options.js";

async function signUpAs(name: string | undefined, mates: string | undefined, context: LeagueContext): Promise<Reply> {
  const { leagues, member, directory, text } = context;
  // A role is for organisers to link: it would let anyone aim pings at it.
  const members = mates ? readLinks(await withMentions(mates, directory)).members.filter((id) => id !== member.id) : [];
  if (name === undefined && members.length) throw refusal("missingOption", { option: "team" });
  const entry =
    name === undefined
      ? { name: nameFrom(member.name, member.id), members, namedAfter: [member.id] }
      : { name, members };
  const league = await leagues.change(context.league.id, (current) => signUp(current, member, entry));
  const team = ownTeam({ ...league, teams: entriesOf(league) }, member);
  const place = waitingPlaceOf(league, team.id);
  if (place) return privately(text.members.waiting(strong(team.name), strong(league.name), place));
  return privately(text.members.joined(strong(team.name), strong(league.name)));
}

async function claim(name: string | undefined, { league: before, leagues, member }: LeagueContext): Promise<Reply> {
  if (!name) {
    const free = before.teams.filter(isUnclaimed).map((team) => team.name);
    throw leagueRefusal("whichTeamToClaim", { names: free.join(", ") });
  }
  const team = findTeam(before, name);
  const league = await leagues.change(before.id, (current) => claimTeam(current, team.id, member));
  return toChannel(league, ({ members }) => ({
    content: members.claimed(memberMention(member.id), strong(team.name), strong(league.name)),
    buttons: [{ id: actionId("unclaim", league.id, team.id, member.id), label: members.undoButton }],
  }));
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
