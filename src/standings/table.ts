import { groupBy } from "../base/lists.js";
import { count, type Game, recordsOf, total } from "./record.js";
import { rankingOrder, type Scoring, SWISS_TIEBREAKS, type Tiebreak } from "./scoring.js";
import { type Card, fillCards, type SwissRound, scoreOn } from "./swiss-card.js";
import { weighRounds } from "./swiss-tiebreaks.js";
import { concededIn, figureOf, isHeadToHead, MEASURES, type Opposition, pointsOf, scoredIn } from "./tiebreaks.js";
import type { Outcome } from "./verdict.js";

const FORM_GAMES = 5;

export interface Results {
  teams: readonly number[];
  /** In the order played. */
  games: readonly Game[];
  deductions: readonly { team: number; points: number }[];
  scoring: Scoring;
  /** The teams that the organisers put ahead of others that are level on everything, in that order. */
  decidedOrder?: readonly number[];
  /** In a Swiss: the same games, round by round and with the byes. */
  rounds?: readonly SwissRound[];
}

/** What parts level teams: a tie-break, or after all of them the organisers. */
export type Decider = Tiebreak | "organisers";

export interface Row {
  position: number;
  team: number;
  played: number;
  won: number;
  drawn: number;
  lost: number;
  /** How many of those won and lost were narrow. Only where narrow games have points of their own. */
  narrow?: { won: number; lost: number };
  /** The rounds of a Swiss that brought points without an opponent, if any. */
  byes?: number;
  scored: number;
  conceded: number;
  /** How many of the points are bonus points. Only in a sport that has them. */
  bonus?: number;
  points: number;
  deducted: number;
  /** The latest games, oldest first. */
  form: Outcome[];
  /** The last tie-break that parted this team from others level on what ranks first. */
  decidedBy?: Decider;
  /** The figure of each tie-break that is not head-to-head. */
  tiebreaks: Partial<Record<Tiebreak, number | null>>;
}

interface Place {
  teams: number[];
  decidedBy?: Decider;
}

/** The teams in groups of equal value, best first. */
function split(teams: readonly number[], value: (team: number) => number): number[][] {
  return [...groupBy(teams, value)].sort(([one], [other]) => other - one).map(([, group]) => group);
}

function partByDecision(place: Place, order: readonly number[]): Place[] {
  const groups = split(place.teams, (team) => (order.includes(team) ? order.length - order.indexOf(team) : 0));
  return groups.length > 1 ? groups.map((teams) => ({ teams, decidedBy: "organisers" })) : [place];
}

export function tableOf({ teams, games, deductions, scoring, decidedOrder = [], rounds }: Results): Row[] {
  const records = recordsOf(teams, games, scoring);
  const recordOf = (team: number) => records.get(team) ?? [];
  const cards = rounds && fillCards(teams, rounds, scoring);
  const byesOf = (team: number): Card => cards?.get(team)?.filter(({ kind }) => kind === "bye") ?? [];
  const earned = new Map(teams.map((team) => [team, scoreOn(byesOf(team)) + pointsOf(recordOf(team))]));
  const earnedBy = (team: number): number => earned.get(team) ?? 0;
  const deductedFrom = (team: number): number => total(deductions, (entry) => (entry.team === team ? entry.points : 0));
  const pointsFor = (team: number): number => total([earnedBy(team), -deductedFrom(team)], Number);
  const weighed = cards && weighRounds(cards, scoring);
  const oppositionOf = (team: number): Opposition[] =>
    weighed?.get(team) ?? recordOf(team).map(({ opponent, outcome }) => ({ value: earnedBy(opponent), outcome }));
  const measure = (tiebreak: Tiebreak, team: number, counted = recordOf(team)): number =>
    tiebreak === "points"
      ? pointsFor(team)
      : MEASURES[tiebreak](counted, SWISS_TIEBREAKS.includes(tiebreak) ? oppositionOf(team) : []);
  const order = rankingOrder(scoring);
  const hasNarrowPoints = scoring.points.narrowWin !== undefined;

  /** `miniTable` is the group that reached the current run of head-to-head entries, and the step where that began. */
  function resolve(place: Place, step: number, miniTable?: { among: Set<number>; firstStep: number }): Place[] {
    const tiebreak = order[step];
    if (place.teams.length === 1) return [place];
    if (!tiebreak) return partByDecision(place, decidedOrder);
    const mini = isHeadToHead(tiebreak) ? (miniTable ?? { among: new Set(place.teams), firstStep: step }) : undefined;
    const counted = (team: number) => recordOf(team).filter((game) => !mini || mini.among.has(game.opponent));
    const groups = split(place.teams, (team) => measure(tiebreak, team, counted(team)));
    if (groups.length === 1) return resolve(place, step + 1, mini);
    return groups.flatMap((group) => {
      const smaller = { teams: group, decidedBy: step ? tiebreak : place.decidedBy };
      return mini && scoring.h2hRestart ? resolve(smaller, mini.firstStep) : resolve(smaller, step + 1, mini);
    });
  }

  const rows: Row[] = [];
  for (const place of resolve({ teams: [...teams] }, 0)) {
    const position = rows.length + 1;
    for (const team of place.teams) {
      const record = recordOf(team);
      const narrow = record.filter((game) => game.narrow);
      rows.push({
        position,
        team,
        played: record.length,
        won: count(record, "win"),
        drawn: count(record, "draw"),
        lost: count(record, "loss"),
        narrow: hasNarrowPoints ? { won: count(narrow, "win"), lost: count(narrow, "loss") } : undefined,
        byes: byesOf(team).length || undefined,
        scored: scoredIn(record),
        conceded: concededIn(record),
        bonus: scoring.bonus && total(record, (game) => game.bonus),
        points: pointsFor(team),
        deducted: deductedFrom(team),
        form: record.slice(-FORM_GAMES).map((game) => game.outcome),
        decidedBy: place.decidedBy,
        tiebreaks: Object.fromEntries(
          scoring.tiebreaks.flatMap((name) =>
            isHeadToHead(name) ? [] : [[name, figureOf(name, measure(name, team))]],
          ),
        ),
      });
    }
  }
  return rows;
}
