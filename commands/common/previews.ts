// A preview, and the buttons under it.

import { z } from "zod";
import { itemAt } from "../../src/base/lists.js";
import { carriedNumber, defineAction } from "../../src/chat/command.js";
import { judgeLeague } from "../../src/chat/conflicts.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { inPlace, privately, type Reply } from "../../src/chat/reply.js";
import { actionOf, applyPreview, discardPreview, previewById } from "../../src/league/changes/applying.js";
import { settleLeague } from "../../src/league/changes/settle.js";
import type { League } from "../../src/league/model/league.js";
import type { AnyPreview, Offer, Preview } from "../../src/league/model/preview.js";
import { shortId } from "../../src/league/model/primitives.js";
import type { LeagueRule } from "../../src/league/model/season.js";
import { isOpenDraft } from "../../src/league/planning/drafts.js";
import { applyOffer, findWaitingPreview } from "../../src/league/planning/preview.js";
import { previewRules } from "../../src/league/planning/replanning.js";
import { caughtUpView } from "../../src/views/chat/catch-up.js";
import { closedView } from "../../src/views/chat/closures.js";
import { withFindings } from "../../src/views/chat/conflicts.js";
import { lines, titled } from "../../src/views/chat/parts/markup.js";
import type { Message } from "../../src/views/chat/parts/message.js";
import { countsBreaks, qualityLine } from "../../src/views/chat/parts/summary.js";
import { previewView, ruleChangeText } from "../../src/views/chat/previews.js";
import { seasonIllustrations } from "../../src/views/describe/illustrations.js";
import { illustrate } from "./replies.js";

export const keepPreview = (preview: AnyPreview, { league, leagues }: LeagueContext): Promise<League> =>
  leagues.change(league.id, (current) => ({ ...current, preview }));

/** Changes of rules join one another. Any other preview takes the place of the one that waits. */
export function replacementWarning(preview: AnyPreview, { league, text }: LeagueContext): string[] {
  const waiting = league.preview?.kind ? league.preview : findWaitingPreview(league);
  const isAboutRules = (other: AnyPreview): boolean => !other.kind && !other.entrant && !other.rescued;
  return waiting && ![waiting, preview].every(isAboutRules) ? [`⚠️ ${text.previews.replacesAnother}`] : [];
}

/** Adds what Apply would bring about: new conflicts, and the loss of an earlier preview. */
export async function withPreviewWarnings(
  view: Message,
  preview: AnyPreview,
  outcome: League,
  context: LeagueContext,
): Promise<Message> {
  const message = { ...view, content: lines(view.content, ...replacementWarning(preview, context)) };
  const findings = await judgeLeague(outcome, context, { ...context.league, preview });
  return withFindings(message, outcome, findings, context.text);
}

/** Nobody has seen a draft's fixtures, so the plan with the fewest breaks applies at once. */
async function applyToDraft(preview: Preview, summary: string | undefined, context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, stamp, text } = context;
  const best = preview.offers.findIndex(({ aim }) => aim === "fewest-breaks");
  await keepPreview(preview, context);
  const league = await leagues.organise(before.id, "plan", (current) =>
    applyPreview(current, preview.id, Math.max(0, best), stamp),
  );
  return privately(
    lines(
      `✅ ${titled(league, text.previews.applied)}`,
      summary,
      ruleChangeText(before, league.rules, text),
      qualityLine(league, text),
    ),
  );
}

/** `summary` says in one line what was asked for. */
export async function offerPreview(
  found: Preview,
  summary: string | undefined,
  context: LeagueContext,
): Promise<Reply> {
  if (context.league.draft) return applyToDraft(found, summary, context);
  // Where nobody hosts, fewer breaks are no reason to change more games.
  const isWorthIt = ({ aim }: Offer): boolean =>
    aim !== "fewest-breaks" || found.offers.length === 1 || countsBreaks(context.league);
  const preview = { ...found, offers: found.offers.filter(isWorthIt) };
  const { leagues, now, stamp, text } = context;
  const { league, applied } = await leagues.changeWithOutcome(context.league.id, (current) => ({
    applied: preview.offers.map((offer) => applyOffer(current, preview, offer, stamp)),
    league: { ...current, preview },
  }));
  const outcomes: League[] = [];
  for (const offered of applied) outcomes.push(await settleLeague(offered, now, league, "plan"));
  const outcome = itemAt(outcomes, 0);
  const view = previewView(league, outcomes, preview, summary, now, text);
  const message = await withPreviewWarnings(view, preview, outcome, context);
  return privately(await illustrate(message, seasonIllustrations(outcome, now, text), text, context));
}

/** A draft follows its new rules at once. Any other league gets a preview. */
export async function changeRules(rules: LeagueRule[], context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, solvers, now, text } = context;
  if (!isOpenDraft(before)) return offerPreview(await previewRules(before, rules, solvers, now), undefined, context);
  const league = await leagues.organisePrepared(before, { ...before, rules }, "plan");
  const keepsItsPlan = !leagues.replanned && `🔀 ${text.previews.changes(0, 0)}`;
  return privately(lines(`✅ ${titled(league, ruleChangeText(before, rules, text) ?? "")}`, keepsItsPlan));
}

export const apply = defineAction({
  name: "apply",
  access: "organiser",
  /** The preview, and which of its offers if not the first. */
  carries: z.tuple([shortId, carriedNumber.optional()]),
  async run([previewId, offer = 0], { league: before, leagues, stamp, text }) {
    const preview = previewById(before, previewId);
    const league = await leagues.organise(before.id, actionOf(preview), (current) =>
      applyPreview(current, previewId, offer, stamp),
    );
    if (preview.kind === "closure") return inPlace(closedView(before, league, preview.closure, text));
    if (preview.kind === "results")
      return inPlace(`✅ ${titled(league, text.resultImport.entered(preview.results.length))}`);
    if (preview.kind === "catch-up") return inPlace(caughtUpView(before, league, preview, offer, text));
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
