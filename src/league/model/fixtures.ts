// Looking things up in a season.

import { addToGroup, groupBy } from "../../base/lists.js";
import { oncePer } from "../../base/objects.js";
import { usesAvailability } from "../../calendar/kinds.js";
import type { Side, Verdict } from "../../standings/verdict.js";
import { type Game, isMatch, isNeedless, isTie, type Match, type Matchday, type Tie } from "./game.js";
import type { League } from "./league.js";
import type { GameId, MatchdayId, StageId, TeamId } from "./primitives.js";
import { refusal } from "./problems.js";
import type { Season } from "./season.js";
import { isCup } from "./stage.js";
import { awaitsPairing, listSwissRoundsOn, swissLengthOf } from "./swiss.js";
import type { Team } from "./team.js";

export const hasStarted = ({ status }: Season): boolean => status !== "sign-up";

export function requireStarted(season: Season): void {
  if (!hasStarted(season)) throw refusal("notStarted", { league: season.name });
}

export function requireRunning(season: Season): void {
  requireStarted(season);
  if (season.status === "ended") throw refusal("seasonEnded", { league: season.name });
}

export const matchesOf = ({ games }: Season): Match[] => games.filter(isMatch);
export const tableMatchesOf = ({ games }: Season): Match[] => games.filter((game): game is Match => !game.tie);

/** Cached, because naming a game's round needs the ties. */
const filterTies = oncePer((games: Game[]): readonly Tie[] => games.filter(isTie));
export const tiesOf = ({ games }: Season): readonly Tie[] => filterTies(games);

/** Lists of games leave out the ties that nobody has to play. */
export const withoutNeedless = <Item extends Game>(games: readonly Item[]): Item[] =>
  games.filter((game) => !isNeedless(game));

export const tiesOfDivision = (season: Season, division: number): Tie[] =>
  tiesOf(season).filter(({ tie }) => tie.division === division);

const indexGamesByStage = oncePer((games: Game[]) => groupBy(games, (game) => game.stage));

export const gamesOfStage = ({ games }: Season, stageId: StageId): Game[] =>
  indexGamesByStage(games).get(stageId) ?? [];

export function sideOf(game: Pick<Game, Side>, teamId: TeamId): Side | undefined {
  return game.home === teamId ? "home" : game.away === teamId ? "away" : undefined;
}

/** A tie that still waits may have one team that is through already. */
export const teamIdsOf = (game: Game): TeamId[] =>
  isMatch(game) ? [game.home, game.away] : game.tie.sources.flatMap(({ team }) => team ?? []);

/** The team's matches, and the ties in which it waits for an opponent. */
export const gamesOfTeam = ({ games }: Season, teamId: TeamId): Game[] =>
  games.filter((game) => (isMatch(game) ? sideOf(game, teamId) : !game.result && teamIdsOf(game).includes(teamId)));

export const matchesOfTeam = ({ games }: Season, teamId: TeamId): Match[] =>
  games.filter((game): game is Match => sideOf(game, teamId) !== undefined);

/** Every team's games, in one pass. */
export function groupGamesByTeam({ games }: Season): Map<number, Game[]> {
  const byTeam = new Map<number, Game[]>();
  for (const game of games) for (const team of teamIdsOf(game)) addToGroup(byTeam, team, game);
  return byTeam;
}

/** An open or a cancelled game has no verdict. */
export const verdictOfGame = ({ result }: Game): Verdict | undefined =>
  result && "verdict" in result ? result.verdict : undefined;

/** Whether the game has a result that was played for, which a forfeit is not. */
export function wasPlayed(game: Game): boolean {
  const verdict = verdictOfGame(game);
  return !!verdict && !verdict.forfeit;
}

/** Whether a person gave the result, rather than a withdrawal or a bye. */
export const isSettledByHand = ({ result }: Game): boolean =>
  result !== undefined && result.state !== "awarded" && result.state !== "needless";

