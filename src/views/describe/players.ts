// A player's totals, ready to be written.

import type { PlayerRow } from "../../league/records/players.js";
import type { Text } from "../text/index.js";
import { figure } from "./numbers.js";

export function rubbersText({ rubbers }: PlayerRow, text: Text): [wonOfPlayed: string, percentage: string] | undefined {
  if (!rubbers) return undefined;
  return [`${figure(rubbers.won)}/${rubbers.played}`, text.records.percentage(String(Math.round(rubbers.percentage)))];
}

/** The total says nothing new where all of it comes from rubbers. */
export const hasOwnTotal = ({ count, rubbers }: PlayerRow): boolean => count !== rubbers?.won;
