/** What to draw, as plain data. Every word arrives translated; names are raw text. */
export type Picture = StandingsPicture | GridPicture | CrosstablePicture | GraphPicture;

interface Heading {
  title: string;
  subtitle: string;
}

export interface StandingsPicture extends Heading {
  kind: "standings";
  /** Short headings over each row's `figures`; the last is the points. */
  columns: string[];
  rows: {
    position: number;
    team: string;
    figures: string[];
    /** Up to five, oldest first. */
    form: { outcome: "win" | "draw" | "loss"; letter: string }[];
    /** Points at a note, as `1` or `1,2`. */
    mark?: string;
  }[];
  notes: { mark: string; text: string }[];
}

/** Teams are indexes into `teams`. */
interface Season extends Heading {
  teams: string[];
  rounds: { date?: string; games: { home: number; away: number }[] }[];
}

export interface GridPicture extends Season {
  kind: "grid";
  legend: { home: string; away: string; break: string; rest: string };
}

/** One leg of up to 12 teams. */
export interface GraphPicture extends Season {
  kind: "graph";
  legend: { round: string; arrow: string };
}

export interface CrosstablePicture extends Heading {
  kind: "crosstable";
  teams: string[];
  /** `cells[row][column]`: the games between the two that belong in this cell, read from the row's side. */
  cells: { score: string; outcome: "win" | "draw" | "loss" }[][][];
  legend: { win: string; draw: string; loss: string; note: string };
}

const MAX_TEAMS_IN_GRAPH = 12;

/** Without a PNG, the reply falls back to its text and gives the reason. */
export type Drawing = { png: Buffer } | { reason: "unsupported-script" | "too-large" | "busy" };

/** Beyond these, a picture is too small to read even when opened, or takes over 100 MB to draw. */
const MAX_TEAMS: Record<Picture["kind"], number> = {
  standings: 128,
  grid: 64,
  crosstable: 48,
  graph: MAX_TEAMS_IN_GRAPH,
};
/** Teams times rounds: 40 teams with three legs, or 32 with four. */
const MAX_CELLS_IN_GRID = 4800;
const MAX_ROUNDS_IN_GRID = 160;

/** Whether a picture of this size is drawn. Rounds count only in the grid and the graph. */
export function fitsPicture(kind: Picture["kind"], teamCount: number, roundCount: number): boolean {
  if (teamCount > MAX_TEAMS[kind]) return false;
  if (kind === "grid") return roundCount <= MAX_ROUNDS_IN_GRID && teamCount * roundCount <= MAX_CELLS_IN_GRID;
  // Rules can stretch a leg beyond its usual number of rounds.
  return kind !== "graph" || roundCount <= 2 * MAX_TEAMS_IN_GRAPH;
}
