// Takes a player's name out of the tallies. The numbers stay, under an anonymous name.

import { nameKey } from "../../base/names.js";
import { mapGamesForGood } from "../model/edit.js";
import { mapTallies } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { type Member, organises } from "../roster/access.js";
import { isSameName, isShortFor, listPlayersOf, type Player, playersFitting } from "./player-names.js";

type Anonymous = (number: number) => string;

/** Undo may hold lists that the games no longer have. */
function listPlayersEverywhere(league: League): Map<TeamId, Player[]> {
  const kept = league.undo.flatMap(({ games }) => games.flatMap(({ before, after }) => [before, after]));
  const games = [...league.games, ...kept].flatMap((game) => (game?.tallies ? [game] : []));
  return new Map(league.teams.map(({ id }) => [id, listPlayersOf({ ...league, games }, id)]));
}

/** The teams that the member plays for, or has reported for. */
function findOwnTeams({ teams, history }: League, { id, roleIds }: Member): Set<TeamId> {
  const playing = teams.filter(({ members, roleId = "" }) => members.includes(id) || roleIds.includes(roleId));
  const reported = history.flatMap((entry) =>
    entry.by === id && "side" in entry && entry.side ? entry[entry.side] : [],
  );
  return new Set([...playing.map((team) => team.id), ...reported]);
}

function renamePlayers(
  league: League,
  anonymous: Anonymous,
  pick: (known: Player[], team: TeamId, all: Map<TeamId, Player[]>) => Player[],
): League {
  const all = listPlayersEverywhere(league);
  const newNames = new Map<string, string>();
  let number = 0;
  for (const [team, known] of all)
    for (const { name } of pick(known, team, all)) {
      do number++;
      while (known.some((player) => isSameName(player.name, anonymous(number))));
      newNames.set(`${team} ${nameKey(name)}`, anonymous(number));
    }
  if (newNames.size === 0) return league;
  return mapGamesForGood(league, (game) =>
    mapTallies(game, (tally, team) => {
      const name = newNames.get(`${team} ${nameKey(tally.name)}`);
      return name ? { ...tally, name, member: undefined } : tally;
    }),
  );
}

/**
 * A mention tells for certain who a player is. A typed name is the member's if it fits what they are called, in a team of
 * theirs. For a member without a team it has to be that very name, in one team only. So nobody erases a rival by a change of name.
 */
export function forgetTalliesOf(league: League, member: Member, anonymous: Anonymous): League {
  const ownTeams = findOwnTeams(league, member);
  const isNamesake = (player: Player): boolean => !player.member && isSameName(player.name, member.name);
  return renamePlayers(league, anonymous, (known, team, all) => {
    const mentioned = known.filter((player) => player.member === member.id);
    const typed = known.filter((player) => !player.member);
    if (ownTeams.size === 0) {
      const isOnlyOne = known.some(isNamesake) && [...all.values()].flat().filter(isNamesake).length === 1;
      return [...mentioned, ...(isOnlyOne ? known.filter(isNamesake) : [])];
    }
    if (!ownTeams.has(team)) return mentioned;
    const fitting = playersFitting({ name: member.name }, typed);
    const shorter = typed.filter((player) => isShortFor(player.name, member.name));
    return [...new Set([...mentioned, ...(fitting.length === 1 ? fitting : []), ...shorter])];
  });
}

/** For a name that is not what the member is called, or for a player who is not in the server. Organisers reach every team. */
export function forgetPlayerName(league: League, member: Member, name: string, anonymous: Anonymous): League {
  const ownTeams = findOwnTeams(league, member);
  return renamePlayers(league, anonymous, (known, team) =>
    organises(member, league) || ownTeams.has(team) ? known.filter((player) => isSameName(player.name, name)) : [],
  );
}
