// Which teams and courts are taken when. Indexed by time, so that a place is found without a look at the whole season.
import { DAY, type Instant, MINUTE } from "../../base/time.js";
import { gameMinutesOf } from "../../calendar/start-times.js";
import { teamIdsOf } from "../model/fixtures.js";
import type { Game } from "../model/game.js";
import type { Season } from "../model/season.js";
import { courtOf, isPostponed, startOf } from "../model/times.js";

/** The games that start at one moment. */
export interface Wave {
  startsAt: Instant;
  teams: Set<number>;
  courts: Set<number | undefined>;
}

const dayNumberAt = (instant: Instant): number => Math.floor(instant / DAY);

export class Bookings {
  private readonly wavesByDay = new Map<number, Map<Instant, Wave>>();
  private readonly gameLength: number;

  constructor(season: Season, games: readonly Game[]) {
    this.gameLength = gameMinutesOf(season.calendar) * MINUTE;
    for (const game of games) this.add(season, game);
  }

  add(season: Season, game: Game): void {
    if (isPostponed(game)) return;
    const startsAt = startOf(season, game);
    const waves = this.wavesByDay.get(dayNumberAt(startsAt)) ?? new Map<Instant, Wave>();
    const wave = waves.get(startsAt) ?? { startsAt, teams: new Set(), courts: new Set() };
    for (const team of teamIdsOf(game)) wave.teams.add(team);
    wave.courts.add(courtOf(game));
    this.wavesByDay.set(dayNumberAt(startsAt), waves.set(startsAt, wave));
  }

  /** The waves that would be under way together with a game that starts between these two moments. */
  around(from: Instant, to: Instant = from): Wave[] {
    const [earliest, latest] = [from - this.gameLength, to + this.gameLength];
    const found: Wave[] = [];
    for (let day = dayNumberAt(earliest); day <= dayNumberAt(latest); day++)
      for (const wave of this.wavesByDay.get(day)?.values() ?? [])
        if (wave.startsAt > earliest && wave.startsAt < latest) found.push(wave);
    return found;
  }
}

/** The index of the first court that none of these waves has. */
export function findFreeCourt(courts: readonly string[], waves: readonly Wave[]): number | undefined {
  const index = courts.findIndex((_, court) => waves.every((wave) => !wave.courts.has(court)));
  return index < 0 ? undefined : index;
}
