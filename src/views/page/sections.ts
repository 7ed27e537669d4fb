// The view of the whole league, section by section.

import { html } from "hono/html";
import { mapGivingWay } from "../../base/give-way.js";
import { zonedTime } from "../../calendar/dates.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { lacksResult } from "../../league/day/outlook.js";
import {
  gamesOn,
  hasStarted,
  isNeedlessDay,
  restingTeams,
  teamIdsOf,
  tiesOf,
  withoutNeedless,
} from "../../league/model/fixtures.js";
import type { Game, Matchday } from "../../league/model/game.js";
import { isCup } from "../../league/model/stage.js";
import { currentMatchday } from "../../league/model/times.js";
import type { Venue } from "../../league/model/venue.js";
import { listFinalPlaces } from "../../league/stages/places.js";
import { isFinished } from "../../league/stages/progress.js";
import { teamsAt } from "../../league/venues/venues.js";
import { shortDate } from "../describe/dates.js";
import { matchdayName, ownRoundName, roundName, stageWordsOf, wordsOf } from "../describe/labels.js";
import { sitOutTexts, toBePairedText } from "../describe/swiss.js";
import { timetableRowsOf } from "../describe/timetable.js";
import { bracketCards, placeCards } from "./bracket.js";
import { gameList, matchdayDateTag, stageOf } from "./games.js";
import { type DayList, findNextAndLatest, sortForPlay } from "./outlook.js";
import { type Content, card, type Html, isLong, LETTERS_IN_LINE, linked, type Page } from "./page.js";
import { playersCard } from "./players.js";
import { tableCard } from "./tables.js";
import { timetableCard } from "./timetable.js";

/** A whole round of the largest league. */
const MAX_LISTED_GAMES = 64;
const LATEST_IN_TIMETABLE = 12;

export interface Section {
  id: "next" | "timetable" | "tables" | "places" | "playoffs" | "players" | "fixtures" | "teams" | "venues";
  title: string;
  write(): Content | Promise<Content>;
}

/** The heading over games from several rounds. A timetable labels each line instead. */
export function roundLabel(page: Page, game: Game): string {
  const { season, text } = page;
  if (hasTimetable(season.calendar) && !season.swiss) return "";
  return [stageOf(page, game), !game.tie && roundName(season, game.round, text)].filter(Boolean).join(" · ");
}

export function nextCard(page: Page, games: Game[], title?: string, foot?: Content): Html {
  const list = gameList(page, games, (game) => roundLabel(page, game));
  return card(title, [games.length ? list : html`<p class="empty">${page.text.page.nothingAhead}</p>`, foot]);
}

/** Leads to the games of the day that a card has no room for. */
function moreLink(page: Page, { day, games }: DayList, shown: number): Content {
  const href = (day && page.linkTo({ kind: "day", id: day.id })) ?? "#fixtures";
  return (
    games.length > shown &&
    html`<p class="notes"><a href="${href}">${page.text.page.more(games.length - shown)}</a></p>`
  );
}

function latestCard(page: Page, latest: DayList, title?: string): Html | false {
  const most = hasTimetable(page.season.calendar) ? LATEST_IN_TIMETABLE : MAX_LISTED_GAMES;
  const list = gameList(page, latest.games.slice(-most), (game) => roundLabel(page, game));
  return latest.games.length > 0 && card(title, [list, moreLink(page, latest, most)]);
}

function nextAndLatestCards(page: Page): Html {
  const { season, now, text } = page;
  const { next, latest } = findNextAndLatest(page);
  if (isFinished(season)) return latestCard(page, latest) || nextCard(page, []);
  const missing = season.games.filter((game) => lacksResult(season, game, now)).length;
  const foot = [
    moreLink(page, next, MAX_LISTED_GAMES),
    missing > 0 && html`<p class="notes">${text.page.missing(missing)}</p>`,
  ];
  return html`<div class="cards">${nextCard(page, next.games.slice(0, MAX_LISTED_GAMES), undefined, foot)}${latestCard(page, latest, text.page.latest)}</div>`;
}

