import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import { weekdayOf } from "../../calendar/dates.js";
import type { TypedProblems } from "../../formats/typed/problems.js";
import { weekdayName } from "../describe/dates.js";
import { guess } from "./guess.js";

const asCode = (items: string[]): string => items.map((item) => `\`${item}\``).join(", ");

export const typedProblems = translations<Wording<TypedProblems>>({
  en: {
    badDays: ({ typed, nearest }) =>
      `I cannot read “${typed}” as playing days.${guess.en(nearest)} Try \`tue\`, \`tue and thu\`, \`mon-fri\`, \`weekend\`, \`every other tue\`, \`first thursday of the month\` or dates such as \`7 Feb, 7 March\`.`,
    weekendAndDays: () =>
      "A weekend is one round of two days, and does not mix with single days. Type `weekend` alone, or days such as `wed, sat`.",
    badTime: ({ typed }) => `I cannot read “${typed}” as a time. Try \`19:30\` or \`7:30pm\`.`,
    badDate: ({ typed }) => `I cannot read “${typed}” as a date. Try \`2027-03-23\`, \`23 March\` or \`next tuesday\`.`,
    ambiguousDate: ({ typed, dayFirst, monthFirst }) =>
      `“${typed}” reads two ways: ${dayFirst} (day first) or ${monthFirst} (month first). Type the one you mean.`,
    backwardsRange: ({ from, to }) => `These dates run backwards, from ${from} to ${to}. Put the earlier one first.`,
    unknownZone: ({ typed, nearest }) =>
      `I know no time zone “${typed}”.${guess.en(nearest)} Give a large city, a country, a zone or an offset, such as \`New York\`, \`Ireland\`, \`CET\` or \`UTC+2\`.`,
    badDuration: ({ typed, maxDays }) =>
      `I cannot use “${typed}” as the time before a round. Try \`6h\`, \`2d\` or \`0\`, up to ${maxDays} days.`,
    ambiguousZone: ({ typed, zones }) => `“${typed}” has several time zones. Which one do you mean: ${asCode(zones)}?`,
    unreadPart: ({ typed, part }) => `I cannot use “${part}” in “${typed}”. Correct that part, or leave it out.`,
    wrongWeekday: ({ typed, date }) =>
      `“${typed}” does not add up: ${date} is a ${weekdayName(weekdayOf(date), "en")}. Correct the weekday or the date.`,
    ambiguousTime: ({ typed, morning, evening }) =>
      `“${typed}” reads two ways: ${morning} or ${evening}. Type the one you mean.`,
    timeMissing: ({ typed, part }) => `“${part}” in “${typed}” needs a time of day. Add one, such as \`19:30\`.`,
    badTimeSpan: ({ typed, maxDays }) =>
      `I cannot use “${typed}” as a length of time. Try \`6h\`, \`2d\` or \`3 weeks\`, up to ${maxDays} days.`,
    badGameLength: ({ typed, min, max }) =>
      `I cannot use “${typed}” as the length of a game. Try \`25 min\` or \`2h\`, from ${min} minutes to ${max / 60} hours.`,
    badStartTimes: ({ typed }) =>
      `I cannot read “${typed}” as start times. Try \`19:30\`, \`19:00, 20:00\`, \`10:00-16:00 every 25 min\` or \`20:00 when ready\`.`,
    badWeekdayTimes: ({ typed }) =>
      `I cannot read “${typed}” as a time for each weekday. Give each playing day one time, as in \`tue 19:30, sat 14:00\`. Several start times are the same on all days: \`19:00, 20:00\`.`,
    rhythmMissing: ({ typed }) =>
      `“${typed}” does not say how often games start. Add that, as in \`10:00-16:00 every 25 min\`, or give the start alone.`,
    startsTooClose: ({ typed, minMinutes }) =>
      `The start times in “${typed}” are too close. Keep them at least ${minMinutes} minutes apart.`,
    tooManyStartTimes: ({ limit }) =>
      `A list holds at most ${limit} start times. For more, type a rhythm such as \`10:00 every 15 min\`.`,
    backwardsTimes: ({ from, to }) =>
      `These times run from ${from} to ${to}. The end must come after the start, and by 06:00 if that is past midnight.`,
    sessionsOverlap: ({ from, to }) =>
      `One session ends at ${from}, and the next begins at ${to}. Give them in order, as in \`10:00-12:00, 13:00-16:00 every 30 min\`.`,
    tooManySessions: ({ limit }) => `A day has at most ${limit} sessions. Join some, or list the start times.`,
    badCourts: ({ typed }) =>
      `I cannot read “${typed}” as courts. Give their number, such as \`3\`, their names, such as \`North, South\`, or \`any\`.`,
    tooManyCourts: ({ limit }) => `A league has at most ${limit} courts. Type \`any\` for as many as the games need.`,
    longCourtName: ({ typed, limit }) =>
      `“${typed}” is too long for a court. Use at most ${limit} characters, and commas between names.`,
    courtTwice: ({ typed }) => `The court “${typed}” is listed twice. Give each its own name.`,
    badGamesPerDay: ({ typed, limit }) =>
      `I cannot use “${typed}” as a team’s games per day. Type a number from 1 to ${limit}, or \`all\`.`,
    badHomeNight: ({ typed }) =>
      `I cannot read “${typed}” as a home night. Give one weekday and, if you like, a time in the league’s zone: \`thu 19:45\`.`,
    badTeamLine: ({ typed }) =>
      `I cannot read “${typed}” as a team and its home night. Give each team a line with one weekday, as in \`Reds, thu 19:45, Town Hall\`. If all of it is the name, put it in quotes.`,
    nobodyHosts: ({ typed }) =>
      `“${typed}” seems to name a home night, which teams have only in a league of the kind **Home and away**. Leave the night out, or choose that kind in a new \`/league setup\`. If all of it is the name, put it in quotes.`,
    badDatePattern: ({ typed }) =>
      `I cannot read “${typed}” as dates. Try \`9 Jan, 23 Jan\`, \`saturdays\` or \`every other saturday from 9 Jan to 30 May except 6 Feb\`.`,
    noDatesLeft: ({ typed, from, to }) =>
      `“${typed}” leaves no date between ${from} and ${to}. Check the days and dates.`,
    idleException: ({ typed }) =>
      `The exception “${typed}” is not among the dates before it. Correct it, or leave it out.`,
    tooManyDates: ({ limit }) => `These are more than ${limit} dates. Give a shorter period.`,
    badRounds: ({ typed }) =>
      `I cannot read “${typed}” as rounds. Try \`3\`, \`3, 5-7\` or a date such as \`23 March\`.`,
    badPairing: ({ typed }) => `I cannot read “${typed}” as a game. Write \`Ann - Bo\`, with commas between games.`,
    twoRoles: ({ typed }) => `“${typed}” gives one team two roles. Put a comma between teams.`,
    mentionsOnly: ({ typed }) => `I found no member or role in “${typed}”. Type @ and pick them from the list.`,
    playsItself: ({ team }) => `“${team}” cannot play itself. Correct one of the names.`,
  },
  de: {
    badDays: ({ typed, nearest }) =>
      `„${typed}“ verstehe ich nicht als Spieltage.${guess.de(nearest)} Versuch \`Di\`, \`Di und Do\`, \`Mo-Fr\`, \`Wochenende\`, \`jeden zweiten Di\`, \`jeden ersten Do im Monat\` oder Termine wie \`7.2., 7.3.\`.`,
    weekendAndDays: () =>
      "Ein Wochenende ist eine Runde über zwei Tage und passt nicht zu einzelnen Tagen. Tippe nur `Wochenende` oder Tage wie `Mi, Sa`.",
    badTime: ({ typed }) => `„${typed}“ verstehe ich nicht als Uhrzeit. Versuch \`19:30\` oder \`19 Uhr\`.`,
    badDate: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Datum. Versuch \`23.3.2027\`, \`23. März\` oder \`nächsten Dienstag\`.`,
    ambiguousDate: ({ typed, dayFirst, monthFirst }) =>
      `„${typed}“ ist zweideutig: ${dayFirst} (Tag zuerst) oder ${monthFirst} (Monat zuerst). Tippe das gemeinte Datum.`,
    backwardsRange: ({ from, to }) => `Diese Daten laufen rückwärts, von ${from} bis ${to}. Nenne das frühere zuerst.`,
    unknownZone: ({ typed, nearest }) =>
      `Ich kenne keine Zeitzone „${typed}“.${guess.de(nearest)} Nenne eine Großstadt, ein Land, eine Zone oder den Abstand zu UTC, etwa \`Wien\`, \`Irland\`, \`MEZ\` oder \`UTC+2\`.`,
    badDuration: ({ typed, maxDays }) =>
      `„${typed}“ geht nicht als Vorlauf. Versuch \`6h\`, \`2 Tage\` oder \`0\`, bis zu ${maxDays} Tage.`,
    ambiguousZone: ({ typed, zones }) => `„${typed}“ hat mehrere Zeitzonen. Welche meinst du: ${asCode(zones)}?`,
    unreadPart: ({ typed, part }) =>
      `Mit „${part}“ in „${typed}“ kann ich nichts anfangen. Korrigiere diesen Teil oder lass ihn weg.`,
    wrongWeekday: ({ typed, date }) =>
      `„${typed}“ passt nicht zusammen: Der ${date} ist ein ${weekdayName(weekdayOf(date), "de")}. Korrigiere den Wochentag oder das Datum.`,
    ambiguousTime: ({ typed, morning, evening }) =>
      `„${typed}“ ist zweideutig: ${morning} oder ${evening}. Tippe die gemeinte Uhrzeit.`,
    timeMissing: ({ typed, part }) => `Zu „${part}“ in „${typed}“ fehlt die Uhrzeit. Ergänze sie, etwa \`19:30\`.`,
    badTimeSpan: ({ typed, maxDays }) =>
      `„${typed}“ geht nicht als Zeitspanne. Versuch \`6h\`, \`2 Tage\` oder \`3 Wochen\`, bis zu ${maxDays} Tage.`,
    badGameLength: ({ typed, min, max }) =>
      `„${typed}“ geht nicht als Spieldauer. Versuch \`25 Min\` oder \`2h\`, von ${min} Minuten bis ${max / 60} Stunden.`,
    badStartTimes: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Anfangszeiten. Versuch \`19:30\`, \`19:00, 20:00\`, \`10-16 Uhr alle 25 Minuten\` oder \`20:00 nach Aufruf\`.`,
    badWeekdayTimes: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Uhrzeit je Wochentag. Gib jedem Spieltag eine Zeit, etwa \`Di 19:30, Sa 14:00\`. Mehrere Anfangszeiten gelten für alle Tage: \`19:00, 20:00\`.`,
    rhythmMissing: ({ typed }) =>
      `„${typed}“ sagt nicht, wie oft Spiele beginnen. Ergänze das, etwa \`10-16 Uhr alle 25 Minuten\`, oder nenne nur den Beginn.`,
    startsTooClose: ({ typed, minMinutes }) =>
      `Die Anfangszeiten in „${typed}“ liegen zu dicht. Lass mindestens ${minMinutes} Minuten dazwischen.`,
    tooManyStartTimes: ({ limit }) =>
      `Eine Liste fasst höchstens ${limit} Anfangszeiten. Für mehr tippe einen Takt wie \`10:00 alle 15 Minuten\`.`,
    backwardsTimes: ({ from, to }) =>
      `Diese Zeiten laufen von ${from} bis ${to}. Das Ende muss nach dem Beginn liegen, nach Mitternacht spätestens um 06:00.`,
    sessionsOverlap: ({ from, to }) =>
      `Ein Abschnitt endet um ${from}, und der nächste beginnt um ${to}. Gib sie der Reihe nach an, etwa \`10-12, 13-16 Uhr alle 30 Minuten\`.`,
    tooManySessions: ({ limit }) =>
      `Ein Tag hat höchstens ${limit} Abschnitte. Fasse welche zusammen, oder zähle die Anfangszeiten auf.`,
    badCourts: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Plätze. Nenne ihre Zahl, etwa \`3\`, ihre Namen, etwa \`Nord, Süd\`, oder \`beliebig\`.`,
    tooManyCourts: ({ limit }) =>
      `Eine Liga hat höchstens ${limit} Plätze. Tippe \`beliebig\` für so viele, wie die Spiele brauchen.`,
    longCourtName: ({ typed, limit }) =>
      `„${typed}“ ist zu lang für einen Platz. Nimm höchstens ${limit} Zeichen und Kommas zwischen den Namen.`,
    courtTwice: ({ typed }) => `Der Platz „${typed}“ steht zweimal in der Liste. Gib jedem einen eigenen Namen.`,
    badGamesPerDay: ({ typed, limit }) =>
      `„${typed}“ geht nicht als Spiele eines Teams pro Tag. Tippe eine Zahl von 1 bis ${limit} oder \`alle\`.`,
    badHomeNight: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Heimspieltag. Nenne einen Wochentag und nach Wunsch eine Uhrzeit in der Zone der Liga: \`Do 19:45\`.`,
    badTeamLine: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Team mit Heimspieltag. Gib jedem Team eine Zeile mit einem Wochentag, etwa \`Rot, Do 19:45, Stadthalle\`. Gehört alles zum Namen, setz ihn in Anführungszeichen.`,
    nobodyHosts: ({ typed }) =>
      `„${typed}“ nennt wohl einen Heimspieltag. Den gibt es nur in einer Liga der Art **Heim und auswärts**. Lass ihn weg, oder wähle diese Art in einem neuen \`/league setup\`. Gehört alles zum Namen, setz ihn in Anführungszeichen.`,
    badDatePattern: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Termine. Versuch \`9.1., 23.1.\`, \`samstags\` oder \`jeden zweiten Samstag vom 9.1. bis 30.5. außer 6.2.\`.`,
    noDatesLeft: ({ typed, from, to }) =>
      `„${typed}“ ergibt keinen Termin zwischen ${from} und ${to}. Prüfe die Tage und Daten.`,
    idleException: ({ typed }) =>
      `Die Ausnahme „${typed}“ gehört nicht zu den Terminen davor. Korrigiere sie oder lass sie weg.`,
    tooManyDates: ({ limit }) => `Das sind mehr als ${limit} Termine. Nenne einen kürzeren Zeitraum.`,
    badRounds: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Runden. Versuch \`3\`, \`3, 5-7\` oder ein Datum wie \`23. März\`.`,
    badPairing: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Spiel. Schreib \`Ann - Bo\`, mit Kommas zwischen den Spielen.`,
    twoRoles: ({ typed }) => `„${typed}“ gibt einem Team zwei Rollen. Setz ein Komma zwischen die Teams.`,
    mentionsOnly: ({ typed }) =>
      `In „${typed}“ finde ich kein Mitglied und keine Rolle. Tippe @ und wähle aus der Liste.`,
    playsItself: ({ team }) => `„${team}“ kann nicht gegen sich selbst spielen. Korrigiere einen der Namen.`,
  },
});
