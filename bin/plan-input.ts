// What `matchday plan` is to plan: its file and its flags, as one league file.

import { z } from "zod";
import { Failure } from "../src/base/failure.js";
import { MAX_LEGS, MAX_TEAMS_ON_COMMAND_LINE } from "../src/base/limits.js";
import { range } from "../src/base/lists.js";
import { withoutUndefined } from "../src/base/objects.js";
import { refusal } from "../src/base/request-problems.js";
import { readingFor } from "../src/chat/blank-league.js";
import type { Content } from "../src/formats/files/content.js";
import type { CupFile } from "../src/formats/files/games/cup-file.js";
import type { FixtureFile } from "../src/formats/files/games/fixture-file.js";
import { roundsOf } from "../src/formats/files/games/fixture-rounds.js";
import type { LeagueFile } from "../src/formats/files/json/league-file.js";
import type { TypedCalendar } from "../src/formats/typed/calendar/calendar-choices.js";
import { splitList } from "../src/formats/typed/team-list.js";
import { readDraw } from "../src/league/listing/cup-draw.js";
import { countingTeams } from "../src/league/model/fixtures.js";
import type { Season } from "../src/league/model/season.js";
import { type Elimination, playoffsOf, type RoundRobin, swissOf } from "../src/league/model/stage.js";
import { MAX_CAPACITY } from "../src/league/model/venue.js";
import { rulesInForce } from "../src/league/planning/rules.js";
import { checkDistinct, checkedName, checkTeamCount } from "../src/league/roster/teams.js";
import { venueOfTeam } from "../src/league/venues/venues.js";
import { mostMeetings } from "../src/schedule/measure.js";
import { PRESETS } from "../src/standings/scoring.js";
import type { Text } from "../src/views/text/index.js";
import { EXIT } from "./exit.js";
import { readInput } from "./io.js";

const count = (min: number, max: number): z.ZodNumber => z.int().min(min).max(max);
const COUNT_FLAGS = {
  legs: ["--legs", count(1, MAX_LEGS)],
  divisions: ["--divisions", count(1, MAX_TEAMS_ON_COMMAND_LINE / 2)],
  groups: ["--groups", count(1, MAX_TEAMS_ON_COMMAND_LINE / 2)],
  promoted: ["--promoted", count(0, MAX_TEAMS_ON_COMMAND_LINE)],
  playoffs: ["--playoffs", count(0, MAX_TEAMS_ON_COMMAND_LINE)],
  rounds: ["--rounds", count(0, MAX_TEAMS_ON_COMMAND_LINE)],
  maxTeams: ["--max-teams", count(2, MAX_TEAMS_ON_COMMAND_LINE)],
} as const;

/** All but `teams` and `columns` go by the name of their key in a league file. */
export interface SourceFlags
  extends TypedCalendar,
    Partial<Record<keyof typeof COUNT_FLAGS, string>>,
    Pick<LeagueFile, "name" | "system" | "returnOrder" | "scoring"> {
  teams?: string;
  columns?: string;
}

export function numberFlag(option: string, typed: string, schema: z.ZodNumber): number {
  const parsed = schema.safeParse(typed.trim() ? Number(typed) : undefined);
  if (!parsed.success)
    throw refusal("badOption", { option, typed, expected: `${schema.minValue} … ${schema.maxValue}` });
  return parsed.data;
}

const leagueOfNames = (names: readonly string[]): LeagueFile => ({
  teams: names.map((name) => ({ name, members: [] })),
  rules: [],
  played: [],
});

function readTeamsFlag(typed: string): LeagueFile {
  const teamCount = /^\s*\d+\s*$/.test(typed) ? Number(typed) : undefined;
  checkTeamCount(teamCount ?? splitList(typed).length, MAX_TEAMS_ON_COMMAND_LINE);
  const names = teamCount ? range(1, teamCount).map(String) : splitList(typed).map(checkedName);
  checkDistinct(names);
  return leagueOfNames(names);
}

