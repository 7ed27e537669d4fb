import { type Command, carriesNothing, defineAction, defineCommand } from "../src/chat/command.js";
import type { LeagueContext } from "../src/chat/context.js";
import { privately, type Reply } from "../src/chat/reply.js";
import { publishDraft } from "../src/league/planning/drafts.js";
import { findMisplacedTeams } from "../src/league/stages/next-season.js";
import { misplacedView } from "../src/views/chat/promotion.js";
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

async function publishNow(context: LeagueContext): Promise<Reply> {
  const { league, leagues, now } = context;
  return launchReply(await leagues.change(league.id, (current) => publishDraft(current, now)), context);
}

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
    const { league, leagues, text } = context;
    const last = league.draft && league.previousId ? await leagues.find(league.previousId) : undefined;
    const misplaced = last ? findMisplacedTeams(last, league) : [];
    return last && misplaced.length ? privately(misplacedView(last, league, misplaced, text)) : publishNow(context);
  },
});

export const publishAnyway = defineAction({
  name: "publish",
  access: "organiser",
  carries: carriesNothing,
  run: (_, context) => publishNow(context),
});
