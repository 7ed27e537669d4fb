// Which teams, courts and venues are taken when. The judge of conflicts and all that places a game ask these bookings.

import { MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { addToGroup, itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { DAY, MINUTE } from "../../base/time.js";
import { addDays, instantOf, localOf } from "../../calendar/dates.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { gameById, teamIdsOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import { isMatch } from "../model/game.js";
import type { GameId, TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import {
  awaitsAgreement,
  courtOf,
  endOf,
  hasCourt,
  isInWindow,
  isPostponed,
  minutesOfGame,
  startOf,
} from "../model/times.js";
import { isCourtClosed } from "../venues/closed.js";
import { venueCapacityOf, venueOfGame } from "../venues/venues.js";

/** No reply names more clashes of one game, and a file with all games at one time would give millions of pairs. */
const MAX_CLASHES = 16;

/** A look-up may cover the whole day, weekend or week in which its time lies. */
const LOOK_BACK = 8 * DAY;

export interface Span {
  from: Instant;
  to: Instant;
}

type Booking = Span & { game: Game };

/** The games of one team, court or venue in the order of their starts, so that a look-up need not pass them all. */
class Timeline {
  private readonly bookings: Booking[] = [];
  private longest = 0;

  add(game: Game, { from, to }: Span): void {
    const index = this.countStartingBy(from);
    if (index === this.bookings.length) this.bookings.push({ from, to, game });
    else this.bookings.splice(index, 0, { from, to, game });
    this.longest = Math.max(this.longest, to - from);
  }

  remove(gameId: GameId): void {
    const index = this.bookings.findIndex(({ game }) => game.id === gameId);
    if (index >= 0) this.bookings.splice(index, 1);
  }

  findDuring({ from, to }: Span, limit = MAX_CLASHES): Booking[] {
    const found: Booking[] = [];
    for (let index = this.countStartingBy(from - this.longest); found.length < limit; index++) {
      const booking = this.bookings[index];
      if (!booking || booking.from >= to) break;
      if (booking.to > from) found.push(booking);
    }
    return found;
  }

  private countStartingBy(instant: Instant): number {
    let low = 0;
    let high = this.bookings.length;
    // Most games come in the order of their starts.
    if (!high || itemAt(this.bookings, high - 1).from <= instant) return high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (itemAt(this.bookings, middle).from <= instant) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export interface Clash {
  over: "team" | "court" | "venue";
  other: Game;
}

/** What a game needs, for how long, and how many games that holds at once. */
interface Need {
  over: Clash["over"];
  timeline: Timeline;
  span: Span;
  capacity: number;
}

/** The other games that leave no room for this one. */
function findInTheWay({ over, timeline, span, capacity }: Need, game: Game): Booking[] {
  if (capacity === Infinity) return [];
  // A team may host twice a day in its own hall.
  const isHarmless = (other: Game): boolean =>
    other.id === game.id || (over === "venue" && other.home !== undefined && other.home === game.home);
  const others = timeline.findDuring(span, capacity - 1 + MAX_CLASHES).filter((booking) => !isHarmless(booking.game));
  if (capacity === 1) return others;
  // Games that follow one another take one place between them.
  const fillsIt = ({ from }: Booking, index: number): boolean =>
    others.slice(0, index + 1).filter(({ to }) => to > from).length >= capacity;
  return others.filter(fillsIt).slice(0, 1);
}

function findClashesOver(needs: readonly Need[], game: Game): Clash[] {
  const clashes: Clash[] = [];
  for (const need of needs) {
    for (const { game: other } of findInTheWay(need, game))
      if (clashes.every((clash) => clash.other !== other)) clashes.push({ over: need.over, other });
  }
  return clashes;
}

/** The time that the game's players set aside. In a weekend that is the kick-off's, and a week sets none aside. */
export function spanOf(season: Season, game: Game): Span | undefined {
  if (isPostponed(game) || awaitsAgreement(season, game)) return undefined;
  const from = startOf(season, game);
  return { from, to: from + minutesOfGame(season, game) * MINUTE };
}

/** The whole day on which the game is played, or its weekend or week. */
export function daySpanOf(season: Season, game: Game): Span {
  if (isInWindow(season, game)) return { from: startOf(season, game), to: endOf(season, game) };
  const { timezone } = season.calendar;
  const { date } = localOf(startOf(season, game), timezone);
  return { from: instantOf(date, "00:00", timezone), to: instantOf(addDays(date, 1), "00:00", timezone) };
}

export class Bookings {
  private readonly timelines: Record<"team" | "court" | "venue" | "rule", Timeline[]> = {
    team: [],
    court: [],
    venue: [],
    rule: [],
  };
  /** Every game. It is only kept where the players referee. */
  private readonly all = new Timeline();
  /** By team, the indexes of the rules by which it shares a venue. */
  private readonly sharingRules = new Map<TeamId, number[]>();

  /** With `from`, only times from then on will be asked about, which spares the play-offs a look at the whole table. */
  constructor(season: Season, games: readonly Game[], from?: Instant) {
    for (const [index, { rule }] of season.rules.entries())
      if (rule.kind === "shared-venue") for (const team of rule.teams) addToGroup(this.sharingRules, team, index);
    for (const game of games) if (!from || endOf(season, game) > from - LOOK_BACK) this.add(season, game);
  }

  add(season: Season, game: Game): void {
    for (const { timeline, span } of this.needsOf(season, game)) timeline.add(game, span);
  }

  remove(season: Season, game: Game): void {
    for (const { timeline } of this.needsOf(season, game)) timeline.remove(game.id);
  }

  /** Books the game in the place of the season's game with the same id. */
  replace(season: Season, game: Game): void {
    this.remove(season, gameById(season, game.id));
    this.add(season, game);
  }

  /** The booked games that are in this game's way, each once and for its weightiest cause. */
  findClashes(season: Season, game: Game): Clash[] {
    return findClashesOver(this.needsOf(season, game), game);
  }

  /** Books the game, and returns what was in its way. */
  addAndFindClashes(season: Season, game: Game): Clash[] {
    const needs = this.needsOf(season, game);
    const clashes = findClashesOver(needs, game);
    for (const { timeline, span } of needs) timeline.add(game, span);
    return clashes;
  }

  /** A court that is open, and free for the whole span: the preferred one if possible. */
  findFreeCourt(season: Season, span: Span, preferred = 0): number | undefined {
    const isFree = (court: number): boolean =>
      !this.timelines.court[court]?.findDuring(span, 1).length && !isCourtClosed(season, court, span.from);
    const courts = [...(season.calendar.courts?.keys() ?? [])];
    return courts.includes(preferred) && isFree(preferred) ? preferred : courts.find(isFree);
  }

  findGamesOf(teamId: TeamId, span: Span, limit?: number): Game[] {
    return this.timelines.team[teamId]?.findDuring(span, limit).map(({ game }) => game) ?? [];
  }

  /** Where the players referee, the most other games that run at once during the span. */
  countGamesBeside(game: Game, span: Span): number {
    const others = this.all.findDuring(span, MAX_TEAMS_IN_DISCORD).filter((booking) => booking.game.id !== game.id);
    const runningAt = (instant: Instant): number =>
      others.filter(({ from, to }) => from <= instant && to > instant).length;
    return Math.max(0, ...[...new Set(others.map(({ from }) => Math.max(from, span.from)))].map(runningAt));
  }

  private needsOf(season: Season, game: Game): Need[] {
    const needs: Need[] = [];
    const need = (over: Need["over"], timelines: Timeline[], index: number, span: Span, capacity = 1): void => {
      timelines[index] ??= new Timeline();
      needs.push({ over, timeline: timelines[index], span, capacity });
    };
    const { team, court, venue, rule } = this.timelines;
    const span = spanOf(season, game);
    const isInOneHall = hasTimetable(season.calendar);
    if (span) {
      for (const teamId of teamIdsOf(game)) need("team", team, teamId, span);
      if (hasCourt(season, game)) need("court", court, courtOf(game) ?? 0, span);
      if (season.referees === "players") needs.push({ over: "team", timeline: this.all, span, capacity: Infinity });
      const hall = venueOfGame(season, game);
      if (hall && venueCapacityOf(season, hall) < Infinity)
        need("venue", venue, hall.id, span, venueCapacityOf(season, hall));
    }
    // A rule keeps a shared venue for one host all day, unless a timetable has several games there anyway.
    for (const index of (isMatch(game) && !isPostponed(game) && !game.venueId && this.sharingRules.get(game.home)) ||
      [])
      need("venue", rule, index, isInOneHall && span ? span : daySpanOf(season, game));
    return needs;
  }
}
