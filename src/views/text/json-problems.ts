import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { JsonProblems } from "../../formats/files/json/json-problems.js";
import { guess } from "./guess.js";

export const jsonProblems = translations<Wording<JsonProblems>>({
  en: {
    badField: ({ field, detail }) => `The file's “${field}” is wrong (${detail}). Correct it and try again.`,
    unknownField: ({ field, nearest }) => `A league file has no field “${field}”.${guess.en(nearest)}`,
    tooManyEntries: ({ field, limit }) =>
      `The file's “${field}” has more than ${limit} entries. Keep just those of one season.`,
    bothKindsOfSplit: () => "A league has either “divisions” or “groups”. Remove one of them from the file.",
    divisionTwice: ({ name }) => `Two divisions or groups are called “${name}”. Give each a name of its own.`,
    emptyDivision: ({ name }) => `“${name}” has no teams. List at least two, or remove it.`,
    newerExport: ({ version, known }) =>
      `This export has format ${version}, and this Matchday reads up to ${known}. Update Matchday to import it.`,
  },
  de: {
    badField: ({ field, detail }) =>
      `In der Datei stimmt „${field}“ nicht (${detail}). Korrigiere das und versuch es noch einmal.`,
    unknownField: ({ field, nearest }) => `Eine Ligadatei hat kein Feld „${field}“.${guess.de(nearest)}`,
    tooManyEntries: ({ field, limit }) =>
      `In der Datei hat „${field}“ mehr als ${limit} Einträge. Lass nur die einer Saison darin.`,
    bothKindsOfSplit: () => "Eine Liga hat entweder „divisions“ oder „groups“. Entferne eines davon aus der Datei.",
    divisionTwice: ({ name }) => `Zwei Staffeln oder Gruppen heißen „${name}“. Gib jeder einen eigenen Namen.`,
    emptyDivision: ({ name }) => `„${name}“ hat keine Teams. Nenne mindestens zwei, oder entferne den Eintrag.`,
    newerExport: ({ version, known }) =>
      `Dieser Export hat Format ${version}, dieses Matchday liest bis ${known}. Aktualisiere Matchday für den Import.`,
  },
});
