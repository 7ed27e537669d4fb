import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { teamCodes } from "../../src/views/pictures/codes.js";
import { drawableText } from "../../src/views/pictures/drawable.js";
import { graphemesOf } from "../../src/views/pictures/graphemes.js";
import { teamsOf } from "./samples.js";

test.each([
  ["Bayern München|Bayer Leverkusen|1. FC Köln|FC St. Pauli", "BAY LEV KÖL PAU"],
  ["Borussia Dortmund|Borussia Mönchengladbach", "DOR MÖN"],
  ["FC A|FC B", "A B"],
  ["Rovers|Rovers II|Rovers III", "ROV RO2 RO3"],
  ["Adorf I|Adorf II", "AD1 AD2"],
  ["TSV Adorf III|TSV Adorf 2|SV Adelberg II|SV Adelberg I|Bühl IV|Hannover 96", "AD3 AD2 AE2 AE1 BÜ4 HAN"],
  ["Adorf U17|Adorf U19|Bühl XI|Bühl XII", "A17 A19 B11 B12"],
  ["Adorf II|Adorf 2", "AD2 2"],
  ["Player1001|Player1002", "001 002"],
  ["Martin|Marta|Mark", "MAR MAT MAK"],
  ["Спартак Москва|Динамо Москва", "СПА ДИН"],
  ["🇩🇪|👩🏽‍🚀🇩🇪|Team 👍🏽|Team 👍🏿", "🇩🇪 👩🏽‍🚀 👍🏽 👍🏿"],
  ["???|!!!", "#1 #2"],
])("%s become %s", (names, codes) => {
  expect(teamCodes(names.split("|"))).toEqual(codes.split(" "));
});

test("numbered teams go by their numbers", () => {
  expect(teamCodes(teamsOf(40, []))).toEqual(range(1, 40).map(String));
});

test("codes do not differ by accent or alphabet alone", () => {
  expect(teamCodes(["Kolding", "Köln"])).toEqual(["KOL", "KÖN"]);
  expect(teamCodes(["Mockers", "Москва"])).toEqual(["MOC", "МОК"]);
});

test("any names get short, distinct codes that can be drawn", () => {
  const piece = fc.constantFrom(..."a ab Abc FC 1 12 ß ΐ ɐ ȿ ﬁ Ж # 👍🏽 🇩🇪".split(" "), " ");
  const names = fc.array(fc.string({ unit: piece, maxLength: 4 }), { maxLength: 64, size: "max" });
  const property = fc.property(names, (teams) => {
    const codes = teamCodes(teams);
    expect(new Set(codes).size).toBe(teams.length);
    for (const code of codes) {
      expect([1, 2, 3]).toContain(graphemesOf(code).length);
      expect(drawableText(code)).toBe(code);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});
