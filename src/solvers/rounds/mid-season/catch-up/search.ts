// Completes a season in which games have lost their evening. No step reads a clock, so a request always gets one
// answer.
//
// Teams, courts, shared halls, closures and most rules are limits: so many of these games on an evening. Numbers of
// evenings are tried from a counting bound upwards, until a `Walk` finds room for every game. Then moved games are sent
// back at random and the season is completed again, many times over. No game changes its host. There is no proof, but
// the tests compare the outcome with an exhaustive search for up to eight teams.
import { itemAt, range } from "../../../../base/lists.js";
import { type Random, seededRandom } from "../../../../base/random.js";
import { compare } from "../../search/findings.js";
import { Evenings, type Problem, problemOf } from "./evenings.js";
import { type Rank, rankOf } from "./ranking.js";
import type { CatchUpOutcome, CatchUpRequest } from "./request.js";
import { Walk } from "./walk.js";

/** The work of improving a season grows with its games and evenings, up to about a third of a second. */
const WORK_PER_GAME_AND_EVENING = 3000;
const MIN_WORK = 300_000;
const MAX_WORK = 4_000_000;
/** Of that work, for finding out whether a number of evenings is enough. */
const SHARE_FOR_COMPLETING = 0.5;
/** Of that work, for the lesser aims, once no season can move fewer games. */
const SHARE_FOR_POLISHING = 0.2;
const FILLING_STEPS_PER_TEAM = 200;
/** In changed games. */
const COLD = 0.2;
const HOT = 1;
/** A trial may move this many games more than the season that it started from, since some return later. */
const LEEWAY = 2;
/** After this many trials without a gain, the next result is taken even if it is worse. */
const PATIENCE = 300;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** The more evenings there are, the more bad moves tempt a hot walk. */
const heatFor = (eveningCount: number): number => Math.min(HOT, 2.5 / Math.log(eveningCount + 1));

const workFor = ({ problem, count }: Evenings): number =>
  Math.min(MAX_WORK, MIN_WORK + WORK_PER_GAME_AND_EVENING * problem.games.length * count);

/** How many games an evening holds at most, going by its teams alone. */
const pairsOn = ({ teamRoom, allLimits }: Problem, evening: number): number =>
  Math.floor(
    sumOf(teamRoom.map((room, team) => Math.min(itemAt(room, evening), itemAt(allLimits, team).games.length))) / 2,
  );

/** Whoever has no game takes an opponent from another, until two such teams can meet. */
function countMostOnFirst(problem: Problem, eveningCount: number, random: Random): number {
  const evenings = new Evenings(problem, eveningCount);
  const walk = new Walk(evenings, 0, random);
  const bound = pairsOn(problem, 0);
  let most = evenings.gamesOnFirst;
  for (let step = 0; step < FILLING_STEPS_PER_TEAM * problem.teamRoom.length && most < bound; step++) {
    walk.fillFirst(2 * HOT);
    most = Math.max(most, evenings.gamesOnFirst);
  }
  return most;
}

/** With fewer evenings, some team or hall would lack room for its games. */
function countEveningsNeeded(problem: Problem, onOffer: number): number {
  const pairs = { games: problem.games, room: range(0, onOffer - 1).map((evening) => pairsOn(problem, evening)) };
  return [...problem.allLimits, pairs].reduce((most, { games, room }) => {
    let count = 0;
    for (let left = games.length; left > 0 && count <= onOffer; count++) left -= room[count] ?? 0;
    return Math.max(most, count);
  }, problem.fewestEvenings);
}

/** Each game without an evening moves, and so does each further game that the first evening takes. */
function countMovesNeeded(problem: Problem, onOffer: number, wantedOnFirst: number, random: Random): number {
  const evenings = new Evenings(problem, onOffer);
  const forLater = evenings.waiting.filter((game) => !evenings.findInTheWay(game, 0, [], random)).length;
  return Math.max(evenings.waiting.length, forLater + wantedOnFirst - evenings.gamesOnFirst);
}

/** Short walks from the plan move few games. They get longer and hotter, since a tight season closes only after many moves. */
function completeIn(problem: Problem, count: number, wantedOnFirst: number, random: Random): Walk | undefined {
  const evenings = new Evenings(problem, count);
  const walk = new Walk(evenings, wantedOnFirst, random);
  const shortest = 4 * (evenings.waiting.length + wantedOnFirst + 1);
  const heat = heatFor(count);
  const manners = [
    { temperature: COLD },
    { temperature: heat },
    { temperature: COLD, chains: true },
    { temperature: 2 * heat },
  ];
  for (let steps = shortest; walk.work < SHARE_FOR_COMPLETING * workFor(evenings) || steps === shortest; ) {
    for (const manner of manners) {
      if (walk.complete({ ...manner, steps })) return walk;
      evenings.revert();
    }
    steps = Math.ceil(1.3 * steps);
  }
  return undefined;
}

