// The players' totals over a season, play-offs included.

import { nameKey } from "../../base/names.js";
import { remember } from "../../base/objects.js";
import { countingMatchesOf, teamById } from "../model/fixtures.js";
import { SIDES } from "../model/game.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { countedTalliesOf } from "./tallies.js";

export interface PlayerRow {
  /** Players who are level share it. */
  position: number;
  name: string;
  team: Team;
  /** Goals, or rubbers won. */
  count: number;
  /** Over the games whose lists say how many rubbers were played. */
  rubbers?: { won: number; played: number; percentage: number };
}

export const hasTallies = ({ games }: Season): boolean => games.some(({ tallies }) => tallies);

const compare = (one: PlayerRow, other: PlayerRow): number =>
  other.count - one.count || (other.rubbers?.percentage ?? 0) - (one.rubbers?.percentage ?? 0);

/** By goals or rubbers won, and then by percentage, so that one lucky evening does not lead the list. */
export function rankPlayers(season: Season, division?: number): PlayerRow[] {
  const rows = new Map<string, PlayerRow>();
  const keyOf = remember(nameKey);
  for (const match of countingMatchesOf(season).filter(({ tallies }) => tallies))
    for (const side of SIDES)
      for (const { name, count, of } of countedTalliesOf(match, side).filter(({ isOwnGoals }) => !isOwnGoals)) {
        const key = `${match[side]} ${keyOf(name)}`;
        const row = rows.get(key) ?? { position: 0, name, team: teamById(season, match[side]), count: 0 };
        rows.set(key, row);
        row.count += count;
        if (!of) continue;
        const [won, played] = [(row.rubbers?.won ?? 0) + count, (row.rubbers?.played ?? 0) + of];
        row.rubbers = { won, played, percentage: Math.round((1000 * won) / played) / 10 };
      }
  const { compare: byName } = new Intl.Collator(season.language);
  const ranked = [...rows.values()]
    .filter(({ team }) => division === undefined || team.division === division)
    .sort((one, other) => compare(one, other) || byName(one.name, other.name));
  for (const [index, row] of ranked.entries()) {
    const above = ranked[index - 1];
    row.position = above && compare(above, row) === 0 ? above.position : index + 1;
  }
  return ranked;
}
