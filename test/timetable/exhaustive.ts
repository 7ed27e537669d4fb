import { range } from "../../src/base/lists.js";
import { breaks, crowdingOf, dateFaults, restsOf } from "./check.js";

const isBelow = (one, other) => (one[0] - other[0] || one[1] - other[1]) < 0;

/** The fewest start times for one day, and the best rests within them, by trying every time for every game. */
export function bestDay(games, courts, rules = []) {
  for (let times = 1; ; times++) {
    let best = [Infinity, Infinity];
    const extend = (placed) => {
      if (rules.some((rule) => breaks(placed, rule))) return;
      const game = games[placed.length];
      if (!game) {
        const { backToBack, longestWait } = restsOf(placed);
        if (isBelow([backToBack, longestWait], best)) best = [backToBack, longestWait];
        return;
      }
      for (const time of range(0, times - 1)) {
        const others = placed.filter((other) => other.time === time);
        const clashes = others.some(({ home, away }) =>
          [home, away].some((team) => team === game.home || team === game.away),
        );
        if (others.length < courts && !clashes) extend([...placed, { ...game, day: 0, time }]);
      }
    };
    extend([]);
    if (best[0] < Infinity) return { times, backToBack: best[0], longestWait: best[1] };
  }
}

/** The fewest days at one game a day, by trying every day and time for every game. */
export function fewestDays(games, { timesPerDay, courts, rules }) {
  const meet = (one, other) => [one.home, one.away].some((team) => team === other.home || team === other.away);
  const extend = (placed, days) => {
    if (rules.some((rule) => breaks(placed, rule))) return false;
    const game = games[placed.length];
    if (!game) return true;
    // Empty days are all alike, so only the first of them is tried.
    const lastDay = Math.min(days - 1, Math.max(-1, ...placed.map(({ day }) => day)) + 1);
    return range(0, lastDay).some((day) => {
      const others = placed.filter((other) => other.day === day);
      const hasRoom = (time) => others.filter((other) => other.time === time).length < courts;
      const times = others.some((other) => meet(game, other)) ? [] : range(0, timesPerDay - 1).filter(hasRoom);
      return times.some((time) => extend([...placed, { ...game, day, time }], days));
    });
  };
  return range(1, games.length).find((days) => extend([], days));
}

/** The fewest undated games and then the least crowding, by trying every day for every game. */
export function bestDates(request) {
  let best = [Infinity, Infinity];
  const extend = (index, dated) => {
    const score = [index - dated.length, crowdingOf([...dated, ...(request.fixed ?? [])])];
    if (!isBelow(score, best)) return;
    const game = request.games[index];
    if (!game) {
      best = score;
      return;
    }
    for (const side of request.swappable ? [game, { home: game.away, away: game.home }] : [game]) {
      for (const day of request.homeDays[side.home]) {
        const longer = [...dated, { ...side, day }];
        if (dateFaults(request, longer).length === 0) extend(index + 1, longer);
      }
    }
    extend(index + 1, dated);
  };
  extend(0, []);
  return { undated: best[0], crowding: best[1] };
}
