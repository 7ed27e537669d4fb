import { z } from "zod";
import { refusal } from "./problems.js";
import { SPORTS } from "./sports.js";
import { MAX_SCORE, scoreSchema } from "./verdict.js";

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
  "goal-ratio",
  "rally-ratio",
  "regulation-wins",
  "points",
  "buchholz",
  "buchholz-cut-1",
  "goals-against",
  "forfeits",
  "rally-difference",
] as const;
export type Tiebreak = (typeof TIEBREAKS)[number];

/** These add up the opponents' points. A Swiss has them in this order, whatever its sport. */
export const SWISS_TIEBREAKS: Tiebreak[] = ["buchholz-cut-1", "buchholz", "sonneborn-berger"];

export const PRESET_NAMES = [
  "football",
  "table-tennis",
  "chess",
  "win-loss",
  "ice-hockey",
  "volleyball",
  "team-match",
  "rugby",
  "tennis",
] as const;
export type Preset = (typeof PRESET_NAMES)[number];

export const MAX_POINTS = 1000;
/** The longest darts and snooker finals stay well below this. */
export const MAX_BEST_OF = 99;
const award = z.number().min(-MAX_POINTS).max(MAX_POINTS);

export const scoringSchema = z.object({
  preset: z.enum(PRESET_NAMES),
  /** A `draw` of null means that there are no draws. A narrow game went to overtime, a shoot-out or the deciding set. */
  points: z.object({
    win: award,
    draw: award.nullable(),
    loss: award,
    narrowWin: award.optional(),
    narrowLoss: award.optional(),
    /** Each side also gets its own score as points: one for each rubber, frame or set. */
    forScore: z.literal(true).optional(),
  }),
  /** One more point for scoring so many `tries`, and one for losing by this `margin` or less. */
  bonus: z.object({ tries: z.int().min(1), margin: z.int().min(1) }).optional(),
  /** Points rank first, unless this list names them. */
  tiebreaks: z.array(z.enum(TIEBREAKS)).max(TIEBREAKS.length),
  /** The most sets or maps that a game can have. */
  bestOf: z.number().int().min(1).max(MAX_BEST_OF).optional(),
  /** What the two sides' scores add up to, where every rubber is played. */
  total: z.int().min(1).max(MAX_SCORE).optional(),
  /** What a forfeit counts as, with the winner first, where that is not what the sport says. */
  forfeitScore: scoreSchema.optional(),
  h2hRestart: z.boolean(),
});
export type Scoring = z.infer<typeof scoringSchema>;

export const PRESETS = Object.fromEntries(
  PRESET_NAMES.map((preset) => [preset, { preset, ...SPORTS[preset].scoring }]),
) as Record<Preset, Scoring>;

/** `null` removes a value, and so does 0 for `bestOf` and `total`. */
export type ScoringChoices = Partial<Omit<Scoring, "bonus" | "forfeitScore">> & {
  bonus?: null;
  forfeitScore?: Scoring["forfeitScore"] | null;
};

/** A preset starts afresh, and whatever else is given goes on top. A series and a total replace each other. */
export function customised(current: Scoring, choices: ScoringChoices): Scoring {
  if (choices.bestOf && choices.total) throw refusal("totalWithBestOf");
  const base = choices.preset ? PRESETS[choices.preset] : current;
  const bestOf = choices.total ? undefined : (choices.bestOf ?? base.bestOf);
  const total = choices.bestOf ? undefined : (choices.total ?? base.total);
  const bonus = choices.bonus === undefined && base.bonus;
  const forfeitScore = choices.forfeitScore === undefined ? base.forfeitScore : choices.forfeitScore;
  const [won = 0, lost = 0] = forfeitScore ?? [];
  if (won + lost > (total || bestOf || Infinity)) throw refusal("forfeitScoreTooHigh", { score: `${won}-${lost}` });
  return {
    preset: base.preset,
    points: choices.points ?? base.points,
    tiebreaks: choices.tiebreaks ?? base.tiebreaks,
    h2hRestart: choices.h2hRestart ?? base.h2hRestart,
    ...(bestOf ? { bestOf } : {}),
    ...(total ? { total } : {}),
    ...(bonus && { bonus }),
    ...(forfeitScore && { forfeitScore }),
  };
}

export const swissScoringOf = (preset: Preset): Scoring => ({
  ...PRESETS[preset],
  tiebreaks: SWISS_TIEBREAKS,
  h2hRestart: false,
});

/** Everything that ranks the teams, in order. */
export function rankingOrder({ tiebreaks }: Scoring): Tiebreak[] {
  return tiebreaks.includes("points") ? tiebreaks : ["points", ...tiebreaks];
}
