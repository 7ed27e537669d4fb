// Titles, games and Elo ratings over all seasons: what the league carries of the earlier ones, plus its own results.

import { itemAt } from "../../base/lists.js";
import { nameKey } from "../../base/names.js";
import { isSame } from "../../base/objects.js";
import { countedOutcome } from "../../standings/record.js";
import { type Outcome, outcomeFor, SHARE_OF_A_WIN, type Side, winnerOf } from "../../standings/verdict.js";
import { countingMatchesOf, sideOf, verdictOfGame, wasPlayed } from "../model/fixtures.js";
import { type Match, SIDES } from "../model/game.js";
import type { TeamId } from "../model/primitives.js";
import { MAX_PAST_TEAMS, type Past, type TeamRecord } from "../model/records.js";
import type { Season } from "../model/season.js";
import type { Team } from "../model/team.js";
import { sortByStart } from "../model/times.js";
import { isDecided, titlesOf } from "../stages/ending.js";

const FIRST_RATING = 1500;
/** Elo's K: the most that one game can move a rating. */
const RATING_STEP = 32;
/** A lead of so many points makes a team ten times as likely to win as to lose. */
const RATING_SCALE = 400;

export type Balance = Pick<TeamRecord, "won" | "drawn" | "lost">;
const NO_GAMES: Balance = { won: 0, drawn: 0, lost: 0 };
const COLUMNS: Record<Outcome, keyof Balance> = { win: "won", draw: "drawn", loss: "lost" };

export const countGames = ({ won, drawn, lost }: Balance): number => won + drawn + lost;

type Entrant = Pick<Team, "name" | "namedAfter">;

/** A team that comes back after a pause is known by its name, and a player under their own name by who they are. */
export const isSameEntrant = (team: Entrant, record: Entrant): boolean =>
  team.namedAfter || record.namedAfter
    ? isSame(team.namedAfter?.toSorted(), record.namedAfter?.toSorted())
    : nameKey(team.name) === nameKey(record.name);

/** The key of each team's record. A team that has none yet gets a new one. */
export function findRecordKeys({ teams, past, seasonNumber }: Season): Map<TeamId, string> {
  const linked = new Set(teams.map(({ recordKey }) => recordKey));
  const departed = new Set(past?.teams.filter(({ key }) => !linked.has(key)));
  return new Map(
    teams.map((team) => {
      const returning = team.recordKey ? undefined : [...departed].findLast((record) => isSameEntrant(team, record));
      if (returning) departed.delete(returning);
      return [team.id, team.recordKey ?? returning?.key ?? `${seasonNumber}.${team.id}`];
    }),
  );
}

/** As the table counts it. In a play-off, whoever goes through has won. */
function outcomeIn({ scoring }: Season, match: Match, side: Side): Outcome | undefined {
  const verdict = verdictOfGame(match);
  if (!verdict) return undefined;
  const isOwnDecider = match.tie && !match.tie.leg;
  return isOwnDecider
    ? outcomeFor(side, { outcome: winnerOf(verdict) ?? verdict.outcome })
    : countedOutcome(side, verdict, scoring);
}

/** The earlier records with this season added, and where each of its teams stands among them. */
function addSeason(season: Season, isOver: boolean): { records: TeamRecord[]; indexOf: (team: TeamId) => number } {
  const records = (season.past?.teams ?? []).map((record) => ({ ...record }));
  const indexes = new Map<TeamId, number>();
  const keys = findRecordKeys(season);
  for (const { id, name, namedAfter } of season.teams) {
    const key = keys.get(id) ?? "";
    const known = records.findIndex((record) => record.key === key);
    const index = known < 0 ? records.length : known;
    records[index] = { key, titles: 0, ...NO_GAMES, elo: FIRST_RATING, ...records[index], name, namedAfter };
    indexes.set(id, index);
  }
  const indexOf = (team: TeamId): number => indexes.get(team) ?? -1;
  const played = sortByStart(season, countingMatchesOf(season).filter(verdictOfGame));
  for (const match of played) {
    const [home, away] = [itemAt(records, indexOf(match.home)), itemAt(records, indexOf(match.away))];
    const [ofHome = "draw", ofAway = "draw"] = SIDES.map((side) => outcomeIn(season, match, side));
    home[COLUMNS[ofHome]]++;
    away[COLUMNS[ofAway]]++;
    if (!wasPlayed(match)) continue;
    const gain = RATING_STEP * (SHARE_OF_A_WIN[ofHome] - 1 / (1 + 10 ** ((away.elo - home.elo) / RATING_SCALE)));
    home.elo += gain;
    away.elo -= gain;
  }
  for (const { champions } of isOver ? titlesOf(season) : [])
    for (const { id } of champions) {
      // A division that never played has leaders, but no champion.
      if (played.some((match) => sideOf(match, id))) itemAt(records, indexOf(id)).titles++;
    }
  return { records, indexOf };
}

