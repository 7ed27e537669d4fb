// The start times that a rule denies a team: `18:00, 19:00`, `9:00-10:00`, `before 10:00` or `from 20:00`.

import { nameKey } from "../../../base/names.js";
import type { LocalTime } from "../../../calendar/calendar.js";
import { MINUTES_PER_DAY, minutesOf } from "../../../calendar/dates.js";
import { DAWN } from "../../../calendar/start-times.js";
import { refusal } from "../../../league/model/problems.js";
import { unknownStartTime } from "../../../league/planning/time-rules.js";
import { eveningOf, parseTime } from "../dates/time.js";

const SEPARATOR = /[,;&]| (?:and|or|und|oder) /;
const UNTIL = /^(?:before|until|till|vor|bis) (.+)$/;
const SPAN = /^(?:from |von )?(.+?) ?(?:[-–]| to | until | bis ) ?(.+)$/;
const FROM = /^(?:from|after|ab|nach) (.+)$/;

/** Those of the league's start `times` that the text names. A span holds its beginning and not its end, when the team is back. */
export function readRuleTimes(typed: string, times: readonly LocalTime[]): LocalTime[] {
  const [first = DAWN] = times;
  // The small hours belong to the evening before.
  const orderOf = (time: LocalTime): number => minutesOf(time) + (time < first && time < DAWN ? MINUTES_PER_DAY : 0);
  const read = (text: string): number => {
    const [time, evening] = [parseTime(text), eveningOf(text.trim())];
    if (!time) throw refusal("badRuleTimes", { typed });
    const meansEvening = evening && time < first && !times.includes(time) && times.some((start) => start >= evening);
    return orderOf(meansEvening ? evening : time);
  };
  const spanOf = (part: string): [from: number, to: number] => {
    const [[, until], [, from, to], [, since]] = [UNTIL.exec(part) ?? [], SPAN.exec(part) ?? [], FROM.exec(part) ?? []];
    if (until) return [0, read(until)];
    if (from && to) return [read(from), read(to)];
    return since ? [read(since), Infinity] : [read(part), read(part) + 1];
  };
  const parts = nameKey(typed)
    .split(SEPARATOR)
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length === 0) throw refusal("badRuleTimes", { typed });
  const named = new Set(
    parts.flatMap((part) => {
      const [from, to] = spanOf(part);
      const within = times.filter((time) => orderOf(time) >= from && orderOf(time) < to);
      if (within.length === 0) throw unknownStartTime(part, times);
      return within;
    }),
  );
  return times.filter((time) => named.has(time));
}
