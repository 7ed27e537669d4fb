import { defineCommand } from "../../src/chat/command.js";
import { switchOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { requestAnnouncement } from "../../src/league/due.js";
import { requireStarted } from "../../src/league/fixtures.js";
import { channelMention, lines } from "../../src/views/markup.js";
import { faultText } from "../../src/views/overview.js";
import { leagueOption, roundOption } from "../common/options.js";

export const announce = defineCommand({
  name: "league announce",
  description: { en: "Announce a round now", de: "Eine Runde jetzt ankündigen" },
  options: {
    league: leagueOption,
    round: roundOption,
    again: switchOption({ en: "Even if it was posted before", de: "Auch wenn sie schon gepostet wurde" }),
  },
  async run({ league: name, round, again = false }, { leagues, announcer, text }) {
    const before = await leagues.organised(name);
    requireStarted(before);
    const asked = await leagues.manage(before.id, (league) => requestAnnouncement(league, round, again));
    const number = asked.delivery.requested.at(-1) ?? 0;
    await announcer.deliver(asked);
    const { delivery, channelId } = await leagues.byId(asked.id);
    if (!delivery.requested.includes(number))
      return privately(`✅ ${text.changes.announced(number, channelMention(channelId))}`);
    return privately(
      lines(text.changes.announcing(number), delivery.failure && faultText(delivery.failure, channelId, text)),
    );
  },
});
