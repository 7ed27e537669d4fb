// What a file of results would change.

import type { Instant } from "../../base/time.js";
import { isDisputed } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import type { AnyPreview } from "../../league/model/preview.js";
import { isPostponed, startOf } from "../../league/model/times.js";
import type { FittedRow, ResultList } from "../../league/results/importing.js";
import { occasionName } from "../describe/labels.js";
import { scoreWithTries } from "../describe/numbers.js";
import { explain } from "../describe/refusal.js";
import type { Text } from "../text/index.js";
import { gameName, stateText } from "./parts/game.js";
import { lines, literal, small, titled, writeFitting } from "./parts/markup.js";
import { MAX_PANEL, type Message } from "./parts/message.js";
import { previewButtons } from "./previews.js";

function rowLine(league: League, { match, verdict, isReversed }: FittedRow, now: Instant, text: Text): string {
  const words = text.resultImport;
  const remarks = [
    match.result && words.was(stateText(league, match, text) ?? ""),
    isDisputed(match) && text.fixtures.disputed,
    isReversed && words.reversed,
    !isPostponed(match) && startOf(league, match) > now && verdict && words.notBegun,
  ].filter(Boolean);
  const result = verdict ? `\`${scoreWithTries(verdict, text.language)}\`` : text.fixtures.cancelled;
  const remark = remarks.length ? ` (${remarks.join("; ")})` : "";
  return `${occasionName(league, match, text)}: ${gameName(league, match)} ${result}${remark}`;
}

/** Without a preview, the file has nothing to enter. `notes` say how the file was read. */
export function resultImportView(
  league: League,
  { fresh, differing, known, misfits }: ResultList,
  preview: AnyPreview | undefined,
  notes: readonly string[],
  now: Instant,
  text: Text,
): Message {
  const words = text.resultImport;
  const room = MAX_PANEL / [fresh, differing, misfits].filter(({ length }) => length).length - 150;
  const section = <Row>(icon: string, title: (count: number) => string, rows: Row[], write: (row: Row) => string) =>
    rows.length
      ? [{ icon, title: title(rows.length), list: writeFitting(rows, write, room, "\n", text.common.more) }]
      : [];
  const writeRow = (row: FittedRow): string => rowLine(league, row, now, text);
  const sections = [
    ...section("➕", words.fresh, fresh, writeRow),
    ...section("✏️", words.differing, differing, writeRow),
    ...section("⚠️", words.misfits, misfits, (misfit) => `▸ ${explain(misfit, text.language, literal)}`),
  ];
  return {
    content: lines(
      titled(league, text.previews.title),
      ...sections.map(({ icon, title }) => `${icon} ${title}.`),
      known > 0 && `✔️ ${words.known(known)}.`,
      ...notes,
      preview ? small(words.untouched) : words.nothingNew,
    ),
    panel: sections.map(({ title, list }) => lines(`**${title}**`, list)).join("\n\n") || undefined,
    buttons: preview && previewButtons(league, preview, [], text),
  };
}
