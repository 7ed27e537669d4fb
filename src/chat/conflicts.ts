// Every reply names the conflicts that its request has brought, without the command having to ask.

import { giveWay } from "../base/give-way.js";
import { changesSchedule, findBrokenRules, findConflicts, findNewConflicts } from "../league/dates/conflicts.js";
import {
  findMemberClashes,
  type MemberClash,
  playerIdsOf,
  shareABusyDay,
  sketchBusyDays,
} from "../league/dates/shared-members.js";
import { activeTeams } from "../league/model/fixtures.js";
import type { League } from "../league/model/league.js";
import { hasPlayer } from "../league/summary.js";
import { findOutdatedRound } from "../league/systems/swiss/request.js";
import { unpairAfter } from "../league/systems/swiss/rounds.js";
import { type Findings, withFindings } from "../views/chat/conflicts.js";
import type { Message } from "../views/chat/parts/message.js";
import { withPairedAnew } from "../views/chat/swiss.js";
import { textIn } from "../views/text/index.js";
import type { Context } from "./context.js";
import type { Leagues } from "./leagues.js";

/** Reads only those of the server's published leagues that have a player and a playing day in common with this one. */
async function findRivalLeagues(league: League, leagues: Leagues): Promise<League[]> {
  const players = activeTeams(league).flatMap(playerIdsOf);
  const sharing = (players.length ? await leagues.list() : []).filter(
    (other) => other.id !== league.id && !other.draft && players.some((id) => hasPlayer(other, { id, roleIds: [] })),
  );
  const busyDays = sharing.length ? sketchBusyDays(league) : "0";
  const rivals: League[] = [];
  for (const other of sharing) {
    const rival = shareABusyDay(busyDays, other.busyDays ?? "0") && (await leagues.find(other.id));
    if (rival) rivals.push(rival);
  }
  return rivals;
}

/** Finds a league's conflicts, broken rules and clashes with other leagues. With `before`, only the new ones. */
export async function judgeLeague(league: League, { leagues, now }: Context, before?: League): Promise<Findings> {
  if (before && !changesSchedule(before, league)) return { conflicts: [], memberClashes: [], brokenRules: [] };
  await giveWay();
  const conflicts = before ? findNewConflicts(before, league, now) : findConflicts(league, now);
  await giveWay();
  const brokenRules = findBrokenRules(league, now, before);
  const keyOf = ({ game, other }: MemberClash): string => `${game.id} ${other.id}`;
  const memberClashes: MemberClash[] = [];
  for (const rival of await findRivalLeagues(league, leagues)) {
    const clashes = findMemberClashes(league, rival, now);
    await giveWay();
    const known = new Set(before && clashes.length ? findMemberClashes(before, rival, now).map(keyOf) : []);
    for (const clash of clashes) if (!known.has(keyOf(clash))) memberClashes.push(clash);
    await giveWay();
  }
  return { conflicts, memberClashes, brokenRules };
}

/** Adds the new conflicts of each league that the request has changed or created. */
export async function warnOfConflicts(message: Message, isPrivate: boolean, context: Context): Promise<Message> {
  let warned = message;
  for (const { before, after } of context.leagues.listChanges()) {
    const text = isPrivate ? context.text : textIn(after.language);
    // A Swiss round that is about to be paired anew takes its conflicts with it.
    const outdated = findOutdatedRound(after);
    const league = outdated ? unpairAfter(after, outdated - 1) : after;
    if (outdated) warned = withPairedAnew(warned, outdated, text);
    warned = withFindings(warned, league, await judgeLeague(league, context, before), text);
  }
  return warned;
}
