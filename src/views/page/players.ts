import { html } from "hono/html";
import type { PlayerRow } from "../../league/records/players.js";
import { figure } from "../describe/numbers.js";
import { hasOwnTotal, rubbersText } from "../describe/players.js";
import { hyphenate } from "./hyphens.js";
import { card, type Html, linked, type Page, scrolling } from "./page.js";

/** The league's page lists the best, and a team's page all of its own. */
const MOST_ROWS = 30;

export function playersCard(page: Page, rows: readonly PlayerRow[], title?: string, isOfOneTeam = false): Html {
  const { text } = page;
  const { columns } = text.records;
  const [showsTotal, showsRubbers] = [rows.some(hasOwnTotal), rows.some(({ rubbers }) => rubbers)];
  const headings = [
    ...(showsRubbers ? [columns.rubbers, columns.percentage] : []),
    ...(showsTotal ? [columns.count] : []),
  ];
  const cellsOf = (row: PlayerRow): string[] => [
    ...(showsRubbers ? (rubbersText(row, text) ?? ["", ""]) : []),
    ...(showsTotal ? [figure(row.count)] : []),
  ];
  const kindOf = (index: number): string => (index === headings.length - 1 ? "points" : "figure");
  const shown = isOfOneTeam ? rows : rows.slice(0, MOST_ROWS);
  const body = shown.map(
    (row) => html`<tr><td class="place">${row.position}</td>
<th scope="row">${hyphenate(row.name)}${!isOfOneTeam && html` <small>${linked(page, { kind: "team", id: row.team.id }, row.team.name)}</small>`}</th>
${cellsOf(row).map((cell, index) => html`<td class="${kindOf(index)}">${cell}</td>`)}</tr>`,
  );
  const grid = html`<table class="standings"><thead><tr><th scope="col" class="place"><span class="unseen">${text.page.position}</span></th><th scope="col" class="name">${columns.player}</th>
${headings.map((heading, index) => html`<th scope="col" class="${kindOf(index)}">${heading}</th>`)}</tr></thead><tbody>${body}</tbody></table>`;
  const more = rows.length - shown.length;
  return card(title, [
    scrolling(text.records.players, grid),
    more > 0 && html`<p class="notes">${text.records.morePlayers(more)}</p>`,
  ]);
}
