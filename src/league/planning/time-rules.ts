// Refuses a rule about times that cannot work, before any search.

import type { Refusal } from "../../base/refusal.js";
import type { Calendar, LocalTime } from "../../calendar/calendar.js";
import { refusal as plannerRefusal } from "../../solvers/rounds/problems.js";
import { clockTimesOf, isEveryTimeBanned, takesTimeRules } from "../dates/time-rules.js";
import { activeTeams, teamById } from "../model/fixtures.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import type { TimeRule } from "../model/time-rule.js";

const MAX_TIMES_LISTED = 8;

/** The times that a rule may name. A one-day tournament may run past its end. */
export function requireStartTimes(calendar: Calendar): LocalTime[] {
  if (!takesTimeRules(calendar)) throw refusal("needsStartTimes");
  return [...new Set(clockTimesOf(calendar, calendar.days.kind === "one-day"))];
}

export function unknownStartTime(typed: string, times: readonly LocalTime[]): Refusal {
  const listed = times.length > MAX_TIMES_LISTED ? [...times.slice(0, 3), "…", times.at(-1)] : times;
  return refusal("unknownStartTime", { typed, times: listed.join(", ") });
}

/** The season has the rule already, at this position from 1. */
export function checkTimeRule(season: Season, rule: TimeRule<TeamId>, position: number): void {
  const times = requireStartTimes(season.calendar);
  const nameOf = (id: TeamId): string => teamById(season, id).name;
  if (rule.kind === "not-together") {
    const repeated = rule.teams.find((team, index) => rule.teams.indexOf(team) < index);
    if (repeated) throw plannerRefusal("ruleRepeatsTeam", { rule: position, team: nameOf(repeated) });
    if (rule.teams.length < 2) throw plannerRefusal("ruleNeedsTwoTeams", { rule: position });
    return;
  }
  const unknown = rule.times.find((time) => !times.includes(time));
  if (unknown) throw unknownStartTime(unknown, times);
  const leavesNone = rule.wish
    ? times.every((time) => rule.times.includes(time))
    : isEveryTimeBanned(season, [rule.team]);
  if (leavesNone) throw refusal("everyTimeBanned", { team: nameOf(rule.team) });
  if (rule.wish) return;
  const { division } = teamById(season, rule.team);
  const opponent = activeTeams(season).find(
    (team) => team.division === division && isEveryTimeBanned(season, [rule.team, team.id]),
  );
  if (opponent) throw refusal("noTimeInCommon", { home: nameOf(rule.team), away: opponent.name });
}
