// Format 1, as it was released. Nothing but the step to format 2 knows it.
import { z } from "zod";
import { LANGUAGES } from "../../base/language.js";
import { dateRangeSchema, localDateSchema, localTimeSchema } from "../../calendar/calendar.js";
import { RETURN_ORDERS } from "../../schedule/plan.js";
import { scoringSchema } from "../../standings/scoring.js";
import { verdictSchema } from "../../standings/verdict.js";
import { faultSchema, partSchema } from "../model/delivery.js";
import { instant, serial, snowflake } from "../model/primitives.js";
import { leagueRuleSchema, proofSchema } from "../model/season.js";

// Only what the step reads is spelt out. Format 2's schema checks everything that is carried over.
const flag = z.literal(true).optional();
const side = z.enum(["home", "away"]);

const teamSchema = z.looseObject({
  id: serial,
  name: z.string(),
  members: z.array(snowflake),
  roleId: snowflake.optional(),
  personal: flag,
  withdrawn: z.string().optional(),
});
export type Team1 = z.infer<typeof teamSchema>;

const matchSchema = z.object({
  id: serial,
  home: serial,
  away: serial,
  startsAt: instant.optional(),
  sequence: z.int().optional(),
  proposal: z.object({ side, startsAt: instant }).optional(),
  result: z
    .object({
      verdict: verdictSchema,
      source: z.enum(["home", "away", "organiser", "withdrawal"]),
      entry: z.int().min(0),
      confirmed: flag,
      disputed: flag,
    })
    .optional(),
  reminded: flag,
});
export type Match1 = z.infer<typeof matchSchema>;

const roundSchema = z.object({
  date: localDateSchema,
  startsAt: instant,
  endsAt: instant,
  movedFrom: localDateSchema.optional(),
  notBefore: localDateSchema.optional(),
  offRhythm: flag,
  matches: z.array(matchSchema),
  announcedAt: instant.optional(),
  recapped: flag,
});
export type Round1 = z.infer<typeof roundSchema>;

const historyEntrySchema = z.looseObject({
  kind: z.string(),
  at: instant,
  by: snowflake.optional(),
  match: serial.optional(),
  verdict: verdictSchema.optional(),
});

export const season1Schema = z.object({
  name: z.string(),
  seasonNumber: serial,
  language: z.enum(LANGUAGES),
  legs: z.int(),
  returnOrder: z.enum(RETURN_ORDERS),
  calendar: z.object({
    days: z.object({ weekdays: z.array(z.int()), weekend: z.boolean(), everyWeeks: z.int() }),
    time: localTimeSchema,
    start: localDateSchema,
    timezone: z.string(),
    holidays: z.array(dateRangeSchema),
  }),
  announceMinutes: z.int().optional(),
  posting: z.looseObject({ liveResults: z.boolean() }),
  paused: z.boolean(),
  scoring: scoringSchema,
  teams: z.array(teamSchema),
  rounds: z.array(roundSchema),
  rules: z.array(leagueRuleSchema),
  proof: proofSchema.optional(),
  history: z.array(historyEntrySchema),
  crowned: flag,
});
export type Season1 = z.infer<typeof season1Schema>;

const subjectSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("dispute"), match: serial }),
  z.object({ kind: z.literal("round-moved"), round: serial }),
  z.object({ kind: z.enum(["restored", "sign-up", "champion"]) }),
  z.object({ kind: z.enum(["rounds", "recap"]), rounds: z.array(serial) }),
  z.object({ kind: z.literal("reminder"), matches: z.array(serial) }),
]);
export type Subject1 = z.infer<typeof subjectSchema>;

const post = { subject: subjectSchema, digest: z.string() };

export const league1Schema = z.looseObject({
  ...season1Schema.shape,
  preview: z
    .object({
      id: z.string(),
      basis: z.string(),
      rules: z.array(leagueRuleSchema),
      entrant: teamSchema.optional(),
      rescued: serial.optional(),
      plan: z.array(z.unknown()),
      proof: proofSchema,
    })
    .optional(),
  delivery: z.looseObject({
    outgoing: z.looseObject({ ...post, parts: z.array(partSchema) }).optional(),
    live: z.array(z.looseObject(post)),
    notices: z.array(subjectSchema),
    failure: faultSchema.extend({ since: instant }).optional(),
  }),
});
export type League1 = z.infer<typeof league1Schema>;
