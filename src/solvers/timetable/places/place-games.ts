// Gives a plan's games their days, times and courts. `days.ts` fills the fewest days, `keeping-rules.ts` fits them to
// the rules about times, `busy-days.ts` orders the days on which teams play several games, and `fairness.ts` shares out
// times and courts.
import { groupBy, itemAt, range } from "../../../base/lists.js";
import { type Random, seededRandom } from "../../../base/random.js";
import { type Pairing, pairKey } from "../../../schedule/plan.js";
import { countGamesByTeam } from "../groups.js";
import { at, largest } from "../numbers.js";
import type { Place, TimetableOutcome, TimetableRequest } from "../request.js";
import { orderBusyDays } from "./busy-days.js";
import { fillDays } from "./days.js";
import { shareFairly } from "./fairness.js";
import { keepRules, type RuledShape, withRules } from "./keeping-rules.js";
import type { Rests } from "./rest-bounds.js";
import { type Game, packWaves, splitIntoWaves, type Wave } from "./waves.js";

type PlacedGame = Game & Place;

/** How many start times a game takes up: its own, and those that it blocks. */
const lengthOfGame = ({ timesBlocked = 0 }: Pick<TimetableRequest, "timesBlocked">): number => 1 + timesBlocked;

/** Overlapping starts never make room for more games, so only these times are counted on. */
const separateTimes = (request: TimetableRequest): number => Math.ceil(request.timesPerDay / lengthOfGame(request));

/** The start times that a day has, rules aside. One game a day without a last time needs only those of the largest round. */
function usualTimes(request: TimetableRequest): number {
  if (!request.openEnded || request.gamesPerDay !== 1) return request.timesPerDay;
  const games = Math.max(1, largest(request.rounds.map((round) => round.length)));
  return Math.min(request.timesPerDay, (Math.ceil(games / (request.courts ?? games)) - 1) * lengthOfGame(request) + 1);
}

function describeShortfall(rounds: Wave[], waves: Wave[], request: TimetableRequest): TimetableOutcome {
  const timesNeeded = (waves.length - 1) * lengthOfGame(request) + 1;
  const times = separateTimes(request);
  const fitsOn = (courts: number): boolean => packWaves(rounds, () => courts).length <= times;
  // How many courts would do under rules takes a search for each number.
  if (request.rules?.length || !fitsOn(request.teamCount)) return { status: "too-small", timesNeeded };
  let courtsNeeded = Math.ceil(rounds.flat().length / times);
  while (!fitsOn(courtsNeeded)) courtsNeeded++;
  return { status: "too-small", timesNeeded, courtsNeeded };
}

/** Sets the time or the court of every game in the batches. */
function share(
  field: "time" | "court",
  sharing: { choices: number; batches: PlacedGame[][]; ruled?: Wave[][] },
  request: TimetableRequest,
  random: Random,
  stride = 1,
): void {
  const earlier = (request.earlier ?? []).map((game) => ({ ...game, choice: Math.floor(game[field] / stride) }));
  const chosen = shareFairly({ ...sharing, teamCount: request.teamCount, earlier }, random);
  for (const [index, game] of sharing.batches.flat().entries()) game[field] = at(chosen, index) * stride;
}

/** The games of a batch need different courts. No more courts are used than the largest batch needs. */
function assignCourts(batches: PlacedGame[][], request: TimetableRequest, random: Random): void {
  if (request.courts === undefined) {
    for (const batch of batches) for (const [court, game] of batch.entries()) game.court = court;
  } else
    share("court", { choices: Math.max(1, largest(batches.map(({ length }) => length))), batches }, request, random);
}

const groupByStart = (games: PlacedGame[]): PlacedGame[][] => [
  ...groupBy(games, ({ day, time }) => `${day} ${time}`).values(),
];

/** Thrown inside this file where the rules leave a game no start time. */
class NoTime {
  constructor(readonly game: Pairing) {}
}

/** The days as they are if there are no rules, and else with a wave for every `stride`th start time. */
function underRules(
  days: Wave[][],
  shape: RuledShape,
  stride: number,
  request: TimetableRequest,
  random: Random,
): Wave[][] {
  if (!request.rules?.length) return days;
  const rules = request.rules.map((rule) =>
    "times" in rule ? { ...rule, times: rule.times.map((time) => time / stride).filter(Number.isInteger) } : rule,
  );
  const ruled = withRules(days, rules);
  const times = range(0, shape.times - 1);
  const stranded = ruled.flat(2).find(({ banned }) => banned && times.every((time) => banned.has(time)));
  if (stranded) throw new NoTime({ home: stranded.home, away: stranded.away });
  return keepRules(ruled, shape, rules, random);
}

