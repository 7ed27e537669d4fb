import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { FormatProblems } from "../../formats/problems.js";
import { guess } from "./guess.js";

const KINDS = translations({
  en: {
    workbook: "a workbook or an archive",
    picture: "a picture",
    document: "a document or a web page",
    other: "not text",
  },
  de: {
    workbook: "eine Arbeitsmappe oder ein Archiv",
    picture: "ein Bild",
    document: "ein Dokument oder eine Webseite",
    other: "kein Text",
  },
});

export const formatProblems = translations<Wording<FormatProblems>>({
  en: {
    badDays: ({ typed, nearest }) =>
      `I cannot read “${typed}” as playing days.${guess.en(nearest)} Try \`tue\`, \`tue and thu\`, \`mon-fri\`, \`weekend\` or \`every other tue\`.`,
    weekendAndDays: () =>
      "A weekend is one round of two days, and does not mix with single days. Type `weekend` alone, or days such as `wed, sat`.",
    badTime: ({ typed }) => `I cannot read “${typed}” as a time. Try \`19:30\` or \`7:30pm\`.`,
    badDate: ({ typed }) => `I cannot read “${typed}” as a date. Try \`2027-03-23\`, \`23 March\` or \`next tuesday\`.`,
    ambiguousDate: ({ typed, dayFirst, monthFirst }) =>
      `“${typed}” reads two ways: ${dayFirst} (day first) or ${monthFirst} (month first). Type the one you mean.`,
    backwardsRange: ({ from, to }) => `These dates run backwards, from ${from} to ${to}. Put the earlier one first.`,
    unknownZone: ({ typed, nearest }) =>
      `I know no time zone “${typed}”.${guess.en(nearest)} Give a zone or its city, such as \`Europe/Berlin\` or \`New York\`.`,
    badDuration: ({ typed, maxDays }) =>
      `I cannot use “${typed}” as the time before a round. Try \`6h\`, \`2d\` or \`0\`, up to ${maxDays} days.`,
    badScore: ({ typed }) =>
      `I cannot read “${typed}” as a score. Try \`3-1\`, \`win\`, \`draw\` or \`11-7 9-11 11-5 11-8\`.`,
    negativeScore: ({ typed }) => `“${typed}” has a negative number. A score looks like \`3-1\`.`,
    fractionalScore: ({ typed }) =>
      `“${typed}” is not a possible score here. Try \`3-1\`, or in chess \`1-0\` or \`½-½\`.`,
    impossibleSet: ({ set }) => `A game cannot end ${set}. Give each game's final score, as in \`11-7 9-11 12-10\`.`,
    setsDisagree: ({ typed }) =>
      `In “${typed}”, the games do not add up to the score. Give just one of them, as in \`3-1\`.`,
    setsNotUsed: () => "This league takes one score a game, such as `3-1`.",
    badRounds: ({ typed }) =>
      `I cannot read “${typed}” as rounds. Try \`3\`, \`3, 5-7\` or a date such as \`23 March\`.`,
    badPairing: ({ typed }) => `I cannot read “${typed}” as a game. Write \`Ann - Bo\`, with commas between games.`,
    badPoints: ({ typed }) =>
      `I cannot use “${typed}” as points. Give win, draw and loss, highest first, as in \`3,1,0\`; two numbers mean no draws.`,
    unknownTiebreak: ({ typed, nearest }) => `There is no tie-break “${typed}”.${guess.en(nearest)}`,
    twoRoles: ({ typed }) => `“${typed}” gives one team two roles. Put a comma between teams.`,
    mentionsOnly: ({ typed }) => `I found no member or role in “${typed}”. Type @ and pick them from the list.`,
    fileTooLarge: ({ megabytes }) => `The file is larger than ${megabytes} MB. Save just the teams or games as CSV.`,
    fileTooLong: ({ limit }) => `The file has more than ${limit} lines. Keep just the teams or games of one season.`,
    lineTooLong: () => "This line is too long for a team or a game. Give each a line of its own.",
    emptyFile: () => "The file is empty. List one team a line.",
    notText: ({ looksLike }) => `The file is ${KINDS.en[looksLike]}. Save the list as CSV or plain text.`,
    brokenText: () =>
      "Some characters here are garbled, or in an encoding that I cannot tell. Save the file as UTF-8 (in Excel: CSV UTF-8).",
    unclosedQuote: () => "A quotation mark opens here and never closes. Close or remove it.",
    missingColumn: ({ column }) =>
      `The header has no column “${column}”. It should read like \`home,away,home_score,away_score\` or \`home,away,score\`.`,
    repeatedColumn: ({ first, second }) =>
      `The columns “${first}” and “${second}” mean the same. Rename or remove one.`,
    headerNeeded: () =>
      "I cannot tell what these columns hold. Add a header such as `team,member,venue` or `home,away,score`, or list one team a line.",
    extraCells: ({ cells, columns }) =>
      `This row has ${cells} cells and the header ${columns}. Put quotation marks around anything that holds a comma.`,
    missingTeam: () => "A team is missing here. Fill in home and away, or delete the row.",
    playsItself: ({ team }) => `“${team}” cannot play itself. Correct one of the names.`,
    halfScore: () => "Only one side has a score. Fill in both, or neither.",
    scoreAsDate: ({ typed }) =>
      `The score “${typed}” looks as if a spreadsheet made a date or time of it. Format the column as text and retype it, or use two score columns.`,
    twiceInRound: ({ team, round }) => `“${team}” plays twice in round ${round}. Correct the round number or the name.`,
    mangledId: ({ typed }) =>
      `A spreadsheet has rounded the member id “${typed}”. Format the column as text and retype it, or give the username.`,
    noGames: () => "The file lists no games. It needs rows under a header such as `home,away,score`.",
    badJson: () => "This is not valid JSON. Look for a missing or extra comma, bracket or quotation mark.",
    badField: ({ field, detail }) => `The file's “${field}” is wrong (${detail}). Correct it and try again.`,
    unknownField: ({ field, nearest }) => `A league file has no field “${field}”.${guess.en(nearest)}`,
    newerExport: ({ version, known }) =>
      `This export has format ${version}, and this Matchday reads up to ${known}. Update Matchday to import it.`,
    similarTeams: ({ name, other }) =>
      `“${name}” looks like another spelling of “${other}”. Spell one team the same throughout, or give two teams names that differ more.`,
  },
  de: {
    badDays: ({ typed, nearest }) =>
      `„${typed}“ verstehe ich nicht als Spieltage.${guess.de(nearest)} Versuch \`Di\`, \`Di und Do\`, \`Mo-Fr\`, \`Wochenende\` oder \`jeden zweiten Di\`.`,
    weekendAndDays: () =>
      "Ein Wochenende ist eine Runde über zwei Tage und passt nicht zu einzelnen Tagen. Tippe nur `Wochenende` oder Tage wie `Mi, Sa`.",
    badTime: ({ typed }) => `„${typed}“ verstehe ich nicht als Uhrzeit. Versuch \`19:30\` oder \`19 Uhr\`.`,
    badDate: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Datum. Versuch \`23.3.2027\`, \`23. März\` oder \`nächsten Dienstag\`.`,
    ambiguousDate: ({ typed, dayFirst, monthFirst }) =>
      `„${typed}“ ist zweideutig: ${dayFirst} (Tag zuerst) oder ${monthFirst} (Monat zuerst). Tippe das gemeinte Datum.`,
    backwardsRange: ({ from, to }) => `Diese Daten laufen rückwärts, von ${from} bis ${to}. Nenne das frühere zuerst.`,
    unknownZone: ({ typed, nearest }) =>
      `Ich kenne keine Zeitzone „${typed}“.${guess.de(nearest)} Nenne eine Zone oder ihre Stadt, etwa \`Europe/Berlin\` oder \`Wien\`.`,
    badDuration: ({ typed, maxDays }) =>
      `„${typed}“ geht nicht als Vorlauf. Versuch \`6h\`, \`2 Tage\` oder \`0\`, bis zu ${maxDays} Tage.`,
    badScore: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Ergebnis. Versuch \`3:1\`, \`Sieg\`, \`Remis\` oder \`11:7 9:11 11:5 11:8\`.`,
    negativeScore: ({ typed }) => `„${typed}“ enthält eine negative Zahl. Ein Ergebnis sieht aus wie \`3:1\`.`,
    fractionalScore: ({ typed }) =>
      `„${typed}“ ist hier kein mögliches Ergebnis. Versuch \`3:1\`, im Schach \`1-0\` oder \`½-½\`.`,
    impossibleSet: ({ set }) =>
      `Ein Satz kann nicht ${set} enden. Nenne den Endstand jedes Satzes, etwa \`11:7 9:11 12:10\`.`,
    setsDisagree: ({ typed }) =>
      `In „${typed}“ passen die Sätze nicht zum Ergebnis. Nenne nur eines von beiden, etwa \`3:1\`.`,
    setsNotUsed: () => "Diese Liga nimmt ein Ergebnis je Spiel, etwa `3:1`.",
    badRounds: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Runden. Versuch \`3\`, \`3, 5-7\` oder ein Datum wie \`23. März\`.`,
    badPairing: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Spiel. Schreib \`Ann - Bo\`, mit Kommas zwischen den Spielen.`,
    badPoints: ({ typed }) =>
      `„${typed}“ geht nicht als Punkte. Nenne Sieg, Unentschieden und Niederlage absteigend, etwa \`3,1,0\`; zwei Zahlen heißen: kein Unentschieden.`,
    unknownTiebreak: ({ typed, nearest }) => `Es gibt kein Kriterium „${typed}“.${guess.de(nearest)}`,
    twoRoles: ({ typed }) => `„${typed}“ gibt einem Team zwei Rollen. Setz ein Komma zwischen die Teams.`,
    mentionsOnly: ({ typed }) =>
      `In „${typed}“ finde ich kein Mitglied und keine Rolle. Tippe @ und wähle aus der Liste.`,
    fileTooLarge: ({ megabytes }) =>
      `Die Datei ist größer als ${megabytes} MB. Speichere nur die Teams oder Spiele als CSV.`,
    fileTooLong: ({ limit }) =>
      `Die Datei hat mehr als ${limit} Zeilen. Lass nur die Teams oder Spiele einer Saison darin.`,
    lineTooLong: () => "Diese Zeile ist zu lang für ein Team oder ein Spiel. Gib jedem eine eigene Zeile.",
    emptyFile: () => "Die Datei ist leer. Schreib ein Team je Zeile hinein.",
    notText: ({ looksLike }) => `Die Datei ist ${KINDS.de[looksLike]}. Speichere die Liste als CSV oder reinen Text.`,
    brokenText: () =>
      "Einige Zeichen hier sind verstümmelt oder unbekannt kodiert. Speichere die Datei als UTF-8 (in Excel: CSV UTF-8).",
    unclosedQuote: () => "Hier öffnet sich ein Anführungszeichen, das nie schließt. Schließe oder entferne es.",
    missingColumn: ({ column }) =>
      `Der Kopfzeile fehlt die Spalte „${column}“. Sie sollte etwa \`Heim;Gast;Heimtore;Gasttore\` oder \`Heim;Gast;Ergebnis\` lauten.`,
    repeatedColumn: ({ first, second }) =>
      `Die Spalten „${first}“ und „${second}“ bedeuten dasselbe. Benenne eine um oder entferne sie.`,
    headerNeeded: () =>
      "Ich erkenne nicht, was in diesen Spalten steht. Ergänze eine Kopfzeile wie `Team;Mitglied;Halle` oder `Heim;Gast;Ergebnis`, oder schreib ein Team je Zeile.",
    extraCells: ({ cells, columns }) =>
      `Diese Zeile hat ${cells} Zellen, die Kopfzeile ${columns}. Setz alles mit einem Trennzeichen darin in Anführungszeichen.`,
    missingTeam: () => "Hier fehlt ein Team. Trag Heim und Gast ein, oder lösche die Zeile.",
    playsItself: ({ team }) => `„${team}“ kann nicht gegen sich selbst spielen. Korrigiere einen der Namen.`,
    halfScore: () => "Nur eine Seite hat ein Ergebnis. Trag beide ein oder keine.",
    scoreAsDate: ({ typed }) =>
      `Aus dem Ergebnis „${typed}“ hat die Tabellenkalkulation wohl ein Datum oder eine Uhrzeit gemacht. Formatiere die Spalte als Text und tippe es neu, oder nimm zwei Spalten.`,
    twiceInRound: ({ team, round }) =>
      `„${team}“ spielt in Runde ${round} zweimal. Korrigiere die Runde oder den Namen.`,
    mangledId: ({ typed }) =>
      `Die Tabellenkalkulation hat die Mitglieds-ID „${typed}“ gerundet. Formatiere die Spalte als Text und tippe sie neu, oder nenne den Benutzernamen.`,
    noGames: () => "Die Datei enthält keine Spiele. Sie braucht Zeilen unter einer Kopfzeile wie `Heim;Gast;Ergebnis`.",
    badJson: () =>
      "Das ist kein gültiges JSON. Suche ein fehlendes oder überzähliges Komma, eine Klammer oder ein Anführungszeichen.",
    badField: ({ field, detail }) =>
      `In der Datei stimmt „${field}“ nicht (${detail}). Korrigiere das und versuch es noch einmal.`,
    unknownField: ({ field, nearest }) => `Eine Ligadatei hat kein Feld „${field}“.${guess.de(nearest)}`,
    newerExport: ({ version, known }) =>
      `Dieser Export hat Format ${version}, dieses Matchday liest bis ${known}. Aktualisiere Matchday für den Import.`,
    similarTeams: ({ name, other }) =>
      `„${name}“ sieht aus wie eine andere Schreibweise von „${other}“. Schreib ein Team überall gleich, oder gib zwei Teams deutlicher verschiedene Namen.`,
  },
});
