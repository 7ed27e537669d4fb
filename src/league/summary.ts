// The few facts by which leagues are listed, picked and found due.
import { z } from "zod";
import type { Instant } from "../base/time.js";
import { usesAvailability } from "../calendar/kinds.js";
import { playerIdsOf, sketchBusyDays } from "./dates/shared-members.js";
import { namedRefereesOf } from "./day/referees.js";
import { hasStarted } from "./model/fixtures.js";
import type { League } from "./model/league.js";
import { dueAt } from "./posting/due.js";
import { BELIEVABLE_FOR, lastCaughtUpAt } from "./posting/future-marks.js";
import { isFinished } from "./stages/progress.js";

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
  draft: z.boolean().optional(),
  teamCount: z.number(),
  /** The ids of all members and roles that play or referee, between spaces: one string weighs far less than a list. */
  players: z.string(),
  /** With `players`, this tells which leagues can book a member at the same time. */
  busyDays: z
    .string()
    .regex(/^[0-9a-f]+$/)
    .optional(),
  /** The ids of its games' threads, between spaces. */
  threads: z.string().optional(),
  /** The league of the season before. */
  previousId: z.string().optional(),
  /** When the latest change was made that can be taken back. */
  undoableAt: z.number().optional(),
  asksForDates: z.boolean().optional(),
  removed: z.boolean(),
  /** The secret part of its page's address, while it has one. */
  pageKey: z.string().optional(),
  dueAt: z.number().optional(),
  caughtUpAt: z.number().optional(),
});
export type LeagueSummary = z.infer<typeof summarySchema>;

export function stateOf(league: League): LeagueSummary["state"] {
  if (!hasStarted(league)) return "sign-up";
  return isFinished(league) ? "finished" : league.paused ? "paused" : "running";
}

export function summaryOf(league: League): LeagueSummary {
  const { id, guildId, name, channelId, createdAt, creatorId, organiserRoleId, previousId, delivery } = league;
  const teams = league.teams.filter((team) => !team.withdrawn);
  const threads = delivery.threads.map((thread) => thread.channelId);
  const players = [...teams.flatMap(playerIdsOf), ...namedRefereesOf(league).map(({ member }) => member)];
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
    draft: league.draft,
    teamCount: league.teams.length,
    players: ["", ...players, ""].join(" "),
    busyDays: players.length ? sketchBusyDays(league) : undefined,
    threads: threads.length ? ["", ...threads, ""].join(" ") : undefined,
    previousId,
    asksForDates: usesAvailability(league) || undefined,
    undoableAt: league.undo.at(-1)?.at,
    removed: league.removedAt !== undefined,
    pageKey: league.pageKey,
    dueAt: dueAt(league),
    caughtUpAt: lastCaughtUpAt(league),
  };
}

export const isDue = ({ dueAt = Infinity, caughtUpAt = 0 }: LeagueSummary, now: Instant): boolean =>
  dueAt <= now || caughtUpAt > now + BELIEVABLE_FOR;

export function hasPlayer({ players }: LeagueSummary, member: { id: string; roleIds: readonly string[] }): boolean {
  return [member.id, ...member.roleIds].some((id) => players.includes(` ${id} `));
}

export const hasThread = ({ threads = "" }: LeagueSummary, channelId: string): boolean =>
  threads.includes(` ${channelId} `);

/** Whether a published league follows this one. */
export const hasNextSeason = (listed: readonly LeagueSummary[], leagueId: string): boolean =>
  listed.some(({ previousId, draft }) => previousId === leagueId && !draft);
