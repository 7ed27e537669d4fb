import { range } from "../../src/base/lists.js";
import { crowdingOf, dateFaults, restsOf } from "./check.js";

const isBelow = (one, other) => (one[0] - other[0] || one[1] - other[1]) < 0;

/** The fewest start times for one day, and the best rests within them, by trying every time for every game. */
export function bestDay(games, courts) {
  for (let times = 1; ; times++) {
    let best = [Infinity, Infinity];
    const extend = (placed) => {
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
