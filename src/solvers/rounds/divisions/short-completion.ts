import { itemAt, minBy, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { type Pairing, type Plan, restingIn } from "../../../schedule/plan.js";
import { shortPlan } from "../../../schedule/short.js";
import { pinsOf } from "../rounds.js";
import { AWAY, HOME, NOBODY } from "../rules/season.js";
import { type Division, fewestRoundsOf } from "./division.js";

/** A gap that can be closed at all usually is within a few. */
const EVICTIONS_PER_TEAM = 200;
const UNMET = -1;

/** Who meets whom in which round. Rounds count from 0, and in an odd division a team rests by meeting a phantom. */
class Pairings {
  readonly size: number;
  private readonly opponents: Int32Array;
  private readonly locked: Uint8Array;
  private readonly meetings: Int32Array;

  constructor(teamCount: number, roundCount: number) {
    this.size = teamCount + (teamCount % 2);
    this.opponents = new Int32Array(this.size * roundCount).fill(NOBODY);
    this.locked = new Uint8Array(this.size * roundCount);
    this.meetings = new Int32Array(this.size ** 2).fill(UNMET);
  }

  opponent(team: number, round: number): number {
    return itemAt(this.opponents, round * this.size + team);
  }

  roundOf(one: number, other: number): number {
    return itemAt(this.meetings, one * this.size + other);
  }

  isLocked(team: number, round: number): boolean {
    return round !== UNMET && this.locked[round * this.size + team] === 1;
  }

  fits(one: number, other: number, round: number): boolean {
    const bothFree = this.opponent(one, round) === NOBODY && this.opponent(other, round) === NOBODY;
    return bothFree && one !== other && this.roundOf(one, other) === UNMET;
  }

  add(one: number, other: number, round: number, locked = false): void {
    this.opponents[round * this.size + one] = other;
    this.opponents[round * this.size + other] = one;
    this.meetings[one * this.size + other] = this.meetings[other * this.size + one] = round;
    if (locked) this.locked[round * this.size + one] = this.locked[round * this.size + other] = 1;
  }

  /** Returns the opponent. */
  remove(team: number, round: number): number {
    const other = this.opponent(team, round);
    this.opponents[round * this.size + team] = this.opponents[round * this.size + other] = NOBODY;
    this.meetings[team * this.size + other] = this.meetings[other * this.size + team] = UNMET;
    return other;
  }
}

/** A short season around its played and pinned games, with what fits of the one that people know. Ignores rules. */
export function completedShortPlan(division: Division, random: Random): Plan {
  const { teamCount, played = [] } = division;
  const roundCount = fewestRoundsOf(division);
  const open = range(played.length, roundCount - 1);
  const guide = division.published ?? division.current ?? shortPlan(teamCount, roundCount);
  const pairings = new Pairings(teamCount, roundCount);
  const hosts = new Map<number, number>();
  const keep = ({ home, away }: Pairing, round: number, locked: boolean): void => {
    pairings.add(home, away, round, locked);
    hosts.set(home * teamCount + away, round);
  };
  for (const [round, games] of played.entries()) {
    for (const game of games) keep(game, round, true);
    if (teamCount % 2) for (const team of restingIn(games, teamCount)) pairings.add(team, teamCount, round, true);
  }
  for (const pin of pinsOf(division)) keep(pin, pin.round - 1, true);
  for (const round of open) {
    for (const game of guide[round] ?? []) if (pairings.fits(game.home, game.away, round)) keep(game, round, false);
  }
  closeGaps(pairings, open, random);

  const lastSides = new Int8Array(teamCount);
  return range(0, roundCount - 1).map((round) => {
    const receives = (one: number, other: number): boolean => {
      if (hosts.get(one * teamCount + other) === round) return true;
      if (hosts.get(other * teamCount + one) === round) return false;
      return (itemAt(lastSides, one) - itemAt(lastSides, other) || one - other) < 0;
    };
    const games = range(0, teamCount - 1)
      .map((home) => ({ home, away: pairings.opponent(home, round) }))
      .filter(({ home, away }) => away !== NOBODY && away < teamCount && receives(home, away));
    for (const { home, away } of games) [lastSides[home], lastSides[away]] = [HOME, AWAY];
    return games;
  });
}

/** Gives each team without a game an opponent, taking one from another game where none is free (Dinitz and Stinson). */
function closeGaps(pairings: Pairings, open: number[], random: Random): void {
  const teams = range(0, pairings.size - 1);
  const gaps = open.flatMap((round) => teams.map((team) => ({ team, round }))).reverse();
  let evictions = EVICTIONS_PER_TEAM * pairings.size;
  for (let gap = gaps.pop(); gap; gap = gaps.pop()) {
    const { team, round } = gap;
    if (pairings.opponent(team, round) !== NOBODY) continue;
    const upsetBy = (other: number): number =>
      Number(pairings.opponent(other, round) !== NOBODY) + Number(pairings.roundOf(team, other) !== UNMET);
    const first = random(teams.length);
    const movable = [...teams.slice(first), ...teams.slice(0, first)].filter(
      (other) =>
        other !== team && !pairings.isLocked(other, round) && !pairings.isLocked(team, pairings.roundOf(team, other)),
    );
    // Within the round if possible, and now and then across rounds, which leads out of a dead end.
    const reach = random(8) ? 0.5 : -0.5;
    const other = minBy(movable, (one) => upsetBy(one) * (2 + reach * Number(pairings.roundOf(team, one) !== UNMET)));
    if (other === undefined || upsetBy(other) > 1 || (upsetBy(other) > 0 && evictions-- <= 0)) continue;
    const before = pairings.roundOf(team, other);
    const upset: typeof gaps = [];
    if (before !== UNMET) upset.push({ team: pairings.remove(team, before), round: before }, { team, round: before });
    else if (upsetBy(other) > 0) upset.push({ team: pairings.remove(other, round), round });
    pairings.add(team, other, round);
    gaps.push(...upset);
  }
}
