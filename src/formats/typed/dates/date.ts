export { orderShownBy, readDateAndTime } from "./date-and-time.js";
export type { DateContext } from "./date-context.js";
export { readDateRange } from "./date-range.js";
export { readDate } from "./single-date.js";
