import { defineCommand } from "../../src/chat/command.js";
import { switchOption } from "../../src/chat/option.js";
import { postponeMissed } from "../../src/league/dating.js";
import { lines, strong } from "../../src/views/markup.js";
import { postLine } from "../../src/views/overview.js";
import { redatingText } from "../../src/views/redating.js";
import { leagueOption } from "../common/options.js";
import { toChannel } from "../common/replies.js";

export const pause = defineCommand({
  name: "league pause",
  description: { en: "Stop a league's posts for now", de: "Beiträge einer Liga vorerst anhalten" },
  options: { league: leagueOption },
  async run({ league: name }, { leagues }) {
    const league = await leagues.manage((await leagues.organised(name)).id, (current) => ({
      ...current,
      paused: true,
    }));
    return toChannel(league, (text) => `⏸️ ${text.changes.paused(strong(league.name))}`);
  },
});

export const resume = defineCommand({
  name: "league resume",
  description: { en: "Go on after a pause", de: "Nach einer Pause fortsetzen" },
  options: {
    league: leagueOption,
    postpone: switchOption({
      en: "Move missed rounds to the next playing days",
      de: "Verpasste Runden auf die nächsten Spieltage legen",
    }),
  },
  async run({ league: name, postpone }, { leagues, now }) {
    const before = await leagues.organised(name);
    const league = await leagues.manage(before.id, (current) => ({
      ...(postpone ? postponeMissed(current, now) : current),
      paused: false,
    }));
    return toChannel(league, (text) =>
      lines(
        `▶️ ${text.changes.resumed(strong(league.name))}`,
        postpone && redatingText(before, league, now, text),
        postLine(league, now, text),
      ),
    );
  },
});
