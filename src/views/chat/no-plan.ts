// What the planner could not do, and why.
import { itemAt } from "../../base/lists.js";
import { clip } from "../../base/names.js";
import { countingTeams } from "../../league/model/fixtures.js";
import { rulesInForce } from "../../league/planning/rules.js";
import type { NoPlan, NoPlanOutcome } from "../../league/planning/solvers.js";
import type { PlanRequest } from "../../solvers/rounds/request.js";
import { mapTeams } from "../../solvers/rounds/rules/index.js";
import { explainConflict } from "../describe/rules.js";
import type { Text } from "../text/index.js";
import { fitting, lines, strong } from "./parts/markup.js";
import { MAX_PANEL, type Message } from "./parts/message.js";

/** `positions` are the numbers that the organiser knows the request's rules by. */
export function noPlanText(
  outcome: NoPlanOutcome,
  request: PlanRequest,
  names: readonly string[],
  positions: readonly number[],
  text: Text,
): string {
  if (outcome.status === "undecided") return text.previews.undecided;
  if (outcome.conflict.length === 0) return explainConflict([], request, text.language);
  const rules = outcome.conflict.map((index) => mapTeams(itemAt(request.rules, index), (team) => itemAt(names, team)));
  const numbers = outcome.conflict.map((index) => `#${itemAt(positions, index)}`);
  // What is said about return rounds holds for one regular season only.
  const shape =
    request.played?.length || ("divisions" in request && request.divisions) ? { ...request, legs: 1 } : request;
  return lines(
    `${text.previews.impossible(rules.length)} ${fitting(numbers, 200, ", ", text.common.more)}`,
    explainConflict(rules, shape, text.language),
    !outcome.minimal && text.previews.perhapsFewer,
    !!request.pinned?.length && text.previews.settledGames,
    text.previews.wayOut(rules.length),
  );
}

export function noPlanView({ league, outcome, request }: NoPlan, text: Text): Message {
  const names = countingTeams(league).map((team) => strong(team.name));
  const positions = rulesInForce(league).map(({ index }) => index + 1);
  const [first = "", ...rest] = noPlanText(outcome, request, names, positions, text).split("\n");
  return { content: `⚠️ ${first}`, panel: clip(lines(...rest), MAX_PANEL) || undefined };
}
