import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { RecordProblems } from "../../league/records/problems.js";
import { figure } from "../describe/numbers.js";

export const recordProblems = translations<Wording<RecordProblems>>({
  en: {
    badTally: ({ typed }) =>
      `I cannot read “${typed}” as a player. Give names and counts, as in \`Kit 2, Lou\`, or rubbers won of played, as in \`Kit 3/3, Lou 2/3\`.`,
    playerNameTooLong: ({ name, limit }) =>
      `“${name}” is longer than ${limit} characters. Shorten it, or put commas between the players.`,
    tooManyTallies: ({ limit }) => `A side can list ${limit} players a game. Name each once, with their total.`,
    moreWonThanPlayed: ({ typed }) =>
      `“${typed}” has more rubbers won than played. The wins come first, as in \`Kit 2/3\`.`,
    talliesNeedScore: () =>
      "Players go with the score of a game that was played. Give that, as in `3-1`, or leave out `players`.",
    moreThanScored: ({ team, tallied, scored }) =>
      `The players of “${team}” add up to ${figure(tallied)}, but the team scored ${figure(scored)}, so I entered nothing. Correct the score or the players. A doubles pair shares its rubbers, as in \`Kit & Lou 1/1\`.`,
    whichPlayer: ({ name, names }) => `“${name}” fits several players: ${names}. Give the full name.`,
    whoseTally: ({ name, home, away }) =>
      `I cannot tell whom “${name}” plays for. Put the team before its players, as in “${home}: Kit 2, Lou; ${away}: Max”.`,
    neitherTeam: ({ name, home, away }) =>
      `“${name}” is not one side of ${home} – ${away}. Before a colon goes a team, as in “${home}: Kit 2, Lou”.`,
    notYourTallies: ({ team }) =>
      `“${team}” give their own players, with \`/report\` and the same score. List only those of your team.`,
    talliesSettled: () =>
      "The players of this game are settled, so I entered nothing. An organiser can correct them with `/league result set`. A score alone you can still report.",
    talliedTooOften: ({ limit }) =>
      `Your side has given the players of this game ${limit} times. An organiser can correct them with \`/league result set\`.`,
  },
  de: {
    badTally: ({ typed }) =>
      `„${typed}“ verstehe ich nicht als Spieler. Nenne Namen und Anzahl, etwa \`Kit 2, Lou\`, oder Siege von Spielen, etwa \`Kit 3/3, Lou 2/3\`.`,
    playerNameTooLong: ({ name, limit }) =>
      `„${name}“ ist länger als ${limit} Zeichen. Kürze den Namen, oder setze Kommas zwischen die Spieler.`,
    tooManyTallies: ({ limit }) =>
      `Eine Seite kann je Spiel ${limit} Spieler nennen. Nenne jeden einmal, mit seiner Summe.`,
    moreWonThanPlayed: ({ typed }) => `„${typed}“ hat mehr Siege als Spiele. Die Siege stehen vorn, etwa \`Kit 2/3\`.`,
    talliesNeedScore: () =>
      "Spieler gehören zum Ergebnis eines ausgetragenen Spiels. Nenne es, etwa `3:1`, oder lass `players` weg.",
    moreThanScored: ({ team, tallied, scored }) =>
      `Die Spieler von „${team}“ kommen zusammen auf ${figure(tallied)}, das Team aber nur auf ${figure(scored)}; ich habe nichts eingetragen. Korrigiere Ergebnis oder Spieler. Ein Doppel teilt sich seine Spiele, etwa \`Kit & Lou 1/1\`.`,
    whichPlayer: ({ name, names }) => `„${name}“ passt zu mehreren Spielern: ${names}. Nenne den vollen Namen.`,
    whoseTally: ({ name, home, away }) =>
      `Ich weiß nicht, für wen „${name}“ spielt. Setz das Team vor seine Spieler, etwa „${home}: Kit 2, Lou; ${away}: Max“.`,
    neitherTeam: ({ name, home, away }) =>
      `„${name}“ ist keine Seite von ${home} – ${away}. Vor einem Doppelpunkt steht ein Team, etwa „${home}: Kit 2, Lou“.`,
    notYourTallies: ({ team }) =>
      `„${team}“ nennt seine Spieler selbst, mit \`/report\` und demselben Ergebnis. Nenne nur die deines Teams.`,
    talliesSettled: () =>
      "Die Spieler dieses Spiels stehen fest; ich habe nichts eingetragen. Die Ligaleitung kann sie mit `/league result set` korrigieren. Ein Ergebnis allein kannst du weiter melden.",
    talliedTooOften: ({ limit }) =>
      `Deine Seite hat die Spieler dieses Spiels ${limit}-mal genannt. Die Ligaleitung kann sie mit \`/league result set\` korrigieren.`,
  },
});
