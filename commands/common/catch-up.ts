import { giveWay } from "../../src/base/give-way.js";
import { itemAt } from "../../src/base/lists.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { privately, type Reply } from "../../src/chat/reply.js";
import { applyCatchUp } from "../../src/league/catch-up/apply.js";
import type { CatchUp } from "../../src/league/catch-up/offers.js";
import { settleLeague } from "../../src/league/changes/settle.js";
import type { League } from "../../src/league/model/league.js";
import { catchUpView } from "../../src/views/chat/catch-up.js";
import { keepPreview, withPreviewWarnings } from "./previews.js";

export async function offerCatchUp(preview: CatchUp, context: LeagueContext): Promise<Reply> {
  const { league: before, now, stamp, text } = context;
  const outcomes: League[] = [];
  for (const choice of preview.offers.keys()) {
    await giveWay();
    const applied = applyCatchUp(before, preview, choice, stamp);
    await giveWay();
    outcomes.push(await settleLeague(applied, now, { ...before, preview }, "plan"));
  }
  await keepPreview(preview, context);
  await giveWay();
  const view = catchUpView(before, outcomes, preview, now, text);
  return privately(await withPreviewWarnings(view, preview, itemAt(outcomes, 0), context));
}
