// A new plan waits here until an organiser applies or discards it.

import { itemAt } from "../../base/lists.js";
import { appendHistory, digestOf, type Stamp, withNotice } from "../model/edit.js";
import { tableMatchesOf } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import type { League } from "../model/league.js";
import type { Offer, Preview } from "../model/preview.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { roundRobinOf } from "../model/stage.js";
import { addTeams } from "../roster/teams.js";
import { withPlan } from "./apply-plan.js";
import { backdateRounds, enterVerdicts, orderAsPasted } from "./played-rounds.js";
import { isFixed } from "./request.js";
import { withTimetable } from "./retiming.js";

/** A result in an announced round changes nothing that planning relied on, so it does not count here. */
export function basisOf(league: League): string {
  const { legs, returnOrder, shortRounds } = roundRobinOf(league);
  return digestOf([
    [league.status, legs, returnOrder, shortRounds],
    league.teams.map(({ id, withdrawn, division, homeNight }) => [id, withdrawn, division, homeNight?.weekday]),
    league.rules,
    league.matchdays.map(({ date }) => date),
    tableMatchesOf(league).map((match) => [match.round, match.home, match.away, isFixed(league, match)]),
  ]);
}

/** What a preview's plans were made for. */
export type Premises = Pick<Preview, "rules" | "entrant" | "rescued">;

/** The league as the planner should see it: with the proposed rules and team, and still the old fixtures. */
export function withPremises(league: League, { rules, entrant }: Premises): League {
  return { ...(entrant ? addTeams(league, [entrant]) : league), rules };
}

/** The games of `after` that are new, or have another round or host than before. */
export function findChangedMatches(before: Season, after: Season): Match[] {
  const placeOf = ({ round, home, away }: Match): string => `${round} ${home} ${away}`;
  const known = new Set(tableMatchesOf(before).map(placeOf));
  return tableMatchesOf(after).filter((match) => !known.has(placeOf(match)));
}

/** How many of the old fixtures get another round or host. */
export const countChanges = (before: Season, after: Season): number => findChangedMatches(after, before).length;

export function applyOffer(league: League, preview: Preview, { plan, proof, timetable }: Offer, stamp: Stamp): League {
  if (preview.basis !== basisOf(league)) throw refusal("stalePreview");
  const { rescued, entrant } = preview;
  let changed: League = { ...withPlan(withPremises(league, preview), plan, stamp.at), proof, preview: undefined };
  if (timetable) changed = withTimetable(changed, timetable, stamp.at);
  if (rescued)
    changed = backdateRounds(
      enterVerdicts(orderAsPasted(changed, plan.slice(0, rescued)), plan, stamp),
      rescued,
      stamp.at,
    );
  const games = findChangedMatches(league, changed).flatMap((match) =>
    match.round > (rescued ?? 0) ? [match.id] : [],
  );
  if (games.length) changed = withNotice(changed, { kind: "games-changed", games, cause: "plan" });
  if (!entrant) return changed;
  return appendHistory(changed, {
    ...stamp,
    kind: "entered",
    team: itemAt(changed.teams, changed.teams.length - 1).id,
  });
}

/** The preview that waits for Apply, unless the league has changed under it. */
export const findWaitingPreview = (league: League): Preview | undefined =>
  league.preview && !league.preview.kind && league.preview.basis === basisOf(league) ? league.preview : undefined;

/** The league with the changes of rules that wait for Apply, so that a further change joins them. */
export const withWaitingRules = (league: League): League => ({
  ...league,
  rules: findWaitingPreview(league)?.rules ?? league.rules,
});