function leagueOfFixtures(fixtures: FixtureFile): LeagueFile {
  const played = roundsOf(fixtures).map((games) => games.map(({ home, away }) => ({ home, away })));
  return {
    ...leagueOfNames(fixtures.teams),
    played,
    legs: Math.min(MAX_LEGS, fixtures.legs ?? mostMeetings(played.flat()).count),
    [fixtures.areGroups ? "groups" : "divisions"]: fixtures.divisions,
    playoffs: fixtures.playoffTeams,
  };
}

function leagueOfCup({ teams, rounds }: CupFile, { system }: SourceFlags): LeagueFile {
  const cupSystem = system === "double-elimination" ? system : "knockout";
  return { ...leagueOfNames(teams), system: cupSystem, shape: readDraw(rounds.flat(), cupSystem) };
}

function leagueOfExport(season: Season): LeagueFile {
  const { name, split, promoted } = season;
  const [first] = season.stages;
  const { legs, returnOrder, shortRounds }: Partial<RoundRobin> = first.system === "round-robin" ? first : {};
  const { id: _, lines: __, qualifiers, ...shape }: Partial<Elimination> = playoffsOf(season) ?? {};
  const teams = countingTeams(season);
  const parts = split?.names.map((part, index) => ({
    name: part,
    teams: teams.flatMap(({ division }, number) => (division === index ? [number] : [])),
  }));
  return {
    name,
    legs,
    returnOrder,
    promoted,
    [split?.kind ?? "divisions"]: parts,
    scoring: season.scoring.preset,
    system: first.system,
    playoffs: qualifiers,
    shape,
    rounds: shortRounds ?? swissOf(season)?.rounds,
    teams: teams.map((team) => ({ name: team.name, members: [], venue: venueOfTeam(season, team.id)?.name })),
    // The rules in force say what the venues ask for, night by night.
    venues: season.venues.map(({ name, address }) => ({ name, address, capacity: MAX_CAPACITY })),
    rules: rulesInForce(season).map(({ rule }) => rule),
    played: [],
  };
}

/** Any file but a Swiss report file, which is for `matchday pair`. */
export type Source = Exclude<Content, { kind: "swiss" }>;

export async function readSource(path: string | undefined, flags: SourceFlags, text: Text): Promise<Source> {
  const { teams, columns } = flags;
  const scoring = flags.scoring && PRESETS[flags.scoring];
  if (path !== undefined && teams === undefined) {
    const content = await readInput(path, {
      columns,
      scoring,
      ...readingFor(flags.system),
      legs: Number(flags.legs) || undefined,
    });
    if (content.kind === "swiss") throw new Failure(text.swiss.pairInstead, EXIT.badInput);
    return content;
  }
  if (path !== undefined || teams === undefined) throw new Failure(text.terminal.fileOrTeams, EXIT.badInput);
  if (columns !== undefined) throw refusal("unusedOption", { option: "--columns" });
  return { kind: "league", league: readTeamsFlag(teams) };
}

function leagueOfSource(source: Source, flags: SourceFlags): LeagueFile {
  if (source.kind === "league") return source.league;
  if (source.kind === "fixtures") return leagueOfFixtures(source.fixtures);
  return source.kind === "cup" ? leagueOfCup(source.cup, flags) : leagueOfExport(source.season);
}

/** Flags win over the file. */
export function leagueFileOf(source: Source, flags: SourceFlags): LeagueFile {
  const file = leagueOfSource(source, flags);
  const counts = Object.entries(COUNT_FLAGS).flatMap(([key, [option, schema]]) => {
    const typed = flags[key as keyof typeof COUNT_FLAGS];
    return typed === undefined ? [] : [[key, numberFlag(option, typed, schema)] as const];
  });
  const name = flags.name === undefined ? undefined : checkedName(flags.name);
  const { system, returnOrder, scoring, days, time, start, timezone, courts, gamesPerDay, duration } = flags;
  const isSplitByFlag = flags.divisions !== undefined || flags.groups !== undefined;
  return {
    ...file,
    ...(isSplitByFlag && { divisions: undefined, groups: undefined }),
    ...withoutUndefined({
      name,
      system,
      returnOrder,
      scoring,
      days,
      time,
      start,
      timezone,
      courts,
      gamesPerDay,
      duration,
    }),
    ...Object.fromEntries(counts),
  };
}
