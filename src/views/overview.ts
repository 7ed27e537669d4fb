// A league at a glance: when it is created, and in /league show.
import { minBy } from "../base/lists.js";
import type { Instant } from "../base/time.js";
import type { ChannelFault } from "../league/delivery.js";
import { announceMinutesOf, announcementsAhead } from "../league/due.js";
import { activeTeams, currentRound, fixturesOf, hasStarted } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import { isRegular, type Quality, qualityOf } from "../league/planning.js";
import type { Season } from "../league/season.js";
import { stateOf } from "../league/summary.js";
import { isUnclaimed } from "../league/teams.js";
import { daysText, rangeText } from "./dates.js";
import { roundsPage } from "./fixtures.js";
import { gameName, whoIsFirst } from "./game.js";
import {
  bothTimes,
  channelMention,
  fitting,
  lines,
  literal,
  mentionsOf,
  relativeTime,
  shortTime,
  small,
  teamWithPlayers,
} from "./markup.js";
import { MAX_PANEL, type Message } from "./message.js";
import { organisersOf } from "./posts/notices.js";
import { scoringText } from "./table.js";
import type { Text } from "./text/index.js";

export function qualityText({ breaks, proof, unbeatable }: Quality, { league }: Text): string {
  if (!proof) return league.breaks(breaks);
  const verdict = unbeatable
    ? league.provenMinimum
    : proof.optimal
      ? league.provenUnderRules
      : league.bestFound(proof.lowerBound);
  return `${league.breaks(breaks)}, ${verdict}`;
}

export function faultReason({ reason, missing }: ChannelFault, { league }: Text): string {
  const names: Record<string, string> = league.permissions;
  const lacking = missing?.length
    ? ` ${league.missing(missing.map((permission) => names[permission] ?? permission).join(", "))}`
    : "";
  return league.faults[reason] + lacking;
}

export function faultText(fault: ChannelFault, channelId: string, text: Text): string {
  return `⚠️ ${text.league.cannotPost(channelMention(channelId), faultReason(fault, text))}`;
}

export function rhythmLine({ calendar }: Season, text: Text): string {
  return `📅 ${text.league.rhythm(daysText(calendar.days, text.language), calendar.time, literal(calendar.timezone))}`;
}

export function postLine(league: League, now: Instant, text: Text): string {
  const channel = channelMention(league.channelId);
  if (!hasStarted(league)) return `📣 ${text.league.signUpOpen(channel)}`;
  const next = league.paused ? undefined : minBy(announcementsAhead(league), ({ at }) => at);
  if (!next) return `📣 ${text.league.postsIn(channel)}`;
  const say = league.rounds.some((round) => round.announcedAt !== undefined)
    ? text.league.nextPost
    : text.league.firstPost;
  return `📣 ${say(channel, next.at <= now ? text.league.rightAway : bothTimes(next.at))}`;
}

function summaryLines(league: League, now: Instant, text: Text): string {
  const { rounds, legs, returnOrder } = league;
  const teams = activeTeams(league).length;
  const games = rounds.reduce((sum, round) => sum + round.matches.length, 0);
  const starts = rounds.map((round) => round.startsAt);
  const facts = [
    hasStarted(league) ? text.league.shape(teams, rounds.length, games) : text.league.teams(teams),
    legs > 1 &&
      text.league.legs(
        legs,
        !hasStarted(league) || isRegular(league) ? text.league.returnOrders[returnOrder] : undefined,
      ),
    stateOf(league) !== "running" && text.league.states[stateOf(league)],
  ];
  return lines(
    `## 🏆 ${literal(league.name)}`,
    facts.filter(Boolean).join(" · "),
    rhythmLine(league, text),
    hasStarted(league) && `🗓️ ${text.league.span(shortTime(Math.min(...starts)), shortTime(Math.max(...starts)))}`,
    hasStarted(league) && `⚖️ ${qualityText(qualityOf(league), text)}`,
    postLine(league, now, text),
  );
}

/** `warnings` are lines that the organiser must not miss. */
export function createdView(league: League, warnings: readonly string[], now: Instant, text: Text): Message {
  const content = lines(summaryLines(league, now, text), ...warnings);
  if (!hasStarted(league)) return { content };
  const hints = [
    whoIsFirst(league, text),
    text.league.whatIsABreak,
    league.teams.some(isUnclaimed) && text.league.unlinked,
  ];
  return {
    content: lines(content, small(hints.filter(Boolean).join(" "))),
    ...roundsPage(league, { around: currentRound(league, now) }, text),
  };
}

function leadText(minutes: number): string {
  return minutes % 60 ? `${minutes} min` : `${minutes / 60} h`;
}

/** `fault` is what a look at the channel shows right now. */
export function showView(league: League, fault: ChannelFault | undefined, now: Instant, text: Text): Message {
  const { failure } = league.delivery;
  const problem = fault ?? failure;
  const fixtures = fixturesOf(league);
  const disputes = fixtures.filter(({ match }) => match.result?.disputed).map(({ match }) => gameName(league, match));
  const holidays = league.calendar.holidays.map((holiday) => rangeText(holiday, text.language));
  const off = (Object.keys(league.posting) as (keyof League["posting"])[]).filter((kind) => !league.posting[kind]);
  const details = lines(
    hasStarted(league) && text.league.progress(fixtures.filter(({ match }) => match.result).length, fixtures.length),
    disputes.length > 0 && `⚠️ ${text.league.disputes(fitting(disputes, 500, ", ", text.common.more))}`,
    holidays.length > 0 && text.league.holidays(fitting(holidays, 600, "; ", text.common.more)),
    text.league.announceLead(leadText(announceMinutesOf(league))),
    off.length > 0 && text.league.switchedOff(off.map((kind) => text.league.posting[kind]).join(", ")),
    scoringText(league.scoring, text),
    league.rules.length > 0 && text.league.ruleCount(league.rules.length),
    text.league.organisers(mentionsOf(organisersOf(league))),
  );
  const roster = fitting(
    activeTeams(league).map(teamWithPlayers),
    MAX_PANEL - details.length - 2,
    " · ",
    text.common.more,
  );
  const content = lines(
    summaryLines(league, now, text),
    problem && faultText(problem, league.channelId, text),
    failure && text.league.failingSince(relativeTime(failure.since)),
  );
  return { content, panel: `${details}\n\n${roster}`.trim() };
}
