import { itemAt } from "../../../src/base/lists.js";
import { defineCommand } from "../../../src/chat/command.js";
import { required } from "../../../src/chat/option.js";
import { fixturesOfTeam, hasStarted } from "../../../src/league/fixtures.js";
import { enterIntoRests, hasRests } from "../../../src/league/late-entry.js";
import { withEntries } from "../../../src/league/teams.js";
import { titled } from "../../../src/views/fixtures.js";
import { lines, teamWithPlayers } from "../../../src/views/markup.js";
import { ruleWarnings } from "../../../src/views/redating.js";
import { singleEntry } from "../../common/entries.js";
import { entryOption, leagueOption } from "../../common/options.js";
import { offerPreview } from "../../common/planning.js";
import { toChannel } from "../../common/replies.js";

export const add = defineCommand({
  name: "league team add",
  description: { en: "Add a team, also in mid-season", de: "Ein Team ergänzen, auch in der Saison" },
  options: { name: required(entryOption), league: leagueOption },
  async run({ name, league: leagueName }, context) {
    const { leagues, stamp, now } = context;
    const before = await leagues.organised(leagueName);
    const entry = await singleEntry(name, context.directory);
    if (hasStarted(before) && !hasRests(before)) {
      const entrant = itemAt(withEntries(before, [entry]).teams, before.teams.length);
      return offerPreview(
        before,
        { rules: before.rules, entrant, summary: context.text.previews.entering(teamWithPlayers(entrant)) },
        context,
      );
    }
    const league = await leagues.manage(before.id, (current) =>
      hasStarted(current) ? enterIntoRests(current, entry, stamp) : withEntries(current, [entry]),
    );
    const team = itemAt(league.teams, league.teams.length - 1);
    const catchUps = league.rounds.length - before.rounds.length;
    return toChannel(league, (text) =>
      lines(
        titled(league, text.changes.added(teamWithPlayers(team))),
        hasStarted(league) && text.changes.intoRests(fixturesOfTeam(league, team.id).length - catchUps, catchUps),
        ...ruleWarnings(before, league, now, text),
      ),
    );
  },
});
