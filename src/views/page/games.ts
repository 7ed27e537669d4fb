// Games as lines: the two sides, and between them the score or the time.

import { html } from "hono/html";
import { groupBy } from "../../base/lists.js";
import type { LocalDate } from "../../calendar/calendar.js";
import { addDays, instantOf, localOf } from "../../calendar/dates.js";
import { playsByWeekends, playsWhenReady, sidesAgreeTimes } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { awaitsCall } from "../../league/day/outlook.js";
import { refereeNameOf } from "../../league/day/referees.js";
import {
  divisionOfGame,
  isCalledOff,
  isDisputed,
  teamById,
  teamIdsOf,
  verdictOfGame,
} from "../../league/model/fixtures.js";
import { type Game, isMatch, type Matchday } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { dateOf, endOf, isInWindow, isPostponed, isScheduled, startOf } from "../../league/model/times.js";
import { type Side, winnerOf } from "../../standings/verdict.js";
import { placeName } from "../chat/parts/game.js";
import { divisionName, roundNameOf, sideNames, tieName } from "../describe/labels.js";
import { scoreText } from "../describe/numbers.js";
import { tieNote } from "../describe/ties.js";
import { findDayOfPlay } from "../describe/timetable.js";
import { hyphenate } from "./hyphens.js";
import { progressOf } from "./outlook.js";
import { type Content, dotted, type Html, LETTERS_IN_LINE, linked, momentTag, type Page, timeTag } from "./page.js";

export function sideTag(page: Page, game: Game, side: Side): Html {
  const name = sideNames(page.season, game, page.text)[side];
  if (!isMatch(game)) return html`<div class="${side} unknown">${hyphenate(name)}</div>`;
  const verdict = verdictOfGame(game);
  const won = verdict && (game.tie ? winnerOf(verdict) : verdict.outcome) === side;
  return html`<div class="${side}${won && " won"}">${linked(page, { kind: "team", id: game[side] }, name)}</div>`;
}

/** The score, or why there is none. */
export function outcomeTag(page: Page, game: Game): Html | undefined {
  const { season, text } = page;
  const verdict = verdictOfGame(game);
  if (verdict) return html`<b class="score">${scoreText(verdict, text.language)}</b>`;
  if (isCalledOff(season, game)) return html`<i>${text.fixtures.cancelled}</i>`;
  return progressOf(page, game) === "unreported" ? html`<i class="missing">${text.page.unreported}</i>` : undefined;
}

export function refereeNote({ season, text }: Page, game: Game): Content {
  const name = !game.result && refereeNameOf(season, game);
  return name && text.page.referee(hyphenate(name, LETTERS_IN_LINE));
}

/** What has to be said about a game's state, whatever list it stands in. */
export function remarksOn(page: Page, game: Game): Content[] {
  const { season, text } = page;
  const progress = progressOf(page, game);
  const isAnnulled = !game.tie && teamIdsOf(game).some((id) => teamById(season, id).withdrawn === "annulled");
  return [
    progress === "under-way" && html`<mark>${text.page.now}</mark>`,
    progress === "late" && text.page.late,
    tieName(season, game, text),
    tieNote(season, game, text),
    verdictOfGame(game)
      ?.sets?.map((set) => set.join("–"))
      .join(", "),
    isDisputed(game) && text.fixtures.disputed,
    isAnnulled && text.page.annulled,
  ];
}

export const stageOf = ({ season, text }: Page, game: Game): string =>
  [divisionName(season, divisionOfGame(season, game), text), game.tie && roundNameOf(season, game, text)]
    .filter(Boolean)
    .join(" · ");

function middleTag(page: Page, game: Game): Html {
  const { season, text } = page;
  if (progressOf(page, game) === "uncalled") return html`<i>${text.page.uncalled}</i>`;
  const hasTime = !isPostponed(game) && !isInWindow(season, game);
  return hasTime ? timeTag(page, startOf(season, game), "clock") : html`<i>${text.fixtures.versus}</i>`;
}

