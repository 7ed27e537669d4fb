// Gives each tie the teams that its sources stand for.

import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { isSettledByHand, sideOf, teamById, teamIdsOf } from "../model/fixtures.js";
import type { Source, Tie } from "../model/game.js";
import { feederOf, feedersOf, isMatch, isNeedless, mapSources, originOf } from "../model/game.js";
import type { League } from "../model/league.js";
import type { GameId, TeamId } from "../model/primitives.js";
import type { Season } from "../model/season.js";
import { playoffsOf } from "../model/stage.js";
import { hasStayed } from "../model/team.js";
import { awardForfeit } from "../roster/withdrawal.js";
import { findOutcome, legsInSeason } from "../systems/brackets/outcome.js";
import { findNextTie, legsOf, sourcesByHost } from "../systems/brackets/paths.js";
import { bracketSystemOf } from "../systems/index.js";
import { findDecidingDispute } from "./disputes.js";
import { emptyTie } from "./playoffs.js";
import { hasBegun } from "./progress.js";

interface Entrants {
  seeds: readonly TeamId[];
  /** By seed, the disputed game that could give it to another team. */
  holds: ReadonlyMap<number, GameId>;
}

type Resolution = Pick<Source, "team" | "heldBy" | "standsIn" | "isEmpty">;
const NOBODY: Resolution = { isEmpty: true };

/** Whether the tie has both its teams, or is a bye. */
const isPaired = (tie: Tie): boolean => isMatch(tie) || isNeedless(tie);

/** The ties that have begun, and their feeders. Their teams stay unless an organiser says otherwise. */
export function findSettledTies(season: Season, ties: readonly Tie[], now: Instant): Set<GameId> {
  const settled = new Set<GameId>();
  for (const tie of ties.toReversed()) {
    if (hasBegun(season, tie, now)) settled.add(tie.id);
    if (settled.has(tie.id)) for (const id of feedersOf(tie)) settled.add(id);
  }
  return settled;
}

/** An unsettled tie with these sources: a match, a bye, or still waiting. The better seed hosts, in two legs the second. */
function pairSides(season: Season, tie: Tie, seeds: readonly TeamId[], firstLeg: Tie | undefined): Tie {
  const { sources, leg } = tie.tie;
  if (sources.some(({ isEmpty }) => isEmpty))
    return isNeedless(tie) ? tie : { ...emptyTie(tie), result: { state: "needless" } };
  const teams = sourcesByHost(tie).map(({ team }) => team);
  const direction = leg ? -1 : 1;
  if (!playoffsOf(season)?.lines)
    teams.sort((one = 0, other = 0) => direction * (seeds.indexOf(one) - seeds.indexOf(other)));
  const [home, away] = firstLeg ? [firstLeg.away, firstLeg.home] : teams;
  if (home === undefined || away === undefined) return isMatch(tie) || tie.result ? emptyTie(tie) : tie;
  const hasTheseTeams = tie.pinned ? sideOf(tie, home) && sideOf(tie, away) : tie.home === home && tie.away === away;
  return hasTheseTeams ? tie : { ...emptyTie(tie), home, away };
}

/** Fills one division's ties in the order of their rounds. */
class Filling {
  readonly filled = new Map<GameId, Tie>();
  /** The settled ties that should have other teams. */
  readonly wrong: { id: GameId; teams: (TeamId | undefined)[] }[] = [];

  constructor(
    private readonly league: League,
    private readonly entrants: Entrants,
    private readonly settled: ReadonlySet<GameId>,
  ) {}

