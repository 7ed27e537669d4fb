import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const terminalText = translations({
  en: {
    fileOrTeams: 'Give either a file or --teams, as in: matchday plan --teams "Reds, Blues, Greens"',
    datesNeeded:
      'A calendar needs dates. Add --days or --start, as in --days tue --start 2027-03-23, or put "days" into the league file.',
    cupHasNoTable:
      "These are the games of a cup, which has no table. `/league create file:` shows its bracket and its places.",
    resultsNeeded:
      "The file has no results. It needs a header such as home,away,home_score,away_score or home,away,score.",
    pngToFile: "A picture cannot be shown here. Send it to a file, as in: --format png > picture.png",
    useText: "--format text has the same facts.",
    onlyRounds: (teams: number, limit: number) =>
      `Timetables, home nights, home dates, cups, Swiss plans, play-offs and pages take up to ${limit} teams, and there are ${teams}. Leave those out, or plan a part of the teams.`,
    timetableNeeded:
      'This league has no timetable to draw. Add several times or --courts, as in --time "10:00 every 25 min" --courts 3.',
    firstDayShown: (days: number) => `The picture shows the first of ${days} playing days. --day 2 draws the next.`,
    noPictureOfWeeks: "A season from the teams' own dates has no rounds to draw. Use --format text or --format html.",
    assumedDates: "A page needs dates, so the rounds are on the coming weekends. --days and --start choose others.",
    weekFrom: (start: string) => `week from ${start}`,
    noDateYet: "no date yet",
    fewestChanges: "No plan changes fewer.",
    fewestChangesFound: "I found no plan that changes fewer in the time.",
    undated: (count: number) => `${counted(count, "game has", "games have")} no date:`,
    notUsed: (part: string) => `Not used: ${part}.`,
    unused: {
      export:
        "the export's fixtures, dates, results, members, referees and rules about times. Its teams are planned afresh",
      results: "the results. `matchday table` ranks them",
      gameDates: "the dates, times and courts of the file's games. --days, --time and --start give the plan its own",
      gameStates: "the marks of postponed and cancelled games. Each game counts as played in its round",
      divisions: "the file's own divisions or groups, since a flag splits the teams anew",
      members: "the teams' members, who can be linked in Discord only",
      homeDates: 'the home dates, since `days` is given. Leave it out, or make it "by availability"',
      unavailable: "the dates on which teams cannot play. They count only in a season planned from home dates",
      returnAfterDays: "`returnAfterDays`. It counts only in a season of several legs that is planned from home dates",
      earlyDates: "the home dates before the start",
      homeNights: "the weekdays of the home nights, since the home dates decide. Their times count",
      days: "the playing days after the first, since each team hosts on its own night",
      returnOrder: "the return order, since this season has no return rounds",
      rounds: "the number of rounds, since the full season has fewer",
      bestOf: "`bestOf`, which changes no fixture",
      picture: "--picture, which goes with --format png",
    },
    refusals: {
      tooManyPlayoffTeams: ({ count, limit }: Record<string, unknown>) =>
        `${count} teams cannot play off, because there are only ${limit} to choose from. Give --playoffs a number up to ${limit}.`,
      noHomeDates: ({ team }: Record<string, unknown>) =>
        `“${team}” has no home date in the season. Give it some under “homeDates”, or in a team file's column “home dates”.`,
      datesComeFromTeams: () =>
        "A season from the teams' own dates has no fixed rounds, so it takes neither “played” nor “published”. Remove those, or the home dates.",
      onlySharedVenues: () =>
        "A season from the teams' own dates has no fixed rounds, so its only kind of rule is “shared-venue”. Remove the other rules and any regions, or the home dates.",
      needsStartTimes: () =>
        'A rule about times needs several start times a day. Give some, as in "time": "18:00, 19:00, 20:00", or remove the rule.',
      nobodyFreeToReferee: () =>
        'Players can only referee in a timetable. Give "courts" or several start times, or remove "referees".',
      homeNightInTimetable: () =>
        "Teams with home nights play in their own halls, so there is no common timetable. Give a single time, and neither courts nor games per day; or remove the home nights.",
    },
  },
  de: {
    fileOrTeams: 'Gib entweder eine Datei oder --teams an, etwa: matchday plan --teams "Rot, Blau, Grün"',
    datesNeeded:
      'Ein Kalender braucht Termine. Ergänze --days oder --start, etwa --days Di --start 23.3.2027, oder trag "days" in die Ligadatei ein.',
    cupHasNoTable:
      "Das sind die Spiele eines Pokals, der keine Tabelle hat. `/league create file:` zeigt Turnierbaum und Platzierungen.",
    resultsNeeded:
      "Die Datei enthält keine Ergebnisse. Sie braucht eine Kopfzeile wie Heim;Gast;Heimtore;Gasttore oder Heim;Gast;Ergebnis.",
    pngToFile: "Ein Bild lässt sich hier nicht zeigen. Leite es in eine Datei, etwa: --format png > bild.png",
    useText: "--format text enthält dieselben Angaben.",
    onlyRounds: (teams, limit) =>
      `Zeitpläne, Heimspieltage, Heimtermine, Pokale, Schweizer Turniere, Play-offs und Seiten gehen mit bis zu ${limit} Teams, und es sind ${teams}. Lass das weg, oder plane einen Teil der Teams.`,
    timetableNeeded:
      'Diese Liga hat keinen Zeitplan, der sich zeichnen ließe. Ergänze mehrere Uhrzeiten oder --courts, etwa --time "10:00 alle 25 Min" --courts 3.',
    firstDayShown: (days) => `Das Bild zeigt den ersten von ${days} Spieltagen. --day 2 zeichnet den nächsten.`,
    noPictureOfWeeks:
      "Eine Saison aus den Terminen der Teams hat keine Runden, die sich zeichnen ließen. Nimm --format text oder --format html.",
    assumedDates:
      "Eine Seite braucht Termine, darum liegen die Runden auf den nächsten Wochenenden. --days und --start wählen andere.",
    weekFrom: (start) => `Woche ab ${start}`,
    noDateYet: "noch ohne Termin",
    fewestChanges: "Kein Plan ändert weniger.",
    fewestChangesFound: "In der Zeit habe ich keinen Plan gefunden, der weniger ändert.",
    undated: (count) => `${counted(count, "Spiel hat", "Spiele haben")} keinen Termin:`,
    notUsed: (part) => `Nicht verwendet: ${part}.`,
    unused: {
      export:
        "Spielplan, Termine, Ergebnisse, Mitglieder, Schiedsrichter und Regeln zu Uhrzeiten des Exports. Seine Teams werden neu geplant",
      results: "die Ergebnisse. `matchday table` wertet sie aus",
      gameDates:
        "Datum, Uhrzeit und Spielfeld der Spiele in der Datei. --days, --time und --start geben dem Plan eigene",
      gameStates: "die Vermerke verschobener und abgesagter Spiele. Jedes Spiel gilt als in seiner Runde gespielt",
      divisions: "die Staffeln oder Gruppen der Datei, da eine Option die Teams neu aufteilt",
      members: "die Mitglieder der Teams, die sich nur in Discord verknüpfen lassen",
      homeDates: 'die Heimtermine, da `days` angegeben ist. Lass es weg, oder setz es auf "by availability"',
      unavailable: "die Sperrtermine. Sie zählen nur in einer Saison, die aus Heimterminen geplant wird",
      returnAfterDays: "`returnAfterDays`. Es zählt nur bei mehreren Durchgängen, die aus Heimterminen geplant werden",
      earlyDates: "die Heimtermine vor dem Start",
      homeNights: "die Wochentage der Heimspieltage, da die Heimtermine entscheiden. Ihre Uhrzeiten zählen",
      days: "die Spieltage nach dem ersten, da jedes Team an seinem eigenen Heimspieltag spielt",
      returnOrder: "die Reihenfolge der Rückspiele, da diese Saison keine Rückrunde hat",
      rounds: "die Zahl der Runden, da die volle Saison weniger hat",
      bestOf: "`bestOf`, das am Spielplan nichts ändert",
      picture: "--picture, das zu --format png gehört",
    },
    refusals: {
      tooManyPlayoffTeams: ({ count, limit }) =>
        `${count} Teams können keine Play-offs spielen, es stehen nur ${limit} zur Wahl. Gib bei --playoffs höchstens ${limit} an.`,
      noHomeDates: ({ team }) =>
        `„${team}“ hat keinen Heimtermin in der Saison. Trag welche unter „homeDates“ ein, oder in der Spalte „Heimtermine“ einer Teamliste.`,
      datesComeFromTeams: () =>
        "Eine Saison aus den Terminen der Teams hat keine festen Runden, also weder „played“ noch „published“. Entferne das, oder die Heimtermine.",
      onlySharedVenues: () =>
        "Eine Saison aus den Terminen der Teams hat keine festen Runden, und von den Regeln nur „shared-venue“. Entferne die anderen Regeln und die Regionen, oder die Heimtermine.",
      needsStartTimes: () =>
        'Eine Regel zu Uhrzeiten braucht mehrere Anfangszeiten am Tag. Gib welche an, etwa "time": "18:00, 19:00, 20:00", oder entferne die Regel.',
      nobodyFreeToReferee: () =>
        'Spieler können nur in einem Zeitplan Schiedsrichter sein. Gib "courts" oder mehrere Anfangszeiten an, oder entferne "referees".',
      homeNightInTimetable: () =>
        "Teams mit Heimspieltagen spielen in ihren eigenen Hallen, einen gemeinsamen Zeitplan gibt es dann nicht. Gib eine einzelne Uhrzeit an und weder Spielfelder noch Spiele am Tag, oder entferne die Heimspieltage.",
    },
  },
});
