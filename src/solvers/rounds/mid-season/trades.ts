// A game cannot move into a full round alone. A trade is a set of games that exchange rounds among themselves.
import { itemAt, range, shuffled } from "../../../base/lists.js";
import type { Random } from "../../../base/random.js";
import { NOBODY } from "../rules/season.js";
import type { Draft } from "./draft.js";

/** How much likelier a step is for each game fewer that it leaves waiting, per round of the draft. */
const GREED = 2;
const TRIES_PER_OPENING = 20;
const OPENINGS_PER_TRADE = 300;

/** The rules about who meets when. */
export interface PairingRule {
  teams: number[];
  violations(draft: Draft): number;
}

/** Makes one short trade after the other in a complete draft, for as long as it finds one that mends a rule. */
export function mendByTrades(start: Draft, rules: PairingRule[], effort: number, random: Random): Draft {
  const openings = (effort * OPENINGS_PER_TRADE) / Math.max(1, Math.sqrt(totalViolations(start, rules)));
  let draft = start;
  while (totalViolations(draft, rules) > 0) {
    const traded = shortestTrade(draft, rules, openings, random);
    if (!traded) break;
    draft = traded;
    draft.rounds.copyLocks(start.rounds);
  }
  return draft;
}

function totalViolations(draft: Draft, rules: PairingRule[]): number {
  return rules.reduce((sum, rule) => sum + rule.violations(draft), 0);
}

function shortestTrade(draft: Draft, rules: PairingRule[], openings: number, random: Random): Draft | undefined {
  const broken = rules.filter((rule) => rule.violations(draft) > 0);
  const before = totalViolations(draft, rules);
  let best: Draft | undefined;
  for (let opening = 0; opening < openings; opening++) {
    const opened = openTrade(draft, itemAt(broken, random(broken.length)), random);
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
function openTrade(draft: Draft, rule: PairingRule, random: Random): Draft | undefined {
  const before = rule.violations(draft);
  const team = itemAt(rule.teams, random(rule.teams.length));
  const rounds = shuffled(range(0, draft.roundCount - 1), random);
  const opened = draft.copy();
  for (const from of rounds) {
    const opponent = draft.rounds.opponent(team, from);
    const concernsRule = rule.teams.length === 1 || rule.teams.includes(opponent);
    if (opponent === NOBODY || draft.rounds.isLocked(team, from) || !concernsRule) continue;
    opened.takeOut(team, from);
    for (const round of rounds) {
      if (round === from || !opened.mayTake(team, opponent, round)) continue;
      const undo = opened.putIn(0, round);
      if (rule.violations(opened) < before) {
        opened.rounds.lock(team, opponent, round);
        return opened;
      }
      undo();
    }
    opened.putIn(0, from);
  }
  return undefined;
}

/** Places the waiting games at random, each for good. False at a dead end, or once `limit` games have moved. */
function closeTrade(draft: Draft, limit: number, random: Random): boolean {
  while (draft.waiting.length > 0 && draft.moved < limit) {
    const step = pickStep(draft, random);
    if (!step) return false;
    const [one, other] = itemAt(draft.waiting, step.index);
    draft.putIn(step.index, step.round);
    draft.rounds.lock(one, other, step.round);
  }
  return draft.moved < limit;
}

/** Favours the steps that leave few games waiting. A game that is taken out but fits elsewhere at once does not count. */
function pickStep(draft: Draft, random: Random): { index: number; round: number } | undefined {
  const greed = GREED * draft.roundCount;
  let picked: { index: number; round: number } | undefined;
  let total = 0;
  for (const [index, [one, other]] of draft.waiting.entries()) {
    const [ours, theirs] = [draft.rounds.freeRounds(one), draft.rounds.freeRounds(other)];
    const blocks = (team: number, free: number[], round: number): boolean => {
      const opponent = draft.rounds.opponent(team, round);
      return opponent !== NOBODY && !free.some((elsewhere) => draft.isFree(opponent, elsewhere));
    };
    for (let round = 0; round < draft.roundCount; round++) {
      if (!draft.mayTake(one, other, round)) continue;
      if (draft.isFree(one, round) && draft.isFree(other, round) && random(8)) return { index, round };
      const weight = (blocks(one, ours, round) ? 1 : greed) * (blocks(other, theirs, round) ? 1 : greed);
      total += weight;
      if (random(total) < weight) picked = { index, round };
    }
  }
  return picked;
}
