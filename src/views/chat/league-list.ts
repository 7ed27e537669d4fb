import type { LeagueSummary } from "../../league/summary.js";
import type { Text } from "../text/index.js";
import { channelMention, lines, strong } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";
import { linesPerPage, longest, pageOf } from "./parts/paging.js";

type TroubleKind = keyof Text["league"]["troubles"];

export function leagueListView(
  leagues: readonly LeagueSummary[],
  troubles: readonly TroubleKind[],
  page: number,
  text: Text,
): Message {
  const warnings = [...new Set(troubles)].map((kind) => `⚠️ ${text.league.troubles[kind]}`);
  if (leagues.length === 0) return { content: lines(...warnings) || text.league.none };
  const entries = leagues.map(({ name, state, draft, teamCount, channelId }) =>
    [
      strong(name),
      text.league.teams(teamCount),
      draft ? `📝 ${text.drafts.state}` : text.league.states[state],
      channelMention(channelId),
    ].join(" · "),
  );
  const { items, buttons } = pageOf(
    entries,
    linesPerPage(longest(entries)),
    page,
    (to) => actionId("leagues", to),
    text,
  );
  return { content: lines(`**${text.league.listTitle}**`, ...warnings), panel: lines(...items), buttons };
}
