import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const catchUpText = translations({
  en: {
    absentees: (teams: string) => `Absent: ${teams}`,
    idle: (teams: string) => `No game is left that day for ${teams}.`,
    calledIn: (teams: string) =>
      `Not planned for that day, and now playing: ${teams}. If they are away too, add them to \`who\`.`,
    dated: (games: number) => `${counted(games, "postponed game gets", "postponed games get")} a date.`,
    stillPostponed: "Postponed games stay so. After Apply, `/league rules replan` finds them dates.",
    rescued: (evenings: number) => `I enter ${counted(evenings, "round", "rounds")} as listed.`,
    sameEnd: (date: string) => `The last games stay on ${date}.`,
    laterEnd: (days: number, date: string) =>
      `The season takes ${counted(days, "more playing day", "more playing days")}, with its last games on ${date}.`,
    otherEnd: (date: string) => `The last games are now on ${date}.`,
    playoffsFollow: (date: string) => `The play-offs begin on ${date}.`,
    unreported: (games: number) =>
      `${counted(games, "earlier game has", "earlier games have")} no result, and I take ${games === 1 ? "it" : "them"} as played. If one was not, postpone it with \`/league move\` and ask again.`,
    interrupts: (games: string) => `This calls off what may have begun: ${games}.`,
    gamesThatDay: "That day's games",
    otherChanges: "The other games that change",
    changes: "The games that change",
    ifKept: "If games under way go on",
    keepButton: "Let games under way go on",
    was: (date: string) => `was ${date}`,
    untouched: "Nothing changes until you press Apply.",
  },
  de: {
    absentees: (teams) => `Abwesend: ${teams}`,
    idle: (teams) => `Kein Spiel bleibt an diesem Tag für ${teams}.`,
    calledIn: (teams) =>
      `An diesem Tag nicht eingeplant, und jetzt dabei: ${teams}. Wer davon auch fehlt, gehört mit in \`who\`.`,
    dated: (games) => `${counted(games, "verschobenes Spiel bekommt", "verschobene Spiele bekommen")} einen Termin.`,
    stillPostponed: "Verschobene Spiele bleiben es. Nach „Übernehmen“ sucht `/league rules replan` ihnen Termine.",
    rescued: (evenings) => `Ich trage ${counted(evenings, "Runde", "Runden")} wie genannt ein.`,
    sameEnd: (date) => `Die letzten Spiele bleiben am ${date}.`,
    laterEnd: (days, date) =>
      `Die Saison braucht ${counted(days, "Spieltag", "Spieltage")} mehr, mit den letzten Spielen am ${date}.`,
    otherEnd: (date) => `Die letzten Spiele sind jetzt am ${date}.`,
    playoffsFollow: (date) => `Die Play-offs beginnen am ${date}.`,
    unreported: (games) =>
      `${counted(games, "früheres Spiel hat", "frühere Spiele haben")} kein Ergebnis und ${games === 1 ? "gilt" : "gelten"} als gespielt. Ist eines ausgefallen, verschiebe es mit \`/league move\` und frag noch einmal.`,
    interrupts: (games) => `Das sagt ab, was vielleicht schon läuft: ${games}.`,
    gamesThatDay: "Die Spiele dieses Tages",
    otherChanges: "Weitere geänderte Spiele",
    changes: "Geänderte Spiele",
    ifKept: "Wenn laufende Spiele weitergehen",
    keepButton: "Laufende Spiele weitergehen lassen",
    was: (date) => `vorher ${date}`,
    untouched: "Erst „Übernehmen“ ändert etwas.",
  },
});
