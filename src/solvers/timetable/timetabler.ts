import { itemAt } from "../../base/lists.js";
import { closeSearches, runSearch, workerIn } from "../threads.js";
import { placeGames } from "./places/place-games.js";
import type { AvailabilityOutcome, AvailabilityRequest, TimetableOutcome, TimetableRequest } from "./request.js";
import type { Assignment } from "./worker.js";

export { placeGames } from "./places/place-games.js";

/** Without a search, this many games take a few milliseconds: less than starting a thread. */
const MAX_GAMES_WITHOUT_THREAD = 2000;

function needsNoThread({ rounds, timesPerDay, courts }: TimetableRequest): boolean {
  return timesPerDay === 1 && (courts ?? 1) === 1 && rounds.flat().length <= MAX_GAMES_WITHOUT_THREAD;
}

/** Finds times, courts and dates off the main thread. Both searches stop on their own, and report only their result. */
export class Timetabler {
  constructor(private readonly options: { workerFile?: string | URL } = {}) {}

  async place(request: TimetableRequest): Promise<TimetableOutcome> {
    return needsNoThread(request) ? placeGames(request) : this.search({ task: "place", request });
  }

  /** The time limit starts when the request's turn comes. */
  date(request: AvailabilityRequest): Promise<AvailabilityOutcome> {
    return this.search({ task: "date", request });
  }

  /** Ends every search of the process that runs or waits. */
  close(): Promise<void> {
    return closeSearches("The timetabler is closed");
  }

  private async search<Outcome>(assignment: Assignment): Promise<Outcome> {
    const { workerFile = workerIn("timetable") } = this.options;
    const reports: Outcome[] = [];
    await runSearch<Outcome>({ workerFile, assignment, onReport: (report) => reports.push(report) });
    return itemAt(reports, 0);
  }
}
