// A new plan waits here until an organiser applies or discards it.
import { itemAt } from "../base/lists.js";
import { digestOf, logged, type Stamp } from "./edit.js";
import { fixturesOf } from "./fixtures.js";
import type { League, Preview } from "./league.js";
import { isFixed, withPlan } from "./planning.js";
import { backdated, withVerdicts } from "./played-rounds.js";
import { refusal } from "./problems.js";
import { withEntries } from "./teams.js";

/** A result in an announced round changes nothing that planning relied on, so it does not count here. */
export function basisOf(league: League): string {
  return digestOf([
    league.legs,
    league.returnOrder,
    league.teams.map(({ id, withdrawn }) => [id, withdrawn]),
    league.rules,
    league.rounds.map(({ date, matches }, index) => [
      date,
      matches.map((match) => [match.home, match.away, isFixed(league, match, index + 1)]),
    ]),
  ]);
}

export type Proposal = Pick<Preview, "rules" | "entrant" | "rescued">;

/** The league as the planner should see it: with the proposed rules and team, and still the old fixtures. */
export function proposed(league: League, { rules, entrant }: Proposal): League {
  return { ...(entrant ? withEntries(league, [entrant]) : league), rules };
}

export function applied(league: League, preview: Preview, stamp: Stamp): League {
  if (preview.basis !== basisOf(league)) throw refusal("stalePreview");
  const { plan, proof, rescued, entrant } = preview;
  let changed: League = { ...withPlan(proposed(league, preview), plan, stamp.at), proof, preview: undefined };
  if (rescued) changed = backdated(withVerdicts(changed, plan, stamp), rescued, stamp.at);
  if (!entrant) return changed;
  const team = itemAt(changed.teams, changed.teams.length - 1).id;
  return logged({ ...changed, crowned: undefined }, { ...stamp, kind: "entered", team });
}

export function previewById(league: League, id: string): Preview {
  if (league.preview?.id !== id) throw refusal("stalePreview");
  return league.preview;
}

/** How many of the old fixtures get another round or venue. */
export function changedFixtures(before: League, after: League): number {
  const places = (league: League): string[] =>
    fixturesOf(league).map(({ match, number }) => `${number} ${match.home} ${match.away}`);
  const kept = new Set(places(after));
  return places(before).filter((place) => !kept.has(place)).length;
}
