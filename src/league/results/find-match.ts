// A game by what somebody typed.

import { minBy } from "../../base/lists.js";
import { nameKey, nearEnough, plainName, searchKey } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import type { Side } from "../../standings/verdict.js";
import {
  matchById,
  matchesOf,
  namesOf,
  numberOfMatchday,
  requireStarted,
  roundCountOf,
  sideOf,
  teamById,
} from "../model/fixtures.js";
import type { Game, Match } from "../model/game.js";
import { SIDES } from "../model/game.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { startOf } from "../model/times.js";
import { teamsFitting } from "../roster/teams.js";
import { splitGame } from "./game-text.js";
import { explainNoGame } from "./which-game.js";

/** Alone, or as the bot prints it with a game: `#3 (Ann – Di)`, `Ann – Di (Round 2, #3)`, `Ann vs Di · #3`. */
const BY_ID = /^#(\d{1,9})(?: \(.* – .*\))?$|, #(\d{1,9})\)$| · #(\d{1,9})$/;
const ROUND = /\b(?:r|round|runde|matchday|spieltag) ?(\d+)\b/;
const MATCHDAY = /\b(?:matchday|spieltag) ?\d/;
/** Stands in for a name that was found. */
const FOUND = "\ufffc";
/** A `v` that no name follows is a number, as in `Adorf V`. */
const FILLER = /\b(?:vs|gegen|in)\b|\bv(?=\.? *\ufffc)/g;
/** Discord may send a suggestion's label in place of its value. The label ends in the score or state. */
const LABEL =
  /^(?:((?:round|runde|matchday|spieltag) \d+)(?::| ·)|(?:\d\d:\d\d(?: [\w+−:-]{1,12})?|without a date|ohne termin) ·) (.* – .*?)(?: \((?:[\d½+−]|[wldsnu]–|postponed|cancelled|verschoben|abgesagt).*\))?$/;
/** Looking for a similar name among more games would take too long. */
const MAX_SUGGESTED_FROM = 500;

export const gameIdIn = (typed: string): number | undefined =>
  Number(BY_ID.exec(typed.trim())?.slice(1).join("")) || undefined;

export const distanceInTime = (season: Season, game: Game, now: Instant): number =>
  Math.abs(startOf(season, game) - now);

interface Naming {
  teams: Team[];
  round?: number;
  /** Whether every word was used. */
  isWhole: boolean;
}

/** The teams named in full, in the text's order. Longer names go first, so that `Team 12` is not also `Team 1`. */
function readFullNames(season: Season, text: string): Naming {
  let rest = text;
  const found: { team: Team; at: number }[] = [];
  for (const team of season.teams.toSorted((one, other) => other.name.length - one.name.length)) {
    const mentions = [...team.members.map((id) => `<@${id}>`), `<@&${team.roleId}>`];
    for (const key of [searchKey(team.name), ...mentions]) {
      const at = rest.indexOf(key);
      const around = `${rest[at - 1] ?? ""}${rest[at + key.length] ?? ""}`;
      if (at < 0 || /[\p{L}\p{N}]/u.test(around)) continue;
      found.push({ team, at });
      rest = rest.slice(0, at) + FOUND.repeat(key.length) + rest.slice(at + key.length);
      break;
    }
  }
  return {
    teams: found.sort((one, other) => one.at - other.at).map(({ team }) => team),
    round: Number(ROUND.exec(rest)?.[1]) || undefined,
    isWhole: !/[\p{L}\p{N}]/u.test(rest.replace(ROUND, "").replace(FILLER, "")),
  };
}

