// What every part of a page is written from, and the smallest parts.
import { html } from "hono/html";
import type { Instant } from "../../base/time.js";
import { localOf } from "../../calendar/dates.js";
import type { Game } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import type { PlayerRow } from "../../league/records/players.js";
import { dayAndDate } from "../describe/dates.js";
import type { Table } from "../describe/table.js";
import type { Text } from "../text/index.js";
import { hyphenate } from "./hyphens.js";

/** Markup in which every value has been escaped. */
export type Html = ReturnType<typeof html>;
export type Content = Html | string | false | undefined | Content[];

export type View = { kind: "league" } | { kind: "team" | "day"; id: number };

/** A longer season would make a page that a phone cannot load. */
const MAX_GAMES_IN_FULL = 2000;
export const isLong = ({ games }: Season): boolean => games.length > MAX_GAMES_IN_FULL;

/** The longest words that fit across a small phone. */
export const LETTERS_IN_HEADING = 15;
export const LETTERS_IN_LINE = 28;

export interface Page {
  /** As `publicSeason` gives it. */
  season: Season;
  now: Instant;
  text: Text;
  tables: Table[];
  players: PlayerRow[];
  underWay: ReadonlySet<Game>;
  /** Missing for a file. */
  address?: string;
  /** Gives undefined for a view that this page does not offer. */
  linkTo(view: View): string | undefined;
}

/** `fitting` is the longest word that has room without a hyphen. */
export function linked(page: Page, view: View, name: string, fitting?: number): Html {
  const label = hyphenate(name, fitting);
  const href = page.linkTo(view);
  return href ? html`<a href="${href}">${label}</a>` : html`<span>${label}</span>`;
}

/** In the league's zone. The script rewrites it in the reader's, where a `clock` gains its weekday and an `hour` does not. */
export function timeTag({ season, text }: Page, at: Instant, shown: "day" | "clock" | "hour"): Html {
  const { date, time } = localOf(at, season.calendar.timezone);
  const iso = `${new Date(at).toISOString().slice(0, 16)}Z`;
  return html`<time class="${shown}" datetime="${iso}">${shown === "day" ? dayAndDate(date, text.language) : time}</time>`;
}

export const momentTag = (page: Page, at: Instant): Html =>
  html`${timeTag(page, at, "day")}, ${timeTag(page, at, "hour")}`;

/** Joins the parts with dots, and skips the empty ones. */
export function dotted(...parts: Content[]): Content[] {
  return parts.filter(Boolean).flatMap((part, index) => (index ? [" · ", part] : [part]));
}

export function card(title: Content, body: Content): Html {
  return html`<div class="card">${title && html`<h3>${title}</h3>`}${body}</div>`;
}

/** Content that is too wide scrolls inside this box, also by keyboard. */
export function scrolling(label: string, body: Html): Html {
  return html`<div class="scroll" role="group" tabindex="0" aria-label="${label}">${body}</div>`;
}
