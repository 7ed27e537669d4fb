import { HOME, type Season } from "./season.js";

export function sumOverOpen(rounds: number[], season: Season, count: (round: number) => number): number {
  let sum = 0;
  for (const round of rounds) if (round >= season.firstOpenRound) sum += count(round);
  return sum;
}

export function hostsBeyond(limit: number, teams: number[], season: Season): number {
  let excess = 0;
  for (let round = season.firstOpenRound; round <= season.roundCount; round++) {
    let hosts = 0;
    for (const team of teams) if (season.side(team, round) === HOME) hosts++;
    if (hosts > limit) excess += hosts - limit;
  }
  return excess;
}

export function gamesAmong(teams: number[], round: number, season: Season): number {
  let games = 0;
  for (const team of teams) {
    const opponent = season.opponent(team, round);
    if (opponent > team && teams.includes(opponent)) games++;
  }
  return games;
}

/** Meetings in closed rounds count too, but once all the rounds are closed nothing more is asked. */
export function pairsNotMeeting(teams: number[], rounds: number[], season: Season): number {
  if (rounds.every((round) => round < season.firstOpenRound)) return 0;
  let missing = 0;
  for (const one of teams) {
    for (const other of teams) {
      if (one < other && !rounds.some((round) => season.opponent(one, round) === other)) missing++;
    }
  }
  return missing;
}
