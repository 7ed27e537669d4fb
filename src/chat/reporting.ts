// Enters a typed score for a game, and says who hears of it.

import { readKeyword } from "../formats/typed/keywords.js";
import { splitOffLink } from "../formats/typed/scores/proof-link.js";
import { refusal as dayRefusal } from "../league/day/problems.js";
import { matchById } from "../league/model/fixtures.js";
import type { Match } from "../league/model/game.js";
import { SIDES } from "../league/model/game.js";
import type { GameId } from "../league/model/primitives.js";
import { refusal } from "../league/model/problems.js";
import { cancelGame, decideResult } from "../league/results/deciding.js";
import { findEarlyReport } from "../league/results/early-reports.js";
import { refereeResult } from "../league/results/refereeing.js";
import { reportResult, takeBackReport } from "../league/results/reporting.js";
import { reporterRoleIn } from "../league/roster/access.js";
import { otherSide } from "../standings/verdict.js";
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
import { readOwnReport, readResult, readsTwoWays } from "./typed-result.js";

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
