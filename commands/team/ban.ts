import { defineCommand } from "../../src/chat/command.js";
import { idOption, required, switchOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import type { League } from "../../src/league/model/league.js";
import { organises } from "../../src/league/roster/access.js";
import { isBanned, liftBan } from "../../src/league/roster/bans.js";
import { banMember } from "../../src/league/roster/leaving.js";
import { findOwnEntry } from "../../src/league/roster/line-up.js";
import { refusal } from "../../src/league/roster/problems.js";
import { lines, memberMention, strong, titled } from "../../src/views/chat/parts/markup.js";
import { leagueOption } from "../common/options.js";

export const ban = defineCommand({
  name: "team ban",
  access: "organiser",
  description: {
    en: "For organisers: keep a member out of the league",
    de: "Für die Ligaleitung: ein Mitglied aus der Liga ausschließen",
  },
  options: {
    member: required(idOption("user", { en: "Whom", de: "Wen" })),
    remove: switchOption({ en: "Lift the ban", de: "Die Sperre aufheben" }),
    league: leagueOption,
  },
  async run({ member: memberId, remove }, { league: before, leagues, member, stamp, text }) {
    if (remove && !isBanned(before, memberId)) throw refusal("notBanned");
    const change = (current: League): League =>
      remove ? liftBan(current, memberId) : banMember(current, memberId, stamp);
    // The seasons that follow have their own copies of the bans. This league comes last, so that Undo is about it.
    const later = (await leagues.listLaterSeasons(before.id)).filter((season) => organises(member, season));
    for (const { id } of later) await leagues.organise(id, "ban", change);
    const league = await leagues.organise(before.id, "ban", change);
    const team = remove ? undefined : findOwnEntry(before, memberId);
    return privately(
      lines(
        titled(league, (remove ? text.teams.unbanned : text.teams.banned)(memberMention(memberId))),
        team && text.teams.takenOut(strong(team.name)),
      ),
    );
  },
});
