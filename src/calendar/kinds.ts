// What sets the kinds of calendar apart. Other code asks these facts, so that a new kind is one entry here.
import type { Calendar, Days } from "./calendar.js";

interface CalendarKind {
  /** How long one matchday lasts. Several weeks, or a month, count as a week: any of their days may have play. */
  span: "day" | "weekend" | "week";
  /** Who decides when a game starts: the league's calendar, the game's host, or its two sides together. */
  timeSetBy: "league" | "host" | "sides";
  /** Whether matchdays begin on the weekday of the season's start, and not on weekdays of the kind's own. */
  keepsStartWeekday: boolean;
}

const KINDS: Record<Days["kind"], CalendarKind> = {
  weekdays: { span: "day", timeSetBy: "league", keepsStartWeekday: false },
  monthly: { span: "day", timeSetBy: "league", keepsStartWeekday: false },
  dates: { span: "day", timeSetBy: "league", keepsStartWeekday: false },
  "one-day": { span: "day", timeSetBy: "league", keepsStartWeekday: true },
  weekends: { span: "weekend", timeSetBy: "league", keepsStartWeekday: false },
  "any-day": { span: "week", timeSetBy: "sides", keepsStartWeekday: true },
  "any-day-monthly": { span: "week", timeSetBy: "sides", keepsStartWeekday: false },
  "home-nights": { span: "week", timeSetBy: "host", keepsStartWeekday: true },
  availability: { span: "week", timeSetBy: "host", keepsStartWeekday: false },
};

export const kindOfCalendar = ({ days }: Calendar): CalendarKind => KINDS[days.kind];

export const playsByWeeks = (calendar: Calendar): boolean => kindOfCalendar(calendar).span === "week";
export const playsByWeekends = (calendar: Calendar): boolean => kindOfCalendar(calendar).span === "weekend";
export const hostsSetTimes = (calendar: Calendar): boolean => kindOfCalendar(calendar).timeSetBy === "host";
export const sidesAgreeTimes = (calendar: Calendar): boolean => kindOfCalendar(calendar).timeSetBy === "sides";

export const playsByMonths = ({ days }: Calendar): boolean => days.kind === "any-day-monthly";
export const holdsAllGames = ({ days }: Calendar): boolean => "holdsAllGames" in days && !!days.holdsAllGames;

export const usesAvailability = ({ calendar }: { calendar: Calendar }): boolean =>
  calendar.days.kind === "availability";
export const usesHomeNights = ({ calendar }: { calendar: Calendar }): boolean => calendar.days.kind === "home-nights";

/** Whether the playing days follow no rhythm of weeks, and so do not depend on the start. */
export const hasSetDates = ({ days }: Calendar): boolean => days.kind === "dates" || days.kind === "monthly";

export const playsWhenReady = ({ laterTimes }: Calendar): boolean => laterTimes?.kind === "when-ready";
