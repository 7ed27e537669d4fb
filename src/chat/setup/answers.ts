// What was typed into a setup's forms. It is kept in memory only, since nothing is stored before Create.
import { LRUCache } from "lru-cache";
import { DAY } from "../../base/time.js";
import type { Typed } from "../../views/chat/setup/questions.js";

/** Kept answers never change, so the buttons under an older plan still mean that plan. */
export interface Answers {
  typed: Typed;
  /** A digest of the plan that was shown, unless the answers had a mistake. */
  shown?: string;
}

/** Each holds at most ten fields of 4,000 characters. */
const MAX_KEPT = 2000;

export const keptAnswers = new LRUCache<string, Answers>({ max: MAX_KEPT, ttl: DAY, ttlAutopurge: true });
