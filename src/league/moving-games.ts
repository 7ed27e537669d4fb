import type { Instant } from "../base/time.js";
import type { DateRange } from "../calendar/calendar.js";
import { localOf, overlap } from "../calendar/dates.js";
import type { Side } from "../standings/verdict.js";
import { aboutGame, logged, rescheduled, type Stamp, withMatch } from "./edit.js";
import { type Fixture, fixtureById, fixturesOf, namesOf, sideOf, startOf } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Match } from "./season.js";

function clashWith(league: League, match: Match, startsAt: Instant): Fixture | undefined {
  const sharesTeam = (other: Match): boolean => !!(sideOf(other, match.home) ?? sideOf(other, match.away));
  return fixturesOf(league, (other) => other !== match && !other.result && sharesTeam(other)).find(
    (other) => startOf(other) === startsAt,
  );
}

function movable(league: League, matchId: number, startsAt: Instant): Fixture {
  const fixture = fixtureById(league, matchId);
  const { match } = fixture;
  if (match.result) throw refusal("alreadyPlayed", namesOf(league, match));
  const clash = clashWith(league, match, startsAt);
  if (clash) throw refusal("gameClash", namesOf(league, clash.match));
  return fixture;
}

/** The game stays in its round, and only its time changes. */
export function moveGame(league: League, matchId: number, startsAt: Instant, stamp: Stamp): League {
  const fixture = movable(league, matchId, startsAt);
  const own = startsAt === fixture.round.startsAt ? undefined : startsAt;
  const moved = rescheduled(league, withMatch(league, fixture, { startsAt: own, proposal: undefined }).rounds);
  return logged(moved, { ...stamp, ...aboutGame(fixture), kind: "moved", startsAt });
}

/** A new proposal replaces the last. */
export function propose(league: League, matchId: number, side: Side, startsAt: Instant): League {
  return withMatch(league, movable(league, matchId, startsAt), { proposal: { side, startsAt } });
}

export function acceptProposal(
  league: League,
  matchId: number,
  side: Side | "organiser",
  startsAt: Instant,
  stamp: Stamp,
): League {
  const fixture = fixtureById(league, matchId);
  const { proposal } = fixture.match;
  if (startOf(fixture) === startsAt) return league;
  if (proposal?.startsAt !== startsAt) throw refusal("proposalGone");
  if (proposal.side === side) throw refusal("ownProposal");
  if (startsAt < stamp.at) throw refusal("proposalExpired");
  return moveGame(league, matchId, startsAt, stamp);
}

/** The opponent turns it down, or the proposer takes it back. */
export function declineProposal(league: League, matchId: number, startsAt: Instant): League {
  const fixture = fixtureById(league, matchId);
  if (fixture.match.proposal?.startsAt !== startsAt) throw refusal("proposalGone");
  return withMatch(league, fixture, { proposal: undefined });
}

export type Obstacle = "holiday" | "clash" | "venue";

/** What speaks against playing an open game at a time of its own. Its teams may know better, so it only warns. */
export function obstacleTo(league: League, match: Match, startsAt: Instant): Obstacle | undefined {
  const { date } = localOf(startsAt, league.calendar.timezone);
  const covers = (ranges: readonly DateRange[] = []): boolean =>
    ranges.some((range) => overlap(range, { from: date, to: date }));
  if (covers(league.calendar.holidays)) return "holiday";
  const closed = league.rules.some(
    ({ rule, dates }) => rule.kind === "venue-unavailable" && rule.team === match.home && covers(dates),
  );
  return closed ? "venue" : clashWith(league, match, startsAt) && "clash";
}
