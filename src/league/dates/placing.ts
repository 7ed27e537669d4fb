// Finds a matchday and a slot for games that have none yet. No other game moves, unless a rule about times needs its slot.

import { addToGroup, groupBy, minBy } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { MINUTE } from "../../base/time.js";
import { addClockMinutes } from "../../calendar/dates.js";
import { holdsAllGames, usesAvailability } from "../../calendar/kinds.js";
import { gameMinutesOf, hasOpenEnd, hasTimetable, startsOf } from "../../calendar/start-times.js";
import { withGames } from "../model/edit.js";
import { findMatchdayOfRound, gamesOn, groupGamesByTeam, isAnnounced } from "../model/fixtures.js";
import type { Game, Match, Matchday, Slot } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { awaitsPairing, hasRoundsToPair } from "../model/swiss.js";
import { endOf, offsetOf, startOf } from "../model/times.js";
import { findClosedPlace } from "../venues/closed.js";
import type { Span } from "./bookings.js";
import { Bookings } from "./bookings.js";
import { addMatchdays, addMatchdaysUpTo, addTableMatchdays } from "./matchdays.js";
import { findBreaches, isEveryTimeBanned, leavesNoReferee, timeRulesOf } from "./time-rules.js";

type WithoutPlace<Kind> = Kind extends unknown ? Omit<Kind, "matchday" | "slot"> : never;
/** A game that has to leave its slot still names its old matchday. */
export type UnplacedGame = WithoutPlace<Game> & Partial<Pick<Game, "matchday">>;

export type UnplacedMatch = WithoutPlace<Match>;

const teamsOfUnplaced = (game: UnplacedGame): TeamId[] =>
  game.home === undefined ? game.tie.sources.flatMap(({ team }) => team ?? []) : [game.home, game.away];

/** In a timetable, a matchday goes by a round's name only while it holds all of that round and nothing else. */
export function labelMatchdays(league: League): League {
  const rounds = groupBy(league.games, (game) => game.round);
  const matchdays = league.matchdays.map((matchday) => {
    if (hasRoundsToPair(league) && awaitsPairing(league, matchday.id)) return matchday;
    const games = gamesOn(league, matchday.id);
    const round = games[0]?.round ?? 0;
    const isWhole = games.every((game) => game.round === round) && rounds.get(round)?.length === games.length;
    return matchday.round === (isWhole ? round : undefined)
      ? matchday
      : { ...matchday, round: isWhole ? round : undefined };
  });
  return { ...league, matchdays };
}

/** A start time of a matchday, for as long as a game lasts. */
export interface Opening extends Span {
  after: number;
}

/** A one-day tournament gets start times beyond its end, since running late beats going on next week. */
export function openingsOn({ calendar }: Season, day: Matchday): Opening[] {
  const openings = startsOf(calendar, calendar.days.kind === "one-day").map((start) => {
    const after = start + (day.lateBy ?? 0);
    const from = addClockMinutes(day.startsAt, after, calendar.timezone);
    return { after, from, to: from + gameMinutesOf(calendar) * MINUTE };
  });
  // A delay must not push spare times into the next day.
  return day.lateBy ? openings.filter(({ from }) => from < day.endsAt) : openings;
}

/** The slots that the game could take among the day's openings, earliest first. A wish counts if the day allows it. */
function* findFreeSlots(
  league: League,
  game: UnplacedGame,
  day: Matchday,
  openings: readonly Opening[],
  bookings: Bookings,
): Generator<Slot, undefined> {
  const { gamesPerDay = 1 } = league.calendar;
  const teams = teamsOfUnplaced(game);
  const plays = (team: TeamId, span: Span, times = 1): boolean =>
    bookings.findGamesOf(team, span, times).length >= times;
  const wholeDay = { from: day.startsAt, to: day.endsAt };
  if (gamesPerDay !== "all" && teams.some((team) => plays(team, wholeDay, gamesPerDay))) return;
  const [againstWishes, againstRules]: [Slot[], Slot[]] = [[], []];
  let keepsWishes = false;
  for (const opening of openings) {
    if (teams.some((team) => plays(team, opening))) continue;
    const slot: Slot = {
      kind: "planned",
      after: opening.after || undefined,
      court: bookings.findFreeCourt(league, opening),
    };
    if (league.calendar.courts && slot.court === undefined) continue;
    const placed = { ...game, matchday: day.id, slot };
    if (findClosedPlace(league, placed) || leavesNoReferee(league, placed, bookings)) continue;
    const breaches = findBreaches(league, placed, bookings);
    if (breaches.length === 0) {
      keepsWishes = true;
      yield slot;
    } else (breaches.every(({ rule }) => rule.wish) ? againstWishes : againstRules).push(slot);
  }
  if (keepsWishes) return;
  if (againstWishes.length) yield* againstWishes;
  // Where no later day can help, the game stays, and the judge of conflicts names the rule that it breaks.
  else if (againstRules.length && (league.calendar.days.kind === "one-day" || isEveryTimeBanned(league, teams)))
    yield* againstRules;
}

/** Where rules deny a game the free times of an evening, it takes the slot of a game that can move to one of those. */
function findTrade(
  league: League,
  game: UnplacedGame,
  day: Matchday,
  openings: readonly Opening[],
  others: readonly Game[],
  bookings: Bookings,
): { slot: Slot; other: Game; moved: Game } | undefined {
  for (const other of others) {
    const from = startOf(league, other);
    const own = { after: (other.slot.kind === "planned" && other.slot.after) || 0, from, to: endOf(league, other) };
    bookings.remove(league, other);
    const slot = findFreeSlots(league, game, day, [own], bookings).next().value;
    const placed = slot && { ...game, matchday: day.id, slot };
    if (placed) bookings.add(league, placed);
    const free = openings.filter((opening) => opening.from !== from);
    const otherSlot = placed && findFreeSlots(league, other, day, free, bookings).next().value;
    if (placed) bookings.remove(league, placed);
    bookings.add(league, other);
    if (slot && otherSlot) return { slot, other, moved: { ...other, slot: otherSlot } };
  }
  return undefined;
}

