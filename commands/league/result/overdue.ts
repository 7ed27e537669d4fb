import { defineCommand } from "../../../src/chat/command.js";
import { choiceOption, required } from "../../../src/chat/option.js";
import { privately } from "../../../src/chat/reply.js";
import { closeOverdue, findOverdue } from "../../../src/league/chasing/overdue.js";
import { gameName } from "../../../src/views/chat/parts/game.js";
import { fitting, lines, titled } from "../../../src/views/chat/parts/markup.js";
import { CLOSINGS, leagueOption } from "../../common/options.js";

export const overdue = defineCommand({
  name: "league result overdue",
  access: "organiser",
  description: { en: "Close all overdue games", de: "Alle überfälligen Spiele schließen" },
  options: { action: required(choiceOption({ en: "How", de: "Wie" }, CLOSINGS)), league: leagueOption },
  async run({ action }, { league: before, leagues, now, stamp, text }) {
    const league = await leagues.organise(before.id, "result", (current) => closeOverdue(current, action, stamp));
    const open = new Set(league.games.flatMap(({ id, result }) => (result ? [] : [id])));
    const found = findOverdue(before, now);
    const left = found.filter(({ id }) => open.has(id)).map((match) => gameName(league, match));
    return privately(
      lines(
        `✅ ${titled(league, text.chasing.closed[action](found.length - left.length))}`,
        left.length > 0 && `⚠️ ${text.chasing.leftOpen(fitting(left, 600, ", ", text.common.more))}`,
      ),
    );
  },
});
