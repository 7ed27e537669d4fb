// Conflicts in words: which games they are about, and what to type.

import { groupBy, itemAt } from "../../base/lists.js";
import type { Conflict } from "../../league/dates/conflicts.js";
import type { MemberClash } from "../../league/dates/shared-members.js";
import type { Game } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { hasOwnTime, startOf } from "../../league/model/times.js";
import { occasionName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { anyGameName } from "./parts/game.js";
import { fitting, lines, memberMention, roleMention, shortTime, small, titled, writeFitting } from "./parts/markup.js";
import { MAX_CONTENT, MAX_PANEL, type Message, ROOM_FOR_PICTURE_NOTE } from "./parts/message.js";

/** All that the judge has found in one league. */
export interface Findings {
  conflicts: Conflict[];
  memberClashes: MemberClash[];
  /** Indexes into the league's rules. */
  brokenRules: number[];
}

const ROOM_FOR_FEEDERS = 500;

/** With the number that `match` takes, since a game that lacks its teams has no other name. */
const nameGame = (season: Season, game: Game, text: Text): string =>
  `${anyGameName(season, game, text)} (${occasionName(season, game, text)}, #${game.id})`;

/** One sentence for each conflict, but only one for all the games that a tie comes before. */
function describeConflicts(season: Season, conflicts: readonly Conflict[], text: Text): (() => string)[] {
  const words = text.conflicts;
  const name = (game: Game): string => nameGame(season, game, text);
  const groups = groupBy(conflicts, (conflict) => (conflict.kind === "before-its-feeder" ? conflict.game : conflict));
  return [...groups.values()].map((group) => () => {
    const conflict = itemAt(group, 0);
    const [game, when] = [name(conflict.game), shortTime(startOf(season, conflict.game))];
    if (conflict.kind === "double-booked") return words.doubleBooked[conflict.over](game, name(conflict.other), when);
    if (conflict.kind === "not-together") return words.notTogether(game, name(conflict.other), when);
    if (conflict.kind !== "before-its-feeder") return words.alone[conflict.kind](game, when);
    const feeders = group.flatMap(({ other }) => (other ? [name(other)] : []));
    return words.beforeItsFeeders(game, fitting(feeders, ROOM_FOR_FEEDERS, ", ", text.common.more));
  });
}

function describeMemberClash(season: Season, { player, game, otherLeague, other }: MemberClash, text: Text): string {
  return text.conflicts.memberBookedTwice(
    (player.kind === "role" ? roleMention : memberMention)(player.id),
    nameGame(season, game, text),
    titled(otherLeague, nameGame(otherLeague, other, text)),
    shortTime(startOf(season, game)),
  );
}

function adviceFor({ conflicts, memberClashes }: Findings, text: Text): string | undefined {
  const [first] = [...conflicts, ...memberClashes];
  const isPlanned = conflicts.some(
    (conflict) =>
      "over" in conflict && conflict.over === "venue" && !hasOwnTime(conflict.game) && !hasOwnTime(conflict.other),
  );
  return (
    first &&
    small([text.conflicts.howToMove(first.game.id), isPlanned && text.conflicts.howToShare].filter(Boolean).join(" "))
  );
}

/** As many warnings as fit into this room, and what to type. */
export function findingsText(season: Season, findings: Findings, room: number, text: Text): string {
  const { conflicts, memberClashes, brokenRules } = findings;
  const positions = fitting(
    brokenRules.map((index) => String(index + 1)),
    120,
    ", ",
    text.common.more,
  );
  const sentences = [
    ...(brokenRules.length ? [() => text.conflicts.rulesBroken(positions)] : []),
    ...describeConflicts(season, conflicts, text),
    ...memberClashes.map((clash) => () => describeMemberClash(season, clash, text)),
  ];
  if (sentences.length === 0) return "";
  const advice = adviceFor(findings, text);
  const more = (count: number): string => `⚠️ ${text.conflicts.more(count)}`;
  const roomForWarnings = room - (advice?.length ?? 0) - more(sentences.length).length;
  const warnings = writeFitting(sentences, (say) => `⚠️ ${say()}`, roomForWarnings, "\n", more);
  return lines(warnings, advice);
}

/** The warnings go under the content if they all fit there, and otherwise into the panel, if that has more room. */
export function withFindings(message: Message, season: Season, findings: Findings, text: Text): Message {
  const { content, panel } = message;
  const [below, inPanel] = [
    MAX_CONTENT - ROOM_FOR_PICTURE_NOTE - content.length - 1,
    MAX_PANEL - (panel?.length ?? 0) - 2,
  ];
  const inFull = findingsText(season, findings, Math.max(below, inPanel), text);
  if (!inFull) return message;
  if (inFull.length <= below) return { ...message, content: lines(content, inFull) };
  // Warnings matter more than the list that the panel holds, which a command can show again.
  const isCrowded = inPanel < MAX_CONTENT;
  if (isCrowded) return { ...message, panel: findingsText(season, findings, MAX_PANEL, text) };
  return { ...message, panel: panel ? `${inFull}\n\n${panel}` : inFull };
}
