// A league's rules, as its organisers know them.

import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { unmetTimeRules, unmetTimeWishes } from "../../league/dates/time-rules.js";
import { countingTeams, teamById } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import { isPlanRule, type LeagueRule, type Season } from "../../league/model/season.js";
import { mapRuleTeams } from "../../league/model/time-rule.js";
import { findClubs, standsForEachClub } from "../../league/planning/clubs.js";
import { unmetOwnRules, unmetRules } from "../../league/planning/request.js";
import { findIdleDates, indexesInForce, resolveDates } from "../../league/planning/rules.js";
import { rangeText } from "../describe/dates.js";
import { describeRule } from "../describe/rules.js";
import type { Text } from "../text/index.js";
import { fitting, lines, strong, titled } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";
import { linesPerPage, longest, pageOf } from "./parts/paging.js";

export function ruleSentence(
  season: Season,
  stored: LeagueRule,
  text: Text,
  quote: (name: string) => string = strong,
): string {
  const nameOf = (id: number): string => quote(teamById(season, id).name);
  const isForPlanner = isPlanRule(stored);
  const rule = mapRuleTeams(isForPlanner ? resolveDates(season, stored) : stored.rule, nameOf);
  const dates = stored.dates?.map((range) => rangeText(range, text.language)) ?? [];
  const idle = isForPlanner ? findIdleDates(season, stored).map((range) => rangeText(range, text.language)) : [];
  const clubs = (): string[] => findClubs(countingTeams(season)).map((club) => club.map(nameOf).join(" / "));
  const sentence =
    isForPlanner && standsForEachClub(stored.rule)
      ? text.previews.clubsMeetFirst(fitting(clubs(), 300, "; ", text.common.more))
      : describeRule(rule, text.language);
  const notes = [
    rule.wish && text.previews.wish,
    dates.length && text.previews.onDates(fitting(dates, 200, "; ", text.common.more)),
    idle.length && text.previews.idleDates(fitting(idle, 150, "; ", text.common.more)),
  ].filter(Boolean);
  return sentence + (notes.length ? ` (${notes.join("; ")})` : "");
}

export function rulesView(league: League, page: number, now: Instant, text: Text): Message {
  const unmet = new Set([...unmetRules(league, now), ...unmetTimeRules(league, now)]);
  const inForce = indexesInForce(league);
  const entries = league.rules.map((rule, index) => {
    const state = unmet.has(index)
      ? ` ⚠️ ${text.previews.unmet}`
      : inForce.has(index) || usesAvailability(league)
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
  const wishes = [...unmetOwnRules(league, now), ...unmetTimeWishes(league, now)].map(
    (index) => `\`${index + 1}\` ${ruleSentence(league, itemAt(league.rules, index), text)}`,
  );
  return wishes.length ? [`⚠️ ${text.previews.brokenWishes}`, fitting(wishes, room, "\n", text.common.more)] : [];
}
