// The planner's threads import kinds.js itself, since loading zod would add a tenth of a second to each.
export type { RuleField } from "./definition.js";
export * from "./kinds.js";
export { ruleSchemaOf } from "./schema.js";
