import { itemAt } from "../../base/lists.js";

export const COLOURS = {
  page: "#111827",
  panel: "#1c2538",
  line: "#36425c",
  text: "#f3f6fb",
  muted: "#a3b0c7",
  accent: "#fbc55a",
};

export interface Tone {
  fill: string;
  ink: string;
}

/** Tones that stand side by side differ in lightness, so they hold for every kind of colour blindness. */
export const TONES = {
  home: { fill: COLOURS.accent, ink: COLOURS.page },
  away: { fill: "#27529f", ink: COLOURS.text },
  rest: { fill: COLOURS.panel, ink: COLOURS.muted },
  win: { fill: "#6ee7b7", ink: COLOURS.page },
  draw: { fill: "#8491a8", ink: COLOURS.page },
  loss: { fill: "#9c2a45", ink: COLOURS.text },
  code: { fill: COLOURS.line, ink: COLOURS.text },
} satisfies Record<string, Tone>;

/** Twelve colours cannot all differ for every reader, so each round has a numbered panel too. */
const ROUND_COLOURS = [
  ...[COLOURS.accent, "#4aa8ff", "#f2603f", "#b8f5e0", "#c792ff", "#3ecf6e"],
  ...["#ff7eb6", "#22d3ee", "#e4f55c", "#c9966b", "#8b93ff", "#dbe2ee"],
];

export function colourOfRound(round: number): string {
  return itemAt(ROUND_COLOURS, round % ROUND_COLOURS.length);
}

export const MARGIN = 28;
/** Leaves a title room; a narrower table is stretched to it. */
export const MIN_WIDTH = 760;
/** Keeps the accents of Ễ clear of the line above. */
export const LINE_HEIGHT = 1.42;
