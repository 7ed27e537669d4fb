// Asks for the notices that follow from a change of teams, whichever command has made it.

import { type Stamp, withNotice } from "../model/edit.js";
import { hasStarted } from "../model/fixtures.js";
import type { League } from "../model/league.js";
import { hasStayed } from "../model/team.js";
import { entriesOf, findEntry } from "../roster/sign-up.js";
import type { Cause } from "./settle.js";

/** Whoever has been put into a team by somebody else gets the chance to decline. */
function tellNewMembers(before: League, league: League, { by }: Stamp): League {
  const known = new Set([by, ...entriesOf(before).flatMap(({ members, withdrawn }) => (withdrawn ? [] : members))]);
  return entriesOf(league).reduce((told, team) => {
    const members = team.withdrawn ? [] : team.members.filter((id) => !known.has(id));
    return members.length ? withNotice(told, { kind: "entered", team: team.id, members }) : told;
  }, league);
}

function offerFreePlaces(before: League, league: League): League {
  if (!hasStarted(league) || league.status === "ended" || league.waiting.length === 0) return league;
  return league.teams
    .filter((team) => !hasStayed(team) && !findEntry(before, team.id)?.withdrawn)
    .reduce((told, { id }) => withNotice(told, { kind: "place-free", team: id }), league);
}

export function tellOfRoster(before: League, league: League, stamp: Stamp, cause: Cause | undefined): League {
  if (cause === "undo" || (before.teams === league.teams && before.waiting === league.waiting)) return league;
  // An organiser who has switched pings off may link members in silence. A player may not.
  const told = cause && !league.posting.ping ? league : tellNewMembers(before, league, stamp);
  return offerFreePlaces(before, told);
}
