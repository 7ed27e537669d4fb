import type { Instant } from "../../base/time.js";
import { hasStarted, opponentOf } from "../../league/model/fixtures.js";
import { isMatch } from "../../league/model/game.js";
import type { Season } from "../../league/model/season.js";
import type { Team } from "../../league/model/team.js";
import { deadlineOf, endOf, isInWindow, isPostponed, NEVER } from "../../league/model/times.js";
import { isFinished } from "../../league/stages/progress.js";
import { divisionName, goesByRounds } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { type Engagement, engagementLine, engagementName, engagementsOf, engagementText } from "./parts/engagements.js";
import { bothTimes, fitting, fullTime, lines, literal, small, strong, titled } from "./parts/markup.js";
import { listsByTime, matchdayWhen } from "./parts/matchday.js";
import { MAX_CONTENT, type Message } from "./parts/message.js";

export interface Entrant {
  league: Season;
  team: Team;
}

function nextLines({ league, team }: Entrant, next: Engagement | undefined, text: Text): string {
  if (!next) {
    const awaitsPlayoffs = !isFinished(league) && league.games.some((game) => !isMatch(game));
    return awaitsPlayoffs ? text.fixtures.playoffsToCome : text.fixtures.nothingLeft;
  }
  const { match } = next;
  const isToBeAgreed = match && isInWindow(league, match) && league.calendar.days.kind === "any-day";
  const when = match && !isToBeAgreed ? bothTimes(next.startsAt) : matchdayWhen(league, next.matchday, text, bothTimes);
  return lines(
    engagementText(league, team, next, text),
    [engagementName(league, next, text), when].filter(Boolean).join(" · "),
    isToBeAgreed && text.fixtures.agreeBy(fullTime(endOf(league, match))),
  );
}

function nameOverdue({ league, team }: Entrant, engagement: Engagement, text: Text): string {
  const { match } = engagement;
  if (!match || goesByRounds(league)) return engagementName(league, engagement, text) ?? "";
  return text.fixtures.versusOpponent(strong(opponentOf(league, match, team.id).name));
}

function describeUpcoming(
  entrant: Entrant,
  now: Instant,
  following: number,
  text: Text,
): { at: Instant; block: string } {
  const { league, team } = entrant;
  const division = divisionName(league, team.division, text);
  const heading = `### ${titled(league, strong(team.name))}${division ? ` · ${literal(division)}` : ""}`;
  if (!hasStarted(league)) return { at: NEVER, block: lines(heading, text.fixtures.signedUp) };
  const open = league.status === "ended" ? [] : engagementsOf(league, team).filter(({ match }) => !match?.result);
  const isOver = ({ match, matchday }: Engagement): boolean =>
    (match ? (listsByTime(league) ? endOf : deadlineOf)(league, match) : matchday.endsAt) <= now;
  const postponed = open.flatMap(({ match }) =>
    match && isPostponed(match) ? [opponentOf(league, match, team.id)] : [],
  );
  const ahead = open.filter((engagement) => !isOver(engagement) && engagement.startsAt !== NEVER);
  const [next, ...later] = ahead.some(({ match }) => match) ? ahead : [];
  const overdue = open.filter((engagement) => engagement.match && isOver(engagement));
  const listed = (items: string[]): string => fitting(items, 200, ", ", text.common.more);
  const block = lines(
    heading,
    league.paused && `⏸️ ${text.fixtures.paused}`,
    (!!next || postponed.length === 0) && nextLines(entrant, next, text),
    later.length > 0 && small(text.fixtures.after),
    ...later.slice(0, following).map((engagement) => engagementLine(league, team, engagement, text)),
    postponed.length > 0 &&
      `⏸️ ${text.fixtures.postponedGames(listed(postponed.map(({ name }) => text.fixtures.versusOpponent(strong(name)))))}`,
    overdue.length > 0 &&
      `⏰ ${text.fixtures.awaitingResult(listed(overdue.map((engagement) => nameOverdue(entrant, engagement, text))))}`,
  );
  return { at: next?.startsAt ?? NEVER, block };
}

/** The soonest game first. */
export function upcomingView(entrants: readonly Entrant[], now: Instant, text: Text): Message {
  if (entrants.length === 0) return { content: text.fixtures.notPlaying };
  const blocks = entrants
    .map((entrant) => describeUpcoming(entrant, now, entrants.length > 2 ? 1 : 3, text))
    .sort((one, other) => one.at - other.at);
  return {
    content: fitting(
      blocks.map(({ block }) => block),
      MAX_CONTENT,
      "\n",
      text.common.more,
    ),
  };
}
