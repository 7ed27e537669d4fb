// The games of a file, sorted into rounds and dated.
import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import type { LocalDate, LocalTime } from "../../calendar/calendar.js";
import { addDays, localOf } from "../../calendar/dates.js";
import type { DatedGame } from "../../league/imported-fixtures.js";
import { refusal as leagueRefusal } from "../../league/problems.js";
import { MAX_ROUNDS } from "../../league/season.js";
import { onLine, refusal } from "../problems.js";
import { type DateContext, orderShownBy, readDateAndTime } from "../typed/date.js";
import { readTime } from "../typed/time.js";
import type { FileGame, FixtureFile } from "./fixture-file.js";

const SPREADSHEET_DAY_ZERO = "1899-12-30";
const NO_DATE = /^(|-|\?|tb[ad]|offen)$/i;

function whenOf(game: FileGame, context: DateContext, timezone: string): { date?: LocalDate; time?: LocalTime } {
  if (NO_DATE.test(game.date)) return {};
  const time = NO_DATE.test(game.time) ? undefined : readTime(game.time);
  if (/^[3-7]\d{4}$/.test(game.date)) return { date: addDays(SPREADSHEET_DAY_ZERO, Number(game.date)), time };
  const absolute = /^2\d{3}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(game.date) ? Date.parse(game.date) : Number.NaN;
  if (!Number.isNaN(absolute)) return localOf(absolute, timezone);
  const read = readDateAndTime(game.date, context);
  // Spreadsheets write midnight into a date that has no time.
  return { date: read.date, time: time ?? (read.time === "00:00" ? undefined : read.time) };
}

/** A game without a round number goes into the first round in which both teams are free. */
export function roundsOf({ games, teams }: FixtureFile): FileGame[][] {
  const rounds: { games: FileGame[]; playing: Set<number> }[] = [];
  for (const game of games) {
    onLine(game.line, () => {
      const number = Number(/\d+/.exec(game.round)?.[0] ?? 0);
      const free = (): number =>
        rounds.findIndex((round) => !round?.playing.has(game.home) && !round?.playing.has(game.away));
      const index = number ? number - 1 : (free() + 1 || rounds.length + 1) - 1;
      if (index >= MAX_ROUNDS) throw leagueRefusal("tooManyRounds", { limit: MAX_ROUNDS });
      const round = rounds[index] ?? { games: [], playing: new Set() };
      rounds[index] = round;
      const busy = [game.home, game.away].find((team) => round.playing.has(team));
      if (busy !== undefined) throw refusal("twiceInRound", { team: itemAt(teams, busy), round: number });
      round.games.push(game);
      round.playing.add(game.home).add(game.away);
    });
  }
  return Array.from(rounds, (round) => round?.games ?? []);
}

/** Teams keep their index. One date such as `23/03/2027` settles the order of day and month for all. */
export function datedRoundsOf(file: FixtureFile, timezone: string, now: Instant): DatedGame[][] {
  const order = [...new Set(file.games.map(({ date }) => date))].map(orderShownBy).find(Boolean);
  // A season under way lies around today, so a date without a year may be in the past.
  const context = { today: addDays(localOf(now, timezone).date, -183), order };
  const known = new Map<string, ReturnType<typeof whenOf>>();
  return roundsOf(file).map((games) =>
    games.map((game) => {
      const key = `${game.date} ${game.time}`;
      const when = known.get(key) ?? onLine(game.line, () => whenOf(game, context, timezone));
      known.set(key, when);
      return { home: game.home, away: game.away, verdict: game.verdict, ...when };
    }),
  );
}
