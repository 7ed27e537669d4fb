import type { Instant } from "../base/time.js";
import { isHoliday } from "../calendar/slots.js";
import { hasStarted } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import { unmetRules } from "../league/planning.js";
import { roundHeading } from "./fixtures.js";
import { fitting, lines } from "./markup.js";
import type { Text } from "./text/index.js";

const numberList = (numbers: number[], text: Text): string => fitting(numbers.map(String), 120, ", ", text.common.more);

export function unmetRulesText(league: League, now: Instant, text: Text): string | undefined {
  const positions = unmetRules(league, now).flatMap((index) => (league.rules[index]?.rule.wish ? [] : [index + 1]));
  return positions.length ? `⚠️ ${text.changes.rulesUnmet(numberList(positions, text))}` : undefined;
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
    unmetRulesText(after, now, text),
  );
}
