// Closes a sign-up and plans its season: at an organiser's word, or at the time that they have set.

import type { Random } from "../../base/random.js";
import type { Instant } from "../../base/time.js";
import { later } from "../../calendar/dates.js";
import { playsByMonths, usesAvailability } from "../../calendar/kinds.js";
import { firstOpenDate } from "../../calendar/playing-days.js";
import { keepCheckedIn } from "../day/check-in.js";
import { earliestOpeningOf, findMissedOpening, planFromToday } from "../day/late-start.js";
import type { Stamp } from "../model/edit.js";
import type { League } from "../model/league.js";
import type { StartChoices } from "../model/season.js";
import { drawOrder, requireSignUp } from "../roster/sign-up.js";
import { splitAsChosen, withSplit } from "../stages/divisions.js";
import { fillDivisionsFromBelow } from "../stages/returning.js";
import { planAfter } from "../stages/reversed-hosts.js";
import { planSeason } from "./plan-season.js";
import type { Solvers } from "./solvers.js";

interface StartParts {
  solvers: Solvers;
  random: Random;
  /** The season before, whose hosts are reversed. */
  last?: League;
}

const withChosenSplit = (league: League, choices: StartChoices): League =>
  choices.divisions || choices.groups ? withSplit(league, splitAsChosen(choices)) : fillDivisionsFromBelow(league);

/** If the first month's opening has passed, it opens at the next chance, and not a month later. */
function withOpenMonth(league: League, after: Instant): League {
  const { calendar } = league;
  if (!playsByMonths(calendar)) return league;
  return { ...league, calendar: { ...calendar, start: later(calendar.start, firstOpenDate(calendar, after)) } };
}

export async function startSeason(
  league: League,
  choices: StartChoices,
  { solvers, random, last }: StartParts,
  stamp: Stamp,
): Promise<League> {
  requireSignUp(league);
  const present = withOpenMonth(keepCheckedIn(league), earliestOpeningOf(league, stamp));
  const opened = findMissedOpening(present, stamp);
  const split = withChosenSplit(opened ? present : withOpenMonth(present, stamp.at), choices);
  const ordered = choices.byDraw ? drawOrder(split, random) : split;
  const reversesHosts = last && !choices.byDraw && !usesAvailability(league);
  const plan = (asOf: Instant): Promise<League> =>
    reversesHosts ? planAfter(last, ordered, solvers, asOf) : planSeason(ordered, solvers, asOf);
  const planned = await (opened ? plan(opened - 1) : planFromToday(league, plan, stamp));
  // What was done during the sign-up cannot be taken back once there are fixtures.
  return { ...planned, timedStart: undefined, undo: [] };
}

/** Without a time, the sign-up stays open until an organiser starts it. */
export function setStartTime(league: League, at: Instant | undefined, choices: StartChoices): League {
  requireSignUp(league);
  // Choices that can never work are refused now, while the organiser is there.
  withSplit(league, splitAsChosen(choices));
  return { ...league, timedStart: at === undefined ? undefined : { ...choices, at } };
}
