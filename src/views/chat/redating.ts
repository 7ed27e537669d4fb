import type { Instant } from "../../base/time.js";
import { isHoliday } from "../../calendar/playing-days.js";
import { usesAvailability } from "../../league/dates/availability.js";
import { findMatchday, firstRoundOn, hasStarted } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import { hasOwnTime, isPostponed, startOf } from "../../league/model/times.js";
import { unmetRules } from "../../league/planning/request.js";
import { rulesInForce } from "../../league/planning/rules.js";
import { holdsUpPlayoffs } from "../../league/stages/waiting-ties.js";
import { roundShownFor } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { anyGameName, obstacleLine, whenText } from "./parts/game.js";
import { fitting, lines } from "./parts/markup.js";
import { listsByTime, matchdayHeading } from "./parts/matchday.js";

/** Each check passes over the whole season, and an import can give thousands of games a time of their own. */
const MAX_GAMES_CHECKED = 100;
const MAX_GAMES_LISTED = 12;

const numberList = (numbers: number[], text: Text): string => fitting(numbers.map(String), 120, ", ", text.common.more);

/** The rules that a change has broken, or left without effect. */
export function ruleWarnings(before: League, after: League, now: Instant, text: Text): string[] {
  const unmet = unmetRules(after, now).filter((index) => !after.rules[index]?.rule.wish);
  const inForce = new Set(rulesInForce(after).map(({ index }) => index));
  const lapsed = [...new Set(rulesInForce(before).map(({ index }) => index))].filter((index) => !inForce.has(index));
  const warning = (indexes: number[], say: (positions: string) => string): string[] =>
    indexes.length
      ? [
          `⚠️ ${say(
            numberList(
              indexes.map((index) => index + 1),
              text,
            ),
          )}`,
        ]
      : [];
  return [...warning(unmet, text.changes.rulesUnmet), ...warning(lapsed, text.changes.rulesLapsed)];
}

function gameWarnings(league: League, now: Instant, text: Text): string[] {
  const ahead = league.games.filter((game) => !game.result && !isPostponed(game) && startOf(league, game) > now);
  // A holiday or a moved round can put many games behind the play-offs, and one of them makes the point.
  const tooLate = ahead.findLast((game) => !hasOwnTime(game) && holdsUpPlayoffs(league, game, startOf(league, game)));
  const warnings = [...(tooLate ? [tooLate] : []), ...ahead.filter(hasOwnTime).slice(0, MAX_GAMES_CHECKED)].flatMap(
    (game) => obstacleLine(league, game, startOf(league, game), text) ?? [],
  );
  return warnings.length ? [fitting(warnings, 380, "\n", text.common.more)] : [];
}

function movedLines(before: League, after: League, text: Text): string[] {
  const moved = after.matchdays.filter(({ id, date, startsAt }) => {
    const old = findMatchday(before, id);
    // A day that has merely turned into a week has not moved.
    return old?.startsAt !== startsAt && (old?.date !== date || before.calendar.days.kind === after.calendar.days.kind);
  });
  if (moved.length) {
    const headings = moved.map((matchday) => matchdayHeading(after, matchday, text));
    return [
      text.changes.matchdaysMoved(
        moved.length,
        moved.every((matchday) => roundShownFor(after, matchday)),
      ),
      fitting(headings, 400, "\n", text.common.more),
    ];
  }
  const starts = new Map(before.games.map((game) => [game.id, startOf(before, game)]));
  const games = after.games.filter((game) => startOf(after, game) !== (starts.get(game.id) ?? startOf(after, game)));
  if (games.length === 0) return [listsByTime(after) ? text.changes.noGameMoved : text.changes.nothingMoved];
  const listed =
    games.length > MAX_GAMES_LISTED
      ? []
      : games.map((game) => `${anyGameName(after, game, text)} · ${whenText(after, game, text)}`);
  return [
    text.changes.gamesMoved(games.length),
    ...(listed.length ? [fitting(listed, 500, "\n", text.common.more)] : []),
  ];
}

/** What a change did to the dates, and what that means for the rules. */
export function redatingText(before: League, after: League, now: Instant, text: Text): string | undefined {
  if (!hasStarted(after) || !hasStarted(before)) return undefined;
  const stuck = usesAvailability(after)
    ? []
    : after.matchdays.filter(({ startsAt, date }) => startsAt > now && isHoliday(after.calendar, date));
  return lines(
    ...movedLines(before, after, text),
    stuck.length > 0 &&
      `⚠️ ${text.changes.staysOnHoliday(
        numberList(
          stuck.map((matchday) => firstRoundOn(after, matchday)),
          text,
        ),
      )}`,
    ...gameWarnings(after, now, text),
    ...ruleWarnings(before, after, now, text),
  );
}
