// When a side may claim that the other has stayed away.

import { HOUR, type Instant, MINUTE } from "../../base/time.js";
import { hasStartCome } from "../day/outlook.js";
import { namesOf } from "../model/fixtures.js";
import type { Match } from "../model/game.js";
import { historyOfGame } from "../model/history.js";
import { refusal } from "../model/problems.js";
import type { Season } from "../model/season.js";
import { awaitsAgreement, isPostponed, startOf } from "../model/times.js";

const MINUTES_TO_WAIT = 15;
/** With less notice, a side may never have learnt that its proposal was accepted. */
const NOTICE = HOUR;

function wasAgreedLate(season: Season, match: Match): boolean {
  const move = historyOfGame(season, match.id).findLast((entry) => entry.kind === "moved");
  return match.slot.kind !== "moved" && move?.startsAt === startOf(season, match) && move.startsAt - move.at < NOTICE;
}

export function requireNoShowPossible(season: Season, match: Match, now: Instant): void {
  const names = namesOf(season, match);
  if (isPostponed(match) || awaitsAgreement(season, match)) throw refusal("noShowWithoutTime", names);
  if (wasAgreedLate(season, match)) throw refusal("noShowAgreedLate", names);
  if (!hasStartCome(season, match, now - MINUTES_TO_WAIT * MINUTE))
    throw refusal("noShowTooEarly", { ...names, minutes: MINUTES_TO_WAIT });
}
