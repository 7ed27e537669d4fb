import { withoutUndefined } from "../base/objects.js";
import type { Instant } from "../base/time.js";
import { type CalendarChoices, changeCalendar } from "../calendar/choices.js";
import { playsByWeeks } from "../calendar/playing-days.js";
import { hasTimetable } from "../calendar/start-times.js";
import { usesAvailability } from "./dates/availability.js";
import { isBehind, requireFuture, returnToRhythm, withCalendar } from "./dates/matchdays.js";
import { refitTimetable } from "./dates/timetabling.js";
import { mapGames } from "./model/edit.js";
import { hasStarted, matchdayById } from "./model/fixtures.js";
import { isTie } from "./model/game.js";
import type { League } from "./model/league.js";
import { refusal } from "./model/problems.js";
import { reshapeSeason } from "./planning/plan-season.js";
import type { Solvers } from "./planning/solvers.js";
import { checkedName } from "./roster/teams.js";
import { requirePromotionPossible } from "./stages/divisions.js";
import { havePlayoffsBegun, requirePlayoffsPossible, restoreTies } from "./stages/playoffs.js";

type Plain = "name" | "channelId" | "language" | "announceMinutes" | "organiserRoleId" | "legs" | "returnOrder";
const COUNTS = ["shortRounds", "maxTeams", "promoted", "playoffTeams"] as const;

/** Whatever is undefined stays as it is, and a count of 0 goes back to its default. */
export interface SettingChanges extends Partial<Pick<League, Plain | (typeof COUNTS)[number]>> {
  calendar?: CalendarChoices;
  posting?: Partial<League["posting"]>;
}

/** All but the calendar, and without touching any game. */
export function applyPlainSettings(league: League, { calendar: _, posting = {}, ...plain }: SettingChanges): League {
  const changed: League = {
    ...league,
    ...withoutUndefined(plain),
    posting: { ...league.posting, ...withoutUndefined(posting) },
  };
  if (plain.name !== undefined) changed.name = checkedName(plain.name);
  for (const count of COUNTS) changed[count] ||= undefined;
  // Naming @everyone, which has the server's id, is how the role is taken away.
  if (changed.organiserRoleId === league.guildId) changed.organiserRoleId = undefined;
  if (changed.shortRounds && changed.legs > 1) throw refusal("shortSeasonWithLegs");
  if (plain.maxTeams && plain.maxTeams < changed.teams.length) {
    throw refusal("moreTeamsThanPlaces", { count: changed.teams.length, limit: plain.maxTeams });
  }
  if (plain.promoted) requirePromotionPossible(changed);
  if (plain.playoffTeams) requirePlayoffsPossible(changed);
  return changed;
}

/** Games that were on their hosts' nights go back to the start of their matchday. */
function leaveHomeNights(league: League, now: Instant): League {
  return mapGames(league, (game) =>
    game.slot.kind === "planned" && matchdayById(league, game.matchday).startsAt > now
      ? { ...game, slot: { kind: "planned" } }
      : game,
  );
}

function changeDates(league: League, choices: CalendarChoices, now: Instant): League {
  let calendar = changeCalendar(league.calendar, choices);
  const changesKind = calendar.days.kind !== league.calendar.days.kind;
  if (changesKind && hasStarted(league) && [league, { ...league, calendar }].some(usesAvailability))
    throw refusal("availabilitySettled");
  const behind = isBehind(league, now);
  const base = changesKind && league.calendar.days.kind === "home-nights" ? leaveHomeNights(league, now) : league;
  if (!choices.start) {
    const next = league.matchdays.find((matchday, index) => !behind(matchday, index));
    if (changesKind && playsByWeeks(calendar) && next) calendar = { ...calendar, start: next.date };
    return withCalendar(base, calendar, now);
  }
  if (league.matchdays.some(behind)) throw refusal("seasonUnderWay");
  if (hasStarted(league) && usesAvailability(league)) throw refusal("datesComeFromTeams");
  requireFuture(calendar.start, calendar.time, calendar.timezone, now);
  return withCalendar({ ...base, matchdays: league.matchdays.map(returnToRhythm) }, calendar, now);
}

async function followTimetable(before: League, league: League, solvers: Solvers, now: Instant): Promise<League> {
  if (![before, league].some(({ calendar }) => hasTimetable(calendar))) return league;
  if (havePlayoffsBegun(league, now)) return refitTimetable(before.calendar, league, solvers.place, now);
  const table = { ...league, games: league.games.filter((game) => !isTie(game)) };
  return restoreTies(before, await refitTimetable(before.calendar, table, solvers.place, now), now);
}

export async function changeSettings(
  league: League,
  changes: SettingChanges,
  solvers: Solvers,
  now: Instant,
): Promise<League> {
  const choices = withoutUndefined(changes.calendar ?? {});
  const plain = applyPlainSettings(league, changes);
  const changed = Object.keys(choices).length ? changeDates(plain, choices, now) : plain;
  if (!hasStarted(league)) return changed;
  // With one leg there is no return order to follow.
  const hasNewOrder = changed.legs > 1 && changed.returnOrder !== league.returnOrder;
  if (hasNewOrder || changed.legs !== league.legs || changed.shortRounds !== league.shortRounds)
    return reshapeSeason(league, changed, solvers, now);
  return changed === plain ? changed : followTimetable(league, changed, solvers, now);
}
