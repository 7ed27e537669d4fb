import { z } from "zod";
import { carriedNumber, defineAction, defineGameAction } from "../src/chat/command.js";
import { inPlace, privately } from "../src/chat/reply.js";
import { matchById } from "../src/league/model/fixtures.js";
import { upholdResult } from "../src/league/results/deciding.js";
import { disputeResult } from "../src/league/results/reporting.js";
import { requireSide } from "../src/league/roster/access.js";
import { resultView } from "../src/views/chat/results.js";
import { textIn } from "../src/views/text/index.js";

export const dispute = defineGameAction({
  name: "dispute",
  access: "side",
  /** Which of the game's results the button was made for. */
  carries: z.tuple([carriedNumber]),
  async run([entry], { league: { id }, match, leagues, member, stamp, text }) {
    const { league } = await leagues.changeWithOutcome(id, (current) =>
      disputeResult(current, match.id, entry, requireSide(current, matchById(current, match.id), member), stamp),
    );
    return privately(resultView(league, matchById(league, match.id), text.results.disputed, text));
  },
});

export const uphold = defineAction({
  name: "uphold",
  access: "organiser",
  /** The game, and which of its results the button was made for. */
  carries: z.tuple([carriedNumber, carriedNumber]),
  async run([matchId, entry], { league: { id }, leagues, stamp }) {
    const league = await leagues.organise(id, "result", (current) => upholdResult(current, matchId, entry, stamp));
    const text = textIn(league.language);
    return inPlace(resultView(league, matchById(league, matchId), text.results.decided, text));
  },
});
