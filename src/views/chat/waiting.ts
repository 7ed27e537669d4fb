// The part of /next that a team has to answer or watch: proposals, early reports and deadlines.

import { clip, plainName } from "../../base/names.js";
import type { Instant } from "../../base/time.js";
import { closingTimeOf } from "../../league/chasing/deadlines.js";
import { openTimesOf } from "../../league/dates/proposals.js";
import type { Button } from "../../league/model/delivery.js";
import { matchesOfTeam, opponentOf, sideOf } from "../../league/model/fixtures.js";
import type { Match } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Team } from "../../league/model/team.js";
import { sortByStart } from "../../league/model/times.js";
import { findEarlyReport } from "../../league/results/early-reports.js";
import type { Text } from "../text/index.js";
import { proposalButtons, proposalSentence } from "./moves.js";
import { gameName } from "./parts/game.js";
import { bothTimes } from "./parts/markup.js";
import { actionId } from "./parts/message.js";
import { answerButtons, heldSentence, MAX_LABEL_LENGTH } from "./results.js";

/** Their buttons fit one message. */
export const MAX_WAITING_SHOWN = 4;

export interface Waiting {
  line: string;
  opponent: string;
  buttons: Button[];
}

function describeWaiting(
  league: League,
  team: Team,
  match: Match,
  now: Instant,
  text: Text,
): Omit<Waiting, "opponent">[] {
  const side = sideOf(match, team.id);
  const [times, held, closesAt] = [
    openTimesOf(match, now),
    findEarlyReport(league, match),
    closingTimeOf(league, match),
  ];
  const waiting: Omit<Waiting, "opponent">[] = [];
  if (match.proposal && times.length) {
    const isOwn = match.proposal.side === side;
    const takeBack = {
      id: actionId("decline", league.id, match.id, match.proposal.startsAt),
      label: text.chasing.takeBackButton,
    };
    waiting.push({
      line: `💬 ${proposalSentence(league, match, match.proposal.side, times, text)}`,
      buttons: isOwn ? [takeBack] : proposalButtons(league, match, times, text),
    });
  }
  if (held)
    waiting.push({
      line: `💬 ${heldSentence(league, match, held, text)} ${text.results.notCountedYet}`,
      buttons: held.side === side ? [] : answerButtons(league, match, league.history.indexOf(held), text),
    });
  if (closesAt && league.deadline)
    waiting.push({
      line: `⌛ ${text.chasing.closesAt[league.deadline](gameName(league, match), bothTimes(closesAt))}`,
      buttons: [],
    });
  return waiting;
}

/** What asks for an answer comes first. */
export function findWaiting(league: League, team: Team, now: Instant, text: Text): Waiting[] {
  const open = league.status === "running" ? matchesOfTeam(league, team.id).filter(({ result }) => !result) : [];
  return sortByStart(league, open)
    .flatMap((match) =>
      describeWaiting(league, team, match, now, text).map((waiting) => ({
        ...waiting,
        opponent: opponentOf(league, match, team.id).name,
      })),
    )
    .sort((one, other) => Number(other.buttons.length > 1) - Number(one.buttons.length > 1));
}

/** Where several games have buttons, each names its opponent. */
export function buttonsOfWaiting(waiting: readonly Waiting[]): Button[] {
  const asking = waiting.filter(({ buttons }) => buttons.length).slice(0, MAX_WAITING_SHOWN);
  const all = asking.flatMap(({ buttons, opponent }) =>
    buttons.map((button) =>
      asking.length > 1
        ? { ...button, label: clip(`${button.label} · ${plainName(opponent)}`, MAX_LABEL_LENGTH) }
        : button,
    ),
  );
  // Through roles, a member can be on both sides of a game.
  return [...new Map(all.map((button) => [button.id, button])).values()];
}
