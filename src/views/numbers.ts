import type { Language } from "../base/language.js";
import type { Verdict } from "../standings/verdict.js";

/** Halves as in chess: `8½`. */
export function figure(value: number): string {
  return String(value)
    .replace(/^(-?)0\.5$/, "$1½")
    .replace(/\.5$/, "½");
}

export const signed = (value: number): string => `${value > 0 ? "+" : ""}${figure(value)}`;

const LETTERS: Record<Language, Record<Verdict["outcome"], string>> = {
  en: { home: "W–L", away: "L–W", draw: "D–D", none: "L–L" },
  de: { home: "S–N", away: "N–S", draw: "U–U", none: "N–N" },
};

/** `3–1`; `W–L` where only the winner is known; `+/−` for a forfeit. */
export function scoreText({ score, outcome, forfeit }: Verdict, language: Language): string {
  if (forfeit) return `${outcome === "home" ? "+" : "−"}/${outcome === "away" ? "+" : "−"}`;
  return score ? score.map(figure).join("–") : LETTERS[language][outcome];
}

export const counted = (count: number, one: string, many: string): string =>
  `${figure(count)} ${count === 1 ? one : many}`;
