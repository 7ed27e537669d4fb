// A team arrives in mid-season, and no existing fixture moves.

import { groupBy, itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { holdsAllGames, usesAvailability } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { Bookings } from "../dates/bookings.js";
import { asPlanned } from "../dates/displacing.js";
import { notBeforeItsRound, placeGames } from "../dates/placing.js";
import { appendHistory, type Stamp, withNotice } from "../model/edit.js";
import {
  countingTeams,
  divisionOfGame,
  findMatchdayOfRound,
  hasStarted,
  isAnnounced,
  matchesOfTeam,
  requireRunning,
  sideOf,
  tableMatchesOf,
  tableRoundCountOf,
  teamById,
  teamIdsOf,
} from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { isCup, isRoundRobin, roundRobinOf, swissOf } from "../model/stage.js";
import { isScheduled } from "../model/times.js";
import { isSameEntrant } from "../records/all-time.js";
import { changeTable, layOutTiesAgain, requireTiesUnplayed } from "../stages/playoffs.js";
import { seedNewcomer } from "../systems/swiss/field.js";
import { reopenRound } from "../systems/swiss/pairing.js";
import { countStandingRounds } from "../systems/swiss/rounds.js";
import { refusal as rosterRefusal } from "./problems.js";
import { addTeams, type Entry, putEntryInPlace } from "./teams.js";
import { settleWithdrawals } from "./withdrawal.js";

type NewMatch = Pick<Match, "id" | "stage" | "round" | "home" | "away">;

/**
 * Whether a newcomer fits in without a new plan. With an odd count it takes the rests. A cup, a Swiss, a season from
 * the teams' dates and one window for all games always have room.
 */
export function hasRoomFor(season: Season, division: number | undefined): boolean {
  return (
    !isRoundRobin(season) ||
    usesAvailability(season) ||
    holdsAllGames(season.calendar) ||
    countingTeams(season).filter((team) => team.division === division).length % 2 === 1
  );
}

function isRoundOpen(league: League, round: number, now: Instant): boolean {
  const matchday = findMatchdayOfRound(league, round);
  // In a tournament, a game finds its place whatever its round is called.
  if (!matchday || league.calendar.gamesPerDay === "all" || holdsAllGames(league.calendar)) return true;
  return !isAnnounced(league, matchday.id) && matchday.startsAt > now;
}

/** Every game that the team lacks: where the opponent rests, and failing that in rounds added at the end. */
function findMissingGames(league: League, teamId: TeamId, now: Instant): NewMatch[] {
  const own: NewMatch[] = matchesOfTeam(league, teamId);
  const known = own.length;
  const { id: stage, legs, shortRounds } = roundRobinOf(league);
  const { division } = teamById(league, teamId);
  const against = (opponent: number): NewMatch[] => own.filter((match) => sideOf(match, opponent));
  const owed = countingTeams(league)
    .filter((team) => team.id !== teamId && team.division === division)
    .flatMap(({ id }) => Array<number>(Math.max(0, legs - against(id).length)).fill(id));
  const rounds = groupBy(league.games, (game) => game.round);
  const lastRound = tableRoundCountOf(league);
  const isFull = (): boolean => owed.length === 0 || own.length >= (shortRounds ?? Infinity);
  const bookings = new Bookings(league, league.games.filter(isScheduled));
  const canHost = (home: TeamId, round: number): boolean => {
    const matchday = hasTimetable(league.calendar) ? undefined : findMatchdayOfRound(league, round)?.id;
    const game =
      matchday && asPlanned(league, { id: 0, stage, round, matchday, home, away: teamId, slot: { kind: "planned" } });
    return !game || bookings.findClashes(league, game).every(({ over }) => over !== "venue");
  };
  const inAnyWeek = usesAvailability(league);
  const ownRounds = new Set(
    tableMatchesOf(league).flatMap((match) => (divisionOfGame(league, match) === division ? [match.round] : [])),
  );
  const lastOwnRound = Math.max(...ownRounds);
  // A smaller division sits out some rounds between its games, for the sake of the halls that it shares.
  const isSatOut = (round: number): boolean => division !== undefined && !ownRounds.has(round) && round < lastOwnRound;
  for (let round = 1; !isFull(); round++) {
    if (!inAnyWeek && (isSatOut(round) || !isRoundOpen(league, round, now))) continue;
    const playing = new Set(inAnyWeek ? [] : rounds.get(round)?.flatMap(teamIdsOf));
    // A short season has no catch-up rounds: they would give the opponents a game too many.
    if (shortRounds && round > lastRound) break;
    const last = own.at(-1);
    const free = playing.has(teamId) ? [] : owed.filter((opponent) => !playing.has(opponent));
    const opponent = free.find((candidate) => !last || !sideOf(last, candidate)) ?? free[0];
    if (opponent === undefined) continue;
    owed.splice(owed.indexOf(opponent), 1);
    // A return game swaps the hosts. Any other alternates with the team's last, unless the opponent's hall is taken.
    const previous = against(opponent).at(-1) ?? (inAnyWeek || canHost(opponent, round) ? last : undefined);
    const [home, away] = previous?.home === teamId ? [opponent, teamId] : [teamId, opponent];
    own.push({ id: league.nextId.game + own.length - known, stage, round: inAnyWeek ? lastRound : round, home, away });
  }
  return own.slice(known);
}

function addMissingGames(league: League, teamId: TeamId, now: Instant): League {
  if (isCup(league)) {
    requireTiesUnplayed(league, now);
    return layOutTiesAgain(league, now);
  }
  if (swissOf(league)) {
    if (countStandingRounds(league) >= tableRoundCountOf(league)) throw refusal("noRoundLeft");
    // One more game in each round may need more dates than a list has.
    reopenRound(league, now);
    return seedNewcomer(league, teamById(league, teamId));
  }
  return changeTable(league, now, (table) => {
    const missing = findMissingGames(table, teamId, now);
    const complete = placeGames(table, missing, now, notBeforeItsRound(table));
    return settleWithdrawals({ ...complete, proof: missing.length ? undefined : league.proof });
  });
}

export function enterIntoRests(league: League, entry: Entry, stamp: Stamp): League {
  const joined = addTeams(league, [entry]);
  const team = itemAt(joined.teams, joined.teams.length - 1).id;
  return appendHistory(addMissingGames(joined, team, stamp.at), { ...stamp, kind: "entered", team });
}

/** The newcomer takes over the fixtures and results. If the old team had withdrawn, its unplayed games return. */
export function replaceTeam(league: League, teamId: TeamId, entry: Entry, stamp: Stamp): League {
  const former = teamById(league, teamId);
  const { division, homeNight, homeDates, venueId } = former;
  const recordKey = isSameEntrant(entry, former) ? former.recordKey : undefined;
  const replaced = putEntryInPlace(league, teamId, { homeNight, homeDates, venueId, ...entry, division, recordKey });
  if (!hasStarted(league)) return replaced;
  // A member's own name would be out of reach of /forget-me here.
  const formerName = former.namedAfter ? undefined : former.name;
  const complete =
    former.withdrawn === "annulled" ? addMissingGames(replaced, teamId, stamp.at) : settleWithdrawals(replaced);
  return appendHistory(complete, { ...stamp, kind: "replaced", team: teamId, formerName });
}

/** Gives the place of a team that has withdrawn to one from the waiting list. */
export function admitWaiting(league: League, teamId: TeamId, entryId: TeamId, stamp: Stamp): League {
  requireRunning(league);
  const entry = league.waiting.find(({ id }) => id === entryId);
  if (!entry || !teamById(league, teamId).withdrawn) throw rosterRefusal("placeGone");
  const waiting = league.waiting.filter((other) => other !== entry);
  return withNotice(replaceTeam({ ...league, waiting }, teamId, entry, stamp), { kind: "moved-up", teams: [teamId] });
}