  fill(old: Tie): void {
    const { leg } = old.tie;
    const firstLeg = leg?.number === 2 ? this.filled.get(leg.other) : undefined;
    const found = firstLeg?.tie.sources ?? mapSources(old.tie.sources, (source) => this.resolve(source));
    const isKept = this.isKept(old) && (isSettledByHand(old) || found.every(({ heldBy }) => !heldBy));
    const staysPaired = isKept || (isPaired(old) && found.every(({ team, isEmpty }) => team ?? isEmpty));
    // A team that has left forfeits a game that it was paired for, and enters no further one.
    const isGone = ({ team }: Source): boolean =>
      !!team && !hasStayed(teamById(this.league, team)) && !(staysPaired && teamIdsOf(old).includes(team));
    const sources = firstLeg
      ? found
      : mapSources(found, (source) => (isGone(source) ? { ...originOf(source), ...NOBODY } : source));
    const tie = isSame(sources, old.tie.sources) ? old : { ...old, tie: { ...old.tie, sources } };
    const game = isKept ? this.keep(old, tie) : pairSides(this.league, tie, this.entrants.seeds, firstLeg);
    this.filled.set(old.id, isMatch(game) ? { ...awardForfeit(this.league, game), tie: game.tie } : game);
  }

  private isKept(tie: Tie): boolean {
    return this.settled.has(tie.id) && isPaired(tie);
  }

  private keep(old: Tie, resolved: Tie): Tie {
    const { sources } = resolved.tie;
    const belongs = ({ team, isEmpty }: Source, side: number): boolean =>
      team
        ? teamIdsOf(old).includes(team) && team !== sources[1 - side]?.team
        : !!isEmpty && !!old.tie.sources[side]?.isEmpty;
    if (sources.every(belongs)) return resolved;
    if (sources.some((source, side) => (source.team || source.isEmpty) && !belongs(source, side)))
      this.wrong.push({ id: old.id, teams: sources.map(({ team }) => team) });
    return old;
  }

  private resolve(source: Source): Source {
    return { ...originOf(source), ...("seed" in source ? this.findSeed(source.seed) : this.findExit(source)) };
  }

  private findSeed(seed: number): Resolution {
    const heldBy = this.entrants.holds.get(seed);
    return heldBy ? { heldBy } : { team: this.entrants.seeds[seed - 1] };
  }

  private findExit(source: Source): Resolution {
    const { league } = this;
    const feeder = this.filled.get(feederOf(source) ?? 0);
    const isWinner = "winnerOf" in source;
    if (!feeder) return {};
    if (isNeedless(feeder)) {
      const { team, heldBy, isEmpty } = (isWinner && feeder.tie.sources.find((side) => !side.isEmpty)) || NOBODY;
      return { team, heldBy, isEmpty };
    }
    const legs = legsOf(feeder, (id) => this.filled.get(id));
    const disputed = findDecidingDispute(legs, league.scoring);
    const outcome = findOutcome(legs, league.scoring);
    if (disputed || !outcome) return { heldBy: disputed?.id };
    const team = isWinner ? outcome.winner : outcome.loser;
    if (!team) return NOBODY;
    if (this.hasPlayedOnElsewhere(feeder, source, team))
      return { team: teamIdsOf(feeder).find((id) => id !== team), standsIn: true };
    return isWinner || bracketSystemOf(league).keepsLoserIn(feeder, team) ? { team } : NOBODY;
  }

  /** After a correction, the tie's other exit may keep the team. If both exits have begun, both are wrong and neither gives way. */
  private hasPlayedOnElsewhere(feeder: Tie, source: Source, team: TeamId): boolean {
    const exits = [findNextTie(this.league, feeder, "winnerOf"), findNextTie(this.league, feeder, "loserOf")];
    const [own, other] = "winnerOf" in source ? exits : exits.reverse();
    const isKept = (tie: Tie): boolean => legsInSeason(this.league, tie).some((leg) => this.isKept(leg));
    if (!own || !other || own === other || !isKept(other) || (isKept(own) && !source.standsIn)) return false;
    return other.tie.sources.some((side) => feederOf(side) === feeder.id && side.team === team);
  }
}

export function fillTies(
  league: League,
  ties: readonly Tie[],
  entrants: Entrants,
  settled: ReadonlySet<GameId>,
): Pick<Filling, "filled" | "wrong"> {
  const filling = new Filling(league, entrants, settled);
  for (const tie of ties) filling.fill(tie);
  return filling;
}
