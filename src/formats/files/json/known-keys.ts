// Keeps the known keys of a hand-written JSON object, however they are cased, and reports the others.
import { distance } from "fastest-levenshtein";
import { minBy } from "../../../base/lists.js";
import type { Findings } from "../report.js";
import { describePath } from "./checked-json.js";
import { refusal } from "./json-problems.js";

/** More than a report can show. Finding the nearest known key for millions of keys would take long. */
const MAX_UNKNOWN_KEYS = 100;

const plainKey = (key: string): string => key.slice(0, 50).toLowerCase().replace(/[-_ ]/g, "");

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const dropBlank = (value: unknown): unknown => (value === null || value === "" ? undefined : value);

function findNearKey(key: string, known: readonly string[]): string | undefined {
  const typed = plainKey(key);
  const edits = (candidate: string): number => {
    const meant = plainKey(candidate);
    const isPart = Math.min(typed.length, meant.length) > 3 && (typed.startsWith(meant) || meant.startsWith(typed));
    const isSwapped = [...typed].sort().join() === [...meant].sort().join();
    return Math.min(isSwapped ? 1 : distance(typed, meant), isPart ? 1.5 : Infinity);
  };
  const best = minBy(known, edits);
  return best && edits(best) <= (best.length > 5 ? 2 : 1.5) ? best : undefined;
}

export interface Keys {
  known: readonly string[];
  /** A misspelling of one of these is refused, since nothing can be done without it. */
  required?: readonly string[];
}

/** A `null` or an empty text counts as unset. Anything but an object is left for the schema to refuse. */
export function keepKnownKeys(
  value: unknown,
  { known, required = [] }: Keys,
  path: PropertyKey[],
  findings: Findings,
): unknown {
  if (!isRecord(value)) return value;
  const kept: Record<string, unknown> = {};
  for (const key in value) {
    if (known.includes(key)) kept[key] = dropBlank(value[key]);
    else if (findings.unknownKeys.length < MAX_UNKNOWN_KEYS && key !== "$schema") {
      const nearest = findNearKey(key, known);
      const isMissing = nearest !== undefined && !(nearest in value);
      const isTaken = isMissing && plainKey(nearest) === plainKey(key);
      const field = describePath([...path, key]);
      if (isTaken) kept[nearest] = dropBlank(value[key]);
      else if (isMissing && required.includes(nearest)) throw refusal("unknownField", { field, nearest });
      const listed = path.length > 2 && findings.unknownKeys.some((other) => other.key.endsWith(` → ${key}`));
      if (!listed) findings.unknownKeys.push({ key: field, nearest, isTaken });
    }
  }
  return kept;
}
