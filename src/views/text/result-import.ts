import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const resultImportText = translations({
  en: {
    fresh: (count: number) => `New: ${counted(count, "result", "results")}`,
    differing: (count: number) =>
      `${counted(count, "result differs", "results differ")} from the league's, and will replace it`,
    known: (count: number) => `Known already: ${counted(count, "result", "results")}`,
    misfits: (count: number) => `${counted(count, "row fits", "rows fit")} no game, and will be left out`,
    was: (result: string) => `was ${result}`,
    reversed: "the file names the guest first",
    notBegun: "not yet due",
    nothingNew: "There is nothing to enter.",
    untouched: "Nothing changes until you press Apply. Rows without a result are passed over.",
    entered: (count: number) => `${counted(count, "result is", "results are")} entered.`,
  },
  de: {
    fresh: (count) => `Neu: ${counted(count, "Ergebnis", "Ergebnisse")}`,
    differing: (count) =>
      `${counted(count, "Ergebnis weicht ab und ersetzt", "Ergebnisse weichen ab und ersetzen")} das der Liga`,
    known: (count) => `Schon bekannt: ${counted(count, "Ergebnis", "Ergebnisse")}`,
    misfits: (count) =>
      `${counted(count, "Zeile passt zu keinem Spiel und entfällt", "Zeilen passen zu keinem Spiel und entfallen")}`,
    was: (result) => `bisher ${result}`,
    reversed: "die Datei nennt den Gast zuerst",
    notBegun: "noch nicht fällig",
    nothingNew: "Es gibt nichts einzutragen.",
    untouched: "Erst „Übernehmen“ ändert etwas. Zeilen ohne Ergebnis werden übergangen.",
    entered: (count) => `${counted(count, "Ergebnis ist", "Ergebnisse sind")} eingetragen.`,
  },
});
