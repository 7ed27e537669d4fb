// The plan that a setup shows, and the button that makes it a league.
import { Refusal } from "../../../src/base/refusal.js";
import type { Context } from "../../../src/chat/context.js";
import type { Founding } from "../../../src/chat/founding.js";
import { inPlace, privately, type Reply } from "../../../src/chat/reply.js";
import { keptAnswers } from "../../../src/chat/setup/answers.js";
import { type CreateCall, createCallOf, createLineOf } from "../../../src/chat/setup/create-options.js";
import { foundFromCall, planDigest } from "../../../src/chat/setup/found.js";
import { newId } from "../../../src/league/model/edit.js";
import { NoPlan } from "../../../src/league/planning/solvers.js";
import { noPlanView } from "../../../src/views/chat/no-plan.js";
import { lines, literal } from "../../../src/views/chat/parts/markup.js";
import type { Progress, Typed } from "../../../src/views/chat/setup/questions.js";
import {
  assumptionLines,
  lostAnswersView,
  mistakeView,
  nightlessLines,
  planView,
  zoneView,
} from "../../../src/views/chat/setup/steps.js";
import { explain } from "../../../src/views/describe/refusal.js";
import { foundingNotes, launchReply } from "../../common/launch.js";
import { create } from "../create.js";

type Outcome = { call: CreateCall; founding: Founding } | { problem: string };

/** Whatever is refused comes back as a problem, so that the answers can be offered again. */
async function tryFounding(progress: Progress, typed: Typed, context: Context): Promise<Outcome> {
  try {
    const call = createCallOf(progress, typed);
    return { call, founding: await foundFromCall(call, create.options, context) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: `❌ ${explain(error, context.text.language, literal)}` };
    if (!(error instanceof NoPlan)) throw error;
    const { content, panel } = noPlanView(error, context.text);
    return { problem: lines(content, panel?.split("\n")[0]) };
  }
}

async function offerOutcome(
  before: Progress,
  typed: Typed,
  outcome: Outcome,
  warning: string | undefined,
  context: Context,
): Promise<Reply> {
  const progress = { ...before, answersId: newId() };
  const { text } = context;
  const warnings = warning ? [`⚠️ ${warning}`] : [];
  keptAnswers.set(progress.answersId, {
    typed,
    shown: "call" in outcome ? planDigest(outcome.founding.league) : undefined,
  });
  if ("problem" in outcome) return inPlace(mistakeView(progress, typed, lines(...warnings, outcome.problem), text));

  const { call, founding } = outcome;
  const { timezone } = founding.league.calendar;
  // Later leagues take the zone of the server's newest, so this is asked once.
  if (founding.assumedZone && (await context.leagues.list()).length === 0)
    return inPlace(zoneView(progress, timezone, warnings, text));
  const notes = [
    ...warnings,
    ...assumptionLines(progress, typed, founding.assumedZone ? timezone : undefined, text),
    ...nightlessLines(founding.league, text),
    ...foundingNotes({ ...founding, assumedZone: false }, text),
  ];
  // The zone that would be assumed changes with the server's newest league.
  const line = createLineOf(founding.assumedZone ? { ...call, timezone } : call);
  const launch = await launchReply(founding.league, context, () => notes);
  return launch.kind === "form" ? launch : inPlace(planView(progress, launch.message, line, text));
}

export async function showPlan(
  progress: Progress,
  typed: Typed,
  warning: string | undefined,
  context: Context,
): Promise<Reply> {
  return offerOutcome(progress, typed, await tryFounding(progress, typed, context), warning, context);
}

/** The league takes the id of its answers, by which a second press finds it. */
export async function createFromAnswers(progress: Progress, context: Context): Promise<Reply> {
  const { leagues, text } = context;
  const { answersId: id = "" } = progress;
  const answers = keptAnswers.get(id);
  if (!answers) return privately(lostAnswersView(progress, text));

  const outcome = await tryFounding(progress, answers.typed, context);
  if ("problem" in outcome) return offerOutcome(progress, answers.typed, outcome, undefined, context);
  const { founding } = outcome;
  if (planDigest(founding.league) !== answers.shown)
    return offerOutcome(progress, answers.typed, outcome, text.setup.planMoved, context);
  const league = await leagues.create({ ...founding.league, id });
  keptAnswers.delete(id);
  return launchReply(league, context, (words) => foundingNotes(founding, words));
}
