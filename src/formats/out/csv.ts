import { stringify } from "csv-stringify/sync";
import type { Language } from "../../base/language.js";
import type { Verdict } from "../../standings/verdict.js";

export type Cell = string | number | undefined;

/** Tells Excel that the file is UTF-8. */
export const CSV_START = "\ufeff";

/** German Excel expects semicolons and decimal commas. */
export function csvRows(rows: readonly Cell[][], language: Language): string {
  return stringify([...rows], {
    delimiter: language === "de" ? ";" : ",",
    record_delimiter: "\r\n",
    quoted_match: /[,;]/,
    cast: {
      // The apostrophe keeps a name such as =1+1 from being run as a formula.
      string: (text) => (/^[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text),
      number: (value) => (language === "de" ? String(value).replace(".", ",") : String(value)),
    },
  });
}

const WITHOUT_SCORE = { home: ["W", "L"], away: ["L", "W"], draw: ["D", "D"], none: ["L", "L"] };

const DECIDERS = { overtime: "OT", "shoot-out": "SO", "tie-break": "TB" };

/** Each set as people write it: `11-7`, `7-6(4)`, or `[10-8]` for a match tie-break. */
export function writeSets({ sets = [], setTiebreaks }: Verdict, dash: string): string[] {
  return sets.map((set, index) => {
    const points = setTiebreaks?.[index];
    if (!points) return set.join(dash);
    return Math.max(...set) === 1 ? `[${points.join(dash)}]` : `${set.join(dash)}(${Math.min(...points)})`;
  });
}

function detailsCell(verdict: Verdict): string | undefined {
  const { rallies, decided, shootOut, forfeit, retired } = verdict;
  const parts = [
    ...writeSets(verdict, "-"),
    retired && "ret.",
    rallies && `total ${rallies.join("-")}`,
    shootOut?.join("-"),
    decided && DECIDERS[decided],
    forfeit && "forfeit",
  ];
  return parts.filter(Boolean).join(" ") || undefined;
}

/**
 * Home score, away score and the details, which `readVerdictCells` reads back.
 * The score takes two cells because a spreadsheet reads `3-1` as a date.
 */
export function verdictCells(verdict: Verdict | undefined): Cell[] {
  if (!verdict) return [undefined, undefined, undefined];
  const { outcome, score, forfeit } = verdict;
  if (forfeit && !score) return [outcome === "home" ? "+" : "-", outcome === "away" ? "+" : "-", "forfeit"];
  return [...(score ?? WITHOUT_SCORE[outcome]), detailsCell(verdict)];
}
