// The kinds of access that a command or action can declare. The dispatcher enforces them before any handler runs.

import type { Match } from "../league/model/game.js";
import type { League } from "../league/model/league.js";
import {
  type Member,
  type ReporterRole,
  reporterRoleIn,
  requireOrganiser,
  requireParticipant,
  requireSide,
  roleIn,
} from "../league/roster/access.js";
import { requireCaptain } from "../league/roster/line-up.js";

/** `anyone` is every member of the league's server. A `participant` plays in the league or organises it. */
export const LEAGUE_ACCESS = {
  anyone: () => undefined,
  participant: requireParticipant,
  captain: requireCaptain,
  organiser: requireOrganiser,
} satisfies Record<string, (member: Member, league: League) => void>;
export type LeagueAccess = keyof typeof LEAGUE_ACCESS;

/** For a button about one game. Each gives the role in which the member acts. */
export const GAME_ACCESS = {
  side: requireSide,
  "side-or-organiser": roleIn,
  reporter: reporterRoleIn,
} satisfies Record<string, (league: League, match: Match, member: Member) => ReporterRole>;
export type GameAccess = keyof typeof GAME_ACCESS;
export type RoleUnder<Access extends GameAccess> = ReturnType<(typeof GAME_ACCESS)[Access]>;