/** Whether a game will not be played: cancelled, needless, forfeited by a withdrawal, or left open when the season was ended. */
export function isCalledOff(season: Season, game: Game): boolean {
  return game.result ? game.result.state === "cancelled" || !isSettledByHand(game) : season.status === "ended";
}

export const isDisputed = (game: Game): boolean => game.result?.state === "disputed";

export function gameById({ games }: Season, id: GameId): Game {
  const game = games.find((candidate) => candidate.id === id);
  if (!game) throw refusal("gameGone");
  return game;
}

export function matchById(season: Season, id: GameId): Match {
  const game = gameById(season, id);
  if (!isMatch(game)) throw refusal(game.result ? "needlessTie" : "teamsNotKnown");
  return game;
}

const indexTeams = oncePer((teams: Team[]) => new Map(teams.map((team) => [team.id, team])));

export function teamById(season: Season, teamId: TeamId): Team {
  const team = indexTeams(season.teams).get(teamId);
  if (!team) throw refusal("unknownTeam", { name: `#${teamId}` });
  return team;
}

export const opponentOf = (season: Season, { home, away }: Match, teamId: TeamId): Team =>
  teamById(season, home === teamId ? away : home);

export function namesOf(season: Season, { home, away }: Pick<Match, Side>): Record<Side, string> {
  return { home: teamById(season, home).name, away: teamById(season, away).name };
}

/** The teams whose games count, including those that left with their results standing. */
export const countingTeams = (season: Season): Team[] => season.teams.filter((team) => team.withdrawn !== "annulled");

/** Of the table's games, those against a team whose results are annulled count for nobody. */
export function countingMatchesOf(season: Season): Match[] {
  const counting = new Set(countingTeams(season).map(({ id }) => id));
  return matchesOf(season).filter((match) => match.tie || (counting.has(match.home) && counting.has(match.away)));
}

export const activeTeams = (season: Season): Team[] => season.teams.filter((team) => !team.withdrawn);

/** The division or group whose table or play-offs the game belongs to. The play-offs of groups belong to none. */
export function divisionOfGame(season: Season, game: Game): number | undefined {
  if (game.tie) return season.split?.kind === "divisions" ? game.tie.division : undefined;
  return isMatch(game) ? teamById(season, game.home).division : undefined;
}

const indexMatchdays = oncePer((matchdays: Matchday[]) => new Map(matchdays.map((day) => [day.id, day])));
const indexGamesByMatchday = oncePer((games: Game[]) => groupBy(games, (game) => game.matchday));

export const findMatchday = (season: Season, id: MatchdayId): Matchday | undefined =>
  indexMatchdays(season.matchdays).get(id);

export function matchdayById(season: Season, id: MatchdayId): Matchday {
  const matchday = findMatchday(season, id);
  if (!matchday) throw refusal("gameGone");
  return matchday;
}

/** Matchdays are numbered from 1. */
export const numberOfMatchday = ({ matchdays }: Season, id: MatchdayId): number =>
  matchdays.findIndex((matchday) => matchday.id === id) + 1;

export const gamesOn = ({ games }: Season, matchdayId: MatchdayId): Game[] =>
  indexGamesByMatchday(games).get(matchdayId) ?? [];

/** The teams that stay away from the matchday. Once it moves to another date, everybody is expected again. */
export const absenteesOn = ({ absent, date }: Matchday): TeamId[] => (absent?.on === date ? absent.teams : []);

/** Whether the matchday has ties and no other games. */
export function isPlayoffDay(season: Season, matchdayId: MatchdayId): boolean {
  const games = gamesOn(season, matchdayId);
  return games.length > 0 && games.every(isTie) && !awaitsPairing(season, matchdayId);
}

/** Whether nobody has to play any of the matchday's ties. */
export const isNeedlessDay = (season: Season, matchdayId: MatchdayId): boolean =>
  isPlayoffDay(season, matchdayId) && gamesOn(season, matchdayId).every(isNeedless);

