// Several teams in one option.

import type { Directory } from "../../src/chat/context.js";
import { withMentions } from "../../src/chat/entries.js";
import { readNamedTeams } from "../../src/formats/typed/named-teams.js";
import type { Team } from "../../src/league/model/team.js";

/** By their names, or by mentions of their members. */
export async function findTeamsNamed(teams: Team[], typed: string, directory: Directory): Promise<Team[]> {
  return readNamedTeams(teams, await withMentions(typed, directory));
}
