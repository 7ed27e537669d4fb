// The three views: the whole league, one team, and one matchday.

import { html } from "hono/html";
import { hasTimetable } from "../../calendar/start-times.js";
import { gamesOfTeam, hasStarted, matchdayById, teamById } from "../../league/model/fixtures.js";
import type { Team } from "../../league/model/team.js";
import { venueOfTeam } from "../../league/venues/venues.js";
import { divisionName, matchdayName } from "../describe/labels.js";
import { calendarAddressOf } from "./addresses.js";
import { gameList } from "./games.js";
import { gamesAhead } from "./outlook.js";
import { type Content, card, dotted, type Html, type Page, type View } from "./page.js";
import { matchdayCard, nextCard, roundLabel, sectionsOf, tableCards } from "./sections.js";
import { tableCard } from "./tables.js";
import { timetableCard } from "./timetable.js";

type Detail = Exclude<View, { kind: "league" }>;

/** A phone offers to subscribe to a `webcal:` link, where it would import any other just once. */
export function calendarLinks({ address, text }: Page, team?: Team): Content {
  if (!address) return undefined;
  const feed = calendarAddressOf(address, team);
  return html`<a class="button" href="${feed.replace(/^https?/, "webcal")}">${text.page.subscribe}</a> <a href="${feed}">${text.page.calendarFile}</a>`;
}

export async function leagueView(page: Page): Promise<Html> {
  const sections: Html[] = [];
  for (const { id, title, write } of sectionsOf(page))
    sections.push(html`<section id="${id}"><h2>${title}</h2>${await write()}</section>`);
  return html`<div class="league">${sections}</div>`;
}

function teamView(page: Page, team: Team): Content {
  const { season, now, text } = page;
  const games = gamesOfTeam(season, team.id);
  const table = page.tables.find(({ rows }) => rows.some((row) => row.team === team.id));
  const facts = dotted(
    divisionName(season, team.division, text),
    venueOfTeam(season, team.id)?.name,
    venueOfTeam(season, team.id)?.address,
    team.withdrawn && text.page.withdrawn,
  );
  const list = gameList(page, games, (game) => roundLabel(page, game));
  return [
    html`<p class="links">${facts.length > 0 && html`<span>${facts}</span>`} ${calendarLinks(page, team)}</p>`,
    hasStarted(season) &&
      html`<div class="pair"><div>${nextCard(page, gamesAhead(season, games, now).slice(0, 1), text.page.next)}${games.length > 0 && card(text.fixtures.title, list)}</div>
<div>${table && tableCard(page, table, table.division ?? text.standings.title, team.id)}</div></div>`,
  ];
}

function dayView(page: Page, id: number): Content {
  const matchday = matchdayById(page.season, id);
  if (hasTimetable(page.season.calendar)) return [timetableCard(page, matchday), tableCards(page)];
  return html`<div class="pair"><div>${matchdayCard(page, matchday, page.text.fixtures.title)}</div>${tableCards(page)}</div>`;
}

export function titleOfDetail({ season, text }: Page, { kind, id }: Detail): string {
  return kind === "team" ? teamById(season, id).name : matchdayName(season, matchdayById(season, id), text);
}

export function detailView(page: Page, view: Detail): Html {
  const body = view.kind === "team" ? teamView(page, teamById(page.season, view.id)) : dayView(page, view.id);
  return html`<section class="detail" id="${view.kind}-${view.id}"><a class="back" href="${page.linkTo({ kind: "league" })}">← ${page.text.page.wholeLeague}</a><h2>${titleOfDetail(page, view)}</h2>${body}</section>`;
}
