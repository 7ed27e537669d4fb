// How far each team has come in its brackets.

import { groupBy, itemAt } from "../../../base/lists.js";
import { teamById, teamIdsOf, tiesOfDivision } from "../../model/fixtures.js";
import type { Tie } from "../../model/game.js";
import { isNeedless } from "../../model/game.js";
import type { TeamId } from "../../model/primitives.js";
import type { Season } from "../../model/season.js";
import { MAX_ROUNDS } from "../../model/season.js";
import { hasStayed } from "../../model/team.js";
import { legsInSeason, outcomeOfTie } from "./outcome.js";
import { findNextTie, leadsToTitle } from "./paths.js";

interface Progress {
  team: TeamId;
  /** Where it went out, or is to play next. */
  tie: Tie;
  isIn: boolean;
}

/** A team goes by its latest tie, since the organisers may correct an earlier one and keep what followed. */
function findProgress(season: Season, team: TeamId, tie: Tie): Progress {
  const outcome = isNeedless(tie) ? { winner: team } : outcomeOfTie(season, tie);
  const next = outcome?.winner === team ? findNextTie(season, tie, "winnerOf") : undefined;
  const isIn = hasStayed(teamById(season, team)) && !next && (!outcome || outcome.winner === team);
  if (next) return { team, tie: next, isIn };
  // A team that has left is placed where it would have had to play on.
  const lower = !isIn && tie.tie.bracket === "main" ? findNextTie(season, tie, "loserOf") : undefined;
  return { team, tie: lower && leadsToTitle(lower) ? lower : tie, isIn };
}

function listProgress(season: Season, division: number, ties: readonly Tie[]): Progress[] {
  const seeds = season.seeding?.seeds[division] ?? [];
  const latest = new Map<TeamId, Tie>();
  const seededIn = ({ tie }: Tie): TeamId[] =>
    tie.sources.flatMap((source) => ("seed" in source && source.isEmpty && seeds[source.seed - 1]) || []);
  for (const tie of ties) for (const team of [...seededIn(tie), ...teamIdsOf(tie)]) latest.set(team, tie);
  // A team that waits for a dispute to be settled stands in no tie.
  for (const tie of ties)
    for (const source of tie.tie.sources) {
      const team = "seed" in source && source.heldBy && seeds[source.seed - 1];
      if (team && !latest.has(team)) latest.set(team, tie);
    }
  return [...latest]
    .sort(([one], [other]) => seeds.indexOf(one) - seeds.indexOf(other))
    .map(([team, tie]) => findProgress(season, team, tie));
}

/** Before the final, the best seed that is still in leads, and one that has not lost comes before one that has. */
function findLeader(progress: readonly Progress[]): Progress | undefined {
  const left = progress.filter(({ isIn, tie }) => isIn && tie.tie.bracket !== "third-place");
  const isUnbeaten = ({ team, tie: { tie } }: Progress): boolean =>
    tie.bracket === "final" ? tie.sources[0].team === team : tie.bracket !== "lower";
  return left.find(isUnbeaten) ?? left[0];
}

/** The best first. Teams that went out in the same round share their place, unless a game for third place parts them. */
function rankProgress(season: Season, progress: readonly Progress[]): TeamId[][] {
  const leader = findLeader(progress);
  const heightOf = (entry: Progress): number => {
    const { tie, isIn } = entry;
    if (entry === leader) return Number.MAX_SAFE_INTEGER;
    const isForThird = tie.tie.bracket === "third-place";
    if (isForThird) return tie.round - (isIn && tie.result ? 0.25 : 0.5);
    return (legsInSeason(season, tie).at(-1) ?? tie).round + (isIn ? MAX_ROUNDS : 0);
  };
  const levels = [...groupBy(progress, heightOf)].sort(([one], [other]) => other - one);
  return levels.map(([, level]) => level.map(({ team }) => team));
}

const splitTies = (season: Season, division: number): Tie[][] =>
  [false, true].map((isConsolation) =>
    tiesOfDivision(season, division).filter(({ tie }) => (tie.bracket === "consolation") === isConsolation),
  );

/** The places as they stand: those who play for the title, and after them the consolation. */
export const rankBrackets = (season: Season, division: number): TeamId[][] =>
  splitTies(season, division).flatMap((ties) => rankProgress(season, listProgress(season, division, ties)));

export function findBracketLeaders(season: Season, division = 0): TeamId[] {
  const leader = findLeader(listProgress(season, division, itemAt(splitTies(season, division), 0)));
  return leader ? [leader.team] : [];
}
