import type { FieldsOf, RuleDefinition, RuleField, RuleFields } from "./definition.js";
import { keepApart } from "./keep-apart.js";
import { maxRun } from "./max-run.js";
import { meetFirst } from "./meet-first.js";
import { meetIn } from "./meet-in.js";
import { mustHost } from "./must-host.js";
import { region } from "./region.js";
import { rest } from "./rest.js";
import type { Season } from "./season.js";
import { sharedVenue } from "./shared-venue.js";
import { spreadTopGames } from "./spread-top-games.js";
import { topGamesLate } from "./top-games-late.js";
import { venueUnavailable } from "./venue-unavailable.js";

const DEFINITIONS = [
  sharedVenue,
  region,
  venueUnavailable,
  mustHost,
  rest,
  meetIn,
  meetFirst,
  keepApart,
  topGamesLate,
  spreadTopGames,
  maxRun,
] as const;

type RuleFrom<Definition, Team> =
  Definition extends RuleDefinition<infer Kind, infer Needed, infer Optional>
    ? { kind: Kind; wish?: boolean } & FieldsOf<Team, Needed, Optional>
    : never;
type KindsOf<List> = { readonly [Index in keyof List]: List[Index] extends { kind: infer Kind } ? Kind : never };

export type Rule<Team> = RuleFrom<(typeof DEFINITIONS)[number], Team>;
export type RuleKind = (typeof DEFINITIONS)[number]["kind"];

export const RULE_KINDS = DEFINITIONS.map(({ kind }) => kind) as unknown as KindsOf<typeof DEFINITIONS>;

const BY_KIND = Object.fromEntries(DEFINITIONS.map((definition) => [definition.kind, definition])) as Record<
  RuleKind,
  RuleDefinition<RuleKind, RuleField, RuleField>
>;

export function fieldsOf(kind: RuleKind): { required: RuleField[]; optional: RuleField[] } {
  const { required, optional = [] } = BY_KIND[kind];
  return { required, optional };
}

export function readsSides(kind: RuleKind): boolean {
  return !BY_KIND[kind].ignoresSides;
}

export function mapTeams<From, To>(rule: Rule<From>, convert: (team: From) => To): Rule<To> {
  if ("team" in rule) return { ...rule, team: convert(rule.team) };
  if ("teams" in rule) return { ...rule, teams: rule.teams.map((team) => convert(team)) };
  return rule;
}

export function teamsOf<Team>({ team, teams = [] }: { kind: string; team?: Team; teams?: Team[] }): Team[] {
  return team === undefined ? teams : [team];
}

export function roundsOf({ rounds = [] }: { kind: string; rounds?: number[] }): number[] {
  return rounds;
}

/** How many of the rule's teams may host in one round, if the rule limits that. */
export function hostLimitOf(rule: Rule<unknown>): number | undefined {
  if (rule.kind === "region") return rule.maxHome;
  return rule.kind === "shared-venue" ? 1 : undefined;
}

export function violationsOf(rule: Rule<number>, season: Season): number {
  return BY_KIND[rule.kind].violations(rule as unknown as RuleFields<number>, season);
}
