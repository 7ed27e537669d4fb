// The teams' own dates, and the games that found none.

import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import type { LocalDate } from "../../calendar/calendar.js";
import { instantOf } from "../../calendar/dates.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { addRanges } from "../../calendar/ranges.js";
import { awayDatesFor, findGamesWhileAway } from "../../league/chasing/away.js";
import { suggestDates, teamsToAsk, teamsWithoutDates } from "../../league/dates/availability.js";
import { hostTimeOf } from "../../league/dates/home-nights.js";
import { hasStarted, matchesOf, matchesOfTeam } from "../../league/model/fixtures.js";
import type { Match } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import { isRoundRobin, roundRobinOf } from "../../league/model/stage.js";
import type { Team } from "../../league/model/team.js";
import { isPostponed, playingDateOf } from "../../league/model/times.js";
import { dayAndDate } from "../describe/dates.js";
import type { Text } from "../text/index.js";
import { byName, gameName } from "./parts/game.js";
import { fitting, lines, small, strong, titled } from "./parts/markup.js";
import { actionId, type Message } from "./parts/message.js";
import { awayRoundsLine } from "./swiss.js";

/** One row of buttons. */
const MAX_SUGGESTIONS = 5;
/** Finding whom to ask takes a look at the whole season for each game. */
const MAX_UNDATED_EXPLAINED = 8;

function datesText(dates: readonly LocalDate[], room: number, text: Text): string {
  const days = dates.map((date) => ({ from: date, to: date }));
  const written = addRanges([], days).map(({ from, to }) =>
    [...new Set([from, to])].map((date) => dayAndDate(date, text.language)).join(" – "),
  );
  return fitting(written, room, "; ", text.common.more);
}

/** The dates of the game on which the team cannot play, if there are any. */
export function awayLine(season: Season, match: Match, team: Team, text: Text): string | undefined {
  const dates = awayDatesFor(season, match, team);
  return dates.length ? text.availability.isAway(strong(team.name), datesText(dates, 150, text)) : undefined;
}

/** For a league that has its own playing days. */
function absenceView(league: League, team: Team, now: Instant, text: Text): Message {
  const { unavailable = [] } = team;
  const words = text.availability;
  const games = findGamesWhileAway(league, team, now).map((match) => gameName(league, match));
  return {
    content: lines(
      titled(league, `${words.title} · ${strong(team.name)}`),
      unavailable.length > 0
        ? `🚫 ${words.unavailable(unavailable.length, datesText(unavailable, 700, text))}`
        : words.awayHow,
      awayRoundsLine(league, team, text),
      games.length > 0 && words.gamesWhileAway(fitting(games, 500, ", ", text.common.more)),
    ),
  };
}

export function teamDatesView(league: League, team: Team, now: Instant, text: Text): Message {
  if (!usesAvailability(league)) return absenceView(league, team, now, text);
  const { homeDates = [], unavailable = [] } = team;
  const words = text.availability;
  const opponents = league.teams.filter(({ division }) => division === team.division).length - 1;
  // How often a team hosts in a cup or a Swiss depends on the results.
  const { legs = 0, shortRounds = opponents } = isRoundRobin(league) ? roundRobinOf(league) : {};
  const homeGames = Math.ceil((Math.min(opponents, shortRounds) * legs) / 2);
  const open = matchesOfTeam(league, team.id).filter((match) => !match.result);
  const colliding = open.filter((match) => unavailable.includes(playingDateOf(league, match) ?? ""));
  const datable = open
    .filter(isPostponed)
    .slice(0, MAX_UNDATED_EXPLAINED)
    .filter((match) => suggestDates(league, match, now).length);
  const listed = (matches: Match[]): string =>
    fitting(
      matches.map((match) => gameName(league, match)),
      250,
      ", ",
      text.common.more,
    );
  return {
    content: lines(
      titled(league, `${words.title} · ${strong(team.name)}`),
      `🏠 ${words.home(homeDates.length, datesText(homeDates, 500, text))}`,
      unavailable.length > 0 && `🚫 ${words.unavailable(unavailable.length, datesText(unavailable, 350, text))}`,
      !hasStarted(league) && homeDates.length > 0 && homeDates.length < homeGames && `⚠️ ${words.tooFew(homeGames)}`,
      colliding.length > 0 && `⚠️ ${words.collides(listed(colliding))}`,
      datable.length > 0 && `📅 ${words.datable(listed(datable))}`,
      homeDates.length === 0 && small(words.how),
    ),
  };
}

export function missingDatesLine(season: Season, text: Text): string | undefined {
  if (!usesAvailability(season) || season.teams.length === 0) return undefined;
  const missing = teamsWithoutDates(season).map(byName);
  if (missing.length) return `⏳ ${text.availability.missing(fitting(missing, 400, ", ", text.common.more))}`;
  return hasStarted(season) ? undefined : `✅ ${text.availability.complete}`;
}

export function remindButtons(league: League, text: Text): Message["buttons"] {
  const anyMissing = usesAvailability(league) && teamsWithoutDates(league).length > 0;
  return anyMissing ? [{ id: actionId("ask-for-dates", league.id), label: text.availability.remindButton }] : undefined;
}

export function answersView(league: League, text: Text): Message {
  const content = lines(
    titled(league, text.availability.title),
    missingDatesLine(league, text) ?? `✅ ${text.availability.complete}`,
    small(text.availability.how),
  );
  return { content, buttons: remindButtons(league, text) };
}

export function undatedLines(season: Season, now: Instant, text: Text): string[] {
  const undated = usesAvailability(season)
    ? matchesOf(season).filter((match) => isPostponed(match) && !match.result)
    : [];
  if (undated.length === 0) return [];
  const explained = undated.slice(0, MAX_UNDATED_EXPLAINED);
  const asked = teamsToAsk(season, explained, now);
  const reasons = explained.map((match, index) =>
    text.availability.ask(gameName(season, match), strong(itemAt(asked, index).name)),
  );
  return [`⚠️ ${text.availability.undated(undated.length)}`, fitting(reasons, 700, "\n", text.common.more)];
}

export function suggestionLine(season: Season, match: Match, now: Instant, text: Text): string | undefined {
  const dates = usesAvailability(season) ? suggestDates(season, match, now).slice(0, MAX_SUGGESTIONS).sort() : [];
  return dates.length ? small(text.availability.alsoSuit(datesText(dates, 200, text))) : undefined;
}

export function suggestionsView(league: League, match: Match, now: Instant, text: Text): Message {
  const dates = suggestDates(league, match, now).slice(0, MAX_SUGGESTIONS).sort();
  const game = gameName(league, match);
  if (dates.length === 0)
    return { content: text.availability.noSuggestions(game, strong(itemAt(teamsToAsk(league, [match], now), 0).name)) };
  const time = hostTimeOf(league, match.home);
  return {
    content: text.availability.suggestions(game),
    buttons: dates.map((date) => ({
      id: actionId("propose-at", league.id, match.id, instantOf(date, time, league.calendar.timezone)),
      label: `${dayAndDate(date, text.language)}, ${time}`,
    })),
  };
}
