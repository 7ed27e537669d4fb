import { z } from "zod";

export const MAX_SCORE = 99_999;
export const MAX_SETS = 9;

const tally = z.number().min(0).max(MAX_SCORE);
export const scoreSchema = z.tuple([tally, tally]);
export type Score = z.infer<typeof scoreSchema>;

/** How a game ended. Every pair of numbers reads home first. */
export const verdictSchema = z.object({
  /** Follows the score, so a level game is a `draw` even with a shoot-out: see `winnerOf`. `none` is a double forfeit. */
  outcome: z.enum(["home", "away", "draw", "none"]),
  /** Missing where only the winner was reported, and in most forfeits. */
  score: scoreSchema.optional(),
  /** Set by set. */
  sets: z.array(scoreSchema).max(MAX_SETS).optional(),
  /** For each set, the points of the tie-break that ended it. A match tie-break is a set of 1-0. */
  setTiebreaks: z.array(scoreSchema.nullable()).max(MAX_SETS).optional(),
  /** The loser gave up, so the last of the sets may be unfinished. */
  retired: z.literal(true).optional(),
  tries: scoreSchema.optional(),
  /** The totals one level below the score, where the sets are not given: rallies, or the sets of a team match. */
  rallies: scoreSchema.optional(),
  /** What followed normal time. */
  decided: z.enum(["overtime", "shoot-out", "tie-break"]).optional(),
  /** The own score of a shoot-out or tie-break. */
  shootOut: scoreSchema.optional(),
  forfeit: z.literal(true).optional(),
  /** The winner's score in a forfeit from before the length of a series was changed. */
  countsAs: tally.optional(),
});
export type Verdict = z.infer<typeof verdictSchema>;

export type Side = "home" | "away";
export type Outcome = "win" | "draw" | "loss";

/** How much of a win each outcome is, for Sonneborn-Berger and for Elo. */
export const SHARE_OF_A_WIN: Record<Outcome, number> = { win: 1, draw: 0.5, loss: 0 };

export const otherSide = (side: Side): Side => (side === "home" ? "away" : "home");
export const reversed = ([one, other]: Score): Score => [other, one];
export const leadIn = ([one, other]: Score): number => Math.abs(one - other);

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
  const { outcome, score, sets, setTiebreaks, tries, rallies, shootOut } = verdict;
  return {
    ...verdict,
    outcome: outcome === "home" || outcome === "away" ? otherSide(outcome) : outcome,
    ...(score && { score: reversed(score) }),
    ...(sets && { sets: sets.map(reversed) }),
    ...(setTiebreaks && { setTiebreaks: setTiebreaks.map((points) => points && reversed(points)) }),
    ...(tries && { tries: reversed(tries) }),
    ...(rallies && { rallies: reversed(rallies) }),
    ...(shootOut && { shootOut: reversed(shootOut) }),
  };
}

export function outcomeFor(side: Side, { outcome }: Verdict): Outcome {
  return outcome === side ? "win" : outcome === "draw" ? "draw" : "loss";
}

/** The side that goes through: a shoot-out counts. Nobody wins a draw or a double forfeit. */
export function winnerOf({ outcome, shootOut }: Verdict): Side | undefined {
  const final = outcome === "draw" && shootOut ? verdictOf(shootOut).outcome : outcome;
  return final === "home" || final === "away" ? final : undefined;
}

/** As in `2-0 (3-4 pens)`, which only the second leg of a tie can end. */
export const losesShootOutAfterWin = ({ outcome, shootOut }: Verdict): boolean =>
  !!shootOut && outcome !== "draw" && verdictOf(shootOut).outcome !== outcome;

/** Level, and nothing parted the sides afterwards. */
export const isUndecided = (verdict: Verdict): boolean => verdict.outcome === "draw" && !winnerOf(verdict);

export const wentToShootOut = ({ decided }: Verdict): boolean => decided === "shoot-out" || decided === "tie-break";

/** `3-2 SO` stood at 2-2 before its shoot-out. */
export function scoreBeforeShootOut(verdict: Verdict): Score | undefined {
  const { score } = verdict;
  return score && wentToShootOut(verdict) ? [Math.min(...score), Math.min(...score)] : score;
}

export function ralliesIn({ sets, rallies }: Verdict): Score | undefined {
  return sets?.reduce<Score>(([home, away], set) => [home + set[0], away + set[1]], [0, 0]) ?? rallies;
}

/**
 * `win` agrees with `3-1`, and `3-1` with its sets: only details that both give can differ.
 * A score without `OT` says that there was no overtime, because the points can depend on that.
 */
export function agree(one: Verdict, other: Verdict): boolean {
  const same = (a?: unknown[], b?: unknown[]): boolean => !a || !b || a.join() === b.join();
  const saysHowDecided = ({ score, decided }: Verdict): boolean => Boolean(score ?? decided);
  return (
    (winnerOf(one) ?? one.outcome) === (winnerOf(other) ?? other.outcome) &&
    one.forfeit === other.forfeit &&
    (one.decided === other.decided || !saysHowDecided(one) || !saysHowDecided(other)) &&
    same(scoreBeforeShootOut(one), scoreBeforeShootOut(other)) &&
    same(one.sets, other.sets) &&
    same(one.tries, other.tries) &&
    same(ralliesIn(one), ralliesIn(other)) &&
    same(one.shootOut, other.shootOut)
  );
}

/** Of two verdicts that agree, one with the details of both. */
export function mergeVerdicts(first: Verdict, second: Verdict): Verdict {
  const { rallies, ...merged } = first.score ? { ...second, ...first } : { ...first, ...second };
  return rallies && !merged.sets ? { ...merged, rallies } : merged;
}
