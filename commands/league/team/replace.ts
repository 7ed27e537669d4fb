import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../../../src/chat/command.js";
import { singleEntry } from "../../../src/chat/entries.js";
import { required } from "../../../src/chat/option.js";
import { inPlace, toChannel } from "../../../src/chat/reply.js";
import { admitWaiting, replaceTeam } from "../../../src/league/roster/late-entry.js";
import { findTeam } from "../../../src/league/roster/teams.js";
import { replacedText } from "../../../src/views/chat/team-changes.js";
import { textIn } from "../../../src/views/text/index.js";
import { chosenTeam, entryOption, leagueOption } from "../../common/options.js";

export const replace = defineCommand({
  name: "league team replace",
  access: "organiser",
  description: { en: "Give a team's place to another", de: "Den Platz eines Teams neu besetzen" },
  options: { team: chosenTeam, with: required(entryOption), league: leagueOption },
  async run(typed, { league: before, leagues, directory, stamp }) {
    const team = findTeam(before, typed.team);
    const entry = await singleEntry(typed.with, directory);
    const league = await leagues.organise(before.id, "replacement", (current) =>
      replaceTeam(current, team.id, entry, stamp),
    );
    return toChannel(league, (text) => replacedText(before, league, team.id, text));
  },
});

export const admit = defineAction({
  name: "admit",
  access: "organiser",
  /** The team that has withdrawn, and the entry on the waiting list. */
  carries: z.tuple([carriedNumber, carriedNumber]),
  async run([teamId, entryId], { league: before, leagues, stamp }) {
    const league = await leagues.organise(before.id, "replacement", (current) =>
      admitWaiting(current, teamId, entryId, stamp),
    );
    return inPlace(replacedText(before, league, teamId, textIn(league.language)));
  },
});