/** Whether each game of the matchday has a result or is postponed. */
export const isClosed = (season: Season, matchdayId: MatchdayId): boolean =>
  gamesOn(season, matchdayId).every((game) => game.result || game.slot.kind === "postponed");

/** Counts the play-off rounds too, and rounds that lost all their games to a withdrawal. */
export const roundCountOf = (season: Season): number =>
  season.matchdays.reduce(
    (most, { round = 0 }) => Math.max(most, round),
    Math.max(season.games.at(-1)?.round ?? 0, swissLengthOf(season) ?? 0),
  );

export const tableRoundCountOf = (season: Season): number =>
  swissLengthOf(season) ?? (tiesOf(season)[0]?.round ?? roundCountOf(season) + 1) - 1;

export function requireRound(season: Season, round: number): void {
  requireStarted(season);
  if (round > roundCountOf(season)) throw refusal("unknownRound", { round, rounds: roundCountOf(season) });
}

/** The matchday that is kept for the round, or else the matchday on which the round begins. */
export function findMatchdayOfRound(season: Season, round: number): Matchday | undefined {
  return (
    season.matchdays.find((matchday) => matchday.round === round) ??
    season.matchdays.find(({ id }) => gamesOn(season, id).some((game) => game.round === round)) ??
    findMatchday(season, season.swiss?.rounds[round - 1]?.matchday ?? 0)
  );
}

export function matchdayOfRound(season: Season, round: number): Matchday {
  requireRound(season, round);
  const matchday = findMatchdayOfRound(season, round);
  if (!matchday) throw refusal("gameGone");
  return matchday;
}

export const firstRoundOn = (season: Season, matchday: Matchday): number =>
  matchday.round ?? listSwissRoundsOn(season, matchday.id)[0]?.round ?? gamesOn(season, matchday.id)[0]?.round ?? 1;

/** A cup's rounds go by their names, so a refusal gives no number for them. */
export const numberToName = (season: Season, round: number): number | undefined => (isCup(season) ? undefined : round);

/** A post on its way counts too, because it may already be in the channel. */
export function isAnnounced({ delivery }: League, matchdayId: MatchdayId): boolean {
  const subject = delivery.outgoing?.subject;
  return (
    matchdayId in delivery.posted.announced ||
    (subject?.kind === "announcement" && subject.matchdays.includes(matchdayId))
  );
}

const indexLateEntries = oncePer(
  (history: Season["history"]) =>
    new Map(history.flatMap((entry) => (entry.kind === "entered" ? [[entry.team, entry.at]] : []))),
);

/**
 * The teams of the table without a game on this matchday. In the play-offs, and after its last round, nobody rests,
 * and no team does before it entered. A Swiss has byes instead.
 */
export function restingTeams(season: Season, matchdayId: MatchdayId): Team[] {
  const games = gamesOn(season, matchdayId);
  if (games.length === 0 || games.every(isTie) || usesAvailability(season) || season.swiss) return [];
  const playing = new Set(games.flatMap(teamIdsOf));
  const divisions = new Set(games.map((game) => divisionOfGame(season, game)));
  const { startsAt } = matchdayById(season, matchdayId);
  const hadEntered = (teamId: TeamId): boolean =>
    (indexLateEntries(season.history).get(teamId) ?? -Infinity) < startsAt;
  return activeTeams(season).filter(
    ({ id, division }) => !playing.has(id) && divisions.has(division) && hadEntered(id),
  );
}

const indexTies = oncePer((ties: readonly Tie[]) => new Map(ties.map((tie) => [tie.id, tie])));

export const findTie = (season: Season, id: GameId | undefined): Tie | undefined =>
  id ? indexTies(tiesOf(season)).get(id) : undefined;

/** Ties are numbered from 1 in each division, so that a later one can name them. */
export function numberOfTie(season: Season, id: GameId): number {
  const division = findTie(season, id)?.tie.division ?? 0;
  return tiesOfDivision(season, division).findIndex((tie) => tie.id === id) + 1;
}
