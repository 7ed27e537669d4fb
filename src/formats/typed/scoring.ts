import { nameKey, nearest } from "../../base/names.js";
import { type Scoring, scoringSchema, TIEBREAKS, type Tiebreak } from "../../standings/scoring.js";
import { refusal } from "../problems.js";

/** Win, draw and loss; two numbers mean that there are no draws. */
export function readPoints(typed: string): Scoring["points"] {
  const numbers = nameKey(typed)
    .replace(/(\d*)½/g, (_, whole: string) => `${whole || 0}.5`)
    .split(/[,;/ ]+|(?<=\d)[-:]/)
    .filter(Boolean)
    .map(Number);
  const [win = 0, middle = 0, loss] = numbers;
  const points = loss === undefined ? { win, draw: null, loss: middle } : { win, draw: middle, loss };
  const ordered = win > points.loss && win >= middle && middle >= points.loss;
  if (numbers.length < 2 || numbers.length > 3 || !ordered || !scoringSchema.shape.points.safeParse(points).success) {
    throw refusal("badPoints", { typed });
  }
  return points;
}

export function readTiebreaks(typed: string): Tiebreak[] {
  const names = nameKey(typed)
    .split(/[,;>]/)
    .map((name) => name.trim().replace(/[ _]/g, "-"));
  const listed = names.filter((name) => name && name !== "none");
  return [...new Set(listed)].map((name) => {
    const tiebreak = TIEBREAKS.find((known) => known === name);
    if (!tiebreak) throw refusal("unknownTiebreak", { typed: name, nearest: nearest(name, TIEBREAKS) });
    return tiebreak;
  });
}
