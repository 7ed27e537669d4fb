// A team arrives in mid-season, and no existing fixture moves.
import { itemAt } from "../base/lists.js";
import { roundsFor } from "./dating.js";
import { logged, type Stamp } from "./edit.js";
import { countingTeams, fixturesOfTeam, hasStarted, isAnnounced, sideOf, teamById } from "./fixtures.js";
import type { League } from "./league.js";
import { firstFreeMatchId } from "./planning.js";
import type { Match } from "./season.js";
import { type Entry, withEntries, withEntryAs } from "./teams.js";
import { settleWithdrawals } from "./withdrawal.js";

/** With an odd count, someone rests in every round, and a newcomer can take those rests. */
export const hasRests = (league: League): boolean => countingTeams(league).length % 2 === 1;

/** Gives the team every game it lacks: where the opponent rests, and failing that in rounds added at the end. */
function withMissingGames(league: League, teamId: number, { at: now }: Stamp): League {
  const own = fixturesOfTeam(league, teamId).map(({ match }) => match);
  const against = (opponent: number): Match[] => own.filter((match) => sideOf(match, opponent));
  const owed = countingTeams(league)
    .filter(({ id }) => id !== teamId)
    .flatMap(({ id }) => Array<number>(Math.max(0, league.legs - against(id).length)).fill(id));
  const games = league.rounds.map((round) => [...round.matches]);
  let id = firstFreeMatchId(league);
  for (let index = 0; owed.length; index++) {
    const round = league.rounds[index];
    if (round && (isAnnounced(league, index + 1) || round.startsAt <= now)) continue;
    const matches = games[index] ?? [];
    games[index] = matches;
    const playing = new Set(matches.flatMap(({ home, away }) => [home, away]));
    const lastOpponent = own.at(-1);
    const free = playing.has(teamId) ? [] : owed.filter((opponent) => !playing.has(opponent));
    const opponent = free.find((candidate) => !lastOpponent || !sideOf(lastOpponent, candidate)) ?? free[0];
    if (opponent === undefined) continue;
    owed.splice(owed.indexOf(opponent), 1);
    // A return game swaps the venue; any other alternates with the team's last.
    const hosts = (against(opponent).at(-1) ?? own.at(-1))?.home !== teamId;
    const match = { id: id++, home: hosts ? teamId : opponent, away: hosts ? opponent : teamId };
    matches.push(match);
    own.push(match);
  }
  const rounds = roundsFor(league, games.length, now).map((round, index) => {
    const matches = itemAt(games, index);
    return { ...round, matches };
  });
  return settleWithdrawals({ ...league, rounds, proof: id === firstFreeMatchId(league) ? league.proof : undefined });
}

export function enterIntoRests(league: League, entry: Entry, stamp: Stamp): League {
  const joined = withEntries(league, [entry]);
  const team = itemAt(joined.teams, joined.teams.length - 1).id;
  return logged(withMissingGames({ ...joined, crowned: undefined }, team, stamp), { ...stamp, kind: "entered", team });
}

/** The newcomer takes over the fixtures and results. If the old team had withdrawn, its unplayed games return. */
export function replaceTeam(league: League, teamId: number, entry: Entry, stamp: Stamp): League {
  const former = teamById(league, teamId);
  const replaced = withEntryAs(league, teamId, entry);
  if (!hasStarted(league)) return replaced;
  // A member's own name would be out of reach of /forget-me here.
  const formerName = former.personal ? undefined : former.name;
  const complete = former.withdrawn ? withMissingGames(replaced, teamId, stamp) : replaced;
  return logged(complete, { ...stamp, kind: "replaced", team: teamId, formerName });
}
