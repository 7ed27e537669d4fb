import { nameKey, nearEnough } from "../../../base/names.js";
import { MAX_SERIES_LENGTHS } from "../../../league/model/stage.js";
import {
  MAX_BEST_OF,
  MAX_POINTS,
  type Scoring,
  scoringSchema,
  TIEBREAKS,
  type Tiebreak,
} from "../../../standings/scoring.js";
import { refusal } from "./score-problems.js";

function pointsFrom(numbers: readonly number[]): Scoring["points"] | undefined {
  const [win = 0, second = 0, third = 0, fourth = 0] = numbers;
  if (numbers.length === 2) return { win, draw: null, loss: second };
  if (numbers.length === 3) return { win, draw: second, loss: third };
  if (numbers.length === 4) return { win, draw: null, loss: fourth, narrowWin: second, narrowLoss: third };
  return undefined;
}

/** Win and loss; win, draw and loss; or win, narrow win, narrow loss and loss. */
export function readPoints(typed: string): Scoring["points"] {
  const numbers = nameKey(typed)
    .replace(/(\d*)½/g, (_, whole: string) => `${whole || 0}.5`)
    .split(/[,;/ ]+|(?<=\d)[-:]/)
    .filter(Boolean)
    .map(Number);
  if (numbers.some((number) => Math.abs(number) > MAX_POINTS))
    throw refusal("pointsTooHigh", { typed, limit: MAX_POINTS });
  const points = pointsFrom(numbers);
  const falls = numbers.every((number, index) => number <= (numbers[index - 1] ?? number));
  if (!points || !falls || points.win === points.loss || !scoringSchema.shape.points.safeParse(points).success) {
    throw refusal("badPoints", { typed });
  }
  return points;
}

/** The table names a tie-break in the sport's unit, so people type it that way. */
const inGoals = (name: string): string => name.replace(/\b(?:set|map|game)(s?-(?:difference|ratio|for))$/, "goal$1");

export function readTiebreaks(typed: string): Tiebreak[] {
  const names = nameKey(typed)
    .split(/[,;>]/)
    .map((name) => inGoals(name.trim().replace(/[ _]/g, "-")));
  const listed = names.filter((name) => name && name !== "none");
  return [...new Set(listed)].map((name) => {
    const tiebreak = TIEBREAKS.find((known) => known === name);
    if (!tiebreak) throw refusal("unknownTiebreak", { typed: name, nearest: nearEnough(name, TIEBREAKS) });
    return tiebreak;
  });
}

/** `3, 5` or `bo1 bo3 bo5`, ending with the final's. `0` gives none. */
export function readSeriesLengths(typed: string): number[] {
  const words = nameKey(typed).replace(/best[- ]?of|\bbo(?=\d)|\b(?:and|then|und|dann)\b/g, " ");
  const lengths = words
    .split(/[,;/ -]+/)
    .filter(Boolean)
    .map(Number);
  if (lengths.join() === "0") return [];
  const isPossible = (length: number): boolean => Number.isInteger(length) && length >= 1 && length <= MAX_BEST_OF;
  if (lengths.length === 0 || lengths.length > MAX_SERIES_LENGTHS || !lengths.every(isPossible))
    throw refusal("badSeriesLengths", { typed, limit: MAX_SERIES_LENGTHS, longest: MAX_BEST_OF });
  return lengths;
}
