// The play-offs in words, and who goes up and down.

import { groupBy } from "../../base/lists.js";
import { divisionOfGame, teamById, tiesOf } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { playoffsOf } from "../../league/model/stage.js";
import { isPostponed } from "../../league/model/times.js";
import { divisionsOf } from "../../league/results/standings.js";
import { exchangeOf } from "../../league/stages/next-season.js";
import { divisionName, roundName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { gameLine, whenText } from "./parts/game.js";
import { fitting, literal, strong, titled } from "./parts/markup.js";
import { MAX_PANEL, type Message } from "./parts/message.js";

const MAX_GAMES_LISTED = 24;

export function playoffsView(season: Season, text: Text): Message {
  const { split } = season;
  const playoffTeams = playoffsOf(season)?.qualifiers;
  const said = playoffTeams
    ? text.stages.playoffsOf(playoffTeams, split?.kind === "divisions")
    : text.stages.noPlayoffs;
  const ties = tiesOf(season);
  // Of a large bracket, the games around the first open one.
  const first = Math.max(
    0,
    Math.min(
      ties.findIndex((tie) => !tie.result),
      ties.length - MAX_GAMES_LISTED,
    ),
  );
  const rounds = groupBy(ties.slice(first, first + MAX_GAMES_LISTED), (tie) => tie.round);
  const describe = (tie: Game): string => {
    const division = divisionName(season, divisionOfGame(season, tie), text);
    const details = [!tie.result && !isPostponed(tie) && whenText(season, tie, text), division && literal(division)];
    return [gameLine(season, tie, text, { underItsTime: true }), ...details.filter(Boolean)].join(" · ");
  };
  const listed = [...rounds].flatMap(([round, games]) => [
    `**${roundName(season, round, text)}**`,
    ...games.map(describe),
  ]);
  return { content: titled(season, said), panel: fitting(listed, MAX_PANEL, "\n", text.common.more) || undefined };
}

/** What the next season's reply says about the last one's table. */
export function exchangeLines(season: Season, text: Text): string[] {
  if (!season.promoted || season.split?.kind !== "divisions") return [];
  const exchanges = divisionsOf(season).map((division) => exchangeOf(season, division ?? 0));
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
