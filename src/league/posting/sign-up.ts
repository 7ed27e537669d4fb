// The list that members join.
import { withDelivery } from "../model/edit.js";
import { hasStarted } from "../model/fixtures.js";
import { entriesOf } from "../roster/sign-up.js";
import { AT_ONCE, type PostKind } from "./kind.js";

export const signUp: PostKind<"sign-up"> = {
  nextAt: (league) => (hasStarted(league) || league.delivery.signUpPosted ? undefined : AT_ONCE),
  subjectAt: () => ({ kind: "sign-up" }),
  // If the league has moved to another channel meanwhile, that one needs the list too.
  mark: (league) =>
    league.delivery.outgoing?.channelId === league.channelId ? withDelivery(league, { signUpPosted: true }) : league,
  facts(league) {
    if (hasStarted(league)) return "closed";
    const roster = entriesOf(league).map(({ name, members, roleId, homeDates }) => [
      name,
      members,
      roleId,
      !!homeDates?.length,
    ]);
    return [
      roster,
      league.teams.length,
      league.maxTeams,
      league.name,
      { ...league.calendar, holidays: [] },
      league.language,
      ...[league.awaitedAtCheckIn, league.isAskingAgain, league.timedStart?.at].filter(Boolean),
    ];
  },
  isFinal: hasStarted,
};
