import { translations } from "../../base/language.js";

export const terminalText = translations({
  en: {
    fileOrTeams: 'Give either a file or --teams, as in: matchday plan --teams "Reds, Blues, Greens"',
    datesNeeded:
      'A calendar needs dates. Add --days or --start, as in --days tue --start 2027-03-23, or put "days" into the league file.',
    resultsNeeded:
      "The file has no results. It needs a header such as home,away,home_score,away_score or home,away,score.",
    pngToFile: "A picture cannot be shown here. Send it to a file, as in: --format png > picture.png",
    useText: "--format text has the same facts.",
  },
  de: {
    fileOrTeams: 'Gib entweder eine Datei oder --teams an, etwa: matchday plan --teams "Rot, Blau, Grün"',
    datesNeeded:
      'Ein Kalender braucht Termine. Ergänze --days oder --start, etwa --days Di --start 23.3.2027, oder trag "days" in die Ligadatei ein.',
    resultsNeeded:
      "Die Datei enthält keine Ergebnisse. Sie braucht eine Kopfzeile wie Heim;Gast;Heimtore;Gasttore oder Heim;Gast;Ergebnis.",
    pngToFile: "Ein Bild lässt sich hier nicht zeigen. Leite es in eine Datei, etwa: --format png > bild.png",
    useText: "--format text enthält dieselben Angaben.",
  },
});
