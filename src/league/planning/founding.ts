// From a blank league and what was typed or uploaded to a planned one. Nothing is stored here.

import { MAX_TEAMS_IN_DISCORD } from "../../base/limits.js";
import { itemAt } from "../../base/lists.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { hasTimetable } from "../../calendar/start-times.js";
import type { Plan } from "../../schedule/plan.js";
import { validateShape } from "../../solvers/rounds/divisions/validate.js";
import { turnIntoWeeks } from "../dates/home-nights.js";
import { requireFuture, requireRoundsInTurn } from "../dates/matchdays.js";
import { findMissedStart, planFromToday } from "../day/late-start.js";
import { nameReferees } from "../day/referees.js";
import { type Stamp, withPosted } from "../model/edit.js";
import type { League } from "../model/league.js";
import { refusal } from "../model/problems.js";
import {
  isCup,
  isRoundRobin,
  legsOfTable,
  playoffsOf,
  refuseOutsideRoundRobin,
  requirePlan,
  withPlayoffs,
  withTableStage,
} from "../model/stage.js";
import { type AnyRule, isTimeRule, mapRuleTeams } from "../model/time-rule.js";
import { todayOf } from "../model/times.js";
import { venueKey } from "../model/venue.js";
import { capacityOf } from "../roster/sign-up.js";
import { addTeams, checkedName, checkTeamCount, type Entry } from "../roster/teams.js";
import { assignDivisions, withSplit } from "../stages/divisions.js";
import { addTies } from "../stages/playoffs.js";
import { isFinished } from "../stages/progress.js";
import { requirePlayoffsPossible, requireShapeOfUse } from "../stages/shape.js";
import { addVenues, type VenueDetails } from "../venues/describing.js";
import { adoptCapacities, adoptVenues } from "../venues/imported.js";
import { findVenue } from "../venues/venues.js";
import { layOutSeason, withPlan } from "./apply-plan.js";
import { type DatedRounds, namesVenuesAsCourts } from "./imported-calendar.js";
import { legsIn, withFixtures } from "./imported-fixtures.js";
import { shapeOf, tableSizesOf, toTeamIds } from "./numbering.js";
import { planSeason } from "./plan-season.js";
import { backdateRounds, enterVerdicts } from "./played-rounds.js";
import { checkPublished } from "./published.js";
import { checkRequest, requestFor } from "./request.js";
import { checkRuleCount } from "./rules.js";
import { findPlan, proofOf, type Solvers } from "./solvers.js";
import { checkTimeRule } from "./time-rules.js";
import { capacityRulesOf } from "./venue-rules.js";

/** An entry as a file gives it, with its venue by name. */
export type ListedEntry = Entry & { venue?: string };

/** Divisions, rules and games name teams by their index among the entries. */
export interface Roster {
  entries: ListedEntry[];
  /** What is known of the entries' venues, beyond their names. */
  venues?: VenueDetails[];
  parts?: { kind: "divisions" | "groups"; list: { name: string; teams: number[] }[] };
}

/** Adds the entries' venues to the league, and links the entries to them. */
export function enterVenues(
  blank: League,
  { entries: listed, venues = [] }: Roster,
): { league: League; entries: Entry[] } {
  const details = new Map(venues.map((venue) => [venueKey(venue.name), venue]));
  const named = listed.flatMap(({ venue }) => (venue ? [{ ...details.get(venueKey(venue)), name: venue }] : []));
  const league = addVenues(blank, named);
  return {
    league,
    entries: listed.map(({ venue, ...entry }) => ({ ...entry, venueId: findVenue(league, venue)?.id })),
  };
}

export function enterRoster(blank: League, roster: Roster): League {
  const { parts } = roster;
  checkTeamCount(roster.entries.length, MAX_TEAMS_IN_DISCORD);
  const { league, entries } = enterVenues(blank, roster);
  if (entries.length > capacityOf(blank))
    throw refusal("moreTeamsThanPlaces", { count: entries.length, limit: capacityOf(blank) });
  if (!parts || parts.list.length < 2) return addTeams(league, entries);
  const split = withSplit(league, { kind: parts.kind, names: parts.list.map(({ name }) => checkedName(name)) });
  const divisionOf = (index: number): number => parts.list.findIndex(({ teams }) => teams.includes(index));
  return addTeams(
    split,
    entries.map((entry, index) => ({ ...entry, division: divisionOf(index) })),
  );
}

export function requireFutureStart(league: League, { at }: Stamp): void {
  const { calendar } = league;
  if (calendar.start === todayOf(league, at) && findMissedStart(league, at)) return;
  requireFuture(calendar.start, calendar.time, calendar.timezone, at);
}

export interface TeamFounding extends Roster {
  rules: AnyRule<number>[];
  referees?: "players";
  played: Plan;
  published?: Plan;
}

/** A league that is too large for rules cannot be planned around its shared halls either. */
export function requireVenuesPlannable(league: League): void {
  const rules = usesAvailability(league) ? [] : league.venues.flatMap((venue) => capacityRulesOf(league, venue));
  if (rules.length) validateShape({ ...shapeOf(league), rules: rules.map(({ rule }) => rule), timeLimitMs: 0 });
}

