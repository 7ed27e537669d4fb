// Replies to an organiser on a playing day.

import { type Instant, MINUTE } from "../../base/time.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import { indexRedated } from "../../league/dates/conflicts.js";
import { callsOpenAt } from "../../league/day/calling.js";
import { findAwaited } from "../../league/day/check-in.js";
import { findTodaysGames } from "../../league/day/delays.js";
import { countDuties, needsReferee } from "../../league/day/duties.js";
import { awaitsCall, isExpected } from "../../league/day/outlook.js";
import { namedRefereesOf } from "../../league/day/referees.js";
import { gameById, hasStarted, matchdayById } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { GameId } from "../../league/model/primitives.js";
import type { Team } from "../../league/model/team.js";
import { sortByStart, startOf } from "../../league/model/times.js";
import { isUnclaimed } from "../../league/roster/teams.js";
import { courtName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { anyGameName, byName, whenText } from "./parts/game.js";
import { clockTime, fitting, lines, literal, small, strong, titled } from "./parts/markup.js";
import type { Message } from "./parts/message.js";
import { redatingText } from "./redating.js";

const namesOfTeams = (teams: readonly Team[], text: Text): string =>
  fitting(teams.map(byName), 400, ", ", text.common.more);

/** What a delay or a pause has done to the day. */
export function delayText(before: League, league: League, now: Instant, text: Text): string {
  const waiting = findTodaysGames(league, now).find((game) => awaitsCall(league, game));
  if (waiting) return text.day.callsPause(clockTime(callsOpenAt(league, matchdayById(league, waiting.matchday))));
  const moved = sortByStart(league, league.games.filter(indexRedated(before, league)));
  const [first, last] = [moved[0], moved.at(-1)];
  if (!first || !last) return text.changes.noGameMoved;
  const minutes = (startOf(league, first) - startOf(before, gameById(before, first.id))) / MINUTE;
  return lines(
    text.day.delayed(moved.length, minutes),
    text.day.nextBegins(anyGameName(league, first, text), clockTime(startOf(league, first))),
    startOf(league, last) > startOf(league, first) && text.day.lastBegins(clockTime(startOf(league, last))),
  );
}

export function swappedGamesView(league: League, ids: readonly GameId[], text: Text): Message {
  const describe = (game: Game): string =>
    [anyGameName(league, game, text), whenText(league, game, text), literal(courtName(league, game, text) ?? "")]
      .filter(Boolean)
      .join(" · ");
  const games = sortByStart(
    league,
    ids.map((id) => gameById(league, id)),
  );
  return { content: lines(titled(league, text.day.swapped), ...games.map(describe)) };
}

export function checkInView(league: League, text: Text): Message {
  if (!league.awaitedAtCheckIn) return { content: titled(league, text.day.checkInOff) };
  const awaited = findAwaited(league);
  const unlinked = awaited.filter(isUnclaimed);
  return {
    content: lines(
      titled(league, text.day.checkInOpen),
      awaited.length > 0 && text.day.stillAwaited(namesOfTeams(awaited, text)),
      unlinked.length > 0 && `⚠️ ${text.day.cannotCheckIn(namesOfTeams(unlinked, text))}`,
    ),
  };
}

/** `before` is the sign-up as it was when it was started. */
export function leftOutLines(before: League, text: Text): string[] {
  const awaited = findAwaited(before);
  return awaited.length
    ? [`🚪 ${(before.isAskingAgain ? text.teams : text.day).leftOut(namesOfTeams(awaited, text))}`]
    : [];
}

function dutyLines(league: League, now: Instant, text: Text): (string | false)[] {
  if (!hasStarted(league)) return [text.day.refereesAtStart];
  if (playsWhenReady(league.calendar)) return [text.day.refereesAtCall];
  const counts = countDuties(league);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const lacking = league.games.filter(
    (game) => !game.referee && needsReferee(league, game) && isExpected(league, game, now),
  );
  return [
    (most - fewest > 1 ? text.day.unevenDuties : text.day.duties)(fewest, most),
    lacking.length > 0 && `⚠️ ${text.day.withoutReferee(lacking.length)}`,
  ];
}

export function refereesView(before: League, league: League, now: Instant, text: Text): Message {
  if (!league.referees) return { content: titled(league, text.day.refereesOff) };
  const names = namedRefereesOf(league).map(({ name }) => strong(name));
  const who = names.length
    ? text.day.refereesAre(fitting(names, 600, ", ", text.common.more))
    : text.day.playersReferee;
  return {
    content: lines(
      titled(league, who),
      ...dutyLines(league, now, text),
      league.games.some(indexRedated(before, league)) && redatingText(before, league, text),
      small(text.day.refereesHow),
    ),
  };
}
