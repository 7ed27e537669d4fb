// The small steps that every change to a league is made of.

import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Instant } from "../base/time.js";
import type { Delivery, Notice } from "./delivery.js";
import { type Fixture, fixturesOf, isAnnounced, startOf } from "./fixtures.js";
import type { League } from "./league.js";
import type { HistoryEntry, Match, Round, Team } from "./season.js";

/** Who makes a change, and when. */
export interface Stamp {
  by?: string;
  at: Instant;
}

export function digestOf(facts: unknown): string {
  return hash("sha1", JSON.stringify(facts)).slice(0, 16);
}

export function withTeam(league: League, changed: Team): League {
  return { ...league, teams: league.teams.map((team) => (team.id === changed.id ? changed : team)) };
}

export function withRound(league: League, number: number, change: (round: Round) => Round): League {
  return { ...league, rounds: league.rounds.map((round, index) => (index + 1 === number ? change(round) : round)) };
}

export function withMatch(league: League, { match, number }: Fixture, changes: Partial<Match>): League {
  return withRound(league, number, (round) => ({
    ...round,
    matches: round.matches.map((other) => (other.id === match.id ? { ...other, ...changes } : other)),
  }));
}

export function mapMatches(league: League, change: (match: Match) => Match): League {
  return { ...league, rounds: league.rounds.map((round) => ({ ...round, matches: round.matches.map(change) })) };
}

export function withDelivery(league: League, changes: Partial<Delivery>): League {
  return { ...league, delivery: { ...league.delivery, ...changes } };
}

export function withoutNotice(league: League, notice: Notice): League {
  const notices = league.delivery.notices.filter((other) => !isDeepStrictEqual(other, notice));
  return withDelivery(league, { notices });
}

export function withNotice(league: League, notice: Notice): League {
  return withDelivery(league, { notices: [...withoutNotice(league, notice).delivery.notices, notice] });
}

export function logged(league: League, entry: HistoryEntry): League {
  return { ...league, history: [...league.history, entry] };
}

export function aboutGame({ match, number }: Fixture): { match: number; round: number; home: number; away: number } {
  return { match: match.id, round: number, home: match.home, away: match.away };
}

export const resequenced = (match: Match): Match => ({ ...match, sequence: (match.sequence ?? 0) + 1 });

/** Every change of dates or venues passes here, so that calendars, reminders and proposals follow. */
export function rescheduled(league: League, rounds: Round[]): League {
  const before = new Map(fixturesOf(league).map((fixture) => [fixture.match.id, fixture]));
  const followed = (round: Round, match: Match): Match => {
    const old = before.get(match.id);
    if (!old || (startOf(old) === (match.startsAt ?? round.startsAt) && old.match.home === match.home)) return match;
    return { ...resequenced(match), reminded: undefined, proposal: undefined };
  };
  let changed: League = {
    ...league,
    rounds: rounds.map((round) => ({ ...round, matches: round.matches.map((match) => followed(round, match)) })),
  };
  for (const [index, round] of rounds.entries()) {
    const old = league.rounds[index];
    if (old && isAnnounced(league, index + 1) && old.startsAt !== round.startsAt) {
      changed = withNotice(changed, { kind: "round-moved", round: index + 1 });
    }
  }
  return changed;
}
