// What the organisers answer where the play-offs cannot go on by themselves.

import { shuffled } from "../../base/lists.js";
import type { Random } from "../../base/random.js";
import type { Stamp } from "../model/edit.js";
import { aboutMatch, appendHistory, digestOf, mapGames } from "../model/edit.js";
import { tiesOf } from "../model/fixtures.js";
import { feedersOf, isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import type { Question } from "../model/season.js";
import { emptyTie } from "./playoffs.js";

/** Names a question in a button, so that a late press cannot answer another one. */
export const idOfQuestion = (question: Question): string => digestOf(Object.entries(question).sort()).slice(0, 8);

export type Answer = { kind: "ahead"; team: number } | { kind: "draw" | "reseed" | "keep" };

/** Opens the games again that have the wrong teams, and all that follow from them. */
function reopenTies(league: League, ids: readonly number[], stamp: Stamp): League {
  const reopened = new Set(ids);
  for (const tie of tiesOf(league)) if (feedersOf(tie).some((id) => reopened.has(id))) reopened.add(tie.id);
  const cleared = tiesOf(league).filter((tie) => reopened.has(tie.id));
  const logged = cleared.reduce(
    (season, tie) =>
      isMatch(tie) && tie.result ? appendHistory(season, { ...stamp, ...aboutMatch(tie), kind: "cleared" }) : season,
    league,
  );
  const emptied = new Map(cleared.map((tie) => [tie.id, emptyTie(tie)]));
  return mapGames(logged, (game) => emptied.get(game.id) ?? game);
}

export function answerQuestion(
  league: League,
  questionId: string,
  answer: Answer,
  stamp: Stamp,
  random: Random,
): League {
  const { seeding } = league;
  const question = seeding?.question;
  if (!seeding || !question || idOfQuestion(question) !== questionId) throw refusal("questionGone");
  if (question.kind === "reseed") {
    if (answer.kind === "reseed") return reopenTies(league, question.games, stamp);
    return { ...league, seeding: { ...seeding, kept: [...seeding.kept, question.facts] } };
  }
  const ahead =
    answer.kind === "ahead" ? question.teams.filter((team) => team === answer.team) : shuffled(question.teams, random);
  return { ...league, seeding: { ...seeding, preferred: [...seeding.preferred, ...ahead] } };
}
