import { usesAvailability } from "../../calendar/kinds.js";
import { findAwaited } from "../../league/day/check-in.js";
import { hasStarted } from "../../league/model/fixtures.js";
import type { League } from "../../league/model/league.js";
import type { Team } from "../../league/model/team.js";
import { entriesOf } from "../../league/roster/sign-up.js";
import { missingDatesLine } from "../chat/availability.js";
import { byName } from "../chat/parts/game.js";
import { bothTimes, fitting, lines, pingsOf, strong, teamWithPlayers } from "../chat/parts/markup.js";
import { actionId } from "../chat/parts/message.js";
import { firstDayLine, rhythmLine } from "../chat/parts/summary.js";
import { wordsOf } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { asLines, type PostText, pingLines } from "./post-text.js";

/** The roster grows by edits, so it must stay within one message. */
const ROSTER_LENGTH = 1400;
const WAITING_LENGTH = 300;

function rosterText(league: League, room: number, text: Text): string {
  const { teams, awaitedAtCheckIn } = league;
  const tick = ({ id }: Team): string => (awaitedAtCheckIn && !awaitedAtCheckIn.includes(id) ? " ✅" : "");
  const full = teams.map((team, index) => `\`${index + 1}\` ${teamWithPlayers(team)}${tick(team)}`).join("\n");
  if (full.length <= room) return full || text.posts.nobodyYet;
  return fitting(
    teams.map((team) => `${strong(team.name)}${tick(team)}`),
    room,
    ", ",
    text.common.more,
  );
}

export function signUpPost(league: League, text: Text): PostText {
  const closed = hasStarted(league);
  const { posts } = text;
  const { teams, waiting, maxTeams } = league;
  const hasCheckIn = !closed && !!league.awaitedAtCheckIn && !league.isAskingAgain;
  const awaited = closed ? [] : findAwaited(league);
  const notes = lines(
    waiting.length > 0 &&
      `⏳ ${text.league.waiting(fitting(waiting.map(byName), WAITING_LENGTH, ", ", text.common.more))}`,
    hasCheckIn && text.day.checkInHow(entriesOf(league).length - awaited.length, entriesOf(league).length),
    league.isAskingAgain && text.teams.askingAgain(entriesOf(league).length - awaited.length),
    league.timedStart && `⌛ ${text.teams.signUpCloses(bothTimes(league.timedStart.at))}`,
    !closed && missingDatesLine(league, text),
    !closed && usesAvailability(league) && text.availability.how,
  );
  const size = maxTeams ? text.league.places(teams.length, maxTeams) : wordsOf(league, text).entrants(teams.length);
  return {
    icon: "📝",
    title: posts.signUp,
    lines: [
      ...asLines(
        lines(
          `${rhythmLine(league, text)} · ${size}`,
          !closed && !usesAvailability(league) && firstDayLine(league, text),
        ),
        lines(
          rosterText(league, ROSTER_LENGTH - notes.length - (league.calendar.laterTimes ? 300 : 0), text),
          notes || undefined,
        ),
        closed && posts.signUpClosed,
      ),
      ...pingLines(pingsOf(awaited)),
    ],
    buttons: closed
      ? []
      : [
          ...(hasCheckIn
            ? [{ id: actionId("check-in", league.id), label: text.day.checkIn, style: "success" as const }]
            : []),
          { id: actionId("join", league.id), label: posts.joinButton, style: "success" },
          { id: actionId("join-team", league.id), label: posts.joinTeamButton, style: "primary" },
          { id: actionId("leave", league.id), label: posts.leaveButton },
          { id: actionId("start", league.id), label: posts.startButton },
        ],
  };
}
