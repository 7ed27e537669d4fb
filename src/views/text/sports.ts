// A sport's own words. `src/standings/sports.ts` says which of them a sport uses.
import { type Language, translations } from "../../base/language.js";
import type { Scoring, Tiebreak } from "../../standings/scoring.js";
import { type CourtKind, SPORTS, type Sport, setsToWin, type Unit, unitOf } from "../../standings/sports.js";
import { counted } from "../describe/numbers.js";

export interface SportWords {
  /** "9 players", "1 team". */
  entrants(count: number): string;
  /** The heading over the names. */
  entrant: string;
  /** "Table 2". A name that is no number stays as it is. */
  court(name: string): string;
  /** "3 tables". */
  courts(count: number): string;
  sides: { home: string; away: string };
  /** A sentence that says who is named first in a game. */
  firstNamed: string;
  /** The plainest score with a winner, as it is typed, and the sport's longer notation if it has one. */
  scoreExamples: string[];
  /** Scores that give a close game its winner. */
  winnerExamples: string[];
  /** What the score counts, as the heading of its column. */
  unit: string;
  tiebreaks: Record<Tiebreak, string>;
}

type Noun = [one: string, many: string];
type UnitWords = Record<"heading" | "difference" | "scored" | "conceded" | "away" | "ratio", string>;

function unit(
  heading: string,
  difference: string,
  scored: string,
  conceded: string,
  away: string,
  ratio: string,
): UnitWords {
  return { heading, difference, scored, conceded, away, ratio };
}

