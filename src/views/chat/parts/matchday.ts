// One matchday's games, in the order and under the headings that suit the league.

import { groupBy, itemAt } from "../../../base/lists.js";
import {
  hostsSetTimes,
  playsByWeekends,
  playsWhenReady,
  sidesAgreeTimes,
  usesAvailability,
} from "../../../calendar/kinds.js";
import { hasTimetable } from "../../../calendar/start-times.js";
import { awaitsCall } from "../../../league/day/outlook.js";
import { divisionOfGame, matchdayById, withoutNeedless } from "../../../league/model/fixtures.js";
import type { Game, Matchday } from "../../../league/model/game.js";
import type { Season } from "../../../league/model/season.js";
import { isRoundRobin } from "../../../league/model/stage.js";
import { hasOwnTime, isPostponed, sortByStart, startOf } from "../../../league/model/times.js";
import { firstStartOn } from "../../../league/posting/announcement.js";
import { venueOfTeam } from "../../../league/venues/venues.js";
import { longDate } from "../../describe/dates.js";
import { divisionName, matchdayName, ownRoundName, roundNameOf, windowName } from "../../describe/labels.js";
import type { Text } from "../../text/index.js";
import { clockTime, fullTime, literal, strong } from "./markup.js";

export interface GameGroup {
  heading?: string;
  /** Whether the heading gives the games' time. */
  isTimed: boolean;
  games: Game[];
}

/** Whether the games of one matchday start at different times. */
export const listsByTime = ({ calendar }: Season): boolean => hasTimetable(calendar) || hostsSetTimes(calendar);

function callHeading(season: Season, game: Game, { day: { headings } }: Text): string {
  if (game.result) return `✅ ${headings.played}`;
  return awaitsCall(season, game) ? `⏭️ ${headings.waiting}` : `▶️ ${headings.called}`;
}

function timeHeading(season: Season, game: Game, text: Text): string {
  if (isPostponed(game)) return `⏸️ ${text.fixtures.undated}`;
  if (playsWhenReady(season.calendar) && !hasOwnTime(game)) return callHeading(season, game, text);
  const matchday = matchdayById(season, game.matchday);
  const start = startOf(season, game);
  const isOnItsDay =
    hasTimetable(season.calendar) &&
    !playsByWeekends(season.calendar) &&
    start >= matchday.startsAt &&
    start < matchday.endsAt;
  return [`🕒 ${isOnItsDay ? clockTime(start) : fullTime(start)}`, ownRoundName(season, game, text)]
    .filter(Boolean)
    .join(" · ");
}

export function groupGames(season: Season, all: readonly Game[], text: Text): GameGroup[] {
  const games = withoutNeedless(all);
  if (listsByTime(season)) {
    const byTime = groupBy(sortByStart(season, games), (game) => timeHeading(season, game, text));
    return [...byTime].map(([heading, together]) => ({ heading, isTimed: true, games: together }));
  }
  const byDivision = [...groupBy(games, (game) => divisionOfGame(season, game))].sort(
    ([one = 0], [other = 0]) => one - other,
  );
  return byDivision.flatMap(([division, own]) => {
    const byRound = groupBy(own, (game) => ((game.tie ?? season.swiss) ? roundNameOf(season, game, text) : ""));
    return [...byRound].map(([round, together]) => {
      const isNamed = byRound.size > 1 || ownRoundName(season, itemAt(together, 0), text);
      const name = [divisionName(season, division, text), isNamed && round].filter(Boolean).join(" · ");
      return { heading: name ? strong(name) : undefined, isTimed: false, games: together };
    });
  });
}

/** Under a time, a line says which division its game belongs to, and where it is if the hosts differ. */
export function whereSuffix(season: Season, game: Game, group: GameGroup, text: Text): string {
  if (!group.isTimed) return "";
  const venue = hasTimetable(season.calendar) || game.venueId ? undefined : venueOfTeam(season, game.home)?.name;
  const division = divisionName(season, divisionOfGame(season, game), text);
  // Without times there are no headings that name a round.
  const round = playsWhenReady(season.calendar) && ownRoundName(season, game, text);
  return [round, division && literal(division), venue && `📍 ${literal(venue)}`]
    .flatMap((part) => (part ? [` · ${part}`] : []))
    .join("");
}

/** A matchday's first start, or only its first date where it is a week or a month. */
export function matchdayWhen(season: Season, matchday: Matchday, text: Text, showTime = fullTime): string {
  // The games of a cup or a Swiss take the dates that their teams offer, in whichever week.
  if (!isRoundRobin(season) && usesAvailability(season)) return "";
  const isWeek = sidesAgreeTimes(season.calendar) || (listsByTime(season) && !hasTimetable(season.calendar));
  return isWeek
    ? windowName(season, longDate(matchday.date, text.language), text)
    : showTime(firstStartOn(season, matchday));
}

export const matchdayHeading = (season: Season, matchday: Matchday, text: Text): string =>
  [`**${matchdayName(season, matchday, text)}**`, matchdayWhen(season, matchday, text)].filter(Boolean).join(" · ");
