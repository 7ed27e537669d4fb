// A season is played in stages, and each stage by one system. `src/league/systems` has what the systems do.

import { z } from "zod";
import { MAX_LEGS, MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { RETURN_ORDERS } from "../../schedule/plan.js";
import { MAX_BEST_OF } from "../../standings/scoring.js";
import type { StageId } from "./primitives.js";
import { stageIdSchema } from "./primitives.js";
import { refusal } from "./problems.js";

/** One for each round of the largest knockout. */
export const MAX_SERIES_LENGTHS = 7;
/** A file's draw may have byes in several rounds, and so more lines than its teams need. */
export const MAX_BRACKET_LINES = 4 * MAX_TEAMS_IN_DISCORD;

export const teamCountSchema = z.int().min(1).max(MAX_TEAMS_IN_DISCORD);

const roundRobinSchema = z.object({
  id: stageIdSchema,
  system: z.literal("round-robin"),
  legs: z.int().min(1).max(MAX_LEGS),
  returnOrder: z.enum(RETURN_ORDERS),
  /** The rounds of a short season. */
  shortRounds: teamCountSchema.optional(),
});
export type RoundRobin = z.infer<typeof roundRobinSchema>;

const bracketFields = {
  id: stageIdSchema,
  /** How many teams qualify: in all from groups, and in each division from divisions. A cup takes every team. */
  qualifiers: teamCountSchema.optional(),
  /** The lengths of the series, ending with the final's. The first holds for all earlier rounds. */
  bestOf: z.array(z.int().min(1).max(MAX_BEST_OF)).min(1).max(MAX_SERIES_LENGTHS).optional(),
  /** Those who do not qualify play a knockout of their own. */
  consolation: z.literal(true).optional(),
  /** The teams from the top of the bracket to its bottom, with 0 for a bye, where a file gave them instead of a seeding. */
  lines: z.array(z.int().min(0)).max(MAX_BRACKET_LINES).optional(),
};

const knockoutSchema = z.object({
  ...bracketFields,
  system: z.literal("knockout"),
  thirdPlace: z.literal(true).optional(),
  /** Of every tie but a final and the game for third place. */
  legs: z.literal(2).optional(),
});

const doubleEliminationSchema = z.object({ ...bracketFields, system: z.literal("double-elimination") });

const eliminationSchema = z.discriminatedUnion("system", [knockoutSchema, doubleEliminationSchema]);
/** A stage in which losers go out: the play-offs after a table, or a cup on its own. */
export type Elimination = z.infer<typeof eliminationSchema>;

export const SYSTEM_NAMES = ["round-robin", "knockout", "double-elimination"] as const;

/** A table, a table that seeds its play-offs, or a cup. */
export const stagesSchema = z.union([
  z.tuple([roundRobinSchema]),
  z.tuple([roundRobinSchema, eliminationSchema.refine(({ qualifiers }) => qualifiers)]),
  z.tuple([eliminationSchema]),
]);
export type Stages = z.infer<typeof stagesSchema>;
export type Stage = Stages[number];

export const TABLE_STAGE: StageId = 1;
export const PLAYOFF_STAGE: StageId = 2;

type Staged = { stages: Stages };

export const isCup = ({ stages }: Staged): boolean => stages[0].system !== "round-robin";

/** Whatever needs a table is refused in a cup. */
export function tableStageOf({ stages: [first] }: Staged): RoundRobin {
  if (first.system !== "round-robin") throw refusal("cupHasNoTable");
  return first;
}

export const requireTable = (season: Staged): void => void tableStageOf(season);

/** Refuses, by its name, the first of these options that a cup was given. */
export function refuseInCup(season: Staged, options: Record<string, unknown>): void {
  const option = Object.keys(options).find((name) => options[name] !== undefined);
  if (option && isCup(season)) throw refusal("notInCup", { option });
}

/** The play-offs after a table, or the one stage of a cup. */
export function playoffsOf({ stages }: Staged): Elimination | undefined {
  const last = stages[1] ?? stages[0];
  return last.system === "round-robin" ? undefined : last;
}

export function withTableStage<Whole extends Staged>(season: Whole, changes: Partial<RoundRobin>): Whole {
  return { ...season, stages: [{ ...tableStageOf(season), ...changes }, ...season.stages.slice(1)] };
}

/** Touches no game. */
export function withPlayoffs<Whole extends Staged>(season: Whole, playoffs: Elimination | undefined): Whole {
  const stages = [isCup(season) ? undefined : tableStageOf(season), playoffs];
  return { ...season, stages: stages.filter((stage) => stage !== undefined) };
}

/** For a season that has no games yet. */
export function withSystem<Whole extends Staged>(season: Whole, system: Stage["system"] = "round-robin"): Whole {
  return system === "round-robin" ? season : { ...season, stages: [{ id: PLAYOFF_STAGE, system }] };
}
