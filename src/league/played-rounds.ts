// Rounds that took place before the league came to the bot.

import { itemAt } from "../base/lists.js";
import type { Instant } from "../base/time.js";
import { addDays, localOf } from "../calendar/dates.js";
import { playingDates, slotOn, slotsFrom } from "../calendar/slots.js";
import { pairKey } from "../schedule/plan.js";
import { dated, unanchored } from "./dating.js";
import { aboutGame, rescheduled, type Stamp } from "./edit.js";
import { fixturesOf, isClosed } from "./fixtures.js";
import type { League, PlannedGame } from "./league.js";
import { isFixed } from "./planning.js";
import { refusal } from "./problems.js";
import { checkPossible } from "./results.js";
import type { Match, Round } from "./season.js";

/** Enters the verdicts that came with a plan, as the organiser's, wherever a game has no result yet. */
export function withVerdicts(league: League, plan: readonly (readonly PlannedGame[])[], stamp: Stamp): League {
  const history = [...league.history];
  const rounds = league.rounds.map((round, index) => {
    const verdicts = new Map(plan[index]?.map(({ home, verdict }) => [home, verdict]));
    const matches = round.matches.map((match): Match => {
      const verdict = verdicts.get(match.home);
      if (!verdict || match.result) return match;
      checkPossible(verdict, league.scoring);
      history.push({ ...stamp, ...aboutGame({ match, round, number: index + 1 }), kind: "ruled", verdict });
      return { ...match, result: { verdict, source: "organiser", entry: history.length - 1 } };
    });
    return { ...round, matches };
  });
  return { ...league, rounds, history };
}

/** Nothing is announced, chased or recapped for a round that was over before the bot knew of it. */
export function asHistory(round: Round, now: Instant): Round {
  const matches = round.matches.map(
    (match): Match => (match.startsAt && match.startsAt > now ? match : { ...match, reminded: true }),
  );
  return { ...round, matches, announcedAt: now, recapped: isClosed(round) || undefined };
}

/** Puts the opening rounds in the past: from the league's start if that is long enough ago, else on the last playing days. */
export function backdated(league: League, count: number, now: Instant): League {
  const { calendar } = league;
  const announced = league.rounds.findLastIndex((round, index) => index < count && round.announcedAt !== undefined) + 1;
  const today = localOf(now, calendar.timezone).date;
  const past = playingDates(calendar, addDays(today, -1), -1);
  const fromStart = slotsFrom(calendar, calendar.start, count).map(({ date }) => date);
  const dates = fromStart.every((date) => date < today) ? fromStart : fromStart.map(() => past.next().value).reverse();
  const isUnseen = (index: number): boolean => index >= announced && index < count;
  const rounds = league.rounds.map((round, index) =>
    index < announced
      ? round
      : { ...unanchored(round), ...(isUnseen(index) && slotOn(calendar, itemAt(dates, index))) },
  );
  const moved = rescheduled(league, dated(calendar, rounds, count, now));
  return { ...moved, rounds: moved.rounds.map((round, index) => (isUnseen(index) ? asHistory(round, now) : round)) };
}

/** What is announced or has a result cannot be overwritten by a pasted round, nor played once more in one. */
export function checkRescue(league: League, played: readonly (readonly PlannedGame[])[]): void {
  const meetings = played.flat().map(pairKey);
  for (const { match, number } of fixturesOf(league)) {
    if (!isFixed(league, match, number)) continue;
    const pasted = played[number - 1];
    if (!pasted) meetings.push(pairKey(match));
    const fits = pasted
      ? pasted.some(({ home, away }) => home === match.home && away === match.away)
      : meetings.filter((pair) => pair === pairKey(match)).length <= league.legs;
    if (!fits) throw refusal("rescueContradicts", { round: number });
  }
}
