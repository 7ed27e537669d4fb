import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { parseInSlices, stringifyInSlices } from "../../src/base/sliced-json.js";

const items = range(1, 2100).map((id) => ({ id, text: id % 7 ? "Köln 🏓" : '\n]\n,"games":[\n}' }));
const large = { name: "Cup", games: items, none: [], undo: [{ games: [1] }, { games: [2] }], last: { a: [] } };
const text = (await stringifyInSlices(large)).toString();

test("a large document is plain JSON of several lines, and reads back whole", async () => {
  expect(text.split("\n").length).toBeGreaterThan(5);
  expect(JSON.parse(text)).toEqual(large);
  expect(await parseInSlices(Buffer.from(text))).toEqual(large);
});

test("a small document is written as ever", async () => {
  const small = { name: "Cup", games: items.slice(0, 100) };
  expect((await stringifyInSlices(small)).toString()).toBe(JSON.stringify(small));
});

test.each([
  ["indented", JSON.stringify(large, null, 2)],
  ["with Windows line ends", text.replaceAll("\n", "\r\n")],
  ["with blank lines at its end", `${text}\n\n`],
])("a document that an editor saved %s reads the same", async (_, saved) => {
  expect(await parseInSlices(Buffer.from(saved))).toEqual(large);
});

test("damage at the ends of lines is judged exactly as JSON.parse judges it", async () => {
  const lines = ['{"a":1', ',"b":[', "1,2", ",3", "]", ',"c":[', "]", "}"];
  const pieces = fc.constantFrom(...lines, "", ",", "4", "[", '"d":[', "],[", "5]");
  const damage = fc.array(fc.tuple(fc.nat(lines.length), fc.nat(2), fc.array(pieces, { maxLength: 2 })), {
    maxLength: 2,
  });
  const outcomeOf = (parse) => parse().catch(() => "refused");
  await fc.assert(
    fc.asyncProperty(damage, async (edits) => {
      const damaged = edits.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), lines).join("\n");
      expect(await outcomeOf(() => parseInSlices(Buffer.from(damaged)))).toEqual(
        await outcomeOf(async () => JSON.parse(damaged)),
      );
    }),
    { seed: 17, numRuns: 3000 },
  );
});
