import { defineCommand } from "../../../src/chat/command.js";
import { required } from "../../../src/chat/option.js";
import { findMatch } from "../../../src/league/find-match.js";
import { clearResult } from "../../../src/league/results.js";
import { titled } from "../../../src/views/fixtures.js";
import { gameName } from "../../../src/views/game.js";
import { leagueOption, matchOption } from "../../common/options.js";
import { toChannel } from "../../common/replies.js";

export const clear = defineCommand({
  name: "league result clear",
  description: { en: "Remove a result", de: "Ein Ergebnis löschen" },
  options: { match: required(matchOption("organise", (match) => !!match.result)), league: leagueOption },
  async run({ match: typed, league: name }, { leagues, now, stamp }) {
    const before = await leagues.organised(name);
    const { match } = findMatch(before, typed, now);
    const league = await leagues.manage(before.id, (current) => clearResult(current, match.id, stamp));
    return toChannel(league, (text) => titled(league, text.results.cleared(gameName(league, match))));
  },
});
