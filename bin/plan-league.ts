// Founds and plans the league of `matchday plan` by the same steps as /league create. Nothing is stored or posted.

import { Failure } from "../src/base/failure.js";
import { MAX_NAME_LENGTH, MAX_TEAMS_IN_DISCORD } from "../src/base/limits.js";
import { clip } from "../src/base/names.js";
import { DAY, type Instant } from "../src/base/time.js";
import type { Calendar } from "../src/calendar/calendar.js";
import { calendarOf } from "../src/calendar/choices.js";
import { holdsAllGames, usesAvailability } from "../src/calendar/kinds.js";
import { playingDaysFrom } from "../src/calendar/playing-days.js";
import { hasTimetable } from "../src/calendar/start-times.js";
import { blankLeagueOf, daysFor, optionsIn, partsIn } from "../src/chat/blank-league.js";
import type { FileTeam, LeagueFile } from "../src/formats/files/json/league-file.js";
import { readCalendarChoices, readZoneChoice } from "../src/formats/typed/calendar/calendar-choices.js";
import { settleLeague } from "../src/league/changes/settle.js";
import { requireEnoughDates } from "../src/league/dates/listed-dates.js";
import { nameReferees } from "../src/league/day/referees.js";
import { tableMatchesOf } from "../src/league/model/fixtures.js";
import type { League } from "../src/league/model/league.js";
import { refusal } from "../src/league/model/problems.js";
import { isCup, isRoundRobin, playoffsOf, swissOf } from "../src/league/model/stage.js";
import { isTimeRule } from "../src/league/model/time-rule.js";
import { isPostponed } from "../src/league/model/times.js";
import {
  enterTeams,
  enterVenues,
  type ListedEntry,
  requireVenuesPlannable,
  type TeamFounding,
} from "../src/league/planning/founding.js";
import { planOf, shapeOf, toNumbers, toTeamIds } from "../src/league/planning/numbering.js";
import { planSeason } from "../src/league/planning/plan-season.js";
import { checkPublished } from "../src/league/planning/published.js";
import { checkRequest } from "../src/league/planning/request.js";
import { combineSolvers, NoPlan, type Solvers } from "../src/league/planning/solvers.js";
import { checkedName } from "../src/league/roster/teams.js";
import { assignDivisions, requirePromotionPossible } from "../src/league/stages/divisions.js";
import { withShape } from "../src/league/stages/shape.js";
import { measure } from "../src/schedule/measure.js";
import { Planner } from "../src/solvers/rounds/planner.js";
import { Timetabler } from "../src/solvers/timetable/timetabler.js";
import { customised } from "../src/standings/scoring.js";
import type { PrintedPlan } from "../src/views/terminal/printed-plan.js";
import type { Text } from "../src/views/text/index.js";
import { EXIT } from "./exit.js";

const DEFAULT_NAME = "Matchday";
const DEFAULT_TIME_LIMIT_MS = 10_000;
const NO_SERVER = { guildId: "0", channelId: "0" };

export function hasDates({ days, time, start, timezone, courts, gamesPerDay, duration, teams }: LeagueFile): boolean {
  return (
    [days, time, start, timezone, courts, gamesPerDay, duration].some((value) => value !== undefined) ||
    teams.some(({ homeNight, homeDates }) => homeNight || homeDates?.length)
  );
}

async function readCalendar(file: LeagueFile, isDated: boolean, now: Instant): Promise<Calendar> {
  const defaultZone = async (): Promise<string> => (await import("./settings.js")).readSettings().DEFAULT_TIMEZONE;
  const choices = readCalendarChoices(file, readZoneChoice(file, now) ?? (isDated ? await defaultZone() : "UTC"), now);
  const days = daysFor(file, choices);
  const [firstHomeDate] =
    days?.kind === "availability" ? file.teams.flatMap((team) => team.homeDates ?? []).sort() : [];
  return calendarOf({ ...choices, days, start: choices.start ?? firstHomeDate }, now);
}

function entryOf({ name, members, roleId, handles: _, ...details }: FileTeam): ListedEntry {
  return { ...details, name: name ?? clip(`@${roleId ?? members.join(" & @")}`, MAX_NAME_LENGTH), members: [] };
}

/** A league too large for Discord has up to eight million games. They stay bare numbers, and only its rounds get dates. */
async function planLarge(
  blank: League,
  { entries, venues, parts, rules: anyRules, referees, played, published }: TeamFounding,
  solvers: Solvers,
  text: Text,
): Promise<Omit<PrintedPlan, "isDated" | "now">> {
  const isElaborate =
    hasTimetable(blank.calendar) ||
    holdsAllGames(blank.calendar) ||
    usesAvailability(blank) ||
    playoffsOf(blank) ||
    swissOf(blank);
  if (isElaborate || entries.some(({ homeNight }) => homeNight))
    throw new Failure(text.terminal.onlyRounds(entries.length, MAX_TEAMS_IN_DISCORD), EXIT.badInput);
  // Without a timetable these two are refused, as in a smaller league.
  nameReferees(blank, referees);
  if (anyRules.some(isTimeRule)) throw refusal("needsStartTimes");
  const rules = anyRules.filter((rule) => !isTimeRule(rule));
  if (entries.length > (blank.maxTeams ?? Infinity))
    throw refusal("moreTeamsThanPlaces", { count: entries.length, limit: blank.maxTeams ?? 0 });
  const list = parts && parts.list.length > 1 ? parts.list : undefined;
  const housed = enterVenues(blank, { entries, venues });
  const league = assignDivisions({
    ...housed.league,
    status: "running",
    split: parts && list ? { kind: parts.kind, names: list.map(({ name }) => checkedName(name)) } : blank.split,
    teams: housed.entries.map((entry, index) => ({
      ...entry,
      id: index + 1,
      division: list?.findIndex(({ teams }) => teams.includes(index)),
    })),
  });
  requirePromotionPossible(league);
  requireVenuesPlannable(league);
  const request = { ...shapeOf(league), rules, played, published, timeLimitMs: 0 };
  checkRequest(
    league,
    request,
    rules.map((_, index) => index + 1),
  );
  checkPublished(
    request,
    entries.map(({ name }) => name),
  );
  const outcome = await solvers.plan(request, "return-order");
  if (!("plan" in outcome)) throw new NoPlan(league, request, outcome);
  return { league, request, outcome };
}

