import type { Random } from "./random.js";

/** For an index that the caller knows to exist. */
export function itemAt<Item>(list: ArrayLike<Item>, index: number): Item {
  const item = list[index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${list.length}`);
  return item;
}

/** The whole numbers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
}

/** The item with the smallest value; the first of several. */
export function minBy<Item>(list: Iterable<Item>, value: (item: Item) => number): Item | undefined {
  let best: { item: Item; value: number } | undefined;
  for (const item of list) {
    const candidate = value(item);
    if (!best || candidate < best.value) best = { item, value: candidate };
  }
  return best?.item;
}

/** The most frequent value; the first of several. */
export function commonest<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0];
}

export function addToGroup<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(list: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of list) addToGroup(groups, keyOf(item), item);
  return groups;
}

export function shuffled<Item>(list: readonly Item[], random: Random): Item[] {
  const left = [...list];
  return list.flatMap(() => left.splice(random(left.length), 1));
}
