import { z } from "zod";
import { refusal } from "../src/base/request-problems.js";
import { defineAction, defineCommand } from "../src/chat/command.js";
import type { Context } from "../src/chat/context.js";
import { asking, inPlace, privately, type Reply } from "../src/chat/reply.js";
import { readLinks } from "../src/formats/typed/team-list.js";
import { ownTeam } from "../src/league/access.js";
import { hasStarted, teamById } from "../src/league/fixtures.js";
import type { League } from "../src/league/league.js";
import { shortId, snowflake } from "../src/league/primitives.js";
import { refusal as leagueRefusal } from "../src/league/problems.js";
import { leaveSignUp, requireSignUp, signUp } from "../src/league/sign-up.js";
import { claimTeam, findTeam, isUnclaimed, unlinkTeam } from "../src/league/teams.js";
import { memberMention, strong } from "../src/views/markup.js";
import { actionId } from "../src/views/message.js";
import { textIn } from "../src/views/text/index.js";
import { nameFrom, withMentions } from "./common/entries.js";
import { carriedNumber, leagueOption, membersOption, teamOption } from "./common/options.js";
import { toChannel } from "./common/replies.js";

async function signUpAs(
  id: string,
  name: string | undefined,
  mates: string | undefined,
  context: Context,
): Promise<Reply> {
  const { leagues, member, directory, text } = context;
  // A role is for organisers to link: it would let anyone aim pings at it.
  const members = mates ? readLinks(await withMentions(mates, directory)).members : [];
  if (name === undefined && members.length) throw refusal("missingOption", { option: "team" });
  const entry =
    name === undefined
      ? { name: nameFrom(member.name, member.id), members, personal: true as const }
      : { name, members };
  const league = await leagues.change(id, (current) => signUp(current, member, entry));
  return privately(text.members.joined(strong(ownTeam(league, member).name), strong(league.name)));
}

async function claim(before: League, name: string | undefined, { leagues, member }: Context): Promise<Reply> {
  if (!name) {
    const free = before.teams.filter(isUnclaimed).map((team) => team.name);
    throw leagueRefusal("whichTeamToClaim", { names: free.join(", ") });
  }
  const team = findTeam(before, name);
  const league = await leagues.change(before.id, (current) => claimTeam(current, team.id, member.id));
  return toChannel(league, ({ members }) => ({
    content: members.claimed(memberMention(member.id), strong(team.name), strong(league.name)),
    buttons: [{ id: actionId("unclaim", league.id, team.id, member.id), label: members.undoButton }],
  }));
}

export const join = defineCommand({
  name: "join",
  description: { en: "Sign up, or claim your team", de: "Anmelden oder dein Team übernehmen" },
  options: { team: teamOption("join", isUnclaimed), members: membersOption, league: leagueOption },
  async run({ team, members, league: name }, context) {
    const league = await context.leagues.pick(name, "join");
    if (hasStarted(league) && members) throw refusal("unusedOption", { option: "members" });
    return hasStarted(league) ? claim(league, team, context) : signUpAs(league.id, team, members, context);
  },
});

const carries = z.tuple([shortId]);

export const pressJoin = defineAction({
  name: "join",
  carries,
  run: ([id], context) => signUpAs(id, undefined, undefined, context),
});

export const pressJoinAsTeam = defineAction({
  name: "join-team",
  carries,
  async run([id], { leagues, text: { members } }) {
    requireSignUp(await leagues.byId(id));
    return asking({
      id: actionId("team-entered", id),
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
  carries,
  run: ([id], context) => signUpAs(id, context.fields.name ?? "", context.fields.members, context),
});

export const leave = defineAction({
  name: "leave",
  carries,
  async run([id], { leagues, member, text }) {
    const league = await leagues.change(id, (current) => leaveSignUp(current, member.id));
    return privately(text.members.left(strong(league.name)));
  },
});

export const unclaim = defineAction({
  name: "unclaim",
  carries: z.tuple([shortId, carriedNumber, snowflake]),
  async run([id, teamId, memberId], { leagues }) {
    const league = await leagues.manage(id, (current) => unlinkTeam(current, teamId, { members: [memberId] }));
    return inPlace(
      textIn(league.language).members.unclaimed(memberMention(memberId), strong(teamById(league, teamId).name)),
    );
  },
});
