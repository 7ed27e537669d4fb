// What the league's scoring makes of the results.

import { isSame } from "../../base/objects.js";
import { listUnfinishedSets } from "../../formats/typed/scores/score-in-sport.js";
import { findUnusedPairs } from "../../formats/typed/scores/unused-parts.js";
import { isDisputed, verdictOfGame } from "../../league/model/fixtures.js";
import type { Match } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import { findMisfits } from "../../league/results/demands.js";
import { POINTS_FOR_A_TRY } from "../../standings/possible.js";
import { agree, type Score, type Verdict } from "../../standings/verdict.js";
import { seasonScoringText } from "../describe/ties.js";
import type { Text } from "../text/index.js";
import { gameName } from "./parts/game.js";
import { fitting, lines, small, titled } from "./parts/markup.js";

const MISFITS_LENGTH = 800;

export function scoringView(league: League, text: Text): string {
  const misfits = findMisfits(league).map((match) => gameName(league, match));
  return lines(
    titled(league, seasonScoringText(league, text)),
    misfits.length > 0 && `⚠️ ${text.standings.misfits(fitting(misfits, MISFITS_LENGTH, ", ", text.common.more))}`,
  );
}

/** What a typed score has too much or too little of. `read` is what was made of it. */
export function scoreNotes({ scoring }: Season, match: Match, typed: string, read: Verdict, text: Text): string[] {
  const list = (pairs: Score[]): string => pairs.map((pair) => pair.join("–")).join(", ");
  const known = verdictOfGame(match);
  const counted = known && !isDisputed(match) && agree(known, read) ? known : read;
  const [unused, unfinished] = [findUnusedPairs(typed, read), listUnfinishedSets(read, scoring)];
  const notAdded = findUnusedPairs(typed, counted).filter((pair) => !unused.some((other) => isSame(pair, other)));
  const { score = [0], tries, forfeit } = counted;
  const mayHaveBonus = !!scoring.bonus && Math.max(...score) >= POINTS_FOR_A_TRY * scoring.bonus.tries;
  return [
    unused.length > 0 && text.results.unusedParts(list(unused)),
    notAdded.length > 0 && text.results.partsNotAdded(list(notAdded)),
    unfinished.length > 0 && text.results.unfinishedSets(list(unfinished)),
    mayHaveBonus && !tries && !read.tries && !forfeit && !match.tie && text.results.noTries,
  ].flatMap((note) => (note ? [small(note)] : []));
}
