// The preview of new dates: after an absence, for postponed games, or after evenings that went otherwise than planned.

import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { findRescheduled } from "../../league/catch-up/apply.js";
import type { CatchUp } from "../../league/catch-up/offers.js";
import { needsDate } from "../../league/catch-up/request.js";
import { lacksResult } from "../../league/day/outlook.js";
import {
  absenteesOn,
  gameById,
  gamesOn,
  matchdayById,
  tableMatchesOf,
  teamById,
  teamIdsOf,
  tiesOf,
} from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { MatchdayId, TeamId } from "../../league/model/primitives.js";
import { isInWindow, isPostponed, playingDateOf, sortByStart, startOf } from "../../league/model/times.js";
import { dayAndDate } from "../describe/dates.js";
import type { Text } from "../text/index.js";
import { brokenWishLines } from "./league-rules.js";
import { anyGameName, gameLine } from "./parts/game.js";
import { clockTime, fitting, lines, small, strong, titled } from "./parts/markup.js";
import { listsByTime, matchdayHeading } from "./parts/matchday.js";
import type { Message } from "./parts/message.js";
import { previewButtons } from "./previews.js";

const ROOM_FOR_NAMES = 200;
const ROOM_FOR_LIST = 750;

const dateText = (league: League, game: Game, text: Text): string =>
  isPostponed(game) ? text.fixtures.postponed : dayAndDate(playingDateOf(league, game) ?? "", text.language);

function namesText(league: League, teams: readonly TeamId[], text: Text): string {
  const names = teams.map((id) => strong(teamById(league, id).name));
  return fitting(names, ROOM_FOR_NAMES, ", ", text.common.more);
}

const listUnder = (heading: string, items: readonly string[], text: Text): string | false =>
  items.length > 0 && lines(`**${heading}**`, fitting(items, ROOM_FOR_LIST, "\n", text.common.more));

const findDatedOn = (league: League, matchday: MatchdayId): Game[] =>
  gamesOn(league, matchday).filter((game) => !game.tie && !isPostponed(game));

function absenceLines(before: League, after: League, matchday: MatchdayId, text: Text): (string | false)[] {
  const day = matchdayById(after, matchday);
  const expected = new Set(gamesOn(before, matchday).flatMap(teamIdsOf));
  const playing = new Set(findDatedOn(after, matchday).flatMap(teamIdsOf));
  const idle = [...expected].filter((team) => !playing.has(team) && !absenteesOn(day).includes(team));
  const calledIn = [...playing].filter((team) => !expected.has(team));
  return [
    matchdayHeading(after, day, text),
    `🚫 ${text.catchUp.absentees(namesText(after, absenteesOn(day), text))}`,
    idle.length > 0 && `💤 ${text.catchUp.idle(namesText(after, idle, text))}`,
    calledIn.length > 0 && `📣 ${text.catchUp.calledIn(namesText(after, calledIn, text))}`,
  ];
}

/** When the table ends, and the play-offs begin if they have moved. */
function endLine(before: League, after: League, text: Text): string {
  const lastOf = (league: League): Game | undefined =>
    sortByStart(league, tableMatchesOf(league)).findLast((match) => !isPostponed(match));
  const countDays = (league: League): number =>
    league.matchdays.findLastIndex(({ id }) => gamesOn(league, id).some(({ tie }) => !tie)) + 1;
  const datesOf = (pick: (league: League) => Game | undefined): (string | undefined)[] =>
    [before, after].map((league) => {
      const game = pick(league);
      return game && dateText(league, game, text);
    });
  const [oldEnd, end = ""] = datesOf(lastOf);
  const [oldStart, start] = datesOf((league) => tiesOf(league)[0]);
  const more = countDays(after) - countDays(before);
  const { sameEnd, laterEnd, otherEnd, playoffsFollow } = text.catchUp;
  const ending = more > 0 ? laterEnd(more, end) : (oldEnd === end ? sameEnd : otherEnd)(end);
  return `📅 ${ending} ${start && start !== oldStart ? playoffsFollow(start) : ""}`.trim();
}

