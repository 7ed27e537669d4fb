// The posts about single games: calls, reminders, a week that is closing, and a game's own thread.

import { groupBy } from "../../base/lists.js";
import { clip, plainName } from "../../base/names.js";
import { usesAvailability } from "../../calendar/kinds.js";
import { GRACE_HOURS } from "../../league/chasing/deadlines.js";
import { awaitsCall } from "../../league/day/outlook.js";
import type { Button, SubjectOf } from "../../league/model/delivery.js";
import { findMatchday, matchesOf, namesOf, teamById, teamIdsOf } from "../../league/model/fixtures.js";
import type { Match } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { GameId, MatchdayId } from "../../league/model/primitives.js";
import type { Closing } from "../../league/model/season.js";
import { sortByStart, startOf } from "../../league/model/times.js";
import { findUntoldMatchdays, isUnderDeadline, matchesWithoutTime } from "../../league/posting/reminders.js";
import { venueOfTeam } from "../../league/venues/venues.js";
import { gameLine, whenText } from "../chat/parts/game.js";
import { bothTimes, literal, mentionsOf, organisersOf, pingsOf, small, teamCalled } from "../chat/parts/markup.js";
import { actionId } from "../chat/parts/message.js";
import { goesByRounds, matchdayName, occasionName, roundNameOf } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { pairingLine, reportButton } from "./game-lines.js";
import { asLines, type Line, type PostText, pingLines } from "./post-text.js";

/** A reminder after a long absence stays readable. */
export const MAX_GAMES_LISTED = 64;

export function matchesAmong(league: League, ids: readonly number[]): Match[] {
  const wanted = new Set(ids);
  return matchesOf(league).filter(({ id }) => wanted.has(id));
}

/** Nobody may lose a game unwarned, so this pings even where announcements do not. */
function deadlineLines(league: League, deadline: Closing, overdue: readonly Match[], text: Text): Line[] {
  const closing = overdue.filter((match) => isUnderDeadline(league, match));
  if (closing.length === 0) return [];
  const teams = [...new Set(closing.flatMap(teamIdsOf))].map((id) => teamById(league, id));
  const arePinged = league.posting.ping && overdue.length <= MAX_GAMES_LISTED;
  return [
    ...asLines(
      `⌛ ${text.chasing.warning[deadline](GRACE_HOURS)}`,
      closing.length < overdue.length && text.chasing.tiesStayOpen,
    ),
    ...(arePinged ? [] : pingLines(pingsOf(teams))),
  ];
}

function organiserLines(league: League, overdue: readonly Match[], text: Text): Line[] {
  const pings = organisersOf(league);
  const isNews = findUntoldMatchdays(league, overdue).length > 0;
  return isNews ? [{ text: small(`${mentionsOf(pings)} ${text.chasing.closeThemHow}`.trim()), pings }] : [];
}

export function reminderPost(league: League, { matches: ids, deadline }: SubjectOf<"reminder">, text: Text): PostText {
  const overdue = matchesAmong(league, ids);
  const listed = (goesByRounds(league) ? overdue : sortByStart(league, overdue)).slice(-MAX_GAMES_LISTED);
  const [onlyRound = 0, another] = new Set(listed.map(({ round }) => round));
  const round = another || usesAvailability(league) ? 0 : onlyRound;
  return {
    icon: "⏰",
    title: text.posts.reminder,
    lines: [
      ...[...groupBy(listed, (match) => occasionName(league, match, text))].flatMap(([occasion, matches]) => [
        ...asLines(`**${occasion}**`),
        ...matches.map((match) => pairingLine(league, match, text)),
      ]),
      ...asLines(
        overdue.length > MAX_GAMES_LISTED && text.common.more(overdue.length - MAX_GAMES_LISTED),
        text.posts.reminderHow,
      ),
      ...(deadline ? deadlineLines(league, deadline, overdue, text) : []),
      ...organiserLines(league, overdue, text),
    ],
    buttons: [
      reportButton(league, round, text),
      ...(deadline ? [{ id: actionId("propose-in", league.id, round), label: text.posts.proposeButton }] : []),
    ],
  };
}

function reportButtonFor(league: League, [only, another]: readonly Match[], text: Text): Button {
  const button = reportButton(league, 0, text);
  return only && !another ? { ...button, id: actionId("report-game", league.id, only.id) } : button;
}

export function callPost(league: League, ids: readonly number[], text: Text): PostText {
  const matches = sortByStart(league, matchesAmong(league, ids));
  const lines = matches.flatMap((match) => {
    const venue = match.venueId ? undefined : venueOfTeam(league, match.home)?.name;
    return [
      ...asLines(`🕒 ${bothTimes(startOf(league, match))} · ${occasionName(league, match, text)}`),
      pairingLine(league, match, text, { underItsTime: true, suffix: venue ? ` · 📍 ${literal(venue)}` : "" }),
    ];
  });
  return { icon: "⏳", title: text.posts.call, lines, buttons: [reportButtonFor(league, matches, text)] };
}

/** Nobody knows when a game is on without being told, so this pings even where announcements do not. */
export function calledPost(league: League, ids: readonly number[], text: Text): PostText {
  const matches = sortByStart(league, matchesAmong(league, ids)).filter(
    (match) => !match.result && !awaitsCall(league, match),
  );
  const pinging = { ...league, posting: { ...league.posting, ping: true } };
  const lines = matches.map((match) =>
    pairingLine(pinging, match, text, { suffix: match.tie ? ` · ${roundNameOf(league, match, text)}` : "" }),
  );
  return {
    icon: "▶️",
    title: text.day.calledTitle,
    lines: [...lines, ...asLines(small(text.day.calledHint))],
    buttons: [reportButtonFor(league, matches, text)],
  };
}

export function windowClosingPost(league: League, matchdayId: MatchdayId, text: Text): PostText {
  const matchday = findMatchday(league, matchdayId);
  const round = matchday?.round ?? 0;
  return {
    icon: "⌛",
    title: matchday?.round ? text.posts.windowClosing(matchdayName(league, matchday, text)) : text.chasing.timeRunsOut,
    lines: [
      ...asLines(matchday && text.posts.windowClosingHow(bothTimes(matchday.endsAt))),
      ...matchesWithoutTime(league, matchdayId).map((match) => pairingLine(league, match, text)),
    ],
    buttons: [
      { id: actionId("propose-in", league.id, round), label: text.posts.proposeButton, style: "primary" },
      { ...reportButton(league, round, text), style: "secondary" },
    ],
  };
}

/** A mention is what brings somebody into a thread, so this pings even where announcements do not. */
export function threadPost(league: League, matchId: GameId, text: Text): PostText {
  const [match] = matchesAmong(league, [matchId]);
  if (!match) return { icon: "🧵", title: text.fixtures.noGames, lines: [] };
  const names = Object.values(namesOf(league, match)).map((name) => clip(plainName(name), 26));
  const round = occasionName(league, match, text);
  return {
    icon: "🧵",
    title: round,
    threadName: `${names.join(" – ")} · ${round} · ${plainName(league.name)}`,
    lines: [
      {
        text: gameLine(league, match, text, { show: teamCalled, underItsTime: true }),
        pings: pingsOf(teamIdsOf(match).map((id) => teamById(league, id))),
      },
      ...asLines(`🕒 ${whenText(league, match, text)}`, small(text.posts.threadHint)),
    ],
    buttons: [
      { id: actionId("report-game", league.id, match.id), label: text.posts.reportButton, style: "primary" },
      { id: actionId("propose", league.id, match.id), label: text.posts.proposeButton },
    ],
  };
}
