// Looking things up in a season.
import type { Instant } from "../base/time.js";
import { GAME_LENGTH } from "../calendar/slots.js";
import type { Side } from "../standings/verdict.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Match, Round, Season, Team } from "./season.js";

export interface Fixture {
  match: Match;
  round: Round;
  /** The round's, from 1. */
  number: number;
}

export const hasStarted = (season: Season): boolean => season.rounds.length > 0;
export const isClosed = (round: Round): boolean => round.matches.every((match) => match.result);
export const isFinished = (season: Season): boolean => hasStarted(season) && season.rounds.every(isClosed);

export const startOf = ({ match, round }: Fixture): Instant => match.startsAt ?? round.startsAt;
export const endOf = ({ match, round }: Fixture): Instant =>
  match.startsAt === undefined ? round.endsAt : match.startsAt + GAME_LENGTH;

export function requireStarted(season: Season): void {
  if (!hasStarted(season)) throw refusal("notStarted", { league: season.name });
}

export function fixturesOf(season: Season, wanted: (match: Match) => boolean = () => true): Fixture[] {
  const fixtures: Fixture[] = [];
  for (const [index, round] of season.rounds.entries()) {
    for (const match of round.matches) if (wanted(match)) fixtures.push({ match, round, number: index + 1 });
  }
  return fixtures;
}

export function sideOf(match: Match, teamId: number): Side | undefined {
  return match.home === teamId ? "home" : match.away === teamId ? "away" : undefined;
}

export const byStart = (one: Fixture, other: Fixture): number => startOf(one) - startOf(other);

/** In the order they are played. */
export function fixturesOfTeam(season: Season, teamId: number): Fixture[] {
  return fixturesOf(season, (match) => sideOf(match, teamId) !== undefined).sort(byStart);
}

export function fixtureById(season: Season, matchId: number): Fixture {
  const [fixture] = fixturesOf(season, (match) => match.id === matchId);
  if (!fixture) throw refusal("gameGone");
  return fixture;
}

export function roundAt(season: Season, number: number): Round {
  requireStarted(season);
  const round = season.rounds[number - 1];
  if (!round) throw refusal("unknownRound", { round: number, rounds: season.rounds.length });
  return round;
}

export function teamById(season: Season, teamId: number): Team {
  const team = season.teams.find(({ id }) => id === teamId);
  if (!team) throw refusal("unknownTeam", { name: `#${teamId}` });
  return team;
}

export function namesOf(season: Season, { home, away }: Pick<Match, Side>): Record<Side, string> {
  return { home: teamById(season, home).name, away: teamById(season, away).name };
}

/** The teams whose games count, including those that left with their results standing. */
export const countingTeams = (season: Season): Team[] => season.teams.filter((team) => team.withdrawn !== "annulled");
export const activeTeams = (season: Season): Team[] => season.teams.filter((team) => !team.withdrawn);

export function restingTeams(season: Season, round: Round): Team[] {
  const playing = new Set(round.matches.flatMap(({ home, away }) => [home, away]));
  return activeTeams(season).filter(({ id }) => !playing.has(id));
}

/** The first round that is not over, or else the last. */
export function currentRound(season: Season, now: Instant): number {
  return season.rounds.findIndex((round) => round.endsAt > now && !isClosed(round)) + 1 || season.rounds.length;
}

/** A round whose post is on its way counts too: it may already be in the channel. */
export function isAnnounced({ rounds, delivery }: League, number: number): boolean {
  const subject = delivery.outgoing?.subject;
  return (
    rounds[number - 1]?.announcedAt !== undefined || (subject?.kind === "rounds" && subject.rounds.includes(number))
  );
}

/** The number of the last round that has been posted, or 0. */
export const lastAnnounced = ({ rounds }: Season): number =>
  rounds.findLastIndex((round) => round.announcedAt !== undefined) + 1;
