// What the buttons under a preview do, whatever kind of change waits in it.

import { applyCatchUp } from "../catch-up/apply.js";
import type { Stamp } from "../model/edit.js";
import type { OrganiserAction } from "../model/history.js";
import type { League } from "../model/league.js";
import type { AnyPreview } from "../model/preview.js";
import { refusal } from "../model/problems.js";
import { applyOffer } from "../planning/preview.js";
import { basisOfResults, enterResults } from "../results/importing.js";
import { applyPreviewedClosure } from "../venues/closing.js";

export const actionOf = ({ kind }: AnyPreview): OrganiserAction =>
  kind === "closure" ? "venue" : kind === "results" ? "result" : "plan";

export function previewById(league: League, id: string): AnyPreview {
  if (league.preview?.id !== id) throw refusal("stalePreview");
  return league.preview;
}

export function discardPreview(league: League, previewId: string): League {
  previewById(league, previewId);
  return { ...league, preview: undefined };
}

/** `choice` counts the preview's offers from 0. A preview that no longer shows what would happen is refused. */
export function applyPreview(waiting: League, previewId: string, choice: number, stamp: Stamp): League {
  const preview = previewById(waiting, previewId);
  const league = discardPreview(waiting, previewId);
  if (preview.kind === "results") {
    if (preview.basis !== basisOfResults(league, preview.results)) throw refusal("stalePreview");
    return enterResults(league, preview.results, stamp);
  }
  if (preview.kind === "closure") return applyPreviewedClosure(league, preview, choice, stamp.at);
  if (preview.kind === "catch-up") return applyCatchUp(league, preview, choice, stamp);
  const offer = preview.offers[choice];
  if (!offer) throw refusal("stalePreview");
  return applyOffer(league, preview, offer, stamp);
}
