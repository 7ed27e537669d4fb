import type { Language } from "../../base/language.js";
import { itemAt, range } from "../../base/lists.js";
import type { AnyRule } from "../../league/model/time-rule.js";
import type { SeasonShape } from "../../schedule/plan.js";
import { regularRoundCount, sourceOf } from "../../solvers/rounds/rounds.js";
import { type Rule, roundsOf, teamsOf } from "../../solvers/rounds/rules/index.js";
import { ruleClauses, ruleText } from "../text/rules.js";
import { runsIn, runText } from "./number-runs.js";

/** These keep a sentence short enough to read, and a conflict within one message. */
const MAX_TEAMS_NAMED = 5;
const MAX_RANGES_NAMED = 8;
const MAX_TIMES_NAMED = 8;
const MAX_RULES_NAMED = 6;
const MAX_RETURN_ROUNDS_NAMED = 3;

export function describeRule(rule: AnyRule<string>, language: Language): string {
  return `${opening(rule, clauseOf(rule, language))}.`;
}

/** For a season completed after played rounds, which has no return order, pass `legs: 1`. */
export function explainConflict(conflict: Rule<string>[], shape: SeasonShape, language: Language): string {
  const text = ruleText[language];
  // What holds all season reads best first, and the demand on a single round after the "but".
  const rules = conflict.toSorted((one, other) => Number("rounds" in one) - Number("rounds" in other));
  const [first] = rules;
  if (!first) return text.settledGames;
  const clauses = bothHostingClauses(rules, language) ?? rules.map((rule) => clauseOf(rule, language));
  const last = itemAt(clauses, clauses.length - 1);
  const others = clauses.slice(0, -1);
  const named = others.length > MAX_RULES_NAMED ? others.slice(0, MAX_RULES_NAMED - 1) : others;
  const listed = named === others ? others : [...named, text.moreRules(others.length - named.length)];
  const sentence = listed.length > 0 ? text.but(joined(listed, text.and), last) : text.alone(last);
  return [opening(first, sentence), ...returnLegNotes(rules, shape, language)].join(" ");
}

/** A team's name keeps its own letter case. */
function opening(rule: AnyRule<string>, sentence: string): string {
  return teamsOf(rule).length > 0 ? sentence : sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

function joined(items: string[], word: string): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}` : items.join("");
}

/** Beyond `most` items, the last place goes to the number of those left out. */
function listInWords(items: string[], most: number, language: Language, word: "and" | "or"): string {
  const text = ruleText[language];
  const named = items.length > most ? [...items.slice(0, most - 1), text.more(items.length - most + 1)] : items;
  return joined(named, text[word]);
}

function roundsInWords(rounds: number[], language: Language, word: "and" | "or" = "and"): string {
  const text = ruleText[language];
  const sorted = [...new Set(rounds)].sort((one, other) => one - other);
  const ranges = runsIn(sorted);
  const named = ranges.length > MAX_RANGES_NAMED ? MAX_RANGES_NAMED - 1 : ranges.length;
  const items = ranges.slice(0, named).map(runText);
  if (named < ranges.length) items.push(text.more(ranges.slice(named).flat().length));
  return sorted.length > 0 ? text.rounds(joined(items, text[word]), sorted.length > 1) : text.noRound;
}

function clauseOf(rule: AnyRule<string>, language: Language): string {
  const teams = teamsOf(rule);
  const { maxHome, lastRounds, games }: { kind: string; maxHome?: number; lastRounds?: number; games?: number } = rule;
  return ruleClauses[language][rule.kind]({
    teams: listInWords(teams, MAX_TEAMS_NAMED, language, "and"),
    rounds: roundsInWords(roundsOf(rule), language, rule.kind === "meet-in" && teams.length === 2 ? "or" : "and"),
    times: "times" in rule ? listInWords(rule.times, MAX_TIMES_NAMED, language, "or") : "",
    group: teams.length > 2,
    number: maxHome ?? lastRounds ?? games,
  });
}

/** The commonest conflict has words of its own. */
function bothHostingClauses(rules: Rule<string>[], language: Language): string[] | undefined {
  const [venue, one, other] = rules;
  if (rules.length !== 3 || venue?.kind !== "shared-venue") return undefined;
  if (one?.kind !== "must-host" || other?.kind !== "must-host" || one.team === other.team) return undefined;
  const teams = venue.teams.filter((team) => team === one.team || team === other.team);
  const rounds = one.rounds.filter((round) => other.rounds.includes(round));
  if (teams.length < 2 || rounds.length === 0) return undefined;
  return [clauseOf({ ...venue, teams }, language), ruleText[language].bothMustHost(roundsInWords(rounds, language))];
}

function returnLegNotes(rules: Rule<string>[], shape: SeasonShape, language: Language): string[] {
  if (shape.legs === 1) return [];
  const text = ruleText[language];
  const notes = linkedRounds(rules, shape).map(([earlier, later]) =>
    sourceOf(earlier, shape).swaps === sourceOf(later, shape).swaps
      ? text.repeatOf(later, earlier)
      : text.returnOf(later, earlier),
  );
  if (notes.length > 0) return notes.slice(0, MAX_RETURN_ROUNDS_NAMED);
  if (!limitsVisitorsToo(rules, shape)) return [];
  const round = sharedRound(rules.filter((rule) => "rounds" in rule));
  const twin = round === undefined ? undefined : returnRoundOf(round, shape);
  if (round === undefined || twin === undefined) return [text.returnLeg];
  return [text.returnOf(Math.max(round, twin), Math.min(round, twin))];
}

/** Through the return leg a limit on hosts is also one on visitors, which nobody reads from the rule itself. */
function limitsVisitorsToo(rules: Rule<string>[], { teamCount }: SeasonShape): boolean {
  const closed = rules.filter(({ kind }) => kind === "venue-unavailable");
  return rules.some((rule) => {
    if (rule.kind !== "shared-venue" && rule.kind !== "region") return false;
    const maxHome = rule.kind === "region" ? rule.maxHome : 1;
    const keptAway = rule.teams.filter((team) => closed.some((other) => teamsOf(other).includes(team)));
    return keptAway.length > maxHome || rule.teams.length > 2 * maxHome + (teamCount % 2);
  });
}

function sharedRound([first, ...others]: Rule<string>[]): number | undefined {
  return first && roundsOf(first).find((round) => others.every((other) => roundsOf(other).includes(round)));
}

function returnRoundOf(round: number, shape: SeasonShape): number | undefined {
  const { slot, swaps } = sourceOf(round, shape);
  return range(1, regularRoundCount(shape)).find(
    (other) => sourceOf(other, shape).slot === slot && sourceOf(other, shape).swaps !== swaps,
  );
}

/** Pairs of rounds with the same games, through which rules clash that do not already share a round. */
function linkedRounds(rules: Rule<string>[], shape: SeasonShape): [earlier: number, later: number][] {
  const links = new Map<number, [number, number]>();
  for (const [index, one] of rules.entries()) {
    for (const other of rules.length > 1 ? rules.slice(index + 1) : rules) {
      if (one !== other && roundsOf(one).some((round) => roundsOf(other).includes(round))) continue;
      for (const round of roundsOf(one)) {
        const { slot } = sourceOf(round, shape);
        const twin = roundsOf(other).find((twin) => twin !== round && sourceOf(twin, shape).slot === slot);
        if (twin !== undefined) links.set(slot, [Math.min(round, twin), Math.max(round, twin)]);
      }
    }
  }
  return [...links.values()];
}
