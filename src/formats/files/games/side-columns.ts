// Which columns name the two sides of a game, and which hold their scores.
import { nameKey } from "../../../base/names.js";
import { isNumber, isScore, isWeekday } from "../sheets/cells.js";
import {
  ANY_SIDES,
  fits,
  type HeadingPair,
  isKnownHeading,
  NAMED_SIDES,
  NUMBERED_PLAYERS,
  SCORE_PAIRS,
  SIDE_PAIRS,
  TEAM_AND_OPPONENT,
} from "../sheets/columns.js";
import { type Candidate, holds, holdsText, type Layout } from "../sheets/layout.js";
import { AT_HOME, AWAY, statusNamed, YES_OR_NO } from "../sheets/words.js";
import { arePairings } from "./pairing-text.js";

/** The sides stand among the first columns of text, and comparing all with all is slow. */
const MAX_COMPARED = 12;

const isSideMark = (cell: string): boolean => AT_HOME.test(cell) || AWAY.test(cell) || YES_OR_NO.test(cell);

/** Teams may be numbered, so a column of numbers is used unless a column of names has the same heading. */
function sideUnder(layout: Layout, heading: RegExp): Candidate | undefined {
  const candidates = layout.free(heading);
  const names = candidates.filter(holdsText);
  return layout.only(names.length ? names : candidates);
}

function takePair(layout: Layout, [homeHeading, awayHeading]: HeadingPair, namesOnly: boolean): void {
  const lacks = (column: "home" | "away", heading: RegExp): boolean =>
    !layout.has(column) && !layout.free(heading).some((candidate) => !namesOnly || holdsText(candidate));
  if (lacks("home", homeHeading) || lacks("away", awayHeading)) return;
  if (!layout.has("home")) layout.take("home", sideUnder(layout, homeHeading));
  if (!layout.has("away")) layout.take("away", sideUnder(layout, awayHeading));
}

/** In a list of teams, each team appears once and in no other column. "Home" and "Away" are then shirts or records. */
function isListOfTeams(layout: Layout): boolean {
  const [team, twin] = layout.free("team");
  if (!team || twin || layout.free(TEAM_AND_OPPONENT[1]).length > 0) return false;
  const names = new Set(team.sample);
  const recurs = layout.free(...ANY_SIDES).some(({ sample }) => sample.some((cell) => names.has(cell)));
  return names.size > 1 && names.size === team.sample.length && !recurs;
}

export function takeSidesByHeading(layout: Layout): void {
  if (!layout.has("home") && !layout.has("away") && isListOfTeams(layout)) return;
  // On a sign-up sheet, "Player 1" and "Player 2" are team-mates.
  const hasResults = layout.free("score", "winner", ...SCORE_PAIRS.flat()).length > 0;
  const isSignUp = !hasResults && layout.free("team", "teamQuestion", "timestamp").length > 0;
  const pairs = SIDE_PAIRS.filter((pair) => pair !== NUMBERED_PLAYERS || !isSignUp);
  for (const namesOnly of [true, false]) for (const pair of pairs) takePair(layout, pair, namesOnly);
}

/** The same names turn up in both columns, though never side by side. */
function shareNames(layout: Layout, one: Candidate, other: Candidate): boolean {
  const [hosts, guests] = [new Set(one.sample.map(nameKey)), new Set(other.sample.map(nameKey))];
  const shared = [...hosts].filter((name) => guests.has(name)).length;
  return (
    shared > 0 &&
    2 * shared >= Math.min(hosts.size, guests.size) &&
    !layout.grid.rows.some(({ cells }) => cells[one.index] && cells[one.index] === cells[other.index])
  );
}

