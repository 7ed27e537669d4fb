// What a new plan would change.

import { itemAt } from "../../base/lists.js";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import type { Button } from "../../league/model/delivery.js";
import { tableMatchesOf, tableRoundCountOf } from "../../league/model/fixtures.js";
import type { League, Offer, Preview } from "../../league/model/league.js";
import type { LeagueRule } from "../../league/model/season.js";
import { shapeOf } from "../../league/planning/numbering.js";
import { countChanges, findChangedMatches } from "../../league/planning/preview.js";
import { qualityOf } from "../../league/planning/quality.js";
import type { SeasonShape } from "../../schedule/plan.js";
import { regularRoundCount } from "../../solvers/rounds/rounds.js";
import type { Text } from "../text/index.js";
import { brokenWishLines, ruleSentence } from "./league-rules.js";
import { gameName } from "./parts/game.js";
import { fitting, lines, small, titled } from "./parts/markup.js";
import { actionId, MAX_PANEL, type Message } from "./parts/message.js";
import { countsBreaks, qualityText } from "./parts/summary.js";
import { displacedText, lapsedRulesLine } from "./redating.js";

const ROOM_FOR_WISHES = 1200;

export function overlongText(shape: SeasonShape, rounds: number, text: Text): string | undefined {
  const usual = regularRoundCount(shape);
  return rounds > usual ? text.previews.overlong(rounds, usual) : undefined;
}

function changedGameLines(before: League, after: League, text: Text): string[] {
  const old = new Map(tableMatchesOf(before).map((match) => [match.id, match]));
  return findChangedMatches(before, after).map((match) => {
    const { round = match.round, home = match.home } = old.get(match.id) ?? {};
    const how = [
      round !== match.round && text.previews.inRound(round),
      home !== match.home && text.previews.hostSwapped,
    ]
      .filter(Boolean)
      .join(", ");
    return `${text.common.round(match.round)}: ${gameName(after, match)}${how && ` (${how})`}`;
  });
}

function ruleChangeLines(league: League, { rules }: Preview, text: Text): string[] {
  const describe = (from: readonly LeagueRule[], to: readonly LeagueRule[]): string[] => {
    const left = [...to];
    const isInBoth = (rule: LeagueRule): boolean => {
      const index = left.findIndex((other) => isSame(other, rule));
      return index >= 0 && left.splice(index, 1).length > 0;
    };
    return from.filter((rule) => !isInBoth(rule)).map((rule) => ruleSentence(league, rule, text));
  };
  return [
    ...describe(rules, league.rules).map(text.previews.adding),
    ...describe(league.rules, rules).map(text.previews.removing),
  ];
}

function offerLines(before: League, after: League, aim: string | undefined, text: Text): string {
  const changes = text.previews.changes(countChanges(before, after), tableMatchesOf(before).length);
  const breaks =
    (aim !== undefined || countsBreaks(after)) &&
    text.previews.breaks(qualityOf(before).breaks, qualityText(qualityOf(after), text));
  return aim ? `**${aim}:** ${changes} ${breaks}` : lines(breaks && `⚖️ ${breaks}`, `🔀 ${changes}`);
}

/** `outcomes` are the league as each offer would leave it, and `change` says in a line what was asked for. */
export function previewView(
  before: League,
  outcomes: readonly League[],
  preview: Preview,
  change: string | undefined,
  now: Instant,
  text: Text,
): Message {
  const { rescued, offers } = preview;
  const first = itemAt(outcomes, 0);
  const aimOf = (index: number): string | undefined =>
    offers.length > 1 ? text.previews.aims[itemAt(offers, index).aim] : undefined;
  const wishes = lines(...brokenWishLines(first, now, ROOM_FOR_WISHES, text));
  const lists = outcomes.flatMap((after, index) => {
    const changed = rescued ? [] : changedGameLines(before, after, text);
    const room = (MAX_PANEL - wishes.length) / outcomes.length - 100;
    return changed.length
      ? [
          lines(
            `**${text.previews.changedGames(aimOf(index))}**`,
            fitting(changed, Math.min(room, 1200), "\n", text.common.more),
          ),
        ]
      : [];
  });
  const applyButton = ({ aim }: Offer, index: number): Button =>
    index === 0
      ? { id: actionId("apply", before.id, preview.id), label: text.previews.applyButton, style: "success" }
      : { id: actionId("apply", before.id, preview.id, index), label: text.previews.applyOther[aim], style: "primary" };
  return {
    content: lines(
      titled(before, text.previews.title),
      change,
      fitting(ruleChangeLines(before, preview, text), 700, "\n", text.common.more) || undefined,
      rescued !== undefined && text.previews.rescuing(rescued, tableRoundCountOf(first) - rescued),
      !first.split && overlongText(shapeOf(first), tableRoundCountOf(first), text),
      ...outcomes.map((after, index) => offerLines(before, after, aimOf(index), text)),
      displacedText(before, first, text),
      preview.entrant && lapsedRulesLine(before, first, text),
      small([offers.length > 1 && text.previews.appliesFirst, text.previews.untouched].filter(Boolean).join(" ")),
    ),
    panel: [wishes, ...lists].filter(Boolean).join("\n\n") || undefined,
    buttons: [
      ...offers.map(applyButton),
      { id: actionId("discard", before.id, preview.id), label: text.previews.discardButton },
    ],
  };
}
