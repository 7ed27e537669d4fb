// Replies about moving one game.

import { itemAt } from "../../base/lists.js";
import { clip } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { localOf, zonedTime } from "../../calendar/dates.js";
import { playsByMonths, sidesAgreeTimes } from "../../calendar/kinds.js";
import { type Asking, isPutOffLong, MAX_PINGS_A_DAY, timesOf } from "../../league/dates/proposals.js";
import type { Button } from "../../league/model/delivery.js";
import { gameById, matchdayById, teamById, teamIdsOf, tiesOf } from "../../league/model/fixtures.js";
import type { Game, Match } from "../../league/model/game.js";
import { isMatch, type Proposal } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import { awaitsAgreement, isPostponed, startOf } from "../../league/model/times.js";
import { otherSide, type Side } from "../../standings/verdict.js";
import { dayAndDate } from "../describe/dates.js";
import { courtName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { suggestionLine } from "./availability.js";
import { anyGameName, gameLabel, gameName } from "./parts/game.js";
import { bothTimes, fullTime, lines, literal, pingsOf, small, strong, teamShown } from "./parts/markup.js";
import { actionId, type Form, type Message } from "./parts/message.js";
import { formTitleOf, gameHeading, MAX_CHOICES, MAX_LABEL_LENGTH } from "./results.js";

const lacksTime = (league: League, game: Game): boolean => isPostponed(game) || awaitsAgreement(league, game);

/** A button shows no time in the reader's zone, so its label names the league's. */
function timeLabel({ calendar: { timezone } }: Season, at: Instant, text: Text): string {
  return `${dayAndDate(localOf(at, timezone).date, text.language)}, ${zonedTime(at, timezone)}`;
}

/** One to accept each of these times, and one to decline them all. */
export function proposalButtons(league: League, match: Match, times: readonly Instant[], text: Text): Button[] {
  const isChoice = !!match.proposal?.laterTimes;
  const accepting = times.map(
    (time): Button => ({
      id: actionId("accept", league.id, match.id, time),
      label: isChoice ? timeLabel(league, time, text) : text.changes.acceptButton,
      style: "success",
    }),
  );
  return [
    ...accepting,
    { id: actionId("decline", league.id, match.id, itemAt(times, 0)), label: text.changes.declineButton },
  ];
}

export function proposalSentence(
  league: League,
  match: Match,
  side: Side,
  times: readonly Instant[],
  text: Text,
): string {
  const [team, game] = [strong(teamById(league, match[side]).name), gameName(league, match)];
  const offered = times.map(fullTime).join(text.common.or);
  return lacksTime(league, match)
    ? text.changes.proposedFirst(team, game, offered)
    : text.changes.proposed(team, game, fullTime(startOf(league, match)), offered);
}

/** `outcomes` are the league as it would be if the other side took each of the times. */
export function proposalView(
  league: League,
  match: Match,
  { proposal, asking, outcomes }: { proposal: Proposal; asking: Asking; outcomes: readonly League[] },
  now: Instant,
  text: Text,
): Message {
  const times = timesOf(proposal);
  const opponent = teamById(league, match[otherSide(proposal.side)]);
  const last = Math.max(...times);
  const isAfterItsWeek = sidesAgreeTimes(league.calendar) && last >= matchdayById(league, match.matchday).endsAt;
  const delaysPlayoffs = outcomes.some((accepted) =>
    tiesOf(accepted).some(
      (tie) => tie.id !== match.id && startOf(accepted, tie) > startOf(league, gameById(league, tie.id)),
    ),
  );
  const isPinged = asking === "pinged";
  return {
    content: lines(
      gameHeading(league, match, text),
      proposalSentence(league, match, proposal.side, times, text),
      isAfterItsWeek &&
        `⚠️ ${playsByMonths(league.calendar) ? text.chasing.afterItsMonth : text.conflicts.afterItsWeek}`,
      delaysPlayoffs && `⚠️ ${text.conflicts.delaysPlayoffs}`,
      text.changes.proposalAsk(teamShown(isPinged)(opponent)),
      isPutOffLong(league, match, last) && small(text.chasing.organisersWillHear),
      asking === "asked-before" && small(text.chasing.askedBefore),
      asking === "pinged-enough" && small(text.chasing.pingedEnough(MAX_PINGS_A_DAY)),
      suggestionLine(league, match, now, text),
    ),
    // A question needs its answer, so this pings even where announcements do not.
    pings: isPinged ? pingsOf([opponent]) : undefined,
    buttons: proposalButtons(league, match, times, text),
  };
}

/** Each button proposes the times that were read for its game, or without any opens the form. */
export function whichGameToMoveView(
  league: League,
  choices: readonly { match: Match; times: Instant[] }[],
  text: Text,
): Message {
  const buttons = choices.slice(0, MAX_CHOICES).map(({ match, times }) => ({
    id: times.length ? actionId("propose-at", league.id, match.id, ...times) : actionId("propose", league.id, match.id),
    label: clip(gameLabel(league, match, text, 24), MAX_LABEL_LENGTH),
  }));
  return {
    content: lines(text.chasing.whichGameToMove, choices.length > MAX_CHOICES && text.chasing.nameAnother),
    buttons,
  };
}

export function movedView(league: League, game: Game, text: Text): Message {
  const { ping } = league.posting;
  const teams = isMatch(game) ? teamIdsOf(game).map((id) => teamById(league, id)) : [];
  const name = teams.length ? teams.map(teamShown(ping)).join(" – ") : anyGameName(league, game, text);
  const court = courtName(league, game, text);
  const said = isPostponed(game)
    ? text.changes.gamePostponed(name)
    : text.changes.gameMoved(name, `${bothTimes(startOf(league, game))}${court ? `, ${literal(court)}` : ""}`);
  return { content: lines(gameHeading(league, game, text), said), pings: ping ? pingsOf(teams) : undefined };
}

export function declinedView(league: League, match: Match, text: Text): Message {
  const game = gameName(league, match);
  const said = lacksTime(league, match)
    ? text.changes.declinedOpen(game)
    : text.changes.declined(game, fullTime(startOf(league, match)));
  return { content: lines(gameHeading(league, match, text), said) };
}

export function timeForm(league: League, match: Match, text: Text): Form {
  const field = { id: "when", kind: "line" as const, label: text.changes.whenLabel, hint: text.changes.whenHint };
  return { id: actionId("time-entered", league.id, match.id), title: formTitleOf(league, match), fields: [field] };
}
