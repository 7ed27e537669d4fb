// The lines under a plan: its size, how good it is, and what it could not do.

import { itemAt } from "../../base/lists.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { teamsToAsk } from "../../league/dates/availability.js";
import { unmetTimeWishes } from "../../league/dates/time-rules.js";
import { namesOf, roundCountOf, tableMatchesOf, teamById, tiesOf } from "../../league/model/fixtures.js";
import { isCup, isRoundRobin } from "../../league/model/stage.js";
import { swissLengthOf } from "../../league/model/swiss.js";
import { type AnyRule, mapRuleTeams } from "../../league/model/time-rule.js";
import { isPostponed } from "../../league/model/times.js";
import { countGames } from "../../schedule/plan.js";
import { fewestLeagueBreaks } from "../../solvers/rounds/divisions/index.js";
import { gamesOf } from "../../solvers/rounds/rounds.js";
import { mapTeams } from "../../solvers/rounds/rules/index.js";
import { whoIsFirst } from "../chat/parts/game.js";
import { countsBreaks, qualityLine, qualityText } from "../chat/parts/summary.js";
import { overlongText } from "../chat/previews.js";
import { sidesOf, wordsOf } from "../describe/labels.js";
import { describeRule } from "../describe/rules.js";
import { shapeText } from "../describe/ties.js";
import type { Text } from "../text/index.js";
import { isLaidOut, type PrintedPlan, rulePositionsOf } from "./printed-plan.js";

function sizeLine(printed: PrintedPlan, text: Text): string {
  const { league, outcome } = printed;
  const { teams, calendar, matchdays } = league;
  const words = wordsOf(league, text);
  const games = isLaidOut(printed) ? league.games.length : countGames(outcome.plan);
  const facts = [
    words.entrants(teams.length),
    hasTimetable(calendar)
      ? text.league.playingDays(matchdays.length)
      : text.league.rounds(isCup(league) ? roundCountOf(league) : (swissLengthOf(league) ?? outcome.plan.length)),
    text.league.games(games),
    calendar.courts && words.courts(calendar.courts.length),
  ];
  return `${facts.filter(Boolean).join(" · ")}.${sidesOf(league) === "first-second" ? "" : ` ${whoIsFirst(league, text)}`}`;
}

/** Where everybody plays in one place, that is rests and waits, not breaks. */
function qualityOfPlan({ league, request, outcome }: PrintedPlan, text: Text): string | undefined {
  if (hasTimetable(league.calendar) || !countsBreaks(league)) return qualityLine(league, text)?.replace("⚖️ ", "");
  const { breaks, lowerBound, status } = outcome;
  const unbeatable = !request.played?.length && breaks === fewestLeagueBreaks(request);
  // With a published season the proof is about the changes, and more of those may save breaks.
  const proof = request.published && !unbeatable ? undefined : { optimal: status === "optimal", lowerBound };
  return `${qualityText({ breaks, proof, unbeatable }, text)}.`;
}

function changeLines({ league, request, outcome }: PrintedPlan, text: Text): string[] {
  const { changed, plan, status } = outcome;
  if (!request.published || changed === undefined) return [];
  const [before, after] = [gamesOf(request.published), gamesOf(plan)];
  const keyOf = ({ round, home, away }: (typeof before)[number]): string => `${round} ${home} ${away}`;
  const [oldKeys, newKeys] = [new Set(before.map(keyOf)), new Set(after.map(keyOf))];
  const gone = before.filter((game) => !newKeys.has(keyOf(game)));
  const lines = after
    .filter((game) => !oldKeys.has(keyOf(game)))
    .map(({ round, home, away }) => {
      const meetings = gone.filter((old) => [home, away].includes(old.home) && [home, away].includes(old.away));
      const old =
        meetings.find((one) => one.round === round) ?? meetings.find((one) => one.home === home) ?? meetings[0];
      const how = old && [
        old.round !== round && text.previews.inRound(old.round),
        old.home !== home && text.previews.hostSwapped,
      ];
      const names = [home, away].map((team) => itemAt(league.teams, team).name).join(" – ");
      return `  ${text.common.round(round)}: ${names}${how ? ` (${how.filter(Boolean).join(", ")})` : ""}`;
    });
  const proof = changed
    ? ` ${status === "optimal" ? text.terminal.fewestChanges : text.terminal.fewestChangesFound}`
    : "";
  return [text.previews.changes(changed, before.length) + proof, ...lines];
}

function wishLines({ league, request, outcome, now }: PrintedPlan, text: Text): string[] {
  const positions = rulePositionsOf(league, request);
  const lineOf = (position: number, rule: AnyRule<string>): string =>
    `  #${position} ${describeRule(rule, text.language)}`;
  const aboutRounds = outcome.brokenWishes.map((index) => {
    const rule = mapTeams(itemAt(request.rules, index), (team) => itemAt(league.teams, team).name);
    return lineOf(itemAt(positions, index), rule);
  });
  const aboutTimes = unmetTimeWishes(league, now).map((index) => {
    const rule = mapRuleTeams(itemAt(league.rules, index).rule, (id) => teamById(league, id).name);
    return lineOf(index + 1, rule);
  });
  const wishes = [...aboutRounds, ...aboutTimes];
  return wishes.length ? [text.previews.brokenWishes, ...wishes] : [];
}

/** The games that found no date, each with the team that would have to offer another. */
export function undatedLines({ league, now }: PrintedPlan, text: Text): string[] {
  const undated = tableMatchesOf(league).filter(isPostponed);
  if (undated.length === 0) return [];
  const asked = teamsToAsk(league, undated, now);
  const reasons = undated.map((match, index) => {
    const { home, away } = namesOf(league, match);
    return `  ${text.availability.ask(`${home} – ${away}`, itemAt(asked, index).name)}`;
  });
  return [text.terminal.undated(undated.length), ...reasons];
}

export function summaryLines(printed: PrintedPlan, text: Text): string[] {
  const { league, request, outcome, dating } = printed;
  const { split, promoted } = league;
  const [played, rounds] = [request.played?.length ?? 0, outcome.plan.length];
  const lines = [
    sizeLine(printed, text),
    league.swiss && text.swiss.system,
    promoted && text.stages.promoted(promoted),
    tiesOf(league).length && shapeText(league, text),
    played && text.previews.rescuing(played, rounds - played),
    !split && !dating && isRoundRobin(league) && overlongText(request, rounds, text),
    qualityOfPlan(printed, text),
    ...changeLines(printed, text),
    ...wishLines(printed, text),
    ...undatedLines(printed, text),
  ];
  return lines.filter((line) => typeof line === "string");
}
