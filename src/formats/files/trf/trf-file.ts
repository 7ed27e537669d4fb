// FIDE's tournament report file (TRF) as a Swiss that can be ranked, paired or taken over.

import { z } from "zod";
import { MAX_TEAMS_IN_DISCORD } from "../../../base/limits.js";
import { itemAt, range } from "../../../base/lists.js";
import { clip, nameKey, tidyName } from "../../../base/names.js";
import { onLine } from "../../../base/refusal.js";
import { checkedName, checkTeamCount } from "../../../league/roster/teams.js";
import type { ReportedSwiss } from "../../../league/systems/swiss/report.js";
import { MAX_SWISS_PLAYERS } from "../../../solvers/swiss/request.js";
import { drawPointsOf, winPointsOf } from "../../../standings/points.js";
import { total } from "../../../standings/record.js";
import { MAX_POINTS, swissScoringOf } from "../../../standings/scoring.js";
import { fillCards, scoreOn } from "../../../standings/swiss-card.js";
import { type Findings, noteRow } from "../report.js";
import { FIRST_ROUND_COLUMN, type PlayerLine, ROUND_WIDTH, readPlayerLine } from "./trf-lines.js";
import { refusal } from "./trf-problems.js";
import { readRounds } from "./trf-rounds.js";

/** As many as a league can have. */
const MAX_ROUNDS = MAX_TEAMS_IN_DISCORD;

/** The lines that give the points for a win, a draw and a loss, where those are not 1, ½ and 0. */
export const POINT_CODES = { win: "BBW", draw: "BBD", loss: "BBL" } as const;

/** Places, dates, arbiters, the rate of play and counts. None bears on a pairing. */
const DESCRIBING_CODE = /^(?:0[2-9]2|1[0-3]2)$/;

interface Line {
  line: number;
  code: string;
  text: string;
}

const numberUpTo = (most: number) =>
  z
    .string()
    .regex(/^\d+(\.\d+)?$/)
    .transform(Number)
    .pipe(z.number().max(most));

const SETTINGS = {
  rounds: { codes: ["XXR", "142"], example: "XXR 7", schema: numberUpTo(MAX_ROUNDS).pipe(z.int().min(1)) },
  colour: { codes: ["XXC", "152"], example: "XXC white1", schema: z.string().regex(/^(?:w|b|white1|black1)$/i) },
  absent: { codes: ["XXZ"], example: "XXZ 4 17", schema: z.string().regex(/^\d+(?: \d+)*$/) },
  win: { codes: [POINT_CODES.win], example: "BBW 3.0", schema: numberUpTo(MAX_POINTS) },
  draw: { codes: [POINT_CODES.draw], example: "BBD 1.0", schema: numberUpTo(MAX_POINTS) },
  loss: { codes: [POINT_CODES.loss], example: "BBL 0.0", schema: numberUpTo(MAX_POINTS) },
};

function readSetting<Value>(
  lines: readonly Line[],
  { codes, example, schema }: { codes: string[]; example: string; schema: z.ZodType<Value> },
) {
  return lines
    .filter(({ code }) => codes.includes(code))
    .map(({ line, text }) => {
      const value = schema.safeParse(tidyName(text.slice(3)));
      if (!value.success) throw refusal("badTrfSetting", { typed: text, example }).onLine(line);
      return { line, value: value.data };
    });
}

/** In the order of their numbers. Two players may have the same name, and then their numbers tell them apart. */
function readPlayers(lines: readonly Line[]): PlayerLine[] {
  checkTeamCount(lines.length, MAX_SWISS_PLAYERS);
  const [numbers, names] = [new Map<number, number>(), new Set<string>()];
  const readPlayer = ({ line, text }: Line): PlayerLine => {
    if (text.trimEnd().length > FIRST_ROUND_COLUMN + MAX_ROUNDS * ROUND_WIDTH)
      throw refusal("tooManyTrfRounds", { limit: MAX_ROUNDS });
    const player = readPlayerLine(text, line);
    const { number } = player;
    const first = numbers.get(number);
    if (first) throw refusal("trfNumberTwice", { number, first });
    const name = checkedName(names.has(nameKey(player.name)) ? `${player.name} (${number})` : player.name);
    numbers.set(number, line);
    names.add(nameKey(name));
    return { ...player, name };
  };
  return lines.map((line) => onLine(line.line, () => readPlayer(line))).sort((one, other) => one.number - other.number);
}

