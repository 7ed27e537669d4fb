// The notices about games that are agreed, given away, in doubt or closed.

import { awayDatesFor } from "../../league/chasing/away.js";
import { findFrequentForfeiters } from "../../league/chasing/forfeits.js";
import { isPutOffLong } from "../../league/dates/proposals.js";
import type { SubjectOf } from "../../league/model/delivery.js";
import { opponentOf, teamById } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import { captainOf } from "../../league/model/team.js";
import { startOf } from "../../league/model/times.js";
import { awayLine } from "../chat/availability.js";
import { gameLine, gameName } from "../chat/parts/game.js";
import { bothTimes, mentionsOf, organisersOf, pingsOf, strong, teamCalled } from "../chat/parts/markup.js";
import { actionId } from "../chat/parts/message.js";
import { occasionName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { forOrganisers, pingPlayers } from "./notices.js";
import { asLines, type PostText, pingLines } from "./post-text.js";
import { MAX_GAMES_LISTED, matchesAmong } from "./reminders.js";

/** The proposer may be held to the time, so this pings even where announcements do not. */
export function timeAgreedNotice(
  league: League,
  { match: id, proposedBy }: SubjectOf<"time-agreed">,
  text: Text,
): PostText {
  const lines = matchesAmong(league, [id]).flatMap((match) => {
    const [proposer, startsAt] = [teamById(league, proposedBy), startOf(league, match)];
    const said = `${teamCalled(proposer)}: ${text.changes.gameMoved(gameName(league, match), bothTimes(startsAt))}`;
    const warning = [...asLines(`⚠️ ${text.chasing.putOffLong(id)}`), ...pingLines(organisersOf(league))];
    return [{ text: said, pings: pingsOf([proposer]) }, ...(isPutOffLong(league, match, startsAt) ? warning : [])];
  });
  return { icon: "🤝", title: `${text.chasing.timeAgreed} (#${id})`, lines };
}

export function concededNotice(
  league: League,
  { match: id, team: teamId }: SubjectOf<"conceded">,
  text: Text,
): PostText {
  const team = teamById(league, teamId);
  const pings = { users: [captainOf(team) ?? []].flat(), roles: [] };
  const lines = matchesAmong(league, [id]).map((match) => ({
    text: text.chasing.conceded(mentionsOf(pings), gameName(league, match), id),
    pings,
  }));
  return { icon: "🏳️", title: `${text.chasing.concededTitle} (#${id})`, lines };
}

export function awayNotice(league: League, { team: teamId, games }: SubjectOf<"away">, text: Text): PostText {
  const team = teamById(league, teamId);
  const matches = matchesAmong(league, games)
    .filter((match) => !match.result && awayDatesFor(league, match, team).length)
    .slice(0, MAX_GAMES_LISTED);
  const lines = matches.map((match) => {
    const opponent = opponentOf(league, match, teamId);
    const said = `▸ ${teamCalled(opponent)} · ${occasionName(league, match, text)}: ${awayLine(league, match, team, text)}`;
    return { text: said, pings: pingsOf([opponent]) };
  });
  const [only, another] = matches;
  return {
    icon: "🚫",
    title: text.availability.awayTitle,
    lines: [...lines, ...asLines(text.availability.awayNext)],
    buttons: only && !another ? [{ id: actionId("propose", league.id, only.id), label: text.posts.proposeButton }] : [],
  };
}

export function overdueClosedNotice(league: League, ids: readonly number[], text: Text): PostText {
  const matches = matchesAmong(league, ids).filter(({ result }) => result);
  const listed = matches
    .slice(-MAX_GAMES_LISTED)
    .map((match) => `${gameLine(league, match, text)} · ${occasionName(league, match, text)}`);
  const unlisted = matches.length - listed.length;
  return {
    icon: "🔒",
    title: text.chasing.closedTitle,
    lines: [
      ...asLines(...listed, unlisted > 0 && `${text.common.more(unlisted)}: \`/fixtures\``, text.chasing.closedHow),
      ...pingPlayers(league, matches),
    ],
  };
}

export function forfeitsNotice(league: League, teamIds: readonly number[], text: Text): PostText {
  const said = findFrequentForfeiters(league)
    .filter(({ team }) => teamIds.includes(team.id))
    .map(({ team, count }) => text.chasing.hasForfeited(strong(team.name), count));
  return forOrganisers(league, "🚩", text.chasing.forfeitsTitle, [...said, text.chasing.forfeitsHow]);
}

export const deadlineFailedNotice = (league: League, text: Text): PostText =>
  forOrganisers(league, "⚠️", text.chasing.deadlineFailed, [text.chasing.deadlineFailedHow]);
