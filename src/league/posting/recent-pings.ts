// Counts the pings that players cause, so that each kind can be limited to so many a day.

import { DAY, type Instant } from "../../base/time.js";
import type { League } from "../model/league.js";

type RecentPings = NonNullable<League["recentPings"]>;

const withinADay = ({ recentPings = [] }: League, now: Instant): RecentPings =>
  recentPings.filter(({ at }) => Math.abs(now - at) < DAY);

/** Counts those whose subject begins with these words. */
export const countRecentPings = (league: League, about: readonly string[], now: Instant): number =>
  withinADay(league, now).filter((ping) => about.every((word, index) => ping.about[index] === word)).length;

export function noteRecentPings(league: League, subjects: readonly string[][], now: Instant): League {
  if (subjects.length === 0) return league;
  return { ...league, recentPings: [...withinADay(league, now), ...subjects.map((about) => ({ about, at: now }))] };
}