/** A score may or may not count the byes that are entered for rounds to come. */
function checkPoints(players: readonly PlayerLine[], { rounds, excused, scoring }: ReportedSwiss): void {
  const worth = { full: winPointsOf(scoring), half: drawPointsOf(scoring) };
  for (const [team, card] of fillCards(range(0, players.length - 1), rounds, scoring)) {
    const { line, points: given } = itemAt(players, team);
    const ahead = excused.flatMap(({ team: own, kind }) => (own === team && kind ? worth[kind] : []));
    const fitting = range(0, ahead.length).map((count) => scoreOn(card) + total(ahead.slice(0, count), Number));
    if (given !== undefined && !fitting.some((points) => Math.abs(points - given) < 0.051))
      throw refusal("trfPointsDiffer", { given, counted: scoreOn(card) }).onLine(line);
  }
}

/** Without a line for it, round 1 shows the colour that was drawn. */
function findFirstSide(lines: readonly Line[], players: readonly PlayerLine[]): ReportedSwiss["firstSide"] {
  const colour =
    readSetting(lines, SETTINGS.colour)[0]?.value ??
    players.map(({ cells }) => cells[0]?.colour ?? "").find((own) => /[wb]/.test(own));
  return colour && /^b/i.test(colour) ? "away" : undefined;
}

function notePassedOver(lines: readonly Line[], findings: Findings): void {
  const known = ["001", "012", ...Object.values(SETTINGS).flatMap(({ codes }) => codes)];
  for (const { line, code, text } of lines.filter(({ code }) => !known.includes(code))) {
    // A player's line that has lost its beginning.
    if (/\d\.\d(?: +\d+)? +\d+ [wb-] \S(?: |$)/.test(text.slice(0, 200))) throw refusal("badTrfLine").onLine(line);
    noteRow(findings, DESCRIBING_CODE.test(code) ? "eventDetail" : "unknownTrfLine", line);
  }
}

export function readTrf(whole: string, findings: Findings): ReportedSwiss {
  const lines = whole
    .split("\n")
    .flatMap((text, index) => (text.trim() ? [{ line: index + 1, code: text.slice(0, 3), text }] : []));
  const playerLines = lines.filter(({ code }) => code === "001");
  if (playerLines.length <= MAX_SWISS_PLAYERS) notePassedOver(lines, findings);
  const players = readPlayers(playerLines);
  const { rounds, excused } = readRounds(players);
  const [length] = readSetting(lines, SETTINGS.rounds);
  if (length && length.value < rounds.length)
    throw refusal("trfRoundsBeyond", { paired: rounds.length, rounds: length.value }).onLine(length.line);
  const absent = readSetting(lines, SETTINGS.absent).flatMap(({ line, value }) =>
    value.split(" ").map((typed) => {
      const [round, number] = [rounds.length + 1, Number(typed)];
      const team = players.findIndex((player) => player.number === number);
      if (team < 0) throw refusal("unknownTrfOpponent", { round, number }).onLine(line);
      return { round, team };
    }),
  );
  const chess = swissScoringOf("chess");
  const [win = 1, draw = 0.5, loss = 0] = [SETTINGS.win, SETTINGS.draw, SETTINGS.loss].map(
    (setting) => readSetting(lines, setting)[0]?.value,
  );
  const swiss: ReportedSwiss = {
    name: clip(tidyName(lines.find(({ code }) => code === "012")?.text.slice(3) ?? ""), 200) || undefined,
    players: players.map(({ name, rating }) => ({ name, rating })),
    rounds,
    excused: [...excused, ...absent],
    length: length?.value,
    firstSide: findFirstSide(lines, players),
    scoring: { ...chess, points: { win, draw, loss } },
  };
  checkPoints(players, swiss);
  return swiss;
}
