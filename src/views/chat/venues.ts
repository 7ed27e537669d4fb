// A league's halls and their bookings.

import type { Instant } from "../../base/time.js";
import type { DateRange } from "../../calendar/calendar.js";
import { divisionOfGame, isCalledOff } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import { endOf, isPostponed, sortByStart, todayOf } from "../../league/model/times.js";
import type { Venue } from "../../league/model/venue.js";
import {
  findCourt,
  findVenue,
  isPlayedAt,
  placeNamesOf,
  teamsAt,
  venueCapacityOf,
} from "../../league/venues/venues.js";
import { rangeText } from "../describe/dates.js";
import { divisionName, wordsOf } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { byName, gameLine, whenText } from "./parts/game.js";
import { fitting, lines, literal, small, strong, titled } from "./parts/markup.js";
import { actionId, MAX_PANEL, type Message } from "./parts/message.js";
import { linesPerPage, longest, pageOf } from "./parts/paging.js";

const BOOKINGS_PER_PAGE = 12;

export const datesText = (dates: readonly DateRange[], text: Text): string =>
  fitting(
    dates.map((range) => rangeText(range, text.language)),
    300,
    "; ",
    text.common.more,
  );

/** A court that is only a number needs its noun. */
export const placeTitle = (season: Season, name: string, text: Text): string =>
  strong(findCourt(season, name) === undefined ? name : wordsOf(season, text).court(name));

/** Closures that are over are left out. */
function venueLine(season: Season, venue: Venue, now: Instant, text: Text): string {
  const closed = venue.closed?.filter(({ to }) => to >= todayOf(season, now)) ?? [];
  const capacity = venueCapacityOf(season, venue);
  const facts = [
    placeTitle(season, venue.name, text),
    venue.address && literal(venue.address),
    capacity < Infinity && text.venues.holds(capacity),
    venue.isCommon ? text.venues.allGames : fitting(teamsAt(season, venue).map(byName), 250, ", ", text.common.more),
    closed.length > 0 && `🚫 ${text.venues.closedOn(datesText(closed, text))}`,
  ];
  return `📍 ${facts.filter(Boolean).join(" · ")}`;
}

/** For a venue or a court. A court that `/venue set` has not described has no entry among the venues. */
const placeLine = (season: Season, name: string, now: Instant, text: Text): string =>
  venueLine(season, findVenue(season, name) ?? { id: 0, name }, now, text);

export function venueListView(league: League, page: number, now: Instant, text: Text): Message {
  const entries = placeNamesOf(league).map((name) => placeLine(league, name, now, text));
  const idFor = (to: number): string => actionId("venues", league.id, to);
  const { items, buttons } = pageOf(entries, linesPerPage(longest(entries)), page, idFor, text);
  return { content: titled(league, text.venues.title), panel: lines(...items) || text.venues.none, buttons };
}

/** What an organiser should know about a venue that was just described. */
export function describedView(league: League, venue: Venue, now: Instant, text: Text): string {
  const teams = teamsAt(league, venue).map(({ id }) => id);
  const binding = league.rules.flatMap(({ rule }, index) =>
    rule.kind === "shared-venue" && rule.teams.filter((id) => teams.includes(id)).length > 1 ? [String(index + 1)] : [],
  );
  const isUnused =
    teams.length === 0 &&
    findCourt(league, venue.name) === undefined &&
    !league.games.some((game) => isPlayedAt(league, game, venue.name));
  return lines(
    `✅ ${titled(league, venueLine(league, venue, now, text))}`,
    venue.isCommon ? small(text.venues.isCommon) : isUnused && small(text.venues.isUnused),
    (venue.capacity ?? 1) > 1 &&
      binding.length > 0 &&
      `⚠️ ${text.venues.ruleStillBinds(fitting(binding, 120, ", ", text.common.more))}`,
  );
}

export interface BookingChoice {
  /** An index into the league's venues and courts. */
  place: number;
  round?: number;
  teamId?: number;
  division?: number;
  page?: number;
}

/** The games at one venue or on one court, by date. It opens at the first that is not over. */
export function bookingsView(league: League, choice: BookingChoice, now: Instant, text: Text): Message {
  const { place, round, teamId, division, page } = choice;
  const name = placeNamesOf(league)[place] ?? "";
  const isWanted = (game: Game): boolean =>
    (!round || game.round === round) &&
    (!teamId || game.home === teamId || game.away === teamId) &&
    (division === undefined || divisionOfGame(league, game) === division) &&
    !isCalledOff(league, game) &&
    isPlayedAt(league, game, name);
  const games = sortByStart(league, league.games.filter(isWanted));
  const wanted = page ?? Math.floor(games.findIndex((game) => endOf(league, game) > now) / BOOKINGS_PER_PAGE) + 1;
  const idFor = (to: number): string =>
    actionId("bookings", league.id, place, round ?? 0, teamId ?? 0, to, ...(division === undefined ? [] : [division]));
  const { items, buttons } = pageOf(games, BOOKINGS_PER_PAGE, wanted, idFor, text);
  const bookingLine = (game: Game): string =>
    [
      !isPostponed(game) && whenText(league, game, text),
      gameLine(league, { ...game, venueId: undefined }, text, { underItsTime: true }),
      literal(divisionName(league, divisionOfGame(league, game), text) ?? ""),
    ]
      .filter(Boolean)
      .join(" · ");
  return {
    content: lines(
      `${titled(league, text.fixtures.title)} · ${text.league.games(games.length)}`,
      placeLine(league, name, now, text),
    ),
    panel: fitting(items.map(bookingLine), MAX_PANEL, "\n", text.common.more) || text.fixtures.noGames,
    buttons,
  };
}
