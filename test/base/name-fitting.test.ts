import { expect, test } from "vitest";
import { namesFitting, nearEnough, plainName } from "../../src/base/names.js";

const NAMES = [
  "Oak",
  "Oak Tree",
  "St. Anne's",
  "Old Mill United",
  "Old Forge",
  "1. FC Köln",
  "Team 12",
  "Cat & Fiddle",
  "🦊",
];

test.for([
  ["oak", ["Oak"]],
  ["oa", ["Oak", "Oak Tree"]],
  ["St Annes", ["St. Anne's"]],
  ["old", ["Old Mill United", "Old Forge"]],
  ["Old Mill", ["Old Mill United"]],
  ["united", ["Old Mill United"]],
  ["old uni", ["Old Mill United"]],
  ["koeln", ["1. FC Köln"]],
  ["1 fc koln", ["1. FC Köln"]],
  ["cat and fiddle", ["Cat & Fiddle"]],
  ["🦊", ["🦊"]],
  ["Team 1", []],
  ["ill", []],
  ["Oak Trees", []],
  ["...", []],
  ["", []],
])("%s fits %s", ([typed, names]) => expect(namesFitting(typed, NAMES).map((index) => NAMES[index])).toEqual(names));

test.for([
  ["Adorf I", ["TSV Adorf I"]],
  ["adorf ii", ["TSV Adorf II"]],
  ["Ado III", ["TSV Adorf III"]],
  ["Adorf", ["TSV Adorf I", "TSV Adorf II", "TSV Adorf III", "TSV Adorf IV"]],
  ["Bedorf V", ["Bedorf V (Jugend)"]],
  ["Cehausen I", []],
  ["Anna I", ["Anna Ivanova"]],
])("a Roman numeral is a whole number: %s fits %s", ([typed, fitting]) => {
  const adorf = ["I", "II", "III", "IV"].map((numeral) => `TSV Adorf ${numeral}`);
  const names = [...adorf, "Bedorf V (Jugend)", "Bedorf VI", "Cehausen II", "Anna Ivanova"];
  expect(namesFitting(typed, names).map((index) => names[index])).toEqual(fitting);
});

test.for([
  ["Old Froge", "Old Forge"],
  ["untied", "Old Mill United"],
  ["fiddle", "Cat & Fiddle"],
  ["Elm", undefined],
  ["Wanderers", undefined],
  ["", undefined],
])("%s is near %s", ([typed, name]) => expect(nearEnough(typed, NAMES)).toBe(name));

test("custom emoji show as their names", () => {
  expect(plainName("<:fox:123456789012345678> Foxes <a:wave:1> <b>")).toBe(":fox: Foxes :wave: <b>");
});
