// Replies about moving one game.

import type { Instant } from "../../base/time.js";
import { sidesAgreeTimes } from "../../calendar/kinds.js";
import { gameById, matchdayById, teamById, teamIdsOf, tiesOf } from "../../league/model/fixtures.js";
import type { Game, Match } from "../../league/model/game.js";
import { isMatch } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import { awaitsAgreement, isPostponed, startOf } from "../../league/model/times.js";
import { otherSide, type Side } from "../../standings/verdict.js";
import { courtName } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { suggestionLine } from "./availability.js";
import { anyGameName, gameName } from "./parts/game.js";
import { bothTimes, fullTime, lines, literal, pingsOf, strong, teamCalled, teamShown } from "./parts/markup.js";
import { actionId, type Form, type Message } from "./parts/message.js";
import { formTitleOf, gameHeading } from "./results.js";

const lacksTime = (league: League, game: Game): boolean => isPostponed(game) || awaitsAgreement(league, game);

/** `accepted` is the league as it would be if the other side agreed. */
export function proposalView(
  league: League,
  accepted: League,
  match: Match,
  side: Side,
  startsAt: Instant,
  now: Instant,
  text: Text,
): Message {
  const [team, opponent] = [strong(teamById(league, match[side]).name), teamById(league, match[otherSide(side)])];
  const proposal = lacksTime(league, match)
    ? text.changes.proposedFirst(team, gameName(league, match), fullTime(startsAt))
    : text.changes.proposed(team, gameName(league, match), fullTime(startOf(league, match)), fullTime(startsAt));
  const isAfterItsWeek = sidesAgreeTimes(league.calendar) && startsAt >= matchdayById(league, match.matchday).endsAt;
  const delaysPlayoffs = tiesOf(accepted).some(
    (tie) => tie.id !== match.id && startOf(accepted, tie) > startOf(league, gameById(league, tie.id)),
  );
  return {
    content: lines(
      gameHeading(league, match, text),
      proposal,
      isAfterItsWeek && `⚠️ ${text.conflicts.afterItsWeek}`,
      delaysPlayoffs && `⚠️ ${text.conflicts.delaysPlayoffs}`,
      text.changes.proposalAsk(teamCalled(opponent)),
      suggestionLine(league, match, now, text),
    ),
    // A question needs its answer, so this pings even where announcements do not.
    pings: pingsOf([opponent]),
    buttons: [
      { id: actionId("accept", league.id, match.id, startsAt), label: text.changes.acceptButton, style: "success" },
      { id: actionId("decline", league.id, match.id, startsAt), label: text.changes.declineButton },
    ],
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
