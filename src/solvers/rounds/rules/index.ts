// The planner's threads import kinds.js directly, because this file loads zod, which takes a tenth of a second.
export type { RuleField } from "./definition.js";
export * from "./kinds.js";
export { ruleSchemaOf, ruleSchemasOf } from "./schema.js";
