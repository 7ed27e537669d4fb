import { forfeitBy } from "../standings/verdict.js";
import { logged, type Stamp, withTeam } from "./edit.js";
import { activeTeams, fixturesOfTeam, requireStarted, teamById } from "./fixtures.js";
import type { League } from "./league.js";
import { refusal } from "./problems.js";
import type { Match, Team } from "./season.js";

export type Withdrawal = NonNullable<Team["withdrawn"]>;

export const wasPlayed = ({ result }: Match): boolean => result !== undefined && result.source !== "withdrawal";

/** Brings unplayed games in line with who has left: dropped, forfeited, or open again after a replacement. */
export function settleWithdrawals(league: League): League {
  const left = new Map(league.teams.map((team) => [team.id, team.withdrawn]));
  const settled = (match: Match): Match[] => {
    if (wasPlayed(match)) return [match];
    const [home, away] = [left.get(match.home), left.get(match.away)];
    if (home === "annulled" || away === "annulled") return [];
    if (!home && !away) return [match.result ? { ...match, result: undefined } : match];
    const verdict = forfeitBy(home && away ? "both" : home ? "home" : "away");
    const entry = match.result?.entry ?? league.history.length;
    return [{ ...match, proposal: undefined, result: { verdict, source: "withdrawal", entry } }];
  };
  return { ...league, rounds: league.rounds.map((round) => ({ ...round, matches: round.matches.flatMap(settled) })) };
}

/** Unless the organiser chooses, its results stand if it has played at least half of its games. */
export function withdraw(league: League, teamId: number, choice: Withdrawal | undefined, stamp: Stamp): League {
  requireStarted(league);
  const team = teamById(league, teamId);
  if (team.withdrawn) throw refusal("teamWithdrawn", { team: team.name });
  if (activeTeams(league).length <= 2) throw refusal("lastTwoTeams");
  const games = fixturesOfTeam(league, teamId);
  const played = games.filter(({ match }) => wasPlayed(match)).length;
  const withdrawn = choice ?? (2 * played >= games.length ? "kept" : "annulled");
  const settled = settleWithdrawals(withTeam(league, { ...team, withdrawn }));
  const proof = withdrawn === "kept" ? league.proof : undefined;
  return logged({ ...settled, proof }, { ...stamp, kind: "withdrew", team: teamId });
}
