// Games as lines: the two sides, and between them the score or the time.

import { html } from "hono/html";
import { groupBy } from "../../base/lists.js";
import type { LocalDate } from "../../calendar/calendar.js";
import { localOf } from "../../calendar/dates.js";
import { hasTimetable } from "../../calendar/start-times.js";
import {
  divisionOfGame,
  isCalledOff,
  isDisputed,
  teamById,
  teamIdsOf,
  verdictOfGame,
} from "../../league/model/fixtures.js";
import { type Game, isMatch } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import { dateOf, endOf, isInWindow, isPostponed, sortByStart, startOf } from "../../league/model/times.js";
import { type Side, winnerOf } from "../../standings/verdict.js";
import { placeName } from "../chat/parts/game.js";
import { dayAndDate } from "../describe/dates.js";
import { divisionName, roundNameOf, sideNames, tieName } from "../describe/labels.js";
import { scoreText } from "../describe/numbers.js";
import { tieNote } from "../describe/ties.js";
import { isUnderWay } from "./outlook.js";
import { type Content, dotted, type Html, linked, type Page, timeTag } from "./page.js";

export function sideTag(page: Page, game: Game, side: Side): Html {
  const name = sideNames(page.season, game, page.text)[side];
  if (!isMatch(game)) return html`<div class="${side} unknown">${name}</div>`;
  const verdict = verdictOfGame(game);
  const won = verdict && (game.tie ? winnerOf(verdict) : verdict.outcome) === side;
  return html`<div class="${side}${won && " won"}">${linked(page, { kind: "team", id: game[side] }, name)}</div>`;
}

/** The score, or why there will be none. */
export function outcomeTag({ season, text }: Page, game: Game): Html | undefined {
  const verdict = verdictOfGame(game);
  if (verdict) return html`<b class="score">${scoreText(verdict, text.language)}</b>`;
  if (isCalledOff(season, game)) return html`<i>${text.fixtures.cancelled}</i>`;
  return undefined;
}

/** What has to be said about a game's state, whatever list it stands in. */
export function remarksOn({ season, now, text }: Page, game: Game): Content[] {
  const isAnnulled = !game.tie && teamIdsOf(game).some((id) => teamById(season, id).withdrawn === "annulled");
  return [
    isUnderWay(season, game, now) && html`<mark>${text.page.now}</mark>`,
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

function gameLine(page: Page, game: Game): Html {
  const { season, text } = page;
  const hasTime = !isPostponed(game) && !isInWindow(season, game);
  const middle =
    outcomeTag(page, game) ??
    (hasTime ? timeTag(page, startOf(season, game), "clock") : html`<i>${text.fixtures.versus}</i>`);
  const notes = dotted(
    ...remarksOn(page, game),
    hasTimetable(season.calendar) && stageOf(page, game),
    !game.result && placeName(season, game, text),
  );
  return html`<li>${sideTag(page, game, "home")}${middle}${sideTag(page, game, "away")}${notes.length > 0 && html`<small>${notes}</small>`}</li>`;
}

/** The game's date, or the first and last dates of its weekend or week. */
export function datesOf(season: Season, game: Game): LocalDate[] {
  const first = dateOf(season, game);
  if (!first) return [];
  return isInWindow(season, game) ? [first, localOf(endOf(season, game) - 1, season.calendar.timezone).date] : [first];
}

function dayTag(page: Page, game: Game): Content {
  const { season, text } = page;
  if (isPostponed(game)) return text.fixtures.postponed;
  if (!isInWindow(season, game)) return timeTag(page, startOf(season, game), "day");
  return datesOf(season, game)
    .map((day) => dayAndDate(day, text.language))
    .join(" – ");
}

/** Lists the games in playing order, under a heading for each day and each label. */
export function gameList(page: Page, games: readonly Game[], labelOf: (game: Game) => string): Html[] {
  const { season } = page;
  const groups = groupBy(sortByStart(season, games), (game) =>
    [dateOf(season, game), isInWindow(season, game), labelOf(game)].join(),
  );
  return [...groups.values()].map((group) => {
    const [first] = group as [Game];
    const lines = group.map((game) => gameLine(page, game));
    return html`<p class="when"><span>${dayTag(page, first)}</span> <span>${labelOf(first)}</span></p><ul class="games">${lines}</ul>`;
  });
}
