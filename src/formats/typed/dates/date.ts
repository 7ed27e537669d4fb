export { type DateAndTime, orderShownBy, readDateAndTime } from "./date-and-time.js";
export type { DateContext, DateOrder } from "./date-context.js";
export { readDateRange } from "./date-range.js";
export { readDate } from "./single-date.js";
