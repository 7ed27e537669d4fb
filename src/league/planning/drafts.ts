// A draft is a league that only its organisers see. Nobody has planned around it, so its plan follows every change at once.

import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { pairKey } from "../../schedule/plan.js";
import { settleLeague } from "../changes/settle.js";
import { resetDisplaced } from "../dates/displacing.js";
import { assignHomeNights } from "../dates/home-nights.js";
import { isAnnouncedOrPlayed } from "../dates/matchdays.js";
import { withGame, withNotice } from "../model/edit.js";
import { countingTeams, gamesOn, isAnnounced, isSettledByHand, tableMatchesOf, teamIdsOf } from "../model/fixtures.js";
import type { Match, Matchday } from "../model/game.js";
import type { HistoryEntry } from "../model/history.js";
import type { League } from "../model/league.js";
import type { TeamId } from "../model/primitives.js";
import { refusal } from "../model/problems.js";
import { isCup } from "../model/stage.js";
import { endOf, hasChosenSlot, isPostponed, isScheduled } from "../model/times.js";
import { withoutTeam } from "../roster/sign-up.js";
import { planAfter } from "../stages/reversed-hosts.js";
import { relocateShutOut } from "../venues/closing.js";
import { planSeason } from "./plan-season.js";
import { qualityOf } from "./quality.js";
import { isFixed, unmetRules } from "./request.js";
import { rulesInForce } from "./rules.js";
import type { Solvers } from "./solvers.js";

/** Whether the league is a draft whose whole season can be planned anew. One that was imported in mid-season cannot. */
export const isOpenDraft = (league: League): boolean =>
  !!league.draft &&
  league.status === "running" &&
  !usesAvailability(league) &&
  league.games.every((game) => !isSettledByHand(game) && !isAnnounced(league, game.matchday));

/** Whether the league is a draft in which no game has a result, or a time or place that a person chose. */
export const isUntouchedDraft = (league: League): boolean =>
  !!league.draft &&
  league.games.every((game) => !isFixed(league, game) || (isPostponed(game) && !game.result && !game.pinned));

/** The team leaves no trace, as if it had never been entered. */
export function removeFromDraft(league: League, teamId: TeamId): League {
  if (countingTeams(league).length <= 2) throw refusal("lastTwoTeams");
  // A cup's ties stay until they are laid out again, which keeps the dates chosen for them.
  const games = league.games.filter((game) => isCup(league) || !teamIdsOf(game).includes(teamId));
  return withoutTeam({ ...league, games, seeding: undefined }, teamId);
}

const rosterOf = (league: League): TeamId[] => countingTeams(league).map(({ id }) => id);

/** Fixtures that came from elsewhere have no proof, and stay for as long as they keep the rules. */
function hasOutgrownItsPlan(before: League, league: League, now: Instant): boolean {
  const [old = [], rules = []] = [before, league].map((season) => rulesInForce(season).map(({ rule }) => rule));
  if (isSame(old, rules)) return false;
  const hasLostARule = old.some((rule) => !rules.some((other) => isSame(other, rule)));
  return unmetRules(league, now).length > 0 || (hasLostARule && !!league.proof && !qualityOf(league).unbeatable);
}

/** Other teams make other rounds. So the host, time and venue that a person chose go to the pair's game, wherever that now is. */
function carryChoicesOf(league: League, old: Match): League {
  const meetings = tableMatchesOf(league).filter((game) => pairKey(game) === pairKey(old) && !isFixed(league, game));
  const game = meetings.find(({ home }) => home === old.home) ?? meetings[0];
  if (!game) return league;
  const { home, away, venueId, pinned } = old;
  const slot = hasChosenSlot(old) ? { ...old.slot, onItsDay: undefined } : game.slot;
  const carried = withGame(league, { ...game, home, away, venueId, pinned, slot });
  return home === game.home ? carried : { ...carried, proof: undefined };
}

/** Plans the draft anew if the change calls for it. The season after `last` keeps its hosts reversed. */
export async function followWithPlan(
  before: League,
  changed: League,
  last: League | undefined,
  solvers: Solvers,
  now: Instant,
): Promise<{ league: League; isReplanned: boolean }> {
  const leaveClosedVenues = (league: League): League =>
    relocateShutOut(assignHomeNights(league, now), "fewest-changes", now);
  const hasNewRoster = !isSame(rosterOf(before), rosterOf(changed));
  if (!isOpenDraft(changed) || !(hasNewRoster || hasOutgrownItsPlan(before, changed, now)))
    return { league: changed.venues === before.venues ? changed : leaveClosedVenues(changed), isReplanned: false };
  const fixed = tableMatchesOf(changed).filter((game) => isFixed(changed, game));
  const league = hasNewRoster
    ? { ...changed, games: isCup(changed) ? changed.games : [] }
    : resetDisplaced(changed, now);
  const planned = await (last && (hasNewRoster || fixed.length === 0)
    ? planAfter(last, league, solvers, now)
    : planSeason(league, solvers, now));
  const chosen = hasNewRoster ? fixed.reduce(carryChoicesOf, planned) : planned;
  return { league: await settleLeague(leaveClosedVenues(chosen), now, before, "plan"), isReplanned: true };
}

/** What the organisers tried out is no part of the season's history. */
const TRIALS: HistoryEntry["kind"][] = [
  "proposed",
  "declined",
  "moved",
  "postponed",
  "matchday-moved",
  "entered",
  "replaced",
  "undone",
];

/** Refuses a draft whose first days have passed meanwhile, since its first post would be about games that nobody knew of. */
export function publishDraft(draft: League, now: Instant): League {
  if (!draft.draft) throw refusal("notADraft", { league: draft.name });
  const wasMissed = ({ id }: Matchday): boolean =>
    !isAnnouncedOrPlayed(draft, id) &&
    gamesOn(draft, id).some((game) => isScheduled(game) && endOf(draft, game) <= now);
  const missed = draft.status === "running" && draft.matchdays.find(wasMissed);
  if (missed) throw refusal("draftOverdue", { date: missed.date });
  const history = draft.history.map(
    (entry): HistoryEntry => (TRIALS.includes(entry.kind) ? { kind: "erased", at: entry.at } : entry),
  );
  const league = { ...draft, draft: undefined, history, dropped: [], undo: [], preview: undefined };
  return league.seeding?.question ? withNotice(league, { kind: "playoff-question" }) : league;
}
