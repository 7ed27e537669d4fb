import { itemAt, range } from "../../src/base/lists.js";
import { plainPlan } from "../../src/schedule/canonical.js";
import type {
  BracketPicture,
  BracketSide,
  CrosstablePicture,
  GraphPicture,
  GridPicture,
  StandingsPicture,
  TimetablePicture,
} from "../../src/views/pictures/picture.js";

export const CLUBS = [
  ...["Bayern München", "Bayer Leverkusen", "Borussia Dortmund", "RB Leipzig", "VfB Stuttgart", "Eintracht Frankfurt"],
  ...["SC Freiburg", "Borussia Mönchengladbach", "VfL Wolfsburg", "1. FC Köln", "Werder Bremen", "Mainz 05"],
  ...["FC Augsburg", "Union Berlin", "TSG Hoffenheim", "FC St. Pauli", "Hamburger SV", "1. FC Heidenheim"],
];

export const AWKWARD_NAMES = [
  "Spielvereinigung der Freunde des gepflegten Rasenballsports e II",
  "Спартак Москва",
  "🏴‍☠️👩🏽‍🚀🇩🇪",
  "Ễ Đội Nguyễn Ặ Thể Công",
  "W".repeat(64),
  "Ολυμπιακός ❤️‍🔥 1️⃣",
  `Z${"\u0301\u0308\u0302".repeat(9)}a${"\u0323".repeat(9)}lgo`,
  "🦊".repeat(32),
  "FC A",
  "FC B",
  "???",
  "İstanbul Başakşehir 🏴󠁧󠁢󠁳󠁣󠁴󠁿",
];

/** The first `count` of the names, then `Team 19`, `Team 20` and so on. */
export function teamsOf(count: number, names: string[] = CLUBS): string[] {
  return range(0, count - 1).map((team) => names[team] ?? `Team ${team + 1}`);
}

const heading = { title: "Sunday League 2026/27", subtitle: "After round 12 of 34" };
const outcomeOf = (lead: number) => (lead > 0 ? "win" : lead < 0 ? "loss" : "draw");

function roundsOf(teams: string[], legs: number) {
  return plainPlan({ teamCount: teams.length, legs, returnOrder: "mirrored" }).map((games, round) => ({
    games,
    date: `${1 + ((round * 7) % 28)} ${itemAt(["Mar", "Apr", "May", "Jun", "Jul"], (round >> 2) % 5)}`,
  }));
}

export function gridOf(teams: string[], legs = 2): GridPicture {
  const legend = { home: "Home", away: "Away", break: "Break: same venue twice in a row", rest: "Rest" };
  return { kind: "grid", ...heading, teams, rounds: roundsOf(teams, legs), legend };
}

export function graphOf(teams: string[]): GraphPicture {
  const legend = { round: "Round", arrow: "Arrows point at the host" };
  return { kind: "graph", ...heading, teams, rounds: roundsOf(teams, 1), legend };
}

export function crosstableOf(teams: string[], gamesPerCell = 1): CrosstablePicture {
  const cells = teams.map((_, row) =>
    teams.map((_, column) =>
      range(1, row === column || (row * 3 + column) % 7 === 0 ? 0 : gamesPerCell).map((game) => {
        const [scored, conceded] = [(row * row + column * 7 + game) % 5, (row * 5 + column * column * game) % 3];
        return { score: `${scored}-${conceded}`, outcome: outcomeOf(scored - conceded) } as const;
      }),
    ),
  );
  const legend = { win: "Win", draw: "Draw", loss: "Loss", note: "Each row shows that team's home games." };
  return { kind: "crosstable", ...heading, teams, cells, legend };
}

export function standingsOf(teams: string[]): StandingsPicture {
  const rows = teams.map((team, index) => {
    const wins = Math.round(26 - (24 * index) / teams.length);
    const [scored, conceded] = [4 * wins - 2, 90 - 2 * wins];
    const figures = [34, wins, 5, 29 - wins, `${scored}:${conceded}`, scored - conceded, 3 * wins + 5].map(String);
    const form = range(1, 5).map((game) => {
      const outcome = outcomeOf(((index * game + game * game) % 5) - 1);
      return { outcome, letter: outcome.charAt(0).toUpperCase() } as const;
    });
    return { position: index + 1, team, figures, form, ...(index < 2 && { mark: index ? "1,2" : "1" }) };
  });
  const notes = [
    { mark: "1", text: `${teams[0]} is ahead of ${teams[1]} on the points won in the games between the two.` },
    { mark: "2", text: "3 points deducted." },
  ];
  return { kind: "standings", ...heading, columns: ["P", "W", "D", "L", "Goals", "+/-", "Pts"], rows, notes };
}

/** The first `played` times have their scores. */
export function timetableOf(teams: string[], courtCount: number, timeCount: number, played = 2): TimetablePicture {
  const courts = range(1, courtCount).map((court) => `Table ${court}`);
  const rows = range(0, timeCount - 1).map((row) => ({
    time: `${8 + Math.floor(row / 4)}:${String((row % 4) * 15).padStart(2, "0")}`,
    games: courts.map((_, court) => {
      const game = row * courtCount + court;
      const [home, away] = [itemAt(teams, (2 * game) % teams.length), itemAt(teams, (2 * game + 1) % teams.length)];
      const score = row < played ? itemAt(["3–1", "1–1 (3–4 pens)", "10–12"], game % 3) : undefined;
      return game % 7 === 5 ? undefined : { home, away, score, note: row === timeCount - 1 ? "Final" : undefined };
    }),
  }));
  return { kind: "timetable", ...heading, courts, rows };
}

/** The upper side wins each tie of the first `played` rounds. */
export function bracketOf(teams: string[], played = Number.POSITIVE_INFINITY): BracketPicture {
  let seeds = [0];
  while (seeds.length < teams.length) seeds = seeds.flatMap((seed, _, all) => [seed, 2 * all.length - 1 - seed]);
  let sides = seeds.map((seed): BracketSide | undefined =>
    seed < teams.length ? { name: itemAt(teams, seed), known: true, seed: String(seed + 1) } : undefined,
  );
  const rounds: BracketPicture["bands"][number] = [];
  while (sides.length > 1) {
    const isPlayed = rounds.length < played;
    const pairs = range(0, sides.length / 2 - 1).map((tie) => sides.slice(2 * tie, 2 * tie + 2));
    rounds.push({
      name: ["Final", "Semi-finals"][pairs.length - 1] ?? `Last ${sides.length}`,
      ties: pairs.map(([upper, lower]) => {
        if (!upper || !lower) return undefined;
        if (!isPlayed) return { sides: [upper, lower], notes: ["Game 12 · 12 Jan · 19:30", "Table 2"] };
        return {
          sides: [
            { ...upper, score: "3", won: true },
            { ...lower, score: "1" },
          ],
          notes: [],
        };
      }),
    });
    sides = pairs.map(([upper, lower], tie) =>
      isPlayed || !lower ? upper : { name: `Winner of game ${tie + 1}`, known: false },
    );
  }
  return { kind: "bracket", ...heading, bands: [rounds], champion: sides[0]?.known ? sides[0].name : undefined };
}

export function withZones(picture: StandingsPicture): StandingsPicture {
  const zones = ["up", "playoff", "playoff"] as const;
  const rows = picture.rows.map((row, index, all) => ({
    ...row,
    zone: index === all.length - 1 ? ("down" as const) : zones[index],
  }));
  return { ...picture, rows, legend: { up: "Promoted", playoff: "Play-offs", down: "Relegated" } };
}
