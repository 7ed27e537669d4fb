// Who goes up and down, in words.

import { groupBy } from "../../base/lists.js";
import { teamById } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import type { Team } from "../../league/model/team.js";
import { exchangesOf, findDecidingGames } from "../../league/stages/promotion.js";
import type { Text } from "../text/index.js";
import { gameName } from "./parts/game.js";
import { fitting, lines, small, strong } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";

/** By the table as it stands. */
export function exchangeLines(season: Season, text: Text): string[] {
  if (!season.promoted || season.split?.kind !== "divisions") return [];
  const exchanges = exchangesOf(season);
  const [up = "", down = "", level = ""] = (["up", "down", "level"] as const).map((part) =>
    fitting(
      exchanges.flatMap((exchange) => exchange[part]).map((id) => strong(teamById(season, id).name)),
      300,
      ", ",
      text.common.more,
    ),
  );
  return [`↕️ ${text.stages.exchanged(up, down)}`, ...(level ? [`⚠️ ${text.stages.levelAtLine(level)}`] : [])];
}

/** The missing and the disputed results that the next season was made without. */
export function unsettledLines(season: Season, text: Text): string[] {
  const deciding = season.promoted ? findDecidingGames(season) : [];
  const byState = groupBy(deciding, (match) => (match.result ? "disputed" : "missing"));
  const warnings = [...byState].map(([state, matches]) => {
    const names = matches.map((match) => gameName(season, match));
    return `⚠️ ${text.stages.unsettled[state](fitting(names, 400, ", ", text.common.more))}`;
  });
  return warnings.length ? [...warnings, small(text.stages.lateResultHow(season.name.replaceAll("`", "'")))] : [];
}

/** Publishing cannot be undone, so the organiser first hears that the last season's tables have changed. */
export function misplacedView(last: Season, draft: League, misplaced: readonly Team[], text: Text): Message {
  const names = fitting(
    misplaced.map(({ name }) => strong(name)),
    400,
    ", ",
    text.common.more,
  );
  return {
    content: lines(`⚠️ ${text.drafts.lastSeasonChanged}`, exchangeLines(last, text)[0], text.drafts.misplaced(names)),
    buttons: [{ id: actionId("publish", draft.id), label: text.drafts.publishAnyway }],
  };
}
