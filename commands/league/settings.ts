import { defineCommand } from "../../src/chat/command.js";
import { choiceOption, switchOption, textOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { readSettingChanges, requireOwnChannel } from "../../src/chat/typed-settings.js";
import { checkAdmission } from "../../src/league/planning/create.js";
import { changeSettings } from "../../src/league/settings.js";
import { threadFaultText } from "../../src/views/chat/hindrances.js";
import { showView } from "../../src/views/chat/overview.js";
import { lines } from "../../src/views/chat/parts/markup.js";
import { MAX_CONTENT } from "../../src/views/chat/parts/message.js";
import { redatingText } from "../../src/views/chat/redating.js";
import { findHindrances } from "../common/hindrances.js";
import { CLOSINGS, leagueOption, settingOptions } from "../common/options.js";

export const settings = defineCommand({
  name: "league settings",
  access: "organiser",
  description: { en: "Change a league's settings", de: "Einstellungen einer Liga ändern" },
  options: {
    league: leagueOption,
    name: textOption({ en: "A new name", de: "Ein neuer Name" }),
    ...settingOptions,
    ping: switchOption({ en: "Ping the players", de: "Spieler pingen" }),
    "live-results": switchOption({
      en: "Edit results into announcements",
      de: "Ergebnisse in Ankündigungen nachtragen",
    }),
    reminders: switchOption({ en: "Remind of missing results", de: "An fehlende Ergebnisse erinnern" }),
    recaps: switchOption({ en: "Post the table after each round", de: "Tabelle nach jeder Runde posten" }),
    champion: switchOption({ en: "Crown the champion", de: "Den Meister ehren" }),
    threads: switchOption({ en: "Open a thread for each game", de: "Für jedes Spiel einen Thread öffnen" }),
    deadline: choiceOption(
      { en: "For overdue games, 48 h after a warning", de: "Für überfällige Spiele, 48 h nach Warnung" },
      { en: { off: "Off", ...CLOSINGS.en }, de: { off: "Aus", ...CLOSINGS.de } },
    ),
  },
  async run({ deadline, ping, "live-results": liveResults, reminders, recaps, champion, threads, ...typed }, context) {
    const { league: before, leagues, solvers, poster, directory, now, text } = context;
    await requireOwnChannel(typed.channel, directory);
    const changes = {
      ...readSettingChanges(typed, before, now),
      deadline,
      posting: { ping, liveResults, reminders, recaps, champion, threads },
    };
    const changed = await changeSettings(before, changes, solvers, now);
    const league = await leagues.organisePrepared(before, changed, "settings", {
      admit: typed.name ? checkAdmission : undefined,
    });
    const { guildId, channelId } = league;
    const view = showView(league, await findHindrances(league, context), now, text);
    const threadFault = threads ? await poster.threadFaultIn(guildId, channelId) : undefined;
    const redated = changed.calendar !== before.calendar && redatingText(before, league, text);
    const content = lines(
      `✅ ${text.changes.saved}`,
      redated,
      !!typed.organisers && !!league.organiserRoleId && text.changes.roleNeedsAccess,
      threadFault && `⚠️ ${threadFaultText(threadFault, text)}`,
    );
    const isShort = !redated && content.length + view.content.length < MAX_CONTENT;
    return privately(isShort ? { ...view, content: lines(content, view.content) } : { content, panel: view.content });
  },
});
