// What a row's score and status say together.

import { nameKey } from "../../../base/names.js";
import { attempt, onLine, Refusal } from "../../../base/refusal.js";
import type { Scoring } from "../../../standings/scoring.js";
import { hasNotation } from "../../../standings/sports.js";
import { forfeitBy, MAX_SCORE, type Verdict, verdictOf } from "../../../standings/verdict.js";
import { readScore, readVerdictCells } from "../../typed/scores/score.js";
import { readInSport } from "../../typed/scores/score-in-sport.js";
import { RETIRED } from "../../typed/scores/score-parts.js";
import { hasBracketBeyondTries, markTries } from "../../typed/scores/tries.js";
import { findUnusedPairs } from "../../typed/scores/unused-parts.js";
import { refusal } from "../problems.js";
import { type Findings, noteRow } from "../report.js";
import { isScore, isTime } from "../sheets/cells.js";
import {
  absentSide,
  type GameStatus,
  lacksValue,
  NOTHING,
  PLAYOFF_MARK,
  SCORE_NOTE,
  statusNamed,
} from "../sheets/words.js";
import type { GameRow } from "./game-cells.js";

interface GameResult {
  verdict?: Verdict;
  status?: GameStatus;
}

/** What a spreadsheet makes of `3-1` or `3:1`. */
const LOOKS_LIKE_DATE =
  /^\d\d?[-. ]+(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])|^[a-zä]{3}[-. ]+\d\d$|^\d+([-./])\d+\1\d+$|^\d+:\d\d:\d\d/i;
const STRONGEST_FIRST: GameStatus[] = ["cancelled", "abandoned", "postponed", "running", "played", "open"];
/** Beside single-digit scores such as `3:1`, a `19:45` must be a time. */
const LOW_SCORE = /^\d ?: ?\d(?!\d)/;

const SAYS_RETIRED = new RegExp(String.raw`\b${RETIRED}\b`, "i");

export const isNil = (verdict?: Verdict): boolean => verdict?.score?.join() === "0,0" && !verdict.decided;

/**
 * Many lists show the kick-off where the score will stand. In handball `19:25` is a score, so the other cells decide. A
 * game that is yet to come has no score in any sport.
 */
export function moveKickOffs(rows: readonly GameRow[], isToCome: (row: GameRow) => boolean): GameRow[] {
  const clocks = rows.filter(({ score }) => isTime(score));
  const scores = rows.map(({ score }) => score).filter((score) => isScore(score) && !isTime(score));
  const areScoresUnlike = scores.length > 0 && scores.every((score) => LOW_SCORE.test(score) || !/^\d+ ?:/.test(score));
  // A spreadsheet shows 3:1 as 03:01, and then 10:0 as 10:00.
  const hasPaddedScores = scores.some((score) => /^\d\d?:0\d$/.test(score));
  const isClock = ({ score }: GameRow): boolean => /^0|:0|[a-z]/i.test(score) && !hasPaddedScores;
  const areAllClocks = scores.length === 0 && clocks.some(isClock);
  const moved = clocks.filter((row) => areScoresUnlike || areAllClocks || isClock(row) || isToCome(row));
  for (const row of moved) [row.time, row.score] = [row.time || row.score, ""];
  return moved;
}

/** Most scores are two plain numbers, which can skip the slower reader of score notations. */
function readPair(home: string, away: string, details: string): Verdict {
  const isPlain = !details && /^\d{1,4}:\d{1,4}$/.test(`${home}:${away}`);
  return isPlain ? verdictOf([Number(home), Number(away)]) : readVerdictCells(home, away, details);
}

function readScoreCells({ homeScore, awayScore, score }: GameRow, details: string): Verdict | undefined {
  const sides = [homeScore, awayScore];
  const blanks = sides.filter(lacksValue).length;
  const isForfeit = sides.includes("+") || (sides.join() === "-,-" && /^(forfeit|kampflos)/i.test(details));
  if (isForfeit || blanks === 0) return readPair(homeScore, awayScore, details);
  if (blanks === 1) throw refusal("halfScore");
  if (lacksValue(score) && !/^(forfeit|kampflos)/i.test(details)) return undefined;
  const absent = absentSide(score);
  if (absent) return forfeitBy(absent);
  if (LOOKS_LIKE_DATE.test(score)) throw refusal("scoreAsDate", { typed: score });
  const [, home, away] = /^(\d+) ?[-:–] ?(\d+)$/.exec(score) ?? [];
  if (home && away) return readPair(home, away, details);
  return readScore(details && /\d/.test(score) ? `${score} (${details})` : score);
}

function readWinner({ winner, home, away }: GameRow): Verdict["outcome"] | undefined {
  const key = nameKey(winner);
  if (NOTHING.test(winner)) return undefined;
  if (key === nameKey(home) || key === nameKey(away)) return key === nameKey(home) ? "home" : "away";
  if (/^(home|heim|h|1|white)(.team)?$/.test(key)) return "home";
  if (/^(away|gast|a|2|black)(.team)?$/.test(key)) return "away";
  if (/^(draw|tied?|d|x|remis|unentschieden)$/.test(key)) return "draw";
  throw refusal("unclearWinner", { typed: winner });
}

