// A preview, and the buttons under it.

import { z } from "zod";
import { itemAt } from "../../../src/base/lists.js";
import { carriedNumber, defineAction } from "../../../src/chat/command.js";
import { judgeLeague } from "../../../src/chat/conflicts.js";
import type { LeagueContext } from "../../../src/chat/context.js";
import { inPlace, privately, type Reply } from "../../../src/chat/reply.js";
import { settleLeague } from "../../../src/league/changes/settle.js";
import type { League, Preview } from "../../../src/league/model/league.js";
import { shortId } from "../../../src/league/model/primitives.js";
import { applyOffer, applyPreview, discardPreview, findWaitingPreview } from "../../../src/league/planning/preview.js";
import { withFindings } from "../../../src/views/chat/conflicts.js";
import { lines, titled } from "../../../src/views/chat/parts/markup.js";
import { qualityLine } from "../../../src/views/chat/parts/summary.js";
import { previewView } from "../../../src/views/chat/previews.js";
import { seasonIllustrations } from "../../../src/views/describe/illustrations.js";
import { illustrate } from "../../common/replies.js";

/** `summary` says in one line what was asked for. */
export async function offerPreview(
  preview: Preview,
  summary: string | undefined,
  context: LeagueContext,
): Promise<Reply> {
  const { leagues, now, stamp, text } = context;
  const { league, applied } = await leagues.changeWithOutcome(context.league.id, (current) => ({
    applied: preview.offers.map((offer) => applyOffer(current, preview, offer, stamp)),
    league: { ...current, preview },
  }));
  const outcomes: League[] = [];
  for (const offered of applied) outcomes.push(await settleLeague(offered, now, league, "plan"));
  const waiting = findWaitingPreview(context.league);
  const replacesAnother = waiting && [waiting, preview].some(({ entrant, rescued }) => entrant ?? rescued);
  const outcome = itemAt(outcomes, 0);
  const view = previewView(
    league,
    outcomes,
    preview,
    lines(summary, replacesAnother && `⚠️ ${text.previews.replacesAnother}`) || undefined,
    now,
    text,
  );
  const message = withFindings(view, outcome, await judgeLeague(outcome, context, league), text);
  return privately(await illustrate(message, seasonIllustrations(outcome, now, text), text, context));
}

export const apply = defineAction({
  name: "apply",
  access: "organiser",
  /** The preview, and which of its plans if not the first. */
  carries: z.tuple([shortId, carriedNumber.optional()]),
  async run([previewId, offer = 0], { league: { id }, leagues, stamp, text }) {
    const league = await leagues.organise(id, "plan", (current) => applyPreview(current, previewId, offer, stamp));
    const content = lines(`✅ ${titled(league, text.previews.applied)}`, qualityLine(league, text));
    // The picture is of the first plan.
    return inPlace({ content, files: offer ? [] : undefined });
  },
});

export const discard = defineAction({
  name: "discard",
  access: "organiser",
  carries: z.tuple([shortId]),
  async run([previewId], { league, leagues, text }) {
    await leagues.change(league.id, (current) => discardPreview(current, previewId));
    return inPlace({ content: titled(league, text.previews.discarded), files: [] });
  },
});
