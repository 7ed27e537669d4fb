// What a new plan would change.

import { itemAt } from "../../base/lists.js";
import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { changesTimeRules } from "../../league/dates/time-rules.js";
import type { Button } from "../../league/model/delivery.js";
import { tableMatchesOf, tableRoundCountOf } from "../../league/model/fixtures.js";
import type { Game, Match } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { AnyPreview, Offer, Preview } from "../../league/model/preview.js";
import type { LeagueRule } from "../../league/model/season.js";
import { isCup } from "../../league/model/stage.js";
import { sortByStart } from "../../league/model/times.js";
import { shapeOf } from "../../league/planning/numbering.js";
import { countChanges, findChangedMatches } from "../../league/planning/preview.js";
import { qualityOf } from "../../league/planning/quality.js";
import type { SeasonShape } from "../../schedule/plan.js";
import { regularRoundCount } from "../../solvers/rounds/rounds.js";
import type { Text } from "../text/index.js";
import { brokenWishLines, ruleSentence } from "./league-rules.js";
import { anyGameName, gameName, whenText } from "./parts/game.js";
import { fitting, lines, small, titled, writeFitting } from "./parts/markup.js";
import { actionId, MAX_CONTENT, MAX_PANEL, type Message } from "./parts/message.js";
import { countsBreaks, qualityLine, qualityText } from "./parts/summary.js";
import { displacedText, findRetimedGames, lapsedRulesLine, retimingText } from "./redating.js";

const ROOM_FOR_WISHES = 1200;
const ROOM_FOR_GAMES = 1200;

export function overlongText(shape: SeasonShape, rounds: number, text: Text): string | undefined {
  const usual = regularRoundCount(shape);
  return rounds > usual ? text.previews.overlong(rounds, usual) : undefined;
}

/** Empty if no game changes. */
function changedGamesText(before: League, after: League, { timetable }: Offer, room: number, text: Text): string {
  const matches = findChangedMatches(before, after);
  if (timetable) {
    const games = sortByStart(after, [...new Set([...matches, ...findRetimedGames(before, after)])]);
    const describe = (game: Game): string => `${anyGameName(after, game, text)} · ${whenText(after, game, text)}`;
    return writeFitting(games, describe, room, "\n", text.common.more);
  }
  const old = new Map(tableMatchesOf(before).map((match) => [match.id, match]));
  const describe = (match: Match): string => {
    const { round = match.round, home = match.home } = old.get(match.id) ?? {};
    const how = [
      round !== match.round && text.previews.inRound(round),
      home !== match.home && text.previews.hostSwapped,
    ]
      .filter(Boolean)
      .join(", ");
    return `${text.common.round(match.round)}: ${gameName(after, match)}${how && ` (${how})`}`;
  };
  return writeFitting(matches, describe, room, "\n", text.common.more);
}

/** The rules that come and go. */
export function ruleChangeText(league: League, rules: readonly LeagueRule[], text: Text): string | undefined {
  const describe = (from: readonly LeagueRule[], to: readonly LeagueRule[]): string[] => {
    const left = [...to];
    const isInBoth = (rule: LeagueRule): boolean => {
      const index = left.findIndex((other) => isSame(other, rule));
      return index >= 0 && left.splice(index, 1).length > 0;
    };
    return from.filter((rule) => !isInBoth(rule)).map((rule) => ruleSentence(league, rule, text));
  };
  const changes = [
    ...describe(rules, league.rules).map(text.previews.adding),
    ...describe(league.rules, rules).map(text.previews.removing),
  ];
  return fitting(changes, 900, "\n", text.common.more) || undefined;
}

function offerLines(before: League, after: League, aim: string | undefined, text: Text): string {
  const changes = text.previews.changes(countChanges(before, after), tableMatchesOf(before).length);
  const breaks =
    countsBreaks(after) && text.previews.breaks(qualityOf(before).breaks, qualityText(qualityOf(after), text));
  return aim ? `**${aim}:** ${changes} ${breaks || ""}`.trim() : lines(breaks && `⚖️ ${breaks}`, `🔀 ${changes}`);
}

/** Apply, a button for each further offer, and Discard. */
export function previewButtons(
  league: League,
  { id }: AnyPreview,
  otherLabels: readonly string[],
  text: Text,
): Button[] {
  return [
    { id: actionId("apply", league.id, id), label: text.previews.applyButton, style: "success" },
    ...otherLabels.map(
      (label, index): Button => ({ id: actionId("apply", league.id, id, index + 1), label, style: "primary" }),
    ),
    { id: actionId("discard", league.id, id), label: text.previews.discardButton },
  ];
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
  const isRetimed = !!offers[0]?.timetable || changesTimeRules(before, first);
  const isOnlyTimes = isRetimed && offers.length === 1 && countChanges(before, first) === 0;
  const wishes = lines(...brokenWishLines(first, now, ROOM_FOR_WISHES, text));
  const room = Math.min(ROOM_FOR_GAMES, (MAX_PANEL - wishes.length) / outcomes.length - 100);
  const lists = outcomes.map((after, index) => {
    const changed = !rescued && changedGamesText(before, after, itemAt(offers, index), room, text);
    return changed && lines(`**${text.previews.changedGames(aimOf(index))}**`, changed);
  });
  return {
    content: lines(
      titled(before, text.previews.title),
      change,
      ruleChangeText(before, preview.rules, text),
      rescued !== undefined && text.previews.rescuing(rescued, tableRoundCountOf(first) - rescued),
      !first.split && overlongText(shapeOf(first), tableRoundCountOf(first), text),
      ...(isOnlyTimes ? [] : outcomes.map((after, index) => offerLines(before, after, aimOf(index), text))),
      isRetimed && retimingText(before, first, text),
      displacedText(before, first, text),
      preview.entrant && lapsedRulesLine(before, first, text),
      small(
        [
          offers.length > 1 && text.previews.appliesFirst,
          isRetimed ? text.previews.untouchedByTimes : text.previews.untouched,
        ]
          .filter(Boolean)
          .join(" "),
      ),
    ),
    panel: [wishes, ...lists].filter(Boolean).join("\n\n") || undefined,
    buttons: previewButtons(
      before,
      preview,
      offers.slice(1).map(({ aim }) => text.previews.applyOther[aim]),
      text,
    ),
  };
}

/** Says that a draft has a new plan, and how good that is. What the content has no room for goes into the panel. */
export function withNewPlan(
  message: Message,
  { before, after }: { before: League; after: League },
  now: Instant,
  text: Text,
): Message {
  const changes = text.previews.changes(countChanges(before, after), tableMatchesOf(before).length);
  const said = lines(
    `🔀 ${isCup(after) ? text.cups.redrawn : `${text.drafts.replanned} ${changes}`}`,
    qualityLine(after, text),
    displacedText(before, after, text),
    ...brokenWishLines(after, now, 400, text),
  );
  const content = lines(message.content, said);
  return content.length <= MAX_CONTENT ? { ...message, content } : { ...message, panel: said };
}
