// A league's Swiss as a report.
import type { Season } from "../../model/season.js";
import { swissOf } from "../../model/stage.js";
import { lastPairedRoundOf, swissLengthOf } from "../../model/swiss.js";
import type { ReportedSwiss } from "./report.js";
import { basisOfPairing } from "./request.js";
import { countBegunRounds, findAbsentees, listRounds } from "./rounds.js";

/** A round without a result is left out while it is just what the rules give, so that another program can pair it. */
export function reportSwiss(season: Season): ReportedSwiss {
  const last = lastPairedRoundOf(season);
  const isLeftOut =
    countBegunRounds(season) < last && season.swiss?.rounds[last - 1]?.pairing?.basis === basisOfPairing(season, last);
  const count = isLeftOut ? last - 1 : last;
  const length = swissLengthOf(season) ?? swissOf(season)?.rounds;
  const indexes = new Map(season.teams.map(({ id }, index) => [id, index]));
  const indexOf = (id: number): number => indexes.get(id) ?? 0;
  const agreed = season.swiss?.excused?.filter(({ round }) => round > count) ?? [];
  const isAgreed = (id: number): boolean => agreed.some(({ round, team }) => round === count + 1 && team === id);
  const away = [...season.teams.filter(({ withdrawn }) => withdrawn), ...findAbsentees(season, count + 1)]
    .filter(({ id }) => count !== length && !isAgreed(id))
    .map(({ id }) => ({ round: count + 1, team: id }));
  return {
    name: season.name,
    players: season.teams.map(({ name, rating }) => ({ name, rating })),
    rounds: listRounds(season, count).map(({ games, byes }) => ({
      games: games.map((game) => ({ ...game, home: indexOf(game.home), away: indexOf(game.away) })),
      byes: byes.map((bye) => ({ ...bye, team: indexOf(bye.team) })),
    })),
    excused: [...agreed, ...away].map((entry) => ({ ...entry, team: indexOf(entry.team) })),
    length,
    firstSide: swissOf(season)?.firstSide,
    scoring: season.scoring,
  };
}
