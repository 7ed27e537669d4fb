// The evenings so far went otherwise than planned, and the organiser tells how.

import { groupBy, itemAt, minBy } from "../../base/lists.js";
import { firstDuplicate } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { pairKey } from "../../schedule/plan.js";
import { refusal as plannerRefusal } from "../../solvers/rounds/problems.js";
import { checkPossible } from "../../standings/possible.js";
import { agree, seenFrom } from "../../standings/verdict.js";
import { replaceGames } from "../model/edit.js";
import {
  divisionOfGame,
  isCalledOff,
  matchdayById,
  namesOf,
  requireRunning,
  tableMatchesOf,
  teamById,
  teamIdsOf,
  verdictOfGame,
} from "../model/fixtures.js";
import type { Match, Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Move, PlannedGame } from "../model/preview.js";
import type { GameId } from "../model/primitives.js";
import { isScheduled, startOf } from "../model/times.js";
import type { Solvers } from "../planning/solvers.js";
import { removeTies, requireTiesUnplayed } from "../stages/playoffs.js";
import { hasRoundEachEvening, listEveningRounds } from "./evenings.js";
import { type CatchUp, findMoves, previewOf } from "./offers.js";
import { refusal } from "./problems.js";

type Rounds = readonly (readonly PlannedGame[])[];

const listBegun = ({ matchdays }: League, now: Instant): Matchday[] =>
  matchdays.filter(({ startsAt }) => startsAt <= now).sort((one, other) => one.startsAt - other.startsAt);

/** Whether these rounds can have been played on the league's own evenings. Otherwise they came before the league. */
export function werePlayedInSeason(league: League, played: Rounds, now: Instant): boolean {
  if (league.draft || usesAvailability(league)) return false;
  const table = removeTies(league);
  return listBegun(table, now).length >= (hasRoundEachEvening(table) ? played.length : 1);
}

interface Told {
  match: Match;
  listed: PlannedGame;
  day: Matchday;
}

/** The league's game for each listed one. Of a pair's games, the result, the host and the evening tell which is meant. */
function matchUp(table: League, played: Rounds, now: Instant): Told[] {
  const begun = listBegun(table, now);
  // An evening that holds several rounds may be told in several lines.
  const linesPerEvening = Math.ceil(played.length / begun.length);
  const left = groupBy(
    tableMatchesOf(table).filter((match) => !isCalledOff(table, match)),
    pairKey,
  );
  return played.flatMap((games, line) => {
    const day = itemAt(begun, Math.floor(line / linesPerEvening));
    const team =
      hasRoundEachEvening(table) && firstDuplicate(games.flatMap((game) => Object.values(namesOf(table, game))));
    if (team) throw plannerRefusal("playedTwiceInRound", { team, round: line + 1 });
    return games.map((listed) => {
      const doubtOf = ({ matchday, home, result }: Match): number => {
        const isOfAnotherEvening = matchday !== day.id && matchdayById(table, matchday).startsAt <= now;
        return (
          (result ? (isOfAnotherEvening ? 4 : -4) : 0) + (home === listed.home ? 0 : 2) + Number(matchday !== day.id)
        );
      };
      const candidates = left.get(pairKey(listed)) ?? [];
      const match = minBy(candidates, doubtOf);
      if (!match) throw refusal("noGameLeftToPlay", namesOf(table, listed)).onLine(line + 1);
      candidates.splice(candidates.indexOf(match), 1);
      const entered = verdictOfGame(match);
      if (listed.verdict) checkPossible(listed.verdict, table.scoring);
      if (
        entered &&
        listed.verdict &&
        !agree(entered, seenFrom(match.home === listed.home ? "home" : "away", listed.verdict))
      )
        throw refusal("otherResultEntered", namesOf(table, match)).onLine(line + 1);
      return { match, listed, day };
    });
  });
}

/** The games that were planned for the evenings told of, and did not take place. A division that a line leaves out is as it was. */
function findUnplayed(table: League, told: readonly Told[], now: Instant): Set<GameId> {
  const listed = new Set(told.map(({ match }) => match.id));
  const byDay = groupBy(told, ({ day }) => day.id);
  const isByRounds = hasRoundEachEvening(table);
  // A line tells of a whole evening, but a tournament goes on after it.
  const isOneDay = table.calendar.days.kind === "one-day";
  const wasNotPlayed = (match: Match): boolean => {
    const others = byDay.get(match.matchday) ?? [];
    const division = teamById(table, match.home).division;
    if (listed.has(match.id) || !others.some((other) => divisionOfGame(table, other.match) === division)) return false;
    const playedAnother =
      isByRounds && others.some((other) => teamIdsOf(other.match).some((team) => teamIdsOf(match).includes(team)));
    if (playedAnother && match.result) throw refusal("resultNotListed", namesOf(table, match));
    const wasDue = match.slot.kind === "planned" && (!isOneDay || startOf(table, match) <= now);
    return isScheduled(match) && (playedAnother || wasDue);
  };
  return new Set(tableMatchesOf(table).flatMap((match) => (wasNotPlayed(match) ? [match.id] : [])));
}

/** Puts the listed games on their evenings, and finds new dates for those that were planned there. */
export async function previewRescueInSeason(
  league: League,
  played: Rounds,
  solvers: Solvers,
  now: Instant,
): Promise<CatchUp> {
  requireRunning(league);
  requireTiesUnplayed(league, now);
  const table = removeTies(league);
  const told = matchUp(table, played, now);
  const released = findUnplayed(table, told, now);
  const rounds = hasRoundEachEvening(table) ? listEveningRounds(table) : [];
  const news = told.flatMap(({ match, listed: { home, verdict }, day }) => {
    const facts = match.result ? { home: match.home } : { home, verdict };
    const isInPlace = match.matchday === day.id && startOf(table, match) <= Math.max(now, day.endsAt);
    if (isInPlace && facts.home === match.home && !facts.verdict) return [];
    const index = table.matchdays.indexOf(day);
    const moved: Match = { ...match, matchday: day.id, round: rounds[index] ?? match.round, slot: { kind: "planned" } };
    return [{ move: { game: match.id, day: index, played: facts } satisfies Move, moved }];
  });
  const asPlayed = replaceGames(
    table,
    news.map(({ moved }) => moved),
  );
  const games = asPlayed.games.toSorted((one, other) => one.round - other.round);
  const rest = await findMoves({ table: { ...asPlayed, games }, released }, solvers, now);
  return previewOf(league, [[...news.map(({ move }) => move), ...rest]], { rescued: played.length });
}
