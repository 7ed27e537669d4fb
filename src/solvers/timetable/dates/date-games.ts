// Dates a season from the teams' own dates, by the rules and the measure of Van Bulck, Goossens and Spieksma (2019).
// The effort grows with the time limit. A season is optimal only if it adds no crowding and meets `fewestUndated`.
import { seededRandom } from "../../../base/random.js";
import { swapped } from "../../../schedule/plan.js";
import { splitIntoGroups } from "../groups.js";
import { at } from "../numbers.js";
import type { AvailabilityOutcome, AvailabilityRequest } from "../request.js";
import { fewestUndated } from "./bound.js";
import { measureCrowding } from "./crowding.js";
import { Diary, NONE } from "./diary.js";
import { prepareFreeDays } from "./free-days.js";
import { DateSearch } from "./search.js";

/** An idle core does this work in about half the time, so the clock seldom ends a search and answers repeat. */
const WORK_PER_MS = 7000;
/** A small division is searched out long before the time is up. */
const WORK_PER_PAIR_OF_GAMES = 4000;
/** At this temperature crowding hardly counts. Dating the last game may need a far more crowded season. */
const MOLTEN = 8;
/** The largest share of the work that goes into dating games at any price. */
const MOLTEN_SHARE = 0.1;
/** The temperatures at which the search starts and ends, in points of crowding. */
const HOT = 1.2;
const COLD = 0.15;
/** At this temperature a game goes back to its planned host wherever it can. */
const FROZEN = 0.01;
const FROZEN_WORK_PER_GAME = 4000;
/** The number of steps between two looks at the clock. */
const STEPS_AT_ONCE = 200;

interface Effort {
  work: number;
  ms: number;
}

const isProven = ({ best }: DateSearch, bound: number): boolean => best.undated === bound && best.crowding === 0;

/** `bound` is a lower bound on the number of undated games. */
function anneal(search: DateSearch, bound: number, { work, ms }: Effort): void {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / ms;
  // On a machine too slow for the work, the clock takes over in the second half, so that the search still ends cold.
  const progress = (): number => Math.max(search.work / work, 2.1 * elapsed() - 1);
  const stepWhile = (goesOn: () => boolean, temperatureNow: () => number): void => {
    while (ms > 0 && elapsed() < 1 && goesOn()) {
      const temperature = temperatureNow();
      for (let step = 0; step < STEPS_AT_ONCE; step++) search.step(temperature);
    }
    search.returnToBest();
  };
  stepWhile(
    () => search.best.undated > bound && progress() < MOLTEN_SHARE,
    () => MOLTEN,
  );
  const molten = Math.min(progress(), MOLTEN_SHARE);
  stepWhile(
    () => !isProven(search, bound) && progress() < 1,
    () => HOT * (COLD / HOT) ** ((progress() - molten) / (1 - molten)),
  );
  const end = search.work + FROZEN_WORK_PER_GAME * search.best.chosen.length;
  stepWhile(
    () => search.work < end && (search.best.swaps > 0 || !isProven(search, bound)),
    () => FROZEN,
  );
}

/** Dates as many games as it can, with as little crowding as it can. Divisions that share no venue are searched apart. */
export function dateGames(request: AvailabilityRequest): AvailabilityOutcome {
  const deadline = performance.now() + request.timeLimitMs;
  const freeDaysOf = prepareFreeDays(request);
  const games: AvailabilityOutcome["games"] = request.games.map(({ home, away }) => ({ home, away }));
  const numbered = games.map((game, index) => ({ ...game, index }));
  let optimal = true;
  let gamesLeft = games.length;
  let workLeft = WORK_PER_MS * request.timeLimitMs;
  for (const group of splitIntoGroups(numbered, request.sharedVenues)) {
    const diary = new Diary({ ...request, games: group }, freeDaysOf);
    const bound = fewestUndated(diary, request.teamCount);
    const search = new DateSearch(diary, seededRandom(1));
    const share = group.length / gamesLeft;
    const work = Math.max(1, Math.min(workLeft * share, WORK_PER_PAIR_OF_GAMES * group.length ** 2));
    anneal(search, bound, { work, ms: (deadline - performance.now()) * share });
    gamesLeft -= group.length;
    workLeft -= search.work;
    optimal &&= isProven(search, bound);
    for (const [position, { index, ...game }] of group.entries()) {
      const option = at(search.best.chosen, position);
      if (option === NONE) continue;
      games[index] = { ...(at(diary.isSwapped, option) ? swapped(game) : game), day: at(diary.dayOf, option) };
    }
  }
  return { games, crowding: measureCrowding([...games, ...(request.fixed ?? [])]), optimal };
}
