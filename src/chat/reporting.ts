// Enters a typed score for a game, and says who hears of it.

import { isSame } from "../base/objects.js";
import { readKeyword } from "../formats/typed/keywords.js";
import { splitOffLink } from "../formats/typed/scores/proof-link.js";
import { splitOffPlayers } from "../formats/typed/scores/tallies.js";
import { refusal as dayRefusal } from "../league/day/problems.js";
import { matchById, verdictOfGame } from "../league/model/fixtures.js";
import { type Match, SIDES } from "../league/model/game.js";
import type { League } from "../league/model/league.js";
import { refusal } from "../league/model/problems.js";
import { giveTallies } from "../league/records/tallies.js";
import { cancelGame, decideResult } from "../league/results/deciding.js";
import { findEarlyReport } from "../league/results/early-reports.js";
import { refereeResult } from "../league/results/refereeing.js";
import { type Reported, reportResult, takeBackReport } from "../league/results/reporting.js";
import { reporterRoleIn } from "../league/roster/access.js";
import { otherSide, type Side, type Verdict } from "../standings/verdict.js";
import { withLeftOvers } from "../views/chat/evidence.js";
import { lines } from "../views/chat/parts/markup.js";
import type { Message } from "../views/chat/parts/message.js";
import { tallyNotes } from "../views/chat/records.js";
import {
  decisionView,
  heldView,
  newScoreView,
  ownDisputeView,
  resultView,
  takenBackView,
  whoWonView,
} from "../views/chat/results.js";
import { scoreNotes } from "../views/chat/scoring.js";
import type { Text } from "../views/text/index.js";
import type { LeagueContext } from "./context.js";
import type { Upload } from "./option.js";
import { enterWithProof } from "./proof.js";
import { type MessageReply, privately, toChannel } from "./reply.js";
import { readReport, type TypedReport } from "./typed-report.js";
import { readDecision, readOwnReport, readsTwoWays } from "./typed-result.js";

/** Adds what the typed score had too much or too little of, and what became of the players. `verdict` is how the score was read. */
function withNotes(
  message: Message,
  league: League,
  before: Match,
  { score, lists, verdict }: TypedReport & { verdict?: Verdict },
  text: Text,
): Message {
  const match = matchById(league, before.id);
  const notes = [
    ...tallyNotes(league, before, match, !!lists, text),
    ...(verdict ? scoreNotes(league, match, score, verdict, text) : []),
  ];
  return { ...message, content: lines(message.content, ...notes) };
}

/** An organiser's word on a game, home first. */
export async function enterDecision(match: Match, typed: string, context: LeagueContext): Promise<MessageReply> {
  const { leagues, stamp } = context;
  const report = await readReport(typed, context.directory);
  const keyword = readKeyword(report.score);
  if (keyword && keyword !== "cancel" && keyword !== "postpone") throw refusal("onlySidesSayThat");
  const league = await leagues.organise(context.league.id, "result", (current) => {
    const verdict =
      keyword === "cancel" ? undefined : readDecision(current, matchById(current, match.id), report.score);
    const decided = verdict ? decideResult(current, match.id, verdict, stamp) : cancelGame(current, match.id, stamp);
    return giveTallies(decided, match.id, { lists: report.lists, verdict }, stamp);
  });
  const decided = matchById(league, match.id);
  const entered = { ...report, verdict: verdictOfGame(decided) };
  return toChannel(league, (text) => withNotes(decisionView(league, decided, text), league, match, entered, text));
}

