import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { FileProblems } from "../../formats/files/problems.js";

const KINDS = translations({
  en: {
    workbook: "an archive, or a workbook other than a plain .xlsx",
    picture: "a picture",
    document: "a document or a web page",
    other: "not text",
  },
  de: {
    workbook: "ein Archiv oder eine andere Arbeitsmappe als eine einfache .xlsx",
    picture: "ein Bild",
    document: "ein Dokument oder eine Webseite",
    other: "kein Text",
  },
});

const COLUMN_NAMES = "home_score, away_score, score, round, date, time, court, division, team, member, venue, sheet";

export const fileProblems = translations<Wording<FileProblems>>({
  en: {
    fileTooLarge: ({ megabytes, ofExport }) =>
      `The file is larger than ${megabytes} MB. Save just the teams or games as CSV. Only a league's export may have up to ${ofExport} MB.`,
    fileTooLong: ({ limit }) => `The file has more than ${limit} lines. Keep just the teams or games of one season.`,
    lineTooLong: ({ limit }) =>
      `This line is too long: it has over ${limit} characters. Give each team or game a line of its own.`,
    tooManyColumns: ({ limit }) =>
      `This line has more than ${limit} columns. Give each team or game a line of its own.`,
    emptyFile: () => "The file is empty. List one team a line.",
    notText: ({ looksLike }) => `The file is ${KINDS.en[looksLike]}. Save the list as .xlsx, CSV or plain text.`,
    brokenText: () =>
      "Some characters here are garbled, or in an encoding that I cannot tell. Save the file as UTF-8 (in Excel: CSV UTF-8).",
    unclosedQuote: () => "A quotation mark opens here and never closes. Close or remove it.",
    missingColumn: ({ column }) =>
      `The header has no column “${column}”. It should read like \`home,away,home_score,away_score\` or \`home,away,score\`, or name yours in \`columns\`.`,
    repeatedColumn: ({ first, second }) =>
      `The columns “${first}” and “${second}” mean the same. Rename or remove one, or choose in \`columns\`.`,
    headerNeeded: () =>
      "I cannot tell what these columns hold. Add a header such as `team,member,venue` or `home,away,score`, name them in `columns`, as in `home=1, away=2`, or list one team a line.",
    extraCells: ({ cells, columns }) =>
      `This row has ${cells} cells and the header ${columns}. Put quotation marks around anything that holds a comma.`,
    missingTeam: () => "A team is missing here. Fill in home and away, or delete the row.",
    halfScore: () => "Only one side has a score. Fill in both, or neither.",
    scoreAsDate: ({ typed }) =>
      `The score “${typed}” looks as if a spreadsheet made a date or time of it. Format the column as text and retype it, or use two score columns.`,
    twiceInRound: ({ team, round }) => `“${team}” plays twice in round ${round}. Correct the round number or the name.`,
    mangledId: ({ typed }) =>
      `A spreadsheet has rounded the member id “${typed}”. Format the column as text and retype it, or give the username.`,
    tooManyCupGames: ({ count, limit }) =>
      `${count} games are too many for a cup, which takes up to ${limit} teams. For a league, leave out \`system\`.`,
    noGames: () => "The file lists no games. It needs rows under a header such as `home,away,score`.",
    neitherKind: () =>
      "This file lists neither teams nor games. List one team a line, or games under a header such as `home,away,score`.",
    badColumns: ({ typed }) =>
      `I cannot read “${typed}” in \`columns\`. Name each column once, as in \`home=Team A, away=Team B\`. There are also ${COLUMN_NAMES}.`,
    noSuchColumn: ({ typed, known }) =>
      `The file has no column “${typed}”. Give a column's heading or its number: ${known}`,
    noSuchSheet: ({ typed, known }) => `The workbook has no sheet “${typed}” with anything in it. It has: ${known}`,
    columnsNotUsed: () =>
      "`columns` does not fit this file: only a workbook has sheets, and a calendar or JSON has no columns. Leave it out.",
    unclearWinner: ({ typed }) =>
      `The winner “${typed}” does not fit this game's teams and score. Correct it, or go by the scores with \`winner=none\` in \`columns\`.`,
    inTwoDivisions: ({ team, first, second }) =>
      `“${team}” is in both “${first}” and “${second}”. Give two teams different names. If a sheet is meant as one table, put \`division=none\` in \`columns\`.`,
    inNoDivision: ({ team }) => `“${team}” is in no division or group. Put every team into one.`,
    aloneInDivision: ({ team, division }) =>
      `“${team}” is alone in “${division}”. Check the spelling, or give it an opponent there.`,
    tooManyDays: ({ limit }) => `The file has more than ${limit} dates. Keep just those of one season.`,
    workbookTooLarge: ({ megabytes }) =>
      `The workbook unpacks to more than ${megabytes} MB. Save just the sheet with the teams or games as CSV.`,
    workbookTooWide: ({ millions }) =>
      `The workbook has cells far outside its lists, and so spans more than ${millions} million. Copy just the teams or games into a new one, or save them as CSV.`,
    brokenWorkbook: () => "The workbook is damaged. Save it again as .xlsx, or as CSV.",
    tooCostly: ({ seconds, megabytes }) =>
      `Reading this file takes too much time or memory: over ${seconds} seconds, or ${megabytes} MB. Keep just the teams or games of one season in it.`,
    badJson: () => "This is not valid JSON. Look for a missing or extra comma, bracket or quotation mark.",
    brokenCalendar: () => "This calendar is damaged or cut short. Download it again, or save its games as CSV.",
    noGamesInCalendar: () =>
      "No event of this calendar is a game. Each needs a start, and both teams in its title, as in `Reds v Blues`.",
  },
  de: {
    fileTooLarge: ({ megabytes, ofExport }) =>
      `Die Datei ist größer als ${megabytes} MB. Speichere nur die Teams oder Spiele als CSV. Nur der Export einer Liga darf bis zu ${ofExport} MB haben.`,
    fileTooLong: ({ limit }) =>
      `Die Datei hat mehr als ${limit} Zeilen. Lass nur die Teams oder Spiele einer Saison darin.`,
    lineTooLong: ({ limit }) =>
      `Diese Zeile ist zu lang: Sie hat über ${limit} Zeichen. Gib jedem Team oder Spiel eine eigene Zeile.`,
    tooManyColumns: ({ limit }) =>
      `Diese Zeile hat mehr als ${limit} Spalten. Gib jedem Team oder Spiel eine eigene Zeile.`,
    emptyFile: () => "Die Datei ist leer. Schreib ein Team je Zeile hinein.",
    notText: ({ looksLike }) =>
      `Die Datei ist ${KINDS.de[looksLike]}. Speichere die Liste als .xlsx, CSV oder reinen Text.`,
    brokenText: () =>
      "Einige Zeichen hier sind verstümmelt oder unbekannt kodiert. Speichere die Datei als UTF-8 (in Excel: CSV UTF-8).",
    unclosedQuote: () => "Hier öffnet sich ein Anführungszeichen, das nie schließt. Schließe oder entferne es.",
    missingColumn: ({ column }) =>
      `Der Kopfzeile fehlt die Spalte „${column}“. Sie sollte etwa \`Heim;Gast;Heimtore;Gasttore\` oder \`Heim;Gast;Ergebnis\` lauten; sonst benenne deine in \`columns\`.`,
    repeatedColumn: ({ first, second }) =>
      `Die Spalten „${first}“ und „${second}“ bedeuten dasselbe. Benenne eine um, entferne sie, oder wähle in \`columns\`.`,
    headerNeeded: () =>
      "Ich erkenne nicht, was in diesen Spalten steht. Ergänze eine Kopfzeile wie `Team;Mitglied;Halle` oder `Heim;Gast;Ergebnis`, benenne sie in `columns`, etwa `home=1, away=2`, oder schreib ein Team je Zeile.",
    extraCells: ({ cells, columns }) =>
      `Diese Zeile hat ${cells} Zellen, die Kopfzeile ${columns}. Setz alles mit einem Trennzeichen darin in Anführungszeichen.`,
    missingTeam: () => "Hier fehlt ein Team. Trag Heim und Gast ein, oder lösche die Zeile.",
    halfScore: () => "Nur eine Seite hat ein Ergebnis. Trag beide ein oder keine.",
    scoreAsDate: ({ typed }) =>
      `Aus dem Ergebnis „${typed}“ hat die Tabellenkalkulation wohl ein Datum oder eine Uhrzeit gemacht. Formatiere die Spalte als Text und tippe es neu, oder nimm zwei Spalten.`,
    twiceInRound: ({ team, round }) =>
      `„${team}“ spielt in Runde ${round} zweimal. Korrigiere die Runde oder den Namen.`,
    mangledId: ({ typed }) =>
      `Die Tabellenkalkulation hat die Mitglieds-ID „${typed}“ gerundet. Formatiere die Spalte als Text und tippe sie neu, oder nenne den Benutzernamen.`,
    tooManyCupGames: ({ count, limit }) =>
      `${count} Spiele sind zu viele für einen Pokal, der bis zu ${limit} Teams hat. Lass für eine Liga \`system\` weg.`,
    noGames: () => "Die Datei enthält keine Spiele. Sie braucht Zeilen unter einer Kopfzeile wie `Heim;Gast;Ergebnis`.",
    neitherKind: () =>
      "Diese Datei enthält weder Teams noch Spiele. Schreib ein Team je Zeile, oder Spiele unter eine Kopfzeile wie `Heim;Gast;Ergebnis`.",
    badColumns: ({ typed }) =>
      `„${typed}“ in \`columns\` kann ich nicht lesen. Nenne jede Spalte einmal, etwa \`home=Team A, away=Team B\`. Es gibt auch ${COLUMN_NAMES}.`,
    noSuchColumn: ({ typed, known }) =>
      `Die Datei hat keine Spalte „${typed}“. Nenne die Überschrift oder die Nummer einer Spalte: ${known}`,
    noSuchSheet: ({ typed, known }) => `Die Arbeitsmappe hat kein gefülltes Blatt „${typed}“. Sie hat: ${known}`,
    columnsNotUsed: () =>
      "`columns` passt nicht zu dieser Datei: Nur eine Arbeitsmappe hat Blätter, und ein Kalender oder JSON hat keine Spalten. Lass es weg.",
    unclearWinner: ({ typed }) =>
      `Der Sieger „${typed}“ passt nicht zu Teams und Ergebnis dieses Spiels. Korrigiere ihn, oder lass mit \`winner=none\` in \`columns\` die Ergebnisse gelten.`,
    inTwoDivisions: ({ team, first, second }) =>
      `„${team}“ steht in „${first}“ und in „${second}“. Gib zwei Teams verschiedene Namen. Soll ein Blatt eine einzige Tabelle sein, schreib \`division=none\` in \`columns\`.`,
    inNoDivision: ({ team }) => `„${team}“ steht in keiner Staffel oder Gruppe. Ordne jedes Team einer zu.`,
    aloneInDivision: ({ team, division }) =>
      `„${team}“ ist in „${division}“ allein. Prüfe die Schreibweise, oder gib dem Team dort einen Gegner.`,
    tooManyDays: ({ limit }) => `Die Datei hat mehr als ${limit} Termine. Lass nur die einer Saison darin.`,
    workbookTooLarge: ({ megabytes }) =>
      `Die Arbeitsmappe ist entpackt größer als ${megabytes} MB. Speichere nur das Blatt mit den Teams oder Spielen als CSV.`,
    workbookTooWide: ({ millions }) =>
      `Die Arbeitsmappe hat Zellen weit außerhalb ihrer Listen und umfasst so mehr als ${millions} Millionen. Kopiere nur die Teams oder Spiele in eine neue, oder speichere sie als CSV.`,
    brokenWorkbook: () => "Die Arbeitsmappe ist beschädigt. Speichere sie noch einmal als .xlsx oder als CSV.",
    tooCostly: ({ seconds, megabytes }) =>
      `Diese Datei zu lesen braucht zu viel Zeit oder Speicher: über ${seconds} Sekunden oder ${megabytes} MB. Lass nur die Teams oder Spiele einer Saison darin.`,
    badJson: () =>
      "Das ist kein gültiges JSON. Suche ein fehlendes oder überzähliges Komma, eine Klammer oder ein Anführungszeichen.",
    brokenCalendar: () =>
      "Dieser Kalender ist beschädigt oder unvollständig. Lade ihn neu herunter, oder speichere seine Spiele als CSV.",
    noGamesInCalendar: () =>
      "Kein Termin dieses Kalenders ist ein Spiel. Jeder braucht einen Beginn und beide Teams im Titel, etwa `Rot - Blau`.",
  },
});
