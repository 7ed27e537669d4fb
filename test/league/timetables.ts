// Random timetables, and whatever upsets them.
import fc from "fast-check";
import { expect } from "vitest";
import { MINUTE } from "../../src/base/time.js";
import { courtOf, isPostponed, startOf } from "../../src/league/model/times.js";
import { Desk } from "../support/desk.js";
import { eventsOf, expectUndoable, letHappen, teamList } from "./random-season.js";
import { expectEveryPairMeets } from "./sequences.js";

const SHAPES = [
  { minutes: 60, time: "18:00, 19:00, 20:00" },
  { minutes: 90, time: "18:00, 19:00, 20:00, 21:00" },
  { minutes: 45, time: "19:30" },
  { minutes: 30, time: "18:00-21:00 every 30 min", "games-per-day": "2" },
  { minutes: 20, time: "18:00-20:00 every 20 min", "games-per-day": "all" },
  { minutes: 10, time: "10:00 every 10 min", "games-per-day": "all", days: undefined, start: "2027-01-05" },
];

/** Every two games still to be played that need the same team or court at once, and each that has no court. */
function doubleBookingsOf(league, minutes, now) {
  const games = league.games
    .filter((game) => !game.result && !isPostponed(game) && startOf(league, game) > now)
    .map((game) => ({ ...game, start: startOf(league, game), court: courtOf(game) }));
  const collide = (one, other) =>
    Math.abs(one.start - other.start) < minutes * MINUTE &&
    (one.court === other.court || [one.home, one.away].some((team) => team && [other.home, other.away].includes(team)));
  return games.flatMap((one) => [
    ...(league.calendar.courts[one.court] ? [] : [`#${one.id} without a court`]),
    ...games.filter((other) => one.id < other.id && collide(one, other)).map((other) => `#${one.id} and #${other.id}`),
  ]);
}

/** A game that keeps its round keeps its place. */
function expectPlacesKept(before, league) {
  const placeOf = (season, game) => [game.id, startOf(season, game), courtOf(game)];
  const stayed = league.games.flatMap((game) => {
    const old = before.games.find(({ id, round }) => id === game.id && round === game.round);
    return old && !game.tie ? [[placeOf(league, game), placeOf(before, old)]] : [];
  });
  expect(stayed.map(([place]) => place)).toEqual(stayed.map(([, place]) => place));
}

const KINDS = [
  ...["wait", "report", "agree", "moveGame", "moveGame", "postpone", "moveRound", "moveRemaining", "holiday"],
  ...["holiday", "endHoliday", "withdraw", "replace", "courts", "undo", "undo"],
];
/** After these, a game with a time of its own can be in the way. It keeps that time, so the reply has to warn. */
const MAY_WARN = ["moveRound", "moveRemaining", "holiday", "endHoliday", "courts"];
const WARNING = /overlaps with another game|needs a place that another game has/;

/** `entry` is the event by which teams arrive. */
export const soundTimetables = (entry, maxTeams) =>
  fc.asyncProperty(
    fc.record({
      teams: fc.integer({ min: 3, max: maxTeams }),
      legs: fc.integer({ min: 1, max: 2 }),
      playoffs: fc.constantFrom(undefined, 2, 3),
    }),
    fc.constantFrom(...SHAPES),
    fc.integer({ min: 1, max: 4 }),
    eventsOf([...KINDS, entry, entry], 20),
    async ({ teams, legs, playoffs }, { minutes, ...shape }, courts, events) => {
      const desk = new Desk();
      const isOneDay = "start" in shape;
      const hall = { courts: String(courts), duration: `${minutes} min`, playoffs, ...shape };
      await desk.create({ teams: teamList(teams), legs: isOneDay ? 1 : legs, timezone: "Europe/Berlin", ...hall });
      let warnedOf = [];
      for (const event of [undefined, ...events]) {
        const { before, reply } = event ? await letHappen(desk, event) : { before: desk.league };
        const { league } = desk;
        expectEveryPairMeets(league);
        const doubled = doubleBookingsOf(league, minutes, desk.now);
        if (MAY_WARN.includes(event?.kind) && WARNING.test(reply?.content)) warnedOf = [...warnedOf, ...doubled];
        expect(
          doubled.filter((pair) => !warnedOf.includes(pair)),
          reply?.content,
        ).toEqual([]);
        if ([entry, "withdraw", "replace"].includes(event?.kind)) expectPlacesKept(before, league);
        await expectUndoable(desk, before);
      }
    },
  );
