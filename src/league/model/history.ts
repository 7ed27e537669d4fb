import { z } from "zod";
import { MAX_POINTS } from "../../standings/scoring.js";
import { verdictSchema } from "../../standings/verdict.js";
import { sideSchema } from "./game.js";
import { gameIdSchema, instant, nameSchema, serial, snowflake, teamIdSchema, tidyText } from "./primitives.js";

export const MAX_REASON_LENGTH = 200;

/** What an organiser can do, and take back. */
export const actionSchema = z.enum([
  "result",
  "deduction",
  "move",
  "holiday",
  "entry",
  "withdrawal",
  "replacement",
  "team",
  "venue",
  "settings",
  "scoring",
  "plan",
  "playoffs",
  "end",
]);
export type OrganiserAction = z.infer<typeof actionSchema>;

export const deductionFields = {
  team: serial,
  points: z.number().min(-MAX_POINTS).max(MAX_POINTS),
  reason: tidyText.max(MAX_REASON_LENGTH),
};

const stamp = { at: instant, by: snowflake.optional() };
const aboutGame = { ...stamp, match: gameIdSchema, round: serial, home: teamIdSchema, away: teamIdSchema };
const side = sideSchema.optional();

export const historyEntrySchema = z.discriminatedUnion("kind", [
  z.object({
    ...aboutGame,
    kind: z.enum(["reported", "confirmed", "decided", "refereed"]),
    verdict: verdictSchema,
    side,
  }),
  /** `against` is the verdict on record, where this entry opened the dispute. */
  z.object({
    ...aboutGame,
    kind: z.literal("disputed"),
    verdict: verdictSchema.optional(),
    side,
    against: verdictSchema.optional(),
  }),
  z.object({ ...aboutGame, kind: z.enum(["cleared", "taken-back", "cancelled", "postponed"]) }),
  z.object({ ...aboutGame, kind: z.literal("moved"), startsAt: instant }),
  z.object({ ...stamp, kind: z.literal("deducted"), ...deductionFields }),
  z.object({ ...stamp, kind: z.enum(["withdrew", "entered"]), team: serial }),
  z.object({ ...stamp, kind: z.literal("replaced"), team: serial, formerName: nameSchema.optional() }),
  z.object({ ...stamp, kind: z.literal("matchday-moved"), round: serial, startsAt: instant }),
  z.object({ ...stamp, kind: z.literal("undone"), action: actionSchema }),
  /** `erased` stands in for an entry about a team that is gone. */
  z.object({ ...stamp, kind: z.enum(["ended", "erased"]) }),
]);
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

export function teamsNamedIn(entry: HistoryEntry): number[] {
  return "team" in entry ? [entry.team] : "home" in entry ? [entry.home, entry.away] : [];
}
