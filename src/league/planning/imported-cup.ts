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
import { sourcesByHost } from "../systems/brackets/paths.js";
import { putVenue } from "../venues/describing.js";
import { enterRoster } from "./founding.js";
import type { DatedGame, ImportedGame, Placed } from "./imported-fixtures.js";
import { dateImportedGames } from "./imported-fixtures.js";
import { layOutCup } from "./plan-season.js";

/** `home` and `away` only tell the sides apart. `names` are as the list has them. */
export type CupGame = ListedTie & DatedGame & { names: Record<Side, string> };

/** A tie, with its sources in the order of the list's sides. */
type Fit = { tie: Tie; sources: Source[] };

/** The first tie without a game of the list that has this one's sides. */
function findTieFor(cup: League, game: CupGame, taken: ReadonlyMap<GameId, CupGame>): Fit | undefined {
  const fits = (side: ListedSide, source: Source): boolean => {
    const feeder = findTie(cup, feederOf(source));
    if ("isOpen" in side) return true;
    if ("team" in side) {
      const { id } = itemAt(cup.teams, side.team);
      // A list may name a team that has won a game whose result it lacks.
      return source.team ? source.team === id : !!feeder && taken.has(feeder.id) && teamIdsOf(feeder).includes(id);
    }
    const line = "winnerOf" in side ? side.winnerOf : side.loserOf;
    const isFeeder = !line || [feeder?.id, feeder?.tie.leg?.other].some((id) => taken.get(id ?? 0)?.line === line);
    return isFeeder && ("winnerOf" in side ? "winnerOf" in source : "loserOf" in source);
  };
  const isOfItsKind = ({ tie }: Tie): boolean =>
    game.isForThirdPlace === undefined || game.isForThirdPlace === (tie.bracket === "third-place");
  const hasOutcome = game.verdict ?? game.cancelled;
  if (hasOutcome && game.sides.every((side) => "isOpen" in side)) return undefined;
  return tiesOf(cup)
    .filter((tie) => !taken.has(tie.id) && !tie.result && isOfItsKind(tie) && (isMatch(tie) || !hasOutcome))
    .flatMap((tie) => [sourcesByHost(tie), sourcesByHost(tie).toReversed()].map((sources) => ({ tie, sources })))
    .find(({ sources }) => game.sides.every((side, index) => fits(side, itemAt(sources, index))));
}

/** The list's host stays. */
function enterGame(cup: League, { tie, sources }: Fit, { verdict, cancelled }: CupGame, stamp: Stamp): League {
  const [home, away] = sources.map(({ team }) => team);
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
    const fit = findTieFor(cup, game, listed);
    const isListedTwice = [...listed.values()].some((other) => pairKey(other) === pairKey(game));
    if (!fit) throw refusal(isListedTwice ? "oneGameTooMany" : "outsideTheBracket", game.names).onLine(game.line);
    listed.set(fit.tie.id, game);
    cup = onLine(game.line, () => advancePlayoffs(enterGame(cup, fit, game, stamp), 0));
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
