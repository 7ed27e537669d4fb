// Several teams in one option.

import { nameKey } from "../../src/base/names.js";
import type { Directory } from "../../src/chat/context.js";
import { withMentions } from "../../src/chat/entries.js";
import { splitList } from "../../src/formats/typed/team-list.js";
import type { Team } from "../../src/league/model/team.js";
import { findTeam } from "../../src/league/roster/teams.js";

/** By their names with commas, or by mentions of their members. */
export async function findTeamsNamed(teams: Team[], typed: string, directory: Directory): Promise<Team[]> {
  const whole = teams.find(({ name }) => nameKey(name) === nameKey(typed));
  if (whole) return [whole];
  const items = splitList(await withMentions(typed, directory)).flatMap((item) =>
    /^(?:<@[!&]?\d+> ?)+$/.test(item) ? item.split(/ ?(?=<)/) : item || [],
  );
  return [...new Set(items.map((item) => findTeam({ teams }, item)))];
}
