import { z } from "zod";
import type { RuleField } from "./definition.js";
import { fieldsOf, RULE_KINDS, type Rule, type RuleKind } from "./kinds.js";

/** A schema for each kind. */
export function ruleSchemasOf<Team>(team: z.ZodType<Team>) {
  const fields: Record<RuleField, z.ZodType> = {
    team,
    teams: z.array(team),
    rounds: z.array(z.int()),
    maxHome: z.int().min(0),
    lastRounds: z.int().min(1),
    games: z.int().min(1),
  };
  const schemaOf = (kind: RuleKind) => {
    const { required, optional } = fieldsOf(kind);
    return z.strictObject({
      kind: z.literal(kind),
      ...Object.fromEntries(required.map((field) => [field, fields[field]])),
      ...Object.fromEntries(optional.map((field) => [field, fields[field].optional()])),
      wish: z.boolean().optional(),
    });
  };
  const [first, ...others] = RULE_KINDS;
  return [schemaOf(first), ...others.map(schemaOf)] as const;
}

export const ruleSchemaOf = <Team>(team: z.ZodType<Team>): z.ZodType<Rule<Team>> =>
  z.discriminatedUnion("kind", ruleSchemasOf(team)) as unknown as z.ZodType<Rule<Team>>;
