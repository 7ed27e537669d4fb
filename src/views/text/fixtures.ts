import { translations } from "../../base/language.js";

export const fixtureText = translations({
  en: {
    title: "Fixtures",
    homeFirst: "Home is named first.",
    whiteFirst: "White is named first.",
    versus: "vs",
    resting: (teams: string) => `Resting: ${teams}`,
    noGames: "No games",
    disputed: "disputed",
    ownTime: (time: string) => `on ${time}`,
    venue: { home: "at **home**", away: "**away**" },
    colour: { home: "with **White**", away: "with **Black**" },
    against: (venue: string, opponent: string) => `${venue} against ${opponent}`,
    rests: "rest",
    after: "After that:",
    awaitingResult: (games: string) => `Still without a result: ${games}. \`/report\` enters it.`,
    nothingLeft: "No games left to play. `/standings` has the table.",
    signedUp: "Signed up. The fixtures come when the league starts.",
    paused: "This league is paused.",
    notPlaying: "You are not in any team here. `/join` gets you in, and `/next team:` shows any team's games.",
    grid: { home: "Home", away: "Away", break: "Break", rest: "Rest" },
    graph: { round: "Round", arrow: "Arrows point at the host" },
    gridAlt: (name: string, shape: string) =>
      `Season grid of ${name}: each team's opponent in each round, home or away, with breaks marked. ${shape}.`,
    graphAlt: (name: string, shape: string) =>
      `The first leg of ${name} as a graph: one colour a round, arrows pointing at the hosts. ${shape}.`,
    calendarFile: (name: string, games: number) =>
      `${name}: ${games} games. Open the file to add them to your calendar. If games move, import a fresh one and they are updated.`,
  },
  de: {
    title: "Spielplan",
    homeFirst: "Das Heimteam steht vorn.",
    whiteFirst: "Weiß steht vorn.",
    versus: "–",
    resting: (teams) => `Spielfrei: ${teams}`,
    noGames: "Keine Spiele",
    disputed: "strittig",
    ownTime: (time) => `am ${time}`,
    venue: { home: "**zu Hause**", away: "**auswärts**" },
    colour: { home: "mit **Weiß**", away: "mit **Schwarz**" },
    against: (venue, opponent) => `${venue} gegen ${opponent}`,
    rests: "spielfrei",
    after: "Danach:",
    awaitingResult: (games) => `Noch ohne Ergebnis: ${games}. \`/report\` trägt es ein.`,
    nothingLeft: "Keine Spiele mehr offen. `/standings` zeigt die Tabelle.",
    signedUp: "Angemeldet. Der Spielplan kommt, sobald die Liga startet.",
    paused: "Diese Liga pausiert.",
    notPlaying:
      "Du bist hier in keinem Team. Mit `/join` machst du mit, und `/next team:` zeigt die Spiele jedes Teams.",
    grid: { home: "Heim", away: "Auswärts", break: "Break", rest: "Spielfrei" },
    graph: { round: "Runde", arrow: "Pfeile zeigen auf den Gastgeber" },
    gridAlt: (name, shape) =>
      `Saisonraster von ${name}: die Gegner jedes Teams je Runde, heim oder auswärts, Breaks sind markiert. ${shape}.`,
    graphAlt: (name, shape) =>
      `Der erste Durchgang von ${name} als Graph: eine Farbe je Runde, Pfeile zeigen auf die Gastgeber. ${shape}.`,
    calendarFile: (name, games) =>
      `${name}: ${games} Spiele. Öffne die Datei, um sie in deinen Kalender zu übernehmen. Nach Verlegungen importiere eine neue, dann werden sie aktualisiert.`,
  },
});
