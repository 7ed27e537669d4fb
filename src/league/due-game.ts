// Which game a player means when they name none.
import { HOUR, type Instant } from "../base/time.js";
import { endOf, type Fixture, fixturesOfTeam, requireStarted, roundAt, sideOf, startOf } from "./fixtures.js";
import { refusal } from "./problems.js";
import type { Season, Team } from "./season.js";

/** For this long after a game's result came in, a report is taken to be about the same game. */
const SAME_GAME_WINDOW = 12 * HOUR;

/** The team's game in a round; a rest is refused. */
export function gameInRound(season: Season, team: Team, number: number): Fixture {
  const round = roundAt(season, number);
  const match = round.matches.find((candidate) => sideOf(candidate, team.id));
  if (!match) throw refusal("resting", { team: team.name, round: number });
  return { match, round, number };
}

export function dueGame(season: Season, team: Team, now: Instant): Fixture {
  requireStarted(season);
  const fixtures = fixturesOfTeam(season, team.id);
  const isAnnounced = (fixture: Fixture): boolean => fixture.round.announcedAt !== undefined;
  const open = fixtures.filter(({ match }) => !match.result);
  const overdue = open.findLast((fixture) => startOf(fixture) <= now);
  const announced = open.find(isAnnounced);

  // A second report finds its game already closed, and must not slip on to another one.
  const justReported = fixtures.findLast((fixture) => {
    const { result } = fixture.match;
    const at = result && result.source !== "withdrawal" ? season.history[result.entry]?.at : undefined;
    if (at === undefined || now - at >= SAME_GAME_WINDOW || !(isAnnounced(fixture) || startOf(fixture) <= now))
      return false;
    return overdue ? startOf(overdue) < startOf(fixture) : (announced?.round.announcedAt ?? 0) <= at;
  });

  const latestRound = season.rounds.findLastIndex((round) => round.announcedAt !== undefined || round.startsAt <= now);
  return justReported ?? overdue ?? announced ?? gameInRound(season, team, Math.max(1, latestRound + 1));
}

/** The game that a proposal to move most likely concerns: the next one, or else the last that was left unplayed. */
export function nextOpenGame(season: Season, team: Team, now: Instant): Fixture {
  requireStarted(season);
  const open = fixturesOfTeam(season, team.id).filter(({ match }) => !match.result);
  const fixture = open.find((candidate) => endOf(candidate) > now) ?? open.at(-1);
  if (!fixture) throw refusal("noGameDue", { team: team.name });
  return fixture;
}
