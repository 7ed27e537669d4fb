import { z } from "zod";
import { dueAt } from "./due.js";
import { hasStarted, isFinished } from "./fixtures.js";
import type { League } from "./league.js";

/** What a store can tell about a league without reading it. */
export const summarySchema = z.object({
  id: z.string(),
  guildId: z.string(),
  name: z.string(),
  channelId: z.string(),
  createdAt: z.number(),
  creatorId: z.string().optional(),
  organiserRoleId: z.string().optional(),
  timezone: z.string(),
  state: z.enum(["sign-up", "running", "paused", "finished"]),
  teamCount: z.number(),
  /** The ids of all members and roles that play, between spaces: one string weighs far less than a list. */
  players: z.string(),
  removed: z.boolean(),
  dueAt: z.number().optional(),
});
export type LeagueSummary = z.infer<typeof summarySchema>;

export function stateOf(league: League): LeagueSummary["state"] {
  if (!hasStarted(league)) return "sign-up";
  return isFinished(league) ? "finished" : league.paused ? "paused" : "running";
}

export function summaryOf(league: League): LeagueSummary {
  const { id, guildId, name, channelId, createdAt, creatorId, organiserRoleId, teams } = league;
  const players = teams.flatMap(({ members, roleId }) => (roleId ? [...members, roleId] : members));
  return {
    id,
    guildId,
    name,
    channelId,
    createdAt,
    creatorId,
    organiserRoleId,
    timezone: league.calendar.timezone,
    state: stateOf(league),
    teamCount: teams.length,
    players: ["", ...players, ""].join(" "),
    removed: league.removedAt !== undefined,
    dueAt: dueAt(league),
  };
}

export function hasPlayer({ players }: LeagueSummary, member: { id: string; roleIds: readonly string[] }): boolean {
  return [member.id, ...member.roleIds].some((id) => players.includes(` ${id} `));
}
