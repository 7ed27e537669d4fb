import type { Instant } from "../base/time.js";
import { isHoliday } from "../calendar/slots.js";
import { fixturesOf, hasStarted, startOf } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import { unmetRules } from "../league/planning.js";
import { rulesInForce } from "../league/rules.js";
import { roundHeading } from "./fixtures.js";
import { obstacleLine } from "./game.js";
import { fitting, lines } from "./markup.js";
import type { Text } from "./text/index.js";

/** Each check passes over the whole season, and an import can give thousands of games a time of their own. */
const MAX_GAMES_CHECKED = 100;

const numberList = (numbers: number[], text: Text): string => fitting(numbers.map(String), 120, ", ", text.common.more);

/** The rules that a change has broken, or left without effect. */
export function ruleWarnings(before: League, after: League, now: Instant, text: Text): string[] {
  const unmet = unmetRules(after, now).filter((index) => !after.rules[index]?.rule.wish);
  const inForce = new Set(rulesInForce(after).map(({ index }) => index));
  const lapsed = rulesInForce(before).flatMap(({ index }) => (inForce.has(index) ? [] : [index]));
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
  const ownTimes = fixturesOf(league, ({ startsAt = 0, result }) => startsAt > now && !result).slice(
    0,
    MAX_GAMES_CHECKED,
  );
  const warnings = ownTimes.flatMap((fixture) => obstacleLine(league, fixture.match, startOf(fixture), text) ?? []);
  return warnings.length ? [fitting(warnings, 380, "\n", text.common.more)] : [];
}

/** What a change did to the dates, and what that means for the rules. */
export function redatingText(before: League, after: League, now: Instant, text: Text): string | undefined {
  if (!hasStarted(after)) return undefined;
  const moved = after.rounds.flatMap((round, index) =>
    round.startsAt === before.rounds[index]?.startsAt ? [] : [roundHeading(index + 1, round, text)],
  );
  const stuck = after.rounds.flatMap((round, index) =>
    round.startsAt > now && isHoliday(after.calendar, round.date) ? [index + 1] : [],
  );
  return lines(
    text.changes.roundsMoved(moved.length),
    moved.length > 0 && fitting(moved, 400, "\n", text.common.more),
    stuck.length > 0 && `⚠️ ${text.changes.staysOnHoliday(numberList(stuck, text))}`,
    ...gameWarnings(after, now, text),
    ...ruleWarnings(before, after, now, text),
  );
}
