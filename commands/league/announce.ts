import { setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "../../src/base/time.js";
import { defineCommand } from "../../src/chat/command.js";
import { switchOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { firstRoundOn, requireRunning } from "../../src/league/model/fixtures.js";
import { requestAnnouncement } from "../../src/league/posting/announcement.js";
import { faultText } from "../../src/views/chat/hindrances.js";
import { channelMention, lines } from "../../src/views/chat/parts/markup.js";
import { roundName } from "../../src/views/describe/labels.js";
import { renderPost } from "../../src/views/posts/render.js";
import { leagueOption, roundOption } from "../common/options.js";

/** The reply waits this long for the post, and so do the organiser's other commands. */
const LONGEST_WAIT = 2 * SECOND;

export const announce = defineCommand({
  name: "league announce",
  access: "organiser",
  description: { en: "Announce a round now", de: "Eine Runde jetzt ankündigen" },
  options: {
    league: leagueOption,
    round: roundOption,
    again: switchOption({ en: "Even if it was posted before", de: "Auch wenn sie schon gepostet wurde" }),
  },
  async run({ round, again = false }, { league: before, leagues, announcer, text }) {
    requireRunning(before);
    if (before.draft) {
      const matchdays = [requestAnnouncement(before, round, true).matchday.id];
      const [first] = renderPost(before, { kind: "announcement", matchdays }).parts;
      return privately({ content: text.drafts.notAnnounced, panel: first?.content });
    }
    const { matchday } = await leagues.changeWithOutcome(before.id, (current) =>
      requestAnnouncement(current, round, again),
    );
    await Promise.race([announcer.deliver(before), sleep(LONGEST_WAIT, undefined, { ref: false })]);
    const { delivery, channelId } = await leagues.byId(before.id);
    const name = roundName(before, round ?? firstRoundOn(before, matchday), text);
    if (!delivery.requested.includes(matchday.id))
      return privately(`✅ ${text.changes.announced(name, channelMention(channelId))}`);
    return privately(
      lines(text.changes.announcing(name), delivery.failure && faultText(delivery.failure, channelId, text)),
    );
  },
});
