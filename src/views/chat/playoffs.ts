// The play-offs in words.

import { groupBy } from "../../base/lists.js";
import { divisionOfGame, isCalledOff, tiesOf } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { playoffsOf } from "../../league/model/stage.js";
import { isScheduled } from "../../league/model/times.js";
import { divisionName, roundName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { gameLine, whenText } from "./parts/game.js";
import { fitting, literal, titled } from "./parts/markup.js";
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
    const details = [
      isScheduled(tie) && !isCalledOff(season, tie) && whenText(season, tie, text),
      division && literal(division),
    ];
    return [gameLine(season, tie, text, { underItsTime: true }), ...details.filter(Boolean)].join(" · ");
  };
  const listed = [...rounds].flatMap(([round, games]) => [
    `**${roundName(season, round, text)}**`,
    ...games.map(describe),
  ]);
  return { content: titled(season, said), panel: fitting(listed, MAX_PANEL, "\n", text.common.more) || undefined };
}