/** The winner's column stands in for a score, or says who went through after a level one. */
function addWinner(verdict: Verdict | undefined, row: GameRow): Verdict | undefined {
  const outcome = verdict ? attempt(() => readWinner(row)) : readWinner(row);
  if (!outcome || outcome instanceof Refusal) return verdict;
  if (!verdict) return { outcome };
  if (verdict.outcome !== outcome && verdict.outcome !== "draw") throw refusal("unclearWinner", { typed: row.winner });
  return verdict;
}

type Reading = GameResult & { doubt?: "unreadCell" | "unplayedScore" | "partDropped" };

function readResult(row: GameRow): Reading {
  const sets = row.sets.replace(PLAYOFF_MARK, "");
  const words = [...row.statuses, row.score, row.homeScore, sets, row.date, row.time];
  const named = words.map((cell) => (/^[\d :.-]*$/.test(cell) ? undefined : statusNamed(cell)));
  const status = STRONGEST_FIRST.find((strongest) => named.includes(strongest));
  const notes = row.statuses.flatMap((cell) => SCORE_NOTE.exec(cell)?.[1] ?? []);
  const details = [lacksValue(sets) ? "" : sets, ...notes].join(" ").trim();
  if (/\d/.test(row.score) && status && status !== "played" && statusNamed(row.score))
    return { status, doubt: "unplayedScore" };

  const detailed = attempt(() => readScoreCells(row, details));
  const isUnread =
    detailed instanceof Refusal && /badScore|scoreTooHigh|tooManySets|unclearForfeit/.test(detailed.code);
  if (detailed instanceof Refusal && !isUnread) throw detailed;
  const verdict = addWinner(detailed instanceof Refusal ? readScoreCells(row, "") : detailed, row);
  if (!verdict) return { status };
  // A game that was put off, or still marked as open, may since have got its score.
  const isUnplayed =
    /cancelled|abandoned|running/.test(status ?? "") || (status && status !== "played" && isNil(verdict));
  if (isUnplayed && !verdict.forfeit) return { status, doubt: "unplayedScore" };
  return { verdict, status: status === "played" ? status : undefined, ...(isUnread && { doubt: "unreadCell" }) };
}

/** A side whose cell is empty has scored no try. */
function addTries(verdict: Verdict, { homeTries, awayTries }: GameRow): Verdict | undefined {
  if (lacksValue(homeTries) && lacksValue(awayTries)) return verdict;
  const [home = 0, away = 0] = [homeTries, awayTries].map((cell) => (lacksValue(cell) ? 0 : Number(cell)));
  const areCounts = [home, away].every((count) => Number.isInteger(count) && count >= 0 && count <= MAX_SCORE);
  return areCounts ? { ...verdict, tries: [home, away] } : undefined;
}

/** The sets of a retirement do not say who won, so the winner's column does. */
function withWinnerOfRetirement(row: GameRow): string {
  const winner = SAYS_RETIRED.test(row.score) && readWinner(row);
  return winner ? `${winner === "home" ? "won" : "lost"} ${row.score}` : row.score;
}

function readResultInSport(row: GameRow, scoring: Scoring | undefined, areBracketsTries: boolean): Reading {
  const score = areBracketsTries ? markTries(row.score) : withWinnerOfRetirement(row);
  const read = readResult({ ...row, score });
  if (!read.verdict) return read;
  const withTries = addTries(read.verdict, row);
  const verdict = scoring ? readInSport(withTries ?? read.verdict, scoring) : read.verdict;
  const dropsPart = /\d\D+\d+\D+\d/.test(score) && findUnusedPairs(score, verdict).length > 0;
  return { ...read, verdict, doubt: read.doubt ?? (!withTries ? "unreadCell" : dropsPart ? "partDropped" : undefined) };
}

/** Rows with the same cells are read only once, which spares most of the work on a long file. */
export function resultReader(
  rows: readonly GameRow[],
  findings: Findings,
  scoring?: Scoring,
): (row: GameRow) => GameResult {
  const areBracketsTries =
    !!scoring && hasNotation(scoring, "tries") && !rows.some(({ score }) => hasBracketBeyondTries(score));
  const known = new Map<string, Reading>();
  const unlessNumeric = (cell: string): string => (/\d/.test(cell) ? "" : cell);
  return (row) => {
    const { homeScore, awayScore, score, sets, homeTries, awayTries, statuses, winner } = row;
    const [date, time] = [unlessNumeric(row.date), unlessNumeric(row.time)];
    const key = [
      homeScore,
      awayScore,
      score,
      sets,
      homeTries,
      awayTries,
      date,
      time,
      winner && row.line,
      ...statuses,
    ].join("\n");
    const read =
      known.get(key) ?? onLine(row.line, () => readResultInSport({ ...row, date, time }, scoring, areBracketsTries));
    known.set(key, read);
    if (read.doubt) noteRow(findings, read.doubt, row.line);
    return { verdict: read.verdict, status: read.status };
  };
}
