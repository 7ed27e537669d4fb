// The games of a file by round, for importing a league or for planning the rest of its season.
import { itemAt } from "../../../base/lists.js";
import type { LocalDate, LocalTime } from "../../../calendar/calendar.js";
import { localOf } from "../../../calendar/dates.js";
import type { Pairing } from "../../../schedule/plan.js";
import type { Verdict } from "../../../standings/verdict.js";
import { refusalFrom } from "../problems.js";
import type { FileGame, FixtureFile } from "./fixture-file.js";

interface DatedFileGame extends Pairing {
  verdict?: Verdict;
  date?: LocalDate;
  time?: LocalTime;
  court?: string;
  venue?: string;
  /** A postponed game has no date. */
  postponed?: true;
  cancelled?: true;
}

/** Round k holds that round of all divisions. */
export function roundsOf({ games, rounds }: FixtureFile): FileGame[][] {
  if ("code" in rounds) throw refusalFrom(rounds);
  return rounds.map((round) => round.map((index) => itemAt(games, index)));
}

/** Teams keep their index. A time that the file gives with its zone is shown in `timezone`. */
export function datedRoundsOf(file: FixtureFile, timezone: string): DatedFileGame[][] {
  if (file.dateFault) throw refusalFrom(file.dateFault);
  return roundsOf(file).map((games) =>
    games.map(({ home, away, verdict, date, time, instant, court, venue, postponed, cancelled }) => ({
      home,
      away,
      verdict,
      ...(!postponed && (instant && timezone !== file.timezone ? localOf(instant, timezone) : { date, time })),
      ...(court && { court }),
      ...(venue && { venue }),
      ...(postponed && { postponed }),
      ...(cancelled && { cancelled }),
    })),
  );
}
