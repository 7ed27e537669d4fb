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

/** One kind of rule. The solver reads it from the `.lp` file of the same name, which shares nothing with this check. */
export interface RuleDefinition<Kind extends string, Needed extends RuleField, Optional extends RuleField> {
  kind: Kind;
  required: Needed[];
  optional?: Optional[];
  /** Set where the rule asks only who meets or rests when, and never who hosts. */
  ignoresSides?: true;
  /** 0 if the rule holds. Otherwise it grows with the distance from holding, which guides the local search. */
  violations(rule: FieldsOf<number, Needed, Optional>, season: Season): number;
}

export function defineRule<Kind extends string, Needed extends RuleField, Optional extends RuleField = never>(
  definition: RuleDefinition<Kind, Needed, Optional>,
): RuleDefinition<Kind, Needed, Optional> {
  return definition;
}
