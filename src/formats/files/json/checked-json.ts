// Checks JSON against a schema, and turns the first fault into a refusal.
import { z } from "zod";
import { ANY_RULE_KINDS } from "../../../league/model/time-rule.js";
import { refusal } from "./json-problems.js";

type Schema = z.core.$ZodType;

const INNER_SCHEMAS = ["element", "innerType", "in", "out", "valueType"];
/** Makes zod leave a list or an object at its first fatal fault, as `z.validate` does. */
const STOP_EARLY = { abortEarly: true } as z.core.ParseContext<z.core.$ZodIssue>;

const MAKE_FATAL = z.superRefine(
  (_, { issues }) => {
    for (const issue of issues) Object.assign(issue, { continue: false });
  },
  { when: ({ issues }) => issues.length > 0 },
);

const copies = new WeakMap<Schema, Schema>();

/** Zod collects every number that is out of range, and millions fill the heap. So in a list, any fault is fatal. */
function makeFaultsFatal(schema: Schema): Schema {
  const known = copies.get(schema);
  if (known) return known;
  const def = schema._zod.def as unknown as Record<string, Schema> & { options?: Schema[]; shape?: z.core.$ZodShape };
  const changes: Record<string, unknown> = {};
  for (const key of INNER_SCHEMAS) if (def[key]) changes[key] = makeFaultsFatal(def[key]);
  if (def.element) changes.element = (changes.element as z.ZodType).check(MAKE_FATAL);
  if (def.options) changes.options = def.options.map(makeFaultsFatal);
  if (def.shape)
    changes.shape = Object.fromEntries(Object.entries(def.shape).map(([key, field]) => [key, makeFaultsFatal(field)]));
  const copy = Object.keys(changes).length ? z.clone(schema, z.core.util.mergeDefs(def, changes)) : schema;
  copies.set(schema, copy);
  return copy;
}

/** As `rules 2 → team`. Positions in lists count from 1, as rules do. */
export function describePath(path: readonly PropertyKey[]): string {
  return path
    .map((step) => (typeof step === "number" ? ` ${step + 1}` : ` → ${String(step)}`))
    .join("")
    .replace(/^ (→ )?/, "");
}

/** Of a union's faults, the one that lies inside a value belongs to the form that the writer meant. */
function innermost(issue: z.core.$ZodIssue): Pick<z.core.$ZodIssue, "path" | "message"> {
  const inner = issue.code === "invalid_union" ? issue.errors.flat().find(({ path }) => path.length) : undefined;
  if (!inner) return issue;
  const { path, message } = innermost(inner);
  return { path: [...issue.path, ...path], message };
}

/** Refuses the first thing wrong with a JSON document, and reads no further. */
export function checkedJson<Value>(schema: z.ZodType<Value>, json: unknown): Value {
  const result = z.safeParse(makeFaultsFatal(schema), json, STOP_EARLY);
  if (result.success) return result.data as Value;
  const { path, message } = innermost(result.error.issues[0] as z.core.$ZodIssue);
  const detail =
    path.at(-1) === "kind" && path[0] === "rules" ? `expected one of ${ANY_RULE_KINDS.join(", ")}` : message;
  throw refusal("badField", {
    field: describePath(path) || "JSON",
    detail: detail.replace("received undefined", "but it is missing"),
  });
}
