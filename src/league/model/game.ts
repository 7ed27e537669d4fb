import { z } from "zod";
import { localDateSchema } from "../../calendar/calendar.js";
import { verdictSchema } from "../../standings/verdict.js";
import type { GameId, TeamId } from "./primitives.js";
import {
  gameIdSchema,
  instant,
  matchdayIdSchema,
  serial,
  snowflake,
  stageIdSchema,
  teamIdSchema,
  venueIdSchema,
} from "./primitives.js";
import { type Tally, talliesSchema } from "./records.js";

export const sideSchema = z.enum(["home", "away"]);
export const SIDES = sideSchema.options;

/** The result's index in the history, which tells one result of a game from the next. */
const entry = z.int().min(0);
const counted = { verdict: verdictSchema, entry };

/** `src/league/results/states.ts` has what a side's word does in each state. */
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
  /** The team is here in place of its opponent, whom a correction would send here but who has played on elsewhere. */
  standsIn: z.literal(true).optional(),
  /** No team will come, so the other side has a bye. */
  isEmpty: z.literal(true).optional(),
};

const sourceSchema = z.union([
  z.object({ seed: serial, ...resolved }),
  z.object({ winnerOf: gameIdSchema, ...resolved }),
  z.object({ loserOf: gameIdSchema, ...resolved }),
]);
/** Where one side of a tie comes from. */
export type Source = z.infer<typeof sourceSchema>;

/** `final` holds the grand final of a double elimination, and its repeat. */
const bracketSchema = z.enum(["main", "lower", "final", "third-place", "consolation"]);
export type Bracket = z.infer<typeof bracketSchema>;

/** A game's position in a bracket. Each division has brackets of its own, and groups share those of division 0. */
const tieSchema = z.object({
  division: z.int().min(0),
  bracket: bracketSchema,
  sources: z.tuple([sourceSchema, sourceSchema]),
  /** Both legs have the same sources, and later ties name the second. */
  leg: z.object({ number: z.literal([1, 2]), other: gameIdSchema }).optional(),
});

/** A team that is not playing at that time, or a member whom an organiser has named. */
const refereeSchema = z.union([z.object({ team: teamIdSchema }), z.object({ member: snowflake })]);
export type Referee = z.infer<typeof refereeSchema>;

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
  referee: refereeSchema.optional(),
  /** Where games are played when ready: the start for which this one was called. A move makes it wait again. */
  calledFor: instant.optional(),
  /** How often the game's calendar event has changed. */
  sequence: z.int().min(0).optional(),
};

/** One row of buttons. */
export const MAX_PROPOSED_TIMES = 5;

/** A side offers `startsAt`, and perhaps later times too. */
const proposalSchema = z.object({
  side: sideSchema,
  startsAt: instant,
  laterTimes: z
    .array(instant)
    .max(MAX_PROPOSED_TIMES - 1)
    .optional(),
});
export type Proposal = z.infer<typeof proposalSchema>;

const matchSchema = z.object({
  ...scheduled,
  home: teamIdSchema,
  away: teamIdSchema,
  tie: tieSchema.optional(),
  proposal: proposalSchema.optional(),
  result: resultSchema.optional(),
  /** They stay only for as long as they fit a score that is on record or claimed. */
  tallies: talliesSchema.optional(),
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
  tallies: never,
  /** A tie with an empty side is not played. It keeps its place, since a corrected result may fill that side. */
  result: z.object({ state: z.literal("needless"), entry: never }).optional(),
});

export const gameSchema = z.union([matchSchema, pendingSchema]);
/** A match, or a tie that still waits for a team. */
export type Game = z.infer<typeof gameSchema>;
export type Tie = Game & { tie: z.infer<typeof tieSchema> };

/** A tie that does not have both its teams. */
export type UnpairedTie = z.infer<typeof pendingSchema>;

export const isMatch = (game: Game): game is Match => game.home !== undefined;
export const isTie = (game: Game): game is Tie => game.tie !== undefined;

export const isNeedless = ({ result }: Game): boolean => result?.state === "needless";

/** Where the side comes from, without what is known of its team. */
export const originOf = (source: Source): Source =>
  "seed" in source
    ? { seed: source.seed }
    : "winnerOf" in source
      ? { winnerOf: source.winnerOf }
      : { loserOf: source.loserOf };

export const mapSources = ([one, other]: [Source, Source], change: (source: Source) => Source): [Source, Source] => [
  change(one),
  change(other),
];

export function mapTallies(game: Game, change: (tally: Tally, team: TeamId) => Tally): Game {
  if (!isMatch(game) || !game.tallies) return game;
  const [home, away] = SIDES.map((side) => game.tallies?.[side]?.map((tally) => change(tally, game[side])));
  return { ...game, tallies: { home, away } };
}

export const feederOf = (source: Source): GameId | undefined =>
  "winnerOf" in source ? source.winnerOf : "loserOf" in source ? source.loserOf : undefined;

/** The ids of the games that have to be played before this one: those that its sides come from, and its first leg. */
export function feedersOf({ tie }: Pick<Game, "tie">): GameId[] {
  const ids = [...(tie?.sources.map(feederOf) ?? []), tie?.leg?.number === 2 ? tie.leg.other : undefined];
  return [...new Set(ids.filter((id) => id !== undefined))];
}

/** One playing day, weekend or week of a season, which is announced and moved as a whole. */
export const matchdaySchema = z.object({
  id: matchdayIdSchema,
  date: localDateSchema,
  startsAt: instant,
  endsAt: instant,
  /** The round that the matchday is kept for. Missing where a timetable mixes or splits rounds. */
  round: serial.optional(),
  /** The minutes by which the day runs late. Its start times for further games are that much later. */
  lateBy: z.int().min(-2e6).max(2e6).optional(),
  /** The teams that stay away `on` this date. */
  absent: z.object({ on: localDateSchema, teams: z.array(teamIdSchema) }).optional(),
  /** The matchday was moved alone, away from this playing day, which stays free. */
  movedFrom: localDateSchema.optional(),
  /** The later matchdays moved along, and their rhythm starts `on` this date. `offRhythm` uses up no playing day. */
  restart: z.object({ on: localDateSchema, offRhythm: z.boolean() }).optional(),
});
export type Matchday = z.infer<typeof matchdaySchema>;
