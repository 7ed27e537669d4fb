import { z } from "zod";
import { itemAt } from "../src/base/lists.js";
import type { Instant } from "../src/base/time.js";
import { usesAvailability } from "../src/calendar/kinds.js";
import { carriedNumber, carriesNothing, defineAction, defineCommand, defineGameAction } from "../src/chat/command.js";
import { judgeLeague } from "../src/chat/conflicts.js";
import type { LeagueContext } from "../src/chat/context.js";
import { textOption } from "../src/chat/option.js";
import { asking, inPlace, privately, publicly, type Reply, toChannel } from "../src/chat/reply.js";
import { settleLeague } from "../src/league/changes/settle.js";
import { moveGame } from "../src/league/dates/moving-games.js";
import { acceptProposal, declineProposal, propose, timesOf } from "../src/league/dates/proposals.js";
import { matchById } from "../src/league/model/fixtures.js";
import { isMatch, MAX_PROPOSED_TIMES, type Match } from "../src/league/model/game.js";
import type { League } from "../src/league/model/league.js";
import { instant } from "../src/league/model/primitives.js";
import { refusal as leagueRefusal } from "../src/league/model/problems.js";
import { pickMatch } from "../src/league/results/find-match.js";
import { findGameInRound, findGamesToMove } from "../src/league/results/which-game.js";
import { ownTeam, roleIn, teamsOfMember } from "../src/league/roster/access.js";
import { suggestionsView } from "../src/views/chat/availability.js";
import { withFindings } from "../src/views/chat/conflicts.js";
import { declinedView, movedView, proposalView, timeForm, whichGameToMoveView } from "../src/views/chat/moves.js";
import { textIn } from "../src/views/text/index.js";
import { matchesMeant, matchOption, orGameOfThread } from "./common/games.js";
import { leagueOption } from "./common/options.js";
import { readNewStarts, requireOneStart } from "./common/when.js";

/** A side proposes the times, and an organiser who does not play in the game sets one. */
async function proposeOrMove(match: Match, times: Instant[], context: LeagueContext): Promise<Reply> {
  const { league: before, leagues, member, now, stamp } = context;
  const role = roleIn(before, match, member);
  if (role === "organiser") {
    const moved = await leagues.organise(before.id, "move", (current) =>
      moveGame(current, match.id, requireOneStart(times), "moved", stamp),
    );
    return toChannel(moved, (text) => movedView(moved, matchById(moved, match.id), text));
  }
  const { league, asking: asked } = await leagues.changeWithOutcome(before.id, (current) =>
    propose(current, match.id, role, times, stamp),
  );
  const proposed = matchById(league, match.id);
  const { proposal } = proposed;
  if (asked === "standing" || !proposal) return privately(context.text.chasing.stillStanding);
  const outcomes: League[] = [];
  for (const time of timesOf(proposal))
    outcomes.push(await settleLeague(moveGame(league, match.id, time, "agreed", stamp), now, league));
  const text = textIn(league.language);
  let message = proposalView(league, proposed, { proposal, asking: asked, outcomes }, now, text);
  for (const accepted of outcomes)
    message = withFindings(message, accepted, await judgeLeague(accepted, context, league), text);
  return publicly(message);
}

function askWhichGame(
  matches: readonly Match[],
  when: string | undefined,
  { league, now, text }: LeagueContext,
): Reply {
  const choices = matches.map((match) => ({ match, times: when ? readNewStarts(league, match, when, now) : [] }));
  if (choices.some(({ times }) => times.length > MAX_PROPOSED_TIMES))
    throw leagueRefusal("tooManyTimes", { limit: MAX_PROPOSED_TIMES });
  return privately(whichGameToMoveView(league, choices, text));
}

export const reschedule = defineCommand({
  name: "reschedule",
  access: "participant",
  description: { en: "Propose another time for your game", de: "Einen anderen Termin für dein Spiel vorschlagen" },
  options: {
    when: textOption({
      en: "One time or several: thursday 20:00; thu or fri 8pm",
      de: "Ein Termin oder mehrere: Donnerstag 20:00; Do oder Fr 20 Uhr",
    }),
    match: matchOption("play", (game) => isMatch(game) && !game.result),
    league: leagueOption,
  },
  async run({ when, match: named }, context) {
    const { league, member, now, text } = context;
    const typed = orGameOfThread(named, context);
    const matches = typed
      ? [
          pickMatch(
            league,
            matchesMeant(typed, context, teamsOfMember(league, member)[0]),
            now,
            ({ result }) => !result,
          ),
        ]
      : findGamesToMove(league, ownTeam(league, member), now);
    if (matches.length > 1) return askWhichGame(matches, when, context);
    const match = itemAt(matches, 0);
    if (when) return proposeOrMove(match, readNewStarts(league, match, when, now), context);
    // Refuses a member who may not move this game before they fill in a form.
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

/** The button under a post about a whole round, whose number it carries, or 0 under one about several. */
export const pressProposeInRound = defineAction({
  name: "propose-in",
  access: "participant",
  carries: z.tuple([carriedNumber]),
  async run([round], context) {
    const { league, member, now, text } = context;
    const team = ownTeam(league, member);
    const matches = round ? [findGameInRound(league, team, round)] : findGamesToMove(league, team, now);
    return matches.length > 1
      ? askWhichGame(matches, undefined, context)
      : asking(timeForm(league, itemAt(matches, 0), text));
  },
});

export const timeEntered = defineGameAction({
  name: "time-entered",
  access: "side-or-organiser",
  carries: carriesNothing,
  run: (_, context) =>
    proposeOrMove(
      context.match,
      readNewStarts(context.league, context.match, context.fields.when ?? "", context.now),
      context,
    ),
});

/** The time that is proposed. */
const carries = z.tuple([carriedNumber]);

export const pressSuggestion = defineGameAction({
  name: "propose-at",
  access: "side-or-organiser",
  carries: z.array(carriedNumber.pipe(instant)).min(1),
  async run(times, context) {
    if (times.some((time) => time < context.now)) throw leagueRefusal("proposalExpired");
    return proposeOrMove(context.match, times, context);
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
  async run([startsAt], { league: { id }, match, role, leagues, stamp }) {
    const league = await leagues.change(id, (current) => declineProposal(current, match.id, role, startsAt, stamp));
    return inPlace(declinedView(league, matchById(league, match.id), textIn(league.language)));
  },
});
