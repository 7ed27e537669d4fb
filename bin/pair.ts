// `matchday pair`: the next round of a Swiss, from its report file.

import { Failure } from "../src/base/failure.js";
import type { Language } from "../src/base/language.js";
import { refusal } from "../src/formats/files/trf/trf-problems.js";
import { writeTrf } from "../src/formats/out/trf.js";
import { type ReportedSwiss, stateOfReport, withNextRound } from "../src/league/systems/swiss/report.js";
import { requestOf } from "../src/league/systems/swiss/state.js";
import { pairRound } from "../src/solvers/swiss/pair-round.js";
import { pairingJson, pairingText } from "../src/views/terminal/pairing.js";
import { textIn } from "../src/views/text/index.js";
import { EXIT, useLanguage } from "./exit.js";
import { print, readInput } from "./io.js";

interface Flags {
  format: "text" | "json" | "trf";
  language?: Language;
}

function requireRoundToPair({ rounds, length }: ReportedSwiss): void {
  for (const [index, { games }] of rounds.entries()) {
    const open = games.find(({ verdict }) => !verdict);
    if (open) throw refusal("trfGameOpen", { round: index + 1 }).onLine(open.line ?? 0);
  }
  if (rounds.length === length) throw refusal("trfIsOver", { rounds: length });
}

/** Nobody else waits for this program, so it pairs on the main thread. */
export async function pair(file: string, flags: Flags): Promise<void> {
  const text = textIn(useLanguage(flags.language));
  const content = await readInput(file);
  if (content.kind !== "swiss") throw refusal("trfNeeded");
  const reported = content.swiss;
  requireRoundToPair(reported);
  if (!reported.length) console.error(text.swiss.lengthUnknown);
  const pairing = pairRound(requestOf(stateOfReport(reported)));
  if (!pairing) throw new Failure(text.swiss.noPairing(reported.rounds.length + 1), EXIT.impossible);
  const paired = withNextRound(reported, pairing);
  const writers = { text: pairingText, json: pairingJson, trf: writeTrf };
  return print([writers[flags.format](paired, text)]);
}
