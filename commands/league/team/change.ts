import type { Context } from "../../../src/chat/context.js";
import { required } from "../../../src/chat/option.js";
import { teamById } from "../../../src/league/fixtures.js";
import type { League } from "../../../src/league/league.js";
import type { Team } from "../../../src/league/season.js";
import { findTeam } from "../../../src/league/teams.js";
import { teamOption } from "../../common/options.js";

export const chosenTeam = required(teamOption("organise"));

/** An organiser's change to one team. `team` is as it was before. */
export async function changeTeam(
  typed: { league?: string; team: string },
  { leagues }: Context,
  change: (league: League, teamId: number) => League,
): Promise<{ league: League; team: Team; changed: () => Team }> {
  const before = await leagues.organised(typed.league);
  const team = findTeam(before, typed.team);
  const league = await leagues.manage(before.id, (current) => change(current, team.id));
  return { league, team, changed: () => teamById(league, team.id) };
}
