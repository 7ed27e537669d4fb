import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt, Refusal } from "../../src/base/refusal.js";
import { readTallies } from "../../src/formats/typed/scores/tallies.js";
import { talliesSchema } from "../../src/league/model/records.js";

const describeTally = ({ name, member, count, of, isPartner }) =>
  `${isPartner ? "&" : ""}${member ? `@${member}` : name}=${count}${of ? `/${of}` : ""}`;
const read = (typed) =>
  readTallies(typed)
    .map(({ of, tallies }) => [...Object.values(of ?? {}), ...tallies.map(describeTally)].join(" "))
    .join("; ");

test.for(
  Object.entries({
    "Kit=2 Lou=1":
      "Kit 2, Lou | Kit 2 Lou 1 | Kit x2, Lou | 2x Kit, Lou | 2 Kit, 1 Lou | Kit (2), Lou (1) | Kit: 2, Lou: 1 | Kit 2 and Lou | Kit - 2,Lou, | Kit 2\nLou.",
    "Kit=3/3 Lou=2/3": "Kit 3/3, Lou 2/3 | Kit 3 / 3 Lou 2 of 3 | Kit: 3-0, Lou: 2:1 | Kit (3/3), Lou 2 von 3",
    "Kit=1/2 &Lou=1/2": "Kit & Lou 1/2 | Kit/Lou 1/2 | Kit and Lou 1-1",
    "Kit=1 Lou=1": "Kit & Lou | Kit und Lou",
    "Kit=1.5/2": "Kit 1½/2 | Kit 1,5/2",
    "@7=2 @8=1": "<@7> 2, <@!8> | <@7>2 <@8>",
    "Adorf 2 Kit=2 Lou=1; Foxes Max=1": "Adorf 2: Kit 2, Lou; Foxes: Max | Adorf 2: Kit 2, Lou, Foxes: Max",
    "away Max=2": "away: Max 2 | Gast: Max 2",
    "Player 7=2 x_42=1 Anne-Marie O'Neil=3": "Player 7 2, x_42, Anne-Marie O'Neil 3",
    Owls: "Owls: none",
  }).flatMap(([value, ways]) => ways.split(" | ").map((typed) => [typed, value])),
)("%j is %s", ([typed, expected]) => expect(read(typed)).toBe(expected));

test.for([
  ...["Kit 12', 45'", "Kit (pen)", "Kit -1", "42", ",", "<@&7> 2", "Kit 0/0"].map((typed) => [typed, "badTally"]),
  ["Kit 4/3", "moreWonThanPlayed"],
  ["K".repeat(41), "playerNameTooLong"],
  ["Kit,".repeat(61), "tooManyTallies"],
])("%j is refused as %s", ([typed, code]) => expect(() => readTallies(typed)).toThrow(code));

test("whatever is typed is refused, or can be stored", () => {
  const piece = fc.constantFrom(..."Kit|Lou| |,|;|:|/|-|&|(|)|x|2|0|½|9999|99999|.|@|<@7>|🦊|\u200b|\n".split("|"));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const lists = attempt(() => readTallies(pieces.join("")));
      for (const { tallies } of lists instanceof Refusal ? [] : lists)
        for (const tally of tallies) talliesSchema.parse({ home: [{ ...tally, name: tally.member ?? tally.name }] });
    }),
    { seed: 1, numRuns: 3000 },
  );
});
