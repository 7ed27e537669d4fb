// One day's games by time and court. On a phone the courts of one time stand below each other.
import { html } from "hono/html";
import { range } from "../../base/lists.js";
import { localOf } from "../../calendar/dates.js";
import { playsWhenReady } from "../../calendar/kinds.js";
import type { Game, Matchday } from "../../league/model/game.js";
import { wordsOf } from "../describe/labels.js";
import { timetableRowsOf } from "../describe/timetable.js";
import { gameLines, matchdayDateTag, outcomeTag, refereeNote, remarksOn, sideTag, stageOf } from "./games.js";
import { progressOf, sortForPlay } from "./outlook.js";
import { type Content, card, dotted, type Html, type Page, scrolling, timeTag } from "./page.js";

function gameCell(page: Page, game: Game | undefined, court: string): Html {
  if (!game) return html`<td></td>`;
  const notes = dotted(...remarksOn(page, game), stageOf(page, game), refereeNote(page, game));
  return html`<td><div class="slot${progressOf(page, game) === "under-way" && " live"}">${sideTag(page, game, "home")}${sideTag(page, game, "away")}${outcomeTag(page, game)}<small><span class="court">${court}${notes.length > 0 && " · "}</span>${notes}</small></div></td>`;
}

export function timetableCard(page: Page, matchday: Matchday, name: Content): Html {
  const { season, text } = page;
  const { courts: names, timezone } = season.calendar;
  const rows = timetableRowsOf(season, matchday);
  const games = sortForPlay(
    season,
    rows.flatMap((row) => row.games.flatMap((game) => game ?? [])),
  );
  const title = dotted(name, matchdayDateTag(page, matchday));
  if (games.length === 0) return card(title, html`<p class="empty">${text.fixtures.noGames}</p>`);
  // Games that are called have an order, but no grid of times and courts.
  if (playsWhenReady(season.calendar)) return card(title, gameLines(page, games));
  const spansDays = new Set(rows.map(({ startsAt }) => localOf(startsAt, timezone).date)).size > 1;
  const courts = range(1, Math.max(1, ...rows.map(({ games }) => games.length))).map((number) =>
    wordsOf(season, text).court(names?.[number - 1] ?? String(number)),
  );
  const lines = rows.map(
    ({ startsAt, games }) =>
      html`<tr><th scope="row">${spansDays && html`<small>${timeTag(page, startsAt, "day")}</small> `}${timeTag(page, startsAt, "clock")}</th>${courts.map((court, index) => gameCell(page, games[index], court))}</tr>`,
  );
  const grid = html`<table class="timetable"><thead><tr><th scope="col">${text.page.time}</th>${courts.map((court) => html`<th scope="col">${court}</th>`)}</tr></thead><tbody>${lines}</tbody></table>`;
  return card(title, scrolling(text.page.timetable, grid));
}
