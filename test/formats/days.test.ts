import { readDays } from "../../src/formats/typed/calendar/days.js";
import { readings } from "./readings.js";

const daysOf = ({ kind, weekdays, everyWeeks }) =>
  `${kind === "weekends" ? "weekend" : weekdays.join("")}/${everyWeeks}`;
readings("days", (typed) => daysOf(readDays(typed)), {
  "2/1": "tue | Tuesdays | tues | every Tuesday | Di | Di. | dienstags | jeden Dienstag",
  "24/1": "Tuesday and Thursday | thu, tue | tue/thu | Di und Do | Di & Do | tue thurs",
  "12345/1": "mon-fri | Mo – Fr | monday to friday | weekdays | Montag bis Freitag",
  "1567/1": "fri-mon",
  "67/1": "sat, sun",
  "1234567/1": "daily | every day | täglich",
  "weekend/1": "weekend | Weekends | Wochenende | am Wochenende",
  "2/2": "every other tue | fortnightly tuesday | jeden zweiten Dienstag | alle 2 Wochen Di | every 2 weeks on tue",
  "weekend/2": "every other weekend | jedes zweite Wochenende",
  "!badDays": "t | someday | every other | ,",
  "!weekendAndDays": "wed and weekend",
});
