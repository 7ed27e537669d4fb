// From a typed score to the reply: which game it is about, how it reads, and who hears of it.

import { Refusal } from "../base/refusal.js";
import { readKeyword } from "../formats/typed/keywords.js";
import { attempt } from "../formats/typed/problems.js";
import { readNamedScore } from "../formats/typed/scores/named-score.js";
import { splitOffLink } from "../formats/typed/scores/proof-link.js";
import { readScoreFor } from "../formats/typed/scores/score.js";
import { refusal as scoreRefusal } from "../formats/typed/scores/score-problems.js";
import { hasStartCome } from "../league/day/outlook.js";
import { refusal as dayRefusal } from "../league/day/problems.js";
import { matchById, matchesOfTeam, opponentOf, sideOf, verdictOfGame } from "../league/model/fixtures.js";
import type { Match } from "../league/model/game.js";
import { SIDES } from "../league/model/game.js";
import type { League } from "../league/model/league.js";
import type { GameId } from "../league/model/primitives.js";
import { refusal } from "../league/model/problems.js";
import type { Team } from "../league/model/team.js";
import { sortByStart, startOf } from "../league/model/times.js";
import { cancelGame, decideResult } from "../league/results/deciding.js";
import { demandsOfGame, scoringOfGame } from "../league/results/demands.js";
import { findEarlyReport } from "../league/results/early-reports.js";
import { pickMatch, requireHomeFirst } from "../league/results/find-match.js";
import { findDutiesToReport, refereeResult } from "../league/results/refereeing.js";
import { reportResult, takeBackReport } from "../league/results/reporting.js";
import { agreesWith } from "../league/results/states.js";
import { findGameToReport, findReportToTakeBack, isFresh } from "../league/results/which-game.js";
import { organises, ownTeam, reporterRoleIn, teamsOfMember } from "../league/roster/access.js";
import { hasPlayer } from "../league/summary.js";
import { checkPossible } from "../standings/possible.js";
import { SPORTS } from "../standings/sports.js";
import { forfeitBy, otherSide, type Side, seenFrom, type Verdict } from "../standings/verdict.js";
import { withProofLeftOver } from "../views/chat/evidence.js";
import {
  decisionView,
  heldView,
  newScoreView,
  ownDisputeView,
  resultView,
  takenBackView,
  whoWonView,
} from "../views/chat/results.js";
import type { LeagueContext } from "./context.js";
import type { Upload } from "./option.js";
import { enterWithProof } from "./proof.js";
import { type MessageReply, privately, toChannel } from "./reply.js";

/** A score as a verdict that reads home first. Unless it names a team, the number of `first` comes first. */
function readResult(league: League, match: Match, first: Side, typed: string): Verdict {
  const [scoring, demands] = [scoringOfGame(league, match), demandsOfGame(match)];
  const named = readNamedScore(league, match, typed);
  if (named) checkPossible(named, scoring, demands);
  return named ?? seenFrom(first, readScoreFor(scoring, typed, demands));
}

function readOwnReport(league: League, match: Match, side: Side, typed: string): Verdict {
  const keyword = readKeyword(typed);
  if (keyword === "cancel") throw refusal("onlyOrganisersCancel");
  if (keyword === "concede" || keyword === "no-show") return forfeitBy(keyword === "concede" ? side : otherSide(side));
  const verdict = readResult(league, match, side, typed);
  if (verdict.outcome === "none") throw scoreRefusal("doubleForfeitByPlayer", { typed });
  return verdict;
}

/** Chess writes White first, and players write themselves first, so Black's 1-0 or 0-1 may be either. */
function readsTwoWays(league: League, match: Match, typed: string): boolean {
  if (
    SPORTS[league.scoring.preset].sides !== "white-black" ||
    readKeyword(typed) ||
    /\p{L}{3}/u.test(typed) ||
    readNamedScore(league, match, typed)
  )
    return false;
  const { score } = readResult(league, match, "away", typed);
  return score?.toSorted().join() === "0,1";
}

function namesSide(league: League, match: Match, typed: string): boolean {
  const named = attempt(() => readNamedScore(league, match, typed));
  return named !== undefined && !(named instanceof Refusal);
}

/** The game for an organiser's word. Its sides may be typed in either order if the score says whose it is. */
export function pickGameToDecide(
  matches: readonly Match[],
  typed: { match: string; score?: string },
  { league, now }: LeagueContext,
): Match {
  const game = pickMatch(league, matches, now);
  if (!typed.score || !namesSide(league, game, typed.score)) requireHomeFirst(league, typed.match, game);
  return game;
}

