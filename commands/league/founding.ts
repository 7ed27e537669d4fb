// Builds the league that /league create was asked for, from whatever it was given. Nothing is stored here.

import { MAX_TEAMS_IN_DISCORD } from "../../src/base/limits.js";
import { commonest, itemAt } from "../../src/base/lists.js";

import { rhythmOf } from "../../src/calendar/rhythm.js";
import { type CalendarChoices, calendarOf } from "../../src/calendar/slots.js";
import type { Context } from "../../src/chat/context.js";
import type { Reply } from "../../src/chat/reply.js";
import type { FixtureFile } from "../../src/formats/files/fixture-file.js";
import { datedRoundsOf } from "../../src/formats/files/fixture-rounds.js";
import type { LeagueFile } from "../../src/formats/files/league-file.js";
import type { FileContent } from "../../src/formats/files/read-file.js";
import { readCalendarChoices } from "../../src/formats/typed/calendar-choices.js";
import { blankSeason, checkAdmission, housed } from "../../src/league/create.js";
import { requireFuture } from "../../src/league/dating.js";
import { legsIn, withFixtures } from "../../src/league/imported-fixtures.js";
import type { League } from "../../src/league/league.js";
import { shapeOf, withTeamIds } from "../../src/league/planning.js";
import { backdated } from "../../src/league/played-rounds.js";
import { withScoring } from "../../src/league/results.js";
import type { Season } from "../../src/league/season.js";
import { given, withSettings } from "../../src/league/settings.js";
import { checkTeamCount, withEntries } from "../../src/league/teams.js";
import { mapTeams } from "../../src/planner/rules/index.js";
import { PRESETS, type Preset } from "../../src/standings/scoring.js";
import { entriesOf, membersNamed } from "../common/entries.js";
import { planSeason, validate } from "../common/planning.js";
import { changesOf, type TypedSettings } from "./settings.js";

type Choices = TypedSettings & { name: string; scoring?: Preset };

export interface Founding {
  league: League;
  assumedZone?: boolean;
  unknownMembers?: string[];
}

/** Refuses a taken name before any planning. */
async function inServer(season: Season, choices: Choices, context: Context): Promise<League> {
  const { guildId, channelId, member, now, leagues } = context;
  const home = housed(season, { guildId, channelId, createdAt: now, creatorId: member.id });
  const scored = choices.scoring ? withScoring(home, PRESETS[choices.scoring]) : home;
  const league = withSettings(scored, changesOf(choices, scored, now), now);
  checkAdmission(league, await leagues.list());
  return league;
}

async function calendarChoices(choices: Choices, { leagues, defaultTimezone, now }: Context): Promise<CalendarChoices> {
  const [latest] = await leagues.list();
  return readCalendarChoices(choices, latest?.timezone ?? defaultTimezone, now);
}

function blankLeague(choices: Choices, calendar: CalendarChoices, context: Context): Promise<League> {
  const { days, time, start, timezone, ...others } = choices;
  return inServer(blankSeason(choices.name, calendarOf(calendar, context.now), context.text.language), others, context);
}

async function fromTeams(file: LeagueFile | undefined, typed: Choices, context: Context): Promise<Founding | Reply> {
  const { teams = [], rules = [], played = [], returnOrder, ...fromFile } = file ?? {};
  const choices: Choices = { ...typed, ...fromFile, "return-order": returnOrder, ...given(typed) };
  const blank = await blankLeague(choices, await calendarChoices(choices, context), context);
  const { start, time, timezone } = blank.calendar;
  if (played.length === 0) requireFuture(start, time, timezone, context.now);
  const assumedZone = choices.timezone === undefined;
  if (!file) return { league: blank, assumedZone };

  checkTeamCount(teams.length, MAX_TEAMS_IN_DISCORD);
  const handles = teams.flatMap((team) => team.handles ?? []);
  const ids = await membersNamed(handles, context.directory);
  const linked = teams.map((team) => ({
    ...team,
    members: [...team.members, ...(team.handles ?? []).flatMap((handle) => ids.get(handle) ?? [])],
  }));
  const entered = withEntries(blank, await entriesOf(linked, context.directory));
  validate(
    entered,
    { ...shapeOf(entered), rules, played, timeLimitMs: 0 },
    rules.map((_, index) => index + 1),
  );
  const ruled = {
    ...entered,
    rules: rules.map((rule) => ({ rule: mapTeams(rule, (index) => itemAt(entered.teams, index).id) })),
  };

  const plan = await planSeason(ruled, context, played.length ? withTeamIds(ruled, played) : undefined);
  if (typeof plan !== "function") return plan;
  const league = played.length ? backdated(plan(ruled), played.length, context.now) : plan(ruled);
  return { league, assumedZone, unknownMembers: handles.filter((handle) => !ids.get(handle)) };
}

/** Games that the file lacks are planned after its last round. */
async function fromFixtures(file: FixtureFile, choices: Choices, context: Context): Promise<Founding | Reply> {
  checkTeamCount(file.teams.length, MAX_TEAMS_IN_DISCORD);
  const typed = await calendarChoices(choices, context);
  const rounds = datedRoundsOf(file, typed.timezone, context.now);
  const games = rounds.flat();

  const fromFile = {
    days: rhythmOf(rounds.map((round) => round.flatMap(({ date }) => date ?? []))),
    time: commonest(games.map(({ time }) => time)),
    start: games.find(({ date }) => date)?.date,
  };
  const blank = await blankLeague(choices, { ...fromFile, ...given(typed) }, context);
  const entered = withEntries(
    blank,
    file.teams.map((name) => ({ name, members: [] })),
  );
  const idOf = (index: number): number => itemAt(entered.teams, index).id;
  const plan = rounds.map((round) => round.map((game) => ({ ...game, home: idOf(game.home), away: idOf(game.away) })));
  const legs = Math.max(entered.legs, legsIn(entered, plan));
  const league = withFixtures({ ...entered, legs }, plan, context.stamp);
  const assumedZone = choices.timezone === undefined;
  if (2 * games.length === legs * file.teams.length * (file.teams.length - 1)) return { league, assumedZone };
  const completed = await planSeason(league, context, plan);
  return typeof completed === "function"
    ? { league: { ...completed(league), crowned: undefined }, assumedZone }
    : completed;
}

/** Options that were typed win over the file's settings. Without content, the league opens a sign-up. */
export async function founded(
  content: FileContent | undefined,
  choices: Choices,
  context: Context,
): Promise<Founding | Reply> {
  if (content?.kind === "export") return { league: await inServer(content.season, choices, context) };
  return content?.kind === "fixtures"
    ? fromFixtures(content.fixtures, choices, context)
    : fromTeams(content?.league, choices, context);
}
