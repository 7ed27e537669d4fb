import { range } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import type { DateRange } from "../../calendar/calendar.js";
import { refusal as leagueRefusal } from "../../league/model/problems.js";
import { MAX_ROUNDS } from "../../league/model/season.js";
import type { DateContext } from "./dates/date-context.js";
import { listedItems } from "./dates/date-list.js";
import { readDateRange } from "./dates/date-range.js";
import { refusal } from "./problems.js";

const NUMBERS = /^(\d{1,4})(?: ?(?:-|–|to|bis) ?(\d{1,4}))?$/;

/** `3, 5-7`, `23 March` or `1.3. to 15.3.`, in any mix. */
export function readRounds(typed: string, context: DateContext): { rounds: number[]; dates: DateRange[] } {
  const rounds = new Set<number>();
  const dates: DateRange[] = [];
  const items = listedItems(nameKey(typed).replace(/\b(rounds?|runden?|spieltage?|r(?=\d)) ?/g, "")).flatMap((item) =>
    /^[\d ]+$/.test(item) ? item.split(/ +/) : [item],
  );
  if (items.length === 0) throw refusal("badRounds", { typed });
  if (items.length > MAX_ROUNDS) throw leagueRefusal("tooManyRounds", { limit: MAX_ROUNDS });
  for (const item of items) {
    const [, first, last = first] = NUMBERS.exec(item) ?? [];
    if (first === undefined) dates.push(readDateRange(item, context));
    else if (Number(first) < 1 || Number(last) < Number(first)) throw refusal("badRounds", { typed: item });
    else if (Number(last) > MAX_ROUNDS) throw leagueRefusal("tooManyRounds", { limit: MAX_ROUNDS });
    else for (const round of range(Number(first), Number(last))) rounds.add(round);
  }
  return { rounds: [...rounds].sort((a, b) => a - b), dates };
}
