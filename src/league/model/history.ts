import { z } from "zod";
import { groupBy } from "../../base/lists.js";
import { oncePer } from "../../base/objects.js";
import { MAX_POINTS } from "../../standings/scoring.js";
import { verdictSchema } from "../../standings/verdict.js";
import { MAX_PROPOSED_TIMES, sideSchema } from "./game.js";
import {
  type GameId,
  gameIdSchema,
  instant,
  nameSchema,
  serial,
  snowflake,
  teamIdSchema,
  tidyText,
} from "./primitives.js";

export const MAX_REASON_LENGTH = 200;
export const MAX_LINK_LENGTH = 300;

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
  "ban",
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

/** A link as it was typed, or the bot's own message that holds a picture. */
const proofSchema = z.union([
  z.object({
    link: z
      .url({ protocol: /^https?$/ })
      .max(MAX_LINK_LENGTH)
      .regex(/^[^\s`]+$/),
  }),
  z.object({ guildId: snowflake, channelId: snowflake, messageId: snowflake }),
]);
export type ResultProof = z.infer<typeof proofSchema>;

const stamp = { at: instant, by: snowflake.optional(), byBot: z.literal(true).optional() };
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
  /** A report from before the game's week, which counts only once the other side confirms it. */
  z.object({ ...aboutGame, kind: z.literal("reported-early"), verdict: verdictSchema, side: sideSchema }),
  z.object({ ...aboutGame, kind: z.literal("proved"), proof: proofSchema, side }),
  /** A side's reason for a dispute. */
  z.object({ ...aboutGame, kind: z.literal("explained"), reason: tidyText.max(MAX_REASON_LENGTH), side: sideSchema }),
  z.object({ ...aboutGame, kind: z.enum(["cleared", "taken-back", "rejected", "cancelled", "postponed"]) }),
  /** `isSilent` means that the other side was not pinged. */
  z.object({
    ...aboutGame,
    kind: z.literal("proposed"),
    side: sideSchema,
    times: z.array(instant).min(1).max(MAX_PROPOSED_TIMES),
    isSilent: z.literal(true).optional(),
  }),
  z.object({ ...aboutGame, kind: z.enum(["declined", "tallied"]), side }),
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
export type EntryOf<Kind extends HistoryEntry["kind"]> = HistoryEntry & { kind: Kind };
export type GameEntry = Extract<HistoryEntry, { match: GameId }>;

const indexByGame = oncePer((history: readonly HistoryEntry[]) =>
  groupBy(
    history.filter((entry) => "match" in entry),
    ({ match }) => match,
  ),
);

/** Oldest first. */
export const historyOfGame = ({ history }: { history: readonly HistoryEntry[] }, gameId: GameId): GameEntry[] =>
  indexByGame(history).get(gameId) ?? [];

/** The entries after the last one of these kinds. */
export const entriesSince = (entries: readonly GameEntry[], ...kinds: GameEntry["kind"][]): GameEntry[] =>
  entries.slice(entries.findLastIndex(({ kind }) => kinds.includes(kind)) + 1);

/** The game's history since an organiser last opened it again. */
export const entriesAbout = (season: { history: readonly HistoryEntry[] }, gameId: GameId): GameEntry[] =>
  entriesSince(historyOfGame(season, gameId), "cleared");

export function teamsNamedIn(entry: HistoryEntry): number[] {
  return "team" in entry ? [entry.team] : "home" in entry ? [entry.home, entry.away] : [];
}
