import { nearest, searchKey } from "../base/names.js";
import type { Instant } from "../base/time.js";
import { type Fixture, fixtureById, fixturesOf, namesOf, requireStarted, sideOf, startOf } from "./fixtures.js";
import { refusal } from "./problems.js";
import type { Match, Season, Team } from "./season.js";

const BY_ID = /^#(\d{1,9})$/;
const ROUND = /\b(?:r|round|runde|spieltag) ?(\d+)\b/;

export const nearestTo =
  (now: Instant) =>
  (one: Fixture, other: Fixture): number =>
    Math.abs(startOf(one) - now) - Math.abs(startOf(other) - now);

/** The teams named in a text, in its order. Longer names go first, so that `Team 12` is not also `Team 1`. */
function teamsIn(season: Season, typed: string): { teams: Team[]; rest: string } {
  let rest = searchKey(typed);
  const found: { team: Team; at: number }[] = [];
  for (const team of [...season.teams].sort((one, other) => other.name.length - one.name.length)) {
    for (const key of [searchKey(team.name), ...team.members.map((id) => `<@${id}>`)]) {
      const at = rest.indexOf(key);
      const around = `${rest[at - 1] ?? ""}${rest[at + key.length] ?? ""}`;
      if (at < 0 || /[\p{L}\p{N}]/u.test(around)) continue;
      found.push({ team, at });
      rest = rest.slice(0, at) + " ".repeat(key.length) + rest.slice(at + key.length);
      break;
    }
  }
  return { teams: found.sort((one, other) => one.at - other.at).map(({ team }) => team), rest };
}

/**
 * A game by its id (`#12`, which autocomplete sends) or by its teams, with `round 3` where that helps. `own` stands in
 * for a side left unnamed. Of several meetings, the nearest to now is meant, and for an
 * outsider the one with the first-named team at home.
 */
export function findMatch(season: Season, typed: string, now: Instant, own?: Team): Fixture {
  requireStarted(season);
  const [, id] = BY_ID.exec(typed.trim()) ?? [];
  if (id) return fixtureById(season, Number(id));
  const { teams, rest } = teamsIn(season, typed);
  const round = Number(ROUND.exec(rest)?.[1]);
  const leftOver = /[\p{L}\p{N}]/u.test(rest.replace(ROUND, "").replace(/\b(?:vs?|gegen|in)\b/g, ""));
  const sides = teams.length < 2 && own && !teams.includes(own) ? [...teams, own] : teams;
  const candidates = fixturesOf(season, (match) => sides.every((team) => sideOf(match, team.id)))
    .filter(({ number }) => !round || number === round)
    .sort(nearestTo(now));
  const asWritten =
    teams.length === 2 && !(own && teams.includes(own))
      ? candidates.find(({ match }) => match.home === teams[0]?.id)
      : undefined;
  const fixture = asWritten ?? candidates[0];
  if (fixture && !leftOver && sides.length + (round ? 1 : 0) >= 2) return fixture;
  const [team] = sides;
  if (team && round && !leftOver && sides.length === 1 && round <= season.rounds.length) {
    throw refusal("resting", { team: team.name, round });
  }
  const label = (match: Match): string => Object.values(namesOf(season, match)).join(" – ");
  const labels = candidates.slice(0, 500).map(({ match }) => label(match));
  throw refusal("unknownMatch", { typed, nearest: nearest(typed, labels) });
}

/** Beside a score, `Bo - Ann` would read as Bo first, so it is refused for a game that Ann hosts. */
export function requireHomeFirst(season: Season, typed: string, { match }: Fixture): void {
  const [first, second] = teamsIn(season, typed).teams;
  if (first?.id === match.away && second && !BY_ID.test(typed.trim()))
    throw refusal("sidesReversed", namesOf(season, match));
}
