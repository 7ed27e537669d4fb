import { type NoFacts, refusalsOf } from "../../../base/refusal.js";

export interface JsonProblems {
  badField: { field: string; detail: string };
  unknownField: { field: string; nearest?: string };
  tooManyEntries: { field: string; limit: number };
  bothKindsOfSplit: NoFacts;
  divisionTwice: { name: string };
  emptyDivision: { name: string };
  newerExport: { version: number; known: number };
}

export const refusal = refusalsOf<JsonProblems>();
