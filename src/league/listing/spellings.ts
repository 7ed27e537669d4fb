// Names in a list of games that stand for one team, as `Reds (H)` or `Rdes` beside `Reds`.

import { groupBy, itemAt, minBy } from "../../base/lists.js";
import { countTypos, nameKey, ROMAN_NUMERALS, spellingsOf, wordsOf } from "../../base/names.js";
import { type Doubt, gamesByTeam, type ListedGame, linesOf, occasionOf, usualCount } from "./listed-game.js";

export type ListKind = "season" | "cup" | "results";

type Games = ReadonlyMap<string, readonly ListedGame[]>;

const REMARK = /^[([#]\d{1,3}\.?[)\]]? (?=.)|(?<=[^ *†])(?: ?[([][^()[\]]{1,30}[)\]]| ?[*†]{1,3})$/g;
const HOST_MARK = /(?<=.) ?[([]h(?:ome|eim|ost)?[)\]]$/i;
const SIDE_MARK = /(?<=\S) ?[([](?:[han]|home|heim|host|away|auswärts|neutral)[)\]]$/i;
/** What a program leaves of a letter that it could not read. */
export const LOST_LETTER = /(?:\ufffd|ï¿½)+|(?<=\p{L})\?(?=\p{L})/u;
const LETTERS_PER_TYPO = 5;
/** A list with more odd names than this is no season, and comparing all names with all is slow. */
const MAX_MISSPELT = 20;

const gamesOf = (names: readonly string[], games: Games): ListedGame[] =>
  names.flatMap((name) => games.get(name) ?? []);

/** One team does not meet itself or play in two divisions. */
function canBeOneTeam(names: readonly string[], games: Games): boolean {
  const all = gamesOf(names, games);
  return new Set(all).size === all.length && new Set(all.map(({ division }) => division).filter(Boolean)).size < 2;
}

/** As `canBeOneTeam`, and a team does not play twice in a round, or far more often than the others. */
function fitTogether(names: readonly string[], games: Games, usual: number): boolean {
  const occasions = names.flatMap((name) => [...new Set(gamesOf([name], games).map(occasionOf))].filter(Boolean));
  const isFree = new Set(occasions).size === occasions.length;
  return isFree && canBeOneTeam(names, games) && gamesOf(names, games).length <= 1.5 * usual;
}

/** `Adorf II`, `Adorf 3` and `Team B` are near to other teams' names, and still teams of their own. */
const numbersIn = (words: readonly string[]): string =>
  words.filter((word) => /\d|^.$/.test(word) || ROMAN_NUMERALS.includes(word.toUpperCase())).join();

export function isTypoOf(name: string, meant: string): boolean {
  if (LOST_LETTER.test(name)) {
    const parts = nameKey(name).split(LOST_LETTER);
    const pattern = parts.map((part) => part.replace(/[^\p{L}\p{N} ]/gu, ".")).join("[^ -~]{1,2}");
    return new RegExp(`^${pattern}$`, "u").test(nameKey(meant));
  }
  const [words, meantWords] = [wordsOf(name), wordsOf(meant)];
  const [short, long] = words.length < meantWords.length ? [words, meantWords] : [meantWords, words];
  const isShortened = short.some((word) => word.length > 3) && short.every((word) => long.includes(word));
  const typos = countTypos(words.join(""), meantWords.join(""));
  const isNear = typos <= Math.max(1, meant.length / LETTERS_PER_TYPO) && meant.length > 3;
  return numbersIn(words) === numbersIn(meantWords) && (isNear || isShortened);
}

function rename(games: readonly ListedGame[], meantBy: ReadonlyMap<string, string>): void {
  for (const game of meantBy.size ? games : []) {
    game.home = meantBy.get(game.home) ?? game.home;
    game.away = meantBy.get(game.away) ?? game.away;
  }
}

/** A step of `unifySpellings`. It gives the names that stand for another. */
type Step = (games: Games) => [name: string, meant: string][];

const mergeCases: Step = (games) =>
  [...groupBy(games.keys(), nameKey).values()].flatMap((names) => names.map((name) => [name, itemAt(names, 0)]));

const dropSideMarks: Step = (games) => {
  const names = [...games.keys()];
  return names.some((name) => HOST_MARK.test(name)) ? names.map((name) => [name, name.replace(SIDE_MARK, "")]) : [];
};

const dropRemarks: Step = (games) => {
  const families = groupBy(games.keys(), (name) => name.replace(REMARK, ""));
  const usual = usualCount([...families.values()].map((names) => gamesOf(names, games)));
  const varying = [...families].filter(([, names]) => names.length > 1 && fitTogether(names, games, usual));
  // Where most teams' remarks change from game to game, as their places in the table do, the others' are remarks too.
  const constant = 2 * varying.length > families.size ? [...families].filter(([, { length }]) => length === 1) : [];
  return [...varying, ...constant].flatMap(([bare, names]) => names.map((name): [string, string] => [name, bare]));
};

/** `Kings Arms` is `King's Arms`, and `Koeln` is `Köln`. */
const mergePunctuation: Step = (games) =>
  [0, -1].flatMap((way) =>
    [...groupBy(games.keys(), (name) => spellingsOf(name.normalize("NFKC")).at(way)?.join("") || name).values()]
      .filter((names) => names.length > 1 && canBeOneTeam(names, games))
      .flatMap((names) => {
        const meant = minBy(names, (name) => -gamesOf([name], games).length) ?? "";
        return names.map((name): [string, string] => [name, meant]);
      }),
  );

const mendTypos: Step = (games) => {
  const usual = usualCount(games.values());
  const countOf = (name: string): number => games.get(name)?.length ?? 0;
  const isRare = (name: string): boolean => countOf(name) <= Math.max(1, usual / 4) && usual > 1;
  const odd = [...games.keys()].filter((name) => isRare(name) || LOST_LETTER.test(name));
  const countMeetings = (names: string[]): number[] => {
    const opponents = names.flatMap((name) =>
      gamesOf([name], games).map(({ home, away }) => (home === name ? away : home)),
    );
    return [...groupBy(opponents, String).values()].map(({ length }) => length);
  };
  // Two names are two teams if one team would meet an opponent more often than its games so far explain.
  const addsLeg = (name: string, meant: string): boolean =>
    Math.max(...countMeetings([name, meant])) >
    Math.max(Math.ceil(usual / (games.size - 2)), ...countMeetings([meant]));
  return (odd.length > MAX_MISSPELT ? [] : odd).flatMap((name): [string, string][] => {
    // A letter may be lost in any number of a team's games, so counting them tells nothing.
    const fitsWith = LOST_LETTER.test(name)
      ? (other: string) => fitTogether([name, other], games, Infinity)
      : (other: string) => !isRare(other) && fitTogether([name, other], games, usual) && !addsLeg(name, other);
    const [meant, rival] = [...games.keys()].filter(
      (other) => !LOST_LETTER.test(other) && isTypoOf(name, other) && fitsWith(other),
    );
    return meant && !rival ? [[name, meant]] : [];
  });
};

/**
 * Gives each team one name in all its games. Only in a whole season can a rare name be told from a regular one, and a
 * list of results is matched to a league's own names. A remark that is dropped is no doubt, but its lines are given.
 */
export function unifySpellings(
  games: readonly ListedGame[],
  kind: ListKind,
): { doubts: Doubt[]; remarkLines: number[] } {
  let byTeam = gamesByTeam(games);
  const apply = (step: Step): (Doubt & { kind: "spelling" })[] => {
    const changes = new Map(step(byTeam).filter(([name, meant]) => name !== meant));
    const made = [...changes].map(([name, meant]) => ({ name, meant, lines: linesOf(gamesOf([name], byTeam)) }));
    rename(games, changes);
    if (changes.size) byTeam = gamesByTeam(games);
    return made.map((change) => ({ kind: "spelling", ...change }));
  };
  apply(mergeCases);
  const remarkLines = [dropSideMarks, dropRemarks].flatMap(apply).flatMap(({ lines }) => lines);
  return {
    doubts: { season: [mergePunctuation, mendTypos], cup: [mergePunctuation], results: [] }[kind].flatMap(apply),
    remarkLines: [...new Set(remarkLines)],
  };
}
