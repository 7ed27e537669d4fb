import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const recordText = translations({
  en: {
    players: "Players",
    formHint: "Kit 2, Lou · or won of played: Kit 3/3, Lou 2/3",
    noPlayers:
      "No players are on record yet. Give them with a result, as in `/report score:3-1 players:Kit 2, Lou`, or `players:Kit 3/3, Lou 2/3` for rubbers.",
    playersLeftOver:
      "Your players are not kept yet. Afterwards, report the same result again with them and with `match:`.",
    waiting: "These count once the score does.",
    dropped: (team: string) =>
      `The players of ${team} no longer fit the score, so I removed them. Give them again with \`players:\`.`,
    newName: (name: string, known: string) =>
      `${name} is a new name. If you meant ${known}, give the score and the players again.`,
    columns: { player: "Player", count: "Total", rubbers: "Won/played", percentage: "%" },
    percentage: (figure: string) => `${figure}%`,
    morePlayers: (count: number) => `… and ${count} more, on their teams' pages`,
    allTime: (seasons: number) => `All-time table of ${counted(seasons, "season", "seasons")}`,
    ratingNote: "Ranked by Elo rating: everybody starts at 1500, and forfeits do not change it.",
    pastToCome: "The earlier seasons are added when the next one is created.",
    former: "not in this season",
    balance: (opponent: string, games: string) => `So far against ${opponent}: ${games}`,
    forgetHint: "If a list of players has you under another name, first remove that with `/forget-me name:`.",
    confirmForgetName: (name: string) =>
      `Remove the name ${name} from the players' lists of your teams, and of the leagues that you organise? The numbers stay, under an anonymous name.`,
    stillListed:
      "If `/standings view:players` still shows you, an organiser removes that name with `/forget-me name:`.",
    forgetNameButton: "Remove the name",
    forgottenName: (leagues: number) =>
      leagues
        ? `The name is removed from ${counted(leagues, "league", "leagues")}.`
        : "None of your teams has a player of that name. `/standings view:players` shows the names, and an organiser can remove any.",
  },
  de: {
    players: "Spieler",
    formHint: "Kit 2, Lou · oder Siege von Spielen: Kit 3/3, Lou 2/3",
    noPlayers:
      "Noch sind keine Spieler erfasst. Nenne sie mit dem Ergebnis, etwa `/report score:3:1 players:Kit 2, Lou`, oder `players:Kit 3/3, Lou 2/3` für Siege von Spielen.",
    playersLeftOver:
      "Eure Spieler sind noch nicht erfasst. Melde danach dasselbe Ergebnis noch einmal mit ihnen und mit `match:`.",
    waiting: "Sie zählen, sobald das Ergebnis zählt.",
    dropped: (team) =>
      `Die Spieler von ${team} passen nicht mehr zum Ergebnis, also habe ich sie entfernt. Nenne sie neu mit \`players:\`.`,
    newName: (name, known) =>
      `${name} ist ein neuer Name. Falls du ${known} meinst, nenne Ergebnis und Spieler noch einmal.`,
    columns: { player: "Spieler", count: "Summe", rubbers: "Siege/Spiele", percentage: "%" },
    percentage: (figure) => `${figure} %`,
    morePlayers: (count) => `… und ${count} weitere, auf den Seiten ihrer Teams`,
    allTime: (seasons) => `Ewige Tabelle aus ${counted(seasons, "Saison", "Saisons")}`,
    ratingNote: "Geordnet nach Elo-Zahl: Alle beginnen bei 1500, und kampflose Spiele ändern sie nicht.",
    pastToCome: "Die früheren Saisons kommen hinzu, wenn die nächste angelegt wird.",
    former: "nicht in dieser Saison",
    balance: (opponent, games) => `Bisher gegen ${opponent}: ${games}`,
    forgetHint: "Stehst du unter anderem Namen in einer Spielerliste, entferne ihn zuerst mit `/forget-me name:`.",
    confirmForgetName: (name) =>
      `Den Namen ${name} aus den Spielerlisten deiner Teams und der Ligen, die du leitest, entfernen? Die Zahlen bleiben unter anonymem Namen.`,
    stillListed:
      "Zeigt dich `/standings view:players` noch, entfernt die Ligaleitung den Namen mit `/forget-me name:`.",
    forgetNameButton: "Namen entfernen",
    forgottenName: (leagues) =>
      leagues
        ? `Der Name ist aus ${counted(leagues, "Liga", "Ligen")} entfernt.`
        : "Keines deiner Teams hat einen Spieler dieses Namens. `/standings view:players` zeigt die Namen, und die Ligaleitung kann jeden entfernen.",
  },
});
