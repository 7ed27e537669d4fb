// Games as the lines of a post, which ping their players.

import { refereeLinksOf } from "../../league/day/referees.js";
import type { Button } from "../../league/model/delivery.js";
import { teamById, teamIdsOf } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import { isMatch } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import { isPostponed } from "../../league/model/times.js";
import { gameLine } from "../chat/parts/game.js";
import { pingsOf, teamShown } from "../chat/parts/markup.js";
import { groupGames, whereSuffix } from "../chat/parts/matchday.js";
import { actionId } from "../chat/parts/message.js";
import type { Text } from "../text/index.js";
import { asLines, type Line } from "./post-text.js";

/** Room for the two teams that will take the places of "1st of A" and "2nd of B". */
const ROOM_FOR_TEAMS = 120;

export function pairingLine(
  league: League,
  game: Game,
  text: Text,
  { reserve = 0, underItsTime = false, suffix = "" } = {},
): Line {
  const teams = isMatch(game) ? teamIdsOf(game).map((id) => teamById(league, id)) : [];
  const referee = refereeLinksOf(league, game);
  const isCalled = league.posting.ping && !game.result && !isPostponed(game);
  const write = (pinged: boolean): string =>
    gameLine(league, game, text, {
      show: teamShown(pinged),
      mentionsReferee: pinged,
      hideResult: !league.posting.liveResults,
      underItsTime,
    }) + suffix;
  // Once the game has a result, names take the place of mentions.
  const growth = teams.length ? Math.max(0, write(false).length - write(isCalled).length) : ROOM_FOR_TEAMS;
  const pings = isCalled ? pingsOf([...teams, ...(referee ? [referee] : [])]) : undefined;
  return { text: write(isCalled), pings, reserve: reserve + growth };
}

/** Under their times, or their divisions. */
export function groupedLines(league: League, games: readonly Game[], reserve: number, text: Text): Line[] {
  return groupGames(league, games, text).flatMap((group) => [
    ...asLines(group.heading).map((line) => ({ ...line, heads: group.games.length })),
    ...group.games.map((game) =>
      pairingLine(league, game, text, {
        reserve,
        underItsTime: group.isTimed,
        suffix: whereSuffix(league, game, group, text),
      }),
    ),
  ]);
}

/** Round 0 stands for whichever game is due. */
export const reportButton = (league: League, round: number, text: Text): Button => ({
  id: actionId("report", league.id, round),
  label: text.posts.reportButton,
  style: "primary",
});
