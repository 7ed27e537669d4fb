import { itemAt } from "../../../base/lists.js";
import type { LaterTimes, LocalTime } from "../../../calendar/calendar.js";
import { MAX_SESSIONS, type Session } from "../../../calendar/calendar.js";
import { MINUTES_PER_DAY } from "../../../calendar/dates.js";
import { DAWN, minutesFrom } from "../../../calendar/start-times.js";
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

/** What stands between two sessions. A comma before `every` or `until` belongs to one. */
const SESSION_BREAK = /(?:[,;] ?(?:and |und |then |dann )?| (?:and|und|then|dann|&|\+) )(?=(?:from |von |ab )?\d)/;

/** Whether the later time is one of the night after the day that begins at the first. */
const isPastMidnight = (first: LocalTime, later: LocalTime): boolean => later <= DAWN && first > DAWN;

/** In `7, 8pm` the last `pm` holds for both, but not in `10-4pm`. */
function readTimes(items: string[], typed: string): LocalTime[] {
  const last = items.at(-1) ?? "";
  const lastInAfternoon = /p\.?m\.?$|abends$/.test(last) ? parseTime(last) : undefined;
  return items.map((item) => {
    const inAfternoon = /^[1-9][\d:.]*$/.test(item) ? parseTime(`${item}pm`) : eveningOf(item);
    const time =
      lastInAfternoon && inAfternoon && inAfternoon < lastInAfternoon
        ? inAfternoon
        : parseTime(item.replace(/^24(?=\D|$)/, "0"));
    if (!time) throw refusal("badStartTimes", { typed });
    return time;
  });
}

function readSession(text: string, gap: string | undefined, typed: string): Session {
  const [, before = text, , joint = "", after = ""] = EVERY.exec(text) ?? [];
  const everyMinutes = parseMinutes(gap?.replace(/^\d+$/, "$& min") ?? "");
  const span = `${before} ${joint}${after}`.trim();
  const [from, until, third] = readTimes(span.replace(/^(from|von|ab) /, "").split(UNTIL), typed);
  if (!from || third || everyMinutes === undefined || everyMinutes >= MINUTES_PER_DAY)
    throw refusal("badStartTimes", { typed });
  if (everyMinutes < MIN_GAME_MINUTES) throw refusal("startsTooClose", { typed, minMinutes: MIN_GAME_MINUTES });
  return { from, everyMinutes, ...(until && { until }) };
}

/** Each session ends before the next begins, and only the last may have no end. */
function requireInOrder(sessions: readonly Session[], typed: string): void {
  if (sessions.slice(0, -1).some(({ until }) => !until)) throw refusal("badStartTimes", { typed });
  const times = sessions.flatMap(({ from, until }) => (until ? [from, until] : [from]));
  const first = itemAt(times, 0);
  times.slice(1).forEach((to, index) => {
    const from = itemAt(times, index);
    const gap = minutesFrom(first, to) - minutesFrom(first, from);
    const isBreak = index % 2 === 1;
    if (gap < (isBreak ? 0 : 1) || (to < first && !isPastMidnight(first, to)))
      throw refusal(isBreak ? "sessionsOverlap" : "backwardsTimes", { from, to });
  });
}

function readRhythm(text: string, typed: string): StartTimes {
  const parts = text.split(SESSION_BREAK);
  if (parts.length > MAX_SESSIONS) throw refusal("tooManySessions", { limit: MAX_SESSIONS });
  const gaps = parts.map((part) => EVERY.exec(part)?.[2]);
  // A session without a gap of its own has the next one that is given, or else the last.
  const all = parts.map((part, index) =>
    readSession(part, gaps.slice(index).find(Boolean) ?? gaps.findLast(Boolean), typed),
  );
  requireInOrder(all, typed);
  const { from, ...first } = itemAt(all, 0);
  return { time: from, later: { kind: "rhythm", ...first, ...(all.length > 1 && { sessions: all.slice(1) }) } };
}

/** In the order of the clock, except that the small hours at the end of an evening's list follow it. */
function inOrderOfPlay(times: readonly LocalTime[]): LocalTime[] {
  const lastOfDay = times.findLastIndex((time) => time > DAWN);
  const day = times.slice(0, lastOfDay + 1).sort();
  return day.some((time) => time <= DAWN) ? times.toSorted() : [...day, ...times.slice(lastOfDay + 1).sort()];
}

function readList(text: string, typed: string): StartTimes {
  const isRange = (part: string): boolean => {
    const ends = part.replace(/^(from|von) /, "").split(UNTIL);
    return ends.length === 2 && ends.every(parseTime) && !parseTime(part);
  };
  if (text.split(SESSION_BREAK).some(isRange)) throw refusal("rhythmMissing", { typed });
  const items = text
    .split(/ ?(?:[,;/&+]|\b(?:and|und)\b) ?|(?<=[:.]\d\d|[ap]m|uhr) (?=\d\d?(?:[:.]\d\d| ?[ap]m| uhr))/)
    .filter(Boolean);
  if (items.length > MAX_START_TIMES) throw refusal("tooManyStartTimes", { limit: MAX_START_TIMES });
  // `19,30` may be one mistyped time or two times, and `+2` is a zone.
  if (/^\d\d?,[0-5][05]$|\+\d{1,2}(:\d\d)?$/.test(text)) throw refusal("badStartTimes", { typed });
  const sorted = inOrderOfPlay(readTimes(items, typed));
  const [time, ...times] = sorted;
  if (!time) throw refusal("badStartTimes", { typed });
  if (times.some((next, index) => minutesFrom(itemAt(sorted, index), next) < MIN_GAME_MINUTES))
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

/** `19:30`, `19:00, 20:00`, `10-16 Uhr alle 25 Minuten`, `10-12, 13-16 every 25 min` or `20:00 when ready`. */
export function readStartTimes(typed: string): StartTimes {
  return readWithZone(typed, (text, zone) => {
    if (WHEN_READY.test(text)) return { ...readWhenReady(text.replace(WHEN_READY, ""), typed), zone };
    const spelt = SHORT_RHYTHMS.reduce((sofar, [short, long]) => sofar.replace(new RegExp(short, "g"), long), text);
    const times = EVERY.test(spelt) ? readRhythm(spelt, typed) : readList(text, typed);
    return zone ? { ...times, zone } : times;
  });
}
