// Who may do what.

import type { Side } from "../../standings/verdict.js";
import { namedRefereesOf, refereeLinksOf } from "../day/referees.js";
import { namesOf, teamById } from "../model/fixtures.js";
import { type Game, type Match, SIDES } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { isBanned, requireNotBanned } from "./bans.js";

export interface Member {
  id: string;
  name: string;
  roleIds: readonly string[];
  managesServer: boolean;
}

export function organises(member: Member, league: Pick<League, "creatorId" | "organiserRoleId">): boolean {
  const { creatorId, organiserRoleId } = league;
  return member.managesServer || member.id === creatorId || member.roleIds.some((id) => id === organiserRoleId);
}

/** For anybody else, a draft does not exist. */
export const maySee = (
  member: Member,
  league: Pick<League, "creatorId" | "organiserRoleId"> & { draft?: boolean },
): boolean => !league.draft || organises(member, league);

export function requireOrganiser(member: Member, league: League): void {
  if (!organises(member, league)) throw refusal("notOrganiser", { league: league.name });
}

export function playsFor(member: Member, team: Team): boolean {
  return !team.withdrawn && (team.members.includes(member.id) || member.roleIds.some((id) => id === team.roleId));
}

export const teamsOfMember = (season: Season, member: Member): Team[] =>
  season.teams.filter((team) => playsFor(member, team));

export function requireParticipant(member: Member, league: League): void {
  // A role may still put a banned member into a team.
  if (!organises(member, league)) requireNotBanned(league, member.id);
  const isReferee = namedRefereesOf(league).some((referee) => referee.member === member.id);
  if (!organises(member, league) && !isReferee && teamsOfMember(league, member).length === 0)
    throw refusal("notAPlayer", { league: league.name });
}

export function ownTeam(season: Season, member: Member): Team {
  const [team, another] = teamsOfMember(season, member);
  if (!team) throw refusal("notAPlayer", { league: season.name });
  if (another) throw refusal("severalTeams");
  return team;
}

/** Through roles, a member can be on both sides. */
export function sidesOf(season: Season, match: Match, member: Member): Side[] {
  return SIDES.filter((side) => playsFor(member, teamById(season, match[side])));
}

export function requireSide(season: Season, match: Match, member: Member): Side {
  requireNotBanned(season, member.id);
  const [side, another] = sidesOf(season, match, member);
  if (!side) throw refusal("notYourGame", namesOf(season, match));
  if (another) throw refusal("bothSides", namesOf(season, match));
  return side;
}

export type Role = Side | "organiser";

/** An organiser who plays in the game acts as a player. */
export function roleIn(league: League, match: Match, member: Member): Role {
  const impartial = sidesOf(league, match, member).length !== 1 && organises(member, league);
  return impartial ? "organiser" : requireSide(league, match, member);
}

/** Whether the game is the member's to referee, by name or as one of a team. */
export function isRefereeOf(season: Season, game: Game, member: Member): boolean {
  const links = refereeLinksOf(season, game);
  return (
    !!links &&
    !isBanned(season, member.id) &&
    (links.members.includes(member.id) || member.roleIds.some((id) => id === links.roleId))
  );
}

export type ReporterRole = Role | "referee";

/** As `roleIn`, for a result. A referee who also plays in the game acts as a player. */
export function reporterRoleIn(league: League, match: Match, member: Member): ReporterRole {
  const isImpartial = sidesOf(league, match, member).length === 0 && !organises(member, league);
  return isImpartial && isRefereeOf(league, match, member) ? "referee" : roleIn(league, match, member);
}
