// Each row's date, result and court. They are read together, since a future date can show that a "score" is a time.
import { MAX_NAME_LENGTH } from "../../../base/limits.js";
import { clip, tidyName } from "../../../base/names.js";
import { remember } from "../../../base/objects.js";
import { Refusal } from "../../../base/refusal.js";
import { localOf } from "../../../calendar/dates.js";
import { isLikelyScore } from "../../../standings/possible.js";
import type { Scoring } from "../../../standings/scoring.js";
import { seenFrom, type Verdict } from "../../../standings/verdict.js";
import { type Fault, faultFrom } from "../problems.js";
import type { ReadOptions } from "../read-file.js";
import { type Findings, noteRow } from "../report.js";
import type { Sheet } from "../sheets/sheet.js";
import { namesAPlace } from "../sheets/words.js";
import type { GameRow } from "./game-cells.js";
import { dateReader, type When } from "./game-dates.js";
import { isNil, moveKickOffs, resultReader } from "./game-results.js";

export interface GameFacts extends When {
  line: number;
  verdict?: Verdict;
  court?: string;
  venue?: string;
  postponed?: true;
  cancelled?: true;
}

/** A footnote's mark, or the same time on another clock. */
const TIME_MARK = /(?<=\d:\d\d)(?: ?\*{1,3}| [vtu](?:\/[vtu])?| \(\d\d?:\d\d\))$/;
const SCORE_MARK = /(?<=\d) ?[*†]{1,3}$/;
/** So many goalless draws at the end of a list are rare. */
const SUSPICIOUS_NILS = 3;
/** In a sport where every score adds up to so much, none is 0:0. */
const HIGH_TOTAL = 8;
/** An earlier start is likely an afternoon's without its "pm". */
const EARLIEST_START = "08:00";

function clearNils(games: readonly GameFacts[], findings: Findings): void {
  for (const game of games.filter(({ verdict }) => isNil(verdict))) {
    game.verdict = undefined;
    noteRow(findings, "unplayedScore", game.line);
  }
}

/** In most sports a game cannot end 0:0. Where none is given, a list of nothing but high scores shows that too. */
function clearImpossibleNils(games: readonly GameFacts[], scoring: Scoring | undefined, findings: Findings): void {
  const others = games.flatMap(({ verdict }) =>
    verdict?.score && !isNil(verdict) ? [verdict.score[0] + verdict.score[1]] : [],
  );
  const isNilPossible =
    (!scoring || isLikelyScore([0, 0], scoring)) &&
    (others.length < SUSPICIOUS_NILS || others.some((total) => total < HIGH_TOTAL));
  if (!isNilPossible) clearNils(games, findings);
}

function dropMarks(rows: readonly GameRow[], findings: Findings): void {
  for (const row of rows) {
    const [time, score] = [row.time.replace(TIME_MARK, ""), row.score.replace(SCORE_MARK, "")];
    if (time !== row.time || score !== row.score) noteRow(findings, "markDropped", row.line);
    [row.time, row.score] = [time, score];
  }
}

/** Notes values that are accepted but are probably mistakes: a closing run of 0:0 results, and very early starts. */
function noteDoubts(games: readonly GameFacts[], findings: Findings): void {
  const lastNils = games.slice(games.findLastIndex(({ verdict, date }) => date || !isNil(verdict)) + 1);
  if (lastNils.length >= SUSPICIOUS_NILS) for (const { line } of lastNils) noteRow(findings, "nilCounted", line);
  for (const { line, time, instant } of games)
    if (time && time < EARLIEST_START && !instant) noteRow(findings, "earlyStart", line);
}

export function readFacts(
  { layout }: Sheet,
  rows: readonly GameRow[],
  options: ReadOptions,
  isOwnExport: boolean,
  findings: Findings,
): { facts: Map<GameRow, GameFacts>; dateFault?: Fault } {
  dropMarks(rows, findings);
  // A lone `1/2` is a draw at chess, but not beside `2/1` or in another sport.
  if (options.scoring ? options.scoring.preset !== "chess" : rows.some(({ score }) => /^(?!1\/2)\d+\/\d+$/.test(score)))
    for (const row of rows) if (row.score === "1/2") row.score = "1:2";
  const headings = [layout.first("date")?.heading, layout.first("time")?.heading].join(" ");
  const readWhen = dateReader(rows, headings, options, isOwnExport);
  const { date: day } = localOf(options.now, options.timezone);
  const isToCome = (when: When | Refusal): boolean => !(when instanceof Refusal) && (when.date ?? "") > day;
  for (const { line } of moveKickOffs(rows, (row) => isToCome(readWhen(row)))) noteRow(findings, "kickOff", line);

  const readResult = resultReader(rows, findings, options.scoring);
  const readVenue = remember((cell) => (namesAPlace(cell) ? clip(tidyName(cell), MAX_NAME_LENGTH).trim() : undefined));
  const isGapPostponed = isOwnExport && rows.some(({ date }) => date);
  const facts = new Map<GameRow, GameFacts>();
  const scoredAhead: GameFacts[] = [];
  let dateFault: Fault | undefined;
  for (const row of rows) {
    const when = readWhen(row);
    if (when instanceof Refusal) {
      dateFault ??= faultFrom(when.onLine(row.line));
      noteRow(findings, "unreadDate", row.line);
    }
    const { date, time, instant }: When = when instanceof Refusal ? {} : when;
    const { verdict, status } = readResult(row);
    const homeFirst = verdict && row.isReversed ? seenFrom("away", verdict) : verdict;
    const game: GameFacts = { line: row.line, date, time, verdict: homeFirst };
    if (instant) game.instant = instant;
    if (row.court) game.court = row.court;
    if (row.venue) game.venue = readVenue(row.venue);
    if (status === "cancelled") game.cancelled = true;
    else if (status === "postponed" || status === "abandoned" || (isGapPostponed && !row.date && !verdict))
      game.postponed = true;
    facts.set(row, game);
    if (verdict && status !== "played" && isToCome(when)) scoredAhead.push(game);
  }
  if (!isOwnExport) {
    // Programs fill future games with 0:0. But if most future games have real results, the file's dates are just wrong.
    if (2 * scoredAhead.filter(({ verdict }) => isNil(verdict)).length > scoredAhead.length)
      clearNils(scoredAhead, findings);
    clearImpossibleNils([...facts.values()], options.scoring, findings);
    noteDoubts([...facts.values()], findings);
  }
  return { facts, dateFault };
}
