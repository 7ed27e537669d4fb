import { z } from "zod";
import type { Instant } from "../src/base/time.js";
import { usesAvailability } from "../src/calendar/kinds.js";
import { carriedNumber, carriesNothing, defineAction, defineCommand, defineGameAction } from "../src/chat/command.js";
import { judgeLeague } from "../src/chat/conflicts.js";
import type { LeagueContext } from "../src/chat/context.js";
import { asking, inPlace, privately, type Reply, toChannel } from "../src/chat/reply.js";
import { settleLeague } from "../src/league/changes/settle.js";
import { acceptProposal, declineProposal, moveGame, propose } from "../src/league/dates/moving-games.js";
import { matchById } from "../src/league/model/fixtures.js";
import { isMatch, type Match } from "../src/league/model/game.js";
import { refusal as leagueRefusal } from "../src/league/model/problems.js";
import { pickMatch } from "../src/league/results/find-match.js";
import { findGameInRound, findGameToMove } from "../src/league/results/which-game.js";
import { ownTeam, roleIn, teamsOfMember } from "../src/league/roster/access.js";
import { suggestionsView } from "../src/views/chat/availability.js";
import { withFindings } from "../src/views/chat/conflicts.js";
import { declinedView, movedView, proposalView, timeForm } from "../src/views/chat/moves.js";
import { textIn } from "../src/views/text/index.js";
import { matchesMeant, matchOption, orGameOfThread } from "./common/games.js";
import { leagueOption } from "./common/options.js";
import { readNewStart, whenOption } from "./common/when.js";

/** A side proposes the time, and an organiser who does not play in the game sets it. */
async function proposeOrMove(match: Match, startsAt: Instant, context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, member, now, stamp } = context;
  const role = roleIn(before, match, member);
  if (role === "organiser") {
    const moved = await leagues.organise(before.id, "move", (current) =>
      moveGame(current, match.id, startsAt, "moved", stamp),
    );
    return toChannel(moved, (text) => movedView(moved, matchById(moved, match.id), text));
  }
  const league = await leagues.change(before.id, (current) => propose(current, match.id, role, startsAt));
  const accepted = await settleLeague(moveGame(league, match.id, startsAt, "agreed", stamp), now, league);
  const findings = await judgeLeague(accepted, context, league);
  return toChannel(league, (text) =>
    withFindings(
      proposalView(league, accepted, matchById(league, match.id), role, startsAt, now, text),
      accepted,
      findings,
      text,
    ),
  );
}

export const reschedule = defineCommand({
  name: "reschedule",
  access: "participant",
  description: { en: "Propose another time for your game", de: "Einen anderen Termin für dein Spiel vorschlagen" },
  options: {
    when: whenOption,
    match: matchOption("play", (game) => isMatch(game) && !game.result),
    league: leagueOption,
  },
  async run({ when, match: named }, context) {
    const { league, member, now, text } = context;
    const typed = orGameOfThread(named, context);
    const match = typed
      ? pickMatch(league, matchesMeant(typed, context, teamsOfMember(league, member)[0]), now, ({ result }) => !result)
      : findGameToMove(league, ownTeam(league, member), now);
    if (when) return proposeOrMove(match, readNewStart(league, match, when, now), context);
    roleIn(league, match, member);
    return usesAvailability(league)
      ? privately(suggestionsView(league, match, now, text))
      : asking(timeForm(league, match, text));
  },
});

export const pressPropose = defineGameAction({
  name: "propose",
  access: "side-or-organiser",
  carries: carriesNothing,
  run: async (_, { league, match, text }) => asking(timeForm(league, match, text)),
});

/** The button under a post about a whole round, whose number it carries. */
export const pressProposeInRound = defineAction({
  name: "propose-in",
  access: "participant",
  carries: z.tuple([carriedNumber]),
  run: async ([round], { league, member, text }) =>
    asking(timeForm(league, findGameInRound(league, ownTeam(league, member), round), text)),
});

export const timeEntered = defineGameAction({
  name: "time-entered",
  access: "side-or-organiser",
  carries: carriesNothing,
  run: (_, context) =>
    proposeOrMove(
      context.match,
      readNewStart(context.league, context.match, context.fields.when ?? "", context.now),
      context,
    ),
});

/** The time that is proposed. */
const carries = z.tuple([carriedNumber]);

export const pressSuggestion = defineGameAction({
  name: "propose-at",
  access: "side-or-organiser",
  carries,
  async run([startsAt], context) {
    if (startsAt < context.now) throw leagueRefusal("proposalExpired");
    return proposeOrMove(context.match, startsAt, context);
  },
});

export const accept = defineGameAction({
  name: "accept",
  access: "side-or-organiser",
  carries,
  async run([startsAt], { league: { id }, match, role, leagues, stamp }) {
    const league = await leagues.change(id, (current) => acceptProposal(current, match.id, role, startsAt, stamp));
    return inPlace(movedView(league, matchById(league, match.id), textIn(league.language)));
  },
});

export const decline = defineGameAction({
  name: "decline",
  access: "side-or-organiser",
  carries,
  async run([startsAt], { league: { id }, match, leagues }) {
    const league = await leagues.change(id, (current) => declineProposal(current, match.id, startsAt));
    return inPlace(declinedView(league, matchById(league, match.id), textIn(league.language)));
  },
});
