// Rounds that took place before the league came to the bot.

import { itemAt } from "../../base/lists.js";
import type { Instant } from "../../base/time.js";
import { addDays } from "../../calendar/dates.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { playingDates, playingDayOn, playingDaysFrom } from "../../calendar/playing-days.js";
import { checkPossible } from "../../standings/possible.js";
import { assignDates, returnToRhythm } from "../dates/matchdays.js";
import { type Stamp, withGames, withPosted } from "../model/edit.js";
import { gamesOn, isAnnounced, isClosed, tableMatchesOf } from "../model/fixtures.js";
import type { Game, Matchday } from "../model/game.js";
import type { League } from "../model/league.js";
import type { ListedResult, PlannedGame } from "../model/preview.js";
import { awaitsPairing } from "../model/swiss.js";
import { startOf, todayOf } from "../model/times.js";
import { decideResults } from "../results/deciding.js";
import type { LeaguePlan } from "./apply-plan.js";

type Outcome = PlannedGame & { cancelled?: true };

/** Enters the results that came with a plan, as the organiser's, wherever a game has none yet. */
export function enterVerdicts(league: League, plan: readonly (readonly Outcome[])[], stamp: Stamp): League {
  const outcomes = plan.map((games) => new Map(games.map((game) => [game.home, game])));
  const results = tableMatchesOf(league).flatMap(({ id, round, home, result }): ListedResult[] => {
    const { verdict, cancelled } = (!result && outcomes[round - 1]?.get(home)) || {};
    if (verdict) checkPossible(verdict, league.scoring);
    return verdict || cancelled ? [{ match: id, verdict }] : [];
  });
  return decideResults(league, results, stamp);
}

/** Nothing is announced, chased or recapped for matchdays that were over before the bot knew of them. */
export function markAsPast(league: League, matchdays: readonly Matchday[], now: Instant): League {
  const { announced, recapped, reminded } = league.delivery.posted;
  const ids = matchdays.map(({ id }) => id);
  const unreported = ids
    .flatMap((id) => gamesOn(league, id))
    .filter((game) => !game.result && startOf(league, game) <= now);
  return withPosted(league, {
    announced: { ...announced, ...Object.fromEntries(ids.map((id) => [id, now])) },
    recapped: [...recapped, ...ids.filter((id) => isClosed(league, id))],
    reminded: { ...reminded, ...Object.fromEntries(unreported.map((game) => [game.id, startOf(league, game)])) },
  });
}

/** Puts the opening rounds in the past: from the league's start if that is long enough ago, else on the last playing days. */
export function backdateRounds(league: League, roundCount: number, now: Instant): League {
  const { calendar } = league;
  const isPlayed = ({ id, round }: Matchday): boolean =>
    (round ?? gamesOn(league, id).at(-1)?.round ?? 0) <= roundCount && !awaitsPairing(league, id);
  const count = league.matchdays.findLastIndex(isPlayed) + 1;
  if (count === 0 || usesAvailability(league)) return league;
  const announced = league.matchdays.findLastIndex(({ id }, index) => index < count && isAnnounced(league, id)) + 1;
  const today = todayOf(league, now);
  const past = playingDates(calendar, addDays(today, -1), -1);
  const fromStart = playingDaysFrom(calendar, calendar.start, count).map(({ date }) => date);
  const dates = fromStart.every((date) => date < today) ? fromStart : fromStart.map(() => past.next().value).reverse();
  const backdated = league.matchdays.map((matchday, index) =>
    index < announced
      ? matchday
      : { ...returnToRhythm(matchday), ...(index < count && playingDayOn(calendar, itemAt(dates, index))) },
  );
  const matchdays = assignDates(calendar, backdated, (_, index) => index < count, now);
  return markAsPast({ ...league, matchdays }, matchdays.slice(announced, count), now);
}

/** Keeps the pasted order within each played round, since it can mean something, such as the boards in chess. */
export function orderAsPasted(league: League, played: LeaguePlan): League {
  const placeOf = ({ round, home }: Game): number => played[round - 1]?.findIndex((game) => game.home === home) ?? 0;
  return withGames(
    league,
    league.games.toSorted((one, other) => placeOf(one) - placeOf(other)),
  );
}
