// Looking things up in a season.
import { addToGroup, groupBy } from "../../base/lists.js";
import { oncePer } from "../../base/objects.js";
import type { Side, Verdict } from "../../standings/verdict.js";
import { type Game, isMatch, isTie, type Match, type Matchday, type Tie } from "./game.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Season } from "./season.js";
import type { Team } from "./team.js";

export const hasStarted = ({ status }: Season): boolean => status !== "sign-up";

/** Every game has its result, or an organiser has ended the season. */
export const isFinished = ({ status, games }: Season): boolean =>
  status === "ended" || (status === "running" && games.every((game) => game.result));

export function requireStarted(season: Season): void {
  if (!hasStarted(season)) throw refusal("notStarted", { league: season.name });
}

export function requireRunning(season: Season): void {
  requireStarted(season);
  if (season.status === "ended") throw refusal("seasonEnded", { league: season.name });
}

export const matchesOf = ({ games }: Season): Match[] => games.filter(isMatch);
export const tableMatchesOf = ({ games }: Season): Match[] => games.filter((game): game is Match => !game.tie);

/** Nearly every line about a game asks for these, to name its round. */
const filterTies = oncePer((games: Game[]): readonly Tie[] => games.filter(isTie));
export const tiesOf = ({ games }: Season): readonly Tie[] => filterTies(games);

export function sideOf(game: Pick<Game, Side>, teamId: number): Side | undefined {
  return game.home === teamId ? "home" : game.away === teamId ? "away" : undefined;
}

export const teamIdsOf = (game: Game): number[] => (isMatch(game) ? [game.home, game.away] : []);

export const matchesOfTeam = ({ games }: Season, teamId: number): Match[] =>
  games.filter((game): game is Match => sideOf(game, teamId) !== undefined);

/** Every team's games, in one pass. */
export function groupGamesByTeam({ games }: Season): Map<number, Game[]> {
  const byTeam = new Map<number, Game[]>();
  for (const game of games) for (const team of teamIdsOf(game)) addToGroup(byTeam, team, game);
  return byTeam;
}

/** What counts of a game, if anything. */
export const verdictOfGame = ({ result }: Game): Verdict | undefined =>
  result && result.state !== "cancelled" ? result.verdict : undefined;

/** Closed by people, and not merely by a withdrawal. */
export const isSettledByHand = ({ result }: Game): boolean => result !== undefined && result.state !== "awarded";

export const isDisputed = (game: Game): boolean => game.result?.state === "disputed";

export function gameById({ games }: Season, id: number): Game {
  const game = games.find((candidate) => candidate.id === id);
  if (!game) throw refusal("gameGone");
  return game;
}

export function matchById(season: Season, id: number): Match {
  const game = gameById(season, id);
  if (!isMatch(game)) throw refusal("teamsNotKnown");
  return game;
}

const indexTeams = oncePer((teams: Team[]) => new Map(teams.map((team) => [team.id, team])));

export function teamById(season: Season, teamId: number): Team {
  const team = indexTeams(season.teams).get(teamId);
  if (!team) throw refusal("unknownTeam", { name: `#${teamId}` });
  return team;
}

export const opponentOf = (season: Season, { home, away }: Match, teamId: number): Team =>
  teamById(season, home === teamId ? away : home);

export function namesOf(season: Season, { home, away }: Pick<Match, Side>): Record<Side, string> {
  return { home: teamById(season, home).name, away: teamById(season, away).name };
}

/** The teams whose games count, including those that left with their results standing. */
export const countingTeams = (season: Season): Team[] => season.teams.filter((team) => team.withdrawn !== "annulled");
export const activeTeams = (season: Season): Team[] => season.teams.filter((team) => !team.withdrawn);

/** The division or group whose table or play-offs the game belongs to. The play-offs of groups belong to none. */
export function divisionOfGame(season: Season, game: Game): number | undefined {
  if (game.tie) return season.split?.kind === "divisions" ? game.tie.bracket : undefined;
  return isMatch(game) ? teamById(season, game.home).division : undefined;
}

const indexMatchdays = oncePer((matchdays: Matchday[]) => new Map(matchdays.map((day) => [day.id, day])));
const indexGamesByMatchday = oncePer((games: Game[]) => groupBy(games, (game) => game.matchday));

export const findMatchday = (season: Season, id: number): Matchday | undefined =>
  indexMatchdays(season.matchdays).get(id);

export function matchdayById(season: Season, id: number): Matchday {
  const matchday = findMatchday(season, id);
  if (!matchday) throw refusal("gameGone");
  return matchday;
}

/** From 1, as people count them. */
export const numberOfMatchday = ({ matchdays }: Season, id: number): number =>
  matchdays.findIndex((matchday) => matchday.id === id) + 1;

export const gamesOn = ({ games }: Season, matchdayId: number): Game[] =>
  indexGamesByMatchday(games).get(matchdayId) ?? [];

/** A postponed game holds nothing back. */
export const isClosed = (season: Season, matchdayId: number): boolean =>
  gamesOn(season, matchdayId).every((game) => game.result || game.slot.kind === "postponed");

/** Play-off rounds included. A round that lost all its games to a withdrawal still counts. */
export const roundCountOf = ({ games, matchdays }: Season): number =>
  matchdays.reduce((most, { round = 0 }) => Math.max(most, round), games.at(-1)?.round ?? 0);

export const tableRoundCountOf = (season: Season): number => (tiesOf(season)[0]?.round ?? roundCountOf(season) + 1) - 1;

export function requireRound(season: Season, round: number): void {
  requireStarted(season);
  if (round > roundCountOf(season)) throw refusal("unknownRound", { round, rounds: roundCountOf(season) });
}

/** The matchday that is kept for the round, or else the one on which it begins. */
export function findMatchdayOfRound(season: Season, round: number): Matchday | undefined {
  return (
    season.matchdays.find((matchday) => matchday.round === round) ??
    season.matchdays.find(({ id }) => gamesOn(season, id).some((game) => game.round === round))
  );
}

export function matchdayOfRound(season: Season, round: number): Matchday {
  requireRound(season, round);
  const matchday = findMatchdayOfRound(season, round);
  if (!matchday) throw refusal("gameGone");
  return matchday;
}

export const firstRoundOn = (season: Season, matchday: Matchday): number =>
  matchday.round ?? gamesOn(season, matchday.id)[0]?.round ?? 1;

/** A matchday whose post is on its way counts too: it may already be in the channel. */
export function isAnnounced({ delivery }: League, matchdayId: number): boolean {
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
 * and no team does before it entered.
 */
export function restingTeams(season: Season, matchdayId: number): Team[] {
  const games = gamesOn(season, matchdayId);
  if (games.length === 0 || games.every(isTie) || season.calendar.days.kind === "availability") return [];
  const playing = new Set(games.flatMap(teamIdsOf));
  const divisions = new Set(games.map((game) => divisionOfGame(season, game)));
  const { startsAt } = matchdayById(season, matchdayId);
  const hadEntered = (teamId: number): boolean =>
    (indexLateEntries(season.history).get(teamId) ?? -Infinity) < startsAt;
  return activeTeams(season).filter(
    ({ id, division }) => !playing.has(id) && divisions.has(division) && hadEntered(id),
  );
}
