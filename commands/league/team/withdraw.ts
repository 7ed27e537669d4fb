import { defineCommand } from "../../../src/chat/command.js";
import { choiceOption } from "../../../src/chat/option.js";
import { toChannel } from "../../../src/chat/reply.js";
import { hasStarted } from "../../../src/league/model/fixtures.js";
import { isOpenDraft, removeFromDraft } from "../../../src/league/planning/drafts.js";
import { entriesOf, removeEntry } from "../../../src/league/roster/sign-up.js";
import { findTeam } from "../../../src/league/roster/teams.js";
import { withdrawTeam } from "../../../src/league/roster/withdrawal.js";
import { withdrawnView } from "../../../src/views/chat/team-changes.js";
import { chosenTeam, leagueOption } from "../../common/options.js";

export const withdraw = defineCommand({
  name: "league team withdraw",
  access: "organiser",
  description: { en: "Take a team out", de: "Ein Team zurückziehen" },
  options: {
    team: chosenTeam,
    results: choiceOption(
      { en: "Default: they stand if half its games are played", de: "Standard: bleiben ab der Hälfte der Spiele" },
      {
        en: { kept: "They stand", annulled: "They count for nobody" },
        de: { kept: "Bleiben", annulled: "Zählen für niemanden" },
      },
    ),
    league: leagueOption,
  },
  async run(typed, { league: before, leagues, stamp }) {
    const team = findTeam({ teams: hasStarted(before) ? before.teams : entriesOf(before) }, typed.team);
    const league = await leagues.organise(before.id, "withdrawal", (current) => {
      if (isOpenDraft(current)) return removeFromDraft(current, team.id);
      return hasStarted(current) ? withdrawTeam(current, team.id, typed.results, stamp) : removeEntry(current, team.id);
    });
    return toChannel(league, (text) => withdrawnView(before, league, team, text));
  },
});
