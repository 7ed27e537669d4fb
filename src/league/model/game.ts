import { z } from "zod";
import { localDateSchema } from "../../calendar/calendar.js";
import { verdictSchema } from "../../standings/verdict.js";
import type { GameId } from "./primitives.js";
import {
  gameIdSchema,
  instant,
  matchdayIdSchema,
  serial,
  stageIdSchema,
  teamIdSchema,
  venueIdSchema,
} from "./primitives.js";

export const sideSchema = z.enum(["home", "away"]);
export const SIDES = sideSchema.options;

/** The result's index in the history, which tells one result of a game from the next. */
const entry = z.int().min(0);
const counted = { verdict: verdictSchema, entry };

/** docs/standings.md has the table of states and events. */
const resultSchema = z.discriminatedUnion("state", [
  /** One side has given the result. `at` is the time of the first report, even after corrections. */
  z.object({ state: z.literal("reported"), ...counted, by: sideSchema, at: instant }),
  /** Both sides confirm a result, an organiser decides one, and a withdrawal awards one. */
  z.object({ state: z.enum(["confirmed", "decided", "awarded"]), ...counted }),
  /** The verdict counts meanwhile. A side that objects without giving a score has no claim. */
  z.object({
    state: z.literal("disputed"),
    ...counted,
    givenBy: z.enum(["home", "away", "both", "organiser"]),
    claims: z.object({ home: verdictSchema.optional(), away: verdictSchema.optional() }),
  }),
  z.object({ state: z.literal("cancelled"), entry }),
]);
export type Result = z.infer<typeof resultSchema>;
export type ResultIn<State extends Result["state"]> = Result & { state: State };

const placed = {
  /** An index into the calendar's courts. */
  court: z.int().min(0).optional(),
  /** How long the game lasts, where that is not what the calendar says. */
  minutes: z.int().min(1).max(1e5).optional(),
};

const slotSchema = z.discriminatedUnion("kind", [
  /** The game moves with its matchday, and starts `after` so many minutes on the clock. */
  z.object({ kind: z.literal("planned"), after: z.int().min(0).max(2e6).optional(), ...placed }),
  /** An organiser, or the two sides, chose the time. If that was `onItsDay`, the game moves with that day. */
  z.object({ kind: z.enum(["moved", "agreed"]), startsAt: instant, ...placed, onItsDay: z.literal(true).optional() }),
  /** The bot chose the time, because the game had no room on its matchday. */
  z.object({ kind: z.literal("displaced"), startsAt: instant, ...placed }),
  /** A game that is played without ever getting a date is shown `playedAt` the time of its result. */
  z.object({ kind: z.literal("postponed"), playedAt: instant.optional() }),
]);
export type Slot = z.infer<typeof slotSchema>;

const resolved = {
  /** The team that the source stands for, once that is known. */
  team: teamIdSchema.optional(),
  /** The disputed game that keeps the team from being known. */
  heldBy: gameIdSchema.optional(),
};

const sourceSchema = z.union([
  z.object({ seed: serial, ...resolved }),
  z.object({ winnerOf: gameIdSchema, ...resolved }),
]);
/** Where one side of a tie comes from. */
export type Source = z.infer<typeof sourceSchema>;

/** A game's position in a bracket. Each division has a bracket of its own, and groups share that of division 0. */
const tieSchema = z.object({ division: z.int().min(0), sources: z.tuple([sourceSchema, sourceSchema]) });

const scheduled = {
  id: gameIdSchema,
  stage: stageIdSchema,
  round: serial,
  /** The matchday whose post lists the game, also after a move. */
  matchday: matchdayIdSchema,
  slot: slotSchema,
  /** Where the game is played, if not at its host's. */
  venueId: venueIdSchema.optional(),
  /** A person chose its host or its venue, so a new plan leaves the game alone. */
  pinned: z.literal(true).optional(),
  /** How often the game's calendar event has changed. */
  sequence: z.int().min(0).optional(),
};

const matchSchema = z.object({
  ...scheduled,
  home: teamIdSchema,
  away: teamIdSchema,
  tie: tieSchema.optional(),
  proposal: z.object({ side: sideSchema, startsAt: instant }).optional(),
  result: resultSchema.optional(),
});
/** A game whose two teams are known. */
export type Match = z.infer<typeof matchSchema>;

const never = z.never().optional();
const pendingSchema = z.object({
  ...scheduled,
  tie: tieSchema,
  home: never,
  away: never,
  proposal: never,
  result: never,
});

export const gameSchema = z.union([matchSchema, pendingSchema]);
/** A match, or a tie that still waits for a team. */
export type Game = z.infer<typeof gameSchema>;
export type Tie = Game & { tie: z.infer<typeof tieSchema> };

export const isMatch = (game: Game): game is Match => game.home !== undefined;
export const isTie = (game: Game): game is Tie => game.tie !== undefined;

/** The ids of the games whose winners meet in this one. */
export const feedersOf = ({ tie }: Game): GameId[] =>
  tie?.sources.flatMap((source) => ("winnerOf" in source ? [source.winnerOf] : [])) ?? [];

/** One playing day, weekend or week of a season, which is announced and moved as a whole. */
export const matchdaySchema = z.object({
  id: matchdayIdSchema,
  date: localDateSchema,
  startsAt: instant,
  endsAt: instant,
  /** The round that the matchday is kept for. Missing where a timetable mixes or splits rounds. */
  round: serial.optional(),
  /** The matchday was moved alone, away from this playing day, which stays free. */
  movedFrom: localDateSchema.optional(),
  /** The later matchdays moved along, and their rhythm starts `on` this date. `offRhythm` uses up no playing day. */
  restart: z.object({ on: localDateSchema, offRhythm: z.boolean() }).optional(),
});
export type Matchday = z.infer<typeof matchdaySchema>;
