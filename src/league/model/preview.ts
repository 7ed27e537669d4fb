// A change that waits for an organiser to press Apply. A league has at most one.
import { z } from "zod";
import { dateRangeSchema } from "../../calendar/calendar.js";
import { verdictSchema } from "../../standings/verdict.js";
import {
  type GameId,
  gameIdSchema,
  matchdayIdSchema,
  nameSchema,
  serial,
  shortId,
  teamIdSchema,
} from "./primitives.js";
import { leagueRuleSchema, MAX_ROUNDS, proofSchema } from "./season.js";
import { teamSchema } from "./team.js";
import { timetableSchema } from "./timetable.js";

const plannedGameSchema = z.object({ home: serial, away: serial, verdict: verdictSchema.optional() });
/** A game of a plan that is not in force yet. A game that was played before the planning may have a verdict. */
export type PlannedGame = z.infer<typeof plannedGameSchema>;

const offerSchema = z.object({
  aim: z.enum(["fewest-breaks", "fewest-changes", "legs-apart"]),
  plan: z.array(z.array(plannedGameSchema)),
  proof: proofSchema.optional(),
  /** Only where rules about times call for other times than the games have. */
  timetable: timetableSchema.optional(),
});
export type Offer = z.infer<typeof offerSchema>;

const waiting = {
  id: shortId,
  /** A digest of everything that the preview took as given. */
  basis: z.string(),
};

const planPreviewSchema = z.object({
  ...waiting,
  kind: z.undefined().optional(),
  rules: z.array(leagueRuleSchema),
  entrant: teamSchema.optional(),
  /** How many opening rounds were played before there was a plan. */
  rescued: serial.optional(),
  /** The recommended offer comes first. */
  offers: z.array(offerSchema).min(1).max(2),
});
export type Preview = z.infer<typeof planPreviewSchema>;

const closureSchema = z.object({
  /** A venue's or a court's. */
  name: nameSchema,
  dates: z.array(dateRangeSchema),
  reopens: z.boolean(),
});
export type Closure = z.infer<typeof closureSchema>;

/** Without a verdict, the game was cancelled. */
const listedResultSchema = z.object({ match: gameIdSchema, verdict: verdictSchema.optional() });
export type ListedResult = z.infer<typeof listedResultSchema>;

const moveSchema = z.object({
  game: gameIdSchema,
  /** An index into the matchdays without the play-offs. Those that are missing get added. */
  day: z.int().min(0).max(MAX_ROUNDS),
  /** The game has been played on that day, with this host. */
  played: z.object({ home: teamIdSchema, verdict: verdictSchema.optional() }).optional(),
});
export type Move = z.infer<typeof moveSchema>;

export const findPlayed = (moves: readonly Move[]): Set<GameId> =>
  new Set(moves.flatMap(({ game, played }) => (played ? [game] : [])));

/** New dates for games of the table. */
const catchUpSchema = z.object({
  ...waiting,
  kind: z.literal("catch-up"),
  absence: z.object({ matchday: matchdayIdSchema, teams: z.array(teamIdSchema) }).optional(),
  /** How many rounds the organiser has listed as played. */
  rescued: serial.optional(),
  offers: z.array(z.array(moveSchema)).min(1).max(2),
});

export const previewSchema = z.discriminatedUnion("kind", [
  planPreviewSchema,
  catchUpSchema,
  z.object({ ...waiting, kind: z.literal("closure"), closure: closureSchema }),
  z.object({ ...waiting, kind: z.literal("results"), results: z.array(listedResultSchema) }),
]);
export type AnyPreview = z.infer<typeof previewSchema>;
export type PreviewOf<Kind extends AnyPreview["kind"]> = AnyPreview & { kind: Kind };
