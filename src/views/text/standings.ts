import { translations } from "../../base/language.js";
import type { Preset } from "../../standings/scoring.js";
import { counted } from "../describe/numbers.js";

export const standingsText = translations({
  en: {
    title: "Standings",
    crosstable: "Results",
    afterGames: (games: number) => `after ${counted(games, "game", "games")}`,
    columns: { played: "P", won: "W", drawn: "D", lost: "L", difference: "+/−", bonus: "BP", points: "Pts" },
    points: (points: number) => counted(points, "pt", "pts"),
    letters: { win: "W", draw: "D", loss: "L" },
    outcomes: { win: "Win", draw: "Draw", loss: "Loss" },
    played: (games: number) => `${games} played`,
    form: "form",
    narrow: (games: number) => `${games} narrow`,
    narrowInBrackets: (win: string, loss: string) =>
      `W and L show the narrow ones in brackets. A narrow win gives ${win}, a narrow loss ${loss}`,
    decidedBy: (tiebreak: string, first?: string) => `Level on ${first ?? "points"}, decided by ${tiebreak}`,
    decidedByOrganisers: "Level on everything, decided by the organisers",
    deducted: (team: string, points: string) => `${team}: points adjusted by ${points}`,
    withdrawn: (teams: string) => `Withdrawn, results stand: ${teams}`,
    annulled: (teams: string) => `Withdrawn, results count for nobody: ${teams}`,
    rowsAtHome: "Rows are the hosts; scores read from the row's side",
    rowSide: "Scores read from the row's side",
    alt: (name: string, leaders: string) => `Standings of ${name}. ${leaders}`,
    crosstableAlt: (name: string) => `Crosstable of ${name}: every result, read from the side of the team in its row.`,
    scoring: (preset: string, points: string, tiebreaks: string) =>
      `Scoring: ${preset}, ${points}. Tie-breaks: ${tiebreaks || "none"}`,
    awards: (win: string, draw: string | undefined, loss: string) =>
      `win ${win}, ${draw ? `draw ${draw}` : "no draws"}, loss ${loss}`,
    narrowAwards: (win: string, narrowWin: string, narrowLoss: string, loss: string) =>
      `win ${win}, narrow win ${narrowWin}, narrow loss ${narrowLoss}, loss ${loss}`,
    ranking: (preset: string, points: string, order: string) => `Scoring: ${preset}, ${points}. Ranked by: ${order}`,
    forScore: (more?: string) => `each side gets its score as points${more ? `, plus ${more}` : ""}`,
    bonus: (tries: number, margin: number) =>
      `a bonus point for ${tries} tries, and one for losing by ${margin} or fewer`,
    bonusPoints: (points: number) => `${points} bonus`,
    total: (total: number) => `scores add up to ${total}`,
    forfeitScore: (score: string) => `a forfeit counts as ${score}`,
    misfits: (games: string) =>
      `These results do not fit that, and count as they stand until you correct them with \`/league result set\`: ${games}`,
    bestOf: (sets: number) => `best of ${sets}`,
    restart: "a smaller tied group starts again",
    presets: {
      football: "Football",
      "table-tennis": "Table tennis",
      chess: "Chess",
      "win-loss": "Win or loss",
      "ice-hockey": "Ice hockey",
      volleyball: "Volleyball",
      "team-match": "Team match",
      rugby: "Rugby",
      tennis: "Tennis",
    } satisfies Record<Preset, string>,
  },
  de: {
    title: "Tabelle",
    crosstable: "Ergebnisse",
    afterGames: (games) => `nach ${counted(games, "Spiel", "Spielen")}`,
    columns: { played: "Sp", won: "S", drawn: "U", lost: "N", difference: "+/−", bonus: "BP", points: "Pkt" },
    points: (points) => counted(points, "Pkt.", "Pkt."),
    letters: { win: "S", draw: "U", loss: "N" },
    outcomes: { win: "Sieg", draw: "Unentschieden", loss: "Niederlage" },
    played: (games) => counted(games, "Spiel", "Spiele"),
    form: "Form",
    narrow: (games) => `${games} knapp`,
    narrowInBrackets: (win, loss) =>
      `Bei S und N stehen die knappen in Klammern. Ein knapper Sieg bringt ${win}, eine knappe Niederlage ${loss}`,
    decidedBy: (tiebreak, first) => `${first ? `Gleichauf (${first})` : "Punktgleich"}, entschieden durch ${tiebreak}`,
    decidedByOrganisers: "In allem gleichauf, von der Ligaleitung entschieden",
    deducted: (team, points) => `${team}: Punkte um ${points} angepasst`,
    withdrawn: (teams) => `Zurückgezogen, Ergebnisse bleiben: ${teams}`,
    annulled: (teams) => `Zurückgezogen, Ergebnisse zählen für niemanden: ${teams}`,
    rowsAtHome: "Zeilen sind die Gastgeber; Ergebnisse aus Sicht der Zeile",
    rowSide: "Ergebnisse aus Sicht der Zeile",
    alt: (name, leaders) => `Tabelle von ${name}. ${leaders}`,
    crosstableAlt: (name) => `Kreuztabelle von ${name}: alle Ergebnisse aus Sicht des Teams der jeweiligen Zeile.`,
    scoring: (preset, points, tiebreaks) => `Wertung: ${preset}, ${points}. Bei Gleichstand: ${tiebreaks || "nichts"}`,
    awards: (win, draw, loss) =>
      `Sieg ${win}, ${draw ? `Unentschieden ${draw}` : "kein Unentschieden"}, Niederlage ${loss}`,
    narrowAwards: (win, narrowWin, narrowLoss, loss) =>
      `Sieg ${win}, knapper Sieg ${narrowWin}, knappe Niederlage ${narrowLoss}, Niederlage ${loss}`,
    ranking: (preset, points, order) => `Wertung: ${preset}, ${points}. Rangfolge nach: ${order}`,
    forScore: (more) => `jede Seite erhält ihr Ergebnis als Punkte${more ? `, dazu ${more}` : ""}`,
    bonus: (tries, margin) =>
      `ein Bonuspunkt für ${tries} Versuche und einer für eine Niederlage mit höchstens ${margin} Punkten Abstand`,
    bonusPoints: (points) => `${points} Bonus`,
    total: (total) => `Ergebnisse ergeben zusammen ${total}`,
    forfeitScore: (score) => `kampflos zählt als ${score}`,
    misfits: (games) =>
      `Diese Ergebnisse passen nicht dazu und zählen unverändert, bis du sie mit \`/league result set\` korrigierst: ${games}`,
    bestOf: (sets) => `Best of ${sets}`,
    restart: "eine kleinere gleichstehende Gruppe beginnt von vorn",
    presets: {
      football: "Fußball",
      "table-tennis": "Tischtennis",
      chess: "Schach",
      "win-loss": "Sieg oder Niederlage",
      "ice-hockey": "Eishockey",
      volleyball: "Volleyball",
      "team-match": "Mannschaftskampf",
      rugby: "Rugby",
      tennis: "Tennis",
    },
  },
});
