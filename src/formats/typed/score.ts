import { nameKey } from "../../base/names.js";
import type { Scoring } from "../../standings/scoring.js";
import { forfeitBy, MAX_SCORE, MAX_SETS, type Score, type Verdict, verdictOf } from "../../standings/verdict.js";
import { refusal } from "../problems.js";

const MAX_LENGTH = 120;
const WORDS: [RegExp, Verdict][] = [
  [/^(w|win|won|i won|we won|sieg|gewonnen|w-l)$/, { outcome: "home" }],
  [/^(l|loss|lose|lost|i lost|we lost|niederlage|verloren|l-w)$/, { outcome: "away" }],
  [/^(d|draw|drawn|tie|tied|remis|unentschieden|d-d)$/, { outcome: "draw" }],
];
/** As chess tables write forfeits, and as Matchday's own CSV does. */
const FORFEITS = new Map([
  ["+--", forfeitBy("away")],
  ["--+", forfeitBy("home")],
  ["---", forfeitBy("both")],
]);
const NUMBER = String.raw`\d{1,6}(?:\.[05]0?)?`;
const PAIR = new RegExp(`^(${NUMBER})-(${NUMBER})$`);

/** One spelling for halves, dashes and the spaces around them. */
function plain(typed: string): string {
  return nameKey(typed.slice(0, 2 * MAX_LENGTH))
    .replace(/(\d*) ?(?:½|(?<!\d)1\/2(?!\d))/g, (_, whole: string) => `${whole || 0}.5`)
    .replace(/(\d),([05])(?= ?[-:–]| ?$)(?<!\d[-:–]\d+,\d(?= ?[-:–]))/g, "$1.$2")
    .replace(/ ?(?:[-:‐-―−]| to | zu ) ?/g, "-");
}

function pairsIn(text: string, typed: string): Score[] {
  return text
    .split(/[ ,;/]+/)
    .filter(Boolean)
    .map((token) => {
      const [, own, other] = PAIR.exec(token) ?? [];
      const score: Score = [Number(own), Number(other)];
      if (!score.every((tally) => tally <= MAX_SCORE)) throw refusal("badScore", { typed });
      return score;
    });
}

function fromSets(sets: Score[], typed: string): Verdict {
  if (sets.length > MAX_SETS) throw refusal("badScore", { typed });
  const level = sets.find(([own, other]) => own === other);
  if (level) throw refusal("impossibleSet", { set: level.join("-") });
  const won = sets.filter(([own, other]) => own > other).length;
  return { ...verdictOf([won, sets.length - won]), sets };
}

/** The side that was typed first stands as home. */
export function readScore(typed: string): Verdict {
  const text = plain(typed);
  const word = WORDS.find(([pattern]) => pattern.test(text))?.[1] ?? FORFEITS.get(text);
  if (word) return word;
  if (/(^|-)-\d/.test(text)) throw refusal("negativeScore", { typed });
  const [, lead = "", bracketed] = /^([^()]*)(?:\(([^()]*)\))?$/.exec(text) ?? [];
  const pairs = text.length > MAX_LENGTH ? [] : pairsIn(lead, typed);
  const [score] = pairs;
  if (!score) throw refusal("badScore", { typed });
  if (pairs.length > 1) return fromSets(pairs, typed);
  const details = pairsIn(bracketed ?? "", typed);
  const isHalfTime = details.every(([own, other]) => own <= score[0] && other <= score[1]);
  if (isHalfTime) return verdictOf(score);
  const verdict = fromSets(details, typed);
  if (verdict.score?.join() !== score.join()) throw refusal("setsDisagree", { typed });
  return verdict;
}

/** A game goes to 11 (in old rules to 21), and beyond that until one side is two ahead. */
function isTableTennisGame(set: Score): boolean {
  const [high, lead] = [Math.max(...set), Math.abs(set[0] - set[1])];
  return high === 11 || high === 21 ? lead >= 2 : high > 11 && lead === 2;
}

/** As `readScore`, and possible in this sport. */
export function readScoreFor({ preset }: Scoring, typed: string): Verdict {
  const verdict = readScore(typed);
  const { score, sets, outcome, forfeit } = verdict;
  if (forfeit) throw refusal("badScore", { typed });
  if (sets && (preset === "football" || preset === "chess")) throw refusal("setsNotUsed");
  if (preset === "chess") {
    if (score && (!Number.isInteger(score[0] + score[1]) || score[0] + score[1] === 0))
      throw refusal("fractionalScore", { typed });
    return score ? verdict : verdictOf(outcome === "draw" ? [0.5, 0.5] : outcome === "home" ? [1, 0] : [0, 1]);
  }
  if (![score ?? [], ...(sets ?? [])].flat().every(Number.isInteger)) throw refusal("fractionalScore", { typed });
  const impossible = preset === "table-tennis" ? sets?.find((set) => !isTableTennisGame(set)) : undefined;
  if (impossible) throw refusal("impossibleSet", { set: impossible.join("-") });
  return verdict;
}
