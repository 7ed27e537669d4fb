import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { TrfProblems } from "../../formats/files/trf/trf-problems.js";
import type { SwissProblems } from "../../league/model/problems.js";
import { counted, figure } from "../describe/numbers.js";

const GERMAN_FIELDS = { number: "die Startnummer", rating: "die Wertungszahl", points: "die Punktzahl" };

export const swissProblems = translations<Wording<SwissProblems & TrfProblems>>({
  en: {
    swissHasNoPlan: () =>
      "A Swiss pairs each round from the results, so it has no plan to change and takes no fixtures. `/availability` keeps a player out of a round, `/league move` moves games, and `/league create file:` takes over rounds from a report file (TRF).",
    notInSwiss: ({ option }) =>
      `A Swiss has no use for \`${option}\`, so leave it out. It has one table, in which nobody meets twice and every result stands.`,
    tooManySwissRounds: ({ rounds, players, limit }) =>
      `${players} players cannot fill ${rounds} rounds, since nobody meets twice. Give \`rounds:\` up to ${limit}, or leave it out.`,
    swissRoundsStand: ({ rounds }) =>
      `${counted(rounds, "round is", "rounds are")} announced or played already. Give \`rounds:\` of at least ${rounds}, or stop with \`/league end\`.`,
    notPairedYet: ({ round }) =>
      `Round ${round} is not paired yet. That happens once the round before has all its results; \`/league show\` lists those that are missing.`,
    noGamePaired: ({ team, round }) =>
      `“${team}” has no open game until round ${round} is paired. \`/next\` says when that is.`,
    noRoundLeft: () =>
      "The last round stands, so a new player would get no game. `/league settings rounds:` adds a round, and `/league team replace` hands over a place.",
    absentFromSwiss: () =>
      "In a Swiss, `/availability team: unavailable:` keeps a player out of a round that is not announced yet. After that the pairs stand, and `/league result forfeit` decides the game.",
    ratingOutsideSwiss: () => "Only a Swiss is seeded by `rating`, so leave it out.",
    trfOutsideSwiss: () => "Only a Swiss has a report file. `what:fixtures` gives this league's games and results.",
    trfLacksPoints: () =>
      "A report file holds only wins, draws and losses, and this league's points depend on the score. `what:everything` gives the whole league.",
    badTrfField: ({ field, from, to }) =>
      `Columns ${from} to ${to} must hold the player's ${field}. Check that no space is missing or added on this line.`,
    badTrfRound: ({ round, typed }) =>
      `I cannot read round ${round}, “${typed}”. A round takes ten columns, with the opponent's number, the colour and the result, as in \`12 w 1\` or \`0000 - U\`.`,
    badTrfSetting: ({ typed, example }) => `I cannot read “${typed}”. Write it as in \`${example}\`.`,
    badTrfLine: () => "This looks like a player, but a player's line begins with `001` in its first column.",
    trfNumberTwice: ({ number, first }) =>
      `The number ${number} is given on line ${first} too. Each player needs a number of their own.`,
    unknownTrfOpponent: ({ round, number }) =>
      `Round ${round} names the number ${number}, which no other player has. Correct it, or add that player's line.`,
    trfLinesDisagree: ({ round, other }) =>
      `Round ${round} does not fit line ${other}. The two lines of a game must name each other, with opposite colours and results that belong together.`,
    trfPointsDiffer: ({ given, counted }) =>
      `The line gives ${figure(given)} points, but its rounds add up to ${figure(counted)}. Correct one or the other, or leave columns 81 to 84 empty.`,
    trfRoundEmpty: ({ round }) =>
      `Round ${round} has no game, although a later one has. Remove its columns from every line.`,
    trfRoundsBeyond: ({ paired, rounds }) =>
      `This gives ${counted(rounds, "round", "rounds")}, but ${paired} are paired. Give at least \`XXR ${paired}\`.`,
    tooManyTrfRounds: ({ limit }) =>
      `The line has more than ${limit} rounds, which is the most that I take. Check that each player has a line of their own.`,
    trfGameOpen: ({ round }) =>
      `The game of round ${round} has no result. Enter it on both players' lines, and then the next round can be paired.`,
    trfIsOver: ({ rounds }) =>
      `All ${rounds} rounds are played. \`matchday table\` ranks them, and \`XXR ${rounds + 1}\` in the file adds a round.`,
    trfNeeded: () =>
      "This is no report file (TRF), in which each player has a line that begins with `001`. For round 1 from a list of names, use `matchday plan --system swiss`.",
  },
  de: {
    swissHasNoPlan: () =>
      "Das Schweizer System paart jede Runde nach den Ergebnissen, hat also keinen Plan zum Ändern und nimmt keinen Spielplan. `/availability` hält jemanden aus einer Runde heraus, `/league move` verlegt Spiele, und `/league create file:` übernimmt Runden aus einer Berichtsdatei (TRF).",
    notInSwiss: ({ option }) =>
      `Das Schweizer System braucht \`${option}\` nicht, lass es also weg. Es hat eine Tabelle, in der niemand zweimal aufeinandertrifft und jedes Ergebnis bleibt.`,
    tooManySwissRounds: ({ rounds, players, limit }) =>
      `${players} Teilnehmer füllen keine ${rounds} Runden, da niemand zweimal aufeinandertrifft. Gib \`rounds:\` bis ${limit} an, oder lass es weg.`,
    swissRoundsStand: ({ rounds }) =>
      `${counted(rounds, "Runde ist", "Runden sind")} schon angekündigt oder gespielt. Gib \`rounds:\` ab ${rounds} an, oder höre mit \`/league end\` auf.`,
    notPairedYet: ({ round }) =>
      `Runde ${round} ist noch nicht gepaart. Das geschieht, sobald die vorige alle Ergebnisse hat; \`/league show\` nennt die fehlenden.`,
    noGamePaired: ({ team, round }) =>
      `„${team}“ hat kein offenes Spiel, bis Runde ${round} gepaart ist. \`/next\` sagt, wann.`,
    noRoundLeft: () =>
      "Die letzte Runde steht fest, wer neu ist, bekäme also kein Spiel. `/league settings rounds:` ergänzt eine Runde, und `/league team replace` gibt einen Platz weiter.",
    absentFromSwiss: () =>
      "Im Schweizer System hält `/availability team: unavailable:` jemanden aus einer Runde heraus, die noch nicht angekündigt ist. Danach stehen die Paarungen, und `/league result forfeit` entscheidet das Spiel.",
    ratingOutsideSwiss: () => "Nur das Schweizer System setzt nach `rating`, lass es also weg.",
    trfOutsideSwiss: () =>
      "Nur das Schweizer System hat eine Berichtsdatei. `what:fixtures` gibt die Spiele und Ergebnisse dieser Liga.",
    trfLacksPoints: () =>
      "Eine Berichtsdatei kennt nur Sieg, Remis und Niederlage, und die Punkte dieser Liga hängen vom Ergebnis ab. `what:everything` gibt die ganze Liga.",
    badTrfField: ({ field, from, to }) =>
      `In den Spalten ${from} bis ${to} muss ${GERMAN_FIELDS[field]} stehen. Prüfe, ob in der Zeile ein Leerzeichen fehlt oder zu viel ist.`,
    badTrfRound: ({ round, typed }) =>
      `Runde ${round}, „${typed}“, kann ich nicht lesen. Eine Runde hat zehn Spalten, mit der Nummer des Gegners, der Farbe und dem Ergebnis, etwa \`12 w 1\` oder \`0000 - U\`.`,
    badTrfSetting: ({ typed, example }) => `„${typed}“ kann ich nicht lesen. Schreib es wie \`${example}\`.`,
    badTrfLine: () => "Das sieht nach einem Spieler aus, aber dessen Zeile beginnt in der ersten Spalte mit `001`.",
    trfNumberTwice: ({ number, first }) =>
      `Die Nummer ${number} steht auch in Zeile ${first}. Jeder braucht eine eigene Nummer.`,
    unknownTrfOpponent: ({ round, number }) =>
      `Runde ${round} nennt die Nummer ${number}, die niemand sonst hat. Korrigiere sie, oder ergänze die Zeile dazu.`,
    trfLinesDisagree: ({ round, other }) =>
      `Runde ${round} passt nicht zu Zeile ${other}. Die zwei Zeilen einer Partie müssen einander nennen, mit verschiedenen Farben und zusammenpassenden Ergebnissen.`,
    trfPointsDiffer: ({ given, counted }) =>
      `Die Zeile nennt ${figure(given)} Punkte, ihre Runden ergeben aber ${figure(counted)}. Korrigiere eins von beiden, oder lass die Spalten 81 bis 84 leer.`,
    trfRoundEmpty: ({ round }) =>
      `Runde ${round} hat keine Partie, eine spätere aber schon. Entferne ihre Spalten aus allen Zeilen.`,
    trfRoundsBeyond: ({ paired, rounds }) =>
      `Hier ${rounds === 1 ? "steht 1 Runde" : `stehen ${rounds} Runden`}, gepaart sind aber ${paired}. Gib mindestens \`XXR ${paired}\` an.`,
    tooManyTrfRounds: ({ limit }) =>
      `Die Zeile hat mehr als ${limit} Runden, und mehr nehme ich nicht. Prüfe, ob jeder eine eigene Zeile hat.`,
    trfGameOpen: ({ round }) =>
      `Die Partie aus Runde ${round} hat kein Ergebnis. Trage es in beide Zeilen ein, dann lässt sich die nächste Runde paaren.`,
    trfIsOver: ({ rounds }) =>
      `Alle ${rounds} Runden sind gespielt. \`matchday table\` zeigt die Tabelle, und \`XXR ${rounds + 1}\` in der Datei ergänzt eine Runde.`,
    trfNeeded: () =>
      "Das ist keine Berichtsdatei (TRF), in der jeder eine Zeile hat, die mit `001` beginnt. Runde 1 aus einer Namensliste gibt `matchday plan --system swiss`.",
  },
});
