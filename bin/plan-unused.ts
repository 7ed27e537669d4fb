// The parts of an input that have no effect on the plan.

import { usesAvailability } from "../src/calendar/kinds.js";
import { listCupGames } from "../src/formats/files/games/cup-file.js";
import type { LeagueFile } from "../src/formats/files/json/league-file.js";
import { readDays } from "../src/formats/typed/calendar/days.js";
import { legsOfTable, swissOf } from "../src/league/model/stage.js";
import type { PrintedPlan } from "../src/views/terminal/printed-plan.js";
import type { Text } from "../src/views/text/index.js";
import type { Source } from "./plan-input.js";

type Unused = keyof Text["terminal"]["unused"];

const keysThatHold = (tests: Partial<Record<Unused, unknown>>): Unused[] =>
  (Object.keys(tests) as Unused[]).filter((part) => tests[part]);

function findUnusedInGames(
  games: readonly Partial<Record<"verdict" | "date" | "time" | "court", unknown>>[],
): Unused[] {
  return keysThatHold({
    results: games.some(({ verdict }) => verdict),
    gameDates: games.some(({ date, time, court }) => date || time || court),
  });
}

function findUnusedInSource(source: Source, file: LeagueFile): Unused[] {
  if (source.kind === "export") return ["export"];
  if (source.kind === "cup") return findUnusedInGames(listCupGames(source.cup));
  const own = source.kind === "league" ? (source.league.divisions ?? source.league.groups) : source.fixtures.divisions;
  const games = source.kind === "fixtures" ? source.fixtures.games : [];
  return [
    ...findUnusedInGames(games),
    ...keysThatHold({
      gameStates: games.some(({ postponed, cancelled }) => postponed || cancelled),
      divisions: Array.isArray(own) && own !== (file.divisions ?? file.groups),
      members: file.teams.some(
        ({ name, members, roleId, handles }) => name && (members.length || roleId || handles?.length),
      ),
    }),
  ];
}

/** A team without a night of its own needs one weekday to host on, and any more have no use. */
function saysMoreThanOneDay(typed: string): boolean {
  const days = readDays(typed);
  return days.kind === "weekdays" ? days.weekdays.length > 1 : days.kind === "any-day" || days.kind === "weekends";
}

export function findUnused(source: Source, file: LeagueFile, { league, outcome }: PrintedPlan): Unused[] {
  const { teams, days, returnAfterDays, returnOrder } = file;
  const { calendar } = league;
  const legs = legsOfTable(league);
  const byDates = usesAvailability(league);
  const homeDates = teams.flatMap((team) => team.homeDates ?? []);
  return [
    ...findUnusedInSource(source, file),
    ...keysThatHold({
      homeDates: !byDates && homeDates.length,
      unavailable: !byDates && !swissOf(league) && teams.some(({ unavailable }) => unavailable?.length),
      returnAfterDays: returnAfterDays && (!byDates || legs === 1),
      earlyDates: byDates && homeDates.some((date) => date < calendar.start),
      homeNights: byDates && teams.some(({ homeNight }) => homeNight),
      days: calendar.days.kind === "home-nights" && days !== undefined && saysMoreThanOneDay(days),
      returnOrder: source.kind !== "export" && returnOrder === "rotated" && (byDates || legs === 1),
      rounds: !byDates && !swissOf(league) && (file.rounds ?? 0) > outcome.plan.length,
      bestOf: file.bestOf,
    }),
  ];
}
