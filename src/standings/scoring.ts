import { z } from "zod";

export const TIEBREAKS = [
  "goal-difference",
  "goals-for",
  "away-goals",
  "wins",
  "sonneborn-berger",
  "h2h-points",
  "h2h-goal-difference",
  "h2h-goals-for",
  "h2h-goal-ratio",
  "h2h-rally-ratio",
] as const;
export type Tiebreak = (typeof TIEBREAKS)[number];

export const PRESET_NAMES = ["football", "table-tennis", "chess", "win-loss"] as const;
export type Preset = (typeof PRESET_NAMES)[number];

export const MAX_POINTS = 1000;
const award = z.number().min(-MAX_POINTS).max(MAX_POINTS);

export const scoringSchema = z.object({
  preset: z.enum(PRESET_NAMES),
  /** A `draw` of null means that there are no draws. */
  points: z.object({ win: award, draw: award.nullable(), loss: award }),
  tiebreaks: z.array(z.enum(TIEBREAKS)).max(TIEBREAKS.length),
  h2hRestart: z.boolean(),
});
export type Scoring = z.infer<typeof scoringSchema>;

export const PRESETS: Record<Preset, Scoring> = {
  football: {
    preset: "football",
    points: { win: 3, draw: 1, loss: 0 },
    tiebreaks: ["goal-difference", "goals-for", "h2h-points", "h2h-goal-difference"],
    h2hRestart: false,
  },
  "table-tennis": {
    preset: "table-tennis",
    points: { win: 2, draw: null, loss: 1 },
    tiebreaks: ["h2h-points", "h2h-goal-ratio", "h2h-rally-ratio"],
    h2hRestart: true,
  },
  chess: {
    preset: "chess",
    points: { win: 1, draw: 0.5, loss: 0 },
    tiebreaks: ["h2h-points", "wins", "sonneborn-berger"],
    h2hRestart: false,
  },
  "win-loss": {
    preset: "win-loss",
    points: { win: 1, draw: null, loss: 0 },
    tiebreaks: ["h2h-points", "goal-difference", "goals-for"],
    h2hRestart: false,
  },
};

/** The score that a forfeit counts as, to nil. */
export const FORFEIT_SCORES: Record<Preset, number> = { football: 3, "table-tennis": 3, chess: 1, "win-loss": 1 };

/** A preset starts afresh; whatever else is given goes on top. */
export function customised(current: Scoring, choices: Partial<Scoring>): Scoring {
  const base = choices.preset ? PRESETS[choices.preset] : current;
  return {
    preset: base.preset,
    points: choices.points ?? base.points,
    tiebreaks: choices.tiebreaks ?? base.tiebreaks,
    h2hRestart: choices.h2hRestart ?? base.h2hRestart,
  };
}
