// What `matchday plan` is to plan, from its file or flags.
import { Failure } from "../src/base/failure.js";
import { MAX_LEGS, MAX_TEAMS_ON_COMMAND_LINE } from "../src/base/limits.js";
import { range } from "../src/base/lists.js";
import { calendarOf, slotsFrom } from "../src/calendar/slots.js";
import { roundsOf } from "../src/formats/files/fixture-rounds.js";
import type { LeagueFile } from "../src/formats/files/league-file.js";
import type { FileContent } from "../src/formats/files/read-file.js";
import { readCalendarChoices, type TypedCalendar } from "../src/formats/typed/calendar-choices.js";
import { splitList } from "../src/formats/typed/team-list.js";
import { countingTeams } from "../src/league/fixtures.js";
import { rulesInForce } from "../src/league/rules.js";
import { given } from "../src/league/settings.js";
import { checkDistinct, checkedName, checkTeamCount } from "../src/league/teams.js";
import { mostMeetings } from "../src/schedule/measure.js";
import type { PrintedPlan } from "../src/views/terminal/plan.js";
import type { Text } from "../src/views/text/index.js";
import { EXIT } from "./exit.js";
import { readInput } from "./io.js";
import { readSettings } from "./settings.js";

export interface SourceFlags extends TypedCalendar {
  teams?: string;
}

type Source = Omit<LeagueFile, "teams"> & { names: string[] };

function fromFlag(typed: string): Source {
  const count = /^\s*\d+\s*$/.test(typed) ? Number(typed) : undefined;
  checkTeamCount(count ?? splitList(typed).length, MAX_TEAMS_ON_COMMAND_LINE);
  const names = count ? range(1, count).map(String) : splitList(typed).map(checkedName);
  checkDistinct(names);
  return { names, rules: [], played: [] };
}

function fromFile(content: FileContent): Source {
  if (content.kind === "league")
    return {
      ...content.league,
      names: content.league.teams.map(({ name, members, roleId }) => name ?? `@${roleId ?? members.join(" & @")}`),
    };
  if (content.kind === "fixtures") {
    const played = roundsOf(content.fixtures).map((games) => games.map(({ home, away }) => ({ home, away })));
    return {
      names: content.fixtures.teams,
      rules: [],
      played,
      legs: Math.min(MAX_LEGS, mostMeetings(played.flat()).count),
    };
  }
  const { name, legs, returnOrder } = content.season;
  const rules = rulesInForce(content.season).map(({ rule }) => rule);
  return { name, legs, returnOrder, names: countingTeams(content.season).map((team) => team.name), rules, played: [] };
}

export async function leagueFrom(file: string | undefined, { teams }: SourceFlags, text: Text): Promise<Source> {
  if (teams !== undefined && file === undefined) return fromFlag(teams);
  if (file !== undefined && teams === undefined) return fromFile(await readInput(file));
  throw new Failure(text.terminal.fileOrTeams, EXIT.badInput);
}

/** A plan has dates if any of days, time, start and zone is given. Past dates are allowed: nothing is posted from here. */
export function datesFor(
  source: Source,
  flags: SourceFlags,
): ((rounds: number) => Pick<PrintedPlan, "calendar" | "slots">) | undefined {
  const typed = { ...source, ...given(flags) };
  if ([typed.days, typed.time, typed.start, typed.timezone].every((value) => value === undefined)) return undefined;
  const now = Date.now();
  const calendar = calendarOf(readCalendarChoices(typed, typed.timezone ?? readSettings().DEFAULT_TIMEZONE, now), now);
  return (rounds) => ({ calendar, slots: slotsFrom(calendar, calendar.start, rounds) });
}
