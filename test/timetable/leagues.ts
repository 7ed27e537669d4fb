import { range } from "../../src/base/lists.js";
import { plainPlan } from "../../src/schedule/canonical.js";

/** Groups of these sizes side by side: round k holds that round of each. */
export function seasonOf(sizes, legs = 1) {
  const rounds = [];
  let teamCount = 0;
  for (const size of sizes) {
    for (const [index, round] of plainPlan({ teamCount: size, legs, returnOrder: "mirrored" }).entries()) {
      rounds[index] ??= [];
      rounds[index].push(...round.map(({ home, away }) => ({ home: home + teamCount, away: away + teamCount })));
    }
    teamCount += size;
  }
  return { teamCount, rounds };
}

/** Each team has its hall on one weekday in some of the weeks, and cannot play on some other days. */
export function amateurLeague({ sizes, legs, weeks, homeDayCount, unavailableCount }, random) {
  const { teamCount, rounds } = seasonOf(sizes, legs);
  const draw = (count, days) => range(1, count).flatMap(() => days.splice(random(days.length), 1));
  const homeDays = range(1, teamCount).map(() => {
    const weekday = random(7);
    return draw(
      homeDayCount,
      range(0, weeks - 1).map((week) => 7 * week + weekday),
    );
  });
  const unavailableDays = homeDays.map((own) =>
    draw(
      unavailableCount,
      range(0, 7 * weeks - 1).filter((day) => !own.includes(day)),
    ),
  );
  return { teamCount, games: rounds.flat(), homeDays, unavailableDays, swappable: legs === 1 };
}
