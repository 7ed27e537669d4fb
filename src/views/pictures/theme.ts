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

/** Once around the colour wheel, with neighbours apart in lightness too. */
export function colourOfRound(round: number, roundCount: number): string {
  return `hsl(${Math.round(42 + (360 * round) / roundCount) % 360}, 85%, ${round % 2 ? 74 : 60}%)`;
}

export const MARGIN = 28;
/** Leaves a title room; a narrower table is stretched to it. */
export const MIN_WIDTH = 760;
export const LINE_HEIGHT = 1.35;
