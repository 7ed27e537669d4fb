import type { Sides } from "../../../league/listing/listed-game.js";
import { SETS } from "../../../league/results/game-text.js";
import { CLOCK, DATE, holdsFigures, isScore } from "../sheets/cells.js";
import { ROUND, SCORE_NOTE, statusNamed } from "../sheets/words.js";

export interface PairingText extends Sides {
  score: string;
  status: string;
  round: string;
  date: string;
  time: string;
  venue: string;
  /** False where only a dash joins the names, since a dash may as well join a team and its captain. */
  isCertain: boolean;
}

/** `cuts` are the ways in which the text may part into two names. */
export type Parts = Omit<PairingText, keyof Sides> & { cuts: (Sides & { isSpaced: boolean })[] };

const LEAD = new RegExp(
  `^(?:[-*•▪·–>\\p{Extended_Pictographic}]\\ufe0f? )?(?:(?<round>${ROUND})(?:[,:.]| [-–|])? )?(?:(?<date>${DATE})(?:[,:]| [-–|])? )?(?:(?:at |um )?(?<time>${CLOCK}|[0-2]?\\d\\.[0-5]\\d)(?:[,:]| [-–|])? )?`,
  "iu",
);
const LATE_DATE = new RegExp(
  `,? (?:on |am |[-–] |\\()?(?!\\d/\\d$)(?<date>${DATE})(?:,? (?:at |um )?(?<time>${CLOCK}))?\\)?$`,
  "iu",
);
/** As calendars mark an event: `CANCELLED: ` or `[Postponed] `. */
const FLAG = /^[[(]?(\p{L}{5,12})[\]):] /u;
const VENUE = / @ (.+)$/;
const LAST_BRACKET = / [([]([^()[\]]+)[)\]]$/;
const TALLY = "[\\d½]{1,3}(?:[.,]5)?";
const NOTE = "(?: (?:\\([^()]*\\)|ot|so|a\\.?e\\.?t\\.?|pens?\\.?|n\\.? ?[vpe]\\.?|w/o|/ \\d+[-:]\\d+))*";
const CALLED_OFF = "p ?- ?p|ppd|abd|postponed|abandoned|cancell?ed|abgesagt|verlegt|ausgefallen";
const SCORE = `(?<score>${SETS}|(?:${TALLY} ?[-:–] ?${TALLY}|\\d/\\d)${NOTE}|${CALLED_OFF}|-:-)`;
const VERSUS = "(?:vs?\\.?|versus|gegen)";
const JOINT = / ?[-–—:/] ?| x | at /g;

/** The first form that fits is used. Names may end in numbers, so a score without spaces is looked for first. */
const FORMS = [
  `(?<home>.+?) ${VERSUS} (?<away>.+?)(?:[,:]| [-–])? \\(?${SCORE}\\)?`,
  `(?<both>.+? [-–—:] .+?)[,:]? \\(?${SCORE}\\)?`,
  `(?<home>.+?) (?<score>${SETS}|${TALLY}[-:–]${TALLY}${NOTE}|${CALLED_OFF}) (?<away>.+)`,
  `(?<home>.+?) ${SCORE} (?<away>.+)`,
  `(?<home>.+?) ${VERSUS} (?<away>.+)`,
  `(?<away>.+?) @ (?<home>.+)`,
  `(?<both>.+?[-–—].+?)[,:]? ${SCORE}`,
].map((form) => new RegExp(`^${form}$`, "iu"));

const SCORES_AFTER_NAMES = new RegExp(
  `^(?<home>\\D+) (?<own>${TALLY})(?:,| [-–])? (?<away>\\p{L}\\D+) (?<other>${TALLY})$`,
  "iu",
);

const canBeName = (text: string): boolean => !/^$|^[,;]|[,;]$/.test(text) && !holdsFigures(text);

/** `Reds at Blues` names the host last, and is as doubtful as a dash without spaces. */
function listCuts(both: string): Parts["cuts"] {
  return [...both.matchAll(JOINT)].flatMap(({ 0: joint, index }) => {
    const [one, other] = [both.slice(0, index), both.slice(index + joint.length)];
    const isSpaced = joint.length === 3;
    if (!isSpaced && ![one, other].every((name) => /\p{L}/u.test(name))) return [];
    return [joint === " at " ? { home: other, away: one, isSpaced } : { home: one, away: other, isSpaced }];
  });
}

export const hasLead = (text: string): boolean => /\d/.test(LEAD.exec(text)?.[0] ?? "");

/** `areNumbersNames` reads `Reds 2 - Blues 1` as a game of two numbered teams. */
export function splitText(text: string, areNumbersNames: boolean): Parts {
  let game = text.replace(/^(\*\*|__)(.+)\1$/, "$2");
  const takeOff = (pattern: RegExp): RegExpExecArray | undefined => {
    const found = pattern.exec(game) ?? undefined;
    if (found?.[0]) game = game.slice(0, found.index) + game.slice(found.index + found[0].length);
    return found;
  };
  const flag = statusNamed(FLAG.exec(game)?.[1] ?? "") ? takeOff(FLAG)?.[1] : undefined;
  const lead = takeOff(LEAD)?.groups;
  const venue = (/ (?:vs?\.?|-|\d+[-:]\d+) .* @ /.test(game) && takeOff(VENUE)?.[1]) || "";
  const late = lead?.date ? undefined : takeOff(LATE_DATE)?.groups;
  const [round = "", date = "", time = ""] = [lead?.round, lead?.date ?? late?.date, lead?.time ?? late?.time];
  // A bracket at the end may hold the half-time score or a status. Any other is left to the name.
  const [bracket = "", inside = ""] = LAST_BRACKET.exec(game) ?? [];
  const isDetail = (isScore(inside) && /\d ?[-:–] ?\d.* [([]/.test(game)) || SCORE_NOTE.test(inside);
  const status = statusNamed(inside) ? inside : "";
  const rest = isDetail || status ? game.slice(0, -bracket.length) : game;
  const form = [...FORMS, ...(areNumbersNames ? [] : [SCORES_AFTER_NAMES])].find((one) => one.test(rest));
  const found: Record<string, string | undefined> = form?.exec(rest)?.groups ?? { both: rest };
  const { home = "", away = "", both, own, other, score = own ? `${own}:${other}` : "" } = found;
  const cuts = (both ? listCuts(both) : [{ home, away, isSpaced: true }]).filter(
    (cut) => canBeName(cut.home) && canBeName(cut.away),
  );
  return {
    cuts,
    score: score && isDetail ? `${score} (${inside})` : score,
    status: flag ?? status,
    round,
    date,
    time,
    venue,
    isCertain: !both || !!score,
  };
}
