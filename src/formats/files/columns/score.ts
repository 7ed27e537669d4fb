// Which column or columns hold the score. Headings put them in order, and the first that the sport can have is taken.
import { isLikelyScore } from "../../../standings/possible.js";
import { PRESETS, type Scoring } from "../../../standings/scoring.js";
import { hasNotation } from "../../../standings/sports.js";
import { isNumber, isScore, isTime, mostly } from "../sheets/cells.js";
import {
  ANY_SIDES,
  type Column,
  fits,
  type HeadingPair,
  isKnownHeading,
  NAMED_GOALS,
  NAMED_SIDES,
  NAMED_TRIES,
  SCORE_PAIRS,
} from "../sheets/columns.js";
import { type Candidate, holds, type Layout } from "../sheets/layout.js";
import { absentSide, statusNamed } from "../sheets/words.js";

/** One column with whole scores, or the home side's and the away side's. */
type Tally = readonly [Candidate] | readonly [Candidate, Candidate];

/** The first pairs of `SCORE_PAIRS` are goals. The others may as well be the points that a score earns, or its sets. */
const PAIRS_OF_GOALS = 3;

const isResult = (cell: string): boolean => isScore(cell) || isTime(cell) || !!statusNamed(cell) || !!absentSide(cell);
const listsSets = (candidate: Candidate): boolean =>
  holds(candidate, (cell) => /^(?:(?:[6-9]|\d\d)[-:/]\d+|\d+[-:/](?:[6-9]|\d\d))[ ,;]+\d+[-:/]\d/.test(cell));

/** The column of numbers beside a home score is the away score, however its heading is spelt. */
function findPair(layout: Layout, headings: HeadingPair): Tally[] {
  const [home, away] = (["homeScore", "awayScore"] as const).map(
    (column, side) =>
      layout.first(column) ?? layout.free(headings[side as 0 | 1]).find((candidate) => !holds(candidate, isScore)),
  );
  if (home && away) return [[home, away]];
  const beside = home ? home.index + 1 : (away?.index ?? 0) - 1;
  const partner = layout.free().find(({ index, keys }) => index === beside && !isKnownHeading(keys));
  if (headings !== NAMED_GOALS || !partner || !holds(partner, isNumber)) return [];
  return [[home ?? partner, away ?? partner]];
}

/** Two columns of numbers under one heading, the same heading or none belong to the teams in their order. */
function findUnnamedPairs(layout: Layout): Tally[] {
  const [home = 0, away = 0] = [layout.first("home")?.index, layout.first("away")?.index];
  const areHeadingsKnown = layout.has("pairing") || layout.candidates.some(({ keys }) => fits(keys, ANY_SIDES[0]));
  const numbers = layout
    .free()
    .filter((candidate) => holds(candidate, isNumber) && candidate.index >= Math.min(home, away) - 1)
    .filter(({ keys, heading, index }) =>
      heading === "" || !areHeadingsKnown
        ? index > Math.min(home, away)
        : (["score", "tally", ...NAMED_SIDES] as const).some((word) => fits(keys, word)),
    );
  return numbers.flatMap((one, index): Tally[] => {
    const other = numbers[index + 1];
    if (!other || index % 2 || numbers.length % 2) return [];
    const isReversed = fits(one.keys, NAMED_SIDES[1]) || (away < home && !fits(one.keys, NAMED_SIDES[0]));
    return [isReversed ? [other, one] : [one, other]];
  });
}

/** In groups that are each as likely by their headings, the likeliest first. */
function listTallies(layout: Layout): Tally[][] {
  const pairs = SCORE_PAIRS.map((headings) => findPair(layout, headings));
  const singles = layout.free().filter(({ keys }) => !fits(keys, "otherScore") && !fits(keys, "otherTime"));
  const scores = singles.filter((candidate) => holds(candidate, isResult) && candidate.sample.some(isScore));
  const hasSetTotals = scores.some((candidate) => fits(candidate.keys, "sets") && !listsSets(candidate));
  const named = layout.free("score").filter((candidate) => !hasSetTotals || !listsSets(candidate));
  const alone = (candidates: Candidate[]): Tally[] => candidates.map((candidate) => [candidate]);
  return [
    ...pairs.slice(0, PAIRS_OF_GOALS),
    alone(named.filter((candidate) => holds(candidate, isScore))),
    ...pairs.slice(PAIRS_OF_GOALS),
    findUnnamedPairs(layout),
    alone(named),
    alone(scores.filter(({ keys }) => fits(keys, /^(tore|goals)$/))),
    alone(scores.filter((candidate) => !listsSets(candidate))),
    alone(scores),
  ];
}

