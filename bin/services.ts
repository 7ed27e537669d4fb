import { randomInt } from "node:crypto";
import { catalogue } from "../commands/index.js";
import type { Catalogue } from "../src/chat/command.js";
import type { Services } from "../src/chat/context.js";
import { Planner } from "../src/solvers/rounds/planner.js";
import { Timetabler } from "../src/solvers/timetable/timetabler.js";
import { Painter } from "../src/views/pictures/painter.js";
import type { Settings } from "./settings.js";

/** What the bot and the sandbox both run on. */
export function servicesFor(
  settings: Settings,
  { store, log, pages, clock }: Pick<Services, "store" | "log" | "pages" | "clock">,
): Omit<Services, "announcer" | "poster"> & { catalogue: Catalogue } {
  return {
    catalogue,
    store,
    pages,
    planner: new Planner(),
    timetabler: new Timetabler(),
    painter: new Painter(),
    clock,
    random: randomInt,
    log,
    defaultTimezone: settings.DEFAULT_TIMEZONE,
  };
}
