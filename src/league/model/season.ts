// The part of a league's document that means the same in any server, and so is what an export holds.

import { z } from "zod";
import { LANGUAGES } from "../../base/language.js";
import { MAX_LEGS, MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { calendarSchema, dateRangeSchema } from "../../calendar/calendar.js";
import type { Rule } from "../../solvers/rounds/rules/index.js";
import { MAX_RULES } from "../../solvers/rounds/validate.js";
import { scoringSchema } from "../../standings/scoring.js";
import { gameSchema, matchdaySchema } from "./game.js";
import { deductionFields, historyEntrySchema } from "./history.js";
import { gameIdSchema, instant, nameSchema, serial, snowflake, teamIdSchema } from "./primitives.js";
import { pastSchema } from "./records.js";
import { stagesSchema, teamCountSchema } from "./stage.js";
import { swissProgressSchema } from "./swiss.js";
import { teamSchema } from "./team.js";
import { anyRuleSchemaOf, isTimeRule } from "./time-rule.js";
import { venueSchema } from "./venue.js";

export const MAX_ANNOUNCE_MINUTES = 14 * 24 * 60;
/** Twice the longest regular season, which leaves room for catch-up rounds. Matchdays have the same limit. */
export const MAX_ROUNDS = 2 * MAX_LEGS * MAX_TEAMS_IN_DISCORD;
/** Each division needs two teams. */
export const MAX_DIVISIONS = MAX_TEAMS_IN_DISCORD / 2;

const teams = z.array(teamSchema).max(MAX_TEAMS_IN_DISCORD);

/** With `dates`, the rule's rounds are whichever fall on them. */
export const leagueRuleSchema = z.object({
  rule: anyRuleSchemaOf(serial),
  dates: z.array(dateRangeSchema).max(MAX_ROUNDS).optional(),
});
export type LeagueRule = z.infer<typeof leagueRuleSchema>;

/** A rule that the planner of rounds keeps. */
export type PlanRule = LeagueRule & { rule: Rule<number> };
export const isPlanRule = (stored: LeagueRule): stored is PlanRule => !isTimeRule(stored.rule);

export const proofSchema = z.object({ optimal: z.boolean(), lowerBound: z.int().min(0) });
export type Proof = z.infer<typeof proofSchema>;

export const deductionSchema = z.object({ id: serial, ...deductionFields });

/** Divisions are ranked, the highest first. Groups are equals, and share their play-offs. */
const splitSchema = z.object({
  kind: z.enum(["divisions", "groups"]),
  names: z.array(nameSchema).min(2).max(MAX_DIVISIONS),
  /** While a new season asks who is in again: how many teams each division had. */
  places: z.array(z.int().min(0)).max(MAX_DIVISIONS).optional(),
});
export type Split = z.infer<typeof splitSchema>;

const questionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("shared-place"), teams: z.array(teamIdSchema) }),
  /** Games that have begun, and would have other teams by today's results. `facts` tells one such case from the next. */
  z.object({ kind: z.literal("reseed"), games: z.array(gameIdSchema), facts: z.string() }),
]);
export type Question = z.infer<typeof questionSchema>;

const seedingSchema = z.object({
  /** Each division's qualifiers, best seed first. The list is empty until the division's table is complete. */
  seeds: z.array(z.array(teamIdSchema)),
  /** The qualifiers of groups by merit, before their seeds keep the groups apart. Level teams stay in this order. */
  ranked: z.array(serial).optional(),
  /** The teams that the organisers put ahead of level teams, in that order. */
  preferred: z.array(serial),
  /** What the organisers have to settle before the play-offs go on. */
  question: questionSchema.optional(),
  /** The facts of the questions that the organisers answered with Keep. */
  kept: z.array(z.string()),
});
export type Seeding = z.infer<typeof seedingSchema>;

/** What calendars are told about a game that no longer exists. */
const droppedGameSchema = z.object({
  id: gameIdSchema,
  teams: z.array(teamIdSchema).max(2),
  startsAt: instant,
  endsAt: instant,
  sequence: z.int().min(0),
});
export type DroppedGame = z.infer<typeof droppedGameSchema>;

/** One for each court of the largest hall. */
export const MAX_REFEREES = 64;

/** Who referees: the teams that are not playing, or these members. */
const refereesSchema = z.union([
  z.literal("players"),
  z
    .array(z.object({ member: snowflake, name: nameSchema }))
    .min(1)
    .max(MAX_REFEREES),
]);
export type Referees = z.infer<typeof refereesSchema>;

/** What happens to an overdue game. */
export const closingSchema = z.enum(["cancel", "forfeit"]);
export type Closing = z.infer<typeof closingSchema>;

export const MAX_BANS = 1000;

/** Hashes, so that a ban can outlast the rest of a member's data. */
const bansSchema = z.object({
  salt: z.string().regex(/^[0-9a-f]{32}$/),
  hashes: z.array(z.string().regex(/^[0-9a-f]{64}$/)).max(MAX_BANS),
});

const startChoicesSchema = z.object({
  byDraw: z.boolean().optional(),
  divisions: z.int().min(1).max(MAX_DIVISIONS).optional(),
  groups: z.int().min(1).max(MAX_DIVISIONS).optional(),
});
export type StartChoices = z.infer<typeof startChoicesSchema>;

/** The values that an organiser's change replaces as a whole. */
export const settingFields = {
  name: nameSchema,
  status: z.enum(["sign-up", "running", "ended"]),
  language: z.enum(LANGUAGES),
  stages: stagesSchema,
  maxTeams: teamCountSchema.optional(),
  split: splitSchema.optional(),
  /** How many go up, and down, between neighbouring divisions. */
  promoted: teamCountSchema.optional(),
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
  referees: refereesSchema.optional(),
  deadline: closingSchema.optional(),
  bans: bansSchema.optional(),
  /** When the sign-up closes by itself. */
  timedStart: startChoicesSchema.extend({ at: instant }).optional(),
  /** What the planner showed about the breaks. Missing once the fixtures change in any other way. */
  proof: proofSchema.optional(),
};

export const seasonSchema = z.object({
  ...settingFields,
  seasonNumber: serial,
  past: pastSchema.optional(),
  venues: z.array(venueSchema),
  teams,
  /** Entries beyond `maxTeams`, in the order they came. */
  waiting: teams,
  /** In the order they were planned in. */
  matchdays: z.array(matchdaySchema),
  /** Round by round. */
  games: z.array(gameSchema),
  /** In a Swiss that has started. */
  swiss: swissProgressSchema.optional(),
  dropped: z.array(droppedGameSchema),
  deductions: z.array(deductionSchema),
  history: z.array(historyEntrySchema),
  /** No id is ever given twice, so that an old button or calendar event never meets something new. */
  nextId: z.object({ team: serial, game: serial, matchday: serial, venue: serial }),
});
export type Season = z.infer<typeof seasonSchema>;
