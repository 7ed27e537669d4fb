import { defineCommand } from "../../src/chat/command.js";
import { required, textOption } from "../../src/chat/option.js";
import { toChannel } from "../../src/chat/reply.js";
import { readDelay } from "../../src/formats/typed/dates/delay.js";
import { delayDay } from "../../src/league/day/delays.js";
import { delayText } from "../../src/views/chat/day.js";
import { titled } from "../../src/views/chat/parts/markup.js";
import { leagueOption } from "../common/options.js";

export const delay = defineCommand({
  name: "day delay",
  access: "organiser",
  description: { en: "Put today's open games back", de: "Die offenen Spiele von heute nach hinten schieben" },
  options: {
    time: required(
      textOption({
        en: "By how long, as 40 min, or when the next game begins, as 14:45",
        de: "Um wie viel, etwa 40 min, oder wann das nächste Spiel beginnt, etwa 14:45",
      }),
    ),
    league: leagueOption,
  },
  async run({ time }, { league: before, leagues, now, stamp }) {
    const by = readDelay(time, now, before.calendar.timezone);
    const league = await leagues.organise(before.id, "move", (current) => delayDay(current, by, stamp));
    return toChannel(league, (text) => titled(league, delayText(before, league, now, text)));
  },
});
