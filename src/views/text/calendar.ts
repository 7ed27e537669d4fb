import { translations } from "../../base/language.js";
import { ordinal } from "../../base/ordinal.js";
import type { DayOfMonth } from "../../calendar/calendar.js";
import { counted } from "../describe/numbers.js";

export const calendarText = translations({
  en: {
    weekends: "Weekends, from Saturday",
    daily: "Every day",
    nthWeekday: (nth: DayOfMonth["nth"], weekday: string) => `${nth === "last" ? nth : ordinal(nth)} ${weekday}`,
    monthly: (days: string) => `The ${days} of the month`,
    manyDates: (count: number, dates: string) => `${count} dates: ${dates}`,
    everyWeeks: (days: string, weeks: number) => `${days}, every ${weeks} weeks,`,
    at: (days: string, times: string) => `${days} at ${times}`,
    rhythm: (first: string, minutes: number, until?: string) =>
      `${first}${until ? `–${until}` : ""}, every ${minutes} min`,
    whenReady: (first: string) => `${first}, when ready`,
    anyDay: (weeks: number, day: string, time: string) =>
      `${weeks === 1 ? "A week" : `${weeks} weeks`} for each round, from ${day} at ${time}`,
    homeNights: (weeks: number) =>
      `On the hosts' own nights, a round ${weeks === 1 ? "a week" : `every ${weeks} weeks`}`,
    byAvailability: "On the dates that the teams offer",
    gamesPerDay: (count: number) => `up to ${count} games each a day`,
    backToBack: (count: number) =>
      count
        ? `Somebody plays twice in a row ${count === 1 ? "once" : `${count} times`}`
        : "Nobody plays twice in a row",
    longestWait: (count: number) => `the longest wait is ${counted(count, "game", "games")}`,
    sharedOut: "Start times are shared out as evenly as they go.",
    anyDayMonthly: (first: string, time: string) => `A month for each round, from ${first} at ${time}`,
    allInOne: "all rounds at once",
    allRounds: "All rounds",
  },
  de: {
    weekends: "Am Wochenende, ab Samstag",
    daily: "Täglich",
    nthWeekday: (nth, weekday) => `${nth === "last" ? "letzten" : `${nth}.`} ${weekday}`,
    monthly: (days) => `Jeden ${days} im Monat`,
    manyDates: (count, dates) => `${count} Termine: ${dates}`,
    everyWeeks: (days, weeks) => `${days}, alle ${weeks} Wochen,`,
    at: (days, times) => `${days} um ${times}`,
    rhythm: (first, minutes, until) => `${first}${until ? `–${until}` : ""}, alle ${minutes} Min.`,
    whenReady: (first) => `${first}, nach Aufruf`,
    anyDay: (weeks, day, time) => `${weeks === 1 ? "Eine Woche" : `${weeks} Wochen`} je Runde, ab ${day} um ${time}`,
    homeNights: (weeks) =>
      `An den Heimspieltagen der Teams, ${weeks === 1 ? "jede Woche" : `alle ${weeks} Wochen`} eine Runde`,
    byAvailability: "An den Terminen, die die Teams anbieten",
    gamesPerDay: (count) => `je bis zu ${count} Spiele am Tag`,
    backToBack: (count) =>
      count ? `${count}-mal spielt jemand zweimal hintereinander` : "Niemand spielt zweimal hintereinander",
    longestWait: (count) => `die längste Pause dauert ${counted(count, "Spiel", "Spiele")}`,
    sharedOut: "Die Anfangszeiten sind so gleichmäßig wie möglich verteilt.",
    anyDayMonthly: (first, time) => `Ein Monat je Runde, ab ${first} um ${time}`,
    allInOne: "alle Runden zugleich",
    allRounds: "Alle Runden",
  },
});
