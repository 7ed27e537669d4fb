// Who gets which seed in the play-offs.

import { groupBy, itemAt, range } from "../../base/lists.js";
import { type Row, tableOf } from "../../standings/table.js";
import { activeTeams, tableMatchesOf, teamById } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { playoffsOf } from "../model/stage.js";
import type { Team } from "../model/team.js";
import { hasStayed } from "../model/team.js";
import { divisionsOf, resultsOf } from "../results/standings.js";
import { bracketRoundsFor, keepGroupsApart } from "../systems/knockout/bracket.js";

const hasGroups = ({ split }: Season): boolean => split?.kind === "groups";

/** Each division plays off by itself, and groups together. */
export const bracketDivisionsOf = (season: Season): number[] =>
  season.split?.kind === "divisions" ? range(0, season.split.names.length - 1) : [0];

/** Whether the team plays for a place in the bracket of this division. */
const feeds = (season: Season, team: Team, division: number): boolean =>
  hasGroups(season) || (team.division ?? 0) === division;

export const holdsUpSeeding = (season: Season, match: Match, division: number): boolean =>
  !match.result && feeds(season, teamById(season, match.home), division);

/** Fewer teams qualify than were asked for, if too many have left. */
export function qualifierCountOf(season: Season, division: number): number {
  return Math.min(
    playoffsOf(season)?.qualifiers ?? 0,
    activeTeams(season).filter((team) => feeds(season, team, division)).length,
  );
}

export interface TablePlace {
  group?: number;
  place: number;
}

/** The place that earns each seed. Not known in advance where groups must be compared, for a bye or a last place. */
export function placesOfSeeds(season: Season, count: number): TablePlace[] | undefined {
  if (!season.split || !hasGroups(season)) return range(1, count).map((place) => ({ place }));
  const groups = range(0, season.split.names.length - 1);
  const perGroup = count / groups.length;
  const byes = 2 ** bracketRoundsFor(count) - count;
  const hasEnough = (group: number): boolean =>
    activeTeams(season).filter((team) => team.division === group).length >= perGroup;
  if (!Number.isInteger(perGroup) || byes % groups.length !== 0 || !groups.every(hasEnough)) return undefined;
  return keepGroupsApart(range(1, perGroup).flatMap((place) => groups.map((group) => ({ group, place }))));
}

export type Seeds =
  { kind: "open" } | { kind: "shared"; teams: number[] } | { kind: "seeded"; seeds: number[]; ranked?: number[] };

/** Sorts level rows as the organisers chose. `shared` is the first set of teams still level within the top `count`. */
function orderLevelRows(
  levels: Row[][],
  count: number,
  preferred: readonly number[],
): { rows: Row[]; shared?: number[] } {
  const rows: Row[] = [];
  let shared: number[] | undefined;
  for (const level of levels) {
    rows.push(...preferred.flatMap((team) => level.filter((row) => row.team === team)));
    const left = level.filter((row) => !preferred.includes(row.team));
    if (left.length > 1 && rows.length < count) shared ??= left.map(({ team }) => team);
    rows.push(...left);
  }
  return { rows, shared };
}

function levelsOf(season: Season, division: number | undefined): Row[][] {
  const rows = tableOf(resultsOf(season, division)).filter((row) => !teamById(season, row.team).withdrawn);
  return [...groupBy(rows, (row) => row.position).values()];
}

/** Teams of different groups have had other opponents, and perhaps more games, so they compare by their averages. */
function compareAcrossGroups(rows: readonly Row[]): Row[][] {
  const averages = ({ points, scored, conceded, played }: Row): number[] =>
    [points, scored - conceded, scored].map((figure) => figure / Math.max(1, played));
  const sorted = rows.toSorted(
    (one, other) =>
      averages(other)
        .map((figure, index) => figure - itemAt(averages(one), index))
        .find(Boolean) ?? 0,
  );
  return [...groupBy(sorted, (row) => averages(row).join()).values()];
}

function seedGroups(season: Season, count: number, preferred: readonly number[]): Seeds {
  const levels = divisionsOf(season).map((group) => levelsOf(season, group));
  const fixed = placesOfSeeds(season, count);
  const ranked: { team: number; group: number; place: number }[] = [];
  for (let place = 1; ranked.length < count; place++) {
    const tables = levels.map((table) => orderLevelRows(table, place, preferred));
    const tier = tables.flatMap(({ rows }) => rows[place - 1] ?? []);
    const room = count - ranked.length;
    const compared = orderLevelRows(compareAcrossGroups(tier), 0, preferred).rows;
    const chosen = fixed ? tier : compared.slice(0, room);
    const sharedInGroup = tables.find(({ rows, shared }) => shared && chosen.some((row) => rows.includes(row)))?.shared;
    // Between groups, only the last place in is put to the organisers. Above it, level teams keep the order of their groups.
    const lastLevel = compareAcrossGroups(tier).find((level) => level.some((row) => row === compared[room]));
    const sharedCut = lastLevel?.filter(({ team }) => !preferred.includes(team));
    const isCutShared = sharedCut?.some((row) => chosen.includes(row));
    const shared = sharedInGroup ?? (isCutShared ? sharedCut?.map(({ team }) => team) : undefined);
    if (shared) return { kind: "shared", teams: shared };
    ranked.push(...chosen.map(({ team }) => ({ team, group: teamById(season, team).division ?? 0, place })));
  }
  const seeds = keepGroupsApart(ranked).map(({ team }) => team);
  return { kind: "seeded", seeds, ranked: ranked.map(({ team }) => team) };
}

/** The seeds by today's tables. A team that has left takes no place. */
export function findSeeds(season: Season, division: number, count: number, preferred: readonly number[]): Seeds {
  const isOpen = tableMatchesOf(season).some((match) => holdsUpSeeding(season, match, division));
  if (isOpen || count > qualifierCountOf(season, division)) return { kind: "open" };
  if (hasGroups(season)) return seedGroups(season, count, preferred);
  const { rows, shared } = orderLevelRows(levelsOf(season, season.split && division), count, preferred);
  return shared
    ? { kind: "shared", teams: shared }
    : { kind: "seeded", seeds: rows.slice(0, count).map(({ team }) => team) };
}

/** The teams of a ranked table that play off: the seeds once they are known, and until then the places that are sure to. */
export function findQualifiers(season: Season, ranked: readonly TeamId[]): TeamId[] {
  const { split, seeding } = season;
  const teams = ranked.filter((team) => hasStayed(teamById(season, team)));
  const seeded = teams.filter((team) => seeding?.seeds.some((seeds) => seeds.includes(team)));
  const tableCount = split?.kind === "groups" ? split.names.length : 1;
  return seeded.length ? seeded : teams.slice(0, Math.floor((playoffsOf(season)?.qualifiers ?? 0) / tableCount));
}
