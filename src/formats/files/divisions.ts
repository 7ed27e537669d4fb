// Teams sorted into divisions or groups.
import { groupBy, itemAt } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import { onLine } from "../../base/refusal.js";
import { checkedName } from "../../league/roster/teams.js";
import { refusal } from "./problems.js";

/** A division or a group. Its teams are indexes into the file's teams. */
export interface FileDivision {
  name: string;
  teams: number[];
}

/** A row or an entry of a file that puts a team into a division. */
export interface Membership {
  team: number;
  division: string;
  line?: number;
}

/** Puts `Division 2` before `Division 10` if the names differ only in a number or letter, and else keeps the order. */
function sortByNumber(divisions: FileDivision[]): FileDivision[] {
  const stems = new Set(divisions.map(({ name }) => nameKey(name).replace(/\d+|\b\p{L}$/gu, "")));
  return stems.size > 1
    ? divisions
    : divisions.sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }));
}

/** Refuses a team that is in two divisions or in none, and a division without a game. */
export function formDivisions(
  names: readonly string[],
  memberships: readonly Membership[],
  isOrdered = false,
): FileDivision[] {
  const membershipOf = new Map<number, Membership>();
  for (const membership of memberships) {
    const { team, division, line } = membership;
    const first = membershipOf.get(team) ?? membership;
    membershipOf.set(team, first);
    if (first.division === division || nameKey(first.division) === nameKey(division)) continue;
    const fault = refusal("inTwoDivisions", { team: itemAt(names, team), first: first.division, second: division });
    throw line ? fault.onLine(line) : fault;
  }
  const unassigned = names.find((_, team) => !membershipOf.has(team));
  if (unassigned !== undefined) throw refusal("inNoDivision", { team: unassigned });
  const divisions = [...groupBy(membershipOf.values(), ({ division }) => nameKey(division)).values()].map((members) => {
    const { division, team, line = 0 } = itemAt(members, 0);
    if (members.length < 2) throw refusal("aloneInDivision", { team: itemAt(names, team), division });
    return { name: onLine(line, () => checkedName(division)), teams: members.map((member) => member.team) };
  });
  return isOrdered ? divisions : sortByNumber(divisions);
}
