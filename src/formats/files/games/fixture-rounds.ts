// The games of a file by round, for importing a league or for planning the rest of its season.
import { itemAt } from "../../../base/lists.js";
import { localOf } from "../../../calendar/dates.js";
import type { DatedGame } from "../../../league/planning/imported-fixtures.js";
import { refusalFrom } from "../problems.js";
import type { FileGame, FixtureFile } from "./fixture-file.js";

/** Round k holds that round of all divisions. */
export function roundsOf({ games, rounds }: FixtureFile): FileGame[][] {
  if ("code" in rounds) throw refusalFrom(rounds);
  return rounds.map((round) => round.map((index) => itemAt(games, index)));
}

/** Teams keep their index, and a postponed game has no date. A time that the file gives with its zone is shown in `timezone`. */
export function datedRoundsOf(file: FixtureFile, timezone: string): DatedGame[][] {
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
