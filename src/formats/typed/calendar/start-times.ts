import { itemAt } from "../../../base/lists.js";
import type { LaterTimes, LocalTime } from "../../../calendar/calendar.js";
import { MINUTES_PER_DAY } from "../../../calendar/dates.js";
import { MIN_GAME_MINUTES, parseMinutes } from "../dates/duration.js";
import { eveningOf, parseTime } from "../dates/time.js";
import { refusal } from "../problems.js";
import { readWithZone } from "../zones/zone-in-text.js";

export interface StartTimes {
  time: LocalTime;
  /** The zone on whose clock all these times are, if the text named one. */
  zone?: string;
  later?: LaterTimes;
}

/** One for each half hour of a day. */
const MAX_START_TIMES = 48;

const UNTIL = / ?[-–—] ?|(?<!quarter),? (?:to|until|till|bis) /;
const EVERY =
  /^(.*?),? ?(?:then |dann )?\b(?:every|each|alle|jede) (.+?)(?:,? (from |ab |von |until |till |to |bis |(?=\d\d?(?::\d\d|[ap]m|-)))(.+))?$/;
const SHORT_RHYTHMS: [RegExp, string][] = [
  [/\bhalf[- ]hourly|halbstündlich|every half[- ]hour/, "every 30 min"],
  [/\bhourly|stündlich|every hour|jede stunde/, "every 60 min"],
  [/\bim (\d+)[- ]minuten[- ]?takt/, "alle $1 min"],
];

const minutesOf = (time: LocalTime): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));

/** In `7, 8pm` the last `pm` holds for both, but not in `10-4pm`. */
function readTimes(items: string[], typed: string): LocalTime[] {
  const last = items.at(-1) ?? "";
  const lastInAfternoon = /p\.?m\.?$|abends$/.test(last) ? parseTime(last) : undefined;
  return items.map((item) => {
    const inAfternoon = /^[1-9][\d:.]*$/.test(item) ? parseTime(`${item}pm`) : eveningOf(item);
    const time = lastInAfternoon && inAfternoon && inAfternoon < lastInAfternoon ? inAfternoon : parseTime(item);
    if (!time) throw refusal("badStartTimes", { typed });
    return time;
  });
}

function readRhythm(span: string, gap: string, typed: string): StartTimes {
  const everyMinutes = parseMinutes(gap.replace(/^\d+$/, "$& min"));
  const [time, until, third] = readTimes(span.replace(/^(from|von|ab) /, "").split(UNTIL), typed);
  if (!time || third || everyMinutes === undefined || everyMinutes >= MINUTES_PER_DAY)
    throw refusal("badStartTimes", { typed });
  if (everyMinutes < MIN_GAME_MINUTES) throw refusal("startsTooClose", { typed, minMinutes: MIN_GAME_MINUTES });
  if (until && until <= time) throw refusal("backwardsTimes", { from: time, to: until });
  return { time, later: { kind: "rhythm", everyMinutes, ...(until && { until }) } };
}

function readList(text: string, typed: string): StartTimes {
  const ends = text.replace(/^(from|von) /, "").split(UNTIL);
  if (ends.length === 2 && ends.every(parseTime) && !parseTime(text)) throw refusal("rhythmMissing", { typed });
  const items = text
    .split(/ ?(?:[,;/&+]|\b(?:and|und)\b) ?|(?<=[:.]\d\d|[ap]m|uhr) (?=\d\d?(?:[:.]\d\d| ?[ap]m| uhr))/)
    .filter(Boolean);
  if (items.length > MAX_START_TIMES) throw refusal("tooManyStartTimes", { limit: MAX_START_TIMES });
  // `19,30` may be one mistyped time or two times, and `+2` is a zone.
  if (/^\d\d?,[0-5][05]$|\+\d{1,2}(:\d\d)?$/.test(text)) throw refusal("badStartTimes", { typed });
  const sorted = readTimes(items, typed).sort();
  const [time, ...times] = sorted;
  if (!time) throw refusal("badStartTimes", { typed });
  if (times.some((next, index) => minutesOf(next) - minutesOf(itemAt(sorted, index)) < MIN_GAME_MINUTES))
    throw refusal("startsTooClose", { typed, minMinutes: MIN_GAME_MINUTES });
  return times.length > 0 ? { time, later: { kind: "list", times } } : { time };
}

const WHEN_READY =
  /,? ?\(?\b(?:(?:and |then |play )*(?:when|as soon as|once) (?:ready|free)|(?:und |dann )*(?:nach|auf) (?:aufruf|abruf)|(?:wenn|sobald) (?:bereit|frei))\)?,?/;

function readWhenReady(first: string, typed: string): StartTimes {
  const time = parseTime(first.trim().replace(/^from /, ""));
  if (!time) throw refusal("badStartTimes", { typed });
  return { time, later: { kind: "when-ready" } };
}

/** `19:30`, `19:00, 20:00`, `10:00 every 25 min` or `10-16 Uhr alle 25 Minuten`. */
export function readStartTimes(typed: string): StartTimes {
  return readWithZone(typed, (text, zone) => {
    if (WHEN_READY.test(text)) return { ...readWhenReady(text.replace(WHEN_READY, ""), typed), zone };
    const spelt = SHORT_RHYTHMS.reduce((sofar, [short, long]) => sofar.replace(short, long), text);
    const [, before, gap, joint = "", after = ""] = EVERY.exec(spelt) ?? [];
    const times = gap ? readRhythm(`${before} ${joint}${after}`.trim(), gap, typed) : readList(text, typed);
    return zone ? { ...times, zone } : times;
  });
}
