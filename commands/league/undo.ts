import { z } from "zod";
import { defineAction, defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { inPlace, privately, type Reply, toChannel } from "../../src/chat/reply.js";
import { skipStep, UndoClash, undoStep } from "../../src/league/changes/undo.js";
import { shortId } from "../../src/league/model/primitives.js";
import { checkAdmission } from "../../src/league/planning/create.js";
import { clashView, undoneView } from "../../src/views/chat/undo.js";
import { leagueOption } from "../common/options.js";

async function takeBack(
  stepId: string | undefined,
  { league: before, leagues, stamp, text }: LeagueContext,
): Promise<Reply> {
  try {
    const { league, step } = await leagues.changeWithOutcome(
      before.id,
      (current) => undoStep(current, stepId, stamp),
      {
        admit: checkAdmission,
      },
      "undo",
    );
    return toChannel(league, (words) => undoneView(before, league, step, words));
  } catch (error) {
    if (!(error instanceof UndoClash)) throw error;
    return privately(clashView(before, error, text));
  }
}

export const undo = defineCommand({
  name: "league undo",
  access: "organiser",
  purpose: "undo",
  description: { en: "Take back the latest change", de: "Die letzte Änderung zurücknehmen" },
  options: { league: leagueOption },
  run: (_, context) => takeBack(undefined, context),
});

/** The step that the button belongs to. */
const carries = z.tuple([shortId]);

export const pressUndo = defineAction({
  name: "undo",
  access: "organiser",
  carries,
  run: ([stepId], context) => takeBack(stepId, context),
});

export const pressSkip = defineAction({
  name: "undo-skip",
  access: "organiser",
  carries,
  async run([stepId], { league, leagues, text }) {
    await leagues.change(league.id, (current) => skipStep(current, stepId));
    return inPlace(text.changes.skipped);
  },
});
