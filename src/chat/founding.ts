// Reads what /league create was given, options and file alike, and has the league founded from it. Nothing is stored here.

import { MAX_TEAMS_IN_DISCORD } from "../base/limits.js";
import { withoutUndefined } from "../base/objects.js";
import { refusal } from "../base/request-problems.js";
import { type CalendarChoices, calendarOf } from "../calendar/choices.js";
import type { FileContent } from "../formats/files/content.js";
import { checkFileSize } from "../formats/files/decode.js";
import type { CupFile } from "../formats/files/games/cup-file.js";
import type { FixtureFile } from "../formats/files/games/fixture-file.js";
import { datedRoundsOf } from "../formats/files/games/fixture-rounds.js";
import type { LeagueFile } from "../formats/files/json/league-file.js";
import { refusal as fileRefusal } from "../formats/files/problems.js";
import { readUpload } from "../formats/files/read-upload.js";
import type { ImportReport } from "../formats/files/report.js";
import { readCalendarChoices, readZoneChoice } from "../formats/typed/calendar/calendar-choices.js";
import { readTeamList } from "../formats/typed/team-list.js";
import type { League } from "../league/model/league.js";
import { refusal as leagueRefusal } from "../league/model/problems.js";
import { refuseInCup } from "../league/model/stage.js";
import { checkAdmission, foundIn, type Home } from "../league/planning/create.js";
import { foundWithFixtures, foundWithTeams, type Roster, requireFutureStart } from "../league/planning/founding.js";
import { calendarChoicesIn } from "../league/planning/imported-calendar.js";
import { foundWithCupGames } from "../league/planning/imported-cup.js";
import { completeDates } from "../league/planning/imported-dates.js";
import { foundWithReport } from "../league/planning/imported-swiss.js";
import { changeScoring } from "../league/results/deciding.js";
import { checkTeamCount } from "../league/roster/teams.js";
import { changeSettings } from "../league/settings.js";
import { shapePlayoffs } from "../league/stages/shape.js";
import { presetFor } from "../league/systems/swiss/field.js";
import type { ReportedSwiss } from "../league/systems/swiss/report.js";
import { shorterSeriesOf } from "../standings/possible.js";
import { customised, PRESETS } from "../standings/scoring.js";
import type { Verdict } from "../standings/verdict.js";
import { blankLeagueOf, type CreateOptions, daysFor, optionsIn, partsIn, readingFor } from "./blank-league.js";
import type { Context } from "./context.js";
import { findMembersNamed, lookUpEntries, withMentions } from "./entries.js";
import { readSettingChanges, requireOwnChannel, typedCalendarOf } from "./typed-settings.js";

export interface Founding {
  league: League;
  assumedZone?: boolean;
  unknownMembers?: string[];
  report?: ImportReport;
  /** How many games of the season a list of fixtures lacked. */
  addedGames?: number;
  /** The length of a series, where the results show another than the sport's. */
  bestOf?: number;
}

const homeOf = ({ guildId, channelId, member, now }: Context): Home => ({
  guildId,
  channelId,
  createdAt: now,
  creatorId: member.id,
});

async function readCalendar(
  options: CreateOptions,
  { leagues, defaultTimezone, now }: Context,
): Promise<{ choices: CalendarChoices & { timezone: string }; assumedZone: boolean }> {
  const typed = typedCalendarOf(options);
  const chosen = readZoneChoice(typed, now);
  const [latest] = await leagues.list();
  return {
    choices: readCalendarChoices(typed, chosen ?? latest?.timezone ?? defaultTimezone, now),
    assumedZone: chosen === undefined,
  };
}

/** Refuses a taken name before any planning. */
async function makeBlankLeague(
  options: CreateOptions,
  choices: CalendarChoices & { timezone: string },
  context: Context,
): Promise<League> {
  const league = blankLeagueOf(options, calendarOf(choices, context.now), context.text.language, homeOf(context));
  checkAdmission(league, await context.leagues.list());
  return league;
}

async function foundFromTeams(file: LeagueFile, typed: CreateOptions, context: Context): Promise<Founding> {
  checkTeamCount(file.teams.length, MAX_TEAMS_IN_DISCORD);
  const options = optionsIn(file, typed);
  const { choices, assumedZone } = await readCalendar(options, context);
  const blank = await makeBlankLeague(options, { ...choices, days: daysFor(file, choices) }, context);
  const handles = file.teams.flatMap((team) => team.handles ?? []);
  const ids = await findMembersNamed(handles, context.directory);
  const linked = file.teams.map(({ handles: own = [], ...team }) => ({
    ...team,
    members: [...team.members, ...own.flatMap((handle) => ids.get(handle) ?? [])],
  }));
  const founding = { ...file, entries: await lookUpEntries(linked, context.directory), parts: partsIn(file, typed) };
  const scored = { ...blank, scoring: customised(blank.scoring, { bestOf: file.bestOf }) };
  const league = await foundWithTeams(scored, founding, context.solvers, context.stamp);
  return { league, assumedZone, unknownMembers: handles.filter((handle) => !ids.get(handle)) };
}

function withSeriesOf(games: readonly { verdict?: Verdict }[], blank: League): Pick<Founding, "league" | "bestOf"> {
  const scores = games.flatMap(({ verdict }) => (verdict?.score && !verdict.forfeit ? [verdict.score] : []));
  const bestOf = shorterSeriesOf(scores, blank.scoring);
  return { league: { ...blank, scoring: customised(blank.scoring, { bestOf }) }, bestOf };
}

