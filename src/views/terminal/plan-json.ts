// A plan as JSON, written a round at a time.

import { itemAt, minBy } from "../../base/lists.js";
import { oncePer } from "../../base/objects.js";
import { unmetTimeWishes } from "../../league/dates/time-rules.js";
import { originOf } from "../../league/model/game.js";
import { isRepeat } from "../../league/systems/brackets/paths.js";
import { measure } from "../../schedule/measure.js";
import { roundName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import {
  type PrintedGame,
  type PrintedPlan,
  type PrintedRound,
  printedRounds,
  rulePositionsOf,
} from "./printed-plan.js";

/** The games of a large round share one time. */
const isoStartOf = oncePer((time: { startsAt: number }) => new Date(time.startsAt).toISOString());

function describeMatch(
  { league }: PrintedPlan,
  { home, away, time, court, division, referee, tie }: PrintedGame,
): object {
  const part = division === undefined ? undefined : league.split?.names[division];
  const described = { home, away, startsAt: time && isoStartOf(time), court, division: part, referee };
  if (!tie) return described;
  const { name, id, sources, bracket, leg } = tie;
  return {
    ...described,
    name,
    id,
    from: sources.map(originOf),
    bracket,
    leg,
    ifNeeded: isRepeat({ tie }) || undefined,
  };
}

function describeRound(
  printed: PrintedPlan,
  { number, isPlayoff, matchday, games, resting }: PrintedRound,
  text: Text,
): object {
  const first = minBy(games, ({ time }) => time?.startsAt ?? Infinity)?.time ?? matchday;
  return {
    number,
    name: isPlayoff ? roundName(printed.league, number, text) : undefined,
    startsAt: first && isoStartOf(first),
    matches: games.map((game) => describeMatch(printed, game)),
    resting: isPlayoff ? undefined : resting.map(({ name }) => name),
  };
}

/** The play-offs stand apart, so that `rounds` names real teams only. */
export function* planJson(printed: PrintedPlan, text: Text): Generator<string> {
  const { league, request, outcome, dating } = printed;
  const { status, breaks, lowerBound, changed } = outcome;
  const positions = rulePositionsOf(league, request);
  const head = JSON.stringify({
    status,
    breaks,
    lowerBound,
    longestRun: measure(request.teamCount, outcome.plan).longestRun,
    brokenWishes: [
      ...new Set(outcome.brokenWishes.map((index) => itemAt(positions, index))),
      ...unmetTimeWishes(league, printed.now).map((index) => index + 1),
    ],
    changed,
    crowding: dating?.crowding,
  });
  yield `${head.slice(0, -1)},"rounds":[`;
  const [playoffs, undated]: [object[], object[]] = [[], []];
  const isUndated = ({ time, tie }: PrintedGame): boolean => dating !== undefined && !time && !tie;
  for (const round of printedRounds(printed, text)) {
    undated.push(...round.games.filter(isUndated).map((game) => describeMatch(printed, game)));
    const described = describeRound(printed, { ...round, games: round.games.filter((game) => !isUndated(game)) }, text);
    if (round.isPlayoff) playoffs.push(described);
    else yield `${round.number > 1 ? "," : ""}\n${JSON.stringify(described)}`;
  }
  yield "\n]";
  if (playoffs.length) yield `,"playoffs":${JSON.stringify(playoffs)}`;
  if (dating) yield `,"undated":${JSON.stringify(undated)}`;
  yield "}\n";
}
