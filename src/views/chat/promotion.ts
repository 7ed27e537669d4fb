// Who goes up and down, in words.

import { groupBy } from "../../base/lists.js";
import { teamById } from "../../league/model/fixtures.js";
import type { Season } from "../../league/model/season.js";
import { exchangesOf, findDecidingGames } from "../../league/stages/promotion.js";
import type { Text } from "../text/index.js";
import { gameName } from "./parts/game.js";
import { fitting, small, strong } from "./parts/markup.js";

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
