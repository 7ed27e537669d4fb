import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const dayText = translations({
  en: {
    delayed: (count: number, minutes: number) =>
      `${counted(count, "open game begins", "open games begin")} ${Math.abs(minutes)} min ${minutes < 0 ? "earlier" : "later"}.`,
    nextBegins: (game: string, when: string) => `Next is ${game}, at ${when}.`,
    lastBegins: (when: string) => `The last game begins at ${when}.`,
    callsPause: (when: string) => `No further game is called before ${when}.`,
    swapped: "These games have changed places:",
    calledTitle: "Your game is on",
    calledHint: "Report the result at once: the next game waits for it.",
    about: (when: string) => `called when ready, at about ${when}`,
    headings: { played: "Played", called: "On now", waiting: "Called when ready, in about this order" },
    estimates: "Estimates: wait for your call",
    onNow: "on now",
    checkIn: "Check in",
    checkInHow: (here: number, all: number) =>
      `Press **Check in** if you are here: only those who did will play. ${here} of ${all} so far.`,
    checkInOpen:
      "The check-in is open. `/league start` takes only those who have checked in, or who sign up from now on.",
    checkInOff: "The check-in is closed. `/league start` takes everybody on the list.",
    stillAwaited: (names: string) => `Not checked in: ${names}`,
    cannotCheckIn: (names: string) =>
      `No member is linked to ${names}, so check in those who are here with \`/day check-in who:\`.`,
    checkedIn: (team: string, league: string) => `${team} is checked in for ${league}.`,
    stillWaiting: "You are on the waiting list, and move up if somebody does not come.",
    leftOut: (names: string) => `Not checked in, and so left out: ${names}. \`/league team add\` lets a latecomer in.`,
    referee: (name: string) => `referee: ${name}`,
    referees: (game: string) => `To referee: ${game}`,
    refereeing: "Your games as referee",
    calledSoon: "called as soon as both sides and a court are free",
    noDuty: "You have no game to referee just now.",
    byReferee: "Entered by the referee:",
    refereesOff: "Games have no referees from now on.",
    playersReferee: "Those who are not playing referee.",
    refereesAre: (names: string) => `The referees are ${names}.`,
    duties: (fewest: number, most: number) =>
      `Each has ${fewest === most ? "" : `${fewest} or `}${counted(most, "game", "games")}.`,
    unevenDuties: (fewest: number, most: number) => `They have between ${fewest} and ${most} games each.`,
    refereesAtCall: "Each game gets its referee when it is called.",
    refereesAtStart: "The games are shared out when the season is planned.",
    refereesHow: "A referee sees the games in `/next`, and enters a result with `/report`, the first-named side first.",
    withoutReferee: (count: number) =>
      `Nobody is free to referee ${counted(count, "game", "games")}. Name more referees, or play fewer games at once.`,
  },
  de: {
    delayed: (count, minutes) =>
      `${counted(count, "offenes Spiel beginnt", "offene Spiele beginnen")} ${Math.abs(minutes)} Min. ${minutes < 0 ? "früher" : "später"}.`,
    nextBegins: (game, when) => `Als Nächstes kommt ${game}, um ${when}.`,
    lastBegins: (when) => `Das letzte Spiel beginnt um ${when}.`,
    callsPause: (when) => `Vor ${when} wird kein weiteres Spiel aufgerufen.`,
    swapped: "Diese Spiele haben getauscht:",
    calledTitle: "Aufruf",
    calledHint: "Meldet das Ergebnis gleich: Das nächste Spiel wartet darauf.",
    about: (when) => `nach Aufruf, etwa um ${when}`,
    estimates: "Geschätzt: warte auf deinen Aufruf",
    headings: { played: "Gespielt", called: "Läuft", waiting: "Nach Aufruf, etwa in dieser Reihenfolge" },
    onNow: "läuft",
    checkIn: "Einchecken",
    checkInHow: (here, all) =>
      `Drück **Einchecken**, wenn du da bist: Nur wer eincheckt, spielt mit. Bisher ${here} von ${all}.`,
    checkInOpen: "Der Check-in ist offen. `/league start` nimmt nur, wer eingecheckt hat oder sich ab jetzt anmeldet.",
    checkInOff: "Der Check-in ist geschlossen. `/league start` nimmt alle auf der Liste.",
    stillAwaited: (names) => `Nicht eingecheckt: ${names}`,
    cannotCheckIn: (names) =>
      `Mit ${names} ist kein Mitglied verknüpft. Wer davon da ist, wird mit \`/day check-in who:\` eingecheckt.`,
    checkedIn: (team, league) => `${team} ist für ${league} eingecheckt.`,
    stillWaiting: "Du stehst auf der Warteliste und rückst nach, wenn jemand nicht kommt.",
    leftOut: (names) => `Nicht eingecheckt und daher nicht dabei: ${names}. \`/league team add\` nimmt Nachzügler auf.`,
    referee: (name) => `Schiedsrichter: ${name}`,
    referees: (game) => `Zu leiten: ${game}`,
    refereeing: "Deine Spiele als Schiedsrichter",
    calledSoon: "Aufruf, sobald beide Seiten und ein Platz frei sind",
    noDuty: "Du hast gerade kein Spiel zu leiten.",
    byReferee: "Vom Schiedsrichter eingetragen:",
    refereesOff: "Die Spiele haben ab jetzt keine Schiedsrichter.",
    playersReferee: "Wer gerade nicht spielt, ist Schiedsrichter.",
    refereesAre: (names) => `Schiedsrichter sind ${names}.`,
    duties: (fewest, most) =>
      `Alle leiten je ${fewest === most ? "" : `${fewest} oder `}${counted(most, "Spiel", "Spiele")}.`,
    unevenDuties: (fewest, most) => `Sie leiten je ${fewest} bis ${most} Spiele.`,
    refereesAtCall: "Jedes Spiel bekommt seinen Schiedsrichter beim Aufruf.",
    refereesAtStart: "Die Spiele werden verteilt, sobald die Saison geplant ist.",
    refereesHow:
      "Schiedsrichter sehen ihre Spiele in `/next` und melden Ergebnisse mit `/report`, die erstgenannte Seite zuerst.",
    withoutReferee: (count) =>
      `Für ${counted(count, "Spiel", "Spiele")} ist kein Schiedsrichter frei. Nenne mehr, oder lass weniger Spiele zugleich laufen.`,
  },
});
