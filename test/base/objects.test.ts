import { expect, test } from "vitest";
import { oncePer } from "../../src/base/objects.js";

test("oncePer keeps the three objects last asked about, and tells equal ones apart", () => {
  let computed = 0;
  const numberOf = oncePer(() => ++computed);
  const [a, b, c, d] = [{}, {}, {}, {}];
  expect([a, a, b, c, a, d, a, c, b].map(numberOf)).toEqual([1, 1, 2, 3, 1, 4, 1, 3, 5]);
});
