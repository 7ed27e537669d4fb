// A score that names one side of its game, or both: `Owls 2-1`, `2:1 für Owls`, `Owls 2 Foxes 1`.

import { range } from "../../../base/lists.js";
import { nameKey, wordsOf } from "../../../base/names.js";
import { isSame } from "../../../base/objects.js";
import { attempt, Refusal } from "../../../base/refusal.js";
import { namesOf, sideOf } from "../../../league/model/fixtures.js";
import type { Match } from "../../../league/model/game.js";
import type { Season } from "../../../league/model/season.js";
import { scoringOfGame } from "../../../league/results/demands.js";
import { teamsFitting } from "../../../league/roster/teams.js";
import type { GameDemands } from "../../../standings/possible.js";
import { forfeitBy, otherSide, type Side, seenFrom, type Verdict, winnerOf } from "../../../standings/verdict.js";
import { readKeyword } from "../keywords.js";
import { readScore, readScoreFor } from "./score.js";
import { partsOf, plainScore, RETIRED } from "./score-parts.js";
import { refusal } from "./score-problems.js";

/** Two long names, and a score with its sets. */
const MAX_WORDS = 30;
/** Fewer letters are the start of a name only by chance. */
const MIN_PART_OF_NAME = 3;

const AGAINST = "(?:vs?\\.?|against|gegen)";
const BEAT = "(?:beats?|defeated|def\\.?|d\\.|schlägt|schlagen|besiegt)";
const JOINING_WORD = new RegExp(`^(?:${AGAINST}|${BEAT}|to|for|für|fuer|and|und|no|show|nicht|angetreten)$`);

/**
 * Sentences with `@` for each name, and what they say of the first name. `own` has its number first, `other` has it
 * second, and `winner` and `loser` hold in whichever order the numbers stand.
 */
type Role = "own" | "other" | "winner" | "loser";
const SENTENCES: [string, Role][] = [
  [`@ ${BEAT} @(.*)`, "winner"],
  [`(?:(?:i|we|wir) )?${BEAT} @(.*)`, "loser"],
  [`@ (?:(?:${AGAINST}|[-–—:]|and|und) )?@:? (.+)`, "own"],
  [`@ ([^@]+?)(?: (?:${AGAINST}|to))? @([^@]*)`, "own"],
  [`([^@]+) @ (?:${AGAINST}|[-–—]) @`, "own"],
  ["@:? ([^@]+)", "own"],
  [`([^@]+) ${AGAINST} @([^@]*)`, "other"],
  ["((?:(?:i|we) )?lost[^@]*) to @([^@]*)", "other"],
  // "2-1 Owls" and "1-2 Owls" both say that the Owls won.
  ["([^@]+?)(?: (?:to|for|für|fuer))? @([^@]*)", "winner"],
];
const PATTERNS = SENTENCES.map(([sentence, role]) => ({ pattern: new RegExp(`^${sentence}$`), role }));
/** Sentences that name who gave up: the second name, or the only one. The sets after that name have its games first. */
const RETIREMENTS = (
  [
    [`@ ${BEAT} @ ([^@]+) ${RETIRED}\\.?`, "won"],
    [`@ ([^@]+) @ ${RETIRED}\\.?`, "won"],
    [`([^@]+) (?:@ ${RETIRED}\\.?|${RETIRED}\\.? @)`, "opponent won"],
    [`@ ${RETIRED}\\.? (?:at |bei )?([^@]+)`, "lost"],
  ] as const
).map(([sentence, outcome]) => ({ pattern: new RegExp(`^${sentence}$`), outcome }));
const NUMBER_EACH = /^@:? ([\d½.]+)(?:,| [-–:])? @:? ([\d½.]+)(?![^ ])/;

/** Words that name a team: a side, or else one that is not in this game. */
interface Naming {
  from: number;
  to: number;
  side?: Side;
  isExact: boolean;
}

