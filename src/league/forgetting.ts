import { withDelivery } from "./edit.js";
import type { League } from "./league.js";
import type { Team } from "./season.js";

export function mentions(league: League, memberId: string): boolean {
  return JSON.stringify(league).includes(`"${memberId}"`);
}

/** Removes a member's id and name. Their games stay, since the others' results rest on them. */
export function forget(league: League, memberId: string, anonymous: (number: number) => string): League {
  const names = new Set(league.teams.map((team) => team.name.toLowerCase()));
  const forgotten = (team: Team): Team => {
    if (!team.members.includes(memberId)) return team;
    let number = team.id;
    while (names.has(anonymous(number).toLowerCase())) number++;
    const name = team.personal ? anonymous(number) : team.name;
    return { ...team, name, personal: undefined, members: team.members.filter((id) => id !== memberId) };
  };
  const { outgoing } = league.delivery;
  const changed: League = {
    ...league,
    creatorId: league.creatorId === memberId ? undefined : league.creatorId,
    teams: league.teams.map(forgotten),
    history: league.history.map((entry) => (entry.by === memberId ? { ...entry, by: undefined } : entry)),
    preview: league.preview?.entrant?.members.includes(memberId) ? undefined : league.preview,
  };
  if (!outgoing) return changed;
  const parts = outgoing.parts.map((part) => ({
    ...part,
    content: part.content.replaceAll(`<@${memberId}>`, "…"),
    pings: { ...part.pings, users: part.pings.users.filter((id) => id !== memberId) },
  }));
  return withDelivery(changed, { outgoing: { ...outgoing, parts } });
}
