// The ties that the play-offs or a cup have, before they get their dates and teams.

import { groupBy, range } from "../../base/lists.js";
import { tableRoundCountOf, tiesOfDivision } from "../model/fixtures.js";
import type { Source, Tie } from "../model/game.js";
import { mapSources } from "../model/game.js";
import type { GameId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import type { Elimination } from "../model/stage.js";
import { isCup, playoffsOf } from "../model/stage.js";
import type { Lines, TieLayout } from "../systems/brackets/builder.js";
import { BracketBuilder } from "../systems/brackets/builder.js";
import { addLine, seededLines } from "../systems/brackets/seed-order.js";
import { SYSTEMS } from "../systems/index.js";
import { bracketDivisionsOf, consolationCountOf, qualifierCountOf } from "./seeding.js";

/** How many seeds the division's brackets were laid out for. */
export function bracketSizeOf(season: Season, division: number, isConsolation = false): number {
  return tiesOfDivision(season, division)
    .filter(({ tie }) => (tie.bracket === "consolation") === isConsolation && tie.leg?.number !== 2)
    .flatMap(({ tie }) => tie.sources.filter((source) => "seed" in source)).length;
}

/** A cup's seeds are its teams in their order. A file's draw puts them on lines of its own. */
function linesOf({ teams }: Season, { lines }: Elimination, count: number): Lines {
  if (!lines) return seededLines(count);
  const seeds = new Map(teams.map(({ id }, index) => [id, index + 1]));
  const late = teams.flatMap(({ id }, index) => (lines.includes(id) ? [] : [index + 1]));
  return late.reduce(
    addLine,
    lines.map((id) => seeds.get(id)),
  );
}

const inRounds = (ties: readonly TieLayout[]): TieLayout[][] =>
  [...groupBy(ties, ({ round }) => round)].sort(([one], [other]) => one - other).map(([, round]) => round);

/** Names each tie by its way to the end of its bracket, which stays the same when the bracket grows or shrinks. */
function listPositions(ties: readonly TieLayout[]): Map<GameId, string> {
  const positions = new Map<GameId, string>();
  const brackets = new Map(ties.map(({ id, tie }) => [id, tie.bracket]));
  for (const { id, tie } of ties.toReversed()) {
    const position = positions.get(id) ?? tie.bracket;
    positions.set(id, tie.leg?.number === 2 ? `${position} second leg` : position);
    if (tie.leg?.number === 2) positions.set(tie.leg.other, position);
    for (const [side, source] of tie.leg?.number === 1 ? [] : tie.sources.entries()) {
      const isOwnFeeder = "winnerOf" in source && brackets.get(source.winnerOf) === tie.bracket;
      if (isOwnFeeder) positions.set(source.winnerOf, `${position} ${side}`);
    }
  }
  return positions;
}

function renumber({ id, tie }: TieLayout, idOf: (id: GameId) => GameId): Omit<TieLayout, "round"> {
  const follow = (source: Source): Source =>
    "winnerOf" in source
      ? { winnerOf: idOf(source.winnerOf) }
      : "loserOf" in source
        ? { loserOf: idOf(source.loserOf) }
        : source;
  const sources = mapSources(tie.sources, follow);
  return {
    id: idOf(id),
    tie: { ...tie, sources, ...(tie.leg && { leg: { ...tie.leg, other: idOf(tie.leg.other) } }) },
  };
}

/** The division's rounds, which end with the final. A consolation begins with the first of them. */
function layOutDivision(season: Season, stage: Elimination, division: number): TieLayout[][] {
  const builder = new BracketBuilder();
  const count = qualifierCountOf(season, division);
  SYSTEMS[stage.system].layOut(builder, linesOf(season, stage, count), stage);
  const forTitle = inRounds(builder.ties);
  const legs = stage.system === "knockout" ? stage.legs : undefined;
  builder.addKnockout("consolation", seededLines(consolationCountOf(season, division), count + 1), legs);
  const consolation = inRounds(builder.ties.filter(({ tie }) => tie.bracket === "consolation"));
  const length = Math.max(forTitle.length, consolation.length);
  return range(0, length - 1).map((index) => {
    const ties = [...(forTitle[index - length + forTitle.length] ?? []), ...(consolation[index] ?? [])];
    // With too few courts for all at once, the final is the last game.
    return index === length - 1 ? ties.reverse() : ties;
  });
}

export type LaidOutTie = Pick<Tie, "id" | "stage" | "round" | "tie">;

/** The ties of each round after the table, with all finals in the last. A tie that `before` has too keeps its id. */
export function layOutTies(season: Season, before: Season = season): LaidOutTie[][] {
  const stage = playoffsOf(season);
  if (!stage) return [];
  let nextId = season.nextId.game;
  const divisions = bracketDivisionsOf(season).map((division) => {
    const rounds = layOutDivision(season, stage, division);
    const oldIds = new Map(
      [...listPositions(tiesOfDivision(before, division))].map(([id, position]) => [position, id]),
    );
    const positions = listPositions(rounds.flat());
    const ids = new Map(rounds.flat().map(({ id }) => [id, oldIds.get(positions.get(id) ?? "") ?? nextId++]));
    return rounds.map((ties) => ties.map((tie) => renumber(tie, (id) => ids.get(id) ?? id)));
  });
  const length = Math.max(...divisions.map((rounds) => rounds.length));
  const tableRounds = isCup(season) ? 0 : tableRoundCountOf(season);
  return range(0, length - 1).map((index) =>
    divisions.flatMap((rounds, division) =>
      (rounds[index - length + rounds.length] ?? []).map(({ id, tie }) => ({
        id,
        stage: stage.id,
        round: tableRounds + index + 1,
        tie: { division, ...tie },
      })),
    ),
  );
}