/** A referee's word on a game, home first. */
async function enterAsReferee(match: Match, typed: string, context: LeagueContext): Promise<MessageReply> {
  const { leagues, stamp } = context;
  const report = await readReport(typed, context.directory);
  const keyword = readKeyword(report.score);
  if (keyword) throw keyword === "cancel" ? refusal("onlyOrganisersCancel") : dayRefusal("refereeGivesScore");
  const league = await leagues.change(context.league.id, (current) => {
    const verdict = readDecision(current, matchById(current, match.id), report.score);
    return giveTallies(
      refereeResult(current, match.id, verdict, stamp),
      match.id,
      { lists: report.lists, verdict },
      stamp,
    );
  });
  const decided = matchById(league, match.id);
  const entered = { ...report, verdict: verdictOfGame(decided) };
  return toChannel(league, (text) =>
    withNotes(newScoreView(league, decided, SIDES, text.day.byReferee, text), league, match, entered, text),
  );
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
  const { rest, link } = splitOffLink(typed, league);
  const { score, players } = splitOffPlayers(rest);
  if (role === "away" && score && readsTwoWays(league, match, score)) {
    const leftOver = { proof: !!(link || picture), players: !!players };
    return privately(withLeftOvers(whoWonView(league, match, score, text), leftOver, text));
  }
  return enterWithProof(match, { typed, picture }, context, (bare) => {
    if (role === "organiser") return enterDecision(match, bare, context);
    return role === "referee" ? enterAsReferee(match, bare, context) : enterAsSide(match, role, bare, context);
  });
}

/** What the report did, and whether the channel hears of it. */
function describeEffect(
  { league, effect }: Reported,
  match: Match,
  side: Side,
  hasNewTallies: boolean,
): { isPublic: boolean; write: (text: Text) => Message } {
  const held = findEarlyReport(league, match);
  if (held && effect === "held") return { isPublic: true, write: (text) => heldView(league, match, held, text) };
  if (held) return { isPublic: false, write: (text) => ({ content: text.results.stillHeld }) };
  if (effect === "recorded" || effect === "corrected" || effect === "detailed") {
    const leadIn = (text: Text): string | undefined => (effect === "recorded" ? undefined : text.results[effect]);
    return { isPublic: true, write: (text) => newScoreView(league, match, [otherSide(side)], leadIn(text), text) };
  }
  if (effect === "disputed" || effect === "claimed") {
    const lead = effect === "disputed" ? "differs" : effect;
    return { isPublic: false, write: (text) => ownDisputeView(league, match, text.results[lead], text) };
  }
  const lead = effect === "accepted" || effect === "confirmed" ? effect : hasNewTallies ? "tallied" : "unchanged";
  // A dispute was public, and so is its end. Team-mates have to see who is credited with what.
  const isPublic = effect === "accepted" || hasNewTallies;
  return { isPublic, write: (text) => resultView(league, match, text.results[lead], text) };
}

async function enterAsSide(match: Match, side: Side, typed: string, context: LeagueContext): Promise<MessageReply> {
  const { league: before, leagues, stamp } = context;
  const report = await readReport(typed, context.directory);
  if (readKeyword(report.score) === "take-back") {
    const reopened = await leagues.change(before.id, (current) =>
      giveTallies(takeBackReport(current, match.id, side, stamp), match.id, { lists: report.lists }, stamp),
    );
    return toChannel(reopened, (text) => takenBackView(reopened, match, side, text));
  }
  const verdict = readOwnReport(before, match, side, report.score);
  const reported = await leagues.changeWithOutcome(before.id, (current) => {
    // A new plan may have swapped the sides meanwhile.
    if (matchById(current, match.id).home !== match.home) throw refusal("changedMeanwhile");
    const { league, effect } = reportResult(current, match.id, { side, verdict }, stamp);
    return { league: giveTallies(league, match.id, { lists: report.lists, verdict, side }, stamp), effect };
  });
  const { league } = reported;
  const after = matchById(league, match.id);
  const { isPublic, write } = describeEffect(
    reported,
    after,
    side,
    !!report.lists && !isSame(match.tallies, after.tallies),
  );
  const writeWithNotes = (text: Text): Message => withNotes(write(text), league, match, { ...report, verdict }, text);
  return isPublic ? toChannel(league, writeWithNotes) : privately(writeWithNotes(context.text));
}
