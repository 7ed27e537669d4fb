/** Spread over other values, the result replaces only those that were given. */
export function withoutUndefined<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;
}

/** Equal as stored: neither the order of keys nor a key that holds `undefined` makes a difference. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
  }
  const [first, second] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  for (const key in first) if (!isSame(first[key], second[key])) return false;
  for (const key in second) if (second[key] !== undefined && first[key] === undefined) return false;
  return true;
}

/** Computes the value for each key once, and keeps them all. */
export function remember<Value, Key = string>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Three are enough for a league before a change, during it and after it. */
const OBJECTS_REMEMBERED = 3;

/**
 * Computes a value once for each of the objects last asked about, which must never change. A WeakMap would keep its
 * values through the young generation's collections, and so make those several times as slow.
 */
export function oncePer<Key extends object | string, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known: { key: Key; value: Value; usedAt: number }[] = [];
  let uses = 0;
  return (key) => {
    for (const entry of known) {
      if (entry.key !== key) continue;
      entry.usedAt = ++uses;
      return entry.value;
    }
    const value = compute(key);
    known.sort((one, other) => other.usedAt - one.usedAt).splice(OBJECTS_REMEMBERED - 1);
    known.unshift({ key, value, usedAt: ++uses });
    return value;
  };
}
