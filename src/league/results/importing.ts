// Many results at once: which game each row of a file is about, and entering them in one change.

import { groupBy, itemAt, minBy } from "../../base/lists.js";
import { nameKey, namesFitting, nearEnough } from "../../base/names.js";
import { remember } from "../../base/objects.js";
import { Refusal } from "../../base/refusal.js";
import type { Instant } from "../../base/time.js";
import type { LocalDate } from "../../calendar/calendar.js";
import { localOf } from "../../calendar/dates.js";
import { pairKey } from "../../schedule/plan.js";
import { agree, seenFrom, type Verdict } from "../../standings/verdict.js";
import { digestOf, newId, type Stamp, withNotice } from "../model/edit.js";
import { matchesOf, verdictOfGame } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { ListedResult, PreviewOf } from "../model/preview.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { dateOf, isPostponed, playingDateOf, startOf } from "../model/times.js";
import { awaitsChampion, markClosedAsRecapped } from "../posting/wrap-up.js";
import { decideResults } from "./deciding.js";
import { checkVerdict, requireCancellable } from "./demands.js";

/** A file's row that has a result, or says that its game was cancelled. */
export interface ResultRow {
  line?: number;
  home: string;
  away: string;
  verdict?: Verdict;
  date?: LocalDate;
  round?: number;
  isPlayoff?: boolean;
}

export interface FittedRow {
  match: Match;
  /** Home first, as the league has the game. */
  verdict?: Verdict;
  /** Whether the row names the guest first. */
  isReversed: boolean;
}

export interface ResultList {
  fresh: FittedRow[];
  /** These games have another result. */
  differing: FittedRow[];
  /** How many rows say what the league has already. */
  known: number;
  /** Why each of the other rows cannot be entered. */
  misfits: Refusal[];
}

/** Guessing at a misspelt name is slow, and nobody reads more guesses than this. */
const MAX_GUESSES = 40;

function teamFinder({ teams }: Season): (typed: string) => TeamId {
  const names = teams.map(({ name }) => name);
  const byName = new Map(teams.map(({ id, name }) => [nameKey(name), id]));
  let guesses = 0;
  const find = remember((typed): TeamId | Refusal => {
    const known = byName.get(nameKey(typed));
    if (known) return known;
    const [only, another] = namesFitting(typed, names);
    if (only !== undefined && another === undefined) return itemAt(teams, only).id;
    return refusal("unknownTeam", {
      name: typed,
      nearest: guesses++ < MAX_GUESSES ? nearEnough(typed, names) : undefined,
    });
  });
  return (typed) => {
    const found = find(typed);
    if (found instanceof Refusal) throw found;
    return found;
  };
}

function saysTheSame({ match, verdict }: FittedRow): boolean {
  const known = verdictOfGame(match);
  if (!verdict) return match.result?.state === "cancelled";
  // Tries bring points, so a row that adds them is news.
  return !!known && agree(known, verdict) && (!verdict.tries || !!known.tries);
}

/** Of a pair's meetings: the one on the row's date, in its round, with its host, and then the one that waits for a result. */
function fitRow(
  season: Season,
  row: ResultRow,
  host: TeamId,
  meetings: Match[],
  taken: Set<Match>,
  now: Instant,
): FittedRow {
  const ofItsKind = meetings.filter((match) => !row.isPlayoff || match.tie);
  // A game after midnight may be listed under either date.
  const isOnItsDate = (match: Match): boolean =>
    !!row.date && [dateOf(season, match), playingDateOf(season, match)].includes(row.date);
  const isNamed = (match: Match): boolean => isOnItsDate(match) || row.round === match.round;
  // The return game is another game, so the sides are turned round only where the row can mean no other.
  const canBeReversed = (match: Match): boolean =>
    isNamed(match) || !ofItsKind.some((other) => other.home === host && other.stage === match.stage);
  const options = ofItsKind
    .filter((match) => !taken.has(match) && (match.home === host || canBeReversed(match)))
    .map((match): FittedRow => {
      const isReversed = match.home !== host;
      return { match, isReversed, verdict: row.verdict && seenFrom(isReversed ? "away" : "home", row.verdict) };
    });
  const best = minBy(options, (option) => {
    const { match, isReversed } = option;
    const isDue = !match.result && startOf(season, match) <= now;
    const byResult = saysTheSame(option) ? 0 : isDue ? 1 : match.result ? 2 : 3;
    return (
      32 * Number(!isOnItsDate(match)) +
      16 * Number(row.round !== match.round) +
      4 * Number(isReversed && (!match.tie || !!match.tie.leg)) +
      byResult
    );
  });
  const sides = { home: row.home, away: row.away };
  if (!best) throw refusal(ofItsKind.length ? "gameListedBefore" : "noSuchGame", sides);
  if (!best.verdict) requireCancellable(best.match);
  else if (!saysTheSame(best)) checkVerdict(season, best.match, best.verdict);
  return best;
}

export function listGameDays(season: Season): LocalDate[] {
  const starts = new Set(season.games.flatMap((game) => (isPostponed(game) ? [] : startOf(season, game))));
  return [...new Set([...starts].map((start) => localOf(start, season.calendar.timezone).date))];
}

export function listResults(season: Season, rows: readonly ResultRow[], now: Instant): ResultList {
  const findTeamId = teamFinder(season);
  const meetings = groupBy(matchesOf(season), pairKey);
  const taken = new Set<Match>();
  const list: ResultList = { fresh: [], differing: [], known: 0, misfits: [] };
  for (const row of rows) {
    try {
      const [home, away] = [findTeamId(row.home), findTeamId(row.away)];
      const fitted = fitRow(season, row, home, meetings.get(pairKey({ home, away })) ?? [], taken, now);
      taken.add(fitted.match);
      // An export holds the score that counts meanwhile, so a row that repeats it settles no dispute.
      if (saysTheSame(fitted)) list.known++;
      else (fitted.match.result ? list.differing : list.fresh).push(fitted);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      list.misfits.push(row.line ? error.onLine(row.line) : error);
    }
  }
  return list;
}

/** A result that has come in since would be overwritten unseen. */
export function basisOfResults(league: League, results: readonly ListedResult[]): string {
  const ids = new Set(results.map(({ match }) => match));
  const games = league.games.filter(({ id }) => ids.has(id));
  return digestOf([league.scoring, games.map(({ id, home, away, result }) => [id, home, away, result?.entry])]);
}

export function previewResults(league: League, { fresh, differing }: ResultList): PreviewOf<"results"> {
  const results = [...fresh, ...differing].map(({ match, verdict }) => ({ match: match.id, verdict }));
  return { kind: "results", id: newId(), basis: basisOfResults(league, results), results };
}

/** Enters them as the organiser's decisions. One post tells of them all, and at the season's end that is the champion's. */
export function enterResults(league: League, results: readonly ListedResult[], stamp: Stamp): League {
  const entered = decideResults(league, results, stamp);
  if (results.length === 0 || awaitsChampion(entered)) return entered;
  const games = results.map(({ match }) => match);
  return withNotice(markClosedAsRecapped(entered), { kind: "results-entered", games });
}
