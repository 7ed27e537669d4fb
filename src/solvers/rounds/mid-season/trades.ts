// A game cannot move into a full round alone. A trade is a set of games that exchange rounds among themselves.
import { itemAt, range, shuffled } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { NOBODY } from "../rules/season.js";
import type { Placement } from "./placement.js";

/** How much likelier a step is for each game fewer that it leaves waiting, per round of the placement. */
const GREED = 2;
const TRIES_PER_OPENING = 20;
const OPENINGS_PER_TRADE = 300;

/** A rule about who meets when. */
export interface PairingRule {
  teams: number[];
  violations(placement: Placement): number;
}

/** Makes one short trade after the other in a complete placement, for as long as it finds one that mends a rule. */
export function mendByTrades(start: Placement, rules: PairingRule[], effort: number, random: Random): Placement {
  const openings = (effort * OPENINGS_PER_TRADE) / Math.max(1, Math.sqrt(totalViolations(start, rules)));
  let placement = start;
  while (totalViolations(placement, rules) > 0) {
    const traded = shortestTrade(placement, rules, openings, random);
    if (!traded) break;
    placement = traded;
    placement.copyLocks(start);
  }
  return placement;
}

function totalViolations(placement: Placement, rules: PairingRule[]): number {
  return rules.reduce((sum, rule) => sum + rule.violations(placement), 0);
}

function shortestTrade(
  placement: Placement,
  rules: PairingRule[],
  openings: number,
  random: Random,
): Placement | undefined {
  const broken = rules.filter((rule) => rule.violations(placement) > 0);
  const before = totalViolations(placement, rules);
  let best: Placement | undefined;
  for (let opening = 0; opening < openings; opening++) {
    const opened = openTrade(placement, itemAt(broken, random(broken.length)), random);
    if (!opened) continue;
    for (let tries = 0; tries < TRIES_PER_OPENING; tries++) {
      const attempt = opened.copy();
      const closes = closeTrade(attempt, best?.moved ?? Number.POSITIVE_INFINITY, random);
      if (closes && totalViolations(attempt, rules) < before) best = attempt;
    }
  }
  return best;
}

/** A copy in which one game of the rule's teams has moved to a round that suits the rule better. */
function openTrade(placement: Placement, rule: PairingRule, random: Random): Placement | undefined {
  const before = rule.violations(placement);
  const team = itemAt(rule.teams, random(rule.teams.length));
  const rounds = shuffled(range(0, placement.roundCount - 1), random);
  const opened = placement.copy();
  for (const from of rounds) {
    const opponent = placement.opponent(team, from);
    const concernsRule = rule.teams.length === 1 || rule.teams.includes(opponent);
    if (opponent === NOBODY || placement.isLocked(team, from) || !concernsRule) continue;
    opened.takeOut(team, from);
    for (const round of rounds) {
      if (round === from || !opened.mayTake(team, opponent, round)) continue;
      const undo = opened.putIn(0, round);
      if (rule.violations(opened) < before) {
        opened.lock(team, opponent, round);
        return opened;
      }
      undo();
    }
    opened.putIn(0, from);
  }
  return undefined;
}

/** Places the waiting games at random and locks each. False at a dead end, or once `limit` games have moved. */
function closeTrade(placement: Placement, limit: number, random: Random): boolean {
  while (placement.waiting.length > 0 && placement.moved < limit) {
    const step = pickStep(placement, random);
    if (!step) return false;
    const [one, other] = itemAt(placement.waiting, step.index);
    placement.putIn(step.index, step.round);
    placement.lock(one, other, step.round);
  }
  return placement.moved < limit;
}

/** Favours the steps that leave few games waiting. A game that is taken out but fits elsewhere at once does not count. */
function pickStep(placement: Placement, random: Random): { index: number; round: number } | undefined {
  const greed = GREED * placement.roundCount;
  let picked: { index: number; round: number } | undefined;
  let total = 0;
  for (const [index, [one, other]] of placement.waiting.entries()) {
    const [ours, theirs] = [placement.freeRounds(one), placement.freeRounds(other)];
    const blocks = (team: number, free: number[], round: number): boolean => {
      const opponent = placement.opponent(team, round);
      return opponent !== NOBODY && !free.some((elsewhere) => placement.isFree(opponent, elsewhere));
    };
    for (let round = 0; round < placement.roundCount; round++) {
      if (!placement.mayTake(one, other, round)) continue;
      if (placement.isFree(one, round) && placement.isFree(other, round) && random(8)) return { index, round };
      const weight = (blocks(one, ours, round) ? 1 : greed) * (blocks(other, theirs, round) ? 1 : greed);
      total += weight;
      if (random(total) < weight) picked = { index, round };
    }
  }
  return picked;
}
