import { catalogue } from "../commands/index.js";
import type { Catalogue } from "../src/chat/command.js";
import type { Services } from "../src/chat/context.js";
import { Planner } from "../src/planner/planner.js";
import { Painter } from "../src/views/pictures/painter.js";
import type { Settings } from "./settings.js";

/** What the bot and the sandbox both run on. */
export function servicesFor(
  settings: Settings,
  { store, log }: Pick<Services, "store" | "log">,
): Omit<Services, "announcer" | "poster"> & { catalogue: Catalogue } {
  return {
    catalogue,
    store,
    planner: new Planner(),
    painter: new Painter(),
    clock: () => Date.now(),
    log,
    defaultTimezone: settings.DEFAULT_TIMEZONE,
  };
}
