// Before a sign-up starts, those who have come say so, and only they are planned for.

import { withDelivery } from "../model/edit.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal as leagueRefusal } from "../model/problems.js";
import type { Team } from "../model/team.js";
import { type Member, playsFor } from "../roster/access.js";
import { entriesOf, moveUpWaiting, requireSignUp, withoutTeam } from "../roster/sign-up.js";
import { refusal } from "./problems.js";

/** The entries that have not checked in. Whoever signs up during the check-in is evidently here. */
export const findAwaited = (league: League): Team[] =>
  entriesOf(league).filter(({ id }) => league.awaitedAtCheckIn?.includes(id));

/** The list is posted again, with a button and a ping for those who are awaited. */
export function openCheckIn(league: League): League {
  requireSignUp(league);
  // Having said weeks ago that they are in again does not mean that they have come.
  const awaitedAtCheckIn = (!league.isAskingAgain && league.awaitedAtCheckIn) || entriesOf(league).map(({ id }) => id);
  return withDelivery({ ...league, awaitedAtCheckIn, isAskingAgain: undefined }, { signUpPosted: undefined });
}

export function closeCheckIn(league: League): League {
  if (!league.awaitedAtCheckIn) throw refusal("noCheckIn", { league: league.name });
  return { ...league, awaitedAtCheckIn: undefined, isAskingAgain: undefined };
}

/** An organiser's word, which opens the check-in if need be. */
export function checkInTeams(league: League, teamIds: readonly TeamId[]): League {
  const open = league.awaitedAtCheckIn ? league : openCheckIn(league);
  return { ...open, awaitedAtCheckIn: open.awaitedAtCheckIn?.filter((id) => !teamIds.includes(id)) };
}

/** One member checks in the whole team. */
export function checkInMember(league: League, member: Member): { league: League; team: Team } {
  requireSignUp(league);
  if (!league.awaitedAtCheckIn) throw refusal("noCheckIn", { league: league.name });
  const team = entriesOf(league).find((entry) => playsFor(member, entry));
  if (!team) throw leagueRefusal("notSignedUp");
  return { league: league.awaitedAtCheckIn.includes(team.id) ? checkInTeams(league, [team.id]) : league, team };
}

/** Ends the check-in. Those who came take the places of those who did not, in the order of the waiting list. */
export function keepCheckedIn(league: League): League {
  if (!league.awaitedAtCheckIn) return league;
  const present = findAwaited(league).reduce((left, { id }) => withoutTeam(left, id), closeCheckIn(league));
  const filled = moveUpWaiting(present);
  if (filled.teams.length < 2) throw refusal("tooFewCheckedIn", { count: filled.teams.length });
  return filled;
}
