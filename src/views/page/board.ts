// The top of a day's view, which on a wide screen fills it: the games of the moment, beside the tables or the brackets.

import { html } from "hono/html";
import { playsByWeekends } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { lacksResult } from "../../league/day/outlook.js";
import { isNeedlessDay } from "../../league/model/fixtures.js";
import { type Game, isMatch, isTie, type Matchday } from "../../league/model/game.js";
import { isCup } from "../../league/model/stage.js";
import { isScheduled } from "../../league/model/times.js";
import { listFinalPlaces } from "../../league/stages/places.js";
import { findDayOfPlay } from "../describe/timetable.js";
import { bracketCards, placeCards } from "./bracket.js";
import { gameLines, gameList } from "./games.js";
import { gamesOfDay, sortForPlay } from "./outlook.js";
import { type Content, card, type Html, type Page } from "./page.js";
import { matchdayCard, tableCards } from "./sections.js";
import { timetableCard } from "./timetable.js";

/** As many games as can be read from across a hall. A hall with many courts gets more, in brief. */
const GAMES_ON_BOARD = 11;
const FEWEST_RESULTS = 3;
/** While there is play, more results would only make its print smaller. */
const MOST_RESULTS_IN_PLAY = 5;

/** The games under way, at least the next one for each court, and the latest results. */
function playCards(page: Page, day: Matchday, games: Game[]): Content {
  const { season, now, text, underWay } = page;
  const sorted = sortForPlay(season, games);
  const here = sorted.filter((game) => findDayOfPlay(season, game) === day);
  const elsewhere = sorted.filter((game) => findDayOfPlay(season, game) !== day);
  const playing = here.filter((game) => underWay.has(game));
  const played = here.filter(({ result }) => result);
  const open = here.filter((game) => !game.result && !underWay.has(game));
  const room = GAMES_ON_BOARD - playing.length;
  const fewestNext = Math.min(
    season.calendar.courts?.length ?? Math.max(1, playing.length),
    open.filter(isMatch).length,
  );
  const next = open.slice(0, Math.max(fewestNext, room - Math.min(FEWEST_RESULTS, played.length)));
  const mostResults = played.length < here.length ? Math.min(MOST_RESULTS_IN_PLAY, room - next.length) : room;
  const latest = played.slice(-Math.max(FEWEST_RESULTS, mostResults));
  const isBrief = playing.length + next.length + latest.length > GAMES_ON_BOARD;
  const listByDate = (shown: Game[]): Content => gameList(page, shown, () => "");
  const list = (shown: Game[]): Content =>
    playsByWeekends(season.calendar) ? listByDate(shown) : gameLines(page, shown, isBrief);
  const isOver = next.some((game) => lacksResult(season, game, now));
  return [
    playing.length > 0 && card(text.page.underWay, list(playing)),
    next.length > 0 && card(isOver ? text.page.unreportedGames : text.page.next, list(next)),
    latest.length > 0 && card(text.page.latest, list(latest)),
    elsewhere.length > 0 && card(text.page.notOnThisDay, listByDate(elsewhere)),
  ];
}

/** The script fits each pane to the screen, and turns its pages if it holds too much. */
const pane = (kind: string, label: string, body: Content): Html =>
  html`<div class="scroll pane ${kind}" role="group" tabindex="0" aria-label="${label}"><div>${body}</div></div>`;

export function dayView(page: Page, day: Matchday): Content {
  const { season, text } = page;
  const games = gamesOfDay(season, day);
  const ties = games.filter(isTie);
  const showsTables = !isCup(season) && (ties.length === 0 || games.some((game) => !game.tie && isScheduled(game)));
  const showsBrackets = !showsTables || ties.some(isMatch);
  const isLastDay = day === season.matchdays.findLast(({ id }) => !isNeedlessDay(season, id));
  const play = hasTimetable(season.calendar)
    ? playCards(page, day, games)
    : matchdayCard(page, day, text.fixtures.title, games);
  const standing = [
    showsTables && tableCards(page),
    showsBrackets && html`<div class="trees">${bracketCards(page, day)}</div>`,
    isLastDay && listFinalPlaces(season).length > 0 && placeCards(page, text.cups.places),
  ];
  return [
    html`<div class="board">${pane("play", text.fixtures.title, html`<div class="cards">${play}</div>`)}${pane("standing", text.page.standing, standing)}</div>`,
    hasTimetable(season.calendar) && timetableCard(page, day, text.page.timetable),
    !showsTables && !isCup(season) && tableCards(page),
  ];
}
