// One game in words.

import { clip } from "../base/names.js";
import type { Instant } from "../base/time.js";
import { type Fixture, namesOf, restingTeams, teamById } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import { obstacleTo } from "../league/moving-games.js";
import type { Match, Round, Season, Team } from "../league/season.js";
import { type Side, seenFrom, type Verdict } from "../standings/verdict.js";
import { fitting, literal, shortTime, strong } from "./markup.js";
import { scoreText } from "./numbers.js";
import type { Text } from "./text/index.js";

/** The most that a score, a dispute and a new time add to a game's line. */
export const GAME_DETAILS_LENGTH = 60;
export const RESTING_LENGTH = 300;

export function gameName(season: Season, game: Pick<Match, Side>): string {
  const { home, away } = namesOf(season, game);
  return `${strong(home)} – ${strong(away)}`;
}

/** For a list of choices, which shows no markdown. */
export function gameLabel(season: Season, { match, number }: Fixture, text: Text): string {
  const { home, away } = namesOf(season, match);
  const score = match.result ? ` (${scoreText(match.result.verdict, text.language)})` : "";
  return `${text.common.round(number)}: ${clip(home, 33)} – ${clip(away, 33)}${score}`;
}

export function gameLine(
  season: Season,
  match: Match,
  text: Text,
  show: (team: Team) => string,
  withResult = true,
): string {
  const result = withResult ? match.result : undefined;
  const middle = result ? `\`${scoreText(result.verdict, text.language)}\`` : text.fixtures.versus;
  const moved = !result && match.startsAt !== undefined ? ` · ${text.fixtures.ownTime(shortTime(match.startsAt))}` : "";
  const disputed = result?.disputed ? ` · ⚠️ ${text.fixtures.disputed}` : "";
  return `🏠 ${show(teamById(season, match.home))} ${middle} ${show(teamById(season, match.away))}${moved}${disputed}`;
}

export const byName = (team: Team): string => literal(team.name);

export function restingLine(season: Season, round: Round, text: Text): string | undefined {
  const names = restingTeams(season, round).map(byName);
  return names.length
    ? `💤 ${text.fixtures.resting(fitting(names, RESTING_LENGTH - 20, ", ", text.common.more))}`
    : undefined;
}

export const whoIsFirst = ({ scoring }: Season, text: Text): string =>
  scoring.preset === "chess" ? text.fixtures.whiteFirst : text.fixtures.homeFirst;

/** Says who won, with the winner's score first. */
export function verdictSentence(season: Season, game: Pick<Match, Side>, verdict: Verdict, text: Text): string {
  const names = namesOf(season, game);
  const [first, second] = (verdict.outcome === "away" ? [names.away, names.home] : [names.home, names.away]).map(
    strong,
  ) as [string, string];
  const read = seenFrom(verdict.outcome === "away" ? "away" : "home", verdict);
  if (read.outcome === "none") return `${text.results.doubleForfeit(first, second)}.`;
  if (read.forfeit) return `${text.results.forfeit(first, second)}.`;
  const score = read.score ? ` ${scoreText(read, text.language)}` : "";
  const sets = read.sets ? ` (${read.sets.map((set) => set.join("–")).join(", ")})` : "";
  return `${(read.outcome === "draw" ? text.results.drew : text.results.won)(first, second, score)}${sets}.`;
}

export function obstacleLine(league: League, match: Match, startsAt: Instant, text: Text): string | undefined {
  const obstacle = obstacleTo(league, match, startsAt);
  return obstacle && `⚠️ ${text.changes.obstacles[obstacle](gameName(league, match))}`;
}
