// A game as people write it and as the bot prints it: `Ann - Di 3:1`, `🏠 Ann 3–1 Di · #3`.

const NUMBER = String.raw`(?:\d{1,5}(?:½|[.,]5)?|½)`;
const NOTE = String.raw`(?: \([^()]{1,80}\)| (?:ot|so|tb|aet|n\. ?[vpe]\.|w/o|kampflos)(?![^ ]))`;
const SET = String.raw`\d\d?[-–:]\d\d?(?:\(\d\d?\))?`;
/** Set by set, as `6-3 7-6(4)` or `6-4 2-1 ret.` A score does not begin with a time such as `19:30`. */
export const SETS = String.raw`(?![0-2]\d:(?:00|15|30|45) )${SET}(?:(?:,? (?:${SET}|\[${SET}\])){1,8}(?: ret\.?)?| ret\.?|(?<=\)))`;
const SCORE = `(?:${SETS}|${NUMBER} ?[-–:/] ?${NUMBER}|[wldsnu]–[wldsnu]|[-+−]/[-+−])${NOTE}{0,2}`;
/** The `v` of `Adorf V - Bedorf` is a number. */
const VERSUS = / (?:vs?\.?|gegen) (?![-–—] |vs?\.? |gegen )| ?[-–—:] ?/gi;
/** A lookahead, so that `Adorf 2 3-1 Bedorf` is tried at every number. */
const BETWEEN_SIDES = new RegExp(` (?=(${SCORE}) )`, "gi");
const AFTER_SIDES = new RegExp(` (?:(${SCORE})|\\((${SCORE})\\))$`, "i");
/** Longer than two names with a score and its sets. */
const MAX_LENGTH = 400;
/** Each way costs a search through all teams. */
const MAX_WAYS = 40;

export interface GameText {
  sides: [string, string];
  score?: string;
}

const splitAt = (text: string, from: number, length: number): GameText["sides"] => [
  text.slice(0, from),
  text.slice(from + length),
];

const splitAtVersus = (text: string): GameText[] =>
  [...text.matchAll(VERSUS)].map(({ index, 0: { length } }) => ({ sides: splitAt(text, index, length) }));

/** A note such as `SO` may also be the start of a name, so the score is tried without it too. */
const splitAtScore = (text: string): GameText[] =>
  [...text.matchAll(BETWEEN_SIDES)].flatMap(({ index, 1: whole = "" }) =>
    [...new Set([whole.replace(/ [a-z].*/i, ""), whole])].map((score) => ({
      sides: splitAt(text, index, score.length + 2),
      score,
    })),
  );

/** Drops the sign before a printed game, its markdown, and the members after a team's name. */
const withoutMarkup = (text: string): string =>
  text
    .replace(/^(?:🏠|▸) ?|\*\*|`|\\(?=\W|_)/gu, "")
    .replace(/(?<=[^-–—: ])(?<!\bvs?|gegen|[-–:/] ?[\d½]{1,6})(?: <@[!&]?\d+>)+/g, "");

/** Names may hold dashes and numbers themselves, so this lists every way to split the text, the likeliest first. */
export function splitGame(typed: string): GameText[] {
  if (typed.length > MAX_LENGTH) return [];
  const plain = withoutMarkup(typed);
  // A printed line has its court before the game, and its time or state after it.
  const ways = [...new Set([typed, plain, ...plain.split(" · ")])].flatMap((text) => {
    const scored = AFTER_SIDES.exec(text);
    const score = scored?.[1] ?? scored?.[2];
    const beforeScore = scored ? splitAtVersus(text.slice(0, scored.index)).map((game) => ({ ...game, score })) : [];
    return beforeScore.length > 0
      ? [...beforeScore, ...splitAtScore(text)]
      : [...splitAtVersus(text), ...splitAtScore(text)];
  });
  return ways.slice(0, MAX_WAYS);
}
