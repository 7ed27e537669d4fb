// Checks that the parts of a document fit together, which a schema cannot do.

import { z } from "zod";
import { firstDuplicate } from "../../base/names.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { teamsOf } from "../../solvers/rounds/rules/index.js";
import { findTie, tiesOf } from "./fixtures.js";
import { feedersOf, isMatch, isTie } from "./game.js";
import { teamsNamedIn } from "./history.js";
import { MAX_ROUNDS, type Season } from "./season.js";
import { isCup, playoffsOf, swissOf } from "./stage.js";
import { lastPairedRoundOf, type RoundRecord } from "./swiss.js";

function flawInTeams({ teams, waiting, venues, split, status, nextId }: Season): string | undefined {
  const entries = [...teams, ...waiting];
  if (new Set(entries.map(({ id }) => id)).size < entries.length || firstDuplicate(teams.map(({ name }) => name)))
    return "a team is listed twice";
  if (entries.some(({ id }) => id >= nextId.team)) return "a team's id is not counted";
  if (entries.some(({ venueId }) => venueId && !venues.some(({ id }) => id === venueId)))
    return "a team has an unknown venue";
  const isPlaced = (division: number | undefined): boolean =>
    division === undefined ? !split || status === "sign-up" : division < (split?.names.length ?? 0);
  return teams.every(({ division }) => isPlaced(division)) ? undefined : "a team is in no known division";
}

function flawInGames(season: Season, teamIds: Set<number>): string | undefined {
  const { games, matchdays, stages, venues, calendar, nextId } = season;
  const matchdayIds = new Set(matchdays.map(({ id }) => id));
  if (matchdays.length > MAX_ROUNDS) return "it has too many matchdays";
  if (matchdayIds.size < matchdays.length || matchdays.some(({ id }) => id >= nextId.matchday))
    return "a matchday is listed twice";
  const gameIds = new Set<number>();
  const lastRoundOf = new Map<number, number>();
  let lastRound = 0;
  for (const game of games) {
    const { id, round } = game;
    if (game.tie && feedersOf(game).some((feeder) => !gameIds.has(feeder)))
      return `game ${id} waits for an unknown game`;
    if (gameIds.size === gameIds.add(id).size || id >= nextId.game) return `game ${id} is listed twice`;
    if (!matchdayIds.has(game.matchday)) return `game ${id} is on an unknown matchday`;
    if (round < lastRound || round > MAX_ROUNDS) return `game ${id} is out of its round`;
    lastRound = round;
    if (!stages.some((stage) => stage.id === game.stage)) return `game ${id} is in an unknown stage`;
    if (game.venueId && !venues.some((venue) => venue.id === game.venueId)) return `game ${id} has an unknown venue`;
    if (game.tie?.sources.some(({ team }) => team && !teamIds.has(team))) return `game ${id} names an unknown team`;
    if (!isMatch(game)) continue;
    const { home, away } = game;
    if (!teamIds.has(home) || !teamIds.has(away)) return `game ${id} names an unknown team`;
    // A round of a season from the teams' own dates is a week, which may hold two games of a team.
    const twice =
      !usesAvailability({ calendar }) && (lastRoundOf.get(home) === round || lastRoundOf.get(away) === round);
    if (home === away || twice) return `a team plays twice in round ${round}`;
    lastRoundOf.set(home, round).set(away, round);
  }
  return undefined;
}

function flawInBrackets(season: Season): string | undefined {
  const { games, split } = season;
  if (isCup(season) && (split || !games.every(isTie))) return "a cup has a table";
  const lines = playoffsOf(season)?.lines ?? [0, 0];
  const drawn = lines.filter(Boolean);
  if (!Number.isInteger(Math.log2(lines.length)) || new Set(drawn).size < drawn.length) return "its draw is no bracket";
  const single = tiesOf(season).find(({ id, tie: { leg } }) => {
    const other = findTie(season, leg?.other)?.tie.leg;
    return leg && (other?.other !== id || other.number === leg.number);
  });
  return single && `game ${single.id} lacks its other leg`;
}

function flawInSwiss(season: Season): string | undefined {
  const { swiss, split, status } = season;
  if (!!swiss !== (!!swissOf(season) && status !== "sign-up")) return "its rounds do not fit its system";
  if (swissOf(season) && split) return "a Swiss has divisions";
  const isPaired = ({ pairing }: RoundRecord, index: number): boolean =>
    !!pairing === index < lastPairedRoundOf(season);
  const fitsGames = !swiss || (swiss.rounds.length >= lastPairedRoundOf(season) && swiss.rounds.every(isPaired));
  return fitsGames ? undefined : "its pairings do not fit its games";
}

function flawInPast({ past }: Season): string | undefined {
  if (!past) return undefined;
  const { teams, meetings } = past;
  const isSound =
    new Set(teams.map(({ key }) => key)).size === teams.length &&
    meetings.every(([one, other]) => one < other && other < teams.length);
  return isSound ? undefined : "its earlier seasons do not fit their teams";
}

export function flawIn(season: Season): string | undefined {
  const { teams, rules, history, deductions, seeding, status, matchdays } = season;
  const teamIds = new Set(teams.map((team) => team.id));
  const areKnown = (ids: number[]): boolean => ids.every((id) => teamIds.has(id));
  const byes = season.swiss?.rounds.flatMap(({ pairing }) => pairing?.byes ?? []) ?? [];
  const allKnown =
    rules.every(({ rule }) => areKnown(teamsOf(rule))) &&
    history.every((entry) => areKnown(teamsNamedIn(entry))) &&
    areKnown(byes.map(({ team }) => team)) &&
    areKnown(deductions.map(({ team }) => team)) &&
    areKnown(seeding?.seeds.flat() ?? []) &&
    areKnown(seeding?.question?.kind === "shared-place" ? seeding.question.teams : []);
  if ((status === "sign-up") !== (matchdays.length === 0)) return "its status does not fit its matchdays";
  return (
    flawInTeams(season) ??
    flawInGames(season, teamIds) ??
    flawInBrackets(season) ??
    flawInSwiss(season) ??
    flawInPast(season) ??
    (allKnown ? undefined : "a rule or the history names an unknown team")
  );
}

export const integrity = z.refine<Season>((season) => !flawIn(season), {
  error: ({ input }) => flawIn(input as Season),
});