function canHave(layout: Layout, tally: Tally, scoring: Scoring): boolean {
  const scores = layout.sampleRows(...tally).flatMap((cells) => {
    const [, home, away] = /^(\d+) ?[-:–/] ?(\d+)/.exec(cells.join(":")) ?? [];
    return Number(home) + Number(away) > 0 ? [[Number(home), Number(away)] as const] : [];
  });
  return scores.length === 0 || mostly(scores, ([home, away]) => isLikelyScore([home, away], scoring));
}

const columnsOf = ([one, other]: Tally): Partial<Record<Column, Candidate>> =>
  other ? { homeScore: one, awayScore: other } : { score: one };

const isFilled = (tally: Tally): boolean => tally.every(({ sample }) => sample.length > 0);

/** The first group that has scores which the sport can have, or else simply the first. */
function chooseTallies(layout: Layout, sport?: Scoring): Tally[] {
  const groups = listTallies(layout).filter(({ length }) => length);
  // A sheet that counts a few sets for each side is of a sport that goes by them, whatever else it calls a score.
  const bySets = PRESETS["table-tennis"];
  const ofSets = groups.flat().filter((tally) => isFilled(tally) && fits(tally[0].keys, /sets|sae?tze/));
  const scoring = sport ?? (ofSets.some((tally) => canHave(layout, tally, bySets)) ? bySets : undefined);
  const possible = groups.map((all, rank) =>
    all.filter((tally) => scoring && (rank === 0 || isFilled(tally)) && canHave(layout, tally, scoring)),
  );
  return possible.find(({ length }) => length) ?? groups[0] ?? [];
}

function takeTally(layout: Layout, sport?: Scoring): void {
  const [tally, ...rivals] = chooseTallies(layout, sport);
  const { score, homeScore, awayScore } = tally ? columnsOf(tally) : {};
  // A lone column of goals is taken too, so that the sheet is refused for lack of the other.
  const [loneHome, loneAway] = tally ? [] : NAMED_GOALS.map((heading) => layout.free(heading)[0]);
  layout.take("score", score);
  layout.take("homeScore", homeScore ?? loneHome);
  layout.take("awayScore", awayScore ?? loneAway);
  const cellsOf = (one: Tally): string => layout.sampleRows(...one).join();
  const rival = tally && rivals.find((other) => isFilled(other) && cellsOf(other) !== cellsOf(tally));
  if (!rival) return;
  const [taken = "", columns = ""] = [tally, rival].map((one) => layout.nameColumns(columnsOf(one)));
  layout.doubts.push({ kind: "otherScore", taken, columns, lines: [layout.headerLine] });
}

function takeTries(layout: Layout): void {
  const [home, away] = NAMED_TRIES.map((heading) => layout.free(heading)[0]);
  if (!home || !away) return;
  layout.take("homeTries", home);
  layout.take("awayTries", away);
}

export function takeScore(layout: Layout, sport?: Scoring): void {
  if (sport && hasNotation(sport, "tries")) takeTries(layout);
  if (!layout.has("score") && !(layout.has("homeScore") && layout.has("awayScore"))) takeTally(layout, sport);
  // Beside two columns of goals, "Result" may still say that a game was called off.
  const saysMore = ({ sample }: Candidate): boolean => sample.some((cell) => isScore(cell) || statusNamed(cell));
  if (layout.has("homeScore")) layout.take("score", layout.free("score").find(saysMore));
  layout.take("sets", ...layout.free("sets"), ...layout.free("score").filter(listsSets));
}