/** Where the headings do not say it, the first of two columns of names is home. */
export function takeSidesByContent(layout: Layout): void {
  const names = layout
    .free()
    .filter((candidate) => holdsText(candidate) && !holds(candidate, (cell) => isWeekday(cell) || !!statusNamed(cell)))
    .filter((candidate) => !holds(candidate, isSideMark) || candidate.sample.every((cell) => cell.length === 1))
    .slice(0, MAX_COMPARED);
  const pairs = names.flatMap((one, index) => names.slice(index + 1).map((other) => [one, other] as const));
  const areAlike = names.every(({ keys }) => fits(keys, "team")) || !names.some(({ keys }) => isKnownHeading(keys));
  const hasScores = layout.free().some((candidate) => holds(candidate, isScore));
  const [one, other] =
    pairs.find((pair) => shareNames(layout, ...pair)) ?? (hasScores && names.length === 2 && areAlike ? names : []);
  if (!one || !other) {
    const pairings = names.find(({ sample }) => arePairings(sample));
    layout.take("pairing", pairings);
    return;
  }
  const isReversed = fits(one.keys, ANY_SIDES[1]) || fits(other.keys, ANY_SIDES[0]);
  layout.take("home", isReversed ? other : one);
  layout.take("away", isReversed ? one : other);
}

export const listsOpponents = (layout: Layout): boolean => fits(layout.first("away")?.keys ?? [], TEAM_AND_OPPONENT[1]);

/** A schedule of "Team" and "Opponent" says in a column of its own who is at home. */
export function takeSideColumn(layout: Layout): void {
  const marks = layout
    .free()
    .filter(
      ({ sample }) => sample.length > 0 && sample.every((cell) => isSideMark(cell) || /^(n|neutral)$/i.test(cell)),
    );
  const saysWhere = ({ keys, sample }: Candidate): boolean =>
    fits(keys, NAMED_SIDES[0]) || sample.some((cell) => AT_HOME.test(cell) || AWAY.test(cell));
  layout.take("side", marks.filter(({ keys }) => !fits(keys, "group") && !fits(keys, "division")).find(saysWhere));
}

/** Two columns of numbers under one heading, the same heading or none belong to the teams in their order. */
function unnamedScores(layout: Layout, areHeadingsKnown: boolean): Candidate[] {
  const [home = 0, away = 0] = [layout.first("home")?.index, layout.first("away")?.index];
  const numbers = layout
    .free()
    .filter((candidate) => holds(candidate, isNumber) && candidate.index >= Math.min(home, away) - 1)
    .filter(({ keys, heading, index }) =>
      heading === "" || !areHeadingsKnown
        ? index > Math.min(home, away)
        : (["score", "tally", ...NAMED_SIDES] as const).some((word) => fits(keys, word)),
    );
  const [one, other] = numbers;
  if (!one || !other || numbers.length > 2) return [];
  const isReversed = fits(one.keys, NAMED_SIDES[1]) || (away < home && !fits(one.keys, NAMED_SIDES[0]));
  return isReversed ? [other, one] : [one, other];
}

export function takeScorePair(layout: Layout, areHeadingsKnown: boolean): void {
  const tallies = (heading: RegExp): Candidate[] =>
    layout.free(heading).filter((candidate) => !holds(candidate, isScore));
  for (const [rank, [homeHeading, awayHeading]] of SCORE_PAIRS.entries()) {
    const [home, away] = [tallies(homeHeading), tallies(awayHeading)];
    const hasOneScore = layout.has("score") || layout.free("score").some((candidate) => holds(candidate, isScore));
    // Beside a score, further numbers are the points that it earns, or its sets.
    if ((rank > 2 && hasOneScore) || layout.has("score")) return;
    if (!(layout.has("homeScore") || home.length) || !(layout.has("awayScore") || away.length)) continue;
    if (!layout.has("homeScore")) layout.take("homeScore", layout.only(home));
    if (!layout.has("awayScore")) layout.take("awayScore", layout.only(away));
    return;
  }
  const [home, away] = unnamedScores(layout, areHeadingsKnown);
  layout.take("homeScore", home ?? layout.free(...SCORE_PAIRS.slice(0, 2).map(([heading]) => heading))[0]);
  layout.take("awayScore", away ?? layout.free(...SCORE_PAIRS.slice(0, 2).map(([, heading]) => heading))[0]);
}
