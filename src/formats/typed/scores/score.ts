import { Refusal } from "../../../base/refusal.js";
import { checkPossible, type GameDemands } from "../../../standings/possible.js";
import type { Scoring } from "../../../standings/scoring.js";
import { hasNotation } from "../../../standings/sports.js";
import {
  forfeitBy,
  MAX_SETS,
  type Score,
  seenFrom,
  type Verdict,
  verdictOf,
  winnerOf,
} from "../../../standings/verdict.js";
import { addUpTo, arePartsOf, fromPairs, fromSets, isLevel } from "./score-details.js";
import { fitToSport } from "./score-in-sport.js";
import { hasWord, type Pair, type Part, pairBeside, pairsIn, partsOf, plainScore } from "./score-parts.js";
import { refusal } from "./score-problems.js";
import { readRetirement } from "./tennis.js";
import { findTries, markTries } from "./tries.js";

/** `+/−` as the bot prints a forfeit, `+:-` as chess tables and Matchday's own CSV have it, or an F for one number. */
const FORFEIT = /^([-+])[-/]([-+])$|^(ff?|\d+)-(ff?|\d+)(?=$|[ (,])/;
const OUTCOMES = { win: "home", loss: "away", draw: "draw" } as const;
const OUTCOME_WORDS = ["win", "loss", "draw"] as const;
const SHOOT_OUT_WORDS = ["penalties", "shoot-out", "tie-break"] as const;

const without = (parts: readonly Part[], taken?: Part): Part[] => parts.filter((part) => part !== taken);

/** The score of normal time and overtime, with its sets or totals. */
function readPlay(parts: readonly Part[], typed: string): Verdict {
  const [first, ...rest] = pairsIn(parts);
  if (!first) throw refusal("badScore", { typed });
  if (hasWord(parts, "totals")) {
    const totals = rest.at(-1);
    if (!totals) throw refusal("badScore", { typed });
    if (rest.length === 1) return { ...verdictOf(first.score), rallies: totals.score };
  }
  const overtime = pairBeside(parts, "overtime")?.score;
  if (!overtime || !isLevel(first.score) || isLevel(overtime)) return fromPairs([first, ...rest], typed);
  // `2-2 (3-2 OT)` gives the final score, and `2-2 (1-0 OT)` the goals of overtime alone.
  const [level] = first.score;
  const final: Score = arePartsOf([first.score], overtime) ? overtime : [level + overtime[0], level + overtime[1]];
  return fromPairs([{ ...first, score: final }, ...rest.filter(({ score }) => score !== overtime)], typed);
}

function readShootOut(parts: readonly Part[], word: (typeof SHOOT_OUT_WORDS)[number], typed: string): Verdict {
  const [first, ...rest] = pairsIn(parts);
  const beside = pairBeside(parts, word);
  const wasLevel = (pair?: { score: Score }): boolean => pair !== undefined && isLevel(pair.score);
  // `4:3 i.E. (1:1)` puts the shoot-out first, and `1-1 pens (4-3)` puts its word early.
  const comesFirst = word === "penalties" && !wasLevel(first) && wasLevel(rest[0]);
  const elsewhere = wasLevel(first) ? rest.at(-1) : comesFirst ? first : undefined;
  const own = beside && beside !== first ? beside : elsewhere;
  const play = readPlay(without(parts, own), typed);
  const verdict: Verdict = { ...play, ...(own && { shootOut: own.score }) };
  if (!winnerOf(verdict) || wasLevel(own)) throw refusal("unclearShootOut", { typed });
  return verdict;
}

/** `lost 3-1` and `lost 1-3` are the same loss: the word says who won. */
function turnToOutcome(verdict: Verdict, outcome: Verdict["outcome"], typed: string): Verdict {
  const winner = winnerOf(verdict);
  if (outcome === "draw" ? verdict.outcome !== "draw" : !winner) throw refusal("wordDisagrees", { typed });
  return outcome === "draw" || outcome === winner ? verdict : seenFrom("away", verdict);
}

function withSetTiebreaks(verdict: Verdict, pairs: readonly Pair[]): Verdict {
  const setTiebreaks = verdict.sets?.map((set) => pairs.find(({ score }) => score === set)?.tiebreak ?? null);
  return setTiebreaks?.some(Boolean) ? { ...verdict, setTiebreaks } : verdict;
}

/** `2-0 (6-4 2-1 ret.)` gives the score, and `6-4 2-1 ret.` only the sets. */
function readRetired(parts: readonly Part[], named: Verdict["outcome"] | undefined, typed: string): Verdict {
  const pairs = pairsIn(parts);
  const [first, ...rest] = pairs;
  if (pairs.length > MAX_SETS) throw refusal("tooManySets", { typed, limit: MAX_SETS });
  if (!first && named && named !== "draw") return { outcome: named, retired: true };
  const givesScore = first && !named && parts.every((part) => part === first || part.group > first.group);
  const sets = (givesScore ? rest : pairs).map(({ score }) => score);
  if (!givesScore || isLevel(first.score)) return withSetTiebreaks(readRetirement(sets, named, typed), pairs);
  return withSetTiebreaks({ ...verdictOf(first.score), ...(sets.length > 0 && { sets }), retired: true }, pairs);
}

function verdictFrom(all: readonly Part[], typed: string): Verdict {
  const tries = findTries(all);
  if (hasWord(all, "tries") && !tries) throw refusal("badScore", { typed });
  const parts = without(all, tries);
  const [outcome, second] = OUTCOME_WORDS.filter((word) => hasWord(parts, word)).map((word) => OUTCOMES[word]);
  if (second) throw refusal("badScore", { typed });
  const shootOut = SHOOT_OUT_WORDS.find((word) => hasWord(parts, word));
  const overtime = hasWord(parts, "overtime") ? "overtime" : undefined;
  const decided = shootOut === "penalties" ? "shoot-out" : (shootOut ?? overtime);
  const forfeit = hasWord(parts, "forfeit");
  if (hasWord(parts, "retired")) {
    if (decided || forfeit) throw refusal("badScore", { typed });
    return readRetired(parts, outcome, typed);
  }

  let verdict: Verdict;
  if (pairsIn(parts).length) {
    const played = shootOut ? readShootOut(parts, shootOut, typed) : readPlay(parts, typed);
    verdict = { ...withSetTiebreaks(played, pairsIn(parts)), ...(tries && { tries: tries.score }) };
    if (outcome) verdict = turnToOutcome(verdict, outcome, typed);
  } else if (outcome) verdict = { outcome };
  else throw refusal(forfeit ? "unclearForfeit" : "badScore", { typed });

  if (shootOut && !winnerOf(verdict)) throw refusal("unclearShootOut", { typed });
  if (forfeit && (decided || verdict.outcome === "draw")) throw refusal("unclearForfeit", { typed });
  return { ...verdict, ...(decided && { decided }), ...(forfeit && { forfeit }) };
}

/** Sets beside a forfeit are only what it counts as, and the league has its own rule for that. */
function parseForfeit(text: string, typed: string): Verdict | undefined {
  const [marks = "", ...sides] = FORFEIT.exec(text) ?? [];
  const [isHomeAbsent, isAwayAbsent] = sides.filter(Boolean).map((side) => /^[-f]/.test(side));
  if (!isHomeAbsent && !isAwayAbsent) return undefined;
  const notes = partsOf(text.slice(marks.length), typed);
  if (notes.some((part) => "word" in part && part.word !== "forfeit")) throw refusal("unclearForfeit", { typed });
  return forfeitBy(isHomeAbsent && isAwayAbsent ? "both" : isHomeAbsent ? "home" : "away");
}

const readPlain = (text: string, typed: string): Verdict =>
  parseForfeit(text, typed) ?? verdictFrom(partsOf(text, typed), typed);

/** Reads the notation of any sport. The side that was typed first stands as home. */
export const readScore = (typed: string): Verdict => readPlain(plainScore(typed), typed);

/** As `readScore`, but refuses what is impossible in this sport. A refusal gives this sport's examples. */
export function readScoreFor(scoring: Scoring, typed: string, demands: GameDemands = {}): Verdict {
  try {
    const text = plainScore(hasNotation(scoring, "tries") ? markTries(typed) : typed, hasNotation(scoring, "halves"));
    // Typed, `-:-` is more likely a blank than a forfeit.
    if (/^[-+]+$/.test(text)) throw refusal("badScore", { typed });
    const verdict = fitToSport(readPlain(text, typed), scoring, typed, demands);
    checkPossible(verdict, scoring, demands);
    return verdict;
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, { ...error.facts, scoring }) : error;
  }
}

/** Reads the cells `home_score`, `away_score` and `sets`, as `verdictCells` writes them. */
export function readVerdictCells(home: string, away: string, details = ""): Verdict {
  const score = [home, away].map((cell) => cell.trim().replace(/^'/, "").replace(",", ".")).join(":");
  const forfeit = parseForfeit(plainScore(score), score);
  if (forfeit) return forfeit;
  // Brackets around one number are a set's tie-break, and stay.
  const notes = details
    .replace(/\((\d+)\)/g, "[$1]")
    .replace(/[()]/g, " ")
    .trim();
  const verdict = readScore(notes ? `${score} (${notes})` : score);
  // In this cell, `1-0 2-0` beside a 2-0 are its sets, though typed in brackets they would be its halves.
  const sets = pairsIn(partsOf(plainScore(notes), notes)).map((pair) => pair.score);
  const areSets =
    verdict.score && !verdict.shootOut && !verdict.retired && sets.length > 1 && addUpTo(sets, verdict.score);
  return areSets ? { ...verdict, ...fromSets(sets, notes) } : verdict;
}
