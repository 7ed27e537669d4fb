// Rules, previews and what the planner could not do.

import { itemAt } from "../base/lists.js";
import { clip } from "../base/names.js";
import type { Instant } from "../base/time.js";
import { countingTeams, fixturesOf, teamById } from "../league/fixtures.js";
import type { League, Preview } from "../league/league.js";
import { qualityOf, shapeOf, unmetRules } from "../league/planning.js";
import { changedFixtures } from "../league/preview.js";
import { resolved, rulesInForce } from "../league/rules.js";
import type { LeagueRule, Season } from "../league/season.js";
import type { FoundPlan, PlanOutcome, PlanRequest } from "../planner/request.js";
import { regularRoundCount } from "../planner/rounds.js";
import { mapTeams } from "../planner/rules/index.js";
import type { SeasonShape } from "../schedule/plan.js";
import { rangeText } from "./dates.js";
import { titled } from "./fixtures.js";
import { fitting, lines, small, strong } from "./markup.js";
import { actionId, MAX_PANEL, type Message } from "./message.js";
import { qualityText } from "./overview.js";
import { linesPerPage, longest, pageOf } from "./paging.js";
import { ruleWarnings } from "./redating.js";
import { describeRule, explainConflict } from "./rules.js";
import type { Text } from "./text/index.js";

export function ruleSentence(
  season: Season,
  stored: LeagueRule,
  text: Text,
  quote: (name: string) => string = strong,
): string {
  const rule = mapTeams(resolved(season, stored), (id) => quote(teamById(season, id).name));
  const dates = stored.dates?.map((range) => rangeText(range, text.language)) ?? [];
  const notes = [
    rule.wish && text.previews.wish,
    dates.length && text.previews.onDates(fitting(dates, 200, "; ", text.common.more)),
  ].filter(Boolean);
  return describeRule(rule, text.language) + (notes.length ? ` (${notes.join("; ")})` : "");
}

export function rulesView(league: League, page: number, now: Instant, text: Text): Message {
  const unmet = new Set(unmetRules(league, now));
  const inForce = new Set(rulesInForce(league).map(({ index }) => index));
  const entries = league.rules.map((rule, index) => {
    const state = unmet.has(index)
      ? ` ⚠️ ${text.previews.unmet}`
      : inForce.has(index)
        ? ""
        : ` 💤 ${text.previews.lapsed}`;
    return `\`${index + 1}\` ${ruleSentence(league, rule, text)}${state}`;
  });
  const { items, buttons } = pageOf(
    entries,
    linesPerPage(longest(entries)),
    page,
    (to) => actionId("rules", league.id, to),
    text,
  );
  return {
    content: titled(league, text.previews.rulesTitle),
    panel: lines(...items) || text.previews.noRules,
    buttons,
  };
}

export function brokenWishLines(league: League, now: Instant, room: number, text: Text): string[] {
  const wishes = unmetRules(league, now).map(
    (index) => `\`${index + 1}\` ${ruleSentence(league, itemAt(league.rules, index), text)}`,
  );
  return wishes.length ? [`⚠️ ${text.previews.brokenWishes}`, fitting(wishes, room, "\n", text.common.more)] : [];
}

export function overlongText(shape: SeasonShape, rounds: number, text: Text): string | undefined {
  const usual = regularRoundCount(shape);
  return rounds > usual ? text.previews.overlong(rounds, usual) : undefined;
}

export function previewView(
  before: League,
  after: League,
  preview: Preview,
  change: string | undefined,
  now: Instant,
  text: Text,
): Message {
  const { rescued } = preview;
  return {
    content: lines(
      titled(before, text.previews.title),
      change,
      rescued !== undefined && text.previews.rescuing(rescued, after.rounds.length - rescued),
      overlongText(shapeOf(after), after.rounds.length, text),
      `⚖️ ${text.previews.breaks(qualityOf(before).breaks, qualityText(qualityOf(after), text))}`,
      `🔀 ${text.previews.changes(changedFixtures(before, after), fixturesOf(before).length)}`,
      ...(preview.entrant ? ruleWarnings(before, after, now, text) : []),
      small(text.previews.untouched),
    ),
    panel: lines(...brokenWishLines(after, now, MAX_PANEL - 100, text)) || undefined,
    buttons: [
      { id: actionId("apply", before.id, preview.id), label: text.previews.applyButton, style: "success" },
      { id: actionId("discard", before.id, preview.id), label: text.previews.discardButton },
    ],
  };
}

export type NoPlan = Exclude<PlanOutcome, FoundPlan>;

/** `positions` are the numbers that the organiser knows the request's rules by. */
export function noPlanText(
  outcome: NoPlan,
  request: PlanRequest,
  names: readonly string[],
  positions: readonly number[],
  text: Text,
): string {
  if (outcome.status === "undecided") return text.previews.undecided;
  if (outcome.conflict.length === 0) return explainConflict([], request, text.language);
  const rules = outcome.conflict.map((index) => mapTeams(itemAt(request.rules, index), (team) => itemAt(names, team)));
  const numbers = outcome.conflict.map((index) => `#${itemAt(positions, index)}`);
  const shape = request.played?.length ? { ...request, legs: 1 } : request;
  return lines(
    `${text.previews.impossible(rules.length)} ${fitting(numbers, 200, ", ", text.common.more)}`,
    explainConflict(rules, shape, text.language),
    !outcome.minimal && text.previews.perhapsFewer,
    !!request.pinned?.length && text.previews.settledGames,
    text.previews.wayOut(rules.length),
  );
}

export function noPlanView(league: League, outcome: NoPlan, request: PlanRequest, text: Text): Message {
  const names = countingTeams(league).map((team) => strong(team.name));
  const positions = rulesInForce(league).map(({ index }) => index + 1);
  const [first = "", ...rest] = noPlanText(outcome, request, names, positions, text).split("\n");
  return { content: `⚠️ ${first}`, panel: clip(lines(...rest), MAX_PANEL) || undefined };
}
