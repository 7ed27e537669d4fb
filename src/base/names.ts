import { distance } from "fastest-levenshtein";

/** A name as it is stored: one line, single spaces, and no invisible characters that reorder text. */
export function tidyName(typed: string): string {
  return typed
    .normalize("NFC")
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, " ")
    .trim();
}

/** Two names with the same key are the same name. */
export function nameKey(name: string): string {
  return tidyName(name).toLowerCase();
}

/** For searching, where `koln` should find `Köln`. */
export function searchKey(name: string): string {
  return nameKey(name).normalize("NFD").replace(/\p{M}/gu, "");
}

/** The first name that repeats an earlier one. */
export function firstDuplicate(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(nameKey(name)).size);
}

/** The candidate that was most likely meant; none only if there are no candidates. */
export function nearest(typed: string, candidates: readonly string[]): string | undefined {
  const wanted = searchKey(typed.slice(0, 200));
  let best: { candidate: string; cost: number } | undefined;
  for (const candidate of candidates) {
    const key = searchKey(candidate);
    const difference = distance(wanted, key) / Math.max(wanted.length, key.length, 1);
    const cost = key.includes(wanted) ? difference / 4 : difference;
    if (!best || cost < best.cost) best = { candidate, cost };
  }
  return best?.candidate;
}

/** At most `limit` UTF-16 units, never cut inside a character. */
export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
