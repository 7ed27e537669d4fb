import type { Instant } from "../base/time.js";
import type { Side } from "../standings/verdict.js";
import { aboutGame, logged, rescheduled, type Stamp, withMatch } from "./edit.js";
import { type Fixture, fixtureById, fixturesOf, namesOf, sideOf, startOf } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";

function movable(league: League, matchId: number, startsAt: Instant): Fixture {
  const fixture = fixtureById(league, matchId);
  const { match } = fixture;
  if (match.result) throw refusal("alreadyPlayed", namesOf(league, match));
  const others = fixturesOf(
    league,
    (other) => other !== match && !!(sideOf(other, match.home) ?? sideOf(other, match.away)),
  );
  const clash = others.find((other) => !other.match.result && startOf(other) === startsAt);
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