const vocabulary = translations<{
  entrants: Record<Sport["entrant"], Noun>;
  courts: Record<CourtKind, Noun>;
  sides: Record<Sport["sides"], { home: string; away: string; firstNamed: string }>;
  units: Record<Unit, UnitWords>;
  tiebreaks(unit: UnitWords, hasGames: boolean): Record<Tiebreak, string>;
  /** Rewrites an example from English notation. */
  notation(example: string): string;
}>({
  en: {
    entrants: { team: ["team", "teams"], player: ["player", "players"] },
    courts: {
      pitch: ["pitch", "pitches"],
      table: ["table", "tables"],
      board: ["board", "boards"],
      court: ["court", "courts"],
      rink: ["rink", "rinks"],
    },
    sides: {
      "home-away": { home: "Home", away: "Away", firstNamed: "The home team is named first." },
      "white-black": { home: "White", away: "Black", firstNamed: "White is named first." },
      "first-second": { home: "First", away: "Second", firstNamed: "Scores read in the order of the names." },
    },
    units: {
      goals: unit("Goals", "goal difference", "goals scored", "goals conceded", "away goals", "goal ratio"),
      sets: unit("Sets", "set difference", "sets won", "sets lost", "sets won away", "set ratio"),
      games: unit("Games", "game difference", "games won", "games lost", "games won away", "game ratio"),
      maps: unit("Maps", "map difference", "maps won", "maps lost", "maps won away", "map ratio"),
      // The table has its own points, so these go by another name.
      points: unit("Score", "score difference", "total score", "score against", "score in away games", "score ratio"),
    },
    tiebreaks: ({ difference, scored, conceded, away, ratio }, hasGames) => ({
      points: "points",
      "goal-difference": difference,
      "goals-for": scored,
      "away-goals": away,
      "goal-ratio": ratio,
      "goals-against": conceded,
      forfeits: "fewest forfeits",
      "rally-difference": hasGames ? "game difference" : "difference in rallies",
      "rally-ratio": hasGames ? "game ratio" : "ratio of rallies",
      wins: "number of wins",
      "regulation-wins": "wins in regulation",
      "sonneborn-berger": "Sonneborn-Berger",
      buchholz: "Buchholz",
      "buchholz-cut-1": "Buchholz cut 1",
      "h2h-points": "head-to-head points",
      "h2h-goal-difference": `head-to-head ${difference}`,
      "h2h-goals-for": `head-to-head ${scored}`,
      "h2h-goal-ratio": `head-to-head ${ratio}`,
      "h2h-rally-ratio": "head-to-head ratio of rallies",
    }),
    notation: (example) => example,
  },
  de: {
    entrants: { team: ["Team", "Teams"], player: ["Spieler", "Spieler"] },
    courts: {
      pitch: ["Platz", "Plätze"],
      table: ["Tisch", "Tische"],
      board: ["Brett", "Bretter"],
      court: ["Feld", "Felder"],
      rink: ["Eisfläche", "Eisflächen"],
    },
    sides: {
      "home-away": { home: "Heim", away: "Auswärts", firstNamed: "Das Heimteam steht vorn." },
      "white-black": { home: "Weiß", away: "Schwarz", firstNamed: "Weiß steht vorn." },
      "first-second": {
        home: "Zuerst genannt",
        away: "Danach genannt",
        firstNamed: "Ergebnisse folgen der Reihenfolge der Namen.",
      },
    },
    units: {
      goals: unit("Tore", "Tordifferenz", "erzielte Tore", "Gegentore", "Auswärtstore", "Torverhältnis"),
      sets: unit(
        "Sätze",
        "Satzdifferenz",
        "gewonnene Sätze",
        "verlorene Sätze",
        "auswärts gewonnene Sätze",
        "Satzverhältnis",
      ),
      games: unit(
        "Spiele",
        "Spieldifferenz",
        "gewonnene Spiele",
        "verlorene Spiele",
        "auswärts gewonnene Spiele",
        "Spielverhältnis",
      ),
      maps: unit(
        "Maps",
        "Map-Differenz",
        "gewonnene Maps",
        "verlorene Maps",
        "auswärts gewonnene Maps",
        "Map-Verhältnis",
      ),
      points: unit(
        "Bilanz",
        "Spielpunktdifferenz",
        "erzielte Spielpunkte",
        "kassierte Spielpunkte",
        "Spielpunkte auswärts",
        "Spielpunktverhältnis",
      ),
    },
    tiebreaks: ({ difference, scored, conceded, away, ratio }, hasGames) => ({
      points: "Punkte",
      "goal-difference": difference,
      "goals-for": scored,
      "away-goals": away,
      "goal-ratio": ratio,
      "goals-against": conceded,
      forfeits: "Zahl der kampflosen Niederlagen",
      "rally-difference": hasGames ? "Spieldifferenz" : "Balldifferenz",
      "rally-ratio": hasGames ? "Spielverhältnis" : "Ballverhältnis",
      wins: "Zahl der Siege",
      "regulation-wins": "Siege in regulärer Spielzeit",
      "sonneborn-berger": "Sonneborn-Berger",
      buchholz: "Buchholz",
      "buchholz-cut-1": "Buchholz mit Streichwert",
      "h2h-points": "Punkte im direkten Vergleich",
      "h2h-goal-difference": `${difference} im direkten Vergleich`,
      "h2h-goals-for": `${scored} im direkten Vergleich`,
      "h2h-goal-ratio": `${ratio} im direkten Vergleich`,
      "h2h-rally-ratio": "Ballverhältnis im direkten Vergleich",
    }),
    notation: (example) =>
      example.replaceAll("-", ":").replace("OT", "n.V.").replace("SO", "n.P.").replace("pens", "i.E."),
  },
});

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A sport's examples fit its usual length of series. Any other length gets its own, and so does a total. */
function examplesFor({ preset, bestOf, total }: Scoring): Sport["examples"] {
  const { examples, scoring } = SPORTS[preset];
  if (total) return { score: `${setsToWin(total)}-${total - setsToWin(total)}` };
  if (!bestOf || bestOf === scoring.bestOf) return examples;
  const half = bestOf / 2;
  return {
    score: `${setsToWin(bestOf)}-${bestOf > 2 ? 1 : 0}`,
    level: Number.isInteger(half) ? `${half}-${half} (1-0 tb)` : undefined,
  };
}

export function sportWords(scoring: Scoring, language: Language): SportWords {
  const sport = SPORTS[scoring.preset];
  const words = vocabulary[language];
  const [entrant, court] = [words.entrants[sport.entrant], words.courts[sport.court]];
  const { firstNamed, ...sides } = words.sides[sport.sides];
  const unitWords = words.units[unitOf(scoring)];
  const { score, detailed, level } = examplesFor(scoring);
  const written = (...examples: (string | undefined)[]): string[] =>
    examples.flatMap((example) => (example ? [words.notation(example)] : []));
  const draw =
    sport.notations.includes("halves") && scoring.points.draw !== null && !scoring.bestOf ? "½-½" : undefined;
  return {
    entrants: (count) => counted(count, ...entrant),
    entrant: capitalise(entrant[0]),
    court: (name) => (/^\d+$/.test(name) ? `${capitalise(court[0])} ${name}` : name),
    courts: (count) => counted(count, ...court),
    sides,
    firstNamed,
    scoreExamples: written(score, detailed, draw),
    winnerExamples: written(sport.suddenDeath ? (detailed ?? score) : score, level),
    unit: unitWords.heading,
    tiebreaks: words.tiebreaks(unitWords, !!sport.hasGames),
  };
}
