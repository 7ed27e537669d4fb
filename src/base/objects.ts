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
  return Object.keys({ ...one, ...other }).every((key) => isSame(Reflect.get(one, key), Reflect.get(other, key)));
}

/** A change compares a league before and after, and sometimes in between. */
const OBJECTS_REMEMBERED = 3;

/**
 * Computes a value once for each of the objects last asked about, which must never change. A WeakMap would keep its
 * values through the young generation's collections, and so make those several times as slow.
 */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known: { key: Key; value: Value }[] = [];
  return (key) => {
    if (known[0]?.key === key) return known[0].value;
    const place = known.findIndex((entry) => entry.key === key);
    const [entry = { key, value: compute(key) }] = place < 0 ? [] : known.splice(place, 1);
    known.unshift(entry);
    known.splice(OBJECTS_REMEMBERED);
    return entry.value;
  };
}
