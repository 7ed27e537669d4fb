// What a league has posted, and the one post that is on its way.
import { z } from "zod";
import { instant, serial, snowflake } from "./primitives.js";

const noticeSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("dispute"), match: serial }),
  z.object({ kind: z.literal("round-moved"), round: serial }),
  z.object({ kind: z.literal("restored") }),
]);
export type Notice = z.infer<typeof noticeSchema>;

const subjectSchema = z.discriminatedUnion("kind", [
  ...noticeSchema.options,
  z.object({ kind: z.enum(["sign-up", "champion"]) }),
  /** Several rounds make a catch-up, or one recap for all of them. */
  z.object({ kind: z.enum(["rounds", "recap"]), rounds: z.array(serial).min(1) }),
  z.object({ kind: z.literal("reminder"), matches: z.array(serial).min(1) }),
]);
export type Subject = z.infer<typeof subjectSchema>;

const buttonSchema = z.object({
  id: z.string(),
  label: z.string(),
  style: z.enum(["primary", "secondary", "success", "danger"]).optional(),
  disabled: z.boolean().optional(),
});
export type Button = z.infer<typeof buttonSchema>;

const pingsSchema = z.object({ users: z.array(snowflake), roles: z.array(snowflake) });
export type Pings = z.infer<typeof pingsSchema>;

const partSchema = z.object({ content: z.string(), pings: pingsSchema, buttons: z.array(buttonSchema) });
/** One message of a post. */
export type Part = z.infer<typeof partSchema>;

const layout = {
  subject: subjectSchema,
  /** How many lines each message holds, so that an edit splits in the same places. */
  lineCounts: z.array(z.int()),
  /** Of the facts shown, to tell when an edit is due. */
  digest: z.string(),
};

const outgoingSchema = z.object({
  ...layout,
  channelId: snowflake,
  /** Names the post in a forum. */
  title: z.string(),
  parts: z.array(partSchema).min(1),
  nonce: z.string(),
  /** An id older than any of its messages, where a search for them can stop. */
  after: snowflake,
});
export type Outgoing = z.infer<typeof outgoingSchema>;

const livePostSchema = z.object({ ...layout, channelId: snowflake, messageIds: z.array(snowflake) });
export type LivePost = z.infer<typeof livePostSchema>;

const FAILURE_REASONS = [
  "channel-gone",
  "no-permission",
  "wrong-channel",
  "thread-locked",
  "blocked",
  "rejected",
  "unreachable",
] as const;

const faultSchema = z.object({ reason: z.enum(FAILURE_REASONS), missing: z.array(z.string()).optional() });
export type ChannelFault = z.infer<typeof faultSchema>;

export const deliverySchema = z.object({
  outgoing: outgoingSchema.optional(),
  /** Posts that are edited as their facts change. */
  live: z.array(livePostSchema),
  notices: z.array(noticeSchema),
  /** Rounds that an organiser wants announced now. */
  requested: z.array(serial),
  signUpPosted: z.literal(true).optional(),
  postCount: z.int().min(0),
  lastMessageId: snowflake.optional(),
  failure: faultSchema.extend({ since: instant }).optional(),
});
export type Delivery = z.infer<typeof deliverySchema>;

export const NOTHING_DELIVERED: Delivery = { live: [], notices: [], requested: [], postCount: 0 };
