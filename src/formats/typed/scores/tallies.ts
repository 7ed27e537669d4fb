// Players as people type them with a result: `Kit 2, Lou`, `Kit 3/3, Lou & Max 1/2`, `Owls: Kit; Foxes: Max`.

import { looksBlank, tidyName } from "../../../base/names.js";
import { MAX_PLAYER_NAME_LENGTH, MAX_TALLIES, type Tally } from "../../../league/model/records.js";
import { refusal } from "../../../league/records/problems.js";
import type { TypedList } from "../../../league/records/tallies.js";
import { readAbsentSide } from "../keywords.js";

/** Room for both sides' lists. */
export const MAX_TALLIES_LENGTH = 1000;

const LABEL = /[ ,;]*(?<!\S)(?:players|scorers|spieler|torsch(?:ü|ue)tzen): */i;

/** One text for a score and its players, which a button can carry. */
export const withPlayers = (score: string, players: string | undefined): string =>
  players ? `${score} players:${players}` : score;

export function splitOffPlayers(typed: string): { score: string; players?: string } {
  const [score = "", ...lists] = typed.split(LABEL);
  return { score, players: lists.join(", ") || undefined };
}

const WON = String.raw`(\d{1,4}(?:\.5)?)`;
const COUNT = `${WON}(?: ?(/|of|von|aus|[-:–]) ?${WON})?`;
const COUNT_LAST = new RegExp(String.raw`^(.+?)(?: ?[:=(] ?| [x×] ?| ?× ?| [-–] | |(?<=>))${COUNT} ?[x×]?\)?$`, "i");
const COUNT_FIRST = new RegExp(String.raw`^${COUNT} ?[x×]? (\D.*)$`, "i");
const MENTION = /^<@!?(\d{1,20})>$/;
const OWN_GOALS = /^(?:o\.?g\.?|own[ -]?goals?|eigentore?)$/i;
const NOBODY = /^(?:none|nobody|keine?r?|niemand|-)$/i;

/** A mention has no name yet. */
function readPlayer(typed: string, item: string): Pick<Tally, "name" | "member"> {
  const [, member] = MENTION.exec(typed) ?? [];
  if (member) return { name: "", member };
  const name = typed.replace(/^@/, "").trim();
  // A remark, as in `Kit 12'` or `Kit (pen)`, would make a second Kit.
  const endsInFigures = /(?:^| )[-+(]?\d[^\p{L}]*$/u.test(name.replace(/ \d{1,4}$/, ""));
  if (looksBlank(name) || endsInFigures || /[<>()]/.test(name)) throw refusal("badTally", { typed: item });
  if (name.length > MAX_PLAYER_NAME_LENGTH) throw refusal("playerNameTooLong", { name, limit: MAX_PLAYER_NAME_LENGTH });
  return { name };
}

function readItem(item: string): Tally[] {
  const [, ...leading] = COUNT_FIRST.exec(item) ?? [];
  const [, last, ...trailing] = COUNT_LAST.exec(item) ?? [];
  const [won = "1", sign, other, first = item] = last ? trailing : leading;
  const count = Number(won);
  // `2-1` is won and lost, where `2/3` is won of played.
  const of = other === undefined ? undefined : Number(other) + (/[-:–]/.test(sign ?? "") ? count : 0);
  if (of !== undefined && !(Number.isInteger(of) && of > 0)) throw refusal("badTally", { typed: item });
  if (of !== undefined && count > of) throw refusal("moreWonThanPlayed", { typed: item });
  return (last ?? first).split(/ ?[&+/] ?| (?:and|und) |(?<=>) ?(?=<)/).map((name, index, { length }): Tally => {
    const player = readPlayer(name, item);
    if (of === undefined)
      return { ...player, count: index === length - 1 ? count : 1, ...(OWN_GOALS.test(name) && { isOwnGoals: true }) };
    return { ...player, count, of, ...(index > 0 && { isPartner: true }) };
  });
}

/** A count also ends an item, for those who leave out the commas. */
const AFTER_COUNT = /(?<=[ (/x>][\d.]+\)?) (?:(?:and|und|&|\+) )?(?!(?:of|von|aus) ?\d|x\b)(?=[\p{L}<@])/u;

function readItems(typed: string): Tally[] {
  if (NOBODY.test(typed)) return [];
  const items = typed.split(",").flatMap((item) => (item.trim() ? item.trim().split(AFTER_COUNT) : []));
  if (items.length === 0) throw refusal("badTally", { typed });
  return items.flatMap(readItem);
}

/** A colon follows a team, unless only a count comes after it, as in `Kit: 2`. */
const WITH_OWNER = /^([^:]+): *(?!\d[^\p{L}]*(?:,|$)|\d+ \p{L}[^,]*:)(\S.*)$/u;

function readList(typed: string): TypedList {
  const [, owner, items = typed] = WITH_OWNER.exec(typed) ?? [];
  const side = owner && readAbsentSide(owner);
  const of = side === "home" || side === "away" ? { side } : owner ? { team: owner.trim() } : undefined;
  return { of, tallies: readItems(items.trim()) };
}

/** One list, or one for each side. */
export function readTallies(typed: string): TypedList[] {
  if (typed.length > 2 * MAX_TALLIES_LENGTH) throw refusal("tooManyTallies", { limit: MAX_TALLIES });
  const text = tidyName(typed.replace(/\s*\n\s*/g, ", "))
    .replace(/(\d?)½/g, (_, whole: string) => `${whole || 0}.5`)
    .replace(/(\d),5(?= ?[/:-]| (?:von|aus) )/g, "$1.5")
    .replace(/(?<=[\d)]|\p{L}{3})\.$/u, "");
  // A new list also begins at a comma before the next team.
  const lists = text
    .split(/[;|]|, ?(?=[^,:;|]+: *[\p{L}<@])/u)
    .flatMap((list) => (list.trim() ? [readList(list.trim())] : []));
  if (lists.length === 0) throw refusal("badTally", { typed });
  if (lists.flatMap(({ tallies }) => tallies).length > 2 * MAX_TALLIES)
    throw refusal("tooManyTallies", { limit: MAX_TALLIES });
  return lists;
}
