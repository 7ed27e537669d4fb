import { defineCommand } from "../../../src/chat/command.js";
import { required } from "../../../src/chat/option.js";
import { toChannel } from "../../../src/chat/reply.js";
import { SIDES } from "../../../src/league/model/game.js";
import { clearResult } from "../../../src/league/results/deciding.js";
import { pickMatch } from "../../../src/league/results/find-match.js";
import { gameName } from "../../../src/views/chat/parts/game.js";
import { titled } from "../../../src/views/chat/parts/markup.js";
import { tellSides } from "../../../src/views/chat/results.js";
import { matchesMeant, matchOption } from "../../common/games.js";
import { leagueOption } from "../../common/options.js";

export const clear = defineCommand({
  name: "league result clear",
  access: "organiser",
  description: { en: "Remove a result", de: "Ein Ergebnis löschen" },
  options: { match: required(matchOption("organise", (game) => !!game.result)), league: leagueOption },
  async run({ match: typed }, context) {
    const { league: before, leagues, now, stamp } = context;
    const match = pickMatch(before, matchesMeant(typed, context), now, ({ result }) => !!result);
    const league = await leagues.organise(before.id, "result", (current) => clearResult(current, match.id, stamp));
    return toChannel(league, (text) =>
      tellSides(league, match, SIDES, titled(league, text.results.cleared(gameName(league, match)))),
    );
  },
});
