import { expect, test } from "vitest";
import { matchday } from "../support/built-program.js";

test("four legs of 2,048 teams are printed within a heap of 256 MB", async () => {
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  const { code, bytes } = await matchday(["plan", "--teams", "2048", "--legs", "4", "--format", "csv"], { env });
  let lines = 0;
  for (let end = bytes.indexOf(10); end >= 0; end = bytes.indexOf(10, end + 1)) lines++;
  expect([code, lines]).toEqual([0, 1 + 4 * 1024 * 2047]);
});