/** Without the marks of a printed line, a full stop, or the colon or comma after a name. */
const splitWords = (typed: string): string[] =>
  nameKey(typed)
    .replace(/^(?:🏠|▸) ?|\*\*|`|(?<=[^.]{4})[.!]{1,3}$/gu, "")
    .replace(new RegExp(`\\(([^()\\d]+ ${RETIRED}\\.?)\\)`), "$1")
    .replace(/(?<=\p{L})[:,](?= |\d)/gu, " ")
    .split(/ +/);

const isScoreWord = (word: string): boolean =>
  !/\p{L}/u.test(word) ||
  JOINING_WORD.test(word) ||
  !(attempt(() => partsOf(plainScore(word.replace(/[()]/g, "")), word)) instanceof Refusal);

/** `won` is not short for Wonderers, and `Adorf 2-1` not for Adorf 21. */
function mayBePartOfName(words: string[]): boolean {
  const [text, last] = [words.join(" "), words.at(-1) ?? ""];
  if (/\d[-–:/]\d|^[^\p{L}\d]+ | [^\p{L}\d]+$/u.test(text) || words.every(isScoreWord)) return false;
  return wordsOf(text).join("").length >= MIN_PART_OF_NAME && !(/^\p{L}{2,}$/u.test(last) && isScoreWord(last));
}

function findNamings({ teams }: Season, match: Match, words: string[]): Naming[] {
  const names = new Set(teams.map(({ name }) => splitWords(name).join(" ")));
  const namings: Naming[] = [];
  for (const from of words.keys()) {
    let mayGoOn = true;
    for (const to of range(from + 1, words.length)) {
      const text = words.slice(from, to).join(" ");
      const isExact = names.has(text) || /^<@\S+>$/.test(text);
      if (!isExact && !(mayGoOn && mayBePartOfName(words.slice(from, to)))) continue;
      const fitting = teamsFitting(teams, text);
      const [side, otherFit] = fitting.flatMap(({ id }) => sideOf(match, id) ?? []);
      mayGoOn = fitting.length > 0;
      if (mayGoOn && !otherFit) namings.push({ from, to, side, isExact });
    }
  }
  return namings;
}

/** The verdict with the first name as home, if the sentence is one of the known. */
function readSentence(season: Season, match: Match, sentence: string, demands: GameDemands): Verdict | undefined {
  const text = sentence.replace(NUMBER_EACH, "@ $1-$2 @");
  for (const { pattern, outcome } of RETIREMENTS) {
    const [, sets] = pattern.exec(text) ?? [];
    if (!sets) continue;
    const verdict = readScoreFor(
      scoringOfGame(season, match),
      `${outcome === "lost" ? "lost" : "won"} ${sets} ret.`,
      demands,
    );
    return outcome === "opponent won" ? seenFrom("away", verdict) : verdict;
  }
  const found = PATTERNS.find(({ pattern }) => pattern.test(text));
  if (!found) return undefined;
  const { pattern, role } = found;
  const score =
    pattern
      .exec(text)
      ?.slice(1)
      .join("")
      .replace(/^[ ,]+|[ ,]+$/g, "") || "won";
  const keyword = readKeyword(score);
  // In "forfeit Owls", the Owls may have given the game or got it.
  if (keyword) return /^@:? [^@]+$/.test(text) && /concede|no-show/.test(keyword) ? forfeitBy("home") : undefined;
  const verdict = readScoreFor(scoringOfGame(season, match), score, demands);
  if (role === "own") return verdict;
  if (role === "other") return seenFrom("away", verdict);
  // "lost 1-2 Owls" and "won 2-1 Owls" may be said of the writer or of the Owls.
  const mayBeOfWriter =
    /lost|los[es]|verl[io]|niederlage|(?:^|^i |^we |^wir .*)(?:won|gewonnen)\b/.test(score) && score !== "won";
  if (mayBeOfWriter) return undefined;
  const winner = winnerOf(verdict);
  if (!winner) return role === "winner" && !text.startsWith("@") ? verdict : undefined;
  return seenFrom(role === "winner" ? winner : otherSide(winner), verdict);
}

/** One name or two, with full names before parts of names. */
function listChoices(namings: Naming[]): Naming[][][] {
  const pairs = namings.flatMap((one) =>
    namings.filter(({ from, side }) => from >= one.to && side !== one.side).map((other) => [one, other]),
  );
  const choices = [...namings.map((naming) => [naming]), ...pairs];
  return [0, 1, 2].map((count) =>
    choices.filter((choice) => choice.filter(({ isExact }) => !isExact).length === count),
  );
}

/** The home-first verdict, or nothing if the text names nobody. */
export function readNamedScore(season: Season, match: Match, typed: string, demands: GameDemands): Verdict | undefined {
  const plain = attempt(() => readScore(typed));
  if (!(plain instanceof Refusal) || readKeyword(typed)) return undefined;
  const words = splitWords(typed);
  if (words.length > MAX_WORDS) return undefined;
  const namings = findNamings(season, match, words);
  const facts = { typed, ...namesOf(season, match) };
  let failure: Refusal | undefined;
  for (const choices of listChoices(namings.filter(({ side }) => side))) {
    const verdicts = choices.flatMap((choice) => {
      const marked = choice.reduceRight((sofar, { from, to }) => sofar.toSpliced(from, to - from, "@"), words);
      const read = attempt(() => readSentence(season, match, marked.join(" "), demands));
      if (!(read instanceof Refusal)) return read ? [seenFrom(choice[0]?.side ?? "home", read)] : [];
      if (read.code !== "badScore") failure ??= read;
      return [];
    });
    const [verdict] = verdicts;
    if (verdicts.some((other) => !isSame(other, verdict))) throw refusal("unclearSides", facts);
    if (verdict) return verdict;
  }
  const isOfSide = (index: number): boolean =>
    namings.some(({ from, to, side }) => side && from <= index && index < to);
  const stranger = namings.findLast(({ side, isExact }) => !side && isExact);
  const unknown = words.filter((word, index) => !isOfSide(index) && !isScoreWord(word));
  const name = (stranger ? words.slice(stranger.from, stranger.to) : unknown).join(" ");
  const hasScore = words.some((word) => !(attempt(() => readScore(word)) instanceof Refusal));
  const namesSide = namings.some(({ side }) => side);
  if (name && (stranger || namesSide || hasScore)) throw refusal("neitherSide", { ...facts, name });
  if (namesSide) throw failure ?? refusal("unclearSides", facts);
  return undefined;
}
