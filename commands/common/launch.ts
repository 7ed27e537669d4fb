// The reply to a league that was just created or started.
import type { Context } from "../../src/chat/context.js";
import { publicly, type Reply } from "../../src/chat/reply.js";
import { hasStarted } from "../../src/league/fixtures.js";
import type { League } from "../../src/league/league.js";
import { namedPlanOf, planIllustration } from "../../src/views/illustrations.js";
import { fitting, roleMention } from "../../src/views/markup.js";
import { createdView, faultText } from "../../src/views/overview.js";
import { brokenWishLines } from "../../src/views/previews.js";
import { type Text, textIn } from "../../src/views/text/index.js";
import { illustrated } from "./replies.js";

async function channelWarning(league: League, text: Text, { poster }: Context): Promise<string[]> {
  const fault = await poster.faultIn(league.guildId, league.channelId, true);
  return fault ? [faultText(fault, league.channelId, text)] : [];
}

export function roleWarning(roleIds: readonly (string | undefined)[], text: Text, { directory }: Context): string[] {
  const silent = roleIds.flatMap((id) => (id && !directory.role(id)?.pingable ? [roleMention(id)] : []));
  return silent.length ? [`⚠️ ${text.league.silentRoles(fitting(silent, 150, " ", text.common.more))}`] : [];
}

export async function launchReply(
  league: League,
  context: Context,
  notes: (text: Text) => string[] = () => [],
): Promise<Reply> {
  const text = textIn(league.language);
  const warnings = [
    ...(await channelWarning(league, text, context)),
    ...notes(text),
    ...roleWarning(
      league.teams.map((team) => team.roleId),
      text,
      context,
    ),
    ...(hasStarted(league) ? brokenWishLines(league, context.now, 250, text) : []),
  ];
  const message = createdView(league, warnings, context.now, text);
  if (!hasStarted(league)) return publicly(message);
  return publicly(await illustrated(message, planIllustration("grid", namedPlanOf(league), text), text, context));
}
