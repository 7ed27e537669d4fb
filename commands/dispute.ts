// The buttons under a result, and under a dispute.

import { z } from "zod";
import { isSame } from "../src/base/objects.js";
import { carriedNumber, carriesNothing, defineAction, defineGameAction } from "../src/chat/command.js";
import type { LeagueContext } from "../src/chat/context.js";
import { asking, inPlace, privately, publicly, type Reply } from "../src/chat/reply.js";
import { matchById, verdictOfGame } from "../src/league/model/fixtures.js";
import type { League } from "../src/league/model/league.js";
import { shortId } from "../src/league/model/primitives.js";
import { settleDispute, upholdResult } from "../src/league/results/deciding.js";
import { addReason, requireDisputed } from "../src/league/results/evidence.js";
import { confirmResult, disputeResult } from "../src/league/results/reporting.js";
import { requireSide } from "../src/league/roster/access.js";
import { decisionView, ownDisputeView, reasonForm, rejectedView, resultView } from "../src/views/chat/results.js";
import { textIn } from "../src/views/text/index.js";

/** Which of the game's results the button was made for. */
const carries = z.tuple([carriedNumber]);

export const confirm = defineGameAction({
  name: "confirm",
  access: "side",
  carries,
  async run([entry], { league: { id }, match, leagues, member, stamp, text }) {
    const { league, effect } = await leagues.changeWithOutcome(id, (current) =>
      confirmResult(current, match.id, entry, requireSide(current, matchById(current, match.id), member), stamp),
    );
    const [confirmed, words] = [matchById(league, match.id), textIn(league.language)];
    if (effect === "confirmed" || effect === "accepted")
      return inPlace(
        resultView(league, confirmed, words.results[effect === "accepted" ? effect : "confirmedByBoth"], words),
      );
    return privately(resultView(league, confirmed, text.results[effect === "claimed" ? effect : "unchanged"], text));
  },
});

export const dispute = defineGameAction({
  name: "dispute",
  access: "side",
  carries,
  async run([entry], { league: { id }, match, role, leagues, member, stamp, text }) {
    const { league, effect } = await leagues.changeWithOutcome(id, (current) =>
      disputeResult(current, match.id, entry, requireSide(current, matchById(current, match.id), member), stamp),
    );
    if (effect === "rejected") return inPlace(rejectedView(league, match, role, textIn(league.language)));
    return privately(ownDisputeView(league, matchById(league, match.id), text.results.disputed, text));
  },
});

export const pressExplain = defineGameAction({
  name: "explain",
  access: "side",
  carries: carriesNothing,
  async run(_, { league, match, text }) {
    requireDisputed(league, match.id);
    return asking(reasonForm(league, match, text));
  },
});

export const reasonEntered = defineGameAction({
  name: "reason-entered",
  access: "side",
  carries: carriesNothing,
  async run(_, { league, match, role, fields, leagues, stamp, text }) {
    await leagues.change(league.id, (current) => addReason(current, match.id, role, fields.reason ?? "", stamp));
    return privately(text.results.reasonAdded);
  },
});

/** An edit pings nobody, so another score than before gets a message of its own. */
async function endDispute(matchId: number, decide: (league: League) => League, context: LeagueContext): Promise<Reply> {
  const league = await context.leagues.organise(context.league.id, "result", decide);
  const [match, text] = [matchById(league, matchId), textIn(league.language)];
  return isSame(verdictOfGame(match), verdictOfGame(matchById(context.league, matchId)))
    ? inPlace(resultView(league, match, text.results.decided, text))
    : publicly(decisionView(league, match, text));
}

export const uphold = defineAction({
  name: "uphold",
  access: "organiser",
  /** The game, and which of its results the button was made for. */
  carries: z.tuple([carriedNumber, carriedNumber]),
  run: ([matchId, entry], context) =>
    endDispute(matchId, (current) => upholdResult(current, matchId, entry, context.stamp), context),
});

export const settle = defineAction({
  name: "settle",
  access: "organiser",
  /** The game, and the claim. */
  carries: z.tuple([carriedNumber, shortId]),
  run: ([matchId, claimId], context) =>
    endDispute(matchId, (current) => settleDispute(current, matchId, claimId, context.stamp), context),
});
