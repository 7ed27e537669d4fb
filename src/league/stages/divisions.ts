// Which team plays in which division or group.

import { itemAt, minBy, range } from "../../base/lists.js";
import { firstDuplicate, nameKey, namesFitting } from "../../base/names.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { cutIntoDivisions, dealIntoGroups } from "../../schedule/divide.js";
import { mapGames, withTeam } from "../model/edit.js";
import { countingTeams, hasStarted, isSettledByHand, matchesOfTeam, teamIdsOf } from "../model/fixtures.js";
import { isMatch } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season, Split, StartChoices } from "../model/season.js";
import { refuseOutsideRoundRobin } from "../model/stage.js";
import type { Team } from "../model/team.js";
import { checkedName } from "../roster/teams.js";

/** A to Z, then AA. */
const lettersFor = (index: number): string =>
  (index < 26 ? "" : lettersFor(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** A count of 1 means that the league is not split. */
function splitInto(kind: Split["kind"], count: number): Split | undefined {
  const names = range(0, count - 1).map((index) => (kind === "groups" ? lettersFor(index) : `Division ${index + 1}`));
  return count > 1 ? { kind, names } : undefined;
}

export function splitAsChosen({ divisions, groups }: StartChoices): Split | undefined {
  if (divisions && groups) throw refusal("divisionsAndGroups");
  return groups ? splitInto("groups", groups) : splitInto("divisions", divisions ?? 1);
}

export function withSplit(league: League, split: Split | undefined): League {
  if (split) refuseOutsideRoundRobin(league, { [split.kind]: split });
  const duplicate = split && firstDuplicate(split.names);
  if (duplicate) throw refusal("duplicateDivision", { name: duplicate });
  return { ...league, split, teams: league.teams.map((team) => ({ ...team, division: undefined })) };
}

function requireSplit({ split, name, stages }: Season): Split {
  refuseOutsideRoundRobin({ stages }, { division: true });
  if (!split) throw refusal("noDivisions", { league: name });
  return split;
}

/** Finds a division by its name, a part of its name, or its number. `Group A` finds the group `A`. */
export function findDivision(season: Season, typed: string): number {
  const { names } = requireSplit(season);
  const bare = nameKey(typed).replace(/^(group|gruppe|division|staffel) /, "");
  const [only, another] =
    [namesFitting(typed, names), namesFitting(bare, names)].find(({ length }) => length === 1) ?? [];
  const index = only !== undefined && another === undefined ? only : Number(bare) - 1;
  if (names[index] === undefined) throw refusal("unknownDivision", { name: typed, names: names.join(", ") });
  return index;
}

export function renameDivision(league: League, division: number, name: string): League {
  const split = requireSplit(league);
  const names = split.names.with(division, checkedName(name));
  const duplicate = firstDuplicate(names);
  if (duplicate) throw refusal("duplicateDivision", { name: duplicate });
  return { ...league, split: { ...split, names } };
}

const sizeOf = (season: Season, division: number): number =>
  countingTeams(season).filter((team) => team.division === division).length;

/** With promotion, a newcomer starts at the bottom. Otherwise it joins the smallest division, and the lowest of several. */
export function divisionForNewcomer(season: Season): number | undefined {
  if (season.promoted && season.split) return season.split.names.length - 1;
  return (
    season.split && minBy(range(0, season.split.names.length - 1).reverse(), (division) => sizeOf(season, division))
  );
}

/** Assigns the teams without a division by their order of entry. Refuses a division with fewer than two teams. */
export function assignDivisions(league: League): League {
  const { split, teams } = league;
  if (!split) return league;
  const count = split.names.length;
  if (teams.length < 2 * count) throw refusal("tooManyDivisions", { count, teams: teams.length });
  const parts = (split.kind === "groups" ? dealIntoGroups : cutIntoDivisions)(teams.length, count);
  const assigned = {
    ...league,
    teams: teams.map((team, number) => ({
      ...team,
      division: team.division ?? parts.findIndex((part) => part.includes(number)),
    })),
  };
  const small = range(0, count - 1).find((division) => sizeOf(assigned, division) < 2);
  if (small !== undefined) throw refusal("divisionTooSmall", { name: itemAt(split.names, small) });
  return assigned;
}

/** Nobody can go both up and down, so a division in the middle needs twice as many teams. */
export function requirePromotionPossible(season: Season): void {
  const { promoted, split, status } = season;
  if (!promoted) return;
  if (split?.kind === "groups" || (!split && status !== "sign-up")) throw refusal("promotionNeedsDivisions");
  if (!split || status === "sign-up") return;
  const last = split.names.length - 1;
  const limit = Math.min(
    ...range(0, last).map((division) => Math.floor(sizeOf(season, division) / (division % last ? 2 : 1))),
  );
  if (promoted > limit) throw refusal("tooManyPromoted", { count: promoted, limit });
}

/** Two teams that have not played exchange their divisions, and with them their fixtures. No other game changes. */
export function swapDivisions(league: League, team: Team, other: Team, division: number): League {
  const divisionName = itemAt(requireSplit(league).names, division);
  if (team.division === division) throw refusal("alreadyInDivision", { team: team.name, division: divisionName });
  if (other.division !== division) throw refusal("notInDivision", { team: other.name, division: divisionName });
  if (hasStarted(league) && usesAvailability(league)) throw refusal("datesComeFromTeams");
  for (const { id, name, withdrawn } of [team, other]) {
    if (withdrawn) throw refusal("teamWithdrawn", { team: name });
    if (matchesOfTeam(league, id).some(isSettledByHand)) throw refusal("swapTooLate", { team: name });
  }
  const swap = (id: TeamId): TeamId => (id === team.id ? other.id : id === other.id ? team.id : id);
  const swapped = withTeam(withTeam(league, { ...team, division }), { ...other, division: team.division });
  return mapGames({ ...swapped, proof: league.rules.length ? undefined : league.proof }, (game) =>
    isMatch(game) && teamIdsOf(game).some((id) => swap(id) !== id)
      ? { ...game, home: swap(game.home), away: swap(game.away) }
      : game,
  );
}
