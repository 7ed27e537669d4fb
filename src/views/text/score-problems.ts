import { type Language, translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { ScoreProblems } from "../../formats/typed/scores/score-problems.js";
import type { StandingsProblems } from "../../standings/problems.js";
import { PRESETS, type Scoring, TIEBREAKS } from "../../standings/scoring.js";
import { setsToWin } from "../../standings/sports.js";
import { guess } from "./guess.js";
import { sportWords } from "./sports.js";

const OR = { en: " or ", de: " oder " };

/** Where the sport is not known, as in a file, the examples are those of the sport that has the notation. */
function examplesIn(language: Language) {
  const list = (examples: string[]): string => examples.map((example) => `\`${example}\``).join(OR[language]);
  return {
    score: (scoring: Scoring = PRESETS["table-tennis"]) => list(sportWords(scoring, language).scoreExamples),
    winner: (scoring: Scoring = PRESETS.football) => list(sportWords(scoring, language).winnerExamples),
  };
}
const en = examplesIn("en");
const de = examplesIn("de");

export const scoreProblems = translations<Wording<ScoreProblems & StandingsProblems>>({
  en: {
    badScore: ({ typed, scoring }) =>
      `I cannot read “${typed}” as a score. Try ${en.score(scoring)}, or just \`win\` or \`loss\`.`,
    scoreTooHigh: ({ typed, limit }) =>
      `“${typed}” has a number above ${limit}. Check it, or give just \`win\` or \`loss\`.`,
    tooManySets: ({ typed, limit }) => `“${typed}” has more than ${limit} sets. Give just the sets won, as in \`6-4\`.`,
    negativeScore: ({ typed, scoring }) => `“${typed}” has a negative number. A score looks like ${en.score(scoring)}.`,
    fractionalScore: ({ typed, scoring }) => `“${typed}” is not a possible score here. Try ${en.score(scoring)}.`,
    impossibleSet: ({ set, scoring }) => `A set cannot end ${set}. A score looks like ${en.score(scoring)}.`,
    unfinishedSet: ({ set, scoring }) =>
      `A set cannot end ${set}. A score looks like ${en.score(scoring)}. If the clock ended the set, an organiser can enter it.`,
    unclearRetirement: ({ typed }) =>
      `“${typed}” does not say who retired. Begin with \`won\` or \`lost\`, as in \`won 4-6 2-1 ret.\``,
    notTheTotal: ({ score, total, scoring }) =>
      `${score} does not add up to ${total}, as every score in this league does. Try ${en.score(scoring)}, or have \`total\` changed.`,
    pointsNeedScore: ({ scoring }) =>
      `This league's points come from the score, so the winner alone is not enough. Try ${en.score(scoring)}.`,
    tooManyTries: ({ score, tries }) =>
      `A score of ${score} cannot have ${tries} tries. Give them in the order of the score, as in \`31-27 (4-3)\`.`,
    impossibleRetirement: () =>
      "With these sets the match was over before anybody retired. Give them as they stood, as in `6-4 2-1 ret.`",
    forfeitScoreTooHigh: ({ score }) =>
      `No game in this league can end ${score}, so a forfeit cannot count as that. Give a lower \`forfeit-score\`, or \`forfeit-score:off\`.`,
    totalWithBestOf: () =>
      "Give either `best-of`, for a game that stops once it is won, or `total`, for one that is played to its end.",
    badForfeitScore: ({ typed }) =>
      `I cannot read “${typed}” as the score of a forfeit. Try \`5-0\`, or \`off\` for the sport's own.`,
    setsDisagree: ({ typed, scoring }) =>
      `In “${typed}”, the other numbers do not add up to the score. Try ${en.score(scoring)}.`,
    setAfterEnd: ({ typed, scoring }) =>
      `In “${typed}”, play goes on after one side has won. Try ${en.score(scoring)}.`,
    setsNotUsed: ({ scoring }) => `This league takes one score a game, such as ${en.score(scoring)}.`,
    overtimeNotUsed: ({ typed, scoring }) =>
      `“${typed}” names overtime or a shoot-out, which this sport does not have. Try ${en.winner(scoring)}.`,
    notByOneGoal: ({ typed, scoring }) =>
      `“${typed}” is not possible: overtime and shoot-outs are won by one goal, as in ${en.winner(scoring)}.`,
    unclearShootOut: ({ typed, scoring }) =>
      `“${typed}” does not show one winner after a level game. Try ${en.winner(scoring)}.`,
    wordDisagrees: ({ typed, scoring }) =>
      `In “${typed}”, the word and the numbers disagree. Give the score alone, as in ${en.score(scoring)}.`,
    unclearForfeit: ({ typed }) => `“${typed}” does not say who was awarded the game. Try \`3-0 w/o\` or \`0-3 w/o\`.`,
    neitherSide: ({ typed, name, home, away }) =>
      `I cannot read “${typed}” as a score of ${home} – ${away}: “${name}” is neither side. Correct or drop that part, or pick another game with \`match\`. Scorers go into \`players\`.`,
    unclearSides: ({ typed, home, away }) =>
      `“${typed}” does not say clearly who won. Put the score between both full names, as in “${home} 2-1 ${away}”.`,
    doubleForfeitByPlayer: ({ typed }) =>
      `“${typed}” says that neither side came, which only an organiser can enter. Type \`forfeit\` to concede.`,
    noDraws: ({ scoring }) => `This league has no draws. Give a score with a winner, such as ${en.winner(scoring)}.`,
    winnerNeeded: ({ scoring }) => `This game needs a winner. Give a score such as ${en.winner(scoring)}.`,
    notBestOf: ({ score, bestOf, scoring }) =>
      `A best of ${bestOf} cannot end ${score}: it is over when one side has won ${setsToWin(bestOf)}. Try ${en.score(scoring)}, or have \`best-of\` changed.`,
    legNeedsScore: ({ scoring }) =>
      `This tie goes by the aggregate of two legs, so it needs the score, such as ${en.score(scoring)}.`,
    shootOutAfterWin: ({ scoring }) =>
      `One side has won this game, and the other its shoot-out. Only a second leg can end so. Try ${en.winner(scoring)}.`,
    badSeriesLengths: ({ typed, limit, longest }) =>
      `“${typed}” are no lengths of series. Give up to ${limit} numbers from 1 to ${longest}, the final's last, as in \`best-of:3, 5\`. 0 removes them.`,
    badPoints: ({ typed }) =>
      `I cannot use “${typed}” as points. Give win, draw and loss, highest first, as in \`3,1,0\`. Two numbers mean no draws, and four are win, narrow win, narrow loss and loss. \`score\` gives a point for each rubber, and \`score+2\` two more for a win.`,
    pointsTooHigh: ({ typed, limit }) =>
      `“${typed}” is out of range: a game gives from -${limit} to ${limit} points, as in \`3,1,0\`.`,
    unknownTiebreak: ({ typed, nearest }) =>
      `There is no tie-break “${typed}”.${guess.en(nearest) || ` Choose from: ${TIEBREAKS.join(", ")}.`}`,
  },
  de: {
    badScore: ({ typed, scoring }) =>
      `„${typed}“ verstehe ich nicht als Ergebnis. Versuch ${de.score(scoring)}, oder nur \`Sieg\` oder \`Niederlage\`.`,
    scoreTooHigh: ({ typed, limit }) =>
      `„${typed}“ enthält eine Zahl über ${limit}. Prüfe sie, oder nenne nur \`Sieg\` oder \`Niederlage\`.`,
    tooManySets: ({ typed, limit }) =>
      `„${typed}“ hat mehr als ${limit} Sätze. Nenne nur die gewonnenen Sätze, etwa \`6:4\`.`,
    negativeScore: ({ typed, scoring }) =>
      `„${typed}“ enthält eine negative Zahl. Ein Ergebnis sieht aus wie ${de.score(scoring)}.`,
    fractionalScore: ({ typed, scoring }) =>
      `„${typed}“ ist hier kein mögliches Ergebnis. Versuch ${de.score(scoring)}.`,
    impossibleSet: ({ set, scoring }) =>
      `Ein Satz kann nicht ${set} enden. Ein Ergebnis sieht aus wie ${de.score(scoring)}.`,
    unfinishedSet: ({ set, scoring }) =>
      `Ein Satz kann nicht ${set} enden. Ein Ergebnis sieht aus wie ${de.score(scoring)}. Einen auf Zeit beendeten Satz trägt die Ligaleitung ein.`,
    unclearRetirement: ({ typed }) =>
      `„${typed}“ sagt nicht, wer aufgegeben hat. Beginne mit \`Sieg\` oder \`Niederlage\`, etwa \`Sieg 4:6 2:1 Aufgabe\`.`,
    notTheTotal: ({ score, total, scoring }) =>
      `${score} ergibt zusammen nicht ${total}, wie jedes Ergebnis dieser Liga. Versuch ${de.score(scoring)}, oder lass \`total\` ändern.`,
    pointsNeedScore: ({ scoring }) =>
      `Die Punkte dieser Liga kommen aus dem Ergebnis, der Sieger allein genügt also nicht. Versuch ${de.score(scoring)}.`,
    tooManyTries: ({ score, tries }) =>
      `Zu ${score} passen keine ${tries} Versuche. Nenne sie in der Reihenfolge des Ergebnisses, etwa \`31:27 (4:3)\`.`,
    impossibleRetirement: () =>
      "Mit diesen Sätzen war das Spiel vor der Aufgabe vorbei. Nenne sie, wie sie standen, etwa `6:4 2:1 Aufgabe`.",
    forfeitScoreTooHigh: ({ score }) =>
      `Kein Spiel dieser Liga kann ${score} enden, also auch kein kampfloses. Nenne einen niedrigeren \`forfeit-score\`, oder \`forfeit-score:aus\`.`,
    totalWithBestOf: () =>
      "Nenne entweder `best-of` für ein Spiel, das mit dem Sieg endet, oder `total` für eines, das zu Ende gespielt wird.",
    badForfeitScore: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als kampfloses Ergebnis. Versuch \`5:0\`, oder \`aus\` für das der Sportart.`,
    setsDisagree: ({ typed, scoring }) =>
      `In „${typed}“ passen die übrigen Zahlen nicht zum Ergebnis. Versuch ${de.score(scoring)}.`,
    setAfterEnd: ({ typed, scoring }) =>
      `In „${typed}“ geht das Spiel weiter, nachdem eine Seite gewonnen hat. Versuch ${de.score(scoring)}.`,
    setsNotUsed: ({ scoring }) => `Diese Liga nimmt ein Ergebnis je Spiel, etwa ${de.score(scoring)}.`,
    overtimeNotUsed: ({ typed, scoring }) =>
      `„${typed}“ nennt eine Verlängerung oder ein Penaltyschießen; das gibt es in diesem Sport nicht. Versuch ${de.winner(scoring)}.`,
    notByOneGoal: ({ typed, scoring }) =>
      `„${typed}“ ist nicht möglich: Verlängerung und Penaltyschießen enden mit einem Tor Vorsprung, etwa ${de.winner(scoring)}.`,
    unclearShootOut: ({ typed, scoring }) =>
      `„${typed}“ zeigt keinen eindeutigen Sieger nach einem Gleichstand. Versuch ${de.winner(scoring)}.`,
    wordDisagrees: ({ typed, scoring }) =>
      `In „${typed}“ widersprechen sich Wort und Zahlen. Nenne nur das Ergebnis, etwa ${de.score(scoring)}.`,
    unclearForfeit: ({ typed }) =>
      `„${typed}“ sagt nicht, für wen das Spiel gewertet wird. Versuch \`3:0 kampflos\` oder \`0:3 kampflos\`.`,
    neitherSide: ({ typed, name, home, away }) =>
      `„${typed}“ verstehe ich nicht als Ergebnis von ${home} – ${away}: „${name}“ ist keine der beiden Seiten. Korrigiere diesen Teil, lass ihn weg, oder wähle mit \`match\` ein anderes Spiel. Torschützen gehören in \`players\`.`,
    unclearSides: ({ typed, home, away }) =>
      `„${typed}“ sagt nicht eindeutig, wer gewonnen hat. Setz das Ergebnis zwischen beide vollen Namen, etwa „${home} 2:1 ${away}“.`,
    doubleForfeitByPlayer: ({ typed }) =>
      `„${typed}“ heißt, dass keine Seite angetreten ist; das kann nur die Ligaleitung eintragen. Mit \`kampflos\` gibst du das Spiel ab.`,
    noDraws: ({ scoring }) =>
      `In dieser Liga gibt es kein Unentschieden. Gib ein Ergebnis mit Sieger an, etwa ${de.winner(scoring)}.`,
    winnerNeeded: ({ scoring }) => `Dieses Spiel braucht einen Sieger. Gib ein Ergebnis an wie ${de.winner(scoring)}.`,
    notBestOf: ({ score, bestOf, scoring }) =>
      `Ein Best of ${bestOf} kann nicht ${score} enden: Es ist vorbei, sobald eine Seite ${setsToWin(bestOf)} gewonnen hat. Versuch ${de.score(scoring)}, oder lass \`best-of\` ändern.`,
    legNeedsScore: ({ scoring }) =>
      `Hier zählen Hin- und Rückspiel zusammen, also braucht es das Ergebnis, etwa ${de.score(scoring)}.`,
    shootOutAfterWin: ({ scoring }) =>
      `Eine Seite hat das Spiel gewonnen, die andere das Stechen. So kann nur ein Rückspiel enden. Versuch ${de.winner(scoring)}.`,
    badSeriesLengths: ({ typed, limit, longest }) =>
      `„${typed}“ sind keine Längen von Serien. Gib bis zu ${limit} Zahlen von 1 bis ${longest} an, die des Finales zuletzt, etwa \`best-of:3, 5\`. 0 entfernt sie.`,
    badPoints: ({ typed }) =>
      `„${typed}“ geht nicht als Punkte. Nenne Sieg, Unentschieden und Niederlage absteigend, etwa \`3,1,0\`. Zwei Zahlen heißen: kein Unentschieden. Vier sind Sieg, knapper Sieg, knappe Niederlage und Niederlage. \`score\` gibt einen Punkt je gewonnenem Spiel, \`score+2\` zwei weitere für den Sieg.`,
    pointsTooHigh: ({ typed, limit }) =>
      `„${typed}“ geht nicht: Ein Spiel bringt -${limit} bis ${limit} Punkte, etwa \`3,1,0\`.`,
    unknownTiebreak: ({ typed, nearest }) =>
      `Es gibt kein Kriterium „${typed}“.${guess.de(nearest) || ` Zur Wahl stehen: ${TIEBREAKS.join(", ")}.`}`,
  },
});
