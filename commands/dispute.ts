import { z } from "zod";
import { defineAction } from "../src/chat/command.js";
import { inPlace, privately } from "../src/chat/reply.js";
import { requireSide } from "../src/league/access.js";
import { fixtureById } from "../src/league/fixtures.js";
import { shortId } from "../src/league/primitives.js";
import { dispute as flag, resultAsOf, rule } from "../src/league/results.js";
import { resultView } from "../src/views/results.js";
import { textIn } from "../src/views/text/index.js";
import { carriedNumber } from "./common/options.js";

/** The league, the game, and which of the game's results the button was made for. */
const carries = z.tuple([shortId, carriedNumber, carriedNumber]);

export const dispute = defineAction({
  name: "dispute",
  carries,
  async run([id, matchId, entry], { leagues, member, stamp, text }) {
    const league = await leagues.change(id, (current) =>
      flag(current, matchId, entry, requireSide(current, fixtureById(current, matchId).match, member), stamp),
    );
    return privately(resultView(league, fixtureById(league, matchId), text.results.disputed, text));
  },
});

export const uphold = defineAction({
  name: "uphold",
  carries,
  async run([id, matchId, entry], { leagues, stamp }) {
    const league = await leagues.manage(id, (current) =>
      rule(current, matchId, resultAsOf(fixtureById(current, matchId), entry).verdict, stamp),
    );
    const text = textIn(league.language);
    return inPlace(resultView(league, fixtureById(league, matchId), text.results.ruled, text));
  },
});
