// What a captain does, and how those who are asked answer.

import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../../src/chat/command.js";
import type { Directory } from "../../src/chat/context.js";
import { withMentions } from "../../src/chat/entries.js";
import { idOption, MAX_OPTION_LENGTH, required, textOption } from "../../src/chat/option.js";
import { privately, toChannel } from "../../src/chat/reply.js";
import { readLinks } from "../../src/formats/typed/team-list.js";
import {
  acceptInvitation,
  handOverCaptaincy,
  invite,
  removeMembers,
  requireCaptain,
  requireEntry,
} from "../../src/league/roster/line-up.js";
import { refusal } from "../../src/league/roster/problems.js";
import { invitationView, toMembersView } from "../../src/views/chat/line-up.js";
import { memberMention, strong } from "../../src/views/chat/parts/markup.js";
import { leagueOption } from "../common/options.js";

const members = required(textOption({ en: "@members", de: "@Mitglieder" }, { max: MAX_OPTION_LENGTH }));

async function readMembers(typed: string, directory: Directory): Promise<string[]> {
  const links = readLinks(await withMentions(typed, directory));
  if (links.roleId) throw refusal("onlyMembers");
  return [...new Set(links.members)];
}

export const addMembers = defineCommand({
  name: "team add",
  access: "captain",
  description: { en: "As captain, ask members into your team", de: "Als Kapitän Mitglieder in dein Team bitten" },
  options: { members, league: leagueOption },
  async run(typed, { league: { id }, leagues, member, directory, now }) {
    const asked = await readMembers(typed.members, directory);
    const league = await leagues.change(id, (current) => invite(current, member, asked, now));
    return toChannel(league, (text) => invitationView(league, requireCaptain(member, league), asked, text));
  },
});

export const acceptTeam = defineAction({
  name: "team-accept",
  access: "anyone",
  carries: z.tuple([carriedNumber]),
  async run([teamId], { league: { id }, leagues, member }) {
    const league = await leagues.change(id, (current) => acceptInvitation(current, teamId, member));
    const { name } = requireEntry(league, teamId);
    return toChannel(league, (text) =>
      text.members.claimed(memberMention(member.id), strong(name), strong(league.name)),
    );
  },
});

export const dropMembers = defineCommand({
  name: "team remove",
  access: "captain",
  description: { en: "As captain, take members out of your team", de: "Als Kapitän Mitglieder aus deinem Team nehmen" },
  options: { members, league: leagueOption },
  async run(typed, { league: before, leagues, member, directory, text }) {
    const [team, named] = [requireCaptain(member, before), await readMembers(typed.members, directory)];
    const league = await leagues.change(before.id, (current) => removeMembers(current, member, named));
    const removed = named.filter((id) => team.members.includes(id));
    if (removed.length === 0) return privately(text.teams.uninvited);
    return toChannel(league, ({ teams }) =>
      toMembersView(league, removed, (who) => teams.removed(who, strong(team.name))),
    );
  },
});

export const captain = defineCommand({
  name: "team captain",
  access: "captain",
  description: {
    en: "Make a team-mate captain in your place",
    de: "Einen Mitspieler an deiner Stelle zum Kapitän machen",
  },
  options: {
    member: required(idOption("user", { en: "The new captain", de: "Der neue Kapitän" })),
    league: leagueOption,
  },
  async run({ member: successor }, { league: before, leagues, member }) {
    const { name } = requireCaptain(member, before);
    const league = await leagues.change(before.id, (current) => handOverCaptaincy(current, member, successor));
    return toChannel(league, ({ teams }) =>
      toMembersView(league, [successor], (who) => teams.captain(who, strong(name))),
    );
  },
});
