import { range } from "../../../base/lists.js";
import { at } from "../numbers.js";
import type { Diary } from "./diary.js";

/** A lower bound: a host has one game a day, so at best a largest matching of games to home days gets dated. */
export function fewestUndated(diary: Diary, teamCount: number): number {
  const holders = new Map<number, number>();
  const homeDayOf = (option: number): number => at(diary.dayOf, option) * teamCount + at(diary.hostOf, option);
  // A failed search changes nothing, so the home days that it tried are of no use to the next search either.
  const tried = new Set<number>();
  const seat = (first: number): boolean => {
    const queue: { game: number; leaves?: number; forStep?: number }[] = [{ game: first }];
    for (const [index, { game }] of queue.entries()) {
      for (let option = at(diary.firstOption, game); option < at(diary.firstOption, game + 1); option++) {
        const homeDay = homeDayOf(option);
        if (tried.has(homeDay)) continue;
        tried.add(homeDay);
        const holder = holders.get(homeDay);
        if (holder !== undefined) {
          queue.push({ game: holder, leaves: homeDay, forStep: index });
          continue;
        }
        let free: number | undefined = homeDay;
        for (let step = queue[index]; step && free !== undefined; step = queue[step.forStep ?? -1]) {
          holders.set(free, step.game);
          free = step.leaves;
        }
        tried.clear();
        return true;
      }
    }
    return false;
  };
  return range(0, diary.chosen.length - 1).filter((game) => !seat(game)).length;
}
