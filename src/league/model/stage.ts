// A season is played in stages, and each stage by one system. `src/league/systems` has what the systems do.

import { z } from "zod";
import { MAX_LEGS, MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { RETURN_ORDERS } from "../../schedule/plan.js";
import type { StageId } from "./primitives.js";
import { stageIdSchema } from "./primitives.js";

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

const knockoutSchema = z.object({
  id: stageIdSchema,
  system: z.literal("knockout"),
  /** How many teams qualify: in all from groups, and in each division from divisions. */
  qualifiers: teamCountSchema,
});
export type Knockout = z.infer<typeof knockoutSchema>;

/** The table comes first, and seeds the stages after it. */
export const stagesSchema = z.tuple([roundRobinSchema], knockoutSchema);
export type Stages = z.infer<typeof stagesSchema>;
export type Stage = Stages[number];

export const TABLE_STAGE: StageId = 1;
export const PLAYOFF_STAGE: StageId = 2;

type Staged = { stages: Stages };

export const tableStageOf = ({ stages }: Staged): RoundRobin => stages[0];
export const playoffsOf = ({ stages }: Staged): Knockout | undefined => stages[1];

export function withTableStage<Whole extends Staged>(season: Whole, changes: Partial<RoundRobin>): Whole {
  const [table, ...later] = season.stages;
  return { ...season, stages: [{ ...table, ...changes }, ...later] };
}

/** Sets how many teams play off, without touching any game. With 0 there are no play-offs. */
export function withQualifiers<Whole extends Staged>(season: Whole, qualifiers = 0): Whole {
  const playoffs: Knockout[] = qualifiers ? [{ id: PLAYOFF_STAGE, system: "knockout", qualifiers }] : [];
  return { ...season, stages: [tableStageOf(season), ...playoffs] };
}