async function foundFromFixtures(file: FixtureFile, options: CreateOptions, context: Context): Promise<Founding> {
  checkTeamCount(file.teams.length, MAX_TEAMS_IN_DISCORD);
  const { choices, assumedZone } = await readCalendar(options, context);
  const rounds = completeDates(datedRoundsOf(file, choices.timezone), choices, context.now);
  const playoffs = options.playoffs ?? file.playoffTeams;
  const kind = file.areGroups || options.groups ? "groups" : "divisions";
  const split = file.divisions && { divisions: undefined, groups: undefined, [kind]: file.divisions.length };
  const blank = await makeBlankLeague(
    { ...options, ...split, playoffs, legs: options.legs ?? file.legs },
    { ...calendarChoicesIn(rounds), ...withoutUndefined(choices) },
    context,
  );
  const roster: Roster = {
    entries: file.teams.map((name) => ({ name, members: [] })),
    parts: file.divisions && { kind, list: file.divisions },
  };
  const { league: scored, bestOf } = withSeriesOf(file.games, blank);
  const league = await foundWithFixtures(scored, roster, rounds, context.solvers, context.stamp);
  return {
    league,
    assumedZone,
    bestOf,
    addedGames: league.games.filter((game) => !game.tie).length - rounds.flat().length,
  };
}

/** Without a system, a list of nothing but cup games is a knockout. */
async function foundFromCup(file: CupFile, options: CreateOptions, context: Context): Promise<Founding> {
  if (options.system === "swiss") throw leagueRefusal("swissHasNoPlan");
  checkTeamCount(file.teams.length, MAX_TEAMS_IN_DISCORD);
  if (options.system === "round-robin") throw fileRefusal("noGames");
  const { choices, assumedZone } = await readCalendar(options, context);
  const rounds = completeDates(file.rounds, choices, context.now);
  const blank = await makeBlankLeague(
    { ...options, system: options.system ?? "knockout" },
    { ...calendarChoicesIn(rounds), ...withoutUndefined(choices) },
    context,
  );
  const scored = withSeriesOf(rounds.flat(), blank);
  return {
    league: foundWithCupGames(scored.league, file.teams, rounds.flat(), context.stamp),
    assumedZone,
    bestOf: scored.bestOf,
  };
}

async function foundFromReport(reported: ReportedSwiss, options: CreateOptions, context: Context): Promise<Founding> {
  if (options.system && options.system !== "swiss") throw refusal("unusedOption", { option: "system" });
  const { choices, assumedZone } = await readCalendar(options, context);
  const blank = await makeBlankLeague({ ...options, system: "swiss" }, choices, context);
  if (reported.rounds.length === 0) requireFutureStart(blank, context.stamp);
  const scored = options.scoring ? blank : { ...blank, scoring: reported.scoring };
  return { league: await foundWithReport(scored, reported, context.solvers.pair, context.stamp), assumedZone };
}

async function foundFromExport(
  { season: { posted, ...season } }: FileContent & { kind: "export" },
  options: CreateOptions,
  context: Context,
): Promise<Founding> {
  const { playoffs, ...others } = options;
  const unused = (["divisions", "groups"] as const).find((option) => options[option] !== undefined);
  if (unused) throw refusal("unusedOption", { option: unused });
  if (options.system && options.system !== season.stages[0].system) throw refusal("unusedOption", { option: "system" });
  refuseInCup(season, { playoffs });
  const imported = foundIn(season, homeOf(context), posted);
  const scored = options.scoring
    ? changeScoring(imported, presetFor(season.stages[0].system, options.scoring))
    : imported;
  const league = await changeSettings(
    scored,
    readSettingChanges(others, scored, context.now),
    context.solvers,
    context.now,
  );
  return { league: playoffs === undefined ? league : shapePlayoffs(league, { qualifiers: playoffs }, context.now) };
}

function foundFromFile(content: FileContent, options: CreateOptions, context: Context): Promise<Founding> {
  if (content.kind === "export") return foundFromExport(content, options, context);
  if (content.kind === "swiss") return foundFromReport(content.swiss, options, context);
  if (content.kind === "cup") return foundFromCup(content.cup, options, context);
  if (content.kind === "fixtures") return foundFromFixtures(content.fixtures, options, context);
  return foundFromTeams(content.league, options, context);
}

async function openSignUp(options: CreateOptions, context: Context): Promise<Founding> {
  const { choices, assumedZone } = await readCalendar(options, context);
  const league = await makeBlankLeague(options, choices, context);
  requireFutureStart(league, context.stamp);
  return { league, assumedZone };
}

/** Options that were typed win over the file's settings. Without teams or a file, the league opens a sign-up. */
export async function foundLeague(
  { teams, file, columns, ...options }: CreateOptions,
  context: Context,
): Promise<Founding> {
  const { directory, now } = context;
  if (teams !== undefined && file) throw refusal("teamsAndFile");
  if (columns !== undefined && !file) throw refusal("unusedOption", { option: "columns" });
  await requireOwnChannel(options.channel, directory);
  if (teams !== undefined)
    return foundFromTeams(
      { teams: readTeamList(await withMentions(teams, directory)), rules: [], played: [] },
      options,
      context,
    );
  if (!file) return openSignUp(options, context);

  checkFileSize(file.size);
  const { timezone } = (await readCalendar(options, context)).choices;
  const scoring = options.scoring && PRESETS[options.scoring];
  const content = await readUpload(await directory.read(file), {
    columns,
    now,
    timezone,
    scoring,
    ...readingFor(options.system),
    legs: options.legs,
  });
  // A short season is meant to lack games.
  const doubts = content.report.doubts.filter(({ kind }) => kind !== "fewGames" || !options.rounds);
  return { ...(await foundFromFile(content, options, context)), report: { ...content.report, doubts } };
}
