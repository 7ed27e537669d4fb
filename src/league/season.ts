// The part of a league's document that means the same in any server, and so is what an export holds.
import { z } from "zod";
import { LANGUAGES } from "../base/language.js";
import { MAX_LEGS, MAX_MEMBERS_PER_TEAM, MAX_TEAMS_IN_DISCORD } from "../base/limits.js";
import { calendarSchema, dateRangeSchema, localDateSchema } from "../calendar/calendar.js";
import { ruleSchemaOf } from "../planner/rules/index.js";
import { MAX_RULES } from "../planner/validate.js";
import { RETURN_ORDERS } from "../schedule/plan.js";
import { MAX_POINTS, scoringSchema } from "../standings/scoring.js";
import { verdictSchema } from "../standings/verdict.js";
import { instant, nameSchema, serial, snowflake, tidyText } from "./primitives.js";

export const MAX_REASON_LENGTH = 200;
export const MAX_ANNOUNCE_MINUTES = 14 * 24 * 60;
/** Twice the longest regular season, which leaves room for catch-up rounds. */
export const MAX_ROUNDS = 2 * MAX_LEGS * MAX_TEAMS_IN_DISCORD;

const side = z.enum(["home", "away"]);
const reason = tidyText.max(MAX_REASON_LENGTH);

export const teamSchema = z.object({
  id: serial,
  name: nameSchema,
  members: z.array(snowflake).max(MAX_MEMBERS_PER_TEAM),
  roleId: snowflake.optional(),
  venue: nameSchema.optional(),
  /** Named after its one member. */
  personal: z.literal(true).optional(),
  /** It has left, and its results either stand or count for nobody. */
  withdrawn: z.enum(["kept", "annulled"]).optional(),
});
export type Team = z.infer<typeof teamSchema>;

const resultSchema = z.object({
  verdict: verdictSchema,
  /** The side that reported it, or who else decided it. */
  source: z.enum(["home", "away", "organiser", "withdrawal"]),
  /** Its place in the history, which tells one result of a game from the next. */
  entry: z.int().min(0),
  confirmed: z.literal(true).optional(),
  disputed: z.literal(true).optional(),
});
export type Result = z.infer<typeof resultSchema>;

const matchSchema = z.object({
  id: serial,
  home: serial,
  away: serial,
  /** Only where the game is not played with its round. */
  startsAt: instant.optional(),
  /** How often its calendar event has changed. */
  sequence: z.int().min(0).optional(),
  proposal: z.object({ side, startsAt: instant }).optional(),
  result: resultSchema.optional(),
  reminded: z.literal(true).optional(),
});
export type Match = z.infer<typeof matchSchema>;

const roundSchema = z.object({
  date: localDateSchema,
  startsAt: instant,
  endsAt: instant,
  /** Moved alone: it keeps its new date, and this playing day stays free. */
  movedFrom: localDateSchema.optional(),
  /** Moved with all that follow: the rhythm starts anew here. */
  notBefore: localDateSchema.optional(),
  /** Played outside the rhythm, so it uses up no playing day. */
  offRhythm: z.literal(true).optional(),
  matches: z.array(matchSchema),
  announcedAt: instant.optional(),
  recapped: z.literal(true).optional(),
});
export type Round = z.infer<typeof roundSchema>;

/** With `dates`, the rule's rounds are whichever fall on them. */
export const leagueRuleSchema = z.object({
  rule: ruleSchemaOf(serial),
  dates: z.array(dateRangeSchema).max(MAX_ROUNDS).optional(),
});
export type LeagueRule = z.infer<typeof leagueRuleSchema>;

const stamp = { at: instant, by: snowflake.optional() };
const aboutGame = { ...stamp, match: serial, round: serial, home: serial, away: serial };
const aboutTeam = { ...stamp, team: serial };

const historyEntrySchema = z.discriminatedUnion("kind", [
  z.object({ ...aboutGame, kind: z.enum(["reported", "confirmed", "ruled"]), verdict: verdictSchema }),
  z.object({ ...aboutGame, kind: z.literal("disputed"), verdict: verdictSchema.optional() }),
  z.object({ ...aboutGame, kind: z.literal("cleared") }),
  z.object({ ...aboutGame, kind: z.literal("moved"), startsAt: instant }),
  z.object({ ...aboutTeam, kind: z.literal("deducted"), points: z.number().min(-MAX_POINTS).max(MAX_POINTS), reason }),
  z.object({ ...aboutTeam, kind: z.enum(["withdrew", "entered"]) }),
  z.object({ ...aboutTeam, kind: z.literal("replaced"), formerName: nameSchema.optional() }),
]);
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

export const proofSchema = z.object({ optimal: z.boolean(), lowerBound: z.int().min(0) });
export type Proof = z.infer<typeof proofSchema>;

export const seasonSchema = z.object({
  name: nameSchema,
  seasonNumber: serial,
  language: z.enum(LANGUAGES),
  legs: z.int().min(1).max(MAX_LEGS),
  returnOrder: z.enum(RETURN_ORDERS),
  calendar: calendarSchema,
  /** Missing for the default, which depends on the playing days. */
  announceMinutes: z.int().min(0).max(MAX_ANNOUNCE_MINUTES).optional(),
  posting: z.object({
    ping: z.boolean(),
    liveResults: z.boolean(),
    reminders: z.boolean(),
    recaps: z.boolean(),
    champion: z.boolean(),
  }),
  paused: z.boolean(),
  scoring: scoringSchema,
  teams: z.array(teamSchema).max(MAX_TEAMS_IN_DISCORD),
  /** None while the sign-up is open. */
  rounds: z.array(roundSchema).max(MAX_ROUNDS),
  rules: z.array(leagueRuleSchema).max(MAX_RULES),
  /** What the planner showed about the breaks. Missing once the fixtures change in any other way. */
  proof: proofSchema.optional(),
  history: z.array(historyEntrySchema),
  crowned: z.literal(true).optional(),
});
export type Season = z.infer<typeof seasonSchema>;