export interface AllTimeRow extends TeamRecord {
  position: number;
  /** Missing for a team that is not in this season. */
  team?: Team;
}

/** The highest rating first. This season's title counts once it is decided. */
export function rankAllTime(season: Season, division?: number): AllTimeRow[] {
  const { records, indexOf } = addSeason(season, isDecided(season));
  const teams = new Map(season.teams.map((team) => [indexOf(team.id), team]));
  const ranked = records
    .map((record, index) => ({ ...record, elo: Math.round(record.elo), team: teams.get(index) }))
    .filter(({ team }) => division === undefined || team?.division === division)
    .sort((one, other) => other.elo - one.elo || other.titles - one.titles);
  return ranked.map((row) => ({
    ...row,
    position: ranked.findIndex(({ elo, titles }) => elo === row.elo && titles === row.titles) + 1,
  }));
}

/** What the season after this one carries. */
export function sumUpSeasons(season: Season): Past {
  const { records, indexOf } = addSeason(season, true);
  const meetings = new Map(season.past?.meetings.map(([one, other, ...games]) => [`${one} ${other}`, games]));
  for (const match of countingMatchesOf(season)) {
    const [home, away] = [indexOf(match.home), indexOf(match.away)];
    const balance = balanceIn(season, [match], home < away ? match.home : match.away);
    const pair = `${Math.min(home, away)} ${Math.max(home, away)}`;
    const [won = 0, drawn = 0, lost = 0] = meetings.get(pair) ?? [];
    if (countGames(balance)) meetings.set(pair, [won + balance.won, drawn + balance.drawn, lost + balance.lost]);
  }
  const present = new Set(season.teams.map(({ id }) => itemAt(records, indexOf(id))));
  const weightOf = (record: TeamRecord): number =>
    present.has(record) ? Number.MAX_SAFE_INTEGER : 1e6 * record.titles + countGames(record);
  const kept = new Set(records.toSorted((one, other) => weightOf(other) - weightOf(one)).slice(0, MAX_PAST_TEAMS));
  const teams = records.filter((record) => kept.has(record));
  const newIndexes = records.map((record) => teams.indexOf(record));
  return {
    seasons: (season.past?.seasons ?? 0) + 1,
    teams,
    meetings: [...meetings].flatMap(([pair, games]): Past["meetings"] => {
      const [one = -1, other = -1] = pair.split(" ").map((index) => newIndexes[Number(index)]);
      return one < 0 || other < 0 ? [] : [[one, other, ...games]];
    }),
  };
}

/** Nobody has beaten anybody in a double forfeit. */
function balanceIn(season: Season, matches: readonly Match[], teamId: TeamId): Balance {
  const balance = { ...NO_GAMES };
  for (const match of matches) {
    const outcome = outcomeIn(season, match, sideOf(match, teamId) ?? "home");
    if (outcome && verdictOfGame(match)?.outcome !== "none") balance[COLUMNS[outcome]]++;
  }
  return balance;
}

/** The team's wins, draws and losses against this opponent, in all seasons. */
export function findBalance(season: Season, teamId: TeamId, opponentId: TeamId): Balance {
  const games = season.games.filter((game) => sideOf(game, teamId) && sideOf(game, opponentId));
  const { won, drawn, lost } = balanceIn(season, countingMatchesOf({ ...season, games }), teamId);
  const { teams = [], meetings = [] } = season.past ?? {};
  const keys = findRecordKeys(season);
  const [own = -1, theirs = -1] = [teamId, opponentId].map((id) => teams.findIndex(({ key }) => key === keys.get(id)));
  const [, , ...earlier] =
    meetings.find(([one, other]) => one === Math.min(own, theirs) && other === Math.max(own, theirs)) ?? [];
  const [wins = 0, draws = 0, losses = 0] = own < theirs ? earlier : earlier.toReversed();
  return { won: won + wins, drawn: drawn + draws, lost: lost + losses };
}

/** Gives a league the sum of the seasons before it. A team that played in the last one keeps its record under any name. */
export function withPast<Next extends Season>(last: Season, next: Next): Next {
  const past = sumUpSeasons(last);
  if (next.past) return isSame(past, next.past) ? next : { ...next, past };
  const keys = findRecordKeys(last);
  const replaced = new Set(next.history.flatMap((entry) => (entry.kind === "replaced" ? entry.team : [])));
  const link = (team: Team): Team => ({ ...team, recordKey: replaced.has(team.id) ? undefined : keys.get(team.id) });
  return { ...next, past, teams: next.teams.map(link) };
}
