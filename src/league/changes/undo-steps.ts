// Records what an organiser's change did, so that it can be taken back.
import { isSame } from "../../base/objects.js";
import { newId, type Stamp } from "../model/edit.js";
import type { OrganiserAction } from "../model/history.js";
import type { League } from "../model/league.js";
import { type Edit, SETTING_NAMES, type UndoStep } from "../model/undo-step.js";

/** Enough for an evening's results and the changes before them. */
const KEPT_STEPS = 20;
const FEWEST_KEPT_STEPS = 10;
/** Beyond this many edits only FEWEST_KEPT_STEPS are kept, so that the document stays quick to write. */
const MAX_KEPT_EDITS = 500;
/** Two changes to every game of the largest league, at 8 MB each. Beyond that, even fewer steps are kept. */
const MAX_EDITS = 70_000;

const LISTS = ["venues", "teams", "waiting", "matchdays", "games", "deductions"] as const;

/** These fields of a game change by themselves, and undo leaves them alone. */
export const FOLLOWING_FIELDS = { sequence: undefined, proposal: undefined, referee: undefined };

function findEdits<Item extends { id: number }>(before: readonly Item[], after: readonly Item[]): Edit<Item>[] {
  if (before === after) return [];
  const added = new Map(after.map((item) => [item.id, item]));
  const edits = before.flatMap((old, index): Edit<Item>[] => {
    const item = added.get(old.id);
    added.delete(old.id);
    const isUnchanged =
      item === old || (item && isSame({ ...old, ...FOLLOWING_FIELDS }, { ...item, ...FOLLOWING_FIELDS }));
    return isUnchanged ? [] : [{ id: old.id, index, before: old, after: item }];
  });
  return [...edits, ...[...added.values()].map((item) => ({ id: item.id, after: item }))];
}

const countEdits = (step: UndoStep): number => LISTS.reduce((sum, list) => sum + step[list].length, 0);

function describeChange(before: League, after: League, action: OrganiserAction, stamp: Stamp): UndoStep | undefined {
  const changed = SETTING_NAMES.filter((name) => !isSame(before[name], after[name]));
  const settingsOf = (league: League): UndoStep["settings"]["before"] =>
    Object.fromEntries(changed.map((name) => [name, league[name]]));
  const step: UndoStep = {
    id: newId(),
    action,
    ...stamp,
    settings: { before: settingsOf(before), after: settingsOf(after) },
    venues: findEdits(before.venues, after.venues),
    teams: findEdits(before.teams, after.teams),
    waiting: findEdits(before.waiting, after.waiting),
    matchdays: findEdits(before.matchdays, after.matchdays),
    games: findEdits(before.games, after.games),
    deductions: findEdits(before.deductions, after.deductions),
  };
  return changed.length || countEdits(step) ? step : undefined;
}

/** Records a completed change for undo, unless nothing has changed. */
export function keepUndoStep(before: League, league: League, action: OrganiserAction, stamp: Stamp): League {
  const step = describeChange(before, league, action, stamp);
  if (!step) return league;
  const undo = [...league.undo, step].slice(-KEPT_STEPS);
  const editCount = (): number => undo.reduce((sum, kept) => sum + countEdits(kept), 0);
  while (undo.length > 1 && editCount() > (undo.length > FEWEST_KEPT_STEPS ? MAX_KEPT_EDITS : MAX_EDITS)) undo.shift();
  return { ...league, undo };
}
