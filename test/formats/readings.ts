import { expect, test } from "vitest";

/** Each line is a value, then the ways to type it. A value that starts with `!` is a refusal's code. */
export function readings(name, read, table) {
  test.each(Object.entries(table).flatMap(([value, ways]) => ways.split(" | ").map((typed) => [typed, value])))(
    `${name}: %s is %s`,
    (typed, value) => {
      if (value.startsWith("!")) expect(() => read(typed)).toThrow(value.slice(1));
      else expect(String(read(typed))).toBe(value);
    },
  );
}
