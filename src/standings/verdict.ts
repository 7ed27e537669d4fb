import { z } from "zod";

export const MAX_SCORE = 99_999;
export const MAX_SETS = 9;

const tally = z.number().min(0).max(MAX_SCORE);
const scoreSchema = z.tuple([tally, tally]);
export type Score = z.infer<typeof scoreSchema>;

/** How a game ended. Every pair of numbers reads home first. */
export const verdictSchema = z.object({
  /** `none` is a double forfeit. */
  outcome: z.enum(["home", "away", "draw", "none"]),
  /** Missing where only the winner was reported, and in forfeits. */
  score: scoreSchema.optional(),
  /** Table tennis game by game. */
  sets: z.array(scoreSchema).max(MAX_SETS).optional(),
  forfeit: z.literal(true).optional(),
});
export type Verdict = z.infer<typeof verdictSchema>;

export type Side = "home" | "away";
export type Outcome = "win" | "draw" | "loss";

export const otherSide = (side: Side): Side => (side === "home" ? "away" : "home");
const reversed = ([one, other]: Score): Score => [other, one];

export function verdictOf(score: Score): Verdict {
  const [home, away] = score;
  return { outcome: home === away ? "draw" : home > away ? "home" : "away", score };
}

export function forfeitBy(absent: Side | "both"): Verdict {
  return { outcome: absent === "both" ? "none" : otherSide(absent), forfeit: true };
}

/** Reads the verdict with this side first. Applied to a side's own report, it gives the home-first verdict. */
export function seenFrom(side: Side, verdict: Verdict): Verdict {
  if (side === "home") return verdict;
  const { outcome, score, sets } = verdict;
  return {
    ...verdict,
    outcome: outcome === "home" || outcome === "away" ? otherSide(outcome) : outcome,
    ...(score && { score: reversed(score) }),
    ...(sets && { sets: sets.map(reversed) }),
  };
}

export function outcomeFor(side: Side, { outcome }: Verdict): Outcome {
  return outcome === side ? "win" : outcome === "draw" ? "draw" : "loss";
}

/** `win` agrees with `3-1`, and `3-1` with its games: only details that both give can differ. */
export function agree(one: Verdict, other: Verdict): boolean {
  const same = (a?: unknown[], b?: unknown[]): boolean => !a || !b || a.join() === b.join();
  return (
    one.outcome === other.outcome &&
    one.forfeit === other.forfeit &&
    same(one.score, other.score) &&
    same(one.sets, other.sets)
  );
}
