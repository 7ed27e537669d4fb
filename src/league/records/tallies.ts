// Who scored, or won how many rubbers, in one game. The lists come with a result, and go when they no longer fit it.

import { groupBy } from "../../base/lists.js";
import { clip } from "../../base/names.js";
import { isSame } from "../../base/objects.js";
import { attempt, Refusal } from "../../base/refusal.js";
import { HOUR, type Instant } from "../../base/time.js";
import { total } from "../../standings/record.js";
import { hasNotation } from "../../standings/sports.js";
import { type Side, scoreBeforeShootOut, type Verdict } from "../../standings/verdict.js";
import { aboutMatch, appendHistory, mapGames, type Stamp, withGame } from "../model/edit.js";
import { isDisputed, matchById, namesOf, teamById, verdictOfGame } from "../model/fixtures.js";
import { type Game, isMatch, type Match, SIDES } from "../model/game.js";
import { entriesAbout } from "../model/history.js";
import type { League } from "../model/league.js";
import type { GameId } from "../model/primitives.js";
import { MAX_PLAYER_NAME_LENGTH, MAX_TALLIES, type Tally } from "../model/records.js";
import type { Season } from "../model/season.js";
import { findEarlyReport } from "../results/early-reports.js";
import { findSideNamed } from "../results/find-match.js";
import { CORRECTION_HOURS } from "../results/states.js";
import { isUnclaimed } from "../roster/teams.js";
import { isSameName, listPlayersOf, type Player, playersFitting } from "./player-names.js";
import { refusal } from "./problems.js";

/** Each change is told in the channel, and fills the history. */
const MAX_LISTS_PER_GAME = 5;

/** One side's list as it was typed. Without tallies, it removes those on record. */
export interface TypedList {
  /** A side or a team's name, where the list says whose it is. */
  of?: { side: Side } | { team: string };
  tallies: Tally[];
}

export interface GivenTallies {
  /** Missing where a score came without players. */
  lists?: readonly TypedList[];
  /** The score that came with them. */
  verdict?: Verdict;
  /** Organisers and referees have none. */
  side?: Side;
}

/** The goals of a shoot-out are nobody's, and neither are those of a forfeit. */
function scoredBy(side: Side, verdict: Verdict | undefined): number | undefined {
  return verdict && !verdict.forfeit ? scoreBeforeShootOut(verdict)?.[SIDES.indexOf(side)] : undefined;
}

/** What the list claims for the team, or for one player if that is more. */
function claimedBy(tallies: readonly Tally[]): number {
  const ofPlayers = [...groupBy(tallies, ({ name }) => name).values()].map((own) => total(own, ({ count }) => count));
  return Math.max(
    total(tallies, ({ count, isPartner }) => (isPartner ? 0 : count)),
    ...ofPlayers,
  );
}

const fitsVerdict = (tallies: readonly Tally[], side: Side, verdict: Verdict | undefined): boolean =>
  claimedBy(tallies) <= (scoredBy(side, verdict) ?? -1);

/** A list that goes with a held or a disputed claim waits until that score counts. */
export function countedTalliesOf(game: Game, side: Side): Tally[] {
  const tallies = game.tallies?.[side];
  return tallies && fitsVerdict(tallies, side, verdictOfGame(game)) ? tallies : [];
}

function withLists(match: Match, lists: Partial<Record<Side, Tally[]>>): Match {
  const [home, away] = SIDES.map((side) => lists[side] ?? match.tallies?.[side]).map((list) =>
    list?.length ? list : undefined,
  );
  const tallies = home || away ? { home, away } : undefined;
  return isSame(tallies, match.tallies) ? match : { ...match, tallies };
}

/** Removes the lists whose result was taken back, or corrected to less than they add up to. */
export function dropStaleTallies(before: League, league: League): League {
  const settled = new Set(before.games.filter(({ tallies, result }) => tallies && result));
  return mapGames(league, (game) => {
    if (!game.tallies || settled.has(game)) return game;
    if (!isMatch(game)) return { ...(game as Game), tallies: undefined };
    const { result, tallies } = game;
    const claims = result?.state === "disputed" ? Object.values(result.claims) : [];
    const verdicts = [verdictOfGame(game) ?? findEarlyReport(league, game)?.verdict, ...claims];
    const stale = SIDES.filter((side) => {
      const list = tallies[side];
      return list && !verdicts.some((verdict) => fitsVerdict(list, side, verdict));
    });
    return stale.length ? withLists(game, Object.fromEntries(stale.map((side) => [side, []]))) : game;
  });
}

/** An organiser need not name the team of a player whom only one side knows, or where only one side has scored. */
function guessSide(season: Season, match: Match, player: Player, verdict: Verdict | undefined): Side {
  const knowing = SIDES.filter((side) => playersFitting(player, listPlayersOf(season, match[side])).length > 0);
  const scoring = SIDES.filter((side) => scoredBy(side, verdict));
  const [side] = [knowing, scoring].find(({ length }) => length === 1) ?? [];
  if (!side) throw refusal("whoseTally", { name: player.name, ...namesOf(season, match) });
  return side;
}

function findOwner(season: Season, match: Match, name: string): Side {
  const side = attempt(() => findSideNamed(season, match, name));
  if (side instanceof Refusal) throw refusal("neitherTeam", { name, ...namesOf(season, match) });
  return side;
}

