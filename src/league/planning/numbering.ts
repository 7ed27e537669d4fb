// Between a league, whose teams have ids, and the planner, which sees numbers.

import { groupBy, itemAt, range } from "../../base/lists.js";
import type { Pairing, Plan, SeasonShape } from "../../schedule/plan.js";
import type { LeagueRequest } from "../../solvers/rounds/divisions/index.js";
import { withoutSatOutRounds } from "../../solvers/rounds/divisions/timing.js";
import { countingTeams, tableMatchesOf, tableRoundCountOf } from "../model/fixtures.js";
import type { PlannedGame } from "../model/preview.js";
import type { Season } from "../model/season.js";
import { roundRobinOf } from "../model/stage.js";

export type LeagueShape = SeasonShape & Pick<LeagueRequest, "divisions" | "roundCount">;

export function shapeOf(season: Season): LeagueShape {
  const { legs, returnOrder, shortRounds } = roundRobinOf(season);
  const teams = countingTeams(season);
  const divisions = season.split?.names
    .map((_, division) => range(0, teams.length - 1).filter((number) => teams[number]?.division === division))
    .filter((numbers) => numbers.length > 1);
  return { teamCount: teams.length, legs, returnOrder, divisions, roundCount: shortRounds };
}

/** The number of teams in each division, or in the one table. */
export const tableSizesOf = ({ divisions, teamCount }: LeagueShape): number[] =>
  divisions?.map(({ length }) => length) ?? [teamCount];

/** The games that count, with teams numbered from 0. */
export function toNumbers(season: Season, rounds: readonly (readonly Pairing[])[]): Plan {
  const numbers = new Map(countingTeams(season).map((team, number) => [team.id, number]));
  return rounds.map((games) =>
    games
      .map(({ home, away }) => ({ home: numbers.get(home) ?? -1, away: numbers.get(away) ?? -1 }))
      .filter(({ home, away }) => home >= 0 && away >= 0),
  );
}

export function toTeamIds(season: Season, plan: Plan): PlannedGame[][] {
  const teams = countingTeams(season);
  return plan.map((games) =>
    games.map(({ home, away }) => ({ home: itemAt(teams, home).id, away: itemAt(teams, away).id })),
  );
}

/** The table's games, round by round. */
export function planOf(season: Season): Plan {
  const rounds = groupBy(tableMatchesOf(season), (match) => match.round);
  return toNumbers(
    season,
    range(1, tableRoundCountOf(season)).map((round) => rounds.get(round) ?? []),
  );
}

/** The games of a season with one division, without the rounds that it sits out for the sake of larger ones. */
export const ownPlanOf = (division: Season): Plan => withoutSatOutRounds(planOf(division), shapeOf(division));

/** Some divisions as a league of their own, for planning them without touching the others. */
export function narrowToDivisions<Whole extends Season>(season: Whole, divisions: (number | undefined)[]): Whole {
  if (!season.split) return season;
  const teams = season.teams.filter((team) => divisions.includes(team.division));
  const games = tableMatchesOf(season).filter((match) => teams.some(({ id }) => id === match.home));
  const lastRound = games.at(-1)?.round ?? 0;
  const matchdays = season.matchdays.filter(({ round = 0 }) => round <= lastRound);
  return { ...season, teams, games, matchdays };
}

/** One division as a single table. */
export function narrowToDivision<Whole extends Season>(season: Whole, division: number | undefined): Whole {
  return season.split ? { ...narrowToDivisions(season, [division]), split: undefined } : season;
}
