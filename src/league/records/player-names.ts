// A player is a name within a team, so a typed name has to find those that the team has used.

import { nameKey, spellingsOf } from "../../base/names.js";
import { matchesOfTeam, sideOf } from "../model/fixtures.js";
import type { GameId, TeamId } from "../model/primitives.js";
import type { Tally } from "../model/records.js";
import type { Season } from "../model/season.js";

export type Player = Pick<Tally, "name" | "member">;

/** Each name once. A game that is being corrected is left out, so that a misspelling in it can be mended. */
export function listPlayersOf(season: Season, teamId: TeamId, except?: GameId): Player[] {
  const players = new Map<string, Player>();
  for (const match of matchesOfTeam(season, teamId).filter(({ id }) => id !== except))
    for (const { name, member } of match.tallies?.[sideOf(match, teamId) ?? "home"] ?? [])
      players.set(nameKey(name), { name, member: member ?? players.get(nameKey(name))?.member });
  return [...players.values()];
}

function fitsInSomeSpelling(one: string, other: string, fits: (one: string[], other: string[]) => boolean): boolean {
  return spellingsOf(one).some((words) => words.length > 0 && spellingsOf(other).some((those) => fits(words, those)));
}

const sortedKey = (words: string[]): string => words.toSorted().join(" ");

/** Whatever the case, the accents or the order of the words. */
export const isSameName = (one: string, other: string): boolean =>
  nameKey(one) === nameKey(other) ||
  fitsInSomeSpelling(one, other, (words, those) => sortedKey(words) === sortedKey(those));

/** `Kit`, `Smith` and `K. Smith` are short for `Kit Smith`. `Sam` is not for `Samira`, who may be somebody else. */
export function isShortFor(short: string, full: string): boolean {
  return fitsInSomeSpelling(short, full, (words, those) => {
    const rest = those.filter((word) => !words.includes(word));
    const isInitial = (word: string): boolean => word.length === 1 && rest.some((other) => other.startsWith(word));
    return words.some((word) => those.includes(word)) && words.every((word) => those.includes(word) || isInitial(word));
  });
}

/** More than one means that the name is ambiguous. A typing error finds nobody, since Tom and Tim may both play. */
export function playersFitting({ name, member }: Player, known: readonly Player[]): Player[] {
  const free = known.filter((player) => !member || !player.member);
  const tiers = [
    known.filter((player) => member && player.member === member),
    free.filter((player) => nameKey(player.name) === nameKey(name)),
    free.filter((player) => isSameName(name, player.name)),
    free.filter((player) => isShortFor(name, player.name)),
  ];
  return tiers.find(({ length }) => length) ?? [];
}