function placeOneGameADay(source: Wave[][], request: TimetableRequest, random: Random): PlacedGame[] {
  const { courts = request.teamCount, timesPerDay } = request;
  const spreadAtEvery = (stride: number) => {
    const spreadOver = Math.ceil(usualTimes(request) / stride);
    const shape = { times: Math.ceil(timesPerDay / stride), courts, gamesPerTeam: 1, spreadOver };
    return { stride, spreadOver, days: underRules(source, shape, stride, request, random) };
  };
  // With a court to itself, a game can start at any time, however long the others last.
  const hasOwnCourts = (days: Wave[][]): boolean => days.every((waves) => waves.flat().length <= courts);
  const tried = lengthOfGame(request) > 1 && hasOwnCourts(source) ? spreadAtEvery(1) : undefined;
  const overlapping = tried && hasOwnCourts(tried.days) ? tried : undefined;
  const { stride, spreadOver, days } = overlapping ?? spreadAtEvery(lengthOfGame(request));
  const batches = days.map((waves, day) => waves.flat().map((game) => ({ ...game, day, time: 0, court: 0 })));
  const ruled = request.rules?.length ? days : undefined;
  const choices = Math.max(spreadOver, largest(ruled?.map(({ length }) => length) ?? []));
  share("time", { choices, batches, ruled }, request, random, stride);
  assignCourts(overlapping ? batches : groupByStart(batches.flat()), request, random);
  return batches.flat();
}

function placeSeveralGamesADay(days: Wave[][], request: TimetableRequest, random: Random): PlacedGame[] {
  const batches = orderBusyDays(days, request, random).flatMap((waves, day) =>
    waves.map((wave, index) => wave.map((game) => ({ ...game, day, time: index * lengthOfGame(request), court: 0 }))),
  );
  assignCourts(batches, request, random);
  return batches.flat();
}

/** Lists each game's place. A pair's games are interchangeable, so the earlier round gets the earlier place. */
function listPlacesInOrderOfLegs(games: PlacedGame[]): Place[] {
  const places = new Array<Place>(games.length);
  for (const meetings of groupBy(games, pairKey).values()) {
    const ids = meetings.map(({ id }) => id).sort((one, other) => one - other);
    meetings.sort((one, other) => one.day - other.day || one.time - other.time);
    for (const [index, { day, time, court }] of meetings.entries()) places[itemAt(ids, index)] = { day, time, court };
  }
  return places;
}

function measureRests(games: PlacedGame[], request: TimetableRequest): Rests {
  const lastGames = new Map<number, Place>();
  const waits: number[] = [];
  for (const game of games.toSorted((one, other) => one.day - other.day || one.time - other.time)) {
    for (const team of [game.home, game.away]) {
      const last = lastGames.get(team);
      if (last?.day === game.day) waits.push(game.time - last.time - lengthOfGame(request));
      lastGames.set(team, game);
    }
  }
  return { backToBack: waits.filter((wait) => wait === 0).length, longestWait: largest(waits) };
}

function layOut(request: TimetableRequest): TimetableOutcome {
  const { oneDay, gamesPerDay, courts = request.teamCount } = request;
  const random = seededRandom(1);
  let id = 0;
  const numbered = request.rounds.map((round) => round.map(({ home, away }) => ({ home, away, id: id++ })));
  const rounds = numbered.flatMap(splitIntoWaves);
  const times = separateTimes(request);
  const stride = lengthOfGame(request);
  let games: PlacedGame[];
  if (oneDay) {
    if (gamesPerDay !== "all" && largest([...countGamesByTeam(rounds.flat()).values()]) > gamesPerDay) {
      throw new RangeError(`A team has more than ${gamesPerDay} games, so they cannot be played on one day`);
    }
    const shape = { times, courts, gamesPerTeam: times, oneDay };
    const [waves = []] = underRules([packWaves(rounds, () => courts)], shape, stride, request, random);
    if (waves.length > times) return describeShortfall(rounds, waves, request);
    games = placeSeveralGamesADay([waves], request, random);
  } else {
    const gamesPerTeam = gamesPerDay === "all" ? times : Math.min(times, gamesPerDay);
    const shape = { times: Math.ceil(usualTimes(request) / stride), courts, gamesPerTeam };
    const days = fillDays(rounds, shape, random);
    games =
      gamesPerDay === 1 || times === 1
        ? placeOneGameADay(days, request, random)
        : placeSeveralGamesADay(underRules(days, shape, stride, request, random), request, random);
  }
  const places = listPlacesInOrderOfLegs(games);
  return {
    status: "placed",
    places: numbered.map((round) => round.map((game) => itemAt(places, game.id))),
    days: largest(places.map(({ day }) => day + 1)),
    ...measureRests(games, request),
  };
}

/** Gives every game a day, a time and a court. The search counts steps, so the same request gives the same answer. */
export function placeGames(request: TimetableRequest): TimetableOutcome {
  try {
    return layOut(request);
  } catch (error) {
    if (error instanceof NoTime) return { status: "no-time", game: error.game };
    throw error;
  }
}
