// The bracket that a list of cup games describes, whether the cup is played out, under way or only drawn.

import { groupBy, itemAt } from "../../base/lists.js";
import type { Verdict } from "../../standings/verdict.js";
import { winnerOf } from "../../standings/verdict.js";
import { SIDES } from "../model/game.js";
import { refusal } from "../model/problems.js";
import type { Elimination } from "../model/stage.js";
import { MAX_BRACKET_LINES } from "../model/stage.js";
import type { ShapeChanges } from "../stages/shape.js";

/** A team by its index, the winner or loser of the game on that line, or a side that the list leaves open. */
export type ListedSide = { team: number } | { winnerOf: number } | { loserOf: number } | { isOpen: true };

export interface ListedTie {
  line: number;
  /** The host first. A team with a bye stands alone. */
  sides: ListedSide[];
  /** From 0, where the list names or numbers its rounds. */
  listedRound?: number;
  verdict?: Verdict;
  isForThirdPlace?: boolean;
}

/** A team, or a game with all that leads to it. `lines` are those of the game's legs, and `contenders` may come out of it. */
type Branch = { height: number; lines: number[]; contenders: number[] } & ({ team: number } | { from: Branch[] });

function join(from: Branch[], lines: number[], leastHeight = 0, winner?: number): Branch {
  const height = Math.max(leastHeight, 1 + Math.max(...from.map((branch) => branch.height)));
  if (2 ** height > MAX_BRACKET_LINES) throw refusal("cupTooDeep");
  return {
    height,
    lines,
    from,
    contenders: winner === undefined ? from.flatMap((branch) => branch.contenders) : [winner],
  };
}

/** Teams count from 1 here, as their ids will. */
function spread(branch: Branch | undefined, height: number): number[] {
  if (height === 0) return [branch && "team" in branch ? branch.team + 1 : 0];
  const [upper, lower] = branch && "from" in branch && branch.height === height ? branch.from : [branch];
  return [...spread(upper, height - 1), ...spread(lower, height - 1)];
}

/** Groups the games of each pair. A pair of sides that are left open may be any. */
const groupLegs = (games: readonly ListedTie[]): ListedTie[][] => [
  ...groupBy(games, ({ line, sides }) =>
    sides.some((side) => "isOpen" in side)
      ? line
      : sides
          .map((side) => JSON.stringify(side))
          .sort()
          .join(),
  ).values(),
];

/** The branches that no game of the list has joined yet. A game with a side that has lost before belongs to another bracket. */
function growBranches(ties: readonly ListedTie[][]): Branch[] {
  let roots: Branch[] = [];
  const entered = new Set<number>();
  const findBranch = (side: ListedSide, line: number): Branch | undefined => {
    if ("winnerOf" in side) return roots.find(({ lines }) => lines.includes(side.winnerOf));
    if (!("team" in side)) return undefined;
    if (entered.size < entered.add(side.team).size)
      roots.push({ height: 0, lines: [line], contenders: [side.team], ...side });
    return roots.find(({ contenders }) => contenders.includes(side.team));
  };
  // A round of nothing but second legs, or of the lower bracket, adds no height.
  const listedRounds = new Set<number>();
  for (const legs of ties) {
    const { line, sides, verdict, listedRound } = itemAt(legs, 0);
    const named = sides.map((side) => ("isOpen" in side ? null : findBranch(side, line)));
    const undecided = roots.filter((root) => root.contenders.length > 1 && !named.includes(root));
    const from = [...new Set(named.flatMap((branch) => (branch === null ? undecided.shift() : branch) ?? []))];
    const hasOnlyOpenSides = named.every((branch) => branch === null);
    if (named.includes(undefined) || (named[0] === named[1] && named[0]) || (hasOnlyOpenSides && from.length < 2))
      continue;
    // The upper side hosts the second leg.
    if (legs.length > 1) from.reverse();
    // Two teams stand host first, so only the rows of their earlier games tell which is the upper.
    if (sides.every((side) => "team" in side)) from.sort((one, other) => itemAt(one.lines, 0) - itemAt(other.lines, 0));
    if (listedRound !== undefined) listedRounds.add(listedRound);
    const winner = verdict && legs.length === 1 ? sides[SIDES.indexOf(winnerOf(verdict) ?? "home")] : undefined;
    const joined = join(
      from,
      legs.map((leg) => leg.line),
      listedRounds.size,
      winner && "team" in winner ? winner.team : undefined,
    );
    roots = [...roots.filter((root) => !from.includes(root)), joined];
  }
  return roots;
}

/** The games are in the order of their rounds. Where the list ends, neighbours meet, and those who have played least first. */
export function readDraw(games: readonly ListedTie[], system: Elimination["system"]): ShapeChanges {
  const forTitle = games.filter(({ isForThirdPlace }) => !isForThirdPlace);
  const ties = system === "knockout" ? groupLegs(forTitle) : forTitle.map((game) => [game]);
  let roots = growBranches(ties);
  const beforeFinal = roots.length > 1 ? ties : ties.filter((legs) => legs[0]?.line !== roots[0]?.lines[0]);
  while (roots.length > 1) {
    const from = roots.toSorted((one, other) => one.height - other.height).slice(0, 2);
    roots = [...roots.filter((root) => !from.includes(root)), join(from, [Infinity])];
  }
  const lines = spread(roots[0], roots[0]?.height ?? 0);
  if (system !== "knockout") return { lines };
  const hasLosersGame = games.some(
    ({ sides, isForThirdPlace }) => isForThirdPlace || sides.some((side) => "loserOf" in side),
  );
  const tieCount = ties.filter((legs) => legs[0]?.sides.length === 2).length;
  return {
    lines,
    legs: beforeFinal.some(({ length }) => length > 1) ? 2 : undefined,
    // Each tie for the title puts one team out, so one more is for third place.
    thirdPlace: hasLosersGame || tieCount === lines.filter(Boolean).length || undefined,
  };
}