function readPartsOfNames({ teams }: Season, text: string): Naming | undefined {
  const round = Number(ROUND.exec(text)?.[1]) || undefined;
  const sides = text
    .replace(ROUND, "")
    .replace(/ (?:in|\((?:#\d+)?\)) *$|^ ?: /, "")
    .replaceAll("…", "")
    .trim();
  const readings = [...splitGame(sides).map((game) => game.sides), [sides]].map((parts) =>
    parts.map((part) => ({ part, fitting: teamsFitting(teams, part) })),
  );
  const certain = readings.find((parts) => parts.every(({ fitting }) => fitting.length === 1));
  if (certain) return { teams: certain.flatMap(({ fitting }) => fitting), round, isWhole: true };
  const open = readings
    .find((parts) => parts.every(({ fitting }) => fitting.length > 0))
    ?.find(({ fitting }) => fitting.length > 1);
  if (open) throw refusal("whichTeam", { name: open.part, names: open.fitting.map(({ name }) => name).join(", ") });
  return undefined;
}

function readNaming(season: Season, typed: string): Naming {
  const key = searchKey(typed);
  const asTyped = readFullNames(season, key);
  if (asTyped.isWhole) return asTyped;
  const text = key.replace(LABEL, "$2 $1");
  const asLabel = readFullNames(season, text);
  return asLabel.isWhole ? asLabel : (readPartsOfNames(season, text) ?? asLabel);
}

/** A line that was copied from another league has an id of this one, but other teams. */
function findById(season: Season, id: number, typed: string): Match {
  const match = matchById(season, id);
  const keyOf = (printed: string): string => searchKey(plainName(printed)).replaceAll("\\", "");
  const text = keyOf(typed);
  const isNamed = (name: string): boolean => text.includes(keyOf(name));
  if (/[ (]/.test(text) && !Object.values(namesOf(season, match)).every(isNamed))
    throw refusal("unknownMatch", { typed });
  return match;
}

/**
 * The games that a text can mean: by id (`#12`, which autocomplete sends) or by teams, with `round 3` where that helps.
 * `own` stands in for a side left unnamed. An outsider means the meetings that the first-named team hosts.
 */
export function findMatches(season: Season, typed: string, own?: Team): Match[] {
  requireStarted(season);
  const id = gameIdIn(typed);
  if (id) return [findById(season, id, typed)];
  const { teams, round, isWhole } = readNaming(season, typed);
  const sides = teams.length < 2 && own && !teams.includes(own) ? [...teams, own] : teams;
  const countsDays = hasTimetable(season.calendar) && MATCHDAY.test(searchKey(typed));
  const numberOf = (match: Match): number => (countsDays ? numberOfMatchday(season, match.matchday) : match.round);
  const candidates = matchesOf(season).filter(
    (match) => sides.every((team) => sideOf(match, team.id)) && (!round || numberOf(match) === round),
  );
  const isOutsider = teams.length === 2 && !(own && teams.includes(own));
  const asWritten = isOutsider ? candidates.filter((match) => match.home === teams[0]?.id) : [];
  if (candidates.length && isWhole && sides.length + (round ? 1 : 0) >= 2)
    return asWritten.length ? asWritten : candidates;
  const [team] = sides;
  if (team && round && isWhole && sides.length === 1 && round <= roundCountOf(season)) {
    throw explainNoGame(season, team, round);
  }
  const labels = candidates
    .slice(0, MAX_SUGGESTED_FROM)
    .map((match) => Object.values(namesOf(season, match)).join(" – "));
  throw refusal("unknownMatch", { typed, nearest: nearEnough(typed, labels) });
}

/** Picks the suitable meeting that is nearest to now. Refuses to choose between a table game and a play-off game. */
export function pickMatch(
  season: Season,
  matches: readonly Match[],
  now: Instant,
  suits: (match: Match) => boolean = () => true,
): Match {
  const suitable = matches.some(suits) ? matches.filter(suits) : matches;
  const match = minBy(suitable, (candidate) => distanceInTime(season, candidate, now));
  if (!match) throw refusal("gameGone");
  if (suitable.length > 1 && suitable.every(({ tie }) => tie)) {
    const ids = suitable.map(({ id }) => `#${id}`).join(", ");
    throw refusal("whichOfTheirTies", { ...namesOf(season, match), ids });
  }
  if (suitable.length > 1 && suitable.some(({ tie }) => tie)) {
    throw refusal("whichMeeting", { ...namesOf(season, match), rounds: suitable.map(({ round }) => round).join(", ") });
  }
  return match;
}

/** Beside a score, `Bo - Ann` would read as Bo first, so it is refused for a game that Ann hosts. */
export function requireHomeFirst(season: Season, typed: string, match: Match): void {
  if (gameIdIn(typed)) return;
  const [first, second] = readNaming(season, typed).teams;
  if (first?.id === match.away && second) throw refusal("sidesReversed", namesOf(season, match));
}

/** The side that a name, a part of one, or a mention stands for. */
export function findSideNamed(season: Season, match: Match, typed: string): Side {
  const [team, another] = teamsFitting(
    SIDES.map((side) => teamById(season, match[side])),
    typed,
  );
  // `Ashby B` must not stand for `Ashby Bees` when it is a third team's name.
  const isOfThird = season.teams.some(({ id, name }) => !sideOf(match, id) && nameKey(name) === nameKey(typed));
  const side = team && !another && !isOfThird && sideOf(match, team.id);
  if (!side) throw refusal("unknownAbsentee", { ...namesOf(season, match), typed });
  return side;
}