/** With one game a day at set times, the time that the two teams have had least; otherwise the earliest. */
function fairestSlot(
  { calendar }: League,
  slots: Generator<Slot, undefined>,
  ownGames: () => Game[],
): Slot | undefined {
  const { gamesPerDay = 1 } = calendar;
  const first = slots.next().value;
  if (!first || gamesPerDay !== 1 || hasOpenEnd(calendar)) return first;
  const later = [...slots];
  const byTime = groupBy(later.length ? ownGames() : [], (game) => offsetOf(game.slot));
  return minBy([first, ...later], (slot) => byTime.get(offsetOf(slot))?.length ?? 0);
}

function placeInTimetable(league: League, games: readonly UnplacedGame[], now: Instant, notBefore: NotBefore): League {
  const bookings = new Bookings(league, league.games, minBy(games.map(notBefore), Number));
  const all = [...league.games];
  const gamesByTeam = groupGamesByTeam(league);
  /** Each matchday's openings with a free court. A full time stays full, so later games skip it. */
  const openings = new Map<number, Opening[]>();
  const hasFreeCourt = (span: Span): boolean =>
    !league.calendar.courts || bookings.findFreeCourt(league, span) !== undefined;
  let grown = league;
  for (const game of games) {
    const teams = teamsOfUnplaced(game);
    const from = Math.max(now, notBefore(game));
    const ownGames = (): Game[] => [...new Set(teams.flatMap((team) => gamesByTeam.get(team) ?? []))];
    const mayTrade = (league.calendar.gamesPerDay ?? 1) === 1 && timeRulesOf(league, teams).length > 0;
    for (let index = 0; ; index++) {
      const day = grown.matchdays[index];
      if (!day) {
        grown = addMatchdays(grown, [undefined], now);
        index--;
        continue;
      }
      // People have planned around an announced evening, but a tournament goes on all day.
      const isClosedToIt =
        isAnnounced(league, day.id) && league.calendar.gamesPerDay !== "all" && day.id !== game.matchday;
      if (day.endsAt <= from || isClosedToIt) continue;
      const open = openings.get(day.id) ?? openingsOn(grown, day).filter(hasFreeCourt);
      openings.set(day.id, open);
      const ahead = open.filter((opening) => opening.from >= from);
      const free = fairestSlot(grown, findFreeSlots(grown, game, day, ahead, bookings), ownGames);
      const canMove = (other: Game): boolean =>
        other.matchday === day.id &&
        other.slot.kind === "planned" &&
        !other.result &&
        !other.calledFor &&
        startOf(grown, other) >= from;
      const trade =
        !free && mayTrade && ahead.length > 0
          ? findTrade(grown, game, day, ahead, all.filter(canMove), bookings)
          : undefined;
      const slot = free ?? trade?.slot;
      if (!slot) continue;
      if (trade) {
        all[all.indexOf(trade.other)] = trade.moved;
        bookings.remove(grown, trade.other);
        bookings.add(grown, trade.moved);
      }
      const placed = { ...game, matchday: day.id, slot };
      all.push(placed);
      bookings.add(grown, placed);
      for (const team of teams) addToGroup(gamesByTeam, team, placed);
      const [start, end] = [startOf(grown, trade?.moved ?? placed), endOf(grown, trade?.moved ?? placed)];
      openings.set(
        day.id,
        open.filter((opening) => opening.to <= start || opening.from >= end || hasFreeCourt(opening)),
      );
      break;
    }
  }
  return labelMatchdays(withGames(grown, all));
}

type NotBefore = (game: UnplacedGame) => Instant;

/** A game joins its round's matchday. In a timetable it takes the first free slot from `notBefore` on. */
export function placeGames(league: League, games: readonly UnplacedGame[], now: Instant, notBefore: NotBefore): League {
  if (hasTimetable(league.calendar)) return placeInTimetable(league, games, now, notBefore);
  const rounds = [...new Set(games.map(({ round }) => round))];
  const isTable = games.every(({ tie }) => !tie);
  const grown = (isTable ? addTableMatchdays : addMatchdaysUpTo)(league, Math.max(0, ...rounds), now);
  const window = isTable && holdsAllGames(league.calendar) ? grown.matchdays[0] : undefined;
  const lastId = grown.matchdays.at(-1)?.id ?? 1;
  const matchdayIds = new Map(rounds.map((round) => [round, (window ?? findMatchdayOfRound(grown, round))?.id]));
  const slot: Slot = { kind: usesAvailability(league) ? "postponed" : "planned" };
  const placed = games.map((game) => ({ ...game, matchday: matchdayIds.get(game.round) ?? lastId, slot }));
  return withGames(grown, [...league.games, ...placed]);
}

/** Keeps a game from being placed before the day on which its round begins in this league. */
export function notBeforeItsRound(league: League): NotBefore {
  const last = league.matchdays.at(-1)?.startsAt ?? 0;
  const starts = new Map<number, Instant>();
  return ({ round }) => {
    if (!starts.has(round)) starts.set(round, findMatchdayOfRound(league, round)?.startsAt ?? last);
    return starts.get(round) ?? last;
  };
}
