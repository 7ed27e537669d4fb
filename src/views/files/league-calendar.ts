// A league's or a team's games as a calendar, for a download or a subscription.
import { plainName } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { CALENDAR_END, type CalendarEvent, calendarEvents, calendarStart } from "../../formats/out/icalendar.js";
import { divisionOfGame, isCalledOff, teamIdsOf } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { DroppedGame, Season } from "../../league/model/season.js";
import type { Team } from "../../league/model/team.js";
import { endOf, isPostponed, startOf } from "../../league/model/times.js";
import { directionsTo, stateText } from "../chat/parts/game.js";
import { divisionName, occasionName, sideNames } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { inSlices } from "./downloads.js";

/** The largest league's 32,512 games would pass Discord's size for a file, and take seconds to write. */
export const MAX_CALENDAR_EVENTS = 16_384;

export const calendarNameOf = (season: Season, team?: Team): string =>
  team ? `${season.name} · ${team.name}` : season.name;

/** The games that have a date, and after them those that calendars must be told to drop. */
export function calendarGamesOf(season: Season, team?: Team): { games: Game[]; dropped: DroppedGame[] } {
  const concerns = (teams: number[]): boolean => !team || teams.includes(team.id);
  const games = season.games.filter((game) => !isPostponed(game) && concerns(teamIdsOf(game)));
  const listed = new Set(games.map(({ id }) => id));
  const latest = new Map(
    season.dropped.filter(({ id, teams }) => !listed.has(id) && concerns(teams)).map((game) => [game.id, game]),
  );
  return { games, dropped: [...latest.values()] };
}

export async function leagueCalendar(
  league: League,
  team: Team | undefined,
  now: Instant,
  text: Text,
): Promise<string> {
  const uidOf = (id: number): string => `${league.id}-${id}@matchday`;
  const describeGame = (game: Game): CalendarEvent => {
    const { home, away } = sideNames(league, game, text);
    const facts = [
      league.name,
      divisionName(league, divisionOfGame(league, game), text),
      occasionName(league, game, text),
      stateText(league, game, text),
    ];
    const place = directionsTo(league, game, text);
    return {
      uid: uidOf(game.id),
      sequence: game.sequence ?? 0,
      startsAt: startOf(league, game),
      endsAt: endOf(league, game),
      summary: plainName(`${home} – ${away}`),
      description: plainName(facts.filter(Boolean).join(" · ")),
      location: place && plainName(place),
      cancelled: isCalledOff(league, game),
    };
  };
  const describeDropped = ({ id, teams, ...event }: DroppedGame): CalendarEvent => {
    const names = teams.map((teamId) => league.teams.find((known) => known.id === teamId)?.name ?? "?");
    const description = plainName(league.name);
    return {
      ...event,
      uid: uidOf(id),
      summary: plainName(names.join(" – ")) || description,
      description,
      cancelled: true,
    };
  };
  const { games, dropped } = calendarGamesOf(league, team);
  return [
    calendarStart(plainName(calendarNameOf(league, team))),
    await inSlices(games, (slice) => calendarEvents(slice.map(describeGame), now)),
    await inSlices(dropped.slice(0, Math.max(0, MAX_CALENDAR_EVENTS - games.length)), (slice) =>
      calendarEvents(slice.map(describeDropped), now),
    ),
    CALENDAR_END,
  ].join("");
}