/** Also keeps what the searches found out, which a league does not store. */
async function planWhole(
  entered: League,
  { played, published }: TeamFounding,
  solvers: Solvers,
  now: Instant,
): Promise<Omit<PrintedPlan, "isDated">> {
  const seen: Partial<Pick<PrintedPlan, "request" | "outcome" | "dating">> = {};
  const watched: Solvers = {
    ...solvers,
    async plan(request, completion) {
      const outcome = await solvers.plan(request, completion);
      if ("plan" in outcome) Object.assign(seen, { request, outcome });
      return outcome;
    },
    async date(request) {
      seen.dating = await solvers.date(request);
      return seen.dating;
    },
  };
  const playedGames = played.length ? toTeamIds(entered, played) : undefined;
  const league = await settleLeague(await planSeason(entered, watched, now, { played: playedGames, published }), now);
  const { request, outcome, dating } = seen;
  if (!request || !outcome) throw new Error("A season was laid out without a plan");
  if (!dating) return { league, request, outcome, now };
  // In a season from the teams' dates, a round is a week with games, so the breaks are measured again.
  const plan = planOf({ ...league, games: league.games.filter((game) => game.tie || !isPostponed(game)) });
  const { breaks } = measure(request.teamCount, plan);
  const status = dating.optimal ? "optimal" : "best-found";
  return { league, request, dating, now, outcome: { status, plan, breaks, lowerBound: 0, brokenWishes: [] } };
}

/** A cup has no rounds to search for, and a Swiss only its first to show. */
async function planWithoutSearch(
  entered: League,
  solvers: Solvers,
  now: Instant,
): Promise<Omit<PrintedPlan, "isDated">> {
  const request = {
    teamCount: entered.teams.length,
    legs: 1,
    returnOrder: "mirrored" as const,
    rules: [],
    timeLimitMs: 0,
  };
  const league = await settleLeague(await planSeason(entered, solvers, now), now);
  const plan = isCup(league) ? [] : toNumbers(league, [tableMatchesOf(league)]);
  const outcome = { status: "optimal" as const, plan, breaks: 0, lowerBound: 0, brokenWishes: [] };
  return { league, request, outcome, now };
}

function solversWithin(timeLimitMs: number | undefined): Solvers {
  const solvers = combineSolvers(new Planner(), new Timetabler());
  return {
    ...solvers,
    // Here a rule also judges the rounds that were played, so that a plan never breaks one unnoticed.
    plan: (request, completion) =>
      solvers.plan({ ...request, firstOpenRound: 1, timeLimitMs: timeLimitMs ?? DEFAULT_TIME_LIMIT_MS }, completion),
    date: (request) => solvers.date({ ...request, timeLimitMs: timeLimitMs ?? request.timeLimitMs }),
  };
}

/** Throws `NoPlan` where the rules cannot hold, or time runs out. */
export async function planLeagueFile(
  file: LeagueFile,
  { isDated, timeLimitMs }: { isDated: boolean; timeLimitMs?: number },
  text: Text,
): Promise<PrintedPlan> {
  const calendar = await readCalendar(file, isDated, Date.now());
  // Past dates are allowed, so the season is planned as of just before its start.
  const now = Date.parse(calendar.start) - 2 * DAY;
  const named = { name: DEFAULT_NAME };
  const bare = blankLeagueOf(optionsIn(file, named), calendar, text.language, { ...NO_SERVER, createdAt: now });
  const shaped = playoffsOf(bare)
    ? withShape(bare, { ...file.shape, ...(isCup(bare) && { system: undefined }) })
    : bare;
  const blank = { ...shaped, name: file.name ?? bare.name, scoring: customised(bare.scoring, { bestOf: file.bestOf }) };
  const founding = { ...file, entries: file.teams.map(entryOf), parts: partsIn(file, named) };
  const solvers = solversWithin(timeLimitMs);
  if (file.teams.length <= MAX_TEAMS_IN_DISCORD) {
    const entered = enterTeams(blank, founding);
    return {
      ...(await (isRoundRobin(entered)
        ? planWhole(entered, founding, solvers, now)
        : planWithoutSearch(entered, solvers, now))),
      isDated,
    };
  }
  const { league, request, outcome } = await planLarge(blank, founding, solvers, text);
  const days = isDated ? playingDaysFrom(calendar, calendar.start, outcome.plan.length) : [];
  requireEnoughDates(days);
  const matchdays = days.map((day, index) => ({ ...day, id: index + 1, round: index + 1 }));
  return { league: { ...league, matchdays }, request, outcome, isDated, now };
}
