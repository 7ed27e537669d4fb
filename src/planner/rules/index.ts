import { z } from "zod";
import type { Season } from "../season.js";
import type { FieldsOf, RuleDefinition, RuleField, RuleFields } from "./definition.js";
import { keepApart } from "./keep-apart.js";
import { maxRun } from "./max-run.js";
import { meetIn } from "./meet-in.js";
import { mustHost } from "./must-host.js";
import { region } from "./region.js";
import { rest } from "./rest.js";
import { sharedVenue } from "./shared-venue.js";
import { spreadTopGames } from "./spread-top-games.js";
import { topGamesLate } from "./top-games-late.js";
import { venueUnavailable } from "./venue-unavailable.js";

export type { RuleField } from "./definition.js";

const DEFINITIONS = [
  sharedVenue,
  region,
  venueUnavailable,
  mustHost,
  rest,
  meetIn,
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
export type RuleOfKind<Kind extends RuleKind, Team> = Extract<Rule<Team>, { kind: Kind }>;

export const RULE_KINDS = DEFINITIONS.map(({ kind }) => kind) as unknown as KindsOf<typeof DEFINITIONS>;

const BY_KIND = Object.fromEntries(DEFINITIONS.map((definition) => [definition.kind, definition])) as Record<
  RuleKind,
  RuleDefinition<RuleKind, RuleField, RuleField>
>;

export function fieldsOf(kind: RuleKind): { required: RuleField[]; optional: RuleField[] } {
  const { required, optional = [] } = BY_KIND[kind];
  return { required, optional };
}

export function ruleSchemaOf<Team>(team: z.ZodType<Team>): z.ZodType<Rule<Team>> {
  const fields: Record<RuleField, z.ZodType> = {
    team,
    teams: z.array(team),
    rounds: z.array(z.int()),
    maxHome: z.int().min(0),
    lastRounds: z.int().min(1),
    games: z.int().min(1),
  };
  const schemaOf = (kind: RuleKind) => {
    const { required, optional } = fieldsOf(kind);
    return z.strictObject({
      kind: z.literal(kind),
      ...Object.fromEntries(required.map((field) => [field, fields[field]])),
      ...Object.fromEntries(optional.map((field) => [field, fields[field].optional()])),
      wish: z.boolean().optional(),
    });
  };
  const [first, ...others] = RULE_KINDS;
  return z.discriminatedUnion("kind", [schemaOf(first), ...others.map(schemaOf)]) as unknown as z.ZodType<Rule<Team>>;
}

export function mapTeams<From, To>(rule: Rule<From>, convert: (team: From) => To): Rule<To> {
  if ("team" in rule) return { ...rule, team: convert(rule.team) };
  if ("teams" in rule) return { ...rule, teams: rule.teams.map((team) => convert(team)) };
  return rule;
}

export function teamsOf<Team>(rule: Rule<Team>): Team[] {
  if ("team" in rule) return [rule.team];
  return "teams" in rule ? rule.teams : [];
}

export function roundsOf(rule: Rule<unknown>): number[] {
  return "rounds" in rule ? rule.rounds : [];
}

export function violationsOf(rule: Rule<number>, season: Season): number {
  return BY_KIND[rule.kind].violations(rule as unknown as RuleFields<number>, season);
}