function completeInFewest(problem: Problem, onOffer: number, wantedOnFirst: number, random: Random): Walk | undefined {
  let tooFew = countEveningsNeeded(problem, onOffer) - 1;
  let found: Walk | undefined;
  for (let stride = 1; tooFew + 1 < (found?.evenings.count ?? onOffer + 1); stride *= 2) {
    const count = found ? (tooFew + found.evenings.count) >> 1 : Math.min(onOffer, tooFew + Math.ceil(stride / 2));
    const walk = completeIn(problem, count, wantedOnFirst, random);
    if (walk) found = walk;
    else tooFew = count;
  }
  return found;
}

/** Sends some moved games back to their planned evenings, and now and then any game to any evening. */
function shake(walk: Walk, random: Random): void {
  const { evenings } = walk;
  const { games } = evenings.problem;
  const moved = [...evenings.moved];
  walk.work += moved.length;
  walk.locked.clear();
  const pick = (): number => itemAt(moved, random(moved.length));
  for (const game of random(4) ? range(0, random(6)).map(pick) : moved) {
    evenings.takeOut(game);
    const { planned } = itemAt(games, game);
    if (planned !== undefined) walk.force(game, planned);
  }
  const game = random(4) ? pick() : random(games.length);
  if (random(2) && walk.force(game, random(evenings.count))) walk.locked.add(game);
}

/** Shakes the season and completes it again, many times over. Returns the best season that it met. */
function improve(walk: Walk, fewestMoves: number, random: Random): number[] {
  const { evenings } = walk;
  const { games, season } = evenings.problem;
  let rank = rankOf(evenings);
  let best = { rank, evenings: [...evenings.eveningOf] };
  let trialsWithoutGain = 0;
  evenings.keep();
  const mayGainMuch = ([rules, wishes, moved]: Rank): boolean => rules + wishes > 0 || moved > fewestMoves;
  const workLimit = (): number => workFor(evenings) * (mayGainMuch(best.rank) ? 1 : SHARE_FOR_POLISHING);
  for (walk.work = 0; walk.work < workLimit() && evenings.moved.size > 0; evenings.revert()) {
    const [rules, wishes, moved] = rank;
    const isStuck = ++trialsWithoutGain > PATIENCE;
    const mostKept = moved + (isStuck || rules + wishes > 0 ? 2 * LEEWAY : 0);
    shake(walk, random);
    const temperature = COLD + ((heatFor(evenings.count) - COLD) * random(100)) / 100;
    const bounds = { temperature, steps: 8 * (moved + LEEWAY), mostMoved: mostKept + LEEWAY, locks: random(2) === 0 };
    if (!walk.complete(bounds) || evenings.moved.size > mostKept) continue;
    if ([...evenings.touched].every(([game, evening]) => evenings.eveningOf[game] === evening)) continue;
    walk.work += season ? games.length + evenings.count * season.rules.length : moved;
    const next = rankOf(evenings);
    const gain = compare(rank, next);
    // Among seasons that move equally many games the search wanders freely.
    const isLevel = next.slice(0, 3).every((value, index) => value === rank[index]);
    if (gain < 0 && !isLevel && !isStuck) continue;
    if (!isLevel) trialsWithoutGain = 0;
    rank = next;
    evenings.keep();
    if (compare(rank, best.rank) < 0) best = { rank, evenings: [...evenings.eveningOf] };
  }
  return best.evenings;
}

/** The aims, in order: the most games on the first evening if that is asked for, the fewest evenings, and then the best `Rank`. */
export function catchUp(request: CatchUpRequest): CatchUpOutcome {
  if (request.games.length === 0) return { evenings: [] };
  const random = seededRandom(0);
  const problem = problemOf(request);
  const onOffer = itemAt(request.teamRoom, 0).length;
  const wantedOnFirst = request.fillsFirstEvening ? countMostOnFirst(problem, onOffer, random) : 0;
  const walk = completeInFewest(problem, onOffer, wantedOnFirst, random);
  return { evenings: walk && improve(walk, countMovesNeeded(problem, onOffer, wantedOnFirst, random), random) };
}