function sortBySide(
  season: Season,
  match: Match,
  { lists = [], verdict, side: own }: GivenTallies,
): Map<Side, Tally[]> {
  const bySide = new Map<Side, Tally[]>();
  const add = (side: Side, tallies: Tally[]): unknown => bySide.set(side, [...(bySide.get(side) ?? []), ...tallies]);
  // Two bare lists are the home side's and the away side's, as in the score.
  const areInOrder = lists.length === 2 && lists.every(({ of }) => !of);
  for (const [index, { of, tallies }] of lists.entries()) {
    const named = of && ("side" in of ? of.side : findOwner(season, match, of.team));
    const side = named ?? own ?? (areInOrder ? SIDES[index] : undefined);
    if (side) add(side, tallies);
    else if (tallies.length === 0) for (const each of SIDES) add(each, []);
    else for (const tally of tallies) add(guessSide(season, match, tally, verdict), [tally]);
  }
  return bySide;
}

function withKnownName(tally: Tally, known: readonly Player[]): Tally {
  const fitting = playersFitting(tally, known);
  const [player, another] = fitting;
  if (player && !another) return { ...tally, name: player.name, member: tally.member ?? player.member };
  if (!tally.member) {
    if (another) throw refusal("whichPlayer", { name: tally.name, names: fitting.map(({ name }) => name).join(", ") });
    return tally;
  }
  // Two members may be called the same.
  const isTaken = known.some(({ name }) => isSameName(name, tally.name));
  return isTaken
    ? { ...tally, name: `${clip(tally.name, MAX_PLAYER_NAME_LENGTH - 6)} #${tally.member.slice(-4)}` }
    : tally;
}

/** Within one list, `Kit` beside `Kit Smith` is somebody else, and a scorer who is named twice has scored twice. */
function withKnownNames(typed: readonly Tally[], known: readonly Player[]): Tally[] {
  const tallies: Tally[] = [];
  for (const given of typed) {
    const listed = tallies.filter(
      ({ name }) => isSameName(name, given.name) && !known.some((player) => player.name === name),
    );
    const tally = withKnownName(given, [...known, ...listed.slice(0, 1)]);
    const earlier = tally.of ? undefined : tallies.find(({ name, of }) => name === tally.name && !of);
    if (earlier) earlier.count += tally.count;
    else tallies.push({ ...tally });
  }
  return tallies;
}

/** A side may add a missing list at any time, but changes one only as long as it could correct a score, and no organiser's. */
function requireCorrectable(league: League, match: Match, now: Instant): void {
  const entries = entriesAbout(league, match.id);
  if (entries.some((entry) => entry.kind === "tallied" && !entry.side)) throw refusal("talliesSettled");
  const isFresh = entries.some(
    (entry) => (entry.kind === "tallied" || "verdict" in entry) && now - entry.at < CORRECTION_HOURS * HOUR,
  );
  if (!isFresh && !isDisputed(match)) throw refusal("talliesSettled");
}

/** Replaces the lists of the sides that are given. A side speaks for its opponent only if that has nobody in the server. */
export function giveTallies(league: League, matchId: GameId, given: GivenTallies, stamp: Stamp): League {
  if (!given.lists) return league;
  const match = matchById(league, matchId);
  // A bare `win` may repeat a score that is on record.
  const verdict =
    given.verdict && !given.verdict.score && !given.verdict.forfeit ? verdictOfGame(match) : given.verdict;
  if (!verdict || scoredBy("home", verdict) === undefined) throw refusal("talliesNeedScore");
  const lists = [...sortBySide(league, match, { ...given, verdict })].map(([side, typed]): [Side, Tally[]] => {
    const team = teamById(league, match[side]);
    if (given.side && given.side !== side && !isUnclaimed(team)) throw refusal("notYourTallies", { team: team.name });
    if (typed.length > MAX_TALLIES) throw refusal("tooManyTallies", { limit: MAX_TALLIES });
    const half = !hasNotation(league.scoring, "halves") && typed.find(({ count }) => !Number.isInteger(count));
    if (half) throw refusal("badTally", { typed: `${half.name} ${half.count}` });
    const tallies = withKnownNames(typed, listPlayersOf(league, team.id, matchId));
    if (!fitsVerdict(tallies, side, verdict))
      throw refusal("moreThanScored", {
        team: team.name,
        tallied: claimedBy(tallies),
        scored: scoredBy(side, verdict) ?? 0,
      });
    return [side, tallies];
  });
  const tallied = withLists(match, Object.fromEntries(lists));
  if (tallied === match) return league;
  const { side } = given;
  const replacesList = SIDES.some(
    (each) => match.tallies?.[each] && !isSame(match.tallies[each], tallied.tallies?.[each]),
  );
  if (side && replacesList) requireCorrectable(league, match, stamp.at);
  const earlier = entriesAbout(league, matchId).filter((entry) => entry.kind === "tallied" && entry.side === side);
  if (side && earlier.length >= MAX_LISTS_PER_GAME) throw refusal("talliedTooOften", { limit: MAX_LISTS_PER_GAME });
  return appendHistory(withGame(league, tallied), { ...stamp, ...aboutMatch(match), kind: "tallied", side });
}
