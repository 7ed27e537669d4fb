// One day's games by time and court. On a phone the courts of one time stand below each other.
import { html } from "hono/html";
import { range } from "../../base/lists.js";
import { localOf } from "../../calendar/dates.js";
import type { Game, Matchday } from "../../league/model/game.js";
import { wordsOf } from "../describe/labels.js";
import { timetableRowsOf } from "../describe/timetable.js";
import { outcomeTag, remarksOn, sideTag, stageOf } from "./games.js";
import { isUnderWay } from "./outlook.js";
import { card, dotted, type Html, type Page, scrolling, timeTag } from "./page.js";

function gameCell(page: Page, game: Game | undefined, court: string): Html {
  if (!game) return html`<td></td>`;
  const notes = dotted(...remarksOn(page, game), stageOf(page, game));
  return html`<td><div class="slot${isUnderWay(page.season, game, page.now) && " live"}">${sideTag(page, game, "home")}${sideTag(page, game, "away")}${outcomeTag(page, game)}<small><span class="court">${court}${notes.length > 0 && " · "}</span>${notes}</small></div></td>`;
}

export function timetableCard(page: Page, matchday: Matchday, name?: Html): Html {
  const { season, text } = page;
  const { courts: names, timezone } = season.calendar;
  const rows = timetableRowsOf(season, matchday);
  const spansDays = new Set(rows.map(({ startsAt }) => localOf(startsAt, timezone).date)).size > 1;
  const courts = range(1, Math.max(1, ...rows.map(({ games }) => games.length))).map((number) =>
    wordsOf(season, text).court(names?.[number - 1] ?? String(number)),
  );
  const lines = rows.map(
    ({ startsAt, games }) =>
      html`<tr><th scope="row">${spansDays && html`<small>${timeTag(page, startsAt, "day")}</small> `}${timeTag(page, startsAt, "clock")}</th>${courts.map((court, index) => gameCell(page, games[index], court))}</tr>`,
  );
  const grid = html`<table class="timetable"><thead><tr><th scope="col">${text.page.time}</th>${courts.map((court) => html`<th scope="col">${court}</th>`)}</tr></thead><tbody>${lines}</tbody></table>`;
  return card(
    dotted(name, timeTag(page, rows[0]?.startsAt ?? matchday.startsAt, "day")),
    rows.length ? scrolling(text.page.timetable, grid) : html`<p class="empty">${text.fixtures.noGames}</p>`,
  );
}
