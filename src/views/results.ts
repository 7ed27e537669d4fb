// Replies about one game: its result, and moving it.
import type { Instant } from "../base/time.js";
import { type Fixture, startOf, teamById } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import type { Season } from "../league/season.js";
import { otherSide, type Side } from "../standings/verdict.js";
import { titled } from "./fixtures.js";
import { gameName, obstacleLine, verdictSentence } from "./game.js";
import { bothTimes, fullTime, lines, pingsOf, small, strong, teamCalled, teamShown } from "./markup.js";
import { actionId, type Message } from "./message.js";
import type { Text } from "./text/index.js";

const heading = (season: Season, { number }: Fixture, text: Text): string => titled(season, text.common.round(number));

export function resultView(season: Season, fixture: Fixture, lead: string | undefined, text: Text): Message {
  const { match } = fixture;
  const sentence = match.result && verdictSentence(season, match, match.result.verdict, text);
  return { content: lines(heading(season, fixture, text), lead, sentence) };
}

/** A fresh report, which the other side may dispute. */
export function reportView(league: League, fixture: Fixture, side: Side, corrected: boolean, text: Text): Message {
  const { match } = fixture;
  const opponent = teamById(league, match[otherSide(side)]);
  const { content } = resultView(league, fixture, corrected ? text.results.corrected : undefined, text);
  return {
    content: lines(content, small(text.results.mayDispute(teamShown(league.posting.ping)(opponent)))),
    pings: league.posting.ping ? pingsOf([opponent]) : undefined,
    buttons: [
      {
        id: actionId("dispute", league.id, match.id, match.result?.entry ?? 0),
        label: text.results.disputeButton,
        style: "danger",
      },
    ],
  };
}

export function proposalView(league: League, fixture: Fixture, side: Side, startsAt: Instant, text: Text): Message {
  const { match } = fixture;
  const [team, opponent] = [teamById(league, match[side]), teamById(league, match[otherSide(side)])];
  const proposal = text.changes.proposed(
    strong(team.name),
    gameName(league, match),
    fullTime(startOf(fixture)),
    fullTime(startsAt),
  );
  return {
    content: lines(
      heading(league, fixture, text),
      proposal,
      obstacleLine(league, match, startsAt, text),
      text.changes.proposalAsk(teamCalled(opponent)),
    ),
    // A question needs its answer, so this pings even where announcements do not.
    pings: pingsOf([opponent]),
    buttons: [
      { id: actionId("accept", league.id, match.id, startsAt), label: text.changes.acceptButton, style: "success" },
      { id: actionId("decline", league.id, match.id, startsAt), label: text.changes.declineButton },
    ],
  };
}

export function movedView(league: League, fixture: Fixture, text: Text): Message {
  const teams = [fixture.match.home, fixture.match.away].map((id) => teamById(league, id));
  const moved = text.changes.gameMoved(
    teams.map(teamShown(league.posting.ping)).join(" – "),
    bothTimes(startOf(fixture)),
  );
  return {
    content: lines(heading(league, fixture, text), moved, obstacleLine(league, fixture.match, startOf(fixture), text)),
    pings: league.posting.ping ? pingsOf(teams) : undefined,
  };
}

export function declinedView(league: League, fixture: Fixture, text: Text): Message {
  return {
    content: lines(
      heading(league, fixture, text),
      text.changes.declined(gameName(league, fixture.match), fullTime(startOf(fixture))),
    ),
  };
}
