// Closing a venue or a court. The games that it shuts out get another host, night or court, and no other game moves.

import { mapGivingWay } from "../../base/give-way.js";
import { DAY, type Instant } from "../../base/time.js";
import type { DateRange } from "../../calendar/calendar.js";
import { overlap } from "../../calendar/dates.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { addRanges, cutRanges } from "../../calendar/ranges.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { followAvailability } from "../dates/availability.js";
import { Bookings } from "../dates/bookings.js";
import { findLaterDay } from "../dates/displacing.js";
import { makeRoom } from "../dates/making-room.js";
import { requireNear } from "../dates/matchdays.js";
import { isFreeDay } from "../dates/obstacles.js";
import { digestOf, newId, replaceGames } from "../model/edit.js";
import { findMatchdayOfRound, gameById, tableRoundCountOf } from "../model/fixtures.js";
import { type Game, isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Closure, PreviewOf } from "../model/preview.js";
import { refusal as leagueRefusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { courtOf, hasMissedItsDay, isPostponed, isScheduled, sortByStart, startOf, todayOf } from "../model/times.js";
import { MAX_CLOSURES } from "../model/venue.js";
import { findClosedPlace } from "./closed.js";
import { putVenue } from "./describing.js";
import { findOpenReturnGame, findReturnGames, tellOfVenues, withOtherHost } from "./hosts.js";
import { refusal } from "./problems.js";
import { findVenue, venueOfTeam } from "./venues.js";

/** A change of hosts keeps a game in its round, but it also changes the return game. */
export const CLOSURE_AIMS = ["fewest-changes", "same-round"] as const;
export type ClosureAim = (typeof CLOSURE_AIMS)[number];

/** The other host's night may be earlier in the week, and both teams need time to hear of it. */
const NOTICE_FOR_EARLIER_HOST = DAY;

/** Notes the dates, and moves no game. */
export function markClosed(league: League, { name, dates, reopens }: Closure, now: Instant): League {
  const known = findVenue(league, name)?.closed ?? [];
  const isKnown = (range: DateRange): boolean => known.some((other) => overlap(other, range));
  if (reopens && !dates.every(isKnown)) throw refusal("notClosedThen", { venue: name });
  for (const { to } of reopens ? [] : dates) {
    if (to < todayOf(league, now)) throw leagueRefusal("pastDate", { date: to });
    requireNear(to, league.calendar.timezone, now);
  }
  const closed = (reopens ? cutRanges : addRanges)(known, dates);
  if (closed.length > MAX_CLOSURES) throw refusal("tooManyClosures", { venue: name, limit: MAX_CLOSURES });
  return putVenue(league, { name, closed: closed.length ? closed : undefined }).league;
}

/** The game and its return game with the other hosts, if both then have room, and each side still hosts as often. */
function findSwap(league: League, game: Game, bookings: Bookings, now: Instant): Game[] | undefined {
  // The better seed has earned its home game.
  if (!isMatch(game) || game.tie || game.pinned) return undefined;
  if (findClosedPlace(league, game) !== venueOfTeam(league, game.home)) return undefined;
  const returnGame = findOpenReturnGame(league, game, now);
  if (returnGame ? returnGame.pinned : findReturnGames(league, game).length > 0) return undefined;
  const swapped = [game, ...(returnGame ? [returnGame] : [])].map((match) => withOtherHost(league, match, now));
  const hasNotice = (other: Game): boolean =>
    startOf(league, other) > now &&
    startOf(league, other) >= Math.min(startOf(league, gameById(league, other.id)), now + NOTICE_FOR_EARLIER_HOST);
  const hasRoom = (other: Game): boolean =>
    isPostponed(other) || (hasNotice(other) && isFreeDay(league, other, bookings));
  return swapped.every(hasRoom) ? swapped : undefined;
}

export const isAfterTheTable = (season: Season, at: Instant): boolean =>
  at >= (findMatchdayOfRound(season, tableRoundCountOf(season))?.endsAt ?? 0);

/** One game that changes is better than two, unless it would have to wait until the season is over. */
function relocate(league: League, shutOut: readonly Game[], aim: ClosureAim, now: Instant): League {
  const bookings = new Bookings(league, league.games.filter(isScheduled));
  const changed = new Map<number, Game>();
  for (const game of sortByStart(league, shutOut)) {
    if (changed.has(game.id)) continue;
    const found = findSwap(league, game, bookings, now);
    const swap = found?.some(({ id }) => changed.has(id)) ? undefined : found;
    const later = findLaterDay(league, game, Math.max(now, startOf(league, game)), bookings, now);
    const prefersSwap = swap?.length === 1 || aim === "same-round" || isAfterTheTable(league, startOf(league, later));
    for (const moved of (prefersSwap && swap) || [later]) {
      bookings.replace(league, moved);
      changed.set(moved.id, moved);
    }
  }
  return replaceGames(league, [...changed.values()]);
}

/** A time that a person chose stays as long as another court is free then. */
function relocateInTimetable(before: League, shutOut: readonly Game[], now: Instant): League {
  const league = makeRoom(before, before, shutOut, () => 0, now);
  const stuck = shutOut
    .map(({ id }) => gameById(league, id))
    .filter((game) => findClosedPlace(league, game))
    .map((game): Game => ({ ...game, slot: { kind: "displaced", startsAt: startOf(league, game) } }));
  return makeRoom(league, replaceGames(league, stuck), stuck, (game) => startOf(league, game), now);
}

/** The games that have another host, start or court than before. */
export function findRelocated(before: Season, after: Season): Game[] {
  const known = new Map(before.games.map((game) => [game.id, game]));
  return after.games.filter((game) => {
    const old = known.get(game.id);
    if (!old || game.result) return false;
    return old.home !== game.home || startOf(before, old) !== startOf(after, game) || courtOf(old) !== courtOf(game);
  });
}

/** Moves the games that a closure shuts out, also where they were announced. */
export function relocateShutOut(league: League, aim: ClosureAim, now: Instant): League {
  const isStillToCome = (game: Game): boolean => league.status === "running" && !hasMissedItsDay(league, game, now);
  const shutOut = league.games.filter((game) => !game.result && findClosedPlace(league, game) && isStillToCome(game));
  if (shutOut.length === 0) return league;
  if (usesAvailability(league)) return followAvailability(league, now);
  if (hasTimetable(league.calendar)) return relocateInTimetable(league, shutOut, now);
  const relocated = relocate(league, shutOut, aim, now);
  const keepsHosts = relocated.games.every((game, index) => game.home === league.games[index]?.home);
  return keepsHosts ? relocated : { ...relocated, proof: undefined };
}

function applyClosure(league: League, closure: Closure, aim: ClosureAim, now: Instant): League {
  const relocated = relocateShutOut(markClosed(league, closure, now), aim, now);
  return tellOfVenues(relocated, findRelocated(league, relocated));
}

/** What a closure does to the games. A change elsewhere in the league leaves it as it is. */
const digestOfMoves = (league: League, outcome: League): string =>
  digestOf(findRelocated(league, outcome).map((game) => [game.id, game.home, startOf(outcome, game), courtOf(game)]));

/** There is an outcome for each aim, except where hosts are never changed. */
export async function previewClosure(
  league: League,
  closure: Closure,
  now: Instant,
): Promise<{ preview: PreviewOf<"closure">; outcomes: League[] }> {
  const keepsHosts = usesAvailability(league) || hasTimetable(league.calendar);
  const outcomes = await mapGivingWay(CLOSURE_AIMS.slice(0, keepsHosts ? 1 : undefined), (aim) =>
    applyClosure(league, closure, aim, now),
  );
  const basis = outcomes.map((outcome) => digestOfMoves(league, outcome)).join();
  return { preview: { kind: "closure", id: newId(), basis, closure }, outcomes };
}

/** Refused if other games would now move than the preview showed for this choice. */
export function applyPreviewedClosure(
  league: League,
  { closure, basis }: PreviewOf<"closure">,
  choice: number,
  now: Instant,
): League {
  const aim = CLOSURE_AIMS[choice];
  const outcome = aim && applyClosure(league, closure, aim, now);
  if (!outcome || digestOfMoves(league, outcome) !== basis.split(",")[choice]) throw leagueRefusal("stalePreview");
  return outcome;
}
