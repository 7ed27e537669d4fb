import { type Command, defineCommand } from "../src/chat/command.js";
import { publishDraft } from "../src/league/planning/drafts.js";
import { exchangeLines } from "../src/views/chat/promotion.js";
import { launchReply } from "./common/launch.js";
import { leagueOption } from "./common/options.js";
import { create } from "./league/create.js";
import { nextSeason } from "./league/next-season.js";

/** The same command under `/draft`, where the league that it creates is a draft. */
const forDrafts = (command: Command, description: Command["description"]): Command => ({
  ...command,
  name: command.name.replace(/^league/, "draft"),
  description,
  run(given, context) {
    context.leagues.keepAsDraft();
    return command.run(given, context);
  },
});

export const createDraft = forDrafts(create, {
  en: "Plan a new league that only organisers see",
  de: "Eine neue Liga planen, die nur die Ligaleitung sieht",
});

export const draftNextSeason = forDrafts(nextSeason, {
  en: "Plan the next season, seen only by organisers",
  de: "Die nächste Saison planen, sichtbar nur für die Ligaleitung",
});

export const publish = defineCommand({
  name: "draft publish",
  access: "organiser",
  purpose: "publish",
  description: {
    en: "Show a draft to everybody, and start its posts",
    de: "Einen Entwurf allen zeigen und die Beiträge starten",
  },
  options: { league: leagueOption },
  async run(_, context) {
    const { leagues, now } = context;
    const league = await leagues.change(context.league.id, (current) => publishDraft(current, now));
    const last = league.promoted && league.previousId ? await leagues.find(league.previousId) : undefined;
    const isOutdated = last?.history.some(({ at }) => at > league.createdAt);
    return launchReply(league, context, (text) =>
      last && isOutdated ? [`⚠️ ${text.drafts.lastSeasonChanged}`, ...exchangeLines(last, text).slice(0, 1)] : [],
    );
  },
});
