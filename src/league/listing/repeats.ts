// Rows of a list that give the same game twice.
import { groupBy } from "../../base/lists.js";
import type { LocalDate } from "../../calendar/calendar.js";
import { type Pairing, pairKey } from "../../schedule/plan.js";
import { seenFrom, type Verdict } from "../../standings/verdict.js";
import type { Doubt } from "./listed-game.js";

/** A listed game whose cells have been read. */
export interface ReadGame extends Pairing {
  line: number;
  roundLabel: string;
  date?: LocalDate;
  time?: string;
  /** The original date of a game that was set again. */
  firstDate?: LocalDate;
  verdict?: Verdict;
  postponed?: true;
  cancelled?: true;
}

/** The lines of rows that stand twice, that count as a further game, and whose game was set again. */
export interface RepeatNotes {
  doubled: { line: number; first: number }[];
  metAgain: number[];
  replayed: number[];
  doubts: Doubt[];
}

export const hostKey = ({ home, away }: Pairing): string => `${home}-${away}`;

export function resultKey({ home, away, verdict }: ReadGame): string {
  const { outcome, score } = verdict ? seenFrom(home < away ? "home" : "away", verdict) : { outcome: "", score: "" };
  return `${outcome} ${score ?? ""}`.trim();
}

/**
 * The same teams at the same time are one game, unless the results differ. Without dates and rounds, a repeat may be a
 * further leg, so it counts as a mistake only where repeats are rare. `isMirrored` is for a sheet of teams and
 * opponents, which may list each game from both sides. A form dates each report, and not the game.
 */
export function dropDoubles<Game extends ReadGame>(
  games: readonly Game[],
  { isMirrored, isDatedByReport }: Record<"isMirrored" | "isDatedByReport", boolean>,
  notes: RepeatNotes,
): Game[] {
  const whenOf = ({ date = "", time = "", roundLabel }: Game): string =>
    isMirrored && isDatedByReport ? roundLabel : `${date} ${time} ${roundLabel}`.trim();
  const sidesOf = isMirrored ? pairKey : hostKey;
  const groups = [...groupBy(games, sidesOf).values()].flatMap((meetings) =>
    meetings.length === 1 ? [meetings] : [...groupBy(meetings, whenOf).values()],
  );
  const repeated = groups.filter((group) => group.length > 1);
  const areRepeatsRare =
    isMirrored ||
    (2 * repeated.length <= groups.length && repeated.every((group) => new Set(group.map(resultKey)).size === 1));
  // A league of double-headers lists each game twice in a row, and may give no times.
  const areInPairs = ([one, other]: Game[]): boolean => !!one?.date && !one.time && other?.line === one.line + 1;
  if (!isMirrored && repeated.length > 1 && 2 * repeated.filter(areInPairs).length > groups.length) return [...games];
  const dropped = new Set<Game>();
  for (const group of repeated) {
    const firstWith = new Map<string, Game>();
    const played = group.find(({ verdict }) => verdict);
    for (const game of group) {
      const isDated = whenOf(game) !== "";
      const first = firstWith.get(resultKey(game)) ?? (isDated && !game.verdict ? played : undefined);
      if (!first) {
        if (isDated && firstWith.size > 0) notes.metAgain.push(game.line);
        firstWith.set(resultKey(game), game);
      } else if (isDated || (areRepeatsRare && (!isMirrored || first.home !== game.home || !game.verdict))) {
        dropped.add(game);
        notes.doubled.push({ line: game.line, first: first.line });
      } else if (game.verdict) notes.metAgain.push(game.line);
    }
  }
  return games.filter((game) => !dropped.has(game));
}
