import type { Season } from "./season.js";

export interface RuleFields<Team> {
  team: Team;
  teams: Team[];
  rounds: number[];
  maxHome: number;
  lastRounds: number;
  games: number;
}
export type RuleField = keyof RuleFields<unknown>;

export type FieldsOf<Team, Needed extends RuleField, Optional extends RuleField> = Pick<RuleFields<Team>, Needed> &
  Partial<Pick<RuleFields<Team>, Optional>>;

/** One kind of rule. The solver has its own reading in the `.lp` file of that name, so each checks the other. */
export interface RuleDefinition<Kind extends string, Needed extends RuleField, Optional extends RuleField> {
  kind: Kind;
  required: Needed[];
  optional?: Optional[];
  /** Set where the rule asks only who meets or rests when, and never who hosts. */
  ignoresSides?: true;
  /** Zero if the rule holds. The number grows with the distance from holding, which guides the annealing. */
  violations(rule: FieldsOf<number, Needed, Optional>, season: Season): number;
}

export function defineRule<Kind extends string, Needed extends RuleField, Optional extends RuleField = never>(
  definition: RuleDefinition<Kind, Needed, Optional>,
): RuleDefinition<Kind, Needed, Optional> {
  return definition;
}