export function matchdayCard(page: Page, matchday: Matchday, title: Content, games: readonly Game[]): Html {
  const { season, text } = page;
  const playing = new Set(games.flatMap(teamIdsOf));
  const resting = restingTeams(season, matchday.id).flatMap(({ id, name }) => (playing.has(id) ? [] : name));
  const labelOf = (game: Game): string => {
    if (game.matchday !== matchday.id) return roundLabel(page, game);
    if (season.swiss && !game.tie) return ownRoundName(season, game, text) ?? "";
    return hasTimetable(season.calendar) || (game.tie && !ownRoundName(season, game, text)) ? "" : stageOf(page, game);
  };
  const ahead = toBePairedText(season, matchday.id, text, (at) => zonedTime(at, season.calendar.timezone));
  const sitOuts = sitOutTexts(
    season,
    matchday.id,
    games.map(({ round }) => round),
    text,
    (teams) => teams.map(({ name }) => name).join(", "),
  );
  return card(title, [
    games.length === 0 && ahead && html`<p class="when"><span>${matchdayDateTag(page, matchday)}</span></p>`,
    gameList(page, sortForPlay(season, games), labelOf),
    games.length === 0 && html`<p class="empty">${ahead ?? text.fixtures.noGames}</p>`,
    [...sitOuts, ...(ahead && games.length ? [ahead] : [])].map((said) => html`<p class="notes">${said}</p>`),
    resting.length > 0 && html`<p class="notes">${text.fixtures.resting(resting.join(", "))}</p>`,
  ]);
}

export const tableCards = (page: Page): Html =>
  html`<div class="cards tables">${page.tables.map((table) => tableCard(page, table, table.division))}</div>`;

const chips = (items: Content[]): Html => html`<ul class="chips">${items.map((item) => html`<li>${item}</li>`)}</ul>`;

const dayLink = (page: Page, matchday: Matchday): Html =>
  linked(page, { kind: "day", id: matchday.id }, matchdayName(page.season, matchday, page.text), LETTERS_IN_LINE);

async function listFixtures(page: Page): Promise<Html> {
  const { season, text } = page;
  if (page.address && isLong(season))
    return chips(
      season.matchdays.map((day) => html`${dayLink(page, day)} <small>${shortDate(day.date, text.language)}</small>`),
    );
  // An export is written between other commands.
  const cards = await mapGivingWay(
    season.matchdays.filter(({ id }) => !isNeedlessDay(season, id)),
    (day) => matchdayCard(page, day, dayLink(page, day), withoutNeedless(gamesOn(season, day.id))),
  );
  return html`<div class="cards days">${cards}</div>`;
}

/** The venues whose addresses are known, each with its teams. */
function venuesSection({ season, text }: Page): Section | false {
  const venues = season.venues
    .filter(({ address }) => address)
    .toSorted((one, other) => one.name.localeCompare(other.name, text.language, { numeric: true }));
  const write = (venue: Venue): Html => {
    const teams = teamsAt(season, venue).map(({ name }) => name);
    return card(
      venue.name,
      html`<p class="notes">${venue.address}${teams.length > 0 && html`<br>${teams.join(", ")}`}</p>`,
    );
  };
  return (
    venues.length > 0 && {
      id: "venues",
      title: text.venues.title,
      write: () => html`<div class="cards">${venues.map(write)}</div>`,
    }
  );
}

export function sectionsOf(page: Page): Section[] {
  const { season, now, text } = page;
  const teams: Section = {
    id: "teams",
    title: wordsOf(season, text).entrants(season.teams.length),
    write: () =>
      chips(
        season.teams
          .toSorted((one, other) => one.name.localeCompare(other.name, text.language, { numeric: true }))
          .map(({ id, name }) => linked(page, { kind: "team", id }, name, LETTERS_IN_LINE)),
      ),
  };
  if (!hasStarted(season)) return [teams, venuesSection(page)].filter((section) => !!section);
  const today = hasTimetable(season.calendar) ? currentMatchday(season, now) : undefined;
  const inTimetable = today ? timetableRowsOf(season, today).flatMap(({ games }) => games.filter(Boolean)) : [];
  const sections: (Section | false | undefined)[] = [
    {
      id: "next",
      title: isFinished(season) ? text.page.latest : text.page.next,
      write: () => nextAndLatestCards(page),
    },
    listFinalPlaces(season).length > 0 && { id: "places", title: text.cups.places, write: () => placeCards(page) },
    !isCup(season) && { id: "tables", title: text.standings.title, write: () => tableCards(page) },
    tiesOf(season).length > 0 && {
      id: "playoffs",
      title: stageWordsOf(season, text).playoffs,
      write: () => bracketCards(page),
    },
    page.players.length > 0 && {
      id: "players",
      title: text.records.players,
      write: () => html`<div class="cards">${playersCard(page, page.players)}</div>`,
    },
    today && {
      id: "timetable",
      title: text.page.timetable,
      write: () => timetableCard(page, today, dayLink(page, today)),
    },
    // A one-day tournament's timetable is its list of fixtures.
    (!!season.swiss || inTimetable.length < withoutNeedless(season.games).length) && {
      id: "fixtures",
      title: text.fixtures.title,
      write: () => listFixtures(page),
    },
    teams,
    venuesSection(page),
  ];
  return sections.filter((section) => !!section);
}
