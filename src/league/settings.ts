import type { Instant } from "../base/time.js";
import type { CalendarChoices } from "../calendar/slots.js";
import { plainPlan } from "../schedule/canonical.js";
import { firstUpcoming, requireFuture, unanchored, withCalendar } from "./dating.js";
import { withDelivery } from "./edit.js";
import { fixturesOf, hasStarted } from "./fixtures.js";
import type { League } from "./league.js";
import { isFixed, shapeOf, withPlan, withTeamIds } from "./planning.js";
import { refusal } from "./problems.js";
import { checkedName } from "./teams.js";

type Plain = "name" | "channelId" | "language" | "announceMinutes" | "organiserRoleId" | "legs" | "returnOrder";

/** Whatever is undefined stays as it is. */
export interface SettingChanges extends Partial<Pick<League, Plain>> {
  calendar?: Partial<CalendarChoices>;
  posting?: Partial<League["posting"]>;
}

export function given<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;
}

function redated(league: League, choices: Partial<CalendarChoices>, now: Instant): League {
  if (Object.keys(choices).length === 0) return league;
  const calendar = { ...league.calendar, ...choices };
  if (!choices.start) return withCalendar(league, calendar, now);
  if (firstUpcoming(league, now) > 0) throw refusal("seasonUnderWay");
  requireFuture(calendar.start, calendar.time, calendar.timezone, now);
  return withCalendar({ ...league, rounds: league.rounds.map(unanchored) }, calendar, now);
}

function reshaped(league: League, now: Instant): League {
  const settled = fixturesOf(league).some(({ match, number }) => isFixed(league, match, number));
  if (settled || league.rules.length) throw refusal("shapeSettled");
  return { ...withPlan(league, withTeamIds(league, plainPlan(shapeOf(league))), now), proof: undefined };
}

export function withSettings(league: League, { calendar, posting, ...plain }: SettingChanges, now: Instant): League {
  let changed: League = { ...league, ...given(plain), posting: { ...league.posting, ...given(posting ?? {}) } };
  changed.name = checkedName(changed.name);
  // Naming @everyone, which has the server's id, is how the role is taken away.
  if (changed.organiserRoleId === league.guildId) changed.organiserRoleId = undefined;
  if (changed.channelId !== league.channelId) {
    changed = withDelivery(changed, { failure: undefined, signUpPosted: undefined });
  }
  const newShape = changed.legs !== league.legs || changed.returnOrder !== league.returnOrder;
  if (newShape && hasStarted(changed)) changed = reshaped(changed, now);
  return redated(changed, given(calendar ?? {}), now);
}
