import { usesAvailability } from "../../../src/calendar/kinds.js";
import { defineCommand } from "../../../src/chat/command.js";
import type { LeagueContext } from "../../../src/chat/context.js";
import { privately, type Reply, toChannel } from "../../../src/chat/reply.js";
import { datePostponed } from "../../../src/league/dates/availability.js";
import { requireRunning } from "../../../src/league/model/fixtures.js";
import { isPostponed } from "../../../src/league/model/times.js";
import { isUntouchedDraft } from "../../../src/league/planning/drafts.js";
import { planSeason } from "../../../src/league/planning/plan-season.js";
import { withWaitingRules } from "../../../src/league/planning/preview.js";
import { previewRules } from "../../../src/league/planning/replanning.js";
import { undatedLines } from "../../../src/views/chat/availability.js";
import { lines, titled } from "../../../src/views/chat/parts/markup.js";
import { leagueOption } from "../../common/options.js";
import { offerPreview } from "../../common/previews.js";

/** Nobody has seen a draft's dates, so all are chosen again, from what the teams offer now. */
async function dateDraftAnew({ league: before, leagues, solvers, now, text }: LeagueContext): Promise<Reply> {
  const league = await leagues.organisePrepared(before, await planSeason(before, solvers, now), "plan");
  return privately(lines(`✅ ${titled(league, text.drafts.replanned)}`, ...undatedLines(league, now, text)));
}

/** A season from the teams' dates has no rounds to plan. What it can do again is look for dates for its postponed games. */
async function findMissingDates({ league: before, leagues, solvers, now }: LeagueContext): Promise<Reply> {
  const league = await leagues.organisePrepared(before, await datePostponed(before, solvers.date, now), "plan");
  const found = before.games.filter(isPostponed).length - league.games.filter(isPostponed).length;
  return toChannel(league, (text) =>
    lines(titled(league, text.availability.dated(found)), ...undatedLines(league, now, text)),
  );
}

export const replan = defineCommand({
  name: "league rules replan",
  access: "organiser",
  description: { en: "Plan the open rounds again", de: "Die offenen Runden neu planen" },
  options: { league: leagueOption },
  async run(_, context) {
    const { league, solvers, now } = context;
    requireRunning(league);
    if (usesAvailability(league)) return isUntouchedDraft(league) ? dateDraftAnew(context) : findMissingDates(context);
    return offerPreview(await previewRules(league, withWaitingRules(league).rules, solvers, now), undefined, context);
  },
});
