// Writes FIDE's tournament report file (TRF), from which other programs can check or continue a Swiss.

import { range } from "../../base/lists.js";
import { plainName } from "../../base/names.js";
import { type ReportedSwiss, resultsOfReport } from "../../league/systems/swiss/report.js";
import { drawPointsOf, winPointsOf } from "../../standings/points.js";
import { PRESETS } from "../../standings/scoring.js";
import { type Bye, type CardEntry, fillCards, scoreOn } from "../../standings/swiss-card.js";
import { tableOf } from "../../standings/table.js";
import { POINT_CODES } from "../files/trf/trf-file.js";
import { COLUMNS } from "../files/trf/trf-lines.js";

const BYE_CODES: Record<Bye["kind"], string> = { pairing: "U", full: "F", half: "H" };
const RESULT_CODES = { played: { win: "1", draw: "=", loss: "0" }, forfeit: { win: "+", draw: "-", loss: "-" } };

const writeBye = (kind: Bye["kind"] | undefined): string => `0000 - ${kind ? BYE_CODES[kind] : "Z"}`;

function writeEntry(entry: CardEntry): string {
  if (!("opponent" in entry)) return writeBye(entry.kind === "bye" ? entry.bye : undefined);
  const result = entry.kind === "open" ? " " : RESULT_CODES[entry.kind][entry.outcome];
  return `${String(entry.opponent + 1).padStart(4)} ${entry.side === "home" ? "w" : "b"} ${result}`;
}

/** A name is cut to its columns, and keeps to the left of them. */
function writeFields(fields: Record<keyof typeof COLUMNS, string>): string {
  const letters = [..."001".padEnd(COLUMNS.rank[1])];
  for (const [field, [from, to]] of Object.entries(COLUMNS)) {
    const own = [...fields[field as keyof typeof COLUMNS]].slice(0, to - from);
    letters.splice(field === "name" ? from : to - own.length, own.length, ...own);
  }
  return letters.join("");
}

/** The file knows only wins, draws and losses, so narrow ones count as plain. */
export function writeTrf(reported: ReportedSwiss): string {
  const { name = "", players, rounds, excused, length, firstSide, scoring } = reported;
  const points = { win: winPointsOf(scoring), draw: drawPointsOf(scoring), loss: Math.max(0, scoring.points.loss) };
  const worthOf = (entry: CardEntry): number =>
    entry.outcome && (entry.kind !== "forfeit" || entry.outcome === "win") ? points[entry.outcome] : 0;
  const ranks = new Map(tableOf(resultsOfReport(reported)).map(({ team }, index) => [team, index + 1]));
  const playerLines = [...fillCards([...players.keys()], rounds, scoring)].map(([team, card]) => {
    const ahead = excused.filter((entry) => entry.team === team);
    const cellsAhead = range(rounds.length + 1, Math.max(0, ...ahead.map(({ round }) => round))).map((round) => {
      const entry = ahead.find((own) => own.round === round);
      return entry ? writeBye(entry.kind) : "".padEnd(8);
    });
    const score = scoreOn(card.map((entry) => ({ ...entry, points: worthOf(entry) })));
    const fields = writeFields({
      number: String(team + 1),
      name: plainName(players[team]?.name ?? ""),
      rating: String(Math.round(players[team]?.rating ?? 0) || ""),
      points: score < 100 ? score.toFixed(1) : "",
      rank: String(ranks.get(team)),
    });
    return [fields, ...card.map(writeEntry), ...cellsAhead].join("  ");
  });
  const outcomes = (["win", "draw", "loss"] as const).filter(
    (outcome) => points[outcome] !== PRESETS.chess.points[outcome],
  );
  const lines = [
    `012 ${plainName(name)}`,
    `062 ${players.length}`,
    ...(length ? [`XXR ${length}`] : []),
    `XXC ${firstSide ? "black1" : "white1"}`,
    ...outcomes.map((outcome) => `${POINT_CODES[outcome]} ${points[outcome].toFixed(1).padStart(4)}`),
    ...playerLines,
  ];
  return lines.map((line) => `${line}\r\n`).join("");
}
