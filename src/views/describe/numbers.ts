import type { Language } from "../../base/language.js";
import type { Verdict } from "../../standings/verdict.js";

/** Halves as in chess: `8½`. */
export function figure(value: number): string {
  return String(value)
    .replace(/^(-?)0\.5$/, "$1½")
    .replace(/\.5$/, "½");
}

/** Sonneborn-Berger has quarters too. */
export const figureWithQuarters = (value: number): string =>
  figure(value)
    .replace(/^0(?=\.[27]5$)/, "")
    .replace(/\.25$/, "¼")
    .replace(/\.75$/, "¾");

export const signed = (value: number): string => `${value > 0 ? "+" : ""}${figure(value)}`;

const LETTERS: Record<Language, Record<Verdict["outcome"], string>> = {
  en: { home: "W–L", away: "L–W", draw: "D–D", none: "L–L" },
  de: { home: "S–N", away: "N–S", draw: "U–U", none: "N–N" },
};

const NOTES = {
  en: { overtime: "OT", "shoot-out": "SO", "tie-break": "TB", penalties: "pens", forfeit: "w/o", retired: "ret." },
  de: {
    overtime: "n.V.",
    "shoot-out": "n.P.",
    "tie-break": "TB",
    penalties: "i.E.",
    forfeit: "kampflos",
    retired: "Aufgabe",
  },
} satisfies Record<Language, object>;

/** `3–1`, `3–2 OT`, `1–1 (3–4 pens)`; `W–L` where only the winner is known; `+/−` for a forfeit. */
export function scoreText(
  { score, outcome, forfeit, decided, shootOut, retired }: Verdict,
  language: Language,
): string {
  if (forfeit && !score) return `${outcome === "home" ? "+" : "−"}/${outcome === "away" ? "+" : "−"}`;
  const notes = NOTES[language];
  const main = score ? score.map(figure).join("–") : LETTERS[language][outcome];
  if (shootOut && score)
    return `${main} (${shootOut.map(figure).join("–")} ${notes[decided === "tie-break" ? decided : "penalties"]})`;
  if (retired) return `${main} (${notes.retired})`;
  const note = forfeit ? "forfeit" : decided;
  return note ? `${main} ${notes[note]}` : main;
}

/** For where two results may differ in nothing but their tries. */
export const scoreWithTries = (verdict: Verdict, language: Language): string =>
  scoreText(verdict, language) + (verdict.tries ? ` (${verdict.tries.join("–")})` : "");

export const counted = (count: number, one: string, many: string): string =>
  `${figure(count)} ${count === 1 ? one : many}`;
