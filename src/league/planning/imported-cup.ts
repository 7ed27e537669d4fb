// A cup that was drawn elsewhere, taken over with its results and dates.

import { groupBy, itemAt } from "../../base/lists.js";
import { onLine } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { pairKey } from "../../schedule/plan.js";
import type { Side } from "../../standings/verdict.js";
import type { ListedSide, ListedTie } from "../listing/cup-draw.js";
import { readDraw } from "../listing/cup-draw.js";
import type { Stamp } from "../model/edit.js";
import { withGame, withPosted } from "../model/edit.js";
import { findTie, gameById, teamIdsOf, tiesOf } from "../model/fixtures.js";
import type { Game, Source, Tie } from "../model/game.js";
import { feederOf, isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { playoffsOf } from "../model/stage.js";
import { cancelGame, decideResult } from "../results/deciding.js";
import { advancePlayoffs } from "../stages/advancing.js";
import { isFinished } from "../stages/progress.js";
import { withShape } from "../stages/shape.js";
import { putVenue } from "../venues/describing.js";
import { enterRoster } from "./founding.js";
import type { DatedGame, ImportedGame, Placed } from "./imported-fixtures.js";
import { dateImportedGames } from "./imported-fixtures.js";
import { layOutCup } from "./plan-season.js";

/** `home` and `away` only tell the sides apart. `names` are as the list has them. */
export type CupGame = ListedTie & DatedGame & { names: Record<Side, string> };

/** The first tie without a game of the list that has this one's sides, in either order. */
function findTieFor(cup: League, game: CupGame, taken: ReadonlyMap<GameId, CupGame>): Tie | undefined {
  const fits = (side: ListedSide, source: Source): boolean => {
    const feeder = findTie(cup, feederOf(source));
    if ("team" in side) {
      const { id } = itemAt(cup.teams, side.team);
      if (source.team) return source.team === id;
      // A list may name a team that has won a game whose result it lacks.
      return !game.verdict && !!feeder && taken.has(feeder.id) && teamIdsOf(feeder).includes(id);
    }
    return "isOpen" in side || "winnerOf" in side === "winnerOf" in source;
  };
  const linesOfFeeder = (source: Source): (number | undefined)[] =>
    [feederOf(source), findTie(cup, feederOf(source))?.tie.leg?.other].map((id) => taken.get(id ?? 0)?.line);
  const namesFeeders = ({ tie }: Tie): boolean =>
    game.sides.every((side) => {
      const line = "winnerOf" in side ? side.winnerOf : "loserOf" in side ? side.loserOf : undefined;
      return !line || tie.sources.some((source) => linesOfFeeder(source).includes(line));
    });
  const fitting = tiesOf(cup).filter(({ id, result, tie: { bracket, sources } }) => {
    const isOfItsKind = game.isForThirdPlace === undefined || game.isForThirdPlace === (bracket === "third-place");
    const hasItsSides = [sources, sources.toReversed()].some((order) =>
      game.sides.every((side, index) => fits(side, itemAt(order, index))),
    );
    return !taken.has(id) && !result && isOfItsKind && hasItsSides;
  });
  return fitting.find(namesFeeders);
}

/** The list's host stays, whoever has the better seed. */
function enterGame(cup: League, tie: Tie, { sides, verdict, cancelled }: CupGame, stamp: Stamp): League {
  const [home, away] = sides.map((side) => ("team" in side ? itemAt(cup.teams, side.team).id : undefined));
  if (!isMatch(tie) || !home || !away) return cup;
  const hosted = withGame(cup, { ...tie, home, away, pinned: true });
  if (verdict) return decideResult(hosted, tie.id, verdict, stamp);
  return cancelled ? cancelGame(hosted, tie.id, stamp) : hosted;
}

function dateTies(cup: League, listed: ReadonlyMap<GameId, CupGame>, now: Instant): League {
  const byRound = [...groupBy(tiesOf(cup), ({ round }) => round).values()];
  const rounds = byRound.map((ties) =>
    ties.map(({ id, round }) => ({ home: 0, away: 0, ...listed.get(id), id, round })),
  );
  // The layout has already spread an undated cup over its times and courts.
  if (usesAvailability(cup) || (hasTimetable(cup.calendar) && rounds.flat().every(({ date }) => !date))) return cup;
  const placeTie = ({ id }: ImportedGame, place: Placed): Game => ({ ...gameById(cup, id), ...place });
  return dateImportedGames({ ...cup, matchdays: [], games: [] }, rounds, placeTie, (dated) => dated, now);
}

export function foundWithCupGames(
  blank: League,
  names: readonly string[],
  games: readonly CupGame[],
  stamp: Stamp,
): League {
  const entered = enterRoster(blank, { entries: names.map((name) => ({ name, members: [] })) });
  const shape = readDraw(games, playoffsOf(blank)?.system ?? "knockout");
  if (usesAvailability(blank) && games.some(({ date }) => date)) throw refusal("datesComeFromTeams");
  const listed = new Map<GameId, CupGame>();
  // As of time 0, no game has begun without its result.
  let cup = advancePlayoffs(layOutCup(withShape(entered, shape), stamp.at), 0);
  for (const game of games.filter(({ sides }) => sides.length === 2)) {
    const tie = findTieFor(cup, game, listed);
    const isListedTwice = [...listed.values()].some((other) => pairKey(other) === pairKey(game));
    if (!tie) throw refusal(isListedTwice ? "oneGameTooMany" : "outsideTheBracket", game.names).onLine(game.line);
    listed.set(tie.id, game);
    cup = onLine(game.line, () => advancePlayoffs(enterGame(cup, tie, game, stamp), 0));
  }
  const withVenues = [...listed].reduce(
    (league, [id, { venue }]) => {
      if (!venue) return league;
      const put = putVenue(league, { name: venue });
      return withGame(put.league, { ...gameById(league, id), venueId: put.venue.id });
    },
    dateTies(cup, listed, stamp.at),
  );
  return withPosted(withVenues, { crowned: isFinished(withVenues) });
}
