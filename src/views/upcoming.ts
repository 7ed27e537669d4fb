import type { Instant } from "../base/time.js";
import { endOf, hasStarted, teamById } from "../league/fixtures.js";
import type { Season, Team } from "../league/season.js";
import {
  type Engagement,
  engagementLine,
  engagementsOf,
  engagementText,
  startOfEngagement,
  titled,
} from "./fixtures.js";
import { bothTimes, fitting, lines, literal, small, strong } from "./markup.js";
import { MAX_CONTENT, type Message } from "./message.js";
import type { Text } from "./text/index.js";

export interface Entrant {
  league: Season;
  team: Team;
}

function upcomingOf(
  { league, team }: Entrant,
  now: Instant,
  following: number,
  text: Text,
): { at: Instant; block: string } {
  const heading = `### ${titled(league, strong(team.name))}`;
  if (!hasStarted(league)) return { at: Number.MAX_SAFE_INTEGER, block: lines(heading, text.fixtures.signedUp) };
  const open = engagementsOf(league, team).filter(({ match }) => !match?.result);
  const isOver = ({ match, ...rest }: Engagement): boolean =>
    (match ? endOf({ match, ...rest }) : rest.round.endsAt) <= now;
  const ahead = open.filter((engagement) => !isOver(engagement));
  const [next, ...later] = ahead.some(({ match }) => match) ? ahead : [];
  const overdue = open
    .filter((engagement) => engagement.match && isOver(engagement))
    .map(({ number }) => text.common.round(number));
  const venue = next?.match && teamById(league, next.match.home).venue;
  const block = lines(
    heading,
    league.paused && `⏸️ ${text.fixtures.paused}`,
    next
      ? `${engagementText(league, team, next, text)}${venue ? ` · 📍 ${literal(venue)}` : ""}`
      : text.fixtures.nothingLeft,
    next && `${text.common.round(next.number)} · ${bothTimes(startOfEngagement(next))}`,
    later.length > 0 && small(text.fixtures.after),
    ...later.slice(0, following).map((engagement) => engagementLine(league, team, engagement, text)),
    overdue.length > 0 && `⏰ ${text.fixtures.awaitingResult(fitting(overdue, 100, ", ", text.common.more))}`,
  );
  return { at: next ? startOfEngagement(next) : Number.MAX_SAFE_INTEGER, block };
}

/** The soonest game first. */
export function upcomingView(entrants: readonly Entrant[], now: Instant, text: Text): Message {
  if (entrants.length === 0) return { content: text.fixtures.notPlaying };
  const blocks = entrants
    .map((entrant) => upcomingOf(entrant, now, entrants.length > 2 ? 1 : 3, text))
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
