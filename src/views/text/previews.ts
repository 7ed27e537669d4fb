import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const previewText = translations({
  en: {
    working: "Planning … this can take up to ten seconds.",
    title: "Preview",
    adding: (rule: string) => `New: ${rule}`,
    removing: (rule: string) => `Removed: ${rule}`,
    entering: (team: string) => `New team: ${team}`,
    rescuing: (played: number, further: number) =>
      `After the ${counted(played, "round", "rounds")} played, the remaining games take ${counted(further, "more round", "more rounds")}.`,
    overlong: (rounds: number, usual: number) =>
      `That makes ${rounds} rounds in all, where a season planned from the start takes ${usual}.`,
    breaks: (before: number, after: string) => `Before: ${counted(before, "break", "breaks")}. After: ${after}.`,
    changes: (changed: number, games: number) =>
      changed ? `${changed} of ${games} fixtures ${changed === 1 ? "changes" : "change"}.` : "No fixture changes.",
    retimed: (changed: number, games: number) =>
      changed ? `${changed} of ${games} games ${changed === 1 ? "gets" : "get"} another time.` : "No game has to move.",
    lastGame: (after: string, before: string) => `The last game then starts on ${after}, and not on ${before}.`,
    untouchedByTimes: "Nothing changes until you press Apply. Games that have begun or were moved by hand never do.",
    brokenWishes: "These wishes cannot be kept:",
    untouched: "Nothing changes until you press Apply. Announced rounds and games with results never do.",
    replacesAnother:
      "An earlier preview was still waiting for Apply. This one takes its place, so ask for that change again afterwards.",
    applyButton: "Apply",
    discardButton: "Discard",
    applied: "Applied. `/fixtures` shows the plan.",
    discarded: "Discarded. The league is as it was.",
    impossible: (rules: number): string => (rules === 1 ? "This rule cannot hold:" : "These rules cannot all hold:"),
    perhapsFewer: "Time ran out before I could narrow this down further.",
    settledGames:
      "Announced rounds and games with a result or an agreed time stay as they are, and so does the order of their return games.",
    wayOut: (rules: number) =>
      `Drop or change ${rules === 1 ? "it" : "one of them"}, or make it a wish. Nothing has changed.`,
    undecided:
      "I found no plan in time, and could not prove that there is none. Try fewer rules, or make some of them wishes. Nothing has changed.",
    rulesTitle: "Rules",
    noRules: "No rules yet. `/league rules add` adds one.",
    wish: "wish",
    unmet: "not met",
    lapsed: "has no effect at present",
    onDates: (dates: string) => `by date: ${dates}`,
    idleDates: (dates: string) => `no effect at present on ${dates}`,
    clubsMeetFirst: (clubs: string) => `Each club's teams must meet each other first${clubs && `: ${clubs}`}.`,
    formTitle: "Rounds already played",
    formLabel: "One round a line, home first",
    formHint: "Ann - Bo 3:1, Cy - Di 0:3\nAnn - Cy, Bo - Di",
    aims: {
      "fewest-changes": "Fewest changes",
      "fewest-breaks": "Fewest breaks",
      "legs-apart": "One leg after the other",
    },
    applyOther: {
      "fewest-changes": "Take fewest changes instead",
      "fewest-breaks": "Take fewest breaks instead",
      "legs-apart": "Keep the legs apart instead",
    },
    appliesFirst: "Apply takes the first of the two.",
    changedGames: (aim?: string) =>
      aim ? `${aim}: the games that change or are new` : "The games that change or are new",
    inRound: (round: number) => `was round ${round}`,
    hostSwapped: "other host",
  },
  de: {
    working: "Ich plane … das kann bis zu zehn Sekunden dauern.",
    title: "Vorschau",
    adding: (rule) => `Neu: ${rule}`,
    removing: (rule) => `Entfällt: ${rule}`,
    entering: (team) => `Neues Team: ${team}`,
    rescuing: (played, further) =>
      `Nach ${counted(played, "gespielten Runde", "gespielten Runden")} brauchen die übrigen Spiele noch ${counted(further, "Runde", "Runden")}.`,
    overlong: (rounds, usual) =>
      `Das sind insgesamt ${rounds} Runden; eine von Anfang an geplante Saison braucht ${usual}.`,
    breaks: (before, after) => `Vorher: ${counted(before, "Break", "Breaks")}. Nachher: ${after}.`,
    changes: (changed, games) =>
      changed
        ? `${changed} von ${games} Spielen ${changed === 1 ? "ändert" : "ändern"} sich.`
        : "Kein Spiel ändert sich.",
    retimed: (changed, games) =>
      changed
        ? `${changed} von ${games} Spielen ${changed === 1 ? "bekommt" : "bekommen"} eine andere Zeit.`
        : "Kein Spiel muss verlegt werden.",
    lastGame: (after, before) => `Das letzte Spiel beginnt dann am ${after} statt am ${before}.`,
    untouchedByTimes: "Erst „Übernehmen“ ändert etwas. Begonnene und von Hand verlegte Spiele bleiben immer.",
    brokenWishes: "Diese Wünsche lassen sich nicht erfüllen:",
    untouched: "Erst „Übernehmen“ ändert etwas. Angekündigte Runden und Spiele mit Ergebnis bleiben immer.",
    replacesAnother:
      "Eine frühere Vorschau war noch nicht übernommen. Diese ersetzt sie, also fordere jene Änderung danach noch einmal an.",
    applyButton: "Übernehmen",
    discardButton: "Verwerfen",
    applied: "Übernommen. `/fixtures` zeigt den Plan.",
    discarded: "Verworfen. Die Liga bleibt, wie sie war.",
    impossible: (rules) => (rules === 1 ? "Diese Regel kann nicht gelten:" : "Diese Regeln können nicht alle gelten:"),
    perhapsFewer: "Die Zeit war um, bevor ich das weiter eingrenzen konnte.",
    settledGames:
      "Angekündigte Runden und Spiele mit Ergebnis oder vereinbartem Termin bleiben, ebenso die Reihenfolge ihrer Rückspiele.",
    wayOut: (rules) =>
      `Streiche oder ändere ${rules === 1 ? "sie" : "eine davon"}, oder mach sie zum Wunsch. Nichts wurde geändert.`,
    undecided:
      "Ich habe in der Zeit keinen Plan gefunden und auch nicht bewiesen, dass es keinen gibt. Versuch es mit weniger Regeln oder mit Wünschen. Nichts wurde geändert.",
    rulesTitle: "Regeln",
    noRules: "Noch keine Regeln. `/league rules add` fügt eine hinzu.",
    wish: "Wunsch",
    unmet: "nicht erfüllt",
    lapsed: "zurzeit ohne Wirkung",
    onDates: (dates) => `nach Datum: ${dates}`,
    idleDates: (dates) => `zurzeit ohne Wirkung am ${dates}`,
    clubsMeetFirst: (clubs) => `Die Teams jedes Vereins müssen zuerst gegeneinander spielen${clubs && `: ${clubs}`}.`,
    formTitle: "Schon gespielte Runden",
    formLabel: "Eine Runde je Zeile, Heim zuerst",
    formHint: "Ann - Bo 3:1, Cy - Di 0:3\nAnn - Cy, Bo - Di",
    aims: {
      "fewest-changes": "Wenigste Änderungen",
      "fewest-breaks": "Wenigste Breaks",
      "legs-apart": "Erst Hin-, dann Rückspiele",
    },
    applyOther: {
      "fewest-changes": "Lieber wenigste Änderungen",
      "fewest-breaks": "Lieber wenigste Breaks",
      "legs-apart": "Lieber erst alle Hinspiele",
    },
    appliesFirst: "„Übernehmen“ wählt den ersten der beiden Pläne.",
    changedGames: (aim) => (aim ? `${aim}: geänderte und neue Spiele` : "Geänderte und neue Spiele"),
    inRound: (round) => `vorher Runde ${round}`,
    hostSwapped: "Heimrecht getauscht",
  },
});
