import { isSame } from "../../../src/base/objects.js";
import { Refusal } from "../../../src/base/refusal.js";
import { usesAvailability } from "../../../src/calendar/kinds.js";
import { defineCommand } from "../../../src/chat/command.js";
import type { LeagueContext } from "../../../src/chat/context.js";
import { privately, type Reply, toChannel } from "../../../src/chat/reply.js";
import { previewCatchUp } from "../../../src/league/catch-up/offers.js";
import { needsDate } from "../../../src/league/catch-up/request.js";
import { datePostponed } from "../../../src/league/dates/availability.js";
import { requireRunning, tableMatchesOf } from "../../../src/league/model/fixtures.js";
import { isPostponed } from "../../../src/league/model/times.js";
import { isUntouchedDraft } from "../../../src/league/planning/drafts.js";
import { planSeason } from "../../../src/league/planning/plan-season.js";
import { withWaitingRules } from "../../../src/league/planning/preview.js";
import { previewRules } from "../../../src/league/planning/replanning.js";
import { unmetRules } from "../../../src/league/planning/request.js";
import { undatedLines } from "../../../src/views/chat/availability.js";
import { lines, titled } from "../../../src/views/chat/parts/markup.js";
import { offerCatchUp } from "../../common/catch-up.js";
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

/** A list of dates that is too short for the postponed games does not keep a broken rule from being mended. */
async function datePostponedGames(context: LeagueContext): Promise<Reply | undefined> {
  const { league, solvers, now } = context;
  try {
    return await offerCatchUp(await previewCatchUp(league, solvers, now), context);
  } catch (error) {
    if (error instanceof Refusal && error.code === "tooFewDates" && unmetRules(league, now).length > 0)
      return undefined;
    throw error;
  }
}

export const replan = defineCommand({
  name: "league rules replan",
  access: "organiser",
  description: { en: "Date postponed games, or replan", de: "Verschobenes ansetzen, neu planen" },
  options: { league: leagueOption },
  async run(_, context) {
    const { league, solvers, now, text } = context;
    requireRunning(league);
    if (usesAvailability(league)) return isUntouchedDraft(league) ? dateDraftAnew(context) : findMissingDates(context);
    const { rules } = withWaitingRules(league);
    const hasPostponed = tableMatchesOf(league).some(needsDate);
    // Changes of rules that wait for Apply are not to be lost.
    const dated = hasPostponed && isSame(rules, league.rules) && (await datePostponedGames(context));
    const note = hasPostponed ? text.catchUp.stillPostponed : undefined;
    return dated || offerPreview(await previewRules(league, rules, solvers, now), note, context);
  },
});