/** An organiser's word on a game, home first. */
export async function enterDecision(
  matchId: GameId,
  typed: string,
  { league: { id }, leagues, stamp }: LeagueContext,
): Promise<MessageReply> {
  const keyword = readKeyword(typed);
  if (keyword && keyword !== "cancel" && keyword !== "postpone") throw refusal("onlySidesSayThat");
  const league = await leagues.organise(id, "result", (current) => {
    if (keyword === "cancel") return cancelGame(current, matchId, stamp);
    return decideResult(current, matchId, readResult(current, matchById(current, matchId), "home", typed), stamp);
  });
  return toChannel(league, (text) => decisionView(league, matchById(league, matchId), text));
}

/** A referee's word on a game, home first. */
async function enterAsReferee(
  matchId: GameId,
  typed: string,
  { league: { id }, leagues, stamp }: LeagueContext,
): Promise<MessageReply> {
  const keyword = readKeyword(typed);
  if (keyword) throw keyword === "cancel" ? refusal("onlyOrganisersCancel") : dayRefusal("refereeGivesScore");
  const league = await leagues.change(id, (current) =>
    refereeResult(current, matchId, readResult(current, matchById(current, matchId), "home", typed), stamp),
  );
  return toChannel(league, (text) => newScoreView(league, matchById(league, matchId), SIDES, text.day.byReferee, text));
}

/** Enters a score for a game that is certain, in whichever role the member has in it. */
export async function enterScore(
  match: Match,
  typed: string,
  context: LeagueContext,
  picture?: Upload,
): Promise<MessageReply> {
  const { league, member, text } = context;
  const role = reporterRoleIn(league, match, member);
  const { rest: score, link } = splitOffLink(typed, league);
  if (role === "away" && score && readsTwoWays(league, match, score))
    return privately(withProofLeftOver(whoWonView(league, match, score, text), !!(link || picture), text));
  return enterWithProof(match, { typed, picture }, context, (bare) => enterBareScore(match, bare, context));
}

async function enterBareScore(match: Match, typed: string, context: LeagueContext): Promise<MessageReply> {
  const { league: before, leagues, member, stamp, text } = context;
  const side = reporterRoleIn(before, match, member);
  if (side === "organiser") return enterDecision(match.id, typed, context);
  if (side === "referee") return enterAsReferee(match.id, typed, context);
  if (readKeyword(typed) === "take-back") {
    const reopened = await leagues.change(before.id, (current) => takeBackReport(current, match.id, side, stamp));
    return toChannel(reopened, (words) => takenBackView(reopened, match, side, words));
  }
  const verdict = readOwnReport(before, match, side, typed);
  const { league, effect } = await leagues.changeWithOutcome(before.id, (current) => {
    // A new plan may have swapped the sides meanwhile.
    if (matchById(current, match.id).home !== match.home) throw refusal("changedMeanwhile");
    return reportResult(current, match.id, { side, verdict }, stamp);
  });
  const reported = matchById(league, match.id);
  const held = findEarlyReport(league, reported);
  if (held)
    return effect === "held"
      ? toChannel(league, (words) => heldView(league, reported, held, words))
      : privately(text.results.stillHeld);
  if (effect === "recorded" || effect === "corrected" || effect === "detailed") {
    return toChannel(league, (words) =>
      newScoreView(
        league,
        reported,
        [otherSide(side)],
        effect === "recorded" ? undefined : words.results[effect],
        words,
      ),
    );
  }
  // The dispute was public, and so is its end.
  if (effect === "accepted")
    return toChannel(league, (words) => resultView(league, reported, words.results.accepted, words));
  if (effect === "disputed" || effect === "claimed")
    return privately(ownDisputeView(league, reported, text.results[effect === "disputed" ? "differs" : effect], text));
  return privately(resultView(league, reported, text.results[effect === "confirmed" ? effect : "unchanged"], text));
}

export interface GameChoice {
  league: League;
  match: Match;
}

