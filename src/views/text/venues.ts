import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const venueText = translations({
  en: {
    title: "Venues",
    count: (count: number) => `${counted(count, "venue", "venues")}: see \`/venue list\``,
    none: "No venues yet. `/league team home venue:` gives a team its hall, and `/venue set` describes one.",
    holds: (games: number) => `holds ${counted(games, "game", "games")} at once`,
    closedOn: (dates: string) => `closed ${dates}`,
    allGames: "all games",
    isCommon: "All games are played here. `/league team home venue:` gives a team a hall of its own.",
    isUnused: "No team hosts here. `/league team home venue:` gives it to a team, and `/venue move` to one game.",
    ruleStillBinds: (positions: string) =>
      `These rules still let only one of its teams host at a time: ${positions}. \`/league rules remove\` lifts them.`,
    tooSmall: (venue: string, teams: number, capacity: number) =>
      `${venue} is too small: ${teams} teams host there at the same time, and it holds ${counted(capacity, "game", "games")} at once.`,
    capacityWouldDo: (needed: number) => `A capacity of ${needed} would do.`,
    howToEnlarge:
      "Give it in a team file's column `capacity`, or for a league that exists with `/venue set capacity:`. Or let a team host at another time or place. Nothing has changed.",
    orEnlarge: (venue: string, needed: number) =>
      `${venue} could also get a capacity of ${needed}, with \`/venue set\`.`,
    closing: (venue: string, dates: string) => `${venue} is closed: ${dates}.`,
    reopening: (venue: string, dates: string) => `${venue} is open again: ${dates}.`,
    gamesChange: (count: number) =>
      count ? `${counted(count, "game changes", "games change")}.` : "No game has to change.",
    aims: { "fewest-changes": "Fewest changes", "same-round": "In the same rounds" },
    applySameRound: "Change hosts instead",
    afterTheSeason: (count: number) =>
      `${counted(count, "game finds", "games find")} room only after the last round. \`/league move\` and \`/venue move\` can then do better.`,
    untouched: "Nothing changes until you press Apply. Then the teams concerned are told.",
    instead: (when: string) => `was ${when}`,
    otherHost: "other host",
    swapped: "The other side hosts:",
    hostsBoth: (team: string) => `The other meeting has been played or has begun, so ${team} hosts both.`,
    nightHasPassed: (team: string) =>
      `The night of ${team} has passed, so the time stays. \`/league move\` changes it.`,
    moved: "This game is played elsewhere:",
    isNew: (venue: string) => `${venue} is a new venue. \`/venue set address:\` tells the teams where it is.`,
    setFor: (team: string, venue: string) => `${team} hosts at ${venue}.`,
  },
  de: {
    title: "Spielstätten",
    count: (count) => `${counted(count, "Spielstätte", "Spielstätten")}: siehe \`/venue list\``,
    none: "Noch keine Spielstätten. `/league team home venue:` gibt einem Team seine Halle, und `/venue set` beschreibt eine.",
    holds: (games) => `Platz für ${counted(games, "Spiel", "Spiele")} zugleich`,
    closedOn: (dates) => `gesperrt ${dates}`,
    allGames: "alle Spiele",
    isCommon: "Alle Spiele finden hier statt. `/league team home venue:` gibt einem Team eine eigene Halle.",
    isUnused:
      "Kein Team ist hier zu Hause. `/league team home venue:` gibt sie einem Team, und `/venue move` einem Spiel.",
    ruleStillBinds: (positions) =>
      `Diese Regeln lassen weiter nur eines ihrer Teams zugleich zu Hause spielen: ${positions}. \`/league rules remove\` hebt sie auf.`,
    tooSmall: (venue, teams, capacity) =>
      `${venue} ist zu klein: ${teams} Teams haben dort zur selben Zeit Heimspiele, und es ist Platz für ${counted(capacity, "Spiel", "Spiele")} zugleich.`,
    capacityWouldDo: (needed) => `Eine Kapazität von ${needed} würde reichen.`,
    howToEnlarge:
      "Gib sie in der Spalte `Kapazität` einer Teamdatei an, bei einer bestehenden Liga mit `/venue set capacity:`. Oder lass ein Team zu anderer Zeit oder anderswo spielen. Nichts wurde geändert.",
    orEnlarge: (venue, needed) => `${venue} könnte auch die Kapazität ${needed} bekommen, mit \`/venue set\`.`,
    closing: (venue, dates) => `${venue} ist gesperrt: ${dates}.`,
    reopening: (venue, dates) => `${venue} ist wieder frei: ${dates}.`,
    gamesChange: (count) =>
      count ? `${counted(count, "Spiel ändert", "Spiele ändern")} sich.` : "Kein Spiel muss sich ändern.",
    aims: { "fewest-changes": "Wenigste Änderungen", "same-round": "In denselben Runden" },
    applySameRound: "Lieber Heimrecht tauschen",
    afterTheSeason: (count) =>
      `${counted(count, "Spiel findet", "Spiele finden")} erst nach der letzten Runde Platz. \`/league move\` und \`/venue move\` können das danach ändern.`,
    untouched: "Erst „Übernehmen“ ändert etwas. Dann erfahren es die betroffenen Teams.",
    instead: (when) => `vorher ${when}`,
    otherHost: "Heimrecht getauscht",
    swapped: "Das Heimrecht ist getauscht:",
    hostsBoth: (team) => `Das andere Spiel der beiden hat schon begonnen, ${team} hat also zweimal Heimrecht.`,
    nightHasPassed: (team) =>
      `Der Heimspieltag von ${team} ist vorbei, der Termin bleibt also. \`/league move\` ändert ihn.`,
    moved: "Dieses Spiel findet anderswo statt:",
    isNew: (venue) => `${venue} ist eine neue Spielstätte. \`/venue set address:\` sagt den Teams, wo sie liegt.`,
    setFor: (team, venue) => `${team} spielt zu Hause in ${venue}.`,
  },
});
