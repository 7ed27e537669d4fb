// The three views: the whole league, one team, and one matchday.

import { html } from "hono/html";
import { hasTimetable } from "../../calendar/start-times.js";
import { gamesOfTeam, hasStarted, matchdayById, teamById } from "../../league/model/fixtures.js";
import type { Team } from "../../league/model/team.js";
import { venueOfTeam } from "../../league/venues/venues.js";
import { divisionName, matchdayName } from "../describe/labels.js";
import { calendarAddressOf } from "./addresses.js";
import { dayView } from "./board.js";
import { gameList, matchdayDateTag } from "./games.js";
import { hyphenate } from "./hyphens.js";
import { gamesAhead, sortForPlay } from "./outlook.js";
import { type Content, card, dotted, type Html, LETTERS_IN_HEADING, type Page, type View } from "./page.js";
import { playersCard } from "./players.js";
import { nextCard, roundLabel, sectionsOf } from "./sections.js";
import { tableCard } from "./tables.js";

type Detail = Exclude<View, { kind: "league" }>;

/** An iPhone subscribes to a `webcal:` link, where it would import any other just once. Android needs Google's page for that. */
export function calendarLinks({ address, text }: Page, team?: Team): Content {
  if (!address) return undefined;
  const feed = calendarAddressOf(address, team);
  const webcal = feed.replace(/^https?/, "webcal");
  const google = `https://calendar.google.com/calendar/render?cid=${encodeURIComponent(webcal)}`;
  return html`<a class="button" href="${webcal}">${text.page.subscribe}</a> <a href="${google}">${text.page.googleCalendar}</a> <a href="${feed}">${text.page.calendarFile}</a>`;
}

export async function leagueView(page: Page): Promise<Html> {
  const sections: Html[] = [];
  for (const { id, title, write } of sectionsOf(page))
    sections.push(html`<section id="${id}"><h2>${title}</h2>${await write()}</section>`);
  return html`<div class="league">${sections}</div>`;
}

function teamView(page: Page, team: Team): Content {
  const { season, text } = page;
  const games = gamesOfTeam(season, team.id);
  const table = page.tables.find(({ rows }) => rows.some((row) => row.team === team.id));
  const players = page.players.filter((row) => row.team.id === team.id);
  const facts = dotted(
    divisionName(season, team.division, text),
    venueOfTeam(season, team.id)?.name,
    venueOfTeam(season, team.id)?.address,
    team.withdrawn && text.page.withdrawn,
  );
  const list = gameList(page, sortForPlay(season, games), (game) => roundLabel(page, game));
  return [
    html`<p class="links">${facts.length > 0 && html`<span>${facts}</span>`} ${calendarLinks(page, team)}</p>`,
    hasStarted(season) &&
      html`<div class="pair"><div>${nextCard(page, gamesAhead(page, games).slice(0, 1), text.page.next)}${games.length > 0 && card(text.fixtures.title, list)}</div>
<div>${table && tableCard(page, table, table.division ?? text.standings.title, team.id)}${players.length > 0 && playersCard(page, players, text.records.players, true)}</div></div>`,
  ];
}

export function titleOfDetail({ season, text }: Page, { kind, id }: Detail): string {
  return kind === "team" ? teamById(season, id).name : matchdayName(season, matchdayById(season, id), text);
}

export function detailView(page: Page, view: Detail): Html {
  const { season } = page;
  const day = view.kind === "day" && matchdayById(season, view.id);
  const body = day ? dayView(page, day) : teamView(page, teamById(season, view.id));
  const date = day && hasTimetable(season.calendar) && matchdayDateTag(page, day);
  return html`<section class="detail" id="${view.kind}-${view.id}"><a class="back" href="${page.linkTo({ kind: "league" })}">← ${page.text.page.wholeLeague}</a><h2>${hyphenate(titleOfDetail(page, view), LETTERS_IN_HEADING)}${date && html` <small>${date}</small>`}</h2>${body}</section>`;
}
