import { range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { type DayShape, squeezeDays } from "./squeeze.js";
import { packWaves, type Wave } from "./waves.js";

/** The games of each day, as waves that fit its times and courts once they are packed for those courts. */
export function fillDays(rounds: Wave[], shape: DayShape, random: Random): Wave[][] {
  const { times, courts, gamesPerTeam } = shape;
  const places = times * courts;
  if (gamesPerTeam === 1 && rounds.every((round) => round.length <= places)) return rounds.map((round) => [round]);
  // A day is one wave for each game that a team may play, and those waves share the day's places evenly.
  const waves = packWaves(rounds, (wave) => Math.ceil((places - (wave % gamesPerTeam)) / gamesPerTeam));
  const days = range(0, Math.ceil(waves.length / gamesPerTeam) - 1).map((day) =>
    waves.slice(day * gamesPerTeam, (day + 1) * gamesPerTeam),
  );
  return gamesPerTeam > 1 && gamesPerTeam < times ? squeezeDays(days, shape, random) : days;
}
