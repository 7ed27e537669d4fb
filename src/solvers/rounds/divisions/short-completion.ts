import { itemAt, minBy, range } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { type Plan, restingIn } from "../../../schedule/plan.js";
import { shortPlan } from "../../../schedule/short.js";
import { Colouring } from "../mid-season/colouring.js";
import { gamesOf, pinsOf } from "../rounds.js";
import { AWAY, HOME, NOBODY } from "../rules/season.js";
import { type Division, fewestRoundsOf } from "./division.js";

/** A gap that can be closed at all needs only a few evictions, so this limit ends only hopeless searches. */
const EVICTIONS_PER_TEAM = 200;
const UNMET = -1;

/** Who meets whom in which round. Rounds count from 0, and in an odd division a team rests by meeting a phantom. */
class Pairings extends Colouring {
  private readonly meetings = new Int32Array(this.teamCount ** 2).fill(UNMET);

  roundOf(one: number, other: number): number {
    return itemAt(this.meetings, one * this.teamCount + other);
  }

  /** Also refuses two teams that already meet in another round. */
  override place(one: number, other: number, round: number): boolean {
    if (this.roundOf(one, other) !== UNMET || !super.place(one, other, round)) return false;
    this.note(one, other, round);
    return true;
  }

  override remove(team: number, round: number): number {
    const opponent = super.remove(team, round);
    this.note(team, opponent, UNMET);
    return opponent;
  }

  note(one: number, other: number, round: number): void {
    this.meetings[one * this.teamCount + other] = this.meetings[other * this.teamCount + one] = round;
  }
}

/** Builds a short season around its fixed games, and keeps the published games that still fit. It ignores rules. */
export function completedShortPlan(division: Division, random: Random): Plan {
  const { teamCount, played = [] } = division;
  const roundCount = fewestRoundsOf(division);
  const open = range(played.length, roundCount - 1);
  const guide = division.published ?? division.current ?? shortPlan(teamCount, roundCount);
  const phantom = teamCount;
  const pairings = new Pairings(teamCount + (teamCount % 2), roundCount);
  const hosts = new Map<number, number>();
  for (const { home, away, round } of [...gamesOf(played), ...pinsOf(division)]) {
    pairings.lock(home, away, round - 1);
    hosts.set(home * teamCount + away, round - 1);
  }
  for (const [round, games] of played.entries()) {
    // Several teams may have rested in a played round, so these meetings are only noted and not placed.
    if (teamCount % 2) for (const team of restingIn(games, teamCount)) pairings.note(team, phantom, round);
  }
  for (const round of open) {
    for (const { home, away } of guide[round] ?? []) {
      if (pairings.place(home, away, round)) hosts.set(home * teamCount + away, round);
    }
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
      .filter(({ home, away }) => away !== NOBODY && away !== phantom && receives(home, away));
    for (const { home, away } of games) [lastSides[home], lastSides[away]] = [HOME, AWAY];
    return games;
  });
}

/** Gives each team without a game an opponent, taking one from another game where none is free (Dinitz and Stinson). */
function closeGaps(pairings: Pairings, open: number[], random: Random): void {
  const teams = range(0, pairings.teamCount - 1);
  const gaps = open.flatMap((round) => teams.map((team) => ({ team, round }))).reverse();
  let evictions = EVICTIONS_PER_TEAM * pairings.teamCount;
  for (let gap = gaps.pop(); gap; gap = gaps.pop()) {
    const { team, round } = gap;
    if (pairings.opponent(team, round) !== NOBODY) continue;
    const upsetBy = (other: number): number =>
      Number(pairings.opponent(other, round) !== NOBODY) + Number(pairings.roundOf(team, other) !== UNMET);
    const first = random(teams.length);
    const isMovable = (other: number): boolean => {
      const met = pairings.roundOf(team, other);
      const isFixed = met !== UNMET && (!open.includes(met) || pairings.isLocked(team, met));
      return other !== team && !pairings.isLocked(other, round) && !isFixed;
    };
    const movable = [...teams.slice(first), ...teams.slice(0, first)].filter(isMovable);
    // Within the round if possible, and now and then across rounds, which leads out of a dead end.
    const reach = random(8) ? 0.5 : -0.5;
    const other = minBy(movable, (one) => upsetBy(one) * (2 + reach * Number(pairings.roundOf(team, one) !== UNMET)));
    if (other === undefined || upsetBy(other) > 1 || (upsetBy(other) > 0 && evictions-- <= 0)) continue;
    const before = pairings.roundOf(team, other);
    const upset: typeof gaps = [];
    if (before !== UNMET) upset.push({ team: pairings.remove(team, before), round: before }, { team, round: before });
    else if (upsetBy(other) > 0) upset.push({ team: pairings.remove(other, round), round });
    pairings.place(team, other, round);
    gaps.push(...upset);
  }
}
