import { z } from "zod";
import { carriedNumber, defineAction, defineCommand } from "../../src/chat/command.js";
import { required } from "../../src/chat/option.js";
import { inPlace, publicly } from "../../src/chat/reply.js";
import { shortId } from "../../src/league/model/primitives.js";
import { setPlayoffs } from "../../src/league/stages/playoffs.js";
import { answerQuestion } from "../../src/league/stages/questions.js";
import { titled } from "../../src/views/chat/parts/markup.js";
import { playoffsView } from "../../src/views/chat/playoffs.js";
import { bracketIllustrations } from "../../src/views/describe/illustrations.js";
import { textIn } from "../../src/views/text/index.js";
import { leagueOption, playoffsOption } from "../common/options.js";
import { illustrate } from "../common/replies.js";

export const playoffs = defineCommand({
  name: "league playoffs",
  access: "organiser",
  description: { en: "Add, change or remove play-offs", de: "Play-offs ergänzen, ändern oder entfernen" },
  options: { teams: required(playoffsOption), league: leagueOption },
  async run({ teams }, context) {
    const { leagues, now } = context;
    const league = await leagues.organise(context.league.id, "playoffs", (current) => setPlayoffs(current, teams, now));
    const text = textIn(league.language);
    return publicly(await illustrate(playoffsView(league, text), bracketIllustrations(league, text), text, context));
  },
});

export const answerPlayoffQuestion = defineAction({
  name: "playoff-answer",
  access: "organiser",
  /** The question, and the answer or the team that is to rank first. */
  carries: z.tuple([shortId, z.union([z.enum(["draw", "reseed", "keep"]), carriedNumber])]),
  async run([questionId, chosen], { league: { id }, leagues, stamp, random }) {
    const answer = typeof chosen === "number" ? { kind: "ahead" as const, team: chosen } : { kind: chosen };
    const league = await leagues.organise(id, "playoffs", (current) =>
      answerQuestion(current, questionId, answer, stamp, random),
    );
    const text = textIn(league.language);
    return inPlace({ ...playoffsView(league, text), content: titled(league, text.stages.answered[answer.kind]) });
  },
});
