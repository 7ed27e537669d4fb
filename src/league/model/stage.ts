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

const swissSchema = z.object({
  id: stageIdSchema,
  system: z.literal("swiss"),
  /** Missing for as many as it takes to find a winner. */
  rounds: teamCountSchema.optional(),
  /** A report file may have given the first player Black in round 1. */
  firstSide: z.literal("away").optional(),
});

export type Swiss = z.infer<typeof swissSchema>;

const tableSchema = z.discriminatedUnion("system", [roundRobinSchema, swissSchema]);

/** A stage that a table ranks. */
export type TableStage = z.infer<typeof tableSchema>;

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

export const SYSTEM_NAMES = ["round-robin", "knockout", "double-elimination", "swiss"] as const;

/** A table, a table that seeds its play-offs, or a cup. */
export const stagesSchema = z.union([
  z.tuple([tableSchema]),
  z.tuple([tableSchema, eliminationSchema.refine(({ qualifiers }) => qualifiers)]),
  z.tuple([eliminationSchema]),
]);
export type Stages = z.infer<typeof stagesSchema>;
export type Stage = Stages[number];

export const TABLE_STAGE: StageId = 1;
export const PLAYOFF_STAGE: StageId = 2;

type Staged = { stages: Stages };

export const hasTable = (system: Stage["system"]): system is TableStage["system"] =>
  system === "round-robin" || system === "swiss";

const isTableStage = (stage: Stage): stage is TableStage => hasTable(stage.system);

export const isCup = ({ stages }: Staged): boolean => !isTableStage(stages[0]);

export const swissOf = ({ stages: [first] }: Staged): Swiss | undefined =>
  first.system === "swiss" ? first : undefined;

/** Only a round robin has all its games from the start, and so a plan that can be judged or changed. */
export const isRoundRobin = ({ stages }: Staged): boolean => stages[0].system === "round-robin";

/** How often two teams of the table may meet. */
export const legsOfTable = ({ stages: [first] }: Staged): number => (first.system === "round-robin" ? first.legs : 1);

/** Whatever needs a table is refused in a cup. */
export function tableStageOf({ stages: [first] }: Staged): TableStage {
  if (!isTableStage(first)) throw refusal("cupHasNoTable");
  return first;
}

export const requireTable = (season: Staged): void => void tableStageOf(season);

/** Whatever needs a plan is refused in a cup and in a Swiss. */
export function roundRobinOf(season: Staged): RoundRobin {
  const table = tableStageOf(season);
  if (table.system === "swiss") throw refusal("swissHasNoPlan");
  return table;
}

export const requirePlan = (season: Staged): void => void roundRobinOf(season);

const firstGiven = (options: Record<string, unknown>): string | undefined =>
  Object.keys(options).find((name) => options[name] !== undefined);

/** Refuses, by its name, the first of these options that a cup was given. */
export function refuseInCup(season: Staged, options: Record<string, unknown>): void {
  const option = firstGiven(options);
  if (option && isCup(season)) throw refusal("notInCup", { option });
}

/** As `refuseInCup`, for options that a Swiss does not take either. */
export function refuseOutsideRoundRobin(season: Staged, options: Record<string, unknown>): void {
  refuseInCup(season, options);
  const option = firstGiven(options);
  if (option && swissOf(season)) throw refusal("notInSwiss", { option });
}

/** The play-offs after a table, or the one stage of a cup. */
export function playoffsOf({ stages }: Staged): Elimination | undefined {
  const last = stages[1] ?? stages[0];
  return isTableStage(last) ? undefined : last;
}

export function withTableStage<Whole extends Staged>(season: Whole, changes: Partial<TableStage>): Whole {
  return { ...season, stages: [{ ...tableStageOf(season), ...changes }, ...season.stages.slice(1)] };
}

/** Touches no game. */
export function withPlayoffs<Whole extends Staged>(season: Whole, playoffs: Elimination | undefined): Whole {
  const stages = [isCup(season) ? undefined : tableStageOf(season), playoffs];
  return { ...season, stages: stages.filter((stage) => stage !== undefined) };
}

/** For a season that has no games yet. */
export function withSystem<Whole extends Staged>(season: Whole, system: Stage["system"] = "round-robin"): Whole {
  if (system === "round-robin") return season;
  return { ...season, stages: [{ id: system === "swiss" ? TABLE_STAGE : PLAYOFF_STAGE, system }] };
}