function gameLine(page: Page, game: Game, isBrief: boolean): Html {
  const { season, text } = page;
  const place = !game.result && !awaitsCall(season, game) && placeName(season, game, text);
  const remarks = isBrief
    ? [isDisputed(game) && text.fixtures.disputed]
    : [...remarksOn(page, game), hasTimetable(season.calendar) && stageOf(page, game)];
  const notes = dotted(place && html`<b>${place}</b>`, ...remarks, refereeNote(page, game));
  return html`<li${progressOf(page, game) === "under-way" && html` class="live"`}>${sideTag(page, game, "home")}${outcomeTag(page, game) ?? middleTag(page, game)}${sideTag(page, game, "away")}${notes.length > 0 && html`<small>${notes}</small>`}</li>`;
}

/** A brief line says only what gets people to their game. */
export const gameLines = (page: Page, games: readonly Game[], isBrief = false): Html =>
  html`<ul class="games${isBrief && " brief"}">${games.map((game) => gameLine(page, game, isBrief))}</ul>`;

/** On a weekend, what starts before this hour belongs to Saturday evening. */
const DAYBREAK = "06:00";

/** The date under which a game is listed: after midnight, that of the evening on which its timetable began. */
function listedDateOf(season: Season, game: Game): LocalDate | undefined {
  const day = hasTimetable(season.calendar) && findDayOfPlay(season, game);
  if (!day) return dateOf(season, game);
  if (!playsByWeekends(season.calendar)) return day.date;
  const { date, time } = localOf(startOf(season, game), season.calendar.timezone);
  return date > day.date && time < DAYBREAK ? addDays(date, -1) : date;
}

/** The game's date, or the first and last dates of its weekend or week. */
export function datesOf(season: Season, game: Game): LocalDate[] {
  const first = listedDateOf(season, game);
  if (!first) return [];
  return isInWindow(season, game) ? [first, localOf(endOf(season, game) - 1, season.calendar.timezone).date] : [first];
}

export const deadlineTag = (page: Page, game: Game): Html =>
  html`${page.text.page.playBy} ${momentTag(page, endOf(page.season, game))}`;

function windowHeading(page: Page, game: Game, isOpen: boolean): Content {
  const { season, text } = page;
  if (isOpen && sidesAgreeTimes(season.calendar)) return deadlineTag(page, game);
  const [start, end] = [startOf(season, game), endOf(season, game)];
  const days = html`${timeTag(page, start, "day")} – ${timeTag(page, end - 1, "day")}`;
  return dotted(days, isOpen && html`${text.page.from} ${timeTag(page, start, "clock")}`);
}

/** When these games, which share a day, a weekend or a week, are played. */
function dayHeading(page: Page, games: [Game, ...Game[]]): Content {
  const { season, text } = page;
  const [first] = games;
  const date = listedDateOf(season, first);
  if (!date) return text.fixtures.postponed;
  if (isInWindow(season, first)) return windowHeading(page, first, games.some(isScheduled));
  const endOfEvening = instantOf(date, "23:59", season.calendar.timezone);
  return dotted(
    timeTag(page, Math.min(startOf(season, first), endOfEvening), "day"),
    firstCallTag(page, findDayOfPlay(season, first)),
  );
}

/** Where games are played when ready, only the day has a time. */
function firstCallTag(page: Page, day: Matchday | undefined): Content {
  const isAhead = day && playsWhenReady(page.season.calendar) && page.now < day.startsAt;
  return isAhead && html`${page.text.page.from} ${timeTag(page, day.startsAt, "clock")}`;
}

export const matchdayDateTag = (page: Page, day: Matchday): Content =>
  dotted(timeTag(page, day.startsAt, "day"), firstCallTag(page, day));

/** Lists the games in the order given, under a heading for each day and each label. */
export function gameList(page: Page, games: readonly Game[], labelOf: (game: Game) => string): Html[] {
  const { season } = page;
  const groups = groupBy(games, (game) => [listedDateOf(season, game), isInWindow(season, game), labelOf(game)].join());
  return ([...groups.values()] as [Game, ...Game[]][]).map(
    (group) =>
      html`<p class="when"><span>${dayHeading(page, group)}</span> <span>${labelOf(group[0])}</span></p>${gameLines(page, group)}`,
  );
}