function gameLists(before: League, after: League, changed: Game[], matchday: MatchdayId | undefined, text: Text) {
  const thatDay = matchday ? sortByStart(after, findDatedOn(after, matchday)) : [];
  const timeOf = (game: Game): string | false =>
    listsByTime(after) && !isInWindow(after, game) && clockTime(startOf(after, game));
  const wasText = (game: Game): string => text.catchUp.was(dateText(before, gameById(before, game.id), text));
  const tonightLine = (game: Game): string =>
    [gameLine(after, game, text), timeOf(game), changed.includes(game) && `🆕 ${wasText(game)}`]
      .filter(Boolean)
      .join(" · ");
  const changeLine = (game: Game): string =>
    [`${dateText(after, game, text)}: ${anyGameName(after, game, text)}`, timeOf(game), wasText(game)]
      .filter(Boolean)
      .join(" · ");
  const others = sortByStart(after, changed).filter((game) => !thatDay.includes(game));
  return [
    listUnder(text.catchUp.gamesThatDay, thatDay.map(tonightLine), text),
    listUnder(matchday ? text.catchUp.otherChanges : text.catchUp.changes, others.map(changeLine), text),
  ];
}

/** `outcomes` are the league as each offer would leave it. A second offer lets the games under way go on. */
export function catchUpView(
  before: League,
  outcomes: readonly League[],
  preview: CatchUp,
  now: Instant,
  text: Text,
): Message {
  const { absence, rescued, offers } = preview;
  const [after, gentler] = [itemAt(outcomes, 0), outcomes[1]];
  const [changed = [], changedGently = []] = outcomes.map((outcome, index) =>
    findRescheduled(before, outcome, itemAt(offers, index)),
  );
  const matches = tableMatchesOf(before);
  const postponed = matches.filter(needsDate).length;
  const told = new Set(offers.flat().map(({ game }) => game));
  const unreported = rescued
    ? 0
    : matches.filter((match) => !told.has(match.id) && lacksResult(before, match, now)).length;
  const interrupted = changed.filter(
    ({ id }) =>
      gentler && startOf(before, gameById(before, id)) <= now && changedGently.every((game) => game.id !== id),
  );
  const interruptedNames = interrupted.map((game) => anyGameName(after, game, text));
  const lists = [
    lines(...brokenWishLines(after, now, 300, text)),
    ...gameLists(before, after, changed, absence?.matchday, text),
    ...(gentler
      ? [
          lines(`__${text.catchUp.ifKept}__`, endLine(before, gentler, text)),
          ...gameLists(before, gentler, changedGently, absence?.matchday, text),
        ]
      : []),
  ];
  return {
    content: lines(
      titled(before, text.previews.title),
      ...(absence ? absenceLines(before, after, absence.matchday, text) : []),
      rescued !== undefined && text.catchUp.rescued(rescued),
      postponed > 0 && text.catchUp.dated(postponed),
      endLine(before, after, text),
      `🔀 ${text.previews.changes(changed.length, matches.length)}`,
      interrupted.length > 0 &&
        `✋ ${text.catchUp.interrupts(fitting(interruptedNames, ROOM_FOR_NAMES, ", ", text.common.more))}`,
      unreported > 0 && small(text.catchUp.unreported(unreported)),
      small(text.catchUp.untouched),
    ),
    panel: lists.filter(Boolean).join("\n\n") || undefined,
    buttons: previewButtons(before, preview, gentler ? [text.catchUp.keepButton] : [], text),
  };
}

/** The organiser may have to read the games out, so they stay in the reply. */
export function caughtUpView(before: League, after: League, preview: CatchUp, choice: number, text: Text): Message {
  const changed = findRescheduled(before, after, itemAt(preview.offers, choice));
  return {
    content: lines(`✅ ${titled(after, text.previews.applied)}`, endLine(before, after, text)),
    panel: gameLists(before, after, changed, preview.absence?.matchday, text).filter(Boolean).join("\n\n") || undefined,
  };
}
