import { defineCommand } from "../../src/chat/command.js";
import { switchOption } from "../../src/chat/option.js";
import { toChannel } from "../../src/chat/reply.js";
import { postponeMissed } from "../../src/league/dates/moving-matchdays.js";
import { lines, strong } from "../../src/views/chat/parts/markup.js";
import { postLine } from "../../src/views/chat/parts/summary.js";
import { redatingText } from "../../src/views/chat/redating.js";
import { leagueOption } from "../common/options.js";

export const pause = defineCommand({
  name: "league pause",
  access: "organiser",
  description: { en: "Stop a league's posts for now", de: "Beiträge einer Liga vorerst anhalten" },
  options: { league: leagueOption },
  async run(_, { league: { id }, leagues }) {
    const league = await leagues.organise(id, "settings", (current) => ({ ...current, paused: true }));
    return toChannel(league, (text) => `⏸️ ${text.changes.paused(strong(league.name))}`);
  },
});

export const resume = defineCommand({
  name: "league resume",
  access: "organiser",
  description: { en: "Go on after a pause", de: "Nach einer Pause fortsetzen" },
  options: {
    league: leagueOption,
    postpone: switchOption({
      en: "Move missed rounds to the next playing days",
      de: "Verpasste Runden auf die nächsten Spieltage legen",
    }),
  },
  async run({ postpone }, { league: before, leagues, now }) {
    const league = await leagues.organise(before.id, "settings", (current) => ({
      ...(postpone ? postponeMissed(current, now) : current),
      paused: false,
    }));
    return toChannel(league, (text) =>
      lines(
        `▶️ ${text.changes.resumed(strong(league.name))}`,
        postpone && redatingText(before, league, text),
        postLine(league, now, text),
      ),
    );
  },
});
