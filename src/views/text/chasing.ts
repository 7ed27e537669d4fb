import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const chasingText = translations({
  en: {
    overdue: (games: string) => `Overdue, with no result: ${games}. \`/league result overdue\` closes them all.`,
    closeThemHow: "Organisers can close all overdue games with `/league result overdue`.",
    warning: {
      cancel: (hours: number) =>
        `A game that has neither a result nor a new time ${hours} hours from now is cancelled.`,
      forfeit: (hours: number) =>
        `A game that has neither a result nor a new time ${hours} hours from now is forfeited. A side whose proposal has gone unanswered for a day wins, and otherwise both lose.`,
    },
    tiesStayOpen: "A game that needs a winner stays open for the organisers.",
    deadlineRule: {
      cancel: (hours: number) => `Deadline: an overdue game is cancelled ${hours} hours after a warning.`,
      forfeit: (hours: number) => `Deadline: an overdue game is forfeited ${hours} hours after a warning.`,
    },
    nextClosing: (time: string) => `The next deadline is on ${time}.`,
    closesAt: {
      cancel: (game: string, time: string) => `${game} is cancelled on ${time}, unless it has a result or a new time.`,
      forfeit: (game: string, time: string) => `${game} is forfeited on ${time}, unless it has a result or a new time.`,
    },
    closed: {
      cancel: (count: number) => `${counted(count, "overdue game is", "overdue games are")} cancelled.`,
      forfeit: (count: number) =>
        `${counted(count, "overdue game is", "overdue games are")} forfeited: by both sides, or by the one that left a proposal unanswered.`,
    },
    leftOpen: (games: string) => `These need a winner, and stay open: ${games}. Use \`/league result forfeit\`.`,
    timeRunsOut: "Time is running out",
    closedTitle: "Overdue games are closed",
    closedHow: "If one of them was played, an organiser enters it with `/league result set`.",
    deadlineFailed: "The deadline is switched off",
    deadlineFailedHow:
      "I could not close the overdue games. `/league result overdue` says why, and `/league settings deadline:` switches it on again.",
    forfeiters: (teams: string) => `Often forfeited: ${teams}`,
    forfeitsTitle: "Many forfeits",
    hasForfeited: (team: string, count: number) => `${team} has forfeited ${count} games.`,
    forfeitsHow: "`/league team withdraw` takes a team out, and `/league team replace` gives its place to another.",
    concededTitle: "A game was conceded",
    conceded: (captain: string, game: string, id: number) =>
      `${captain}: a team-mate has conceded ${game}. If that is wrong, report the right score, or type \`/report score:undo match:#${id}\`.`,
    timeAgreed: "A time is agreed",
    putOffLong: (id: number) =>
      `That is more than a week late. An organiser can set another time with \`/league move match:#${id}\`.`,
    organisersWillHear: "The organisers are told of a time that is more than a week late.",
    afterItsMonth: "The game would be played after its month has closed.",
    askedBefore: "No ping, since this was proposed before. It also shows in `/next`.",
    pingedEnough: (limit: number) =>
      `No ping, since this game has had ${limit} within a day. It also shows in \`/next\`.`,
    stillStanding:
      "This proposal stands already, and your opponent sees it in `/next`. Wait for the answer, or offer other times.",
    takeBackButton: "Take back",
    whichGameToMove: "Which game do you mean? Nothing is proposed until you choose.",
    nameAnother: "For any other, add `match:` with the opponent.",
  },
  de: {
    overdue: (games) => `Überfällig, ohne Ergebnis: ${games}. \`/league result overdue\` schließt sie alle.`,
    closeThemHow: "Die Ligaleitung kann alle überfälligen Spiele mit `/league result overdue` schließen.",
    warning: {
      cancel: (hours) => `Ein Spiel, das in ${hours} Stunden weder Ergebnis noch neuen Termin hat, wird abgesagt.`,
      forfeit: (hours) =>
        `Ein Spiel, das in ${hours} Stunden weder Ergebnis noch neuen Termin hat, wird kampflos gewertet. Es gewinnt, wessen Vorschlag seit einem Tag unbeantwortet ist, sonst verlieren beide.`,
    },
    tiesStayOpen: "Ein Spiel, das einen Sieger braucht, bleibt für die Ligaleitung offen.",
    deadlineRule: {
      cancel: (hours) => `Frist: Ein überfälliges Spiel wird ${hours} Stunden nach einer Warnung abgesagt.`,
      forfeit: (hours) => `Frist: Ein überfälliges Spiel wird ${hours} Stunden nach einer Warnung kampflos gewertet.`,
    },
    nextClosing: (time) => `Die nächste Frist endet am ${time}.`,
    closesAt: {
      cancel: (game, time) =>
        `${game} wird am ${time} abgesagt, wenn es bis dahin weder Ergebnis noch neuen Termin hat.`,
      forfeit: (game, time) =>
        `${game} wird am ${time} kampflos gewertet, wenn es bis dahin weder Ergebnis noch neuen Termin hat.`,
    },
    closed: {
      cancel: (count) => `${counted(count, "überfälliges Spiel ist", "überfällige Spiele sind")} abgesagt.`,
      forfeit: (count) =>
        `${counted(count, "überfälliges Spiel ist", "überfällige Spiele sind")} kampflos gewertet: gegen beide Seiten, oder gegen die, die einen Vorschlag unbeantwortet ließ.`,
    },
    leftOpen: (games) => `Diese brauchen einen Sieger und bleiben offen: ${games}. Nimm \`/league result forfeit\`.`,
    timeRunsOut: "Die Zeit wird knapp",
    closedTitle: "Überfällige Spiele sind geschlossen",
    closedHow: "Wurde eines doch gespielt, trägt die Ligaleitung es mit `/league result set` ein.",
    deadlineFailed: "Die Frist ist ausgeschaltet",
    deadlineFailedHow:
      "Ich konnte die überfälligen Spiele nicht schließen. `/league result overdue` sagt, warum, und `/league settings deadline:` schaltet sie wieder ein.",
    forfeiters: (teams) => `Oft nicht angetreten: ${teams}`,
    forfeitsTitle: "Oft nicht angetreten",
    hasForfeited: (team, count) => `${team} hat ${count} Spiele kampflos verloren.`,
    forfeitsHow: "`/league team withdraw` nimmt ein Team heraus, und `/league team replace` besetzt seinen Platz neu.",
    concededTitle: "Ein Spiel wurde aufgegeben",
    conceded: (captain, game, id) =>
      `${captain}: Jemand aus deinem Team hat ${game} aufgegeben. Stimmt das nicht, melde das richtige Ergebnis, oder tippe \`/report score:zurück match:#${id}\`.`,
    timeAgreed: "Termin vereinbart",
    putOffLong: (id) =>
      `Das ist mehr als eine Woche zu spät. Die Ligaleitung kann mit \`/league move match:#${id}\` einen anderen Termin setzen.`,
    organisersWillHear: "Von einem Termin, der mehr als eine Woche zu spät liegt, erfährt die Ligaleitung.",
    afterItsMonth: "Das ist nach dem Ende des Monats dieses Spiels.",
    askedBefore: "Ohne Ping, weil das schon einmal vorgeschlagen wurde. Es steht auch in `/next`.",
    pingedEnough: (limit) =>
      `Ohne Ping, weil dieses Spiel binnen eines Tages schon ${limit} hatte. Es steht auch in \`/next\`.`,
    stillStanding:
      "Dieser Vorschlag steht schon, und dein Gegner sieht ihn in `/next`. Warte auf die Antwort, oder biete andere Termine an.",
    takeBackButton: "Zurückziehen",
    whichGameToMove: "Welches Spiel meinst du? Vorgeschlagen wird erst, wenn du wählst.",
    nameAnother: "Für ein anderes ergänze `match:` mit dem Gegner.",
  },
});
