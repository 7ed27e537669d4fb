// The part of a league's document that means the same in any server, and so is what an export holds.
import { z } from "zod";
import { LANGUAGES } from "../../base/language.js";
import { MAX_LEGS, MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { calendarSchema, dateRangeSchema } from "../../calendar/calendar.js";
import { RETURN_ORDERS } from "../../schedule/plan.js";
import { ruleSchemaOf } from "../../solvers/rounds/rules/index.js";
import { MAX_RULES } from "../../solvers/rounds/validate.js";
import { scoringSchema } from "../../standings/scoring.js";
import { gameSchema, matchdaySchema } from "./game.js";
import { deductionFields, historyEntrySchema } from "./history.js";
import { instant, nameSchema, serial } from "./primitives.js";
import { teamSchema } from "./team.js";

export const MAX_ANNOUNCE_MINUTES = 14 * 24 * 60;
/** Twice the longest regular season, which leaves room for catch-up rounds. Matchdays have the same limit. */
export const MAX_ROUNDS = 2 * MAX_LEGS * MAX_TEAMS_IN_DISCORD;
/** Each needs two teams. */
export const MAX_DIVISIONS = MAX_TEAMS_IN_DISCORD / 2;

const teamCount = z.int().min(1).max(MAX_TEAMS_IN_DISCORD);
const teams = z.array(teamSchema).max(MAX_TEAMS_IN_DISCORD);

/** With `dates`, the rule's rounds are whichever fall on them. */
export const leagueRuleSchema = z.object({
  rule: ruleSchemaOf(serial),
  dates: z.array(dateRangeSchema).max(MAX_ROUNDS).optional(),
});
export type LeagueRule = z.infer<typeof leagueRuleSchema>;

export const proofSchema = z.object({ optimal: z.boolean(), lowerBound: z.int().min(0) });
export type Proof = z.infer<typeof proofSchema>;

export const deductionSchema = z.object({ id: serial, ...deductionFields });

/** Divisions are ranked, the highest first. Groups are equals, and share their play-offs. */
const splitSchema = z.object({
  kind: z.enum(["divisions", "groups"]),
  names: z.array(nameSchema).min(2).max(MAX_DIVISIONS),
});
export type Split = z.infer<typeof splitSchema>;

const questionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("shared-place"), teams: z.array(serial) }),
  /** Games that have begun, and would have other teams by today's results. `facts` tells one such case from the next. */
  z.object({ kind: z.literal("reseed"), games: z.array(serial), facts: z.string() }),
]);
export type Question = z.infer<typeof questionSchema>;

const seedingSchema = z.object({
  /** For each bracket its teams, best seed first. None until its table is complete. */
  seeds: z.array(z.array(serial)),
  /** The qualifiers of groups by merit, before their seeds keep the groups apart. Level teams stay in this order. */
  ranked: z.array(serial).optional(),
  /** Of teams that share a place, those that the organisers put ahead, in that order. */
  preferred: z.array(serial),
  /** What the organisers have to settle before the play-offs go on. */
  question: questionSchema.optional(),
  /** The facts of the questions to which they answered that the games stay. */
  kept: z.array(z.string()),
});
export type Seeding = z.infer<typeof seedingSchema>;

/** What calendars are told about a game that no longer exists. */
const droppedGameSchema = z.object({
  id: serial,
  teams: z.array(serial).max(2),
  startsAt: instant,
  endsAt: instant,
  sequence: z.int().min(0),
});
export type DroppedGame = z.infer<typeof droppedGameSchema>;

/** The values that an organiser's change replaces as a whole. */
export const settingFields = {
  name: nameSchema,
  status: z.enum(["sign-up", "running", "ended"]),
  language: z.enum(LANGUAGES),
  legs: z.int().min(1).max(MAX_LEGS),
  returnOrder: z.enum(RETURN_ORDERS),
  /** The rounds of a short season. */
  shortRounds: teamCount.optional(),
  maxTeams: teamCount.optional(),
  split: splitSchema.optional(),
  /** How many go up, and down, between neighbouring divisions. */
  promoted: teamCount.optional(),
  /** How many play off: in all for groups, in each division for divisions. */
  playoffTeams: teamCount.optional(),
  seeding: seedingSchema.optional(),
  calendar: calendarSchema,
  /** Missing for the default, which depends on the playing days and spares the night. */
  announceMinutes: z.int().min(0).max(MAX_ANNOUNCE_MINUTES).optional(),
  posting: z.object({
    ping: z.boolean(),
    liveResults: z.boolean(),
    reminders: z.boolean(),
    recaps: z.boolean(),
    champion: z.boolean(),
    threads: z.boolean(),
  }),
  paused: z.boolean(),
  scoring: scoringSchema,
  rules: z.array(leagueRuleSchema).max(MAX_RULES),
  /** What the planner showed about the breaks. Missing once the fixtures change in any other way. */
  proof: proofSchema.optional(),
};

export const seasonSchema = z.object({
  ...settingFields,
  seasonNumber: serial,
  teams,
  /** Entries beyond `maxTeams`, in the order they came. */
  waiting: teams,
  /** In the order they were planned in. */
  matchdays: z.array(matchdaySchema),
  /** Round by round. */
  games: z.array(gameSchema),
  dropped: z.array(droppedGameSchema),
  deductions: z.array(deductionSchema),
  history: z.array(historyEntrySchema),
  /** No id is ever given twice, so that an old button or calendar event never meets something new. */
  nextId: z.object({ team: serial, game: serial, matchday: serial }),
});
export type Season = z.infer<typeof seasonSchema>;
