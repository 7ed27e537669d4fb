import { nameKey, nearEnough } from "../../../base/names.js";
import { MAX_SERIES_LENGTHS } from "../../../league/model/stage.js";
import {
  MAX_BEST_OF,
  MAX_POINTS,
  type Scoring,
  type ScoringChoices,
  scoringSchema,
  TIEBREAKS,
  type Tiebreak,
} from "../../../standings/scoring.js";
import { MAX_SCORE, type Score } from "../../../standings/verdict.js";
import { refusal } from "./score-problems.js";

function pointsFrom(numbers: readonly number[]): Scoring["points"] | undefined {
  const [win = 0, second = 0, third = 0, fourth = 0] = numbers;
  if (numbers.length === 2) return { win, draw: null, loss: second };
  if (numbers.length === 3) return { win, draw: second, loss: third };
  if (numbers.length === 4) return { win, draw: null, loss: fourth, narrowWin: second, narrowLoss: third };
  return undefined;
}

/** After `score+`, the numbers are what a win, a draw and a loss add. */
function pointsBesideScore([win = 0, draw = 0, loss = 0, more]: readonly number[]): Scoring["points"] | undefined {
  return more === undefined ? { win, draw, loss, forScore: true } : undefined;
}

const FOR_SCORE = /^(?:scores?|rubbers?|frames?|legs?|sets?|games?|ergebnis|spiele?|s(?:ä|ae)tze)(?: ?\+ ?(?=[\d½])|$)/;

/** Win and loss; win, draw and loss; or win, narrow win, narrow loss and loss. Or `score`, and perhaps `+2`. */
export function readPoints(typed: string): Scoring["points"] {
  const text = nameKey(typed);
  const numbers = text
    .replace(FOR_SCORE, "")
    .replace(/(\d*)½/g, (_, whole: string) => `${whole || 0}.5`)
    .split(/[,;/ ]+|(?<=\d)[-:]/)
    .filter(Boolean)
    .map(Number);
  if (numbers.some((number) => Math.abs(number) > MAX_POINTS))
    throw refusal("pointsTooHigh", { typed, limit: MAX_POINTS });
  const points = (FOR_SCORE.test(text) ? pointsBesideScore : pointsFrom)(numbers);
  const falls = numbers.every((number, index) => number <= (numbers[index - 1] ?? number));
  const ranks = points?.forScore || points?.win !== points?.loss;
  if (!points || !falls || !ranks || !scoringSchema.shape.points.safeParse(points).success)
    throw refusal("badPoints", { typed });
  return points;
}

/** `5-0`, in either order, or just `5`. `off` gives the sport's own again. */
function readForfeitScore(typed: string): Score | null {
  const text = nameKey(typed);
  if (/^(?:off|none|default|aus|standard)$/.test(text)) return null;
  const [, one, other = "0"] = /^(\d+)(?: ?(?:[-:/‐-―−]|to|zu) ?(\d+))?$/.exec(text) ?? [];
  const numbers = [Number(one), Number(other)];
  if (!(Math.max(...numbers) <= MAX_SCORE)) throw refusal("badForfeitScore", { typed });
  return [Math.max(...numbers), Math.min(...numbers)];
}

const NO_BONUS = /[,; ]*\b(?:no|without|ohne|kein)[ -]bonus(?:[ -]?(?:points?|punkte))?$/i;

/** The typed parts of a scoring, as `/league scoring` and `matchday table` take them. */
export function readScoringChoices(
  typed: Partial<Record<"points" | "tiebreaks" | "forfeitScore", string>>,
): ScoringChoices {
  const points = typed.points?.trim().replace(NO_BONUS, "");
  const dropsBonus = points !== typed.points?.trim();
  return {
    points: points === undefined || (dropsBonus && !points) ? undefined : readPoints(points),
    bonus: dropsBonus ? null : undefined,
    tiebreaks: typed.tiebreaks === undefined ? undefined : readTiebreaks(typed.tiebreaks),
    forfeitScore: typed.forfeitScore === undefined ? undefined : readForfeitScore(typed.forfeitScore),
  };
}

/** The table names a tie-break in the sport's unit, so people type it that way. */
const inGoals = (name: string): string =>
  name.replace(/\b(?:set|map|game)(s?-(?:difference|ratio|for|against))$/, "goal$1");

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
