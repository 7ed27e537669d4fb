import { z } from "zod";
import type { Language } from "../../src/base/language.js";
import { carriedNumber, defineAction, defineCommand } from "../../src/chat/command.js";
import { choiceOption, integerOption, switchOption, textOption } from "../../src/chat/option.js";
import { inPlace, publicly } from "../../src/chat/reply.js";
import { readSeriesLengths } from "../../src/formats/typed/scores/scoring.js";
import { shortId } from "../../src/league/model/primitives.js";
import type { Elimination } from "../../src/league/model/stage.js";
import { answerQuestion } from "../../src/league/stages/questions.js";
import { shapePlayoffs } from "../../src/league/stages/shape.js";
import { titled } from "../../src/views/chat/parts/markup.js";
import { playoffsView } from "../../src/views/chat/playoffs.js";
import { bracketIllustrations } from "../../src/views/describe/bracket-pictures.js";
import { cupText } from "../../src/views/text/cups.js";
import { textIn } from "../../src/views/text/index.js";
import { leagueOption, playoffsOption } from "../common/options.js";
import { illustrate } from "../common/replies.js";

function systemsIn(language: Language): Record<Elimination["system"], string> {
  const { knockout, "double-elimination": double } = cupText[language].systems;
  return { knockout, "double-elimination": double };
}

export const playoffs = defineCommand({
  name: "league playoffs",
  access: "organiser",
  description: { en: "Shape the play-offs or a cup", de: "Play-offs oder Pokal gestalten" },
  options: {
    teams: playoffsOption,
    league: leagueOption,
    system: choiceOption(
      { en: "How teams go out", de: "Wie Teams ausscheiden" },
      { en: systemsIn("en"), de: systemsIn("de") },
    ),
    "third-place": switchOption({ en: "A game for third place", de: "Ein Spiel um Platz 3" }),
    legs: integerOption({ en: "Of each tie but the final", de: "Spiele je Duell, außer im Finale" }, 1, 2),
    "best-of": textOption({ en: "As 3, 5: the final's last", de: "Etwa 3, 5: das Finale zuletzt" }),
    consolation: switchOption({ en: "A knockout for the rest", de: "Trostrunde für die Übrigen" }),
  },
  async run({ teams: qualifiers, system, "third-place": thirdPlace, legs, "best-of": series, consolation }, context) {
    const { leagues, now } = context;
    const bestOf = series === undefined ? undefined : readSeriesLengths(series);
    const changes = { qualifiers, system, thirdPlace, legs, bestOf, consolation };
    const league = await leagues.organise(context.league.id, "playoffs", (current) =>
      shapePlayoffs(current, changes, now),
    );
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
