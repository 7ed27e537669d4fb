import type { UndoClash } from "../../league/changes/undo.js";
import type { Button } from "../../league/model/delivery.js";
import type { League } from "../../league/model/league.js";
import type { UndoStep } from "../../league/model/undo-step.js";
import { explain } from "../describe/refusal.js";
import type { Text } from "../text/index.js";
import { anyGameName } from "./parts/game.js";
import { fitting, lines, literal, relativeTime, small, strong, titled } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";
import { redatingText } from "./redating.js";

export const undoButton = (league: League, step: UndoStep, text: Text): Button => ({
  id: actionId("undo", league.id, step.id),
  label: text.changes.undoButton,
});

/** The teams, or else the games, that the step was about. */
function subjectsOf(
  league: League,
  { teams, waiting, venues, deductions, games, action }: UndoStep,
  text: Text,
): string[] {
  const named = [...teams, ...waiting, ...(action === "venue" ? venues : [])].flatMap(
    ({ before, after }) => (before ?? after)?.name ?? [],
  );
  const fined = league.teams
    .filter(({ id }) => deductions.some(({ after }) => after?.team === id))
    .map(({ name }) => name);
  if (named.length + fined.length) return [...new Set([...named, ...fined])].map(strong);
  const results = games.filter(({ before, after }) => before?.result?.entry !== after?.result?.entry).length;
  if (action === "result" && results > 1) return [text.league.games(results)];
  const game = league.games.find(({ id }) => id === games[0]?.id);
  return game && (action === "result" || (action === "move" && games.length === 1))
    ? [anyGameName(league, game, text)]
    : [];
}

function describeStep(league: League, step: UndoStep, text: Text): string {
  const subjects = fitting(subjectsOf(league, step, text), 300, ", ", text.common.more);
  return `${text.changes.actions[step.action]} (${[subjects, text.changes.madeAt(relativeTime(step.at))].filter(Boolean).join(", ")})`;
}

export function undoneView(before: League, league: League, step: UndoStep, text: Text): Message {
  const movedDates = step.matchdays.some(
    (edit) => edit.before && edit.after && edit.before.startsAt !== edit.after.startsAt,
  );
  return {
    content: lines(
      `↩️ ${titled(league, text.changes.undone(describeStep(league, step, text)))}`,
      movedDates && redatingText(before, league, text),
    ),
  };
}

export function clashView(league: League, { step, reason }: UndoClash, text: Text): Message {
  return {
    content: lines(
      `❌ ${text.changes.cannotUndo(describeStep(league, step, text), explain(reason, text.language, literal))}`,
      small(text.changes.skipHint),
    ),
    buttons: [{ id: actionId("undo-skip", league.id, step.id), label: text.changes.skipButton }],
  };
}