/** The member's games in a season that has just ended, whose results are still fresh. */
async function findLastSeasonsGames(
  opponents: readonly string[] | undefined,
  { league, leagues, member, now }: LeagueContext,
): Promise<GameChoice[]> {
  const finished = (await leagues.list()).find(
    (other) =>
      other.id !== league.id &&
      !other.draft &&
      hasPlayer(other, member) &&
      (other.id === league.previousId || (other.state === "finished" && other.channelId === league.channelId)),
  );
  const last = finished && (await leagues.byId(finished.id));
  if (!last || last.status === "ended") return [];
  return teamsOfMember(last, member).flatMap((team) =>
    matchesOfTeam(last, team.id)
      .filter((match) => {
        const opponent = opponentOf(last, match, team.id).name;
        const isUnsettled = match.result ? isFresh(last, match, now) && match.result.state !== "decided" : true;
        return isUnsettled && (!opponents || opponents.includes(opponent));
      })
      .slice(-2)
      .map((match) => ({ league: last, match })),
  );
}

/** The games that a player's report may be about. Where it is certain, that is one, and `isCertain` says so. */
export async function findGamesMeant(
  team: Team,
  { typed, named, isLeagueSettled }: { typed?: string; named?: Match[]; isLeagueSettled: boolean },
  context: LeagueContext,
): Promise<{ choices: GameChoice[]; isCertain: boolean }> {
  const { league, now } = context;
  if (typed && readKeyword(typed) === "take-back")
    return { choices: [{ league, match: findReportToTakeBack(league, team, named, now) }], isCertain: true };
  const fits = (match: Match, side: Side): boolean => {
    const known = verdictOfGame(match) ?? findEarlyReport(league, match)?.verdict;
    try {
      return !!known && (typed === undefined || agreesWith(known, side, readOwnReport(league, match, side, typed)));
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  };
  const meant = findGameToReport(league, { team, named, fits, now });
  const games = "certain" in meant ? [meant.certain] : meant.choices;
  // A score that names the opponent is about none of the other games.
  const naming = typed ? games.filter((match) => namesSide(league, match, typed)) : [];
  const own = (naming.length > 0 ? naming : games).map((match) => ({ league, match }));
  // What is no score is refused before anybody is asked anything.
  const refusals = own.map(({ match }) =>
    attempt(() => typed && readOwnReport(league, match, sideOf(match, team.id) ?? "home", typed)),
  );
  const [firstRefusal] = refusals;
  if (refusals.every((read) => read instanceof Refusal && read.code !== "winnerNeeded") && firstRefusal)
    throw firstRefusal;
  const opponents = named?.map((match) => opponentOf(league, match, team.id).name);
  const isUnderWay = "certain" in meant && (meant.certain.result || startOf(league, meant.certain) <= now);
  const earlier = isLeagueSettled || isUnderWay ? [] : await findLastSeasonsGames(opponents, context);
  const isSingledOut =
    games.length > 1 && naming.length === 1 && naming.every((match) => !match.result && startOf(league, match) <= now);
  return { choices: [...earlier, ...own], isCertain: ("certain" in meant || isSingledOut) && earlier.length === 0 };
}

/** As `findGamesMeant`, for a member who has named no game, and who may be a player, a referee or both. */
export async function findOwnGamesMeant(
  clues: { typed?: string; isLeagueSettled: boolean },
  context: LeagueContext,
): Promise<{ choices: GameChoice[]; isCertain: boolean }> {
  const { league, member, now } = context;
  const { due, near } = league.referees ? findDutiesToReport(league, member, now) : { due: [], near: [] };
  const asChoices = (matches: Match[]): GameChoice[] =>
    sortByStart(league, matches).map((match) => ({ league, match }));
  // A score that names a team is about that team's game.
  const named = [...due, ...near].filter((match) => clues.typed && namesSide(league, match, clues.typed));
  if (teamsOfMember(league, member).length === 0 && due.length + near.length > 0) {
    const meant = named.length ? named : due.length ? due : near;
    return { choices: asChoices(meant), isCertain: meant.length === 1 && !meant[0]?.result };
  }
  if (teamsOfMember(league, member).length === 0 && !organises(member, league)) throw dayRefusal("noDutyLeft");
  const team = ownTeam(league, member);
  if (due.length === 0 || (clues.typed && readKeyword(clues.typed))) return findGamesMeant(team, clues, context);
  const own = matchesOfTeam(league, team.id).filter((match) =>
    match.result
      ? match.result.state !== "confirmed" && match.result.state !== "decided" && isFresh(league, match, now)
      : hasStartCome(league, match, now),
  );
  const latest = sortByStart(league, own).slice(-2);
  return { choices: asChoices([...latest, ...due]), isCertain: latest.length + due.length === 1 };
}