/** The league with its teams, divisions and rules, all checked, and no games yet. */
export function enterTeams(blank: League, founding: TeamFounding): League {
  const { entries, played, published } = founding;
  const rules = founding.rules.filter((rule) => !isTimeRule(rule));
  const calendar = entries.some(({ homeNight }) => homeNight) ? turnIntoWeeks(blank.calendar) : blank.calendar;
  const bare = nameReferees(assignDivisions(enterRoster({ ...blank, calendar }, founding)), founding.referees);
  checkRuleCount(founding.rules.length);
  const idOf = (index: number): number => itemAt(bare.teams, index).id;
  const entered = { ...bare, rules: founding.rules.map((rule) => ({ rule: mapRuleTeams(rule, idOf) })) };
  for (const [index, { rule }] of entered.rules.entries())
    if (isTimeRule(rule)) checkTimeRule(entered, rule, index + 1);
  refuseOutsideRoundRobin(entered, { rules: rules[0], played: played[0], published });
  if (!isRoundRobin(entered)) return entered;
  if (usesAvailability(entered)) {
    if (played.length || published) throw refusal("datesComeFromTeams");
    if (rules.some(({ kind }) => kind !== "shared-venue")) throw refusal("onlySharedVenues");
  }
  checkRequest(
    entered,
    { ...shapeOf(entered), rules, played, published, timeLimitMs: 0 },
    founding.rules.flatMap((rule, index) => (isTimeRule(rule) ? [] : [index + 1])),
  );
  requireVenuesPlannable(entered);
  checkPublished(
    { ...shapeOf(entered), rules, published, timeLimitMs: 0 },
    entered.teams.map(({ name }) => name),
  );
  return entered;
}

/** A season from the teams' dates stays in its sign-up until they have given some. */
export async function foundWithTeams(
  blank: League,
  founding: TeamFounding,
  solvers: Solvers,
  stamp: Stamp,
): Promise<League> {
  const { entries, played, published } = founding;
  if (played.length) requireRoundsInTurn(blank);
  if (played.length === 0 && !usesAvailability(blank)) requireFutureStart(blank, stamp);
  const league = enterTeams(blank, founding);
  if (usesAvailability(league) && entries.every(({ homeDates }) => !homeDates?.length)) return league;
  const planned = played.length
    ? await planSeason(league, solvers, stamp.at, { played: toTeamIds(league, played), published })
    : await planFromToday(league, (asOf) => planSeason(league, solvers, asOf, { published }), stamp);
  if (isCup(planned)) requireShapeOfUse(planned, playoffsOf(planned) ?? {});
  return backdateRounds(planned, played.length, stamp.at);
}

function countGamesOfSeason(league: League): number {
  const shape = shapeOf(league);
  const { legs, roundCount = Infinity } = shape;
  return tableSizesOf(shape).reduce(
    (sum, size) => sum + Math.min((legs * size * (size - 1)) / 2, roundCount * Math.floor(size / 2)),
    0,
  );
}

/** Games that the file lacks are planned after its last round. */
export async function foundWithFixtures(
  blank: League,
  roster: Roster,
  rounds: DatedRounds,
  solvers: Solvers,
  stamp: Stamp,
): Promise<League> {
  requirePlan(blank);
  if (usesAvailability(blank)) throw refusal("datesComeFromTeams");
  if (blank.split && !roster.parts) throw refusal("fixturesSetDivisions");
  const courtsAreVenues = namesVenuesAsCourts(rounds.flat());
  const entered = enterRoster(blank, roster);
  const idOf = (index: number): number => itemAt(entered.teams, index).id;
  const plan = rounds.map((round) =>
    round.map((game) => ({
      ...game,
      home: idOf(game.home),
      away: idOf(game.away),
      venue: game.venue ?? (courtsAreVenues ? game.court : undefined),
    })),
  );
  const shaped = withTableStage(entered, { legs: Math.max(legsOfTable(entered), legsIn(entered, plan)) });
  const needsTimetable = hasTimetable(blank.calendar) && plan.flat().every(({ date }) => !date);
  const laidOut = needsTimetable
    ? enterVerdicts(await layOutSeason(withPlayoffs(shaped, undefined), plan, solvers.place, stamp.at), plan, stamp)
    : withFixtures(withPlayoffs(shaped, undefined), plan, stamp);
  let league = adoptCapacities(adoptVenues(laidOut, plan));
  if (league.games.length < countGamesOfSeason(league)) {
    const found = await findPlan(league, requestFor(league, stamp.at, plan), solvers);
    league = { ...withPlan(league, toTeamIds(league, found.plan), stamp.at), proof: proofOf(found) };
  }
  league = addTies({ ...league, stages: shaped.stages }, stamp.at);
  requirePlayoffsPossible(league);
  return withPosted(league, { crowned: isFinished(league) });
}
