// Which teams belong to one club. Only their names tell: `Ashby A` and `Ashby B`, or `TTC Nord` and `TTC Nord II`.

import { groupBy } from "../../base/lists.js";
import { nameKey, ROMAN_NUMERALS } from "../../base/names.js";
import type { Rule } from "../../solvers/rounds/rules/index.js";
import type { TeamId } from "../model/primitives.js";
import type { Team } from "../model/team.js";

const MARK = ["[a-z]", "\\d\\d?(?:st|nd|rd|th)?s?(?: xi| xv)?", ...ROMAN_NUMERALS, "reserves?", "firsts?", "seconds?"];
/** A letter may follow a number at once, as in `Club 4B`. */
const TEAM_MARK = new RegExp(`(?:[ -]+["'“‘(]?(?:${MARK.join("|")})\\.?["'”’)]?|(?<=\\d)[a-z])$`, "i");

/** A `meet-first` rule without teams is about every club. */
export const standsForEachClub = (rule: Rule<number>): rule is Rule<number> & { kind: "meet-first" } =>
  rule.kind === "meet-first" && rule.teams.length === 0;

/** Each club's teams, where several are in one division. Names that all share a stem, as `Team 1` to `Team 8` do, show no club. */
export function findClubs(teams: readonly Team[]): TeamId[][] {
  return [...groupBy(teams, ({ division }) => division).values()].flatMap((table) =>
    [...groupBy(table, ({ name }) => nameKey(name).replace(TEAM_MARK, "")).values()]
      .filter(({ length }) => length > 1 && length < table.length)
      .map((club) => club.map(({ id }) => id)),
  );
}
