import { range } from "../../../base/lists.js";
import { firstDuplicate, isLongerThan, looksBlank, nameKey } from "../../../base/names.js";
import { refusal } from "../problems.js";
import { splitList } from "../team-list.js";

/** A round of the largest league in Discord has this many games. */
const MAX_COURTS = 64;
/** A court's name shares one line with the time and both teams. */
const MAX_COURT_NAME_LENGTH = 32;
/** More than anyone plays in a day; `all` has no limit. */
const MAX_GAMES_PER_DAY = 99;

const KIND =
  "(?:courts?|tables?|pitch(?:es)?|boards?|fields?|lanes?|rinks?|sheets?|pl(?:atz|ätze|aetze)|tische?|platten?|(?:spiel)?feld(?:er)?|brett(?:er)?|bahn(?:en)?|scheiben?)";
const COUNT = new RegExp(`^(\\d+) ?${KIND}?$`);
const NUMBERED = new RegExp(`^(?:${KIND} )?(\\d{1,3}) ?(?:-|–|to|bis) ?(\\d{1,3})$`);
const AS_NEEDED = /^(any|none|unlimited|as (many as )?needed|beliebig( viele)?|keine|egal|unbegrenzt)$/;
const NUMBER_WORDS = [
  /^(one|eine?s?)\b/,
  /^(two|zwei)\b/,
  /^(three|drei)\b/,
  /^(four|vier)\b/,
  /^(five|fünf)\b/,
  /^(six|sechs)\b/,
  /^(seven|sieben)\b/,
  /^(eight|acht)\b/,
  /^(nine|neun)\b/,
  /^(ten|zehn)\b/,
];

const inFigures = (typed: string): string =>
  NUMBER_WORDS.reduce((text, word, index) => text.replace(word, String(index + 1)), nameKey(typed));

function numberCourts(first: number, last: number): string[] {
  if (last - first >= MAX_COURTS) throw refusal("tooManyCourts", { limit: MAX_COURTS });
  return range(first, last).map(String);
}

/** The courts' names, from `3`, `3 tables`, `5-8` or `North, South`. An empty list means as many as needed. */
export function readCourts(typed: string): string[] {
  const text = inFigures(typed);
  if (AS_NEEDED.test(text)) return [];
  const count = COUNT.exec(text)?.[1];
  if (count) return numberCourts(1, Number(count));
  const [, first, last] = NUMBERED.exec(text) ?? [];
  if (Number(first) <= Number(last)) return numberCourts(Number(first), Number(last));
  const names = splitList(typed);
  const isBrokenNumber = first !== undefined || /^[-+−]?[\d. ]*$/.test(text);
  if (isBrokenNumber || names.length === 0 || names.some(looksBlank)) throw refusal("badCourts", { typed });
  if (names.length > MAX_COURTS) throw refusal("tooManyCourts", { limit: MAX_COURTS });
  const long = names.find((name) => isLongerThan(name, MAX_COURT_NAME_LENGTH));
  if (long) throw refusal("longCourtName", { typed: long, limit: MAX_COURT_NAME_LENGTH });
  const twice = firstDuplicate(names);
  if (twice) throw refusal("courtTwice", { typed: twice });
  return names;
}

/** The most games of one team on one day. */
export function readGamesPerDay(typed: string): number | "all" {
  const text = inFigures(typed).replace(/ (games?|match(es)?|spiele?)( (a|per) day| (am|pro) tag)?$/, "");
  if (/^(all|any|unlimited|alle|beliebig|unbegrenzt)$/.test(text)) return "all";
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count < 1 || count > MAX_GAMES_PER_DAY) throw refusal("badGamesPerDay", { typed, limit: MAX_GAMES_PER_DAY });
  return count;
}
