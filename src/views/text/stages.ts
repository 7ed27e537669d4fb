import { translations } from "../../base/language.js";
import { ordinal } from "../../base/ordinal.js";

export const stageText = translations({
  en: {
    group: (name: string) => `Group ${name}`,
    place: (place: number) => `${ordinal(place)} place`,
    placeOf: (place: number, group: string) => `${ordinal(place)} of ${group}`,
    seed: (seed: number) => `Seed ${seed}`,
    winnerOf: (game: number) => `Winner of game ${game}`,
    game: (number: number) => `Game ${number}`,
    playoffs: "Play-offs",
    playoffsOf: (teams: number, each: boolean) => `The best ${teams}${each ? " of each division" : ""} play off.`,
    noPlayoffs: "There are no play-offs. The table decides.",
    promoted: (count: number) => `${count} ${count === 1 ? "goes" : "go"} up and down between divisions.`,
    zones: { up: "Goes up", down: "Goes down", playoff: "Play-offs" },
    bracketAlt: (name: string) => `The play-offs of ${name} as a bracket, with the results so far.`,
    moved: (team: string, division: string) => `${team} now plays in ${division}.`,
    replanned: "The games are planned anew; `/fixtures` shows them.",
    exchanged: (up: string, down: string) => `Up: ${up || "nobody"}. Down: ${down || "nobody"}.`,
    levelAtLine: (teams: string) =>
      `${teams} were level on everything, so I kept their order of entry. If that is wrong, \`/division move\` with \`swap\` exchanges two teams until they have played.`,
    swapped: "The two have exchanged their fixtures too.",
    unsettled: {
      missing: (games: string) => `These games have no result, and could change who goes up or down: ${games}.`,
      disputed: (games: string) => `These results are disputed, and could change who goes up or down: ${games}.`,
    },
    lateResultHow: (league: string) =>
      `Add \`league:${league}\` to enter a result there. I will tell the organisers if it changes anything.`,
    hostsReversed: {
      hosts: "Pairs that meet again have the other host.",
      colours: "Pairs that meet again have the other colours.",
    },
    hostsRepeated: (games: string) => `The rules keep these as they were last season: ${games}.`,
    fewerBreaksHow: "`/league rules replan` looks for fewer breaks without that.",
    noHolidays: "This season has no holidays yet. `/league holiday` adds them, as in `dates:19 Dec to 2 Jan`.",
    exchangeChanged: "Other teams go up or down",
    exchangeChangedWhy:
      "A late change to the table comes after the next season was made. By the table as it now stands:",
    exchangeChangedHow: "In the next season, `/division move` with `swap` exchanges two teams until they have played.",
    heldUp: "The play-offs are waiting",
    heldUpWhy: "They cannot be seeded until these games have a result:",
    heldUpHow:
      "`/league result set` enters one, or `cancel` as the score closes a game. `/league result forfeit` awards it.",
    question: "The play-offs need a decision",
    sharedPlace: (teams: string) =>
      `${teams} are level on everything, and their order decides a place in the play-offs. Who ranks first?`,
    drawButton: "Draw lots",
    reseed: (games: string) =>
      `By the corrected results, other teams belong in games that have already begun: ${games}. Should they be played again with those teams, or stay?`,
    reseedButton: "Clear them and reseed",
    keepButton: "Keep them",
    answered: {
      ahead: "The order is noted.",
      draw: "The lots are drawn.",
      reseed: "The games are reseeded.",
      keep: "The games stay as they are.",
    },
  },
  de: {
    group: (name) => `Gruppe ${name}`,
    place: (place) => `${place}. Platz`,
    placeOf: (place, group) => `${place}. der Gruppe ${group}`,
    seed: (seed) => `Setzplatz ${seed}`,
    winnerOf: (game) => `Sieger Spiel ${game}`,
    game: (number) => `Spiel ${number}`,
    playoffs: "Play-offs",
    playoffsOf: (teams, each) => `Die besten ${teams}${each ? " jeder Staffel" : ""} spielen Play-offs.`,
    noPlayoffs: "Es gibt keine Play-offs. Die Tabelle entscheidet.",
    promoted: (count) =>
      `Zwischen den Staffeln ${count === 1 ? "steigt je 1 Team" : `steigen je ${count} Teams`} auf und ab.`,
    zones: { up: "Aufstieg", down: "Abstieg", playoff: "Play-offs" },
    bracketAlt: (name) => `Die Play-offs von ${name} als Turnierbaum, mit den bisherigen Ergebnissen.`,
    moved: (team, division) => `${team} spielt jetzt in ${division}.`,
    replanned: "Die Spiele sind neu geplant; `/fixtures` zeigt sie.",
    exchanged: (up, down) => `Aufstieg: ${up || "niemand"}. Abstieg: ${down || "niemand"}.`,
    levelAtLine: (teams) =>
      `${teams} lagen in allem gleichauf, daher blieb es bei der Reihenfolge der Anmeldung. \`/division move\` mit \`swap\` tauscht zwei Teams, solange sie nicht gespielt haben.`,
    swapped: "Die beiden haben auch ihre Spiele getauscht.",
    unsettled: {
      missing: (games) => `Diesen Spielen fehlt ein Ergebnis, das Auf- und Abstieg ändern könnte: ${games}.`,
      disputed: (games) => `Diese Ergebnisse sind strittig und könnten Auf- und Abstieg ändern: ${games}.`,
    },
    lateResultHow: (league) =>
      `Mit \`league:${league}\` lässt sich dort ein Ergebnis eintragen. Ändert es etwas, sage ich es der Ligaleitung.`,
    hostsReversed: {
      hosts: "Wo zwei wieder aufeinandertreffen, wechselt das Heimrecht.",
      colours: "Wo zwei wieder aufeinandertreffen, wechseln die Farben.",
    },
    hostsRepeated: (games) => `Wegen der Regeln bleiben diese wie in der letzten Saison: ${games}.`,
    fewerBreaksHow: "`/league rules replan` sucht ohne diesen Wechsel nach weniger Breaks.",
    noHolidays: "Diese Saison hat noch keine Pausen. `/league holiday` trägt sie ein, etwa `dates:19.12. bis 2.1.`.",
    exchangeChanged: "Andere Teams steigen auf oder ab",
    exchangeChangedWhy:
      "Die Tabelle hat sich geändert, nachdem die nächste Saison angelegt war. Nach ihrem jetzigen Stand:",
    exchangeChangedHow:
      "In der nächsten Saison tauscht `/division move` mit `swap` zwei Teams, solange sie nicht gespielt haben.",
    heldUp: "Die Play-offs warten",
    heldUpWhy: "Sie lassen sich erst setzen, wenn diese Spiele ein Ergebnis haben:",
    heldUpHow:
      "`/league result set` trägt eines ein, `cancel` als Ergebnis schließt ein Spiel. `/league result forfeit` wertet es kampflos.",
    question: "Die Play-offs brauchen eine Entscheidung",
    sharedPlace: (teams) =>
      `${teams} liegen in allem gleichauf, und ihre Reihenfolge entscheidet über einen Platz in den Play-offs. Wer steht vorn?`,
    drawButton: "Auslosen",
    reseed: (games) =>
      `Nach den korrigierten Ergebnissen gehören andere Teams in Spiele, die schon begonnen haben: ${games}. Sollen sie mit diesen Teams neu gespielt werden oder bleiben?`,
    reseedButton: "Löschen und neu setzen",
    keepButton: "Beibehalten",
    answered: {
      ahead: "Die Reihenfolge ist notiert.",
      draw: "Das Los hat entschieden.",
      reseed: "Die Spiele sind neu gesetzt.",
      keep: "Die Spiele bleiben, wie sie sind.",
    },
  },
});
