// A game in one piece of text: `Reds 3-1 Blues`, or `6 March 19:00 Reds v Blues`.
import { MAX_NAME_LENGTH } from "../../../base/limits.js";
import { CLOCK, DATE } from "../sheets/cells.js";

interface PairingText {
  home: string;
  away: string;
  score: string;
  date: string;
  time: string;
  /** False where only a dash joins the names, since a dash may as well join a team and its captain. */
  isCertain: boolean;
}

/** Two names, a date and a score with its sets. */
const MAX_LENGTH = 2 * MAX_NAME_LENGTH + 120;

const LEAD = new RegExp(
  `^(?:[-*•] )?(?:(?<date>${DATE})(?:[,:]| [-–|])? )?(?:(?:at |um )?(?<time>${CLOCK}|[0-2]?\\d\\.[0-5]\\d)(?:[,:]| [-–|])? )?`,
  "iu",
);
const TALLY = "[\\d½]{1,3}(?:[.,]5)?";
const NOTE = "(?: (?:\\([^()]*\\)|ot|so|aet|pens?|n\\.? ?[vpe]\\.?|w/o|/ \\d+[-:]\\d+))*";
const CALLED_OFF = "p ?- ?p|postponed|cancell?ed|abgesagt|verlegt|ausgefallen";
const SCORE = `(?<score>${TALLY} ?[-:–] ?${TALLY}${NOTE}|${CALLED_OFF}|-:-)`;
const VERSUS = "(?:vs?\\.?|versus|gegen)";

/** The first form that fits is used. Names may end in numbers, so a score without spaces is looked for first. */
const FORMS = [
  `(?<home>.+?) ${VERSUS} (?<away>.+?)(?:[,:]| [-–])? \\(?${SCORE}\\)?`,
  `(?<home>.+?) [-–—:] (?<away>.+?)[,:]? \\(?${SCORE}\\)?`,
  `(?<home>.+?) (?<score>${TALLY}[-:–]${TALLY}${NOTE}|${CALLED_OFF}) (?<away>.+)`,
  `(?<home>.+?) ${SCORE} (?<away>.+)`,
  `(?<home>.+?) ${VERSUS} (?<away>.+)`,
  `(?<away>.+?) @ (?<home>.+)`,
  `(?<home>\\D+) (?<own>${TALLY})(?:,| [-–])? (?<away>\\p{L}\\D+) (?<other>${TALLY})`,
  "(?<home>.+?) (?<dash>[-–—:]) (?<away>.+)",
].map((form) => new RegExp(`^${form}$`, "iu"));

export function splitPairing(text: string): PairingText | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const lead = LEAD.exec(text);
  const rest = text.slice(lead?.[0].length);
  const { date = "", time = "" } = lead?.groups ?? {};
  for (const form of FORMS) {
    const { home, away, own, other, dash, score = own ? `${own}:${other}` : "" } = form.exec(rest)?.groups ?? {};
    if (home && away) return { home, away, score, date, time, isCertain: !dash };
  }
  return undefined;
}

/** Whether these are games rather than names with a dash in them. Headings and notes may stand in between. */
export function arePairings(texts: readonly string[]): boolean {
  const pairings = texts.flatMap((text) => splitPairing(text) ?? []);
  if (pairings.length === 0 || 3 * pairings.length < texts.length) return false;
  const certain = pairings.filter(({ isCertain, date }) => isCertain || date).length;
  const hosts = new Set(pairings.map(({ home }) => home));
  return certain >= Math.min(2, texts.length / 2) || pairings.some(({ away }) => hosts.has(away));
}
