import { z } from "zod";
import { defineAction, defineCommand } from "../src/chat/command.js";
import { required } from "../src/chat/option.js";
import { inPlace } from "../src/chat/reply.js";
import { ownTeam, roleIn, teamsOfMember } from "../src/league/access.js";
import { nextOpenGame } from "../src/league/due-game.js";
import { findMatch } from "../src/league/find-match.js";
import { fixtureById } from "../src/league/fixtures.js";
import { acceptProposal, declineProposal, moveGame, propose } from "../src/league/moving-games.js";
import { shortId } from "../src/league/primitives.js";
import { declinedView, movedView, proposalView } from "../src/views/results.js";
import { textIn } from "../src/views/text/index.js";
import { carriedNumber, leagueOption, matchOption } from "./common/options.js";
import { toChannel } from "./common/replies.js";
import { newStart, whenOption } from "./common/when.js";

export const reschedule = defineCommand({
  name: "reschedule",
  description: { en: "Propose another time for your game", de: "Einen anderen Termin für dein Spiel vorschlagen" },
  options: { when: required(whenOption), match: matchOption("play", (match) => !match.result), league: leagueOption },
  async run({ when, match: typed, league: name }, { leagues, member, now, stamp }) {
    const before = await leagues.pick(name, "play");
    const fixture = typed
      ? findMatch(before, typed, now, teamsOfMember(before, member)[0])
      : nextOpenGame(before, ownTeam(before, member), now);
    const { id } = fixture.match;
    const role = roleIn(before, fixture.match, member);
    const startsAt = newStart(before, fixture, when, now);
    const league = await leagues.change(before.id, (current) =>
      role === "organiser" ? moveGame(current, id, startsAt, stamp) : propose(current, id, role, startsAt),
    );
    const changed = fixtureById(league, id);
    return toChannel(league, (text) =>
      role === "organiser" ? movedView(league, changed, text) : proposalView(league, changed, role, startsAt, text),
    );
  },
});

/** The league, the game and the proposed time. */
const carries = z.tuple([shortId, carriedNumber, carriedNumber]);

export const accept = defineAction({
  name: "accept",
  carries,
  async run([id, matchId, startsAt], { leagues, member, stamp }) {
    const league = await leagues.change(id, (current) =>
      acceptProposal(current, matchId, roleIn(current, fixtureById(current, matchId).match, member), startsAt, stamp),
    );
    return inPlace(movedView(league, fixtureById(league, matchId), textIn(league.language)));
  },
});

export const decline = defineAction({
  name: "decline",
  carries,
  async run([id, matchId, startsAt], { leagues, member }) {
    const league = await leagues.change(id, (current) => {
      roleIn(current, fixtureById(current, matchId).match, member);
      return declineProposal(current, matchId, startsAt);
    });
    return inPlace(declinedView(league, fixtureById(league, matchId), textIn(league.language)));
  },
});
